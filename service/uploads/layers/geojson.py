"""JSON as a table: a row for each feature or record, and a column for each property."""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain
from typing import Any, TextIO

import ijson
import msgspec

from schemas.cells.points import NOT_A_POINT
from schemas.common import limits
from schemas.common.crs import crs_of_member
from service.uploads.grid import (
    GEOMETRY_COLUMNS,
    SAMPLE_CHARACTERS,
    SAMPLE_ROWS,
    Feature,
    Grid,
    Layer,
    Row,
    cell_text,
    layer_grid,
    too_large,
    unreadable,
)
from service.uploads.streams import Text

STEP_CHARACTERS = 4096
NESTING = 500

_FEATURES = "features.item"
_RECORDS = re.compile(r"(?:(?:result\.)?(?:records|results?|data|rows|items|value)\.)?item")
_WRAPPERS = ("fields", "attributes", "properties", "record")
_MALFORMED = (ijson.JSONError, ArithmeticError, ValueError, SystemError)
_JSON = msgspec.json.Encoder(decimal_format="number")
_CRS_MEMBER = re.compile(r'"crs"\s*:\s*(?=\{)')
_CRS_NAME = re.compile(r'"crs"\s*:\s*("[^"]*[0-9][^"]*")')


class _Feed:
    """Hands UTF-8 to ijson, and stops it before one feature can fill the memory."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self.total = self._pending = self._depth = 0
        self.line = 1
        self.tail = ""

    def feature_ended(self) -> None:
        self._pending = self._depth = 0

    def read(self, size: int) -> bytes:
        text = self._stream.read(min(size, STEP_CHARACTERS))
        self.tail = self.tail[-STEP_CHARACTERS:] + text
        self.total += len(text)
        self.line += text.count("\n")
        self._pending += len(text)
        self._depth += text.count("[") + text.count("{") - text.count("]") - text.count("}")
        if self._pending > (most := limits.FEATURE_CHARACTERS):
            raise too_large(f"No feature ends within {most:,} characters. Is this a FeatureCollection?")
        if self._depth > NESTING:
            raise too_large(f"The JSON is nested more than {NESTING} deep.")
        return text.encode()


def feature_grid(text: Text) -> Grid:
    feed = _Feed(text.stream)
    path = _list_path(text.head)
    features = _features(feed, path)
    first = []
    for feature in features:
        first.append(feature)
        if len(first) == SAMPLE_ROWS or feed.total > SAMPLE_CHARACTERS:
            break
    if not first:
        raise unreadable("This JSON has no features. Send a GeoJSON FeatureCollection, or a list of records.")
    if path != _FEATURES and not (_member(first[0], "geometry") and first[0].get("type") == "Feature"):
        return _record_grid(first, features, text.encoding)
    names = list({name: None for feature in first for name in _member(feature, "properties")})
    names = names[: limits.COLUMNS - len(GEOMETRY_COLUMNS)]
    layer = Layer(
        sample=list(_rows(iter(first), names)),
        features=_rows(chain(first, features), names),
        crs=lambda: _stated_crs(text.head, feed.tail),
    )
    return layer_grid("geojson", names, layer, encoding=text.encoding)


def _list_path(head: str) -> str:
    """Open-data portals give their records as a bare list, or wrapped under one of a few names."""
    with suppress(*_MALFORMED):
        for path, event, _ in ijson.parse(head[: 4 * STEP_CHARACTERS].encode()):
            if event == "start_map" and (path == _FEATURES or _RECORDS.fullmatch(path)):
                return _FEATURES if '"FeatureCollection"' in head and path != "item" else str(path)
    return _FEATURES


def _record_grid(first: list[Any], rest: Iterator[Any], encoding: str | None) -> Grid:
    names = list({name: None for record in first for name, _ in _flat(record)})[: limits.COLUMNS + 1]

    def rows(records: Iterable[Any]) -> Iterator[Row]:
        for number, record in enumerate(records, 1):
            cells = dict(_flat(record))
            yield number, [cells.get(name, "") for name in names]

    sample = list(rows(first))
    return Grid(format="json", encoding=encoding, names=names, sample=sample, rows=rows(chain(first, rest)))


def _flat(record: Any, within: str = "", depth: int = 0) -> Iterator[tuple[str, str]]:
    """A nested value is named by its path, and a geometry is one cell."""
    for key, value in record.items() if isinstance(record, dict) else ():
        if not isinstance(value, dict):
            yield within + key, cell_text(value)
        elif "coordinates" in value and "type" in value:
            east, north = _position(value)
            is_point = east != NOT_A_POINT
            yield within + key, f"POINT ({east} {north})" if is_point else _JSON.encode(value).decode()
        elif depth < 2:
            yield from _flat(value, within if key in _WRAPPERS else f"{within}{key}.", depth + 1)


def _stated_crs(head: str, tail: str) -> str | None:
    """It stands before or after the features, or in each geometry. To parse for it would double the time."""
    for text in (head, tail):
        for found in _CRS_MEMBER.finditer(text):
            with suppress(json.JSONDecodeError, RecursionError):
                member = json.JSONDecoder().raw_decode(text, found.end())[0]
                if "properties" in member:
                    return crs_of_member(member)
    named = _CRS_NAME.search(head.partition('"features"')[0] + tail.rpartition("]")[2])
    return crs_of_member(named[1].strip('"')) if named else None


def _features(feed: _Feed, path: str) -> Iterator[Any]:
    try:
        for feature in ijson.items(feed, path):
            feed.feature_ended()
            yield feature
    except _MALFORMED:  # their messages quote the file
        place = f"shortly before character {feed.total:,}, which is on line {feed.line:,}"
        cause = "JSON has no comments, NaN or trailing commas."
        raise unreadable(f"The JSON is malformed or cut short {place}. {cause}") from None


def _member(parent: Any, name: str) -> dict[str, Any]:
    member = parent.get(name) if isinstance(parent, dict) else None
    return member if isinstance(member, dict) else {}


def _rows(features: Iterator[Any], names: list[str]) -> Iterator[Feature]:
    for number, feature in enumerate(features, 1):
        properties, geometry = _member(feature, "properties"), _member(feature, "geometry")
        cells = _position(geometry) + [cell_text(properties.get(name)) for name in names]
        yield number, cells, geometry if cells[0] == NOT_A_POINT else None


def _position(geometry: dict[str, Any]) -> list[str]:
    kind, position = geometry.get("type"), geometry.get("coordinates")
    if kind == "MultiPoint" and isinstance(position, list) and len(position) == 1:
        kind, position = "Point", position[0]
    if geometry and str(kind).strip().lower() != "point":
        return [NOT_A_POINT, NOT_A_POINT]
    return list(map(cell_text, position[:2])) if isinstance(position, list) and position[1:] else ["", ""]
