"""Every way of solving, on seeded random games, against a solver that lists every pure strategy."""

import json
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from schemas.common.problem import InputError
from tests.support import enumeration, small_games
from tests.support.auditing import assert_agrees_with_enumeration, assert_sound, slack
from tests.support.games import random_game
from tests.support.small_games import solved
from worker.equilibrium.search import level_search
from worker.equilibrium.strategy_space import master_lp

FAMILIES = [
    "pairing_game",
    "weekly_game",
    "crossing_rules_game",
    "tolerant_game",
    "lopsided_game",
    "averages_game",
]
CASES = [
    json.loads(line)
    for path in sorted((Path(__file__).parents[2] / "cases").glob("*.jsonl"))
    for line in path.read_text().splitlines()
]


@pytest.fixture
def cbc_alone(monkeypatch):
    """The tightened program gets the first box, unsplit."""
    monkeypatch.setattr(level_search, "EFFORT_A_SQUARED_CHOICE", 0)


@pytest.fixture
def boxes_alone(monkeypatch):
    """Boxes are split until they settle the game or stall, on two threads from the start."""
    monkeypatch.setattr(level_search, "ENTRIES_FOR_TWO_THREADS", 0)
    monkeypatch.setattr(level_search, "EFFORT_A_SQUARED_CHOICE", 10**4)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("path", ["cbc_alone", "boxes_alone"])
def test_auto_finds_the_optimum_or_that_there_is_no_plan(request, path, family, seed):
    request.getfixturevalue(path)
    assert_agrees_with_enumeration(getattr(small_games, family)(seed))


@pytest.mark.parametrize("seed", range(20, 26))
@pytest.mark.parametrize("family", FAMILIES)
def test_cuts_from_a_presolved_program_hold_as_on_the_longest_borders(monkeypatch, boxes_alone, family, seed):
    monkeypatch.setattr(master_lp, "MOST_POSTINGS_UNPRESOLVED", 0)
    assert_agrees_with_enumeration(getattr(small_games, family)(seed))


@pytest.mark.parametrize("seed", range(24, 36))
@pytest.mark.parametrize("family", FAMILIES[:3])
def test_the_papers_formulations_agree(family, seed):
    assert_agrees_with_enumeration(getattr(small_games, family)(seed), "auto", "bp", "d2")


def test_the_random_rules_are_sometimes_impossible_and_mostly_not():
    possible = [enumeration.coverages(small_games.crossing_rules_game(seed)).size > 0 for seed in range(24)]
    assert 2 <= possible.count(False) <= 12


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_known_optima(case):
    if case.get("refused"):
        with pytest.raises(InputError):
            solved(case["game"])
        return
    solution, strategy = solved(case["game"])
    assert_sound(case["game"], solution, strategy)
    assert solution["status"] == "optimal"
    assert solution["defender_value"] == pytest.approx(case["value"], abs=slack(case["game"], case["value"]))


@pytest.mark.parametrize("tolerance", [0, 0.02])
@pytest.mark.parametrize(("family", "seed"), [("uniform", 0), ("uniform", 1), ("flow", 0), ("week", 0)])
def test_boxes_and_cbc_agree_where_nothing_can_be_listed(monkeypatch, family, seed, tolerance):
    game = random_game(family, 12, 4, seed=seed, per_precinct=2)
    game["attacker_tolerance"] = tolerance * (100 if family == "uniform" else 5)
    values = []
    for effort in (0, 10**5):
        monkeypatch.setattr(level_search, "EFFORT_A_SQUARED_CHOICE", effort)
        solution, strategy = solved(game, gap=0)
        assert_sound(game, solution, strategy)
        assert solution["status"] == "optimal"
        values.append(solution["defender_value"])
    assert values[0] == pytest.approx(values[1], abs=slack(game, 0))


def test_the_plan_is_the_same_whether_the_second_thread_runs_beside_the_first_or_before_it(monkeypatch):
    game, halves = random_game("page", 22, 10, 5, 0), []
    beside = solved(game)

    def at_once(_, dive, *arguments):
        halves.append(future := Future())
        future.set_result(dive(*arguments))
        return future

    monkeypatch.setattr(ThreadPoolExecutor, "submit", at_once)
    assert solved(game) == beside
    assert len(halves) > 5


@pytest.mark.parametrize("seed", range(12))
def test_the_value_never_rises_with_the_tolerance_and_ends_at_the_maximin(seed):
    game = small_games.tolerant_game(seed)
    maximin = enumeration.maximin(game) if enumeration.coverages(game).size else None
    stake = max(np.abs(enumeration.payoffs(game, attacker)[2:]).max() for attacker in game["attackers"])
    for attacker in game["attackers"]:
        attacker.pop("tolerance", None)
    tolerances = [0, *(share * stake for share in (1e-9, 1e-3, 0.05, 0.4, 1.1)), 1e100]
    if maximin is None:
        with pytest.raises(InputError):
            solved(game)
        return
    values = [solved(game | {"attacker_tolerance": t}, gap=0)[0]["defender_value"] for t in tolerances]
    assert np.diff(values).max() <= slack(game, 0)
    assert values[-1] == pytest.approx(maximin, abs=slack(game, 0))


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("family", ["pairing_game", "tolerant_game"])
@pytest.mark.parametrize("gap", [1e-4, 0.5])
def test_no_legal_coverage_scores_above_the_bound(family, seed, gap):
    game = getattr(small_games, family)(3 * seed + 1)
    covers = enumeration.coverages(game)
    mixtures = np.random.default_rng(seed).dirichlet(np.full(covers.shape[1], 0.3), 60)
    best = max(enumeration.earned(game, covers @ mixture) for mixture in mixtures)
    assert best <= solved(game, gap=gap)[0]["bound"] + slack(game, 0)
