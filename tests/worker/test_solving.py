import json
import random
from dataclasses import replace

import pytest

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.game.models import DAYS
from tests.support import enumeration
from tests.support.auditing import assert_sound, coverage_of, slack
from tests.support.games import random_game
from tests.support.small_games import as_game, build, pairing_game, solved, zero_sum
from worker.equilibrium.solve import solve
from worker.equilibrium.strategy_space import cbc, master_lp
from worker.solving import checked_answer, solve_game
from worker.verification import WrongAnswerError

TRIANGLE = build(
    {"a": "A", "b": "B", "c": "C", "d": "D"},
    ["AB", "BC", "AC", "DE"],
    2,
    {"a": zero_sum(90), "b": zero_sum(90), "c": zero_sum(90), "d": zero_sum(1)},
)


@pytest.mark.parametrize("formulation", ["auto", "bp", "d2"])
def test_a_public_example(formulation):
    """The figures are those of sailik1991/StackelbergEquilibribumSolvers (MIT)."""
    rows = {"a": (0, -13, -5, 13), "b": (0, -10, -5, 10), "c": (0, -13, -4, 13)}
    pairs = [home + helper for home in "ABC" for helper in "XY"]
    solution, _ = solved(build({"a": "A", "b": "B", "c": "C"}, pairs, 2, rows), formulation=formulation)
    assert coverage_of(solution) == pytest.approx([187 / 277, 169 / 277, 198 / 277], abs=1e-9)
    assert solution["defender_value"] == pytest.approx(-1027 / 277, abs=1e-9)


@pytest.mark.parametrize("formulation", ["auto", "bp", "d2"])
def test_three_precincts_in_a_triangle_field_one_pair_and_not_one_and_a_half(formulation):
    assert solved(TRIANGLE, formulation=formulation)[0]["defender_value"] == pytest.approx(-60)


def test_without_odd_sets_that_game_comes_out_wrong_and_is_not_passed(monkeypatch):
    monkeypatch.setattr(master_lp, "violated_odd_sets", lambda *_: [])
    assert solve(as_game(TRIANGLE)).value == pytest.approx(-45)
    with pytest.raises(WrongAnswerError):
        solved(TRIANGLE)


def test_a_coverage_that_the_strategy_does_not_yield_is_not_passed():
    game = as_game(TRIANGLE)
    honest = solve(game)
    (deployment,) = honest.deployments
    flattered = replace(honest, deployments=(replace(deployment, coverage=deployment.coverage + 0.01),))
    with pytest.raises(WrongAnswerError, match="misses the coverage"):
        checked_answer(game, "game", flattered)


def test_rounded_probabilities_are_rescaled():
    game = random_game("uniform", 6, 2)
    values = [
        solved(game | {"attackers": [a | {"probability": share} for a in game["attackers"]]})[0][
            "defender_value"
        ]
        for share in (0.333, 1 / 3)
    ]
    assert values[0] == pytest.approx(values[1], abs=1e-9)


@pytest.mark.parametrize(("unit", "offset"), [(1e-90, 0), (1e90, 0), (1, 1e7)])
def test_an_attackers_units_and_zero_make_no_difference(unit, offset):
    game = random_game("uniform", 8, 3, per_precinct=2)
    expected = solved(game, gap=0)[0]["defender_value"]
    for payoff in game["attackers"][1]["payoffs"]:
        for name in ("attacker_covered", "attacker_uncovered"):
            payoff[name] = payoff[name] * unit + offset
    assert solved(game, gap=0)[0]["defender_value"] == pytest.approx(expected, abs=1e-5)


def test_a_game_with_nothing_at_stake_is_solved():
    game = build({"a": "A", "b": "B"}, ["AB"], 1, {"a": zero_sum(0), "b": zero_sum(0)})
    solution, strategy = solved(game)
    assert_sound(game, solution, strategy)
    assert (solution["status"], solution["defender_value"]) == ("optimal", 0)


def test_d2_refuses_a_game_too_large_to_list():
    with pytest.raises(InputError) as caught:
        solved(random_game("uniform", 22, 5), formulation="d2")
    assert caught.value.problem.code == "too_large_to_list"
    assert caught.value.problem.errors[0].pointer == "/solver/formulation"


@pytest.mark.parametrize("formulation", ["auto", "bp"])
def test_with_no_time_at_all_the_plan_is_legal_and_the_bound_honest(formulation):
    game = random_game("uniform", 22, 3, seed=1)
    solution, strategy = solved(game, formulation=formulation, time_limit_seconds=1e-9)
    assert_sound(game, solution, strategy)
    assert solution["status"] == "feasible"
    assert solution["defender_value"] < -4.7539 < solution["bound"]


@pytest.mark.parametrize("calls", [1, 2, 3, 5, 8, 13, 21])
def test_whenever_time_runs_out_the_bound_is_honest(monkeypatch, calls):
    left = iter(range(calls))

    def seconds_left(_):
        if next(left, None) is None:
            raise cbc.OutOfTimeError
        return 60

    monkeypatch.setattr(cbc, "seconds_left", seconds_left)
    game = random_game("flow", 22, 3, seed=1)
    solution, strategy = solved(game)
    assert_sound(game, solution, strategy)
    assert solution["defender_value"] - 1e-6 <= -11.17863744 <= solution["bound"] + 1e-6


def test_when_cbc_gives_up_the_best_plan_so_far_is_returned(monkeypatch):
    def give_up(*_):
        raise cbc.SolverError

    monkeypatch.setattr(cbc, "solve_linear", give_up)
    solution, strategy = solved(TRIANGLE)
    assert_sound(TRIANGLE, solution, strategy)
    assert solution["status"] == "feasible"


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_every_plan_offered_on_the_way_is_sound(seed):
    class Keeper(Watcher):
        def keep(self, build):
            answers.append(json.loads(encode(build())))

    answers, game = [], pairing_game(seed)
    solve_game(as_game(game), "game", Keeper())
    best = enumeration.optimum(game)
    assert len(answers) > 1
    for answer in answers:
        assert_sound(game, answer["solution"], answer["strategy"])
        assert answer["solution"]["bound"] >= best - slack(game, best, 0)


@pytest.mark.parametrize("tolerance", [0, 0.05])
@pytest.mark.parametrize("seed", range(3))
def test_rules_hold_in_every_plan_where_plans_cannot_be_listed(seed, tolerance):
    rng, game = random.Random(seed), random_game("week", 2, 1, seed=seed, per_precinct=10)
    game["pairings"][0] |= {"fixed": True, "shifts": 4}
    names = [target["id"] for target in game["targets"]]
    game["rules"] = [
        {
            "type": "require",
            "pairing": ["P0", "P1"],
            "targets": rng.sample(names, 7),
            "days": rng.sample(DAYS, 3),
        }
        for _ in range(6)
    ]
    game["attacker_tolerance"] = tolerance
    solution, strategy = solved(game)
    assert_sound(game, solution, strategy)
    assert solution["status"] == "optimal"
    assert solution["defender_value"] <= solution["value_without_rules"]


@pytest.mark.parametrize(
    ("family", "precincts", "patrols", "types", "optimum"),
    [
        ("uniform", 100, 25, 3, 9.75888624527751),
        ("flow", 22, 5, 6, -4.785530603494677),
        ("flow", 250, 60, 3, -12.649173983691565),
    ],
)
def test_optima_that_cbc_and_highs_both_proved(family, precincts, patrols, types, optimum):
    game = random_game(family, precincts, patrols, types, seed=1)
    solution, _ = solved(game)
    assert solution["status"] == "optimal"
    assert solution["defender_value"] == pytest.approx(optimum, rel=1e-4)
    assert solution["bound"] >= optimum - 1e-6
