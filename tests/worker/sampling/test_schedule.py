from collections import Counter
from itertools import product
from math import prod, sqrt

import pytest

from schemas.game.models import DAYS
from schemas.schedule.models import ScheduleOptions
from tests.support.schedules import solved
from worker.sampling.schedule import draw_schedule

MATCHINGS = {"AB CD": 0.7, "BC AD": 0.3}
PLANS = {
    "AB": {"A1": 0.25, "B1": 0.75},
    "CD": {"C1": 0.5, "D1": 0.5},
    "BC": {"B1": 0.1, "C1": 0.9},
    "AD": {"A1": 1.0},
}


def periods(**options):
    draw = draw_schedule(*solved(MATCHINGS, PLANS), ScheduleOptions(**options))
    named = [("".join(each.precincts), each.slots[0].target) for each in draw.assignments]
    return [tuple(named[index] for index in period) for period in draw.periods]


def test_whole_periods_are_as_frequent_as_the_strategy_says():
    expected = {
        choice: share * prod(PLANS[pair][target] for pair, target in choice)
        for pairs, share in MATCHINGS.items()
        for choice in product(*([(pair, target) for target in PLANS[pair]] for pair in pairs.split()))
    }
    seen = Counter(periods(periods=10_000, seed=1))
    assert seen.keys() == expected.keys()
    for choice, share in expected.items():
        assert abs(seen[choice] - 10_000 * share) < 4 * sqrt(10_000 * share * (1 - share))


def test_pairs_are_kept_for_pairing_periods_while_posts_are_drawn_anew():
    drawn = periods(periods=202, pairing_periods=4, seed=2)
    months = [drawn[start : start + 4] for start in range(0, 202, 4)]
    matchings = [{tuple(pair for pair, _ in period) for period in month} for month in months]
    assert len(drawn) == 202
    assert {len(each) for each in matchings} == {1}
    assert len(set().union(*matchings)) == 2
    assert any(len(set(month)) > 1 for month in months)


@pytest.mark.parametrize("method", ["exact", "two_stage"])
def test_only_the_same_seed_repeats_a_draw(method):
    first, again, other, *unseeded = (
        periods(periods=60, method=method, seed=seed) for seed in (0, 0, 1, None, None)
    )
    assert first == again != other
    assert unseeded[0] != unseeded[1]


@pytest.mark.parametrize(
    ("method", "posts"), [("exact", "AC CA CA BC BD BC CA BC"), ("two_stage", "BC AC BD CD BA CA BC BD")]
)
def test_a_seed_keeps_its_schedule_from_release_to_release(method, posts):
    drawn = periods(periods=8, seed=2026, method=method)
    assert " ".join("".join(target[0] for _, target in period) for period in drawn) == posts


def test_a_plan_with_several_shifts_is_drawn_whole():
    plans = {"AB": {"A1:mon B1:tue": 0.5, "B1:mon A1:sun": 0.5}}
    game, solution, strategy = solved({"AB": 1}, plans, days=DAYS)
    draw = draw_schedule(game, solution, strategy, ScheduleOptions(periods=50, seed=3))
    assert {each.slots for each in draw.assignments} == {plan.shifts for plan in strategy.pairings[0].plans}
