"""From a request to the changes that publishing it would make."""

import datetime
import random
import secrets
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from schemas.common import limits
from schemas.common.progress import Progress, Watcher
from schemas.schedule.dates import period_dates
from schemas.schedule.models import Schedule, summarize
from schemas.sector.checks import named_dates
from schemas.sector.models import (
    Closure,
    Cost,
    DraftNotice,
    DraftRequest,
    Places,
    PlanRequest,
    Sector,
    Standing,
    StoredNight,
    StoredShift,
)
from schemas.solution.models import Strategy
from worker.orders.by_hand import change_by_hand, notice_of
from worker.orders.clashes import Neighbour, bookings_elsewhere, overlaps, short_notices
from worker.orders.closed_game import Optimum
from worker.orders.closing import Closing
from worker.orders.coming_weeks import UnderClosures
from worker.orders.laying import lay_schedule, schedule_notices, two_stage_strategy
from worker.orders.ledger import Archive, Difference, Ledger
from worker.orders.losses import Amended, cost_of, lost_rules, unmet_rules
from worker.orders.redrawing import nights_patched, nights_reopened, worth_redrawing


@dataclass(frozen=True, kw_only=True)
class Drafted:
    difference: Difference
    kept: int
    closures: tuple[Closure, ...]  # all that will stand
    closed: tuple[Closure, ...]
    lifted: tuple[Closure, ...]
    cost: Cost | None
    redraw: PlanRequest | None
    warnings: tuple[DraftNotice, ...]


def draft_orders(
    archive: Archive,
    sector: Sector,
    standing: Standing,
    request: DraftRequest,
    now: datetime.datetime,
    *,
    revision: int | None = None,
    places: Places | None = None,
    neighbours: Iterable[Neighbour] = (),
    drawn: tuple[Schedule, Strategy] | None = None,
    under_closures: UnderClosures | None = None,
    watcher: Watcher[Any] | None = None,
    chance: random.Random | None = None,
) -> Drafted:
    """The request must have passed its `DraftCheck`. `drawn` is its schedule, with that game's strategy.

    By default the draft is for the next `revision`, and names no other `places` than those that stand.
    """
    ledger, notices = Ledger(archive, revision or standing.revision + 1, now), list[DraftNotice]()
    # The past is fetched only where the request names it, so a draft takes no longer as a history grows.
    ledger.open(
        [
            *archive.dates(sector.date_at(now) - datetime.timedelta(2), datetime.date.max),
            *named_dates(request),
        ]
    )
    solved, solved_dates = under_closures.chances if under_closures else {}, set[datetime.date | None]()
    if drawn:
        schedule, strategy = drawn
        solved_dates.update(
            date for each in solved for date in period_dates(summarize(schedule), each).values()
        )
        if schedule.options.method == "two_stage":
            strategy = two_stage_strategy(
                ledger.ground(schedule.game_id), archive.solution(schedule.game_id), schedule
            )
        notices += [
            *schedule_notices(schedule, sector),
            *lay_schedule(ledger, sector, schedule, strategy, solved),
        ]

    lifted = tuple(closure for closure in standing.closures if closure.id in request.lift)
    staying = tuple(closure for closure in standing.closures if closure not in lifted)
    closed = _new_closures(request.closures, staying)
    closing = Closing(ledger, (*staying, *closed), chance or random.SystemRandom())
    to_close = _periods(
        ledger,
        (
            date
            for date, night in list(ledger.nights.items())
            if ledger.is_open(date)
            and date not in solved_dates
            and any(
                each.covers(night.starts_on)
                for each in (closed if night.drawn_in < ledger.revision else staying + closed)
            )
        ),
    )
    before = to_close | _periods(ledger, named_dates(request))
    notices += change_by_hand(ledger, request)
    for done, date in enumerate(to_close):
        (watcher or Watcher()).report(Progress(phase="amending", done=done, total=len(to_close)))
        closing.apply(ledger.period(date))
    amended = [
        Amended(nights, after)
        for date, nights in sorted(before.items())
        if (after := ledger.period(date)) != nights
    ]
    notices += [*closing.notices, *(notice for period in amended for notice in lost_rules(ledger, period))]

    laid = (
        date
        for date in ledger.nights
        if date in solved_dates and ledger.nights[date].drawn_in == ledger.revision
    )
    notices += (
        notice for nights in _periods(ledger, list(laid)).values() for notice in unmet_rules(ledger, nights)
    )

    difference, reopened = ledger.difference(), nights_reopened(ledger, lifted)
    optima = [*closing.optima.values(), *(under_closures.optima if under_closures else ())]
    cost = under_closures.cost if under_closures else None
    cost = cost_of(ledger, closing, amended) if amended else cost
    notices += _hand_work_lost(ledger, difference.removed)
    notices += [*_solving_notices(optima), *_lifting_notices(reopened), *_under_way(ledger, closed)]
    notices += [*overlaps(ledger, difference.added), *short_notices(ledger, difference.added)]
    notices += bookings_elsewhere(ledger, difference.added, places or standing, neighbours)
    if not (difference.added or difference.removed or closed or lifted):
        notices.append(DraftNotice(code="no_change", detail="This draft changes no shift and no closure."))
    changed = {night.date for night in difference.nights}
    counted = (night for date, night in ledger.nights.items() if date in changed or now < night.ends_at)
    return Drafted(
        difference=difference,
        kept=sum(len(night.shifts) for night in counted) - len(difference.added),
        closures=staying + closed,
        closed=closed,
        lifted=lifted,
        cost=cost,
        redraw=worth_redrawing(ledger, [*reopened, *nights_patched(closing, amended, cost)]),
        warnings=_cut_short(notices),
    )


def _new_closures(asked: Iterable[Closure], standing: Iterable[Closure]) -> tuple[Closure, ...]:
    """One that stands already is not added again, or lifting it would leave its twin in force."""
    known = {replace(closure, id=None) for closure in standing}
    tidy = (
        replace(
            each,
            targets=_distinct(each.targets),
            precincts=_distinct(each.precincts),
            whole_sector=each.whole_sector or None,
        )
        for each in asked
    )
    return tuple(
        replace(each, id=f"c{secrets.token_hex(6)}") for each in dict.fromkeys(tidy) if each not in known
    )


def _distinct(ids: tuple[str, ...] | None) -> tuple[str, ...] | None:
    return tuple(dict.fromkeys(ids)) if ids else None


def _periods(ledger: Ledger, dates: Iterable[datetime.date]) -> dict[datetime.date, list[StoredNight]]:
    """Those that hold these dates, as they now stand, by their first nights."""
    return {nights[0].date: nights for nights in map(ledger.period, sorted(dates))}


def _solving_notices(optima: Sequence[Optimum | None]) -> Iterator[DraftNotice]:
    if any(each and each.bounds_eased for each in optima):
        detail = (
            "The closures make a floor or a duty impossible. Replacements come as near to it as they can."
        )
        yield DraftNotice(code="bounds_dropped", detail=detail)
    if not all(each and each.proven for each in optima):
        detail = "The game was not solved to the end under the closures. Replacements are legal and random."
        yield DraftNotice(code="not_solved_again", detail=detail)


def _hand_work_lost(ledger: Ledger, removed: Iterable[StoredShift]) -> Iterator[DraftNotice]:
    for shift in removed:
        if shift.by_hand and ledger.nights[shift.date].drawn_in == ledger.revision:
            detail = (
                f"The shift at {shift.target!r} on {shift.starts_on} was placed by hand, and is withdrawn."
            )
            yield notice_of(shift, "hand_shift_withdrawn", detail, shift.id)


def _lifting_notices(reopened: Sequence[StoredNight]) -> Iterator[DraftNotice]:
    if reopened:
        detail = "No shift moves back. What was closed stays unused until a new schedule is published."
        yield DraftNotice(code="lifted_not_redrawn", detail=detail)


def _under_way(ledger: Ledger, closures: Sequence[Closure]) -> Iterator[DraftNotice]:
    begun = (night for date, night in ledger.nights.items() if not ledger.is_open(date))
    for shift in (shift for night in begun if ledger.now < night.ends_at for shift in night.shifts):
        if any(closure.bars(shift.precincts, shift.target, shift.starts_on) for closure in closures):
            detail = f"The shift at {shift.target!r} has begun, so it stays in the orders. Call its patrol."
            yield notice_of(shift, "shift_under_way", detail, shift.id)


def _cut_short(notices: list[DraftNotice]) -> tuple[DraftNotice, ...]:
    """The last that is listed of a kind has the count of itself and the rest."""
    totals, seen, listed = Counter(each.code for each in notices), Counter[str](), []
    for notice in notices:
        seen[notice.code] += 1
        if seen[notice.code] < limits.DRAFT_WARNINGS:
            listed.append(notice)
        elif seen[notice.code] == limits.DRAFT_WARNINGS:
            listed.append(replace(notice, count=totals[notice.code] - limits.DRAFT_WARNINGS + 1))
    return tuple(listed)
