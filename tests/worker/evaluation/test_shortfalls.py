"""Evaluations, baselines and what-ifs under floors and duty."""

import numpy as np
import pytest
from scipy.optimize import linprog

from schemas.common.progress import Watcher
from tests.support import enumeration
from tests.support.evaluating import as_entries, coverage_of, evaluated
from tests.support.small_games import as_game, averages_game, build, zero_sum
from worker.evaluation import what_if
from worker.verification import WrongAnswerError

GAMES = [
    game for game in map(averages_game, range(24)) if enumeration.has_mixture(enumeration.averages(game)[1])
]
LINE = build(
    {"a": "A", "b": "B", "c": "C", "d": "D"},
    ["AB", "CD"],
    1,
    {"a": zero_sum(70), "b": zero_sum(20), "c": zero_sum(9), "d": zero_sum(1)},
)


def distance(game, coverage):
    covers, demands = enumeration.averages(game)
    slots, strategies = covers.shape
    rows = np.block([[covers, np.eye(slots), -np.eye(slots)], [np.ones(strategies), np.zeros(2 * slots)]])
    demands = np.hstack([demands, np.zeros((len(demands), 2 * slots))])
    return linprog(
        [0] * strategies + [1] * 2 * slots, demands, np.zeros(len(demands)), rows, [*coverage, 1]
    ).fun


@pytest.mark.parametrize("game", GAMES)
def test_legality_and_both_baselines_agree_with_enumeration(game):
    covers = enumeration.coverages(game)
    given = covers @ np.random.default_rng(0).dirichlet(np.full(covers.shape[1], 0.3))
    evaluation = evaluated(game, coverage=as_entries(game, given))
    assert evaluation["distance_to_legal"] == pytest.approx(distance(game, given), abs=1e-5)
    assert evaluation["legal"] == (distance(game, given) < 1e-6)
    for baseline in ("random_baseline", "risk_baseline"):
        assert distance(game, coverage_of(evaluation[baseline])) < 1e-6


def test_the_baselines_keep_their_proportions_above_the_floors():
    evaluation = evaluated(LINE | {"min_coverage": 0.14})
    assert coverage_of(evaluation["risk_baseline"]) == pytest.approx([0.56, 0.16, 0.14, 0.14], abs=1e-6)
    assert evaluation["random_baseline_exact"]


def test_a_roster_is_told_the_averages_that_it_misses():
    game = LINE | {"min_coverage": 0.2, "precincts": [{"id": "A", "max_duty": 0.5}, *LINE["precincts"][1:]]}
    game["targets"] = [*LINE["targets"][:3], {"id": "d", "precinct": "D", "min_coverage": 0.1}]
    nights = [("AB", "a"), ("AB", "a"), ("AB", "b"), ("CD", "c")]
    periods = [{"patrols": [{"precincts": list(pair), "shifts": [{"target": t}]}]} for pair, t in nights]
    evaluation = evaluated(game, roster={"periods": periods})
    assert (evaluation["legal"], evaluation["shortfall_count"]) == (True, 2)
    assert evaluation["shortfalls"] == [
        {"pointer": "/precincts/0/max_duty", "precinct": "A", "limit": 0.5, "share": 0.75},
        {"pointer": "/targets/3/min_coverage", "target": "d", "limit": 0.1, "share": 0},
    ]
    assert "shortfalls" not in evaluated(LINE, roster={"periods": periods})


def test_a_what_if_says_when_too_few_pairs_cannot_meet_the_floor():
    game = LINE | {"patrols": 2, "min_coverage": 0.3}
    one, two = what_if.vary_patrols(as_game(game), range(1, 3), 600, None, Watcher())
    assert (one.status, one.reason) == ("unstaffable", "floors_or_duty_unmet")
    assert "0.25" in one.detail
    assert two.defender_value == pytest.approx(enumeration.optimum(game))


def test_a_what_if_gets_the_final_check(monkeypatch):
    solve = what_if.solve
    monkeypatch.setattr(what_if, "solve", lambda *_: solve(as_game(LINE)))
    with pytest.raises(WrongAnswerError, match="wrong_number_of_patrols"):
        what_if.vary_patrols(as_game(LINE), range(2, 3), 600, None, Watcher())
