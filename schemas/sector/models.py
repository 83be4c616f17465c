"""Sectors and their orders: what is asked for, what is stored, and what is read."""

import datetime
from collections.abc import Collection, Iterator, Mapping, Set
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeVar
from zoneinfo import ZoneInfo

import msgspec

from schemas.common.listing import PageQuery
from schemas.common.problem import Notice
from schemas.game.models import Game, Pair, Precinct, Target
from schemas.report.models import Report
from schemas.schedule.models import ScheduleOptions, ScheduleQuery

Timed = TypeVar("Timed", "StoredNight", "StoredShift")


@dataclass(frozen=True, kw_only=True)
class SectorSettings:
    name: str | None = None
    notice_days: int | None = None
    callback_url: str | None = None
    auto_draft: bool | None = None


@dataclass(frozen=True, kw_only=True)
class Sector(SectorSettings):
    id: str
    timezone: str

    def date_at(self, moment: datetime.datetime) -> datetime.date:
        return moment.astimezone(ZoneInfo(self.timezone)).date()

    def local(self, moment: datetime.datetime) -> datetime.datetime:
        """With an offset for its zone, as when it is read back, so that all compare and subtract alike."""
        return _in_zone(moment.timestamp(), self.timezone)

    def in_own_time(self, night: "StoredNight") -> "StoredNight":
        """Format 2 kept the time of the zone that a schedule was drawn in."""

        def moved(thing: Timed) -> Timed:
            starts_at, ends_at = self.local(thing.starts_at), self.local(thing.ends_at)
            return msgspec.structs.replace(thing, starts_at=starts_at, ends_at=ends_at)

        moments = {(at, at.tzinfo) for at in (night.starts_at, *(each.starts_at for each in night.shifts))}
        if all(self.local(moment).tzinfo == zone for moment, zone in moments):
            return night
        return msgspec.structs.replace(moved(night), shifts=tuple(map(moved, night.shifts)))


@lru_cache(maxsize=4096)
def _in_zone(seconds: float, zone: str) -> datetime.datetime:
    moment = datetime.datetime.fromtimestamp(seconds, ZoneInfo(zone))
    return moment.replace(tzinfo=datetime.timezone(moment.utcoffset() or datetime.timedelta()))


@dataclass(frozen=True, kw_only=True)
class SectorChange(SectorSettings):
    remove: tuple[str, ...] = ()


@dataclass(frozen=True)
class Numbering:
    """A restore or a failover may lose revisions, so the numbers that those could have had are skipped."""

    latest: int
    skipped: tuple[range, ...] = ()

    @property
    def last_skipped(self) -> int:
        return self.skipped[-1][-1] if self.skipped else 0

    @property
    def next(self) -> int:
        return max(self.latest, self.last_skipped) + 1

    def down_from(self, number: int) -> Iterator[int]:
        for gap in reversed(self.skipped):
            yield from range(number, gap[-1], -1)
            number = min(number, gap[0] - 1)
        yield from range(number, 0, -1)


@dataclass(frozen=True, kw_only=True)
class Closure:
    """Nobody is sent to these posts, or from these precincts. A draft gives it its id."""

    id: str | None = None
    targets: tuple[str, ...] | None = None
    precincts: tuple[str, ...] | None = None
    whole_sector: bool | None = None
    first_date: datetime.date
    last_date: datetime.date

    def covers(self, date: datetime.date) -> bool:
        return self.first_date <= date <= self.last_date

    def bars(self, pair: Pair, target: str, date: datetime.date) -> bool:
        named = target in (self.targets or ()) or any(each in (self.precincts or ()) for each in pair)
        return self.covers(date) and (named or bool(self.whole_sector))


@dataclass(frozen=True, kw_only=True)
class Move:
    shift_id: str
    target: str | None = None
    date: datetime.date | None = None


@dataclass(frozen=True, kw_only=True)
class Addition:
    precincts: Pair
    target: str
    date: datetime.date


@dataclass(frozen=True, kw_only=True)
class PlanRequest:
    first_date: datetime.date | None = None
    last_date: datetime.date | None = None
    note: str | None = None


@dataclass(frozen=True, kw_only=True)
class DraftRequest:
    schedule_id: str | None = None
    closures: tuple[Closure, ...] = ()
    lift: tuple[str, ...] = ()
    cancel: tuple[str, ...] = ()
    moves: tuple[Move, ...] = ()
    additions: tuple[Addition, ...] = ()
    note: str | None = None


@dataclass(frozen=True)
class Publication:
    draft_id: str


@dataclass(frozen=True, kw_only=True)
class OrdersQuery(ScheduleQuery):
    revision: int | None = None


@dataclass(frozen=True, kw_only=True)
class RevisionQuery(PageQuery):
    after: int = 0


@dataclass(frozen=True, kw_only=True)
class Named:
    id: str
    name: str | None = None


@dataclass(frozen=True, kw_only=True)
class Places:
    """What orders and reports may name."""

    precincts: tuple[Precinct, ...] = ()
    targets: tuple[Target, ...] = ()
    crimes: tuple[Named, ...] = ()
    pairs: tuple[Pair, ...] = ()

    @classmethod
    def of(cls, game: Game) -> "Places":
        """Without floors and duty, which would tell readers of the plan."""
        return Places(
            precincts=tuple(
                Precinct(id=each.id, name=each.name, location=each.location) for each in game.precincts
            ),
            targets=tuple(replace(each, min_coverage=None) for each in game.targets),
            crimes=tuple(Named(id=each.id, name=each.name) for each in game.attackers),
            pairs=tuple(pairing.precincts for pairing in game.pairings),
        )

    def named_by(self, shifts: Collection["StoredShift"], closures: Collection[Closure] = ()) -> "Places":
        precincts = {precinct for shift in shifts for precinct in shift.precincts}
        precincts |= {precinct for each in closures for precinct in each.precincts or ()}
        targets = {shift.target for shift in shifts} | {
            target for each in closures for target in each.targets or ()
        }
        return Places(
            precincts=tuple(each for each in self.precincts if each.id in precincts),
            targets=tuple(each for each in self.targets if each.id in targets),
            crimes=self.crimes,
        )


def merged(*places: Places) -> Places:
    """Where two have the same id, the later one's stands."""
    return Places(
        precincts=tuple({each.id: each for some in places for each in some.precincts}.values()),
        targets=tuple({each.id: each for some in places for each in some.targets}.values()),
        crimes=tuple({each.id: each for some in places for each in some.crimes}.values()),
        pairs=tuple(dict.fromkeys(pair for some in places for pair in some.pairs)),
    )


@dataclass(frozen=True, kw_only=True)
class Standing(Places):
    """What holds for all dates: the closures, and every place and crime of any game that was published."""

    revision: int = 0
    closures: tuple[Closure, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Source:
    """The schedule that some nights came from. Its options hold no seed."""

    schedule_id: str
    game_id: str
    region_id: str | None = None
    estimate_id: str | None = None
    options: ScheduleOptions


class StoredShift(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True, gc=False):
    """It is in force from the revision `added_in` up to, but not in, `removed_in`."""

    id: str
    uid: str  # in calendars; what takes its place inherits it
    game_id: str
    precincts: Pair
    target: str
    date: datetime.date
    starts_at: datetime.datetime
    ends_at: datetime.datetime
    by_hand: bool = False
    replaces: str | None = None
    added_in: int
    removed_in: int | None = None
    dropped: bool = False  # it was cancelled or moved by hand

    @property
    def hours(self) -> float:
        return (self.ends_at.timestamp() - self.starts_at.timestamp()) / 3600

    @property
    def starts_on(self) -> datetime.date:
        """What people are told. `date` is its night's, by the zone that its schedule was drawn in."""
        return self.starts_at.date()

    def order(self) -> tuple[datetime.date, Pair, str]:
        return self.date, self.precincts, self.target

    def in_force(self, revision: int) -> bool:
        return self.added_in <= revision and (self.removed_in is None or revision < self.removed_in)


class ShownShift(msgspec.Struct, frozen=True, omit_defaults=True, gc=False):
    id: str
    precincts: Pair
    target: str
    date: datetime.date
    starts_at: datetime.datetime
    ends_at: datetime.datetime
    by_hand: bool = False
    replaces: str | None = None
    replaced_by: str | None = None
    report: Report | None = None


def shown(shift: StoredShift, report: Report | None = None, replaced_by: str | None = None) -> ShownShift:
    where = shift.id, shift.precincts, shift.target, shift.starts_on, shift.starts_at, shift.ends_at
    return ShownShift(*where, shift.by_hand, shift.replaces, replaced_by, report)


class StoredNight(msgspec.Struct, frozen=True, kw_only=True):
    """One date of the orders. It keeps every shift that it ever had, so any revision can be read from it."""

    date: datetime.date
    starts_at: datetime.datetime
    ends_at: datetime.datetime
    schedule_id: str
    game_id: str
    period_start: datetime.date
    drawn_in: int  # the revision; with `period_start` it tells which nights were drawn together
    lottery: str  # the digest of its period's mixed strategy, as amended
    pairings: tuple[int, ...]  # those drawn for its period, by their place in the game
    odds: str  # the digest of its posts' probabilities
    shifts: tuple[StoredShift, ...] = ()

    @property
    def starts_on(self) -> datetime.date:
        return self.starts_at.date()

    def in_force(self, revision: int) -> list[StoredShift]:
        return [shift for shift in self.shifts if shift.in_force(revision)]

    def dropped(self, revision: int) -> list[StoredShift]:
        """Those of its present draw that a planner has cancelled or moved away."""
        return [
            shift
            for shift in self.shifts
            if shift.dropped and not shift.by_hand and self.drawn_in < (shift.removed_in or 0) <= revision
        ]


@dataclass(frozen=True, kw_only=True)
class Night:
    """One date as it now stands. `odds` says how likely each post was to get a drawn shift."""

    date: datetime.date
    schedule_id: str
    period_start: datetime.date
    shifts: list[StoredShift]
    dropped: list[StoredShift]
    odds: Mapping[str, float]

    def probability(self, shift: StoredShift) -> float | None:
        return None if shift.by_hand else self.odds.get(shift.target)


@dataclass(frozen=True, kw_only=True)
class History:
    sector: Sector
    revision: int
    now: datetime.datetime
    nights: list[Night]
    reports: Mapping[str, Report]
    sources: Mapping[str, Source]


@dataclass(frozen=True, kw_only=True)
class Orders:
    """The part of a sector's orders that one request may see. Every format is written from it alone."""

    sector: Sector
    revision: int
    published_at: str | None
    first_date: datetime.date
    last_date: datetime.date | None
    own_precincts: Set[str] | None
    precincts: Mapping[str, Precinct]
    targets: Mapping[str, Target]
    crimes: tuple[Named, ...]
    shifts: list[StoredShift]
    cancelled: list[StoredShift]  # all that were withdrawn, but for those that a shift here `replaces`
    reports: Mapping[str, Report]
    last_skipped: int = 0

    def cancelled_events(self) -> list[StoredShift]:
        """In a calendar, a shift and all that take its place are one event."""
        standing = {shift.uid for shift in self.shifts}
        ended = sorted((each for each in self.cancelled if each.uid not in standing), key=self.sequence)
        return sorted({shift.uid: shift for shift in ended}.values(), key=StoredShift.order)

    def sequence(self, shift: StoredShift) -> int:
        """A calendar's SEQUENCE. A successor outranks the cancellation that its revision also brings.

        Every event outranks what a revision that was lost may have said of it.
        """
        removed = shift.removed_in is not None and shift.removed_in <= self.revision
        own = 2 * (shift.removed_in or 0) - 3 if removed else 2 * shift.added_in - 2
        return max(own, 2 * self.last_skipped - 2)


@dataclass(frozen=True, kw_only=True)
class SketchedStation:
    name: str
    east_km: float
    north_km: float


@dataclass(frozen=True, kw_only=True)
class Sketch:
    """A square map with a post at its centre, from which all is measured."""

    reach_km: float  # from the centre to each side
    scale_km: float
    roads: list[list[tuple[float, float]]]
    stations: list[SketchedStation]


@dataclass(frozen=True, kw_only=True)
class Changes:
    """Its shifts are `shown` ones, as JSON."""

    added: list[dict[str, object]]
    removed: list[dict[str, object]]
    kept: int


@dataclass(frozen=True, kw_only=True)
class Cost:
    periods: int
    before: float
    after: float
    best: float | None = None
    month_periods: int | None = None
    month_after: float | None = None
    month_best: float | None = None

    def over_a_month(self, month_periods: int) -> "Cost":
        """The month's other periods are worth what these were."""
        part = self.periods / (month_periods := max(month_periods, self.periods))
        return replace(
            self,
            month_periods=month_periods,
            month_after=self.before + part * (self.after - self.before),
            month_best=None if self.best is None else self.before + part * (self.best - self.before),
        )


@dataclass(frozen=True, kw_only=True)
class DraftNotice(Notice):
    date: datetime.date | None = None
    shift_id: str | None = None
    rule: str | None = None
    sector_id: str | None = None
    starts_at: datetime.datetime | None = None


@dataclass(frozen=True, kw_only=True)
class Planned:
    """How a draft came from the sector's setup."""

    request: PlanRequest
    setup_version: int
    first_date: datetime.date
    last_date: datetime.date
    game_id: str
    estimate_id: str | None = None


@dataclass(frozen=True, kw_only=True)
class Draft:
    id: str
    sector_id: str
    base_revision: int
    created_at: str
    author: str | None = None
    note: str | None = None
    schedule_id: str | None = None
    request: DraftRequest | None = None
    plan: Planned | None = None
    redraw: PlanRequest | None = None
    shift_spread: int | None = None
    publish_by: datetime.datetime | None = None
    closures: tuple[Closure, ...]
    lifted: tuple[Closure, ...]
    changes: Changes
    precincts: tuple[Precinct, ...]
    targets: tuple[Target, ...]
    cost: Cost | None = None
    warnings: tuple[DraftNotice, ...]


@dataclass(frozen=True, kw_only=True)
class Revision:
    revision: int
    published_at: str
    published_by: str | None = None
    drafted_by: str | None = None
    note: str | None = None
    draft_id: str
    schedule_id: str | None = None
    added: int
    removed: int
    closed: int
    lifted: int
