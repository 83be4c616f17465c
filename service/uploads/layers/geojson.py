"""GeoJSON points as a table: a row for each feature, and a column for each property."""

from collections.abc import Iterator
from itertools import chain
from typing import Any, TextIO

import ijson

from schemas.common import limits
from service.uploads.grid import SAMPLE_CHARACTERS, SAMPLE_ROWS, Grid, Row, too_large, unreadable
from service.uploads.streams import Text

GEOMETRY_COLUMNS = ["geometry.lon", "geometry.lat"]
NOT_A_POINT = "not a point"
STEP_CHARACTERS = 4096
NESTING = 500


class _Feed:
    """Hands UTF-8 to ijson, and stops it before one feature can fill the memory."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self.total = self._pending = self._depth = 0
        self.line = 1

    def feature_ended(self) -> None:
        self._pending = self._depth = 0

    def read(self, size: int) -> bytes:
        text = self._stream.read(min(size, STEP_CHARACTERS))
        self.total += len(text)
        self.line += text.count("\n")
        self._pending += len(text)
        self._depth += text.count("[") + text.count("{") - text.count("]") - text.count("}")
        if self._pending > (most := limits.FEATURE_CHARACTERS):
            raise too_large(
                f"No feature ends within {most:,} characters. Is this a FeatureCollection of points?"
            )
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
        raise unreadable("This JSON has no features. Send a GeoJSON FeatureCollection of points.")
    names = list({name: None for feature in first for name in _member(feature, "properties")})
    names = names[: limits.COLUMNS - len(GEOMETRY_COLUMNS)]
    return Grid(
        format="geojson",
        encoding=text.encoding,
        names=GEOMETRY_COLUMNS + names,
        sample=list(_rows(iter(first), names)),
        rows=_rows(chain(first, features), names),
    )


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


def _rows(features: Iterator[Any], names: list[str]) -> Iterator[Row]:
    for number, feature in enumerate(features, 1):
        properties = _member(feature, "properties")
        yield (
            number,
            _position(_member(feature, "geometry")) + [_cell(properties.get(name)) for name in names],
        )


def _position(geometry: dict[str, Any]) -> list[str]:
    kind, position = geometry.get("type"), geometry.get("coordinates")
    if kind == "MultiPoint" and isinstance(position, list) and len(position) == 1:
        kind, position = "Point", position[0]
    if geometry and str(kind).strip().lower() != "point":
        return [NOT_A_POINT, NOT_A_POINT]
    return [_cell(each) for each in position[:2]] if isinstance(position, list) and position[1:] else ["", ""]


def _cell(value: Any) -> str:
    return "" if value is None or isinstance(value, dict | list) else str(value)
