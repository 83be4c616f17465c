"""Draws the coming weeks, each from the game as its closures leave it."""

import datetime
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from math import ceil
from statistics import fmean
from typing import Any

from schemas.common import limits
from schemas.common.dates import days_after
from schemas.common.problem import Fault, InputError
from schemas.common.progress import Progress, Watcher
from schemas.game.models import Game
from schemas.schedule.dates import shift_times
from schemas.schedule.models import Assignment, Draw, ScheduleOptions
from schemas.sector.models import Closure, Cost, PlanRequest, Sector
from schemas.setup.models import Drawing, month_periods
from schemas.solution.models import SolvedGame
from worker.equilibrium.model.responses import value_of
from worker.orders.closed_game import Optimum, solve_closed
from worker.orders.closed_places import ClosedPlaces
from worker.orders.ground import Closed, Ground
from worker.orders.laying import Chances
from worker.sampling.lottery import Lottery
from worker.sampling.schedule import draw_schedule, measured
from worker.solving import checked_answer


@dataclass(frozen=True, kw_only=True)
class UnderClosures:
    """The periods of a schedule that were solved under their closures."""

    chances: Mapping[int, Chances]  # by number
    optima: Sequence[Optimum]
    cost: Cost | None


def plan_options(
    request: PlanRequest,
    drawing: Drawing,
    game: Game,
    sector: Sector,
    orders_end: datetime.date | None,
    now: datetime.datetime,
) -> ScheduleOptions:
    options = ScheduleOptions(**vars(replace(drawing, timezone=drawing.timezone or sector.timezone)))
    first, length = request.first_date, 7 if game.days else 1
    if first is None:
        first = days_after(sector.date_at(now), -1)
        while shift_times(options, first)[0] <= now:
            first = days_after(first, 1)
        first = max(first, days_after(orders_end, 1)) if orders_end else first
    periods = drawing.periods or month_periods(game)
    if request.last_date:
        periods = ceil(((request.last_date - first).days + 1) / length)
        if not 0 < periods <= limits.PLAN_PERIODS:
            detail = f"The plan starts on {first}, and may have from 1 to {limits.PLAN_PERIODS} periods."
            raise InputError("invalid_input", detail, [Fault("/last_date", detail)])
    return replace(options, start_date=first, periods=periods)


def draw_under_closures(
    game: Game,
    solved: SolvedGame,
    options: ScheduleOptions,
    sector: Sector,
    closures: Sequence[Closure],
    watcher: Watcher[Any],
) -> tuple[Draw, UnderClosures]:
    """Pairs are drawn anew wherever the closures change. All these solves share one time limit."""
    ground = Ground(game)
    by_period = _closed_periods(ground, options, sector, closures)
    distinct = [closed for closed in dict.fromkeys(by_period) if closed]
    deadline, optima = time.monotonic() + game.solver.time_limit_seconds, dict[Closed, Optimum | None]()
    for done, closed in enumerate(distinct):
        watcher.report(Progress(phase="solving", done=done, total=len(distinct)))
        optima[closed] = solve_closed(ground, closed, (deadline - time.monotonic()) / (len(distinct) - done))

    draws, chances = list[Draw](), dict[int, Chances]()
    for closed, run in groupby(enumerate(by_period, 1), lambda entry: entry[1]):
        numbers = [number for number, _ in run]
        part = replace(options, periods=len(numbers))
        if optimum := optima.get(closed):
            draw, own = _drawn(optimum, part, ground, solved)
            chances |= dict.fromkeys(numbers, own)
        else:  # nothing is closed; or the solver failed, and the draft will amend these
            draw = draw_schedule(game, solved.solution, solved.strategy, part)
        draws.append(draw)
    values = [value_of(ground.arrays, each.coverage) for each in chances.values()]
    before, after = solved.solution.defender_value, fmean(values or [0])
    cost = Cost(periods=len(values), before=before, after=after, best=after)
    return _joined(draws, solved, bool(chances)), UnderClosures(
        chances=chances,
        optima=list(filter(None, optima.values())),
        cost=cost.over_a_month(month_periods(game)) if values else None,
    )


def _closed_periods(
    ground: Ground, options: ScheduleOptions, sector: Sector, closures: Sequence[Closure]
) -> list[Closed]:
    assert options.start_date
    places, length = ClosedPlaces(closures), 7 if ground.game.days else 1
    dates = [days_after(options.start_date, offset) for offset in range(options.periods * length)]
    starts = [(date, sector.date_at(shift_times(options, date)[0])) for date in dates]
    return [places.in_period(ground, dict(starts[at : at + length])) for at in range(0, len(dates), length)]


def _drawn(
    optimum: Optimum, options: ScheduleOptions, ground: Ground, whole: SolvedGame
) -> tuple[Draw, Chances]:
    """The chances are in the terms of the whole game, which later amendments go by."""
    if optimum.found is None:
        nobody = replace(measured(whole.solution, [], [[]] * options.periods), greatest_entropy=True)
        return nobody, Chances(Lottery(outings={}, matchings={(): 1.0}, plans={}), optimum.coverage)
    game, equilibrium = optimum.found
    solved = checked_answer(game, "", equilibrium)
    draw = draw_schedule(game, solved.solution, solved.strategy, options)
    own = Chances.of(Ground(game), solved.strategy, draw, options.shift_spread)
    places = [ground.layout.pairing_index(each.precincts) for each in game.pairings]
    return draw, replace(own, lottery=own.lottery.renumbered(places))


def _joined(draws: Sequence[Draw], solved: SolvedGame, under_closures: bool) -> Draw:
    numbers: dict[Assignment, int] = {}
    periods = [
        [numbers.setdefault(draw.assignments[index], len(numbers)) for index in period]
        for draw in draws
        for period in draw.periods
    ]
    return replace(
        measured(solved.solution, list(numbers), periods),
        greatest_entropy=all(draw.greatest_entropy for draw in draws),
        under_closures=under_closures or None,
    )
