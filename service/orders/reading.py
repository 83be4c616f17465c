"""Every route that shows shifts reads them through here, so that a key's limits hold in every format."""

import datetime
import hashlib
from collections.abc import Callable, Iterable

import msgspec
from flask import Response, request

from schemas.common.problem import Fault, InputError
from schemas.sector.checks import unknown
from schemas.sector.models import Orders, OrdersQuery, Places, Sector, StoredShift, merged
from service.backend import backend, sectors
from service.http.access import actor, caller
from service.http.problems import ProblemError

DAY = datetime.timedelta(days=1)


class Sight:
    """Which of a sector's shifts the caller may know of."""

    def __init__(self, sector: Sector, now: datetime.datetime) -> None:
        self.precincts = None if caller().precincts is None else set(caller().precincts or ())
        self.last_date = None
        if caller().role != "planner" and sector.notice_days is not None:
            self.last_date = sector.date_at(now) + sector.notice_days * DAY

    def sees(self, shift: StoredShift) -> bool:
        return shift.date <= (self.last_date or shift.date) and _among(shift, self.precincts)


def visible_orders(sector_id: str, query: OrdersQuery) -> Orders:
    sector, now, latest = sectors().get(sector_id), sectors().now(), sectors().latest(sector_id)
    sight = Sight(sector, now)
    revision = latest if query.revision is None else query.revision
    if revision > latest:
        raise ProblemError(404, "not_found", f"There is no revision {revision}. The latest is {latest}.")
    precincts = _precincts(sector_id, query.precinct, sight)
    first_date = query.first_date or _night_in_progress(sector, now)
    last_date = min(filter(None, (query.last_date, sight.last_date)), default=None)

    nights = sectors().nights(sector_id, sectors().dates(sector_id, first_date, last_date)).values()
    known = [
        shift
        for night in nights
        for shift in night.shifts
        if shift.added_in <= revision and _among(shift, precincts)
    ]
    if caller().role != "planner":
        known = _without_unseen(known)
    shifts = [shift for shift in known if shift.in_force(revision)]
    standing = {shift.uid for shift in shifts}
    withdrawn = sorted((each for each in known if each.uid not in standing), key=lambda each: each.added_in)
    cancelled = list({shift.uid: shift for shift in withdrawn}.values())
    places = _places(sector_id, [*cancelled, *shifts])
    published_at = sectors().revision(sector_id, revision).published_at if revision else None
    begun = (shift.id for shift in shifts if shift.starts_at <= now)
    return Orders(
        sector=Sector(id=sector.id, name=sector.name, timezone=sector.timezone),
        revision=revision,
        published_at=published_at,
        first_date=first_date,
        last_date=last_date,
        own_precincts=precincts,
        precincts={each.id: each for each in places.precincts},
        targets={each.id: each for each in places.targets},
        crimes=() if caller().role == "reader" else places.crimes,
        shifts=sorted(shifts, key=StoredShift.order),
        cancelled=sorted(cancelled, key=StoredShift.order),
        reports=sectors().reports.latest(sector_id, begun),
    )


def conditional(
    orders: Orders, export: str | None, respond: Callable[[], Response], variant: str = ""
) -> Response:
    """304 if the caller has this already. Otherwise no shift is sent until the audit log has it.

    The ETag is a digest of what is shown, so it tells nothing more, and changes as days come into sight.
    """
    shown = [
        *(export, variant, orders.sector, orders.revision, orders.first_date, orders.last_date),
        *(orders.precincts, orders.targets, orders.crimes, sorted(orders.own_precincts or ())),
        *([shift.id for shift in orders.shifts], [shift.id for shift in orders.cancelled], orders.reports),
    ]
    tag = hashlib.sha256(msgspec.json.encode(shown)).hexdigest()[:32]
    if request.if_none_match.contains_weak(tag):
        response = Response(status=304)
    else:
        response = respond()
        record_reading(orders.sector.id, export, revision=orders.revision)
    response.set_etag(tag, weak=export is not None)  # a workbook or a PDF holds the time of its making
    return response


def record_reading(sector_id: str, export: str | None = None, **what: str | int) -> None:
    backend().audit.record_sector_reading(actor(), sector_id, export, what)


def _among(shift: StoredShift, precincts: set[str] | None) -> bool:
    return precincts is None or not precincts.isdisjoint(shift.precincts)


def _without_unseen(shifts: list[StoredShift]) -> list[StoredShift]:
    """What a shift replaces may be another pair's, or lie out of sight, and an id holds its date."""
    seen = {None, *(shift.id for shift in shifts)}
    return [
        each if each.replaces in seen else msgspec.structs.replace(each, replaces=None) for each in shifts
    ]


def _precincts(sector_id: str, asked: tuple[str, ...] | None, sight: Sight) -> set[str] | None:
    if asked is None:
        return sight.precincts
    if sight.precincts is not None:  # decided by the key alone, so as not to tell which others exist
        if not set(asked) <= sight.precincts:
            raise ProblemError(403, "forbidden", "This key can read only the shifts of its own precincts.")
        return set(asked)
    known = {each.id for each in sectors().standing(sector_id).precincts}
    hints = known if caller().role == "planner" else ()
    if known and (mistyped := sorted(set(asked) - known)):
        faults = [Fault("/precinct", unknown("precinct", each, hints)) for each in mistyped]
        raise InputError("invalid_input", "The sector's orders have no precinct with that id.", faults)
    return set(asked)


def _night_in_progress(sector: Sector, now: datetime.datetime) -> datetime.date:
    today = sector.date_at(now)
    # Two days back, since a schedule may have been drawn in another time zone.
    earlier = sectors().nights(sector.id, [today - 2 * DAY, today - DAY]).values()
    return min((night.date for night in earlier if now < night.ends_at), default=today)


def _places(sector_id: str, shifts: Iterable[StoredShift]) -> Places:
    """Those that these shifts name, as their own games had them."""
    shifts = sorted(shifts, key=lambda shift: shift.added_in)
    every = merged(*sectors().places(sector_id, (shift.game_id for shift in shifts)).values())
    return every.named_by(shifts)
