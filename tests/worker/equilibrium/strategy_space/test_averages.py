"""Floors and duty: what they cost, and what is said when they cannot be met."""

import copy
from dataclasses import replace

import numpy as np
import pytest

from schemas.common.problem import InputError
from tests.support import enumeration
from tests.support.auditing import assert_agrees_with_enumeration, coverage_of, slack
from tests.support.small_games import as_game, averages_game, build, solved, zero_sum
from worker.equilibrium.solve import solve
from worker.equilibrium.strategy_space import averages
from worker.solving import checked_plan
from worker.verification import WrongAnswerError

LINE = build(
    {"a": "A", "b": "B", "c": "C", "d": "D"},
    ["AB", "CD"],
    1,
    {"a": zero_sum(90), "b": zero_sum(10), "c": zero_sum(1), "d": zero_sum(1)},
)
PLAYABLE = [seed for seed in range(40) if enumeration.coverages(averages_game(seed)).size]
UNMET = [
    seed for seed in PLAYABLE if not enumeration.has_mixture(enumeration.averages(averages_game(seed))[1])
]
MET = sorted({*PLAYABLE} - {*UNMET})


def changed(game, values):
    game = copy.deepcopy(game)
    for place, value in values.items():
        *path, name = place.split("/")[1:]
        (game[path[0]][int(path[1])] if path else game)[name] = value
    return game


def faults_of(game):
    with pytest.raises(InputError) as caught:
        solved(game)
    assert caught.value.problem.code == "floors_or_duty_unmet"
    return {fault.pointer: fault.nearest for fault in caught.value.problem.errors}


def can_be_met(game):
    return enumeration.has_mixture(enumeration.averages(game)[1])


def test_the_random_games_are_of_both_kinds():
    assert min(len(MET), len(UNMET)) >= 10


@pytest.mark.parametrize("seed", [seed for seed in MET if seed % 4 != 2][:8])
def test_the_papers_formulations_know_them(seed):
    assert_agrees_with_enumeration(averages_game(seed), "bp", "d2")


@pytest.mark.parametrize("one_by_one", [20, 0])
@pytest.mark.parametrize("seed", UNMET)
def test_the_nearest_values_can_be_met_together_and_none_can_be_nearer(monkeypatch, seed, one_by_one):
    monkeypatch.setattr(averages, "MOST_CONFLICTS", one_by_one)
    game = averages_game(seed)
    nearest = {place: value for place, value in faults_of(game).items() if value is not None}
    eased = changed(game, nearest)
    assert can_be_met(eased)
    assert averages.met_as_nearly_as_possible(as_game(game)) == as_game(eased)
    assert solved(eased)[0]["status"] == "optimal"
    for place, value in nearest.items():
        assert not can_be_met(changed(eased, {place: value + (-1e-4 if "max" in place else 1e-4)}))


@pytest.mark.parametrize(
    ("asked", "faults"),
    [
        ({"/min_coverage": 0.3}, {"/min_coverage": 0.25}),
        (
            {"/min_coverage": 0.2, "/targets/0/min_coverage": 0.7},
            {"/min_coverage": 0.1, "/targets/0/min_coverage": None},
        ),
        (
            {"/min_coverage": 0.2, "/precincts/2/max_duty": 0.1},
            {"/min_coverage": 0.05, "/precincts/2/max_duty": None},
        ),
        (
            {"/precincts/0/min_duty": 0.8, "/precincts/2/min_duty": 0.4, "/precincts/3/max_duty": 0.9},
            {"/precincts/0/min_duty": 0.7, "/precincts/2/min_duty": 0.3},
        ),
    ],
)
def test_those_at_fault_are_named(asked, faults):
    assert faults_of(changed(LINE, asked)) == faults


def test_a_precinct_in_no_pair_can_have_no_duty():
    game = LINE | {"precincts": [*LINE["precincts"], {"id": "E", "min_duty": 0.1, "max_duty": 0.5}]}
    assert faults_of(game) == {"/precincts/4/min_duty": 0}


def test_a_slot_that_no_legal_plan_reaches_has_no_floor():
    game = changed(LINE, {"/pairings/0/fixed": True, "/min_coverage": 0.4})
    assert coverage_of(solved(game)[0]) == pytest.approx([0.6, 0.4, 0, 0])


def test_the_solution_says_what_each_costs_and_who_goes_out():
    game = changed(LINE, {"/min_coverage": 0.1, "/precincts/0/max_duty": 0.7})
    solution, _ = solved(game | {"rules": [{"type": "forbid", "targets": ["b"]}]})
    values = [solution[name] for name in ("defender_value", "value_without_floors", "value_without_duty")]
    assert values == pytest.approx([-27, -27, -18])
    assert solution["value_without_rules"] == pytest.approx(-27)  # and not -36: `b` gains no floor
    assert [entry["precinct"] for entry in solution["duty"]] == list("ABCD")
    assert [entry["probability"] for entry in solution["duty"]] == pytest.approx([0.7, 0.7, 0.3, 0.3])
    assert not [name for name in solved(LINE)[0] if name.startswith("value_without")]


@pytest.mark.parametrize("seed", MET[:10])
def test_the_costs_agree_with_enumeration(seed):
    game = averages_game(seed)
    solution, _ = solved(game)
    no_floors = game | {"min_coverage": 0, "targets": [t | {"min_coverage": 0} for t in game["targets"]]}
    no_duty = game | {"precincts": [{"id": precinct["id"]} for precinct in game["precincts"]]}
    for name, freer in (("floors", no_floors), ("duty", no_duty)):
        best = enumeration.optimum(freer)
        stated = solution.get(f"value_without_{name}", solution["defender_value"])
        assert stated == pytest.approx(best, abs=slack(game, best))


@pytest.mark.parametrize(
    ("asked", "fault"), [({"/min_coverage": 0.1}, "floor"), ({"/precincts/3/min_duty": 0.1}, "duty")]
)
def test_the_final_check_knows_them(asked, fault):
    with pytest.raises(WrongAnswerError, match=fault):
        checked_plan(as_game(changed(LINE, asked)), solve(as_game(LINE)))


def test_with_no_time_at_all_the_plan_still_meets_them():
    game = as_game(changed(LINE, {"/min_coverage": 0.2, "/precincts/0/max_duty": 0.5}))
    plan = checked_plan(game, solve(replace(game, solver=replace(game.solver, time_limit_seconds=1e-9))))
    assert np.min(plan.coverage) >= 0.2 - 1e-9
    assert plan.duty["A"] <= 0.5 + 1e-9
