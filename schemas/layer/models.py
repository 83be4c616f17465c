"""A file of places, reduced to what a region needs of it."""

from dataclasses import dataclass
from typing import Literal, get_args

from schemas.common.geojson import GeoJson
from schemas.common.problem import Notice
from schemas.game.models import Location
from schemas.incidents.models import FileLayout, ImportOptions, SkipReason

LayerKind = Literal["posts", "stations", "territories", "roads", "origins"]
LAYER_KINDS: tuple[LayerKind, ...] = get_args(LayerKind)


def spoken(kind: str) -> str:
    """The word that people are shown for a kind of layer or place. The API's "station" is a precinct."""
    return kind.replace("station", "precinct")


@dataclass(frozen=True, kw_only=True)
class LayerOptions(ImportOptions):
    kind: LayerKind
    id_column: str | None = None
    name_column: str | None = None
    precinct_column: str | None = None
    visibility_column: str | None = None


@dataclass(frozen=True, kw_only=True)
class LayerColumns:
    lat: str | None = None
    lon: str | None = None
    location: str | None = None
    id: str | None = None
    name: str | None = None
    precinct: str | None = None
    visibility: str | None = None
    crime: str | None = None


@dataclass(frozen=True, kw_only=True)
class LayerPlace:
    id: str
    name: str | None = None
    location: Location | None = None
    area: GeoJson | None = None
    precinct: str | None = None
    visibility_km: float | None = None
    crime: str | None = None


@dataclass(frozen=True, kw_only=True)
class Layer:
    id: str = ""  # given when it is stored
    kind: LayerKind
    name: str | None = None
    file: FileLayout
    columns: LayerColumns
    rows_read: int
    rows_accepted: int
    skip_reasons: tuple[SkipReason, ...] = ()
    places: tuple[LayerPlace, ...] = ()
    roads: GeoJson | None = None
    warnings: tuple[Notice, ...] = ()
