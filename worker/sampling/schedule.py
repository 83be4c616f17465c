"""Draws the periods of a schedule."""

from math import ceil
from typing import Any

import numpy as np

from schemas.common.progress import Watcher
from schemas.game.models import Border
from schemas.schedule.checks import check_options
from schemas.schedule.models import Assignment, Draw, ScheduleOptions
from schemas.solution.models import Solution, Strategy
from worker.sampling import exact
from worker.sampling.accuracy import measure_accuracy
from worker.sampling.randomness import Lotteries, Randomness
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
    if options.method == "exact":
        pairings = strategy.pairings
        matchings = exact.draw_matchings(strategy, matching_count, randomness)
    else:
        stages = TwoStage(game, solution)
        pairings = stages.pairings
        matchings = stages.draw_matchings(matching_count, randomness, watcher or Watcher())

    pairs_by_period = matchings[np.arange(options.periods) // options.pairing_periods]
    lotteries = Lotteries([plan.probability for plan in pair.plans] for pair in pairings)
    drawn = lotteries.draw(pairs_by_period, randomness)

    outcomes = [(pair.precincts, plan.shifts) for pair in pairings for plan in pair.plans]
    used, periods, counts = np.unique(drawn, return_inverse=True, return_counts=True)
    assignments = tuple(Assignment(*outcomes[index]) for index in used.tolist())
    accuracy = measure_accuracy(solution, assignments, (counts / options.periods).tolist())
    return Draw(assignments, [row.tolist() for row in periods.reshape(drawn.shape)], accuracy)
