"""A game estimated from arrests, with the flows behind its payoffs."""

import datetime
from dataclasses import dataclass
from typing import Literal

from schemas.common.geojson import GeoJson
from schemas.common.problem import Notice
from schemas.game.models import Day, Game, Location

EstimateMethod = Literal["flow", "learned"]
Forecast = Literal["even", "counts", "flow", "learned", "without_reports"]
Verdict = Literal["better_than_even", "like_even", "worse_than_even", "untested"]
Basis = Literal["later_incidents", "cross_validation", "later_reports"]


@dataclass(frozen=True, kw_only=True)
class EstimateSettings:
    method: EstimateMethod = "flow"
    first_date: datetime.date | None = None
    last_date: datetime.date | None = None
    rationality: float = 50.0
    clusters: int = 6
    crime_clusters: dict[str, int] | None = None
    half_life_days: float | None = None
    weekday_weights: bool = False
    weekdays_by_evidence: bool | None = None
    weekday_smoothing: float = 10.0
    max_distance_km: float | None = None
    seed: int = 0
    patrol_log_ids: tuple[str, ...] | None = None

    def clusters_of(self, crime: str) -> int:
        return (self.crime_clusters or {}).get(crime, self.clusters)


@dataclass(frozen=True, kw_only=True)
class EstimateParameters(EstimateSettings):
    name: str | None = None
    region_id: str
    incident_set_ids: tuple[str, ...]
    sector_id: str | None = None

    @property
    def has_watches(self) -> bool:
        return bool(self.sector_id or self.patrol_log_ids)


@dataclass(frozen=True, kw_only=True)
class Flow:
    crime: str
    target: str
    flow: float
    low: float | None = None
    high: float | None = None
    without_reports: float | None = None
    learned_flow: float | None = None
    standard_error: float | None = None


@dataclass(frozen=True, kw_only=True)
class OriginFlow(Flow):
    origin: int


@dataclass(frozen=True, kw_only=True)
class DestinationFlow(Flow):
    destination: int


@dataclass(frozen=True, kw_only=True)
class CrimeOrigin:
    crime: str
    name: str | None = None
    location: Location


@dataclass(frozen=True, kw_only=True)
class Destination:
    crime: str
    location: Location
    incidents: int
    weight: float


@dataclass(frozen=True, kw_only=True)
class ActionArea:
    target: str
    road_km: float
    area: GeoJson | None = None


@dataclass(frozen=True, kw_only=True)
class DayWeight:
    crime: str
    day: Day
    weight: float


@dataclass(frozen=True, kw_only=True)
class LabelCount:
    label: str
    incidents: int


@dataclass(frozen=True, kw_only=True)
class Nearness:
    incidents: int
    near_region: int
    near_km: float
    near_posts: int


@dataclass(frozen=True, kw_only=True)
class ForecastScore:
    forecast: Forecast
    bits: float
    standard_error: float
    top_share: float


@dataclass(frozen=True, kw_only=True)
class PostOutcome:
    target: str
    predicted: float
    observed: int


@dataclass(frozen=True, kw_only=True)
class Backtest:
    crime: str
    verdict: Verdict
    basis: Basis
    split_date: datetime.date | None = None
    scored: int
    occasions: int | None = None
    at_few_places: bool | None = None
    top_posts: int
    scores: tuple[ForecastScore, ...]
    posts: tuple[PostOutcome, ...]


@dataclass(frozen=True, kw_only=True)
class OverallTest:
    verdict: Verdict
    share_tested: float
    scored: int
    bits: float | None = None
    standard_error: float | None = None
    top_share: float | None = None
    even_top_share: float | None = None


@dataclass(frozen=True, kw_only=True)
class Learning:
    crime: str
    near_posts: int
    flow_weight: float
    even_weight: float
    incident_weight: float
    half_life_days: float | None = None


@dataclass(frozen=True, kw_only=True)
class CrimeReports:
    crime: str
    findings: int
    share_moved: float
    shyness: float | None = None
    least_shyness: float | None = None
    half_life_days: float | None = None


@dataclass(frozen=True, kw_only=True)
class PostReports:
    target: str
    nights: float
    findings: int


@dataclass(frozen=True, kw_only=True)
class ReportsUsed:
    shifts: int
    logged_shifts: int | None = None
    nights: float
    incidents_also_reported: int
    crimes: tuple[CrimeReports, ...]
    posts: tuple[PostReports, ...]


@dataclass(frozen=True, kw_only=True)
class Estimate:
    id: str
    parameters: EstimateParameters
    game: Game
    flows: tuple[Flow, ...]
    origins: tuple[CrimeOrigin, ...]
    destinations: tuple[Destination, ...]
    origin_flows: tuple[OriginFlow, ...]
    destination_flows: tuple[DestinationFlow, ...]
    areas: tuple[ActionArea, ...]
    day_weights: tuple[DayWeight, ...] | None = None
    incidents_used: int
    unmatched_labels: tuple[LabelCount, ...]
    warnings: tuple[Notice, ...]
    nearness: Nearness | None = None
    backtest: tuple[Backtest, ...] | None = None
    overall_test: OverallTest | None = None
    learning: tuple[Learning, ...] | None = None
    reports: ReportsUsed | None = None
