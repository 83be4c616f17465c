import math
import random
from itertools import product

import numpy as np
import pytest

from tests.support import enumeration
from tests.support.evaluating import as_entries, coverage_of, evaluated, playable_games
from tests.support.small_games import build, solved, zero_sum

GAMES = playable_games(range(8))
HOMES = {"T1": "A", "T2": "B"}
# Guarding T1 with probability 0.6 leaves him 10 at both. That costs the police 16 at T1 and 12 at T2.
TIED = build(HOMES, ["AB"], 1, {"T1": (0, -40, -10, 40), "T2": (0, -20, -5, 20)})


def by_definition(game, coverage, settings):
    """The four values, slot by slot."""
    values = np.zeros(4)
    for (attacker, used), subgame in product(
        zip(game["attackers"], settings, strict=True), enumeration.subgames(game)
    ):
        saved, lost, caught, gained = enumeration.payoffs(game, attacker)
        gain = {j: coverage[j] * caught[j] + (1 - coverage[j]) * gained[j] for j in subgame}
        left = {j: coverage[j] * saved[j] + (1 - coverage[j]) * lost[j] for j in subgame}
        best, noise = max(gain.values()), 1e-6 * np.abs([caught[subgame], gained[subgame]]).max()
        tied = [left[j] for j in subgame if gain[j] >= best - noise]
        near = [left[j] for j in subgame if gain[j] > best - used["tolerance"] + noise]
        weight = {j: math.exp(used["rationality"] * (gain[j] - best)) for j in subgame}
        logit = sum(weight[j] * left[j] for j in subgame) / sum(weight.values())
        tolerant = min(tied + near) if used["tolerance"] else max(tied)
        values += attacker["probability"] * np.array([max(tied), min(tied), tolerant, logit])
    return values


def four_values(score):
    return [score[f"{name}_value"] for name in ("best_response", "worst_tie", "tolerant", "logit")]


def unit_of(game):
    return max(np.abs(enumeration.payoffs(game, attacker)[:2]).max() for attacker in game["attackers"])


def test_the_games_hold_both_scopes():
    assert {game.get("scope", "border") for game in GAMES} == {"border", "pairing"}


@pytest.mark.parametrize("game", GAMES)
def test_values_follow_their_definitions(game):
    rng = random.Random(0)
    coverage = [rng.choice([0, 0.5, 0.5, 1, rng.random()]) for _ in enumeration.slots(game)]
    evaluation = evaluated(game, coverage=as_entries(game, coverage))
    assert coverage_of(evaluation["plan"]).tolist() == coverage
    for name in ("plan", "random_baseline", "risk_baseline"):
        score, close = evaluation[name], {"abs": 1e-9 * unit_of(game)}
        expected = by_definition(game, coverage_of(score), evaluation["attackers"])
        assert four_values(score) == pytest.approx(expected, **close)
        assert score["defender_value"] == pytest.approx(enumeration.earned(game, coverage_of(score)), **close)


@pytest.mark.parametrize("game", GAMES)
def test_no_legal_coverage_scores_above_the_bound(game):
    solution, _ = solved(game)
    own = evaluated(game, coverage=solution["coverage"])
    rounding = 1e-5 * unit_of(game)
    assert own["legal"]
    assert own["plan"]["defender_value"] == pytest.approx(solution["defender_value"], abs=rounding)
    covers = enumeration.coverages(game)
    mixed = covers @ np.random.default_rng(0).dirichlet(np.full(covers.shape[1], 0.2))
    other = evaluated(game, coverage=as_entries(game, 0.1 * mixed + 0.9 * coverage_of(solution)))
    assert other["legal"]
    for score in (other["plan"], own["random_baseline"], own["risk_baseline"]):
        assert score["defender_value"] <= solution["bound"] + rounding


def test_a_tie_is_scored_both_ways():
    plan = evaluated(TIED, coverage=as_entries(TIED, [0.6, 0.4]))["plan"]
    assert four_values(plan) == pytest.approx([-12, -16, -16, -14])
    assert plan["likeliest_crossings"] == [
        pytest.approx(
            {"attacker": "smuggler", "target": target, "probability": 0.5, "coverage": share}
            | {"attacker_value": 10, "defender_value": loss}
        )
        for target, share, loss in (("T1", 0.6, -16), ("T2", 0.4, -12))
    ]


def test_the_least_guarded_come_riskiest_first():
    game = build(
        {f"T{i}": "A" for i in range(1, 13)}, ["AB"], 1, {f"T{i}": zero_sum(i) for i in range(1, 13)}
    )
    plan = evaluated(game, coverage=[{"target": "T12", "probability": 1}])["plan"]
    assert plan["least_guarded"] == [{"target": f"T{i}", "coverage": 0, "risk": i} for i in range(11, 1, -1)]
    assert [crossing["attacker_value"] for crossing in plan["likeliest_crossings"]] == [11, 10, 9, 8, 7]


@pytest.mark.parametrize(
    ("in_game", "request_", "source", "tolerance", "value"),
    [
        ({}, {}, "suggested", 0.2, -11.8),
        ({"attacker_tolerance": 1}, {}, "game", 1, -16.4),
        ({"attacker_tolerance": 1}, {"attacker_tolerance": 0.5}, "request", 0.5, -11.8),
        ({"attacker_tolerance": 1}, {"attacker_tolerance": 0}, "request", 0, -11.8),
    ],
)
def test_where_the_tolerance_comes_from(in_game, request_, source, tolerance, value):
    game = build(HOMES, ["AB"], 1, {"T1": (0, -40, -10, 40), "T2": (0, -20, -5, 20)}, **in_game)
    # He gets 10.5 at T1 and 10.5 + 0.75 at T2.
    game["attackers"][0]["payoffs"][1] |= {"attacker_covered": -3.5, "attacker_uncovered": 21.5}
    evaluation = evaluated(game, coverage=as_entries(game, [0.59, 0.41]), **request_)
    assert (evaluation["tolerance_source"], evaluation["attackers"][0]["tolerance"]) == (source, tolerance)
    assert evaluation["plan"]["tolerant_value"] == pytest.approx(value)


def test_the_suggested_tolerance_is_the_solutions():
    assert evaluated(TIED)["attackers"][0]["tolerance"] == solved(TIED)[0]["suggested_tolerance"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("unit", [1e-290, 1, 1e98])
@pytest.mark.parametrize(
    ("request_", "value"),
    [({"rationality": 0}, -30), ({"rationality": 1e300}, -40), ({}, -40 + 20 / (1 + math.e**10))],
)
def test_the_logit_attacker_in_any_unit(unit, request_, value):
    game = build(HOMES, ["AB"], 1, {"T1": zero_sum(40 * unit), "T2": zero_sum(20 * unit)})
    assert evaluated(game, **request_)["plan"]["logit_value"] / unit == pytest.approx(value, rel=1e-9)
