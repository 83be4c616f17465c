"""Every route that shows shifts reads them through here, so that a key's limits hold in every format."""

import datetime
import hashlib
import threading
from collections.abc import Callable, Iterable, Set
from dataclasses import dataclass, replace

import msgspec
from cachetools import LRUCache, cached
from flask import Response, request

from schemas.common.dates import days_after
from schemas.common.problem import Fault, InputError
from schemas.game.models import Target
from schemas.sector.checks import unknown
from schemas.sector.models import Orders, OrdersQuery, Places, Revision, Sector, StoredShift, merged
from service.backend import backend, sectors, setups
from service.http.access import actor, caller
from service.http.problems import ProblemError

DAY = datetime.timedelta(days=1)
CACHED_SHIFTS = 100_000  # in each API process


class Sight:
    """Which of a sector's shifts the caller may know of."""

    def __init__(self, sector: Sector, now: datetime.datetime) -> None:
        self.precincts = None if caller().precincts is None else set(caller().precincts or ())
        self.last_date = None
        if not caller().oversees and sector.notice_days is not None:
            self.last_date = sector.date_at(now) + sector.notice_days * DAY

    def sees(self, shift: StoredShift) -> bool:
        return shift.starts_on <= (self.last_date or shift.starts_on) and _among(shift, self.precincts)


def visible_orders(sector_id: str, query: OrdersQuery) -> Orders:
    sector, now, numbering = sectors().get(sector_id), sectors().now(), sectors().numbering(sector_id)
    sight, latest = Sight(sector, now), numbering.latest
    revision = latest if query.revision is None else query.revision
    if revision > latest:
        raise ProblemError(404, "not_found", f"There is no revision {revision}. The latest is {latest}.")
    precincts = _precincts(sector_id, query.precinct, sight)
    first_date = query.first_date or _night_in_progress(sector, now)
    last_date = min(filter(None, (query.last_date, sight.last_date)), default=None)

    record = sectors().revision(sector_id, revision) if revision else None
    own = None if precincts is None else frozenset(precincts)
    window = _Window(first_date, last_date, own, caller().oversees)
    shifts, cancelled, places = _shifts_of(sector_id, record, numbering.last_skipped, window)
    begun = (shift.id for shift in shifts if shift.starts_at <= now)
    return Orders(
        sector=Sector(id=sector.id, name=sector.name, timezone=sector.timezone),
        revision=revision,
        published_at=record.published_at if record else None,
        first_date=first_date,
        last_date=last_date,
        own_precincts=precincts,
        precincts={each.id: each for each in places.precincts},
        targets={each.id: each for each in with_directions(sector_id, places.targets)},
        crimes=() if caller().role == "reader" else places.crimes,
        shifts=shifts,
        cancelled=cancelled,
        last_skipped=numbering.last_skipped,
        reports=sectors().reports.latest(sector_id, begun),
    )


def with_directions(sector_id: str, posts: Iterable[Target]) -> list[Target]:
    """As the setup now has them."""
    changed = setups().directions(sector_id)
    return [
        replace(each, directions=changed[each.id] or None) if each.id in changed else each for each in posts
    ]


@dataclass(frozen=True)
class _Window:
    first_date: datetime.date
    last_date: datetime.date | None
    precincts: frozenset[str] | None
    oversees: bool

    def holds(self, shift: StoredShift) -> bool:
        date = shift.starts_on
        return _among(shift, self.precincts) and self.first_date <= date <= (self.last_date or date)


# A revision never changes, and each phone asks for the same part of it every few seconds.
@cached(LRUCache(CACHED_SHIFTS, lambda found: 10 + len(found[0]) + len(found[1])), lock=threading.Lock())
def _shifts_of(
    sector_id: str, record: Revision | None, last_skipped: int, window: _Window
) -> tuple[list[StoredShift], list[StoredShift], Places]:
    """Those in force, those that are cancelled, and the places that they name."""
    revision, last = record.revision if record else 0, window.last_date
    # A night that was drawn in another time zone may start a day before or after its date.
    dates = sectors().dates(sector_id, days_after(window.first_date, -1), last and days_after(last, 1))
    stored = [shift for night in sectors().nights(sector_id, dates).values() for shift in night.shifts]
    stored += sectors().undone(sector_id) if last_skipped else ()
    known = [shift for shift in stored if shift.added_in <= revision and window.holds(shift)]
    known = sorted(known if window.oversees else _without_unseen(known), key=StoredShift.order)
    shifts = [shift for shift in known if shift.in_force(revision)]
    accounted_for = {name for shift in shifts for name in (shift.id, shift.replaces)}
    cancelled = [shift for shift in known if shift.id not in accounted_for]
    return shifts, cancelled, _places(sector_id, [*cancelled, *shifts])


def conditional(
    orders: Orders, export: str | None, respond: Callable[[], Response], variant: str = ""
) -> Response:
    """304 if the caller has this already. Otherwise no shift is sent until the audit log has it.

    The ETag is a digest of what is shown, so it tells nothing more, and changes as days come into sight.
    """
    shift_ids = [[shift.id for shift in listed] for listed in (orders.shifts, orders.cancelled)]
    shown = [
        *(export, variant, orders.sector, orders.revision, orders.published_at, orders.last_skipped),
        *(orders.first_date, orders.last_date, orders.precincts, orders.targets, orders.crimes),
        *(sorted(orders.own_precincts or ()), shift_ids, orders.reports),
    ]
    tag = hashlib.sha256(msgspec.json.encode(shown)).hexdigest()[:32]
    if request.if_none_match.contains_weak(tag):
        response = Response(status=304)
    else:
        response = respond()
        record_reading(orders.sector.id, export, shift_ids, revision=orders.revision)
    response.set_etag(tag, weak=export is not None)  # a workbook or a PDF holds the time of its making
    return response


def record_reading(
    sector_id: str, export: str | None = None, shown: object = None, **what: str | int
) -> None:
    backend().audit.record_sector_reading(actor(), sector_id, export, what, shown)


def _among(shift: StoredShift, precincts: Set[str] | None) -> bool:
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
    hints = known if caller().oversees else ()
    if known and (mistyped := sorted(set(asked) - known)):
        faults = [Fault("/precinct", unknown("precinct", each, hints)) for each in mistyped]
        raise InputError("invalid_input", "The sector's orders have no precinct with that id.", faults)
    return set(asked)


def _night_in_progress(sector: Sector, now: datetime.datetime) -> datetime.date:
    today = sector.date_at(now)
    nights = sectors().nights(sector.id, [today - 2 * DAY, today - DAY, today]).values()
    return min([today, *(night.starts_on for night in nights if now < night.ends_at)])


def _places(sector_id: str, shifts: Iterable[StoredShift]) -> Places:
    """Those that these shifts name, as their own games had them."""
    shifts = sorted(shifts, key=lambda shift: shift.added_in)
    every = merged(*sectors().places(sector_id, (shift.game_id for shift in shifts)).values())
    return every.named_by(shifts)
