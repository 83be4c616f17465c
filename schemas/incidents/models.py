"""An imported arrest file: how it was read, and what became of each row."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from schemas.cells.coordinates import PositionFault
from schemas.cells.dates import DateOrder
from schemas.common.problem import Notice

FileFormat = Literal["csv", "xlsx", "geojson", "xls", "ods", "shapefile", "geopackage", "kml", "gpx", "json"]
SkipCode = Literal[
    PositionFault,
    "not_a_point",
    "no_crime",
    "extra_cells",
]

SKIP_REASONS: dict[SkipCode, str] = {
    "no_coordinates": "A coordinate is missing.",
    "unreadable_coordinates": "The coordinates cannot be read.",
    "coordinates_out_of_range": "The latitude or the longitude is out of range.",
    "projected_coordinates": "The coordinates are not degrees. If they are projected (UTM), give crs=.",
    "zero_coordinates": "The coordinates are 0, 0, which stands for an unknown place.",
    "placeholder_coordinates": "The coordinates are a placeholder for an unknown place, such as -1, -1.",
    "outside_crs": "The place is far outside the area of its coordinate system.",
    "not_a_point": "The geometry is not a point.",
    "no_crime": "The crime is missing.",
    "extra_cells": "The row has more cells than the header, so its columns may be shifted.",
}


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    """What the user says of a file, where the guess would be wrong."""

    name: str | None = None
    lat_column: str | None = None
    lon_column: str | None = None
    location_column: str | None = None
    date_column: str | None = None
    crime_column: str | None = None
    crime: str | None = None
    crs: str | None = None
    date_order: DateOrder | None = None
    encoding: str | None = None
    sheet: str | None = None
    timezone: str | None = None


@dataclass(frozen=True, kw_only=True)
class Columns:
    """The columns used, by their names in the header."""

    lat: str | None = None
    lon: str | None = None
    location: str | None = None
    date: str | None = None
    crime: str | None = None
    joined: tuple[str, ...] | None = None


@dataclass(frozen=True, kw_only=True)
class FileLayout:
    format: FileFormat
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    header: tuple[str, ...]
    crs: str | None = None


@dataclass(frozen=True, kw_only=True)
class FilePreview:
    file: FileLayout
    columns: Columns
    warnings: tuple[Notice, ...] | None = None


@dataclass(frozen=True, kw_only=True)
class SkippedRow:
    row: int
    code: SkipCode
    reason: str


@dataclass(frozen=True, kw_only=True)
class SkipReason:
    code: SkipCode
    reason: str
    count: int
    rows: tuple[int, ...] | None = None


@dataclass(frozen=True)
class SkippedRows:
    reasons: tuple[SkipReason, ...]


@dataclass(frozen=True)
class CrimeCount:
    crime: str
    incidents: int


@dataclass(frozen=True, kw_only=True)
class Bounds:
    south: float
    west: float
    north: float
    east: float


@dataclass(frozen=True, kw_only=True)
class Overlap:
    incident_set_id: str
    name: str | None = None
    incidents: int


@dataclass(frozen=True, kw_only=True)
class IncidentSet:
    id: str
    name: str | None = None
    rows_read: int
    rows_accepted: int
    rows_skipped: int
    skipped: tuple[SkippedRow, ...]
    skip_reasons: tuple[SkipReason, ...]
    counts: tuple[CrimeCount, ...]
    bounds: Bounds
    first_date: date | None = None
    last_date: date | None = None
    columns: Columns
    file: FileLayout
    crs: str | None = None
    date_order: DateOrder | None = None
    timezone: str | None = None
    overlaps: tuple[Overlap, ...] | None = None
    warnings: tuple[Notice, ...] = ()


@dataclass(frozen=True, kw_only=True)
class CrimePoints:
    """Three lists of one length."""

    crime: str
    lat: list[float]
    lon: list[float]
    incidents: list[int]


@dataclass(frozen=True, kw_only=True)
class IncidentPoints:
    cell_degrees: float
    crimes: tuple[CrimePoints, ...]
