import numpy as np
import pytest

from schemas.game.models import DAYS
from tests.support.worlds import World
from worker.payoffs.learning.weekdays import evident_weeks

WEEKEND = np.array([1, 1, 1, 1, 1, 1.75, 1.75]) / (8.5 / 7)


def on_days(world, count, week):
    arrests = world.near_posts(np.ones(20), count)
    days = arrests.records["day"]
    days += world.chance.choice(7, count, p=week / week.sum()) - (days - 1) % 7
    return arrests


def test_groups_on_any_night_alike_seldom_make_one_night_heavier():
    weeks = [evident_weeks([World(seed).in_groups(np.ones(20), 100).records])[0] for seed in range(100)]
    assert sum(np.ptp(week) > 0 for week in weeks) <= 7


def test_a_small_crime_borrows_the_week_of_all_and_a_different_one_keeps_its_own():
    world, mondays = World(), np.array([4.0, 1, 1, 1, 1, 1, 1])
    crimes = on_days(world, 5000, WEEKEND), on_days(world, 15, WEEKEND), on_days(world, 200, mondays)
    large, small, other = evident_weeks([each.records for each in crimes])
    assert large == pytest.approx(WEEKEND, abs=0.12)
    assert small == pytest.approx(WEEKEND, abs=0.15)
    assert other[0] > 2
    assert other.mean() == pytest.approx(1)


@pytest.mark.parametrize("method", ["flow", "learned"])
def test_the_payoffs_differ_by_day_only_when_asked_and_shown(method):
    world = World()
    busy, alike = on_days(world, 1000, WEEKEND), on_days(world, 1000, np.ones(7))

    def weights(arrests, **asked):
        return world.estimate(arrests, method=method, clusters=1, **asked).day_weights

    assert weights(busy, weekdays_by_evidence=True) is None  # the region has no days
    world.body["days"] = list(DAYS)
    assert [each.weight for each in weights(busy, weekdays_by_evidence=True)] == pytest.approx(
        WEEKEND, abs=0.25
    )
    assert weights(busy) is weights(alike, weekdays_by_evidence=True) is None
