"""GeoJSON as a table: a row for each feature, and a column for each property."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import Any, TextIO

import ijson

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
    cell_text,
    layer_grid,
    too_large,
    unreadable,
)
from service.uploads.streams import Text

STEP_CHARACTERS = 4096
NESTING = 500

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
    features = _features(feed)
    first = []
    for feature in features:
        first.append(feature)
        if len(first) == SAMPLE_ROWS or feed.total > SAMPLE_CHARACTERS:
            break
    if not first:
        raise unreadable("This JSON has no features. Send a GeoJSON FeatureCollection.")
    names = list({name: None for feature in first for name in _member(feature, "properties")})
    names = names[: limits.COLUMNS - len(GEOMETRY_COLUMNS)]
    layer = Layer(
        sample=list(_rows(iter(first), names)),
        features=_rows(chain(first, features), names),
        crs=lambda: _stated_crs(text.head, feed.tail),
    )
    return layer_grid("geojson", names, layer, encoding=text.encoding)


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


def _features(feed: _Feed) -> Iterator[Any]:
    try:
        for feature in ijson.items(feed, "features.item"):
            feed.feature_ended()
            yield feature
    except (ijson.JSONError, ArithmeticError, ValueError, SystemError):  # their messages quote the file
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
