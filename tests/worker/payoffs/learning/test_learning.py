import json
import math

import numpy as np
import pytest
from scipy.stats import dirichlet_multinomial

from schemas.common.documents import decode, encode
from schemas.common.progress import Watcher
from schemas.estimate.models import Estimate
from schemas.estimate.schema import EstimateSchema
from schemas.game.models import DAYS
from schemas.game.schema import GameSchema
from schemas.region.schema import RegionSchema
from schemas.sensitivity.models import SensitivityParameters
from tests.support.arrests import parameters
from tests.support.worlds import ARREST_DAYS, CRIME, World, bits, bits_lost, flows_of, shares
from worker.incidents.records import Incidents
from worker.payoffs.learning import posterior
from worker.payoffs.model import PayoffModel
from worker.payoffs.sensitivity import measure_sensitivity


def learned(world, *sets, **given):
    return world.estimate(*sets, method="learned", **given)


def test_the_blend_is_the_posterior_that_scipy_gives():
    flow, counts = shares([8, 4, 2, 1, 1]), np.array([3, 9, 0, 1, 0])
    priors = [
        5 * strength * (part * flow + (1 - part) / 5)
        for part in posterior.FLOW_PARTS
        for strength in posterior.STRENGTHS
    ]
    likelihoods = [dirichlet_multinomial.pmf(counts, prior, counts.sum()) for prior in priors]
    odds = shares(likelihoods * posterior.PRIOR_ODDS.ravel())
    chance = np.random.default_rng(0)
    many = chance.multinomial(200_000, odds)
    draws = np.vstack([chance.dirichlet(prior + counts, n) for prior, n in zip(priors, many, strict=True)])
    found = posterior.blend(flow, counts.astype(float))
    assert found.shares.mean == pytest.approx(odds @ [shares(prior + counts) for prior in priors])
    assert found.shares.variance == pytest.approx(draws.var(axis=0), rel=0.03)
    assert found.shares.interval() == pytest.approx(np.quantile(draws, [0.025, 0.975], axis=0), abs=0.05)
    even = 1 - found.flow_weight - found.count_weight
    made = found.flow_weight * flow + found.count_weight * shares(counts) + even / 5
    assert made == pytest.approx(found.shares.floored)


def test_the_paper_s_flows_weigh_as_well_as_they_predict():
    world = World(3)
    inland = world.inland()
    flow = world.paper_shares(inland)
    [right], [wrong] = (learned(world, inland, world.near_posts(x, 150)).learning for x in (flow, 1 / flow))
    assert right.flow_weight > 0.5
    assert wrong.flow_weight < 0.05
    assert right.near_posts == wrong.near_posts == 150


def test_it_needs_no_roads_and_no_origins_and_leaves_no_post_at_zero():
    world = World()
    del world.body["crimes"][0]["origins"]
    world.body["crimes"].append(world.body["crimes"][0] | {"id": "unseen"})
    for post in world.body["targets"]:
        del post["road_km"]
    estimate = learned(world, world.near_posts([3, 1, *[0] * 18], 2000))
    assert shares(flows_of(estimate))[:2] == pytest.approx([0.72, 0.24], abs=0.03)
    assert flows_of(estimate).sum() == pytest.approx(2000)
    assert flows_of(estimate).min() > 0.04 * 2000 / 20
    assert all(0 <= flow.low <= flow.flow <= flow.high and flow.flow > 0 for flow in estimate.flows)
    assert {(notice.code, notice.crime) for notice in estimate.warnings} == {
        ("no_incidents", "unseen"),
        ("untested", "unseen"),
    }
    assert (estimate.learning[0].flow_weight, estimate.origin_flows) == (0, ())


def test_the_legs_and_the_payoffs_carry_the_learned_flows():
    world = World()
    estimate = learned(world, world.inland(), world.near_posts(world.scattered(), 200))
    for legs in (estimate.origin_flows, estimate.destination_flows):
        through = np.bincount([int(leg.target[1:]) for leg in legs], [leg.flow for leg in legs])
        assert through == pytest.approx(flows_of(estimate))
    assert [each.attacker_uncovered for each in estimate.game.attackers[0].payoffs] == list(
        flows_of(estimate)
    )


def test_a_half_life_is_chosen_only_where_routes_change():
    world = World()
    old, new = world.scattered(), world.scattered()
    sets = world.near_posts(old, 700, (0, 700)), world.near_posts(new, 400, (700, ARREST_DAYS))
    chosen, given = learned(world, *sets), learned(world, *sets, half_life_days=1e6)
    assert chosen.learning[0].half_life_days <= 180
    assert given.learning[0].half_life_days == 1e6
    assert bits_lost(new, flows_of(chosen)) < bits_lost(new, flows_of(given)) / 2
    assert learned(world, world.near_posts(old, 1100)).learning[0].half_life_days is None

    typo = world.near_posts(old, 1, (9000, 9001))
    assert bits(new, flows_of(learned(world, *sets, typo))) > bits(new, flows_of(chosen)) - 0.02


@pytest.mark.parametrize("group", [1, 5])
def test_intervals_hold_the_truth_about_as_often_as_they_claim(group):
    held = []
    for seed in range(25):
        world = World(seed)
        del world.body["crimes"][0]["origins"]
        truth = world.scattered()
        arrests = world.near_posts(truth, 200)
        estimate = learned(world, type(arrests)(arrests.labels, arrests.records.repeat(group)), clusters=1)
        true = 200 * group * truth
        held.append((flows_of(estimate, "low") <= true) & (true <= flows_of(estimate, "high")))
    assert 0.91 < np.mean(held) < 0.98


def test_a_sensitivity_learns_each_variant_again():
    world = World(posts=4)
    world.body["crimes"][0]["capture_cost"] = 0.5
    sets = [world.inland(50), world.near_posts(world.scattered(), 6)]
    watches = world.watches(np.ones(4), 0.2, range(20))
    request = parameters(method="learned")
    model = PayoffModel(RegionSchema().load(world.body), sets, request, watches)
    grid = SensitivityParameters(rationality_factors=(1, 0), cluster_range=0)
    game = learned(world, *sets, watches=watches).game
    same, even = measure_sensitivity(
        model, request, game, grid, Watcher(), sensitivity_id="s", estimate_id="e"
    ).variants
    assert (same.distance, same.loss) == (0, pytest.approx(0, abs=1e-6))
    assert even.distance > 0.01
    assert model.game(even) == learned(world, *sets, watches=watches, rationality=0).game


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(40))
def test_any_evidence_gives_a_valid_estimate(seed):
    world = World(seed, posts=4)
    world.body["days"] = list(DAYS)

    def pick(*choices):
        return choices[world.chance.integers(len(choices))]

    for post in world.body["targets"]:
        post["road_km"] = pick(0, 0.01, 1000)
    sets = [
        world.inland(pick(1, 30), (0, 5)),
        world.near_posts(world.scattered(pick(0, 9)), pick(0, 1, 2, 80), pick(None, (3, 4), (0, 1100))),
    ]
    estimate = learned(
        world,
        *sets,
        watches=world.watches(world.scattered(3) * pick(0, 1, 1e5), pick(0, 0.05, 1), range(pick(1, 60))),
        rationality=pick(0, 50, 1e300),
        half_life_days=pick(None, 0.01, 30),
        weekday_weights=pick(False, True),
        weekday_smoothing=pick(0, 10),
    )
    assert all(
        0 <= flow.low <= flow.flow <= flow.high < math.inf and flow.flow > 0 for flow in estimate.flows
    )
    document = json.loads(encode(estimate))
    assert EstimateSchema().validate(document) == {}
    assert GameSchema().load(document["game"]) == estimate.game
    assert decode(encode(estimate), Estimate) == estimate


@pytest.mark.parametrize("days", [(0, 1000), None])
def test_files_that_overlap_give_the_estimate_of_one_that_holds_each_arrest_once(days):
    world = World()
    groups = world.near_posts(world.scattered(), 120, days).records.repeat(world.chance.integers(1, 5, 120))
    cuts = np.flatnonzero(groups[1:] != groups[:-1]) + 1
    exports = [groups[: cuts[80]], groups[cuts[40] :], groups[cuts[60] : cuts[70]]]
    once, thrice = (
        world.estimate(*(Incidents((CRIME,), each) for each in sets), method="learned")
        for sets in ([groups], exports)
    )
    assert (thrice.incidents_used, thrice.flows) == (len(groups), once.flows)


def test_undated_files_that_only_share_their_places_are_added_up():
    world = World()
    towns = world.near_posts(np.ones(20), 20, None).records
    months = [Incidents((CRIME,), towns.repeat(world.chance.integers(1, 9, 20))) for _ in range(3)]
    assert world.estimate(*months, method="learned").incidents_used == sum(
        len(each.records) for each in months
    )
