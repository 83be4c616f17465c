"""The distances of a region's pairs and posts."""

from dataclasses import dataclass

from schemas.common.geojson import GeoJson
from schemas.common.problem import Notice
from schemas.game.models import Pair, Pairing, Precinct, Rule, Target


@dataclass(frozen=True, kw_only=True)
class TravelRequest:
    precincts: tuple[Precinct, ...]
    pairings: tuple[Pairing, ...]
    targets: tuple[Target, ...]
    patrols: int | None = None
    rules: tuple[Rule, ...] = ()
    roads: GeoJson | None = None
    max_travel_km: float | None = None


@dataclass(frozen=True)
class PostTravel:
    id: str
    km: float
    by_road: bool


@dataclass(frozen=True, kw_only=True)
class PairTravel:
    precincts: Pair
    km: float | None = None
    by_road: bool = False
    post_count: int
    posts: tuple[PostTravel, ...] = ()
    too_far: bool = False


@dataclass(frozen=True, kw_only=True)
class Travel:
    pairs: tuple[PairTravel, ...]
    suggested_max_travel_km: float | None
    patrols: int
    rules: tuple[Rule, ...]
    warnings: tuple[Notice, ...]
