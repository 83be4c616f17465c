from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from tests.support.worlds import KM, World, bits_lost, flows_of
from worker.incidents.records import RECORD
from worker.payoffs.learning.groups import arrests_at_posts, occasions

EVEN = np.ones(20)
FILINGS = [("midnight", "apart"), ("month", "apart"), ("month", "at_posts"), (None, "alike"), (None, "apart")]


def on_foot(seed):
    world = World(seed)
    del world.body["crimes"][0]["origins"]
    return world


def seen(incidents):
    posts = np.round((-18 - incidents.records["lat"]) / (20 * KM)).astype(np.int64)
    return arrests_at_posts(incidents.records, posts, 20)


@pytest.mark.parametrize(("dated", "placed"), FILINGS)
def test_groups_are_measured_however_they_are_filed(dated, placed):
    """Geometric sizes of mean m have a mean square of m (2m - 1). Undated neighbours add to it."""
    for size, true in ((1, 1), (4, 7)):
        measured = seen(World().in_groups(EVEN, 600, dated, placed, size)).dispersion()
        assert 0.8 * true < measured < (1.2 if dated else 1.7) * true


@pytest.mark.parametrize(("dated", "placed"), FILINGS)
def test_noise_is_seldom_given_a_verdict(dated, placed):
    worlds = map(on_foot, range(20))
    estimates = (
        w.estimate(w.in_groups(EVEN, 50, dated, placed), method="learned", clusters=1) for w in worlds
    )
    assert Counter(each.overall_test.verdict for each in estimates)["like_even"] >= 18


@pytest.mark.parametrize(("dated", "placed"), FILINGS)
def test_a_true_pattern_still_passes(dated, placed):
    world = on_foot(0)
    estimate = world.estimate(world.in_groups(world.scattered(1.5), 300, dated, placed), method="learned")
    assert estimate.backtest[0].verdict == "better_than_even"


def test_undated_arrests_filed_at_their_posts_are_learned_from_and_not_praised():
    world = on_foot(0)
    truth = world.scattered()
    estimate = world.estimate(world.in_groups(truth, 600, None, "at_posts", size=1), method="learned")
    [test], [warning] = estimate.backtest, estimate.warnings
    assert (test.verdict, test.at_few_places, estimate.overall_test.verdict) == ("untested", True, "untested")
    assert "one large group looks like many arrests" in warning.detail
    assert bits_lost(truth, flows_of(estimate)) < 0.1


def test_neighbours_do_not_chain_along_a_road_or_through_a_month():
    along, daily = np.zeros((2, 30), RECORD)
    along["lat"], daily["day"] = 0.002 * np.arange(30), 700_000 + np.arange(30)
    assert [len(set(occasions(each, np.zeros(30, int)))) for each in (along, daily)] == [24, 30]


def with_crimes(world, **sets):
    world.body["crimes"] = [world.body["crimes"][0] | {"id": crime} for crime in sets]
    return world.estimate(*(replace(each, labels=(crime,)) for crime, each in sets.items()), method="learned")


def test_a_small_crime_does_not_decide_the_verdict_on_the_whole():
    world = on_foot(1)
    estimate = with_crimes(
        world, big=world.near_posts(world.scattered(), 600), small=world.near_posts(EVEN, 50)
    )
    whole, (big, small) = estimate.overall_test, estimate.backtest
    assert (whole.verdict, small.verdict) == ("better_than_even", "like_even")
    own = [next(each for each in test.scores if each.forecast == "learned") for test in (big, small)]
    assert whole.bits == pytest.approx((600 * own[0].bits + 50 * own[1].bits) / 650)
    assert (whole.scored, whole.share_tested) == (big.scored + small.scored, 1)


def test_crimes_too_small_to_test_alone_are_tested_together():
    world = on_foot(1)
    estimate = with_crimes(world, **{name: world.near_posts(np.arange(20) < 3, 30) for name in "abcd"})
    assert {test.verdict for test in estimate.backtest} == {"untested"}
    assert estimate.overall_test.verdict == "better_than_even"


def test_the_whole_is_untested_if_the_crime_that_matters_is():
    world = on_foot(1)
    estimate = with_crimes(world, far=world.inland(900), near=world.near_posts(world.scattered(), 300))
    assert (estimate.overall_test.verdict, estimate.overall_test.share_tested) == ("untested", 0.25)
