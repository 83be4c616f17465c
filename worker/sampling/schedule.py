"""Draws the periods of a schedule."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from math import ceil
from typing import Any

import numpy as np

from schemas.common.progress import Watcher
from schemas.game.models import Border
from schemas.schedule.checks import check_options
from schemas.schedule.models import Assignment, Draw, ScheduleOptions
from schemas.solution.models import PairPlans, Solution, Strategy
from worker.equilibrium.model.arrays import slots_of
from worker.equilibrium.model.numeric import Ints
from worker.equilibrium.strategy_space.rulebook import Layout
from worker.sampling import exact
from worker.sampling.accuracy import measure_accuracy
from worker.sampling.lottery import Lottery, Plan
from worker.sampling.pairs import PairLottery
from worker.sampling.plans import PlanLottery
from worker.sampling.randomness import Integers, Lotteries, Randomness
from worker.sampling.two_stage import TwoStage


def draw_schedule(
    game: Border,
    solution: Solution,
    strategy: Strategy,
    options: ScheduleOptions,
    watcher: Watcher[Any] | None = None,
) -> Draw:
    """Draw a matching for every `pairing_periods` periods, then a plan for each pair in each period.

    Raises InputError if the options do not suit the game.
    """
    check_options(game, options)
    randomness = Randomness(options.seed)
    matching_count = ceil(options.periods / options.pairing_periods)
    kept = np.arange(options.periods) // options.pairing_periods
    as_released = options.seed is not None and not (strategy.seeded_draws or options.shift_spread)
    if options.method == "two_stage":
        stages = TwoStage(game, solution)
        matchings = stages.draw_matchings(matching_count, randomness, watcher or Watcher())
        return _from_lists(solution, stages.pairings, matchings[kept], randomness)
    if not as_released:
        layout = Layout(game)
        proof = Lottery.of(layout, strategy)
        if (plans := PlanLottery(layout, proof, options.shift_spread)).fitted:
            pairs = PairLottery(layout, proof).draw(matching_count, randomness)[kept]
            return _with_greatest_entropy(game, solution, plans, pairs, randomness)
    matchings = exact.draw_matchings(strategy, matching_count, randomness)
    return _from_lists(solution, strategy.pairings, matchings[kept], randomness)


def _with_greatest_entropy(
    game: Border, solution: Solution, plans: PlanLottery, pairs: Ints, randomness: Randomness
) -> Draw:
    numbers: dict[tuple[int, Plan], int] = {}
    outings = zip(pairs.ravel().tolist(), plans.draw(pairs.ravel(), randomness), strict=True)
    drawn, slots = np.array([numbers.setdefault(each, len(numbers)) for each in outings]), slots_of(game)
    assignments = [
        Assignment(game.pairings[pairing].precincts, tuple(map(slots.__getitem__, plan)))
        for pairing, plan in numbers
    ]
    return replace(
        measured(solution, assignments, drawn.reshape(pairs.shape).tolist()), greatest_entropy=True
    )


def _from_lists(
    solution: Solution, pairings: Sequence[PairPlans], pairs: Integers, randomness: Randomness
) -> Draw:
    drawn = Lotteries([plan.probability for plan in pair.plans] for pair in pairings).draw(pairs, randomness)
    outcomes = [(pair.precincts, plan.shifts) for pair in pairings for plan in pair.plans]
    used, periods = np.unique(drawn, return_inverse=True)
    assignments = [Assignment(*outcomes[index]) for index in used.tolist()]
    return measured(solution, assignments, [row.tolist() for row in periods.reshape(drawn.shape)])


def measured(solution: Solution, assignments: Sequence[Assignment], periods: list[list[int]]) -> Draw:
    frequencies = (np.bincount(np.fromiter(chain.from_iterable(periods), np.intp)) / len(periods)).tolist()
    return Draw(tuple(assignments), periods, measure_accuracy(solution, assignments, frequencies))
