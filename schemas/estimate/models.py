"""A game estimated from arrests, with the flows behind its payoffs."""

from dataclasses import dataclass

from schemas.common.geojson import GeoJson
from schemas.common.problem import Notice
from schemas.game.models import Day, Game, Location


@dataclass(frozen=True, kw_only=True)
class EstimateParameters:
    name: str | None = None
    region_id: str
    incident_set_ids: tuple[str, ...]
    rationality: float = 50.0
    clusters: int = 6
    crime_clusters: dict[str, int] | None = None
    half_life_days: float | None = None
    weekday_weights: bool = False
    weekday_smoothing: float = 10.0
    max_distance_km: float | None = None
    seed: int = 0

    def clusters_of(self, crime: str) -> int:
        return (self.crime_clusters or {}).get(crime, self.clusters)


@dataclass(frozen=True, kw_only=True)
class Flow:
    crime: str
    target: str
    flow: float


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
