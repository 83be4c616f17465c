"""The lottery that schedules are drawn from, against the one found by listing every pure strategy."""

from collections import Counter, defaultdict
from dataclasses import replace
from itertools import combinations, product
from math import prod, sqrt

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.special import logsumexp, softmax

from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.schedule.models import ScheduleOptions, draw_warnings
from tests.support import enumeration, small_games
from tests.support.games import random_game
from tests.support.lookout import nights_of
from tests.support.sectors import weekly_game
from tests.support.small_games import as_game, build, zero_sum
from worker.equilibrium.strategy_space.rulebook import Layout
from worker.library import draw
from worker.sampling import entropy, pairs
from worker.sampling.lottery import Lottery
from worker.sampling.pairs import PairLottery
from worker.sampling.plans import PlanLottery
from worker.sampling.randomness import Randomness
from worker.sampling.schedule import draw_schedule
from worker.solving import solve_game
from worker.verification import Referee

FAMILIES = ["pairing_game", "weekly_game", "crossing_rules_game", "averages_game"]


def solve(game):
    return solve_game(as_game(game), "game", Watcher())


def drawn(game, answer, **options):
    return draw_schedule(as_game(game), answer.solution, answer.strategy, ScheduleOptions(**options))


def by_enumeration(game, solution, spread):
    """Each pure strategy's probability. Slots, pairs and each pair's mean number of shifts are as solved."""
    plans = [
        [
            plan
            for shifts in range(max(0, each.get("shifts", 1) - spread), each.get("shifts", 1) + spread + 1)
            for plan in enumeration.legal_plans(game, each | {"shifts": shifts})
        ]
        for each in game["pairings"]
    ]
    outings, slots = [each.probability for each in solution.pairings], enumeration.slots(game)
    strategies = [
        frozenset(zip(chosen, picked, strict=True))
        for chosen in combinations(np.flatnonzero(outings).tolist(), game["patrols"])
        if len({end for index in chosen for end in game["pairings"][index]["precincts"]}) == 2 * len(chosen)
        for picked in product(*(plans[index] for index in chosen))
    ]
    counts = np.zeros((len(strategies), len(slots) + 2 * len(plans)))
    for row, strategy in zip(counts, strategies, strict=True):
        for index, plan in strategy:
            row[[*map(slots.index, plan), len(slots) + index]] = 1
            row[len(slots) + len(plans) + index] = len(plan)
    shifts = [each.get("shifts", 1) for each in game["pairings"]]
    wanted = np.array(
        [*(each.probability for each in solution.coverage), *outings, *np.multiply(outings, shifts)]
    )
    apart = counts - wanted

    def curvature(logs):
        odds = softmax(apart @ logs)
        return (
            apart.T @ (odds[:, None] * apart)
            - np.outer(odds @ apart, odds @ apart)
            + 1e-10 * np.eye(len(logs))
        )

    found = minimize(
        lambda logs: (logsumexp(apart @ logs), softmax(apart @ logs) @ apart),
        np.zeros(len(wanted)),
        jac=True,
        hess=curvature,
        method="trust-exact",
        options={"gtol": 1e-6},
    )
    assert np.abs(found.jac).max() < 1e-5
    return dict(zip(strategies, softmax(apart @ found.x).tolist(), strict=True))


def ours(game, strategy, spread):
    layout, slots = Layout(as_game(game)), enumeration.slots(game)
    proof = Lottery.of(layout, strategy)
    matchings, sampled = PairLottery(layout, proof).listed(Randomness(0))
    patterns, sampled_plans = PlanLottery(layout, proof, spread).listed(Randomness(0))
    assert (sampled, sampled_plans) == (False, set())
    plans = {
        index: [
            ((index, frozenset(slots[slot] for slot, _ in picked)), share * prod(odds for _, odds in picked))
            for pattern, share in own.items()
            for picked in product(*(bundle.items() for bundle in pattern))
        ]
        for index, own in patterns.items()
    }
    odds = defaultdict(float)
    for matching, share in matchings.items():
        for picked in product(*map(plans.get, matching)):
            odds[frozenset(outing for outing, _ in picked)] += share * prod(each for _, each in picked)
    return odds


@pytest.mark.parametrize("family", FAMILIES)
def test_it_is_the_lottery_of_greatest_entropy_and_is_drawn_as_listed(family):
    compared = 0
    for seed in range(20):
        game = getattr(small_games, family)(seed)
        try:
            answer = solve(game)
        except InputError:
            continue
        spread = seed % 2 if "days" in game else 0
        best, odds = by_enumeration(game, answer.solution, spread), ours(game, answer.strategy, spread)
        assert odds.keys() <= best.keys(), seed
        assert sum(abs(share - odds[each]) for each, share in best.items()) < 1e-3, seed
        for slot in answer.solution.coverage:
            guarded = (
                share for each, share in odds.items() if any((slot.target, slot.day) in p for _, p in each)
            )
            assert sum(guarded) == pytest.approx(slot.probability, abs=1e-6)

        schedule = drawn(game, answer, periods=3000, seed=seed, shift_spread=spread)
        index = {tuple(each["precincts"]): index for index, each in enumerate(game["pairings"])}
        outings = [
            (index[each.precincts], frozenset((slot.target, slot.day) for slot in each.slots))
            for each in schedule.assignments
        ]
        seen = Counter(frozenset(outings[each] for each in period) for period in schedule.periods)
        assert seen.keys() <= best.keys(), seed
        assert all(abs(seen[each] - 3000 * p) < 5 * sqrt(3000 * p) + 3 for each, p in best.items()), seed
        compared += sum(share > 0.001 for share in best.values()) > len(answer.strategy.matchings)
    assert compared >= 8


def test_two_shifts_fall_on_any_two_nights_alike():
    game = weekly_game()
    nights = nights_of(game, drawn(game, solve(game), periods=4200, seed=1))[:, :4].any(axis=1)
    seen = Counter(map(tuple, nights.tolist()))
    assert len(seen) == 21
    assert all(abs(times - 200) < 60 for times in seen.values())


@pytest.fixture(scope="module")
def long_border():
    game = random_game("page", 60, 18, 2, 0)
    return game, solve(game)


@pytest.mark.parametrize("most_work", [pairs.MOST_WORK, 0], ids=["swept", "swapped"])
def test_pairs_keep_their_odds_and_say_nothing_of_distant_ones(monkeypatch, long_border, most_work):
    monkeypatch.setattr(pairs, "MOST_WORK", most_work)
    game, answer = long_border
    schedule, referee = drawn(game, answer, periods=3000, seed=1), Referee(as_game(game))
    weeks = [{schedule.assignments[index].precincts for index in period} for period in schedule.periods]
    assert not any(any(referee.matching_faults(list(week))) for week in weeks)
    assert not any(any(referee.plan_faults(each.precincts, each.slots)) for each in schedule.assignments)
    out = np.array([[each.precincts in week for week in weeks] for each in answer.solution.pairings])
    odds = np.array([each.probability for each in answer.solution.pairings])
    assert (np.abs(out.mean(axis=1) - odds) <= 4.5 * np.sqrt(odds * (1 - odds) / 3000) + 1e-3).all()
    assert schedule.accuracy.slots.largest_error < 0.04

    unsure = (odds > 0.1) & (odds < 0.9)
    place = np.array([int(each.precincts[0][1:]) for each in answer.solution.pairings])[unsure]
    assert np.abs(np.corrcoef(out[unsure]))[np.abs(place - place[:, None]) > 10].mean() < 0.05


def test_a_pair_with_hundreds_of_posts_and_no_days_keeps_each_posts_odds():
    posts = entropy.MOST_COLUMNS + 20
    stakes = {f"T{j}": zero_sum(10 + j / 500 + 1000 * (j == 0)) for j in range(posts)}
    game = build(dict.fromkeys(stakes, "A"), ["AB"], 1, stakes, min_coverage=0.002)
    game["pairings"][0]["shifts"] = 12
    answer = solve(game)
    schedule = drawn(game, answer, periods=3000, seed=1)
    assert schedule.greatest_entropy
    assert {len(set(each.slots)) for each in schedule.assignments} == {12}
    odds = np.array([slot.probability for slot in answer.solution.coverage])
    seen = nights_of(game, schedule).mean(axis=0).ravel()
    assert (np.abs(seen - odds) <= 5 * np.sqrt(odds * (1 - odds) / 3000) + 1e-3).all()


def test_only_a_seed_on_an_earlier_releases_solution_draws_the_old_way_and_warns():
    game = weekly_game()
    answer = solve(game)
    earlier = replace(answer, strategy=replace(answer.strategy, seeded_draws=None))
    for stored, options in ((answer, {"seed": 1}), (earlier, {}), (earlier, {"seed": 1, "shift_spread": 1})):
        assert draw_warnings(ScheduleOptions(**options), drawn(game, stored, **options)) == ()
    with pytest.warns(UserWarning, match="pattern that a lookout can learn"):
        roster = draw(game, earlier, periods=50, seed=1)
    listed = {plan.shifts for pair in answer.strategy.pairings for plan in pair.plans}
    assert {patrol.shifts for period in roster.periods for patrol in period.patrols} <= listed


def test_a_fit_that_fails_leaves_legal_periods_and_a_warning(monkeypatch, long_border):
    monkeypatch.setattr(entropy, "MOST_STEPS", 1)
    schedule = drawn(*long_border, periods=2000, seed=1)
    assert [notice.code for notice in draw_warnings(ScheduleOptions(), schedule)] == ["patterned_draw"]
    assert schedule.accuracy.slots.largest_error < 0.05
