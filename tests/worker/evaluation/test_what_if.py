from types import SimpleNamespace

import numpy as np
import pytest

from schemas.common.progress import Watcher
from tests.support import enumeration
from tests.support.evaluating import playable_games
from tests.support.small_games import as_game, build, zero_sum
from worker.evaluation import what_if
from worker.evaluation.what_if import vary_patrols

LINE = build(
    {name.lower(): name for name in "ACEG"}, ["AB", "CD", "EF", "GH"], 2, dict.fromkeys("aceg", zero_sum(8))
)


def points_of(game, counts, watcher=None):
    return vary_patrols(as_game(game), counts, 600, None, watcher or Watcher())


@pytest.mark.parametrize(
    "game", [game for game in playable_games(range(300, 305)) if "attacker_tolerance" not in game]
)
def test_every_point_agrees_with_enumeration(game):
    unit = max(np.abs(enumeration.payoffs(game, attacker)[:2]).max() for attacker in game["attackers"])
    for point in points_of(game, range(1, 5)):
        unfixed = game.get("scope") == "pairing" and point.patrols > game["patrols"]
        best = None if unfixed else enumeration.optimum(game | {"patrols": point.patrols})
        assert point.status == ("unstaffable" if best is None else "optimal")
        if best is not None:
            assert point.defender_value == pytest.approx(best, abs=2e-4 * unit)
            assert point.bound >= best - 1e-6 * unit


def test_each_further_pair_has_its_gain():
    points = points_of(LINE, range(1, 6))
    assert [point.defender_value for point in points] == pytest.approx([-6, -4, -2, 0, None], abs=1e-3)
    assert [point.gain for point in points] == pytest.approx([None, 2, 2, 2, None], abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "reasons"),
    [
        ({}, ["fewer_than_fixed_pairs", None, None, None, "too_few_disjoint_pairs"]),
        (
            {"rules": [{"type": "forbid", "targets": ["g"]}]},
            ["fewer_than_fixed_pairs", None, None, *["too_few_disjoint_pairs"] * 2],
        ),
        ({"scope": "pairing"}, ["fewer_than_fixed_pairs", None, *["scope_needs_fixed_pairs"] * 3]),
    ],
)
def test_counts_that_cannot_be_staffed_say_why(changes, reasons):
    pairings = [pairing | {"fixed": index < 2} for index, pairing in enumerate(LINE["pairings"])]
    assert [
        point.reason for point in points_of(LINE | changes | {"pairings": pairings}, range(1, 6))
    ] == reasons


def test_the_points_nearest_the_games_own_number_are_kept_first():
    kept, reports = [], []
    points_of(LINE, range(1, 6), SimpleNamespace(keep=kept.append, report=reports.append))
    solved = [[point.patrols for point in build() if point.status == "optimal"] for build in kept]
    assert solved == [[], [2], [2, 3], [1, 2, 3]]
    assert [(report.done, report.total) for report in reports] == [(0, 4), (1, 4), (2, 4), (3, 4)]


def test_time_that_one_solve_leaves_goes_to_the_rest(monkeypatch):
    deadlines, solve = [], what_if.solve

    def noting(game, _, deadline):
        deadlines.append(deadline)
        return solve(game)

    monkeypatch.setattr(what_if, "time", SimpleNamespace(monotonic=lambda: 0.0))
    monkeypatch.setattr(what_if, "solve", noting)
    points_of(LINE, range(1, 9))
    assert deadlines == [150, 200, 300, 600]
