"""New shifts that a precinct may be unable to do: it is elsewhere then, or is told too late."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import cos, hypot, radians

from schemas.cells.labels import label_key
from schemas.game.models import Precinct
from schemas.sector.models import DraftNotice, Places, Sector, StoredShift
from worker.orders.by_hand import notice_of
from worker.orders.ledger import SHORT_NOTICE, Ledger

SAME_PLACE_DEGREES = 0.02  # about 2 km


@dataclass(frozen=True)
class Neighbour:
    """Another sector. `shifts` gives those in force from about one date to another."""

    sector: Sector
    places: Places
    shifts: Callable[[datetime.date, datetime.date], Iterable[StoredShift]]


def short_notices(ledger: Ledger, added: Sequence[StoredShift]) -> Iterator[DraftNotice]:
    """A night that had no orders before takes nobody by surprise."""
    for shift in added:
        if shift.date in ledger.stored and ledger.is_imminent(ledger.nights[shift.date]):
            detail = (
                f"The shift at {shift.target!r} on {shift.starts_on} begins in under "
                f"{SHORT_NOTICE.total_seconds() / 3600:.0f} hours. Call its patrol."
            )
            yield notice_of(shift, "short_notice", detail, shift.id)


def overlaps(ledger: Ledger, added: Sequence[StoredShift]) -> Iterator[DraftNotice]:
    """Those with the shifts of other nights, as where schedules with different hours meet."""
    others = (shift for night in ledger.nights.values() for shift in night.shifts)
    for shift, precinct, other in _clashes(ledger, added, others, lambda each: [each], same_night=False):
        detail = (
            f"{precinct!r} would be at {shift.target!r} from {shift.starts_at:%H:%M} on {shift.starts_on}, "
            f"and at {other.target!r} from {other.starts_at:%H:%M} on {other.starts_on}. The two overlap."
        )
        yield notice_of(shift, "overlapping_shifts", detail, shift.id)


def bookings_elsewhere(
    ledger: Ledger, added: Sequence[StoredShift], places: Places, neighbours: Iterable[Neighbour]
) -> Iterator[DraftNotice]:
    """One for each pair and sector, with the first such shift and their count."""
    for neighbour in neighbours if added else ():
        if not (ours := _same_precincts(neighbour.places, places)):
            continue
        others, by_pair = neighbour.shifts(added[0].date, added[-1].date), defaultdict(list)
        for clash in _clashes(ledger, added, others, ours.__getitem__, same_night=True):
            by_pair[clash[0].precincts].append(clash)
        for clashes in by_pair.values():
            (shift, precinct, _), sector = clashes[0], neighbour.sector
            detail = (
                f"{precinct!r} also has a shift in the sector {sector.name or sector.id!r} "
                f"on {shift.starts_on}. Shifts of its pair that overlap with that sector's: {len(clashes):,}."
            )
            notice = notice_of(shift, "booked_elsewhere", detail, shift.id)
            yield replace(notice, sector_id=sector.id, count=len(clashes))


def _clashes(
    ledger: Ledger,
    added: Sequence[StoredShift],
    others: Iterable[StoredShift],
    as_ours: Callable[[str], Iterable[str]],
    *,
    same_night: bool,
) -> Iterator[tuple[StoredShift, str, StoredShift]]:
    """For each new shift that is still to end, a precinct of it and another shift that has it meanwhile."""
    booked = defaultdict(list)
    for other in others:
        for precinct in (own for each in other.precincts for own in as_ours(each)):
            for day in _days(other):
                booked[precinct, day].append(other)
    for shift in (each for each in added if ledger.now < each.ends_at):
        found = (
            (shift, precinct, other)
            for precinct in shift.precincts
            for day in _days(shift)
            for other in booked.get((precinct, day), ())
            if (same_night or other.date != shift.date)
            and max(shift.starts_at, other.starts_at) < min(shift.ends_at, other.ends_at)
        )
        if clash := next(found, None):
            yield clash


def _days(shift: StoredShift) -> range:
    """Of UTC, which all sectors share."""
    return range(int(shift.starts_at.timestamp() // 86_400), int(shift.ends_at.timestamp() // 86_400) + 1)


def _same_precincts(theirs: Places, ours: Places) -> Mapping[str, list[str]]:
    """For each of their precincts, those of ours that are the same station."""
    by_id, by_name, same = {each.id: each for each in ours.precincts}, defaultdict(list), defaultdict(list)
    for precinct in (each for each in ours.precincts if each.name):
        by_name[label_key(precinct.name or "")].append(precinct)
    for other in theirs.precincts:
        candidates = {*by_name.get(label_key(other.name or ""), ()), *filter(None, [by_id.get(other.id)])}
        for precinct in (each for each in candidates if _is_same(each, other)):
            same[other.id].append(precinct.id)
    return same


def _is_same(one: Precinct, other: Precinct) -> bool:
    """They share an id or a name. Unrelated regions may each have a "P1", so the rest must agree too."""
    if one.location and other.location:
        east = (one.location.lon - other.location.lon) * cos(radians(one.location.lat))
        return hypot(one.location.lat - other.location.lat, east) < SAME_PLACE_DEGREES
    return not (one.name and other.name) or label_key(one.name) == label_key(other.name)
