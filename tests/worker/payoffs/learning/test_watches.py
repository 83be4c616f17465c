import datetime
from dataclasses import replace

import numpy as np
import pytest

from schemas.game.models import DAYS
from tests.support.worlds import (
    ARRESTS_FROM,
    CRIME,
    WATCHES_FROM,
    World,
    bits,
    bits_lost,
    flows_of,
    shares,
    watch,
)

EVEN = np.ones(20)
FIRST_WATCH = (WATCHES_FROM - ARRESTS_FROM).days


def learned(world, *sets, watches, **given):
    return world.estimate(*sets, watches=watches, method="learned", sector_id="north", **given)


def arrested(world, post, day, count):
    return world.near_posts(np.eye(world.posts)[post], count, (FIRST_WATCH + day, FIRST_WATCH + day + 1))


def test_where_police_merely_used_to_go_stops_looking_like_risk():
    world = World()
    truth, habit = world.scattered(), world.scattered(1.5)
    arrests = world.near_posts(truth * habit, 600)
    watches = world.watches(10 * truth, 0.1, range(364))
    before, after = (learned(world, arrests, watches=each) for each in ([], watches))
    assert bits_lost(truth, flows_of(after)) < bits_lost(truth, flows_of(before)) / 4
    assert ([notice.code for notice in before.warnings], before.reports) == (["no_reports"], None)

    assert shares(flows_of(after, "without_reports")) == pytest.approx(shares(flows_of(before)))
    [crime] = after.reports.crimes
    assert crime.share_moved == pytest.approx(
        np.abs(shares(flows_of(after)) - shares(flows_of(before))).sum() / 2
    )
    assert (after.reports.shifts, crime.findings) == (len(watches), sum(w.findings[CRIME] for w in watches))

    [test] = after.backtest
    scores = {each.forecast: each.bits for each in test.scores}
    assert (test.basis, test.verdict) == ("later_reports", "better_than_even")
    assert scores["learned"] > scores["without_reports"] + 0.2


def test_many_nights_give_each_post_its_findings_a_night():
    world = World(posts=4)
    watches = [watch(post, day, found) for day in range(400) for post, found in enumerate([1, 2, 3, 4])]
    watches += [watch(0, day, 1) for day in range(400, 2000)]
    estimate = learned(world, world.near_posts([9, 1, 1, 1], 5000), watches=watches)
    assert shares(flows_of(estimate)) == pytest.approx([0.1, 0.2, 0.3, 0.4], abs=0.003)


def test_half_a_shift_is_half_a_night():
    world = World(posts=4)
    watches = [watch(post, day, 1, nights=0.5 if post else 1) for day in range(300) for post in range(4)]
    estimate = learned(world, world.inland(), watches=watches)
    assert shares(flows_of(estimate)) == pytest.approx(shares([1, 2, 2, 2]), abs=0.005)
    assert [post.nights for post in estimate.reports.posts] == [300, 150, 150, 150]


def test_a_busy_weekday_does_not_make_a_busy_post():
    world = World(posts=4)
    world.body["days"] = list(DAYS)
    arrests = world.inland(800)
    arrests.records["day"] = WATCHES_FROM.toordinal() - 7 + np.repeat([0, 1], [600, 200])
    watches = [
        watch(post, 7 * week + (post > 0), 1 if post else 3) for week in range(200) for post in range(4)
    ]
    estimate = learned(world, arrests, watches=watches, weekday_weights=True, weekday_smoothing=0)
    assert shares(flows_of(estimate)) == pytest.approx([0.25] * 4, abs=0.01)


def test_seeing_nothing_lowers_a_post_and_being_unwatched_does_not():
    world = World(posts=4)
    watches = [watch(post, day, found) for day in range(30) for post, found in enumerate([0, 1, 1])]
    found = shares(flows_of(learned(world, world.near_posts(np.ones(4), 800), watches=watches)))
    assert found[0] < 0.05 < 0.2 < found[3]


def test_one_report_changes_little():
    world = World()
    estimate = learned(world, world.near_posts(world.scattered(), 600), watches=[watch(3, 0, 1)])
    assert estimate.reports.crimes[0].share_moved < 0.05
    assert estimate.backtest[0].basis == "later_incidents"


def test_an_arrest_in_both_a_file_and_a_report_counts_once():
    world = World()
    old = world.near_posts(EVEN, 100)
    watches = [watch(2, 10, 3), watch(5, 20, 1), watch(7, 30, 0), watch(9, 40, 2)]
    by_month = arrested(world, 9, 26, 2)  # 1 February
    by_month.records["exact_day"] = False
    same = [arrested(world, 2, 10, 1), arrested(world, 2, 11, 2), arrested(world, 5, 20, 1), by_month]
    both, once = learned(world, old, *same, watches=watches), learned(world, old, watches=watches)
    assert (both.game, both.incidents_used) == (once.game, 100)
    assert (both.reports.incidents_also_reported, once.reports.incidents_also_reported) == (6, 0)

    # More than were found, another post, another night, and a night on which nothing was seen.
    others = [arrested(world, *each) for each in ((5, 21, 4), (3, 10, 1), (2, 12, 1), (7, 30, 1))]
    more = learned(world, old, *same, *others, watches=watches)
    assert (more.reports.incidents_also_reported, more.incidents_used) == (6, 107)

    undated = learned(
        world, old, *(world.near_posts(np.eye(20)[j], 2, None) for j in (2, 7)), watches=watches
    )
    assert {notice.code: notice.count for notice in undated.warnings}["maybe_reported"] == 2


def test_later_reports_do_not_reach_the_fit_even_through_a_file():
    world = World()
    truth = world.scattered()
    watches = world.watches(10 * truth, 0.1, range(168))
    days = ((int(w.target[1:]), (w.date - WATCHES_FROM).days, w.findings[CRIME]) for w in watches)
    sets = world.near_posts(EVEN, 100), *(arrested(world, *each) for each in days if each[2])
    [test] = learned(world, *sets, watches=watches).backtest
    ended = [each for each in watches if each.end_date < test.split_date]
    before = learned(world, *sets, watches=ended, last_date=test.split_date - datetime.timedelta(1))
    nights = np.bincount([int(w.target[1:]) for w in watches if w.date >= test.split_date])
    assert shares([post.predicted for post in test.posts]) == pytest.approx(shares(flows_of(before) * nights))


def test_a_route_that_shifts_is_followed():
    world = World()
    old, new = world.scattered(), world.scattered()
    watches = world.watches(20 * old, 0.2, range(250)) + world.watches(20 * new, 0.2, range(250, 365))
    estimate = learned(world, world.near_posts(old, 600), watches=watches)
    assert estimate.reports.crimes[0].half_life_days <= 45
    assert bits(new, flows_of(estimate)) > 0.7 * bits(new, new)


def test_findings_raise_a_crime_that_has_no_arrests_and_leave_one_that_nobody_counted():
    world = World(posts=4)
    world.body["crimes"] += [world.body["crimes"][0] | {"id": name} for name in ("arms", "new")]
    new = replace(world.inland(100), labels=("new",))
    watches = [replace(watch(day % 4, day, 0), findings={CRIME: 1, "arms": 1}) for day in range(200)]
    estimate = learned(world, world.inland(100), new, watches=watches)
    assert [each.probability for each in estimate.game.attackers] == pytest.approx([1 / 3] * 3, abs=0.02)
    assert "no_incidents" not in [notice.code for notice in estimate.warnings]


def test_dates_choose_among_reports_and_reports_alone_are_enough():
    world = World()
    watches = [watch(0, day, 1) for day in range(30)]
    first, last = (WATCHES_FROM + datetime.timedelta(days) for days in (10, 19))
    estimate = learned(world, world.inland(), watches=watches, first_date=first, last_date=last)
    assert (estimate.reports.shifts, estimate.incidents_used) == (10, 0)


def test_reports_on_what_the_region_lacks_are_pointed_out():
    world = World()
    watches = [watch(0, 0, 1), watch(99, 0, 1), replace(watch(1, 0, 0), findings={CRIME: 0, "arms": 2})]
    estimate = learned(world, world.near_posts(world.scattered(), 100), watches=watches)
    assert [(notice.code, notice.count) for notice in estimate.warnings] == [("unmatched_reports", 2)]
    assert estimate.reports.shifts == 2


@pytest.mark.parametrize("shyness", [0, 5])
def test_how_far_smugglers_shy_is_learned_and_a_guarded_post_is_not_taken_for_a_quiet_one(shyness):
    told, untold, found = [], [], []
    for world in map(World, range(4)):
        truth = world.scattered()
        guarded = np.clip(4 * truth, 0.05, 0.6)
        rates = 60 * shares(truth * np.exp(-shyness * guarded))
        arrests, watches = world.near_posts(truth, 600), world.watches(rates, guarded, range(168), guarded)
        estimate = learned(world, arrests, watches=watches)
        assert estimate.backtest[0].verdict != "worse_than_even"
        found += estimate.reports.crimes
        told.append(bits_lost(truth, flows_of(estimate)))
        blind = learned(world, arrests, watches=[replace(each, coverage=0) for each in watches])
        assert blind.reports.crimes[0].shyness is None
        untold.append(bits_lost(truth, flows_of(blind)))
    assert all(each.least_shyness <= shyness and abs(each.shyness - shyness) < 1.5 for each in found)
    assert np.mean(told) < 0.05
    assert (np.mean(untold) > 0.2) == (min(each.least_shyness for each in found) > 0) == bool(shyness)
