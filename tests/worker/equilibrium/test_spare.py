"""Patrols that the equilibrium does not need."""

import pytest

from schemas.game.models import DAYS
from tests.support.auditing import coverage_of
from tests.support.small_games import build, solved, zero_sum

HOPELESS = (-99, -100, 99, 100)  # attacked however well it is guarded


@pytest.mark.parametrize("formulation", ["auto", "bp", "d2"])
@pytest.mark.parametrize("second_home", ["C", "D"])
def test_they_level_the_largest_losses(formulation, second_home):
    homes = {"main": "A", "trail": "C", "road": second_home, "desert": "D"}
    rows = {"main": HOPELESS, "trail": zero_sum(10), "road": zero_sum(30), "desert": zero_sum(0)}
    solution, _ = solved(build(homes, ["AB", "CD"], 2, rows), formulation=formulation)
    assert solution["defender_value"] == pytest.approx(-99)
    assert coverage_of(solution) == pytest.approx([1, 0.25, 0.75, 0], abs=0.01)


def test_they_choose_the_pair_that_helps_most():
    homes = {"main": "A", "trail": "C", "road": "E"}
    rows = {"main": HOPELESS, "trail": zero_sum(0), "road": zero_sum(30)}
    solution, _ = solved(build(homes, ["AB", "CD", "EF"], 2, rows))
    assert coverage_of(solution) == pytest.approx([1, 0, 1])


def test_they_break_ties_before_anything_else():
    """The road would draw the whole patrol, and leave the trail as attractive as the attacked target."""
    homes = {"main": "A", "trail": "C", "road": "D"}
    rows = {"main": (-1, -1, 5, 5), "trail": (-2, -3, 0, 10), "road": (0, -1000, -1, 1)}
    solution, _ = solved(build(homes, ["AB", "CD"], 2, rows))
    assert solution["worst_case_value"] == solution["defender_value"] == pytest.approx(-1)
    assert 0.5 < coverage_of(solution)[1] < 0.51


def test_they_stay_off_a_target_that_the_attacker_is_meant_to_take():
    rows = {"lure": (1, 0, 0, 10), "road": (-50, -60, 8, 9)}
    solution, _ = solved(build({"lure": "A", "road": "B"}, ["AB"], 1, rows))
    assert coverage_of(solution) == pytest.approx([2 / 11, 9 / 11])


def test_equal_days_are_spread_unevenly_when_that_is_better():
    """Half a patrol on each night would deter him from the lure, and the road cannot be guarded."""
    game = build({"lure": "A", "road": "C"}, ["AB"], 1, {"lure": (1, 0, 0, 10), "road": (-50, -60, 0, 8)})
    solution, _ = solved(game | {"days": ["mon", "tue"]})
    assert solution["defender_value"] == pytest.approx(0.2)
    assert sorted(coverage_of(solution)[:2]) == pytest.approx([0.2, 0.8])


def test_they_are_spread_evenly_over_equal_nights():
    homes = {"main": "A", "trail": "C", "road": "D", "path": "D"}
    rows = {"main": HOPELESS, "trail": zero_sum(3), "road": zero_sum(30), "path": zero_sum(1)}
    game = build(homes, ["AB", "CD"], 2, rows, days=list(DAYS))
    game["pairings"][1]["shifts"] = 2
    assert coverage_of(solved(game)[0])[14:21] == pytest.approx([2 / 7] * 7, abs=0.01)


@pytest.mark.parametrize("stakes", [(119, 36, 159, 20), (159, 20, 119, 36), (36, 135, 20, 159)])
@pytest.mark.parametrize("more", [{}, {"min_coverage": 0.01}])
def test_no_night_is_left_thin_for_an_attacker_who_does_as_well_elsewhere(stakes, more):
    rows = dict(zip("abcd", map(zero_sum, stakes), strict=True))
    game = build(dict(zip("abcd", "ABCD", strict=True)), ["AB", "CD"], 2, rows, days=list(DAYS), **more)
    for pairing in game["pairings"]:
        pairing["shifts"] = 2
    quiet = more.get("min_coverage", 0)
    even = [2 / 7 - quiet if stake > 100 else quiet for stake in stakes for _ in DAYS]
    assert coverage_of(solved(game)[0]) == pytest.approx(even, abs=0.05)
