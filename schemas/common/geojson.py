"""Fields for GeoJSON (RFC 7946). Marshmallow's own would take a minute over a million vertices."""

from collections.abc import Iterator
from typing import Any

from marshmallow import ValidationError, fields

from schemas.common import documents, limits
from schemas.common.problem import Finding, refuse

GeoJson = dict[str, Any]


Path = tuple[str | int, ...]
LINES = {"LineString": 0, "MultiLineString": 1}  # how many lists lie above a list of positions
POLYGONS = {"Polygon": 1, "MultiPolygon": 2}


def _position_fault(position: Any) -> str | None:
    if not isinstance(position, list | tuple) or len(position) < 2:
        return "A position is [longitude, latitude]."
    lon, lat = position[:2]
    if type(lon) not in (int, float) or type(lat) not in (int, float):
        return "A position is two numbers, [longitude, latitude]."
    if not (-180 <= lon <= 180 and -90 <= lat <= 90):
        return "Not [longitude, latitude] in degrees. Are they swapped, or projected? Export as WGS 84."
    return None


class _GeometryCheck:
    """Checks geometries of some types, and counts their vertices together."""

    def __init__(self, depths: dict[str, int], least: int, most: int) -> None:
        self.depths, self.least, self.most = depths, least, most
        self.vertices = 0

    def findings(self, geometry: Any, *path: str | int) -> Iterator[Finding]:
        kind = geometry.get("type") if isinstance(geometry, dict) else None
        if not isinstance(kind, str) or kind not in self.depths:
            yield path, f"Must be a GeoJSON {' or '.join(self.depths)}."
        else:
            yield from self._below(geometry.get("coordinates"), self.depths[kind], (*path, "coordinates"))

    def _below(self, items: Any, depth: int, path: Path) -> Iterator[Finding]:
        if not isinstance(items, list | tuple) or len(items) < (1 if depth else self.least):
            yield path, "Must be a list, not empty." if depth else f"Needs at least {self.least} positions."
        elif depth:
            for index, item in enumerate(items):
                yield from self._below(item, depth - 1, (*path, index))
        else:
            self.vertices += len(items)
            if self.vertices > self.most:
                raise ValidationError(f"Holds more than {self.most:,} vertices, the limit. Simplify it.")
            for index, position in enumerate(items):
                if fault := _position_fault(position):
                    yield (*path, index), fault
                    return


def _flat(coordinates: Any) -> Any:
    """Without altitudes."""
    if isinstance(coordinates[0][0], list | tuple):
        return [_flat(part) for part in coordinates]
    return [position if len(position) == 2 else position[:2] for position in coordinates]


def _bare(geometry: GeoJson) -> GeoJson:
    return {"type": geometry["type"], "coordinates": _flat(geometry["coordinates"])}


class AreaField(fields.Dict):
    """A Polygon or MultiPolygon, bare or as a Feature."""

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> GeoJson:
        path: Path = ()
        if isinstance(value, dict) and value.get("type") == "Feature":
            value, path = value.get("geometry"), ("geometry",)
        refuse(_GeometryCheck(POLYGONS, 4, limits.AREA_VERTICES).findings(value, *path))
        return _bare(value)


def _is_empty(feature: Any) -> bool:
    """GIS programs keep the record of a road whose line was deleted or clipped away."""
    if not isinstance(feature, dict) or "geometry" not in feature:
        return False
    geometry = feature["geometry"]
    return geometry is None or (isinstance(geometry, dict) and geometry.get("coordinates") == [])


def _road_findings(features: list[Any]) -> Iterator[Finding]:
    check = _GeometryCheck(LINES, 2, limits.ROAD_VERTICES)
    for index, feature in enumerate(features):
        if not isinstance(feature, dict):
            yield ("features", index), "Must be a GeoJSON Feature."
        elif not _is_empty(feature):
            yield from check.findings(feature.get("geometry"), "features", index, "geometry")
            try:
                documents.encode(_properties(feature))
            except ValueError:
                yield ("features", index, "properties"), "Holds a number or a character that JSON cannot."


def _properties(feature: GeoJson) -> dict[str, Any]:
    given = feature.get("properties")
    pairs = given.items() if isinstance(given, dict) else ()
    return {name: value for name, value in pairs if isinstance(value, str | int | float)}


class RoadsField(fields.Dict):
    """A FeatureCollection of lines. It keeps their plain properties, for a map to show."""

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> GeoJson:
        is_collection = isinstance(value, dict) and value.get("type") == "FeatureCollection"
        if not (is_collection and isinstance(features := value.get("features"), list)):
            raise ValidationError("Must be a GeoJSON FeatureCollection of lines.")
        refuse(_road_findings(features))
        roads = [
            {"type": "Feature", "properties": _properties(feature), "geometry": _bare(feature["geometry"])}
            for feature in features
            if not _is_empty(feature)
        ]
        return {"type": "FeatureCollection", "features": roads}
