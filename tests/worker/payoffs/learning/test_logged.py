import datetime
from dataclasses import replace

import numpy as np
import pytest

from schemas.patrol_log.models import LoggedWatch
from schemas.region.schema import RegionSchema
from tests.support.worlds import CRIME, WATCHES_FROM, World, bits_lost, flows_of, watch
from worker.payoffs.learning.logged import logged_watches, with_crimes_told, with_habits


def row(post, day, hours=None):
    date = WATCHES_FROM + datetime.timedelta(day)
    return LoggedWatch(target=f"T{post}", date=date, hours=hours, findings={CRIME: 1})


def test_a_night_counts_once_over_reports_and_logs_and_by_its_hours():
    first, second = [row(0, 0, 6), row(1, 0, 3), row(1, 0, 12), row(1, 1, 6)], [row(1, 1, 9), row(2, 1)]
    found = logged_watches([first, second], [watch(0, 0, 1)], None)
    assert [(each.target, each.nights) for each in found] == [("T1", 0.5), ("T1", 2), ("T1", 1), ("T2", 1)]
    assert [each.habit for each in found] == pytest.approx(np.array([2, 2, 2, 1]) / 30.4)
    assert logged_watches([first], [], 3)[0].nights == 2


def test_findings_of_no_named_crime_are_dealt_as_each_posts_arrests_are():
    world = World(posts=4)
    world.body["crimes"].append({"id": "arms", "gain": 1, "capture_cost": 0})
    watches = [replace(watch(post, day, 0), unsorted=1 + day % 2) for post in (0, 1) for day in range(100)]
    told = with_crimes_told(
        RegionSchema().load(world.body), watches, np.array([[900, 100], [100, 900.0], [0, 0], [0, 0]])
    )
    assert [sum(each.findings.values()) for each in told] == [each.unsorted for each in watches]
    assert [
        sum(each.findings["arms"] for each in half) for half in (told[:100], told[100:])
    ] == pytest.approx([15, 135], abs=1)


@pytest.mark.parametrize("shyness", [0, 3])
def test_a_log_takes_old_habits_out_of_the_arrests(shyness):
    lost = []
    for world in map(World, range(4)):
        truth, habit = world.scattered(), np.minimum(3 * world.scattered(), 0.9)
        left = truth * np.exp(-shyness * habit)
        arrests, log = world.near_posts(left * habit, 600), world.watches(10 * left, habit, range(365))
        kinds = (), with_habits(log)
        estimates = [world.estimate(arrests, watches=each, method="learned", clusters=1) for each in kinds]
        lost.append([bits_lost(truth, flows_of(each)) for each in estimates])
    without, logged = np.mean(lost, axis=0)
    assert logged < without / 2
    assert estimates[1].reports.logged_shifts == estimates[1].reports.shifts == len(log)
