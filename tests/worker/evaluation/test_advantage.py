from dataclasses import replace

import numpy as np
import pytest

from schemas.game.models import DAYS
from tests.support.worlds import World, flows_of
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.responses import value_of
from worker.equilibrium.solve import solve
from worker.evaluation.advantage import advantage

AT_RANDOM = np.full(20 * 7, 5 / 28)


def planned(seed, arrests, method="learned", **border):
    world = World(seed)
    world.body |= {"days": list(DAYS), **border}
    for pairing in world.body["pairings"]:
        pairing["shifts"] = 5
    truth = world.scattered()
    estimate = world.estimate(world.near_posts(truth, arrests), method=method, clusters=1)
    return truth, estimate, solve(estimate.game).coverage


def claimed(estimate, coverage, game=None):
    game = game or estimate.game
    return advantage(game, GameArrays.of(game), estimate, coverage, AT_RANDOM)


def saved(flows, coverage):
    own, random = (np.max(flows.repeat(7) * (1 - each)) for each in (coverage, AT_RANDOM))
    return 1 - own / random


@pytest.mark.parametrize(("method", "arrests"), [("learned", 50), ("learned", 600), ("flow", 200)])
def test_the_range_holds_the_truth_and_the_claim_is_below_that_on_the_estimate(method, arrests):
    held, flattery = 0, []
    for seed in range(15):
        truth, estimate, coverage = planned(seed, arrests, method)
        found = claimed(estimate, coverage)
        held += found.low - 1e-4 <= saved(truth, coverage) <= found.high + 1e-4
        flattery.append(saved(flows_of(estimate), coverage) - found.share)
    assert held >= 13
    assert np.mean(flattery) > (0.03 if arrests < 600 else 0)


@pytest.mark.parametrize("scope", ["border", "pairing"])
def test_with_no_doubt_left_it_is_the_games_own_figure(scope):
    _, estimate, coverage = planned(0, 200, scope=scope)
    sure = replace(estimate, flows=tuple(replace(each, standard_error=1e-9) for each in estimate.flows))
    found, arrays = claimed(sure, coverage), GameArrays.of(estimate.game)
    exact = 1 - value_of(arrays, coverage) / value_of(arrays, AT_RANDOM)
    assert (found.low, found.high) == pytest.approx((exact, exact), abs=1e-4)
    assert found.assumes == ("fair_arrests", "steady_routes", "informed_smugglers")


def test_payoffs_set_by_hand_are_taken_as_given_and_an_earlier_estimate_gives_no_range():
    _, estimate, coverage = planned(0, 50)
    [attacker] = estimate.game.attackers
    huge = replace(attacker.payoffs[0], defender_uncovered=-1e6, attacker_uncovered=1e6)
    edited = replace(estimate.game, attackers=(replace(attacker, payoffs=(huge, *attacker.payoffs[1:])),))
    found = claimed(estimate, coverage, edited)
    assert (found.high - found.low, found.assumes[-1]) == (pytest.approx(0, abs=1e-6), "edited_payoffs")
    earlier = replace(estimate, flows=tuple(replace(each, standard_error=None) for each in estimate.flows))
    assert claimed(earlier, coverage) is None
