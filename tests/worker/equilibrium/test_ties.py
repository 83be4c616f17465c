"""One rule for ties: the search, the scoring and the what-ifs agree, so no legal plan beats a bound."""

import json
from pathlib import Path

import numpy as np
import pytest

from schemas.common.progress import Watcher
from tests.support import enumeration
from tests.support.auditing import assert_sound, coverage_of, slack
from tests.support.evaluating import evaluated
from tests.support.games import random_game
from tests.support.small_games import as_game, build, near_tie_game, solved
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.model.responses import within_reach
from worker.equilibrium.search import level_search
from worker.evaluation.what_if import vary_patrols

NEAR_TIE = json.loads((Path(__file__).parents[2] / "cases" / "near-tie.json").read_text())
GAMES = [
    game for game in map(near_tie_game, range(40)) if enumeration.has_mixture(enumeration.averages(game)[1])
]


@pytest.mark.parametrize("formulation", ["auto", "bp", "d2"])
def test_a_plan_that_an_evaluation_scores_highly_is_found(formulation):
    score = evaluated(NEAR_TIE, coverage=[{"target": "T2", "probability": 1}])["plan"]["defender_value"]
    solution, _ = solved(NEAR_TIE, formulation=formulation)
    assert (score, solution["status"]) == (-10, "optimal")
    assert solution["defender_value"] == pytest.approx(-10, rel=1e-4)
    assert solution["bound"] >= score


@pytest.mark.parametrize("tolerance", [0, 10])
@pytest.mark.parametrize(("ties", "is_tie"), [(0.9, True), (1.1, False), (1.9, False)])
def test_the_solver_s_scaled_payoffs_have_the_same_ties(ties, is_tie, tolerance):
    """His payoffs run from -100 to 100, so their spread is twice their scale."""
    gap = tolerance - ties * 1e-4 if tolerance else ties * 1e-4
    payoffs = {"a": (0, -40, -100, 100), "b": (0, -20, -100, 100 - gap)}
    game = as_game(build({"a": "A", "b": "B"}, ["AB"], 1, payoffs, attacker_tolerance=tolerance))
    given = PayoffMatrices.of(game)
    for matrices in (given, given.scaled()[0]):
        assert within_reach(matrices, np.zeros(2)).tolist() == [[True, is_tie != bool(tolerance)]]


def test_a_what_if_keeps_to_the_same_rule():
    (point,) = vary_patrols(as_game(NEAR_TIE), range(1, 2), 600, None, Watcher())
    assert point.defender_value == pytest.approx(-10, rel=1e-4)


@pytest.mark.parametrize("game", GAMES)
def test_near_ties_floors_and_duty_agree_with_enumeration(monkeypatch, game):
    best = enumeration.optimum(game, tie=1e-6)
    for effort in (0, 10**4):  # CBC alone, and boxes for as long as they can
        monkeypatch.setattr(level_search, "EFFORT_A_SQUARED_CHOICE", effort)
        solution, strategy = solved(game)
        assert_sound(game, solution, strategy)
        assert solution["bound"] >= best - 1e-7
        assert solution["status"] == "optimal"
        assert solution["defender_value"] == pytest.approx(best, abs=slack(game, best) + 1e-3)


def test_near_ties_decide_many_of_those_games():
    gains = [enumeration.optimum(game, 1e-6) - enumeration.optimum(game) for game in GAMES]
    assert sum(gain > 1 for gain in gains) >= 3


@pytest.mark.parametrize("more", [{}, {"min_coverage": 0.1}])
def test_a_plan_does_not_lean_on_ties_for_a_trifle(more):
    game = build({"a": "A", "b": "B"}, ["AB"], 1, {"a": (0, -40, -10, 40), "b": (0, -20, -5, 20)}, **more)
    solution, _ = solved(game, gap=0)
    assert coverage_of(solution) == pytest.approx([0.6, 0.4], abs=1e-8)
    assert enumeration.optimum(game, tie=1e-6) <= solution["bound"] <= -12 + 1e-5 * 40
    assert solution["status"] == "optimal"


def test_a_box_that_breaks_an_unknown_cut_is_not_left_to_cbc(monkeypatch):
    """Pricing this game's rules shrinks a box to a point that no dive finds a plan in."""
    game = random_game("page", 22, 10, 3, 4)
    monkeypatch.setattr(level_search._Search, "_hand_over", lambda *_: pytest.fail("handed over"))
    solution, _ = solved(game)
    assert solution["value_without_rules"] > solution["defender_value"]


def test_a_tie_that_a_dive_has_found_is_kept_in_its_plan(monkeypatch):
    """With many types, several are indifferent between anchors. Losing that left better plans unfound."""
    monkeypatch.setattr(level_search._Search, "_is_better_left_to_cbc", lambda search: search.effort > 10**7)
    monkeypatch.setattr(level_search._Search, "_hand_over", lambda *_: pytest.fail("not proven by then"))
    assert solved(random_game("flow", 50, 12, 10, 0))[0]["status"] == "optimal"
