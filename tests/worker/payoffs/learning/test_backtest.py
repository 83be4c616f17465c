import datetime
import math
from dataclasses import replace

import numpy as np
import pytest

from tests.support.worlds import ARREST_DAYS, ARRESTS_FROM, World, flows_of, shares
from worker.incidents.records import Incidents
from worker.payoffs.learning.scoring import score
from worker.payoffs.learning.sightings import Sightings

EVEN = np.ones(20)
DAY = datetime.timedelta(1)


def codes(estimate):
    return [notice.code for notice in estimate.warnings]


def scores(estimate):
    return {each.forecast: each for each in estimate.backtest[0].scores}


def predicted(estimate):
    return shares([post.predicted for post in estimate.backtest[0].posts])


def test_scores_match_a_case_worked_out_by_hand():
    later = Sightings(4, np.array([0, 0, 1, 3]), np.arange(4), np.array([1.0, 3, 1, 1]))
    found = score([np.array([0.5, 0.25, 0.125, 0.125])], [later])
    assert found.bits == pytest.approx((4 * 1 + 0 - 1) / 6)
    assert found.standard_error == pytest.approx(math.hypot(0.5, 3 * 0.5, -0.5, -1.5) / 6)
    assert found.top_share == pytest.approx(4 / 6)
    assert found.predicted == pytest.approx([3, 1.5, 0.75, 0.75])
    assert score([np.array([0.4, 0.4, 0.1, 0.1])], [later]).top_share == pytest.approx((4 + 1) / 2 / 6)
    assert score([np.array([1.0, 0, 0, 0])], [later]).bits == pytest.approx((4 * 2 - 2 * 10) / 6)


def test_a_post_gains_nothing_by_being_watched_longer():
    later = Sightings(3, np.array([0, 1]), np.arange(2), np.array([9.0, 1]), nights=np.array([9.0, 1]))
    assert score([np.array([0.25, 0.25, 0.5])], [later]).bits == pytest.approx(0)
    favouring = score([np.array([0.8, 0.1, 0.1])], [later])
    assert favouring.bits < 0
    assert favouring.top_share == pytest.approx(0.5)


@pytest.mark.parametrize("days", [(0, ARREST_DAYS), None], ids=["dated", "undated"])
def test_flows_that_the_arrests_belie_are_worse_than_even_and_learning_mends_them(days):
    world = World()
    inland = world.inland(days=days)
    sets = inland, world.near_posts(world.paper_shares(inland) ** -2, 400, days)
    flow, learned = world.estimate(*sets), world.estimate(*sets, method="learned")
    assert (codes(flow), codes(learned)) == (["worse_than_even"], [])
    [test] = flow.backtest
    assert (test.basis, test.split_date is None) == (
        ("later_incidents", False) if days else ("cross_validation", True)
    )
    assert (
        test.scored == sum(post.observed for post in test.posts) == pytest.approx(200 if days else 400, abs=3)
    )
    assert sum(post.predicted for post in test.posts) == pytest.approx(test.scored)
    assert (test.top_posts, scores(flow)["even"].top_share) == (5, pytest.approx(0.25))
    assert scores(flow)["flow"].top_share < 0.1 < 0.5 < scores(flow)["counts"].top_share
    assert scores(flow) == scores(learned)
    assert learned.backtest[0].verdict == "better_than_even"


def test_even_flows_are_no_better_than_even():
    world = World()
    for post in world.body["targets"]:
        post["road_km"] = 0
    estimate = world.estimate(world.near_posts(world.scattered(), 200))
    assert (estimate.backtest[0].verdict, codes(estimate)) == ("like_even", ["no_road"])


@pytest.mark.parametrize("method", ["flow", "learned"])
@pytest.mark.parametrize("near", [0, 1, 30])
def test_few_arrests_near_posts_leave_it_untested(near, method):
    world = World()
    estimate = world.estimate(world.inland(), world.near_posts(EVEN, near), method=method)
    assert (estimate.backtest[0].verdict, codes(estimate)) == ("untested", ["untested"])


def test_many_people_arrested_on_few_occasions_prove_nothing():
    world = World()
    few = world.near_posts(world.paper_shares(world.inland()) ** -2, 12)
    assert codes(world.estimate(Incidents(few.labels, few.records.repeat(50)))) == ["untested"]


def test_one_post_cannot_be_tested():
    world = World()
    del world.body["targets"][1:], world.body["pairings"][1:]
    world.body["patrols"] = 1
    estimate = world.estimate(world.near_posts(np.eye(20)[0], 100), method="learned")
    assert codes(estimate) == ["untested"]
    assert [(flow.low, flow.flow, flow.high) for flow in estimate.flows] == [(100, 100, 100)]


@pytest.mark.parametrize("given", [{}, {"method": "learned"}, {"method": "learned", "half_life_days": 200}])
def test_the_prediction_is_the_estimate_that_the_earlier_arrests_alone_give(given):
    """The later arrests would change the clusters, the mix, the half-life and the outliers' cut-off."""
    world = World()
    first, second, later = (0, 300), (300, 500), (600, ARREST_DAYS)
    remote = [world.inland(30, first), world.inland(3000, later)]
    for each in remote:
        each.records["lon"] -= 12
    near = [world.near_posts(world.scattered(), 200, days) for days in (first, second, later, later)]
    sets = *remote, *near, world.inland(50, first)
    whole = world.estimate(*sets, **given)
    before = world.estimate(*sets, last_date=whole.backtest[0].split_date - DAY, **given)
    assert ("far_incidents" in codes(before), "far_incidents" in codes(whole)) == (True, False)
    assert predicted(whole) == pytest.approx(shares(flows_of(before)), rel=1e-9)
    assert predicted(whole) != pytest.approx(shares(flows_of(whole)), rel=0.05)


def test_what_may_be_later_is_kept_out_of_the_fit():
    world = World()
    dated = world.near_posts(world.scattered(), 300)
    alone = world.estimate(dated, method="learned")
    split = alone.backtest[0].split_date
    assert split.day > 1
    that_month = world.inland(40)
    that_month.records["day"], that_month.records["exact_day"] = split.replace(day=1).toordinal(), False
    mixed = world.estimate(dated, that_month, world.near_posts(EVEN, 100, None), method="learned")
    assert mixed.backtest == alone.backtest


def test_cross_validation_gains_nothing_from_arrests_that_hold_no_pattern():
    """One arrest at each post: counts that had seen the scored part would not lose."""
    world = World(posts=40)
    sets = [world.near_posts(post, 1, None) for post in np.eye(40)]
    assert scores(world.estimate(*sets))["counts"].bits < -1


def test_arrests_of_one_date_are_cross_validated():
    world = World()
    assert world.estimate(world.near_posts(EVEN, 60, (5, 6))).backtest[0].basis == "cross_validation"


@pytest.mark.parametrize("days", [(0, ARREST_DAYS), None], ids=["dated", "undated"])
def test_the_order_of_rows_and_sets_changes_nothing(days):
    world = World()
    arrests = world.near_posts(world.scattered(), 200, days)
    shuffled = world.chance.permutation(arrests.records)
    parts = (replace(arrests, records=part) for part in (shuffled[:70], shuffled[70:]))
    assert world.estimate(*parts, method="learned") == world.estimate(arrests, method="learned")


def test_each_crime_is_split_at_its_own_date():
    world = World()
    world.body["crimes"].append(world.body["crimes"][0] | {"id": "arms"})
    arms = replace(world.near_posts(EVEN, 100, (800, 1000)), labels=("arms",))
    tests = world.estimate(world.near_posts(EVEN, 100, (0, 200)), arms).backtest
    assert [(test.split_date - ARRESTS_FROM).days for test in tests] == pytest.approx([100, 900], abs=30)
