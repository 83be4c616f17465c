"""Reads the coordinate cells of a row as a position."""

import math
import re
from typing import Literal, NamedTuple, Protocol

from schemas.cells.angles import Angle, angle, halves, tidied
from schemas.cells.labels import words

PositionFault = Literal[
    "no_coordinates",
    "unreadable_coordinates",
    "coordinates_out_of_range",
    "projected_coordinates",
    "zero_coordinates",
    "placeholder_coordinates",
    "outside_crs",
]

_GROUPED = re.compile(r"([+-]?[0-9]{1,3}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_WKT_POINT = re.compile(r"(?:srid=[0-9]+;)?point\s*z?\s*(\S+)\s+(\S+)(?:\s+\S+)?")
_EAST_FIRST = re.compile(r"(?:lon|lng).*lat|\bx ?y\b")
_NORTH_FIRST = re.compile(r"lat.*(?:lon|lng)|\by ?x\b")
_LEAST_METRES = 1_000


class Position(NamedTuple):
    north: float
    east: float
    projected: bool = False


class PlaceNames(Protocol):
    """The names of the columns, which can give an order or a hemisphere."""

    @property
    def lat(self) -> str | None: ...
    @property
    def lon(self) -> str | None: ...
    @property
    def location(self) -> str | None: ...


def names_east_first(name: str) -> bool:
    return bool(_EAST_FIRST.search(" ".join(words(name))))


def names_order(name: str) -> bool:
    return names_east_first(name) or bool(_NORTH_FIRST.search(" ".join(words(name))))


class PositionReader:
    def __init__(self, columns: PlaceNames, *, projected: bool, east_first: bool | None = None) -> None:
        self._projected = projected
        self._one_cell = columns.location is not None
        self._east_first = names_east_first(columns.location or "") if east_first is None else east_first
        # Under "Latitud Sur", 18.5 is south of the equator.
        self._south = _names(columns.lat, {"s", "sur", "sul", "south"})
        self._west = _names(columns.lon, {"w", "o", "oeste", "west"})

    def read(self, north: str, east: str) -> Position | PositionFault:
        if self._one_cell:
            return self._read_one_cell(north) if north else "no_coordinates"
        if not (north and east):
            return "no_coordinates"
        try:
            lat, lon = float(north.replace(",", ".")), float(east.replace(",", "."))
        except ValueError:
            return self._read_written(tidied(north), tidied(east))
        if abs(lat) <= 90 and abs(lon) <= 180:
            return self._in_degrees(Angle(lat), Angle(lon))
        return self._in_metres(north, east) or "coordinates_out_of_range"

    def _read_one_cell(self, cell: str) -> Position | PositionFault:
        text = tidied(cell)
        if point := _WKT_POINT.fullmatch(text):
            return self._read_written(point[2], point[1])
        if not (pair := halves(text)):
            return "unreadable_coordinates"
        first, second = pair
        # A projected pair is written easting first, unless its letters say otherwise.
        if self._projected and (in_metres := self._in_metres(*(pair if "n" in first else (second, first)))):
            return in_metres
        east_first = names_east_first(cell) if "lat" in cell.lower() else self._east_first
        return self._read_written(second, first) if east_first else self._read_written(first, second)

    def _read_written(self, north: str, east: str) -> Position | PositionFault:
        lat, lon = angle(north), angle(east)
        if lat is None or lon is None:
            return self._in_metres(north, east) or "unreadable_coordinates"
        if lat.axis == "lon" or lon.axis == "lat":
            lat, lon = lon, lat
        if lat.axis == "lon" or lon.axis == "lat":
            return "unreadable_coordinates"
        on_earth = abs(lat.degrees) <= 90 and abs(lon.degrees) <= 180
        in_metres = self._in_metres(north, east) if self._projected or not on_earth else None
        return in_metres or self._in_degrees(lat, lon)

    def _in_degrees(self, lat: Angle, lon: Angle) -> Position | PositionFault:
        if abs(lat.degrees) > 90 or abs(lon.degrees) > 180:
            return "coordinates_out_of_range"
        if lat.degrees == 0 and lon.degrees == 0:
            return "zero_coordinates"
        return Position(
            -abs(lat.degrees) if self._south and not lat.axis else lat.degrees,
            -abs(lon.degrees) if self._west and not lon.axis else lon.degrees,
        )

    def _in_metres(self, north: str, east: str) -> Position | PositionFault | None:
        northing, easting = _metres(north), _metres(east)
        if northing is None or easting is None or max(abs(northing), abs(easting)) < _LEAST_METRES:
            return None
        if _is_degrees(north) and _is_degrees(east):
            return None
        if northing == easting:
            return "placeholder_coordinates"
        return Position(northing, easting, True) if self._projected else "projected_coordinates"


def _names(header: str | None, hemisphere: set[str]) -> bool:
    """Whether a header names this hemisphere and not both, as "Latitude N/S" does."""
    named = set(words(header or ""))
    return bool(named & hemisphere) and not named & {"n", "north", "norte", "e", "east", "este", "leste"}


def _is_degrees(text: str) -> bool:
    """Whether a number could be degrees, as 18.123 could, though it may be metres with a thousands point."""
    try:
        return abs(float(text.replace(",", "."))) <= 180
    except ValueError:
        return False


def _metres(text: str) -> float | None:
    text = text.strip("nsem ")
    if grouped := _GROUPED.fullmatch(text):
        text = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None
