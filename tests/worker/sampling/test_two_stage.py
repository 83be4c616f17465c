import random
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import combinations, pairwise
from math import sqrt

import pytest

from schemas.game.models import DAYS
from schemas.schedule.models import ScheduleOptions
from tests.support.schedules import solved
from worker.sampling.schedule import draw_schedule


def draw(game, solution, strategy, periods):
    drawn = draw_schedule(
        game, solution, strategy, ScheduleOptions(method="two_stage", periods=periods, seed=5)
    )
    return [[drawn.assignments[index] for index in period] for period in drawn.periods]


def first_stage_by_enumeration(z, size):
    """The chance of each matching when edges are added one at a time, as the paper has it."""
    chances = defaultdict(float)

    def settle(sampled, chance):
        matchings = [each for each in combinations(sampled, size) if len(set("".join(each))) == 2 * size]
        if matchings:
            chances[frozenset(max(matchings, key=lambda each: sum(z[edge] for edge in each)))] += chance
            return
        left = z.keys() - sampled
        for edge in left:
            settle(sampled | {edge}, chance * z[edge] / sum(z[other] for other in left))

    ends = [sum(list(z.values())[: index + 1]) for index in range(len(z))]
    for low, high in pairwise(sorted({0, 1, *(end % 1 for end in ends)})):
        if high - low > 1e-9:
            points = [(low + high) / 2 + step for step in range(size)]
            settle(
                {next(e for e, end in zip(z, ends, strict=True) if point < end) for point in points},
                high - low,
            )
    return chances


def test_matchings_are_as_frequent_as_the_papers_steps_make_them():
    matchings = {"AB CD EF": 0.41, "BC DE AF": 0.23, "AC BE DG": 0.19, "AD BG CF": 0.17}
    pairs = sorted(" ".join(matchings).split())
    game, solution, strategy = solved(matchings, {pair: {f"{pair[0]}1": 1} for pair in pairs})
    z = {
        "".join(each.precincts): each.probability * (1 + 1e-6 * 2**index / 4096)
        for index, each in enumerate(solution.pairings)
    }
    expected = first_stage_by_enumeration({edge: share * 3 / sum(z.values()) for edge, share in z.items()}, 3)
    tie_free = tuple(replace(each, probability=z["".join(each.precincts)]) for each in solution.pairings)

    periods = draw(game, replace(solution, pairings=tie_free), strategy, 3000)

    seen = Counter(frozenset("".join(each.precincts) for each in period) for period in periods)
    assert seen.keys() <= expected.keys()
    assert len(expected) > len(matchings)
    for matching, share in expected.items():
        assert abs(seen[matching] - 3000 * share) < 4 * sqrt(3000 * share) + 2


def test_a_post_is_drawn_by_its_share_of_the_coverage_of_both_precincts():
    # A and B pick A1 with 0.5 / (0.5 + 0.5), though only B's other pair was meant to guard B1.
    periods = draw(*solved({"AB": 0.5, "BC": 0.5}, {"AB": {"A1": 1}, "BC": {"B1": 1}}), 4000)
    assert sum(period[0].slots[0].target == "A1" for period in periods) / 4000 == pytest.approx(
        0.25, abs=0.025
    )


def test_a_pair_without_coverage_guards_any_of_its_slots():
    game, solution, strategy = solved({"AB CD": 1}, {"AB": {"A1": 1}, "CD": {"C1": 1}}, idle=["B1"])
    coverage = tuple(replace(slot, probability=float(slot.target == "C1")) for slot in solution.coverage)
    periods = draw(game, replace(solution, coverage=coverage), strategy, 40)
    assert {period[0].slots[0].target for period in periods} == {"A1", "B1"}


@pytest.mark.parametrize("seed", range(20))
def test_every_period_is_legal(seed):
    rng = random.Random(seed)
    fixed, free = ["YZ", "WX"][: rng.randint(0, 2)], rng.randint(seed > 0, 5)
    matchings = {}
    for _ in range(rng.randint(1, 6)):
        order = rng.sample("ABCDEFGHIJ", 2 * free)
        pairs = ["".join(sorted(order[index : index + 2])) for index in range(0, 2 * free, 2)]
        matchings[" ".join(pairs + fixed)] = rng.choice([1, rng.random(), 1e-15])
    matchings = {pairs: weight / sum(matchings.values()) for pairs, weight in matchings.items()}
    plans = {pair: {f"{rng.choice(pair)}1:{rng.choice(DAYS)}": 1} for pair in " ".join(matchings).split()}
    game, solution, strategy = solved(matchings, plans, days=DAYS, fixed=fixed)

    for period in draw(game, solution, strategy, 30):
        pairs = ["".join(each.precincts) for each in period]
        assert len(set("".join(pairs))) == 2 * len(pairs) == 2 * game.patrols
        assert set(fixed) <= set(pairs) <= plans.keys()
        for each in period:
            (slot,) = each.slots
            assert slot.target[0] in each.precincts
            assert slot.day in DAYS
