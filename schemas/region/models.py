"""A region: a border, and what is needed to estimate its payoffs from arrests."""

from collections.abc import Iterable
from dataclasses import dataclass

from schemas.common.geojson import GeoJson
from schemas.game.models import Border, Location, Target


@dataclass(frozen=True, kw_only=True)
class Post(Target):
    """A target with its action area."""

    location: Location
    visibility_km: float | None = None
    area: GeoJson | None = None
    road_km: float | None = None
    crime_factors: dict[str, float] | None = None


@dataclass(frozen=True, kw_only=True)
class Origin:
    name: str | None = None
    location: Location


@dataclass(frozen=True, kw_only=True)
class Crime:
    id: str
    name: str | None = None
    labels: tuple[str, ...] = ()
    gain: float
    capture_cost: float
    probability: float | None = None
    tolerance: float | None = None
    origins: tuple[Origin, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Region(Border):
    targets: tuple[Post, ...]
    crimes: tuple[Crime, ...]
    roads: GeoJson | None = None


def postable_crimes(crimes: Iterable[Crime]) -> list[dict[str, object]]:
    """As a request gives them, where `origins` may be absent but not empty."""
    return [
        {
            name: value
            for name, value in vars(crime).items()
            if value is not None and (value or name != "origins")
        }
        for crime in crimes
    ]


def postable_region(region: Region) -> dict[str, object]:
    given = {name: value for name, value in vars(region).items() if value is not None}
    return given | {"crimes": postable_crimes(region.crimes)}
