"""What became of a sector's orders, and what its patrols saw. Every interval is one of 95%."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from schemas.common.problem import Notice
from schemas.game.models import Day, Location
from schemas.report.models import Reason
from schemas.sector.models import Named


@dataclass(frozen=True, kw_only=True)
class ReviewRequest:
    first_date: date
    last_date: date
    incident_set_ids: tuple[str, ...] = ()
    before_first_date: date | None = None
    before_last_date: date | None = None
    max_distance_km: float = 500.0


@dataclass(frozen=True, kw_only=True)
class Tally:
    ordered: int
    done: int
    moved: int
    missed: int
    unreported: int


@dataclass(frozen=True, kw_only=True)
class ShiftTotals(Tally):
    shortened: int
    uncounted: int
    cancelled: int
    upcoming: int


@dataclass(frozen=True, kw_only=True)
class Interval:
    value: float
    low: float
    high: float


@dataclass(frozen=True, kw_only=True)
class FindingRate(Interval):
    """For each night watched. Without a crime, it is of them all."""

    target: str
    crime: str | None = None
    found: int
    nights: float
    expected: float | None = None


@dataclass(frozen=True, kw_only=True)
class Crossings(Interval):
    crime: str | None = None
    met: int
    share_met: Interval | None = None


@dataclass(frozen=True, kw_only=True)
class ReasonCount:
    outcome: Literal["moved", "missed"]
    reason: Reason | None = None
    shifts: int


@dataclass(frozen=True, kw_only=True)
class ReviewedPrecinct:
    id: str
    name: str | None = None
    shifts: Tally
    reasons: tuple[ReasonCount, ...]


@dataclass(frozen=True, kw_only=True)
class ReviewedTarget(ReviewedPrecinct):
    precinct: str
    location: Location | None = None
    nights_watched: float
    findings: FindingRate | None = None


@dataclass(frozen=True, kw_only=True)
class ReviewedWeek:
    first_date: date
    shifts: Tally
    found: int


@dataclass(frozen=True, kw_only=True)
class MissPattern:
    """Shifts that are missed or moved more often than chance explains."""

    target: str | None = None
    precinct: str | None = None
    day: Day | None = None
    reported: int
    away: int


@dataclass(frozen=True, kw_only=True)
class Predictability:
    predictable: bool
    patterns: tuple[MissPattern, ...]
    share_away_elsewhere: float


@dataclass(frozen=True, kw_only=True)
class NeverDrawn:
    """A post's slots of probability 0."""

    target: str
    nights: int
    days: tuple[Day, ...]


@dataclass(frozen=True, kw_only=True)
class PlanValues:
    """The defender's value under each coverage."""

    planned: float
    ordered: float
    carried_out: float
    if_misses_were_scattered: float
    if_unreported_were_missed: float
    no_patrols: float


@dataclass(frozen=True, kw_only=True)
class PlanWorth(PlanValues):
    game_id: str
    first_date: date
    last_date: date
    nights: int
    shift_spread: int = 0


@dataclass(frozen=True, kw_only=True)
class Worth(PlanValues):
    share_kept: float | None = None
    plans: tuple[PlanWorth, ...]


@dataclass(frozen=True, kw_only=True)
class IncidentCount:
    incidents: float
    days: int


@dataclass(frozen=True, kw_only=True)
class Change:
    """Incidents a day after, over those before. With none before, it has no value and no upper end."""

    crime: str | None = None
    before: IncidentCount
    after: IncidentCount
    ratio: float | None = None
    low: float
    high: float | None = None


@dataclass(frozen=True, kw_only=True)
class Comparison:
    before_first_date: date
    before_last_date: date
    crimes: tuple[Change, ...]
    all_crimes: Change | None = None


@dataclass(frozen=True, kw_only=True)
class Review:
    id: str
    sector_id: str
    revision: int
    as_of: str
    first_date: date
    last_date: date
    nights: int
    nights_without_orders: int
    crimes: tuple[Named, ...]
    shifts: ShiftTotals
    reasons: tuple[ReasonCount, ...]
    precincts: tuple[ReviewedPrecinct, ...]
    targets: tuple[ReviewedTarget, ...]
    weeks: tuple[ReviewedWeek, ...]
    predictability: Predictability | None = None
    findings: tuple[FindingRate, ...]
    crossings: tuple[Crossings, ...]
    all_crossings: Crossings | None = None
    unwatched: tuple[str, ...]
    never_drawn: tuple[NeverDrawn, ...]
    worth: Worth | None = None
    comparison: Comparison | None = None
    warnings: tuple[Notice, ...]
