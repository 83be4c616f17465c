"""Fields for GeoJSON (RFC 7946). Marshmallow's own would take a minute over a million vertices."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np
from marshmallow import ValidationError, fields

from schemas.common import documents, limits
from schemas.common.crs import WGS84, CrsError, crs_of_member, system, to_wgs84
from schemas.common.problem import Flaw, refuse

GeoJson = dict[str, Any]


Path = tuple[str | int, ...]
LINES = {"LineString": 0, "MultiLineString": 1}  # how many lists lie above a list of positions
POLYGONS = {"Polygon": 1, "MultiPolygon": 2}
NOT_ROADS = dict.fromkeys(("Point", "MultiPoint"), "points") | dict.fromkeys(POLYGONS, "polygons")
FARTHEST = 1e9  # of a projected coordinate


def _position_fault(position: Any, in_degrees: bool) -> str | None:
    if not isinstance(position, list | tuple) or len(position) < 2:
        return "A position is [longitude, latitude]."
    lon, lat = position[:2]
    if type(lon) not in (int, float) or type(lat) not in (int, float):
        return "A position is two numbers, [longitude, latitude]."
    if not in_degrees:
        return None if abs(lon) < FARTHEST and abs(lat) < FARTHEST else "Not a position on any map."
    if not (-180 <= lon <= 180 and -90 <= lat <= 90):
        return "Not [longitude, latitude] in degrees. Are they swapped, or projected? Export as WGS 84."
    return None


class _GeometryCheck:
    """Checks geometries of some types, and counts their vertices together."""

    def __init__(self, depths: dict[str, int], least: int, most: int, *, in_degrees: bool) -> None:
        self.depths, self.least, self.most, self.in_degrees = depths, least, most, in_degrees
        self.vertices = 0

    def findings(self, geometry: Any, *path: str | int) -> Iterator[Flaw]:
        kind = geometry.get("type") if isinstance(geometry, dict) else None
        if not isinstance(kind, str) or kind not in self.depths:
            yield path, f"Must be a GeoJSON {' or '.join(self.depths)}."
        else:
            yield from self._below(geometry.get("coordinates"), self.depths[kind], (*path, "coordinates"))

    def _below(self, items: Any, depth: int, path: Path) -> Iterator[Flaw]:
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
                if fault := _position_fault(position, self.in_degrees):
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
        crs = _stated_crs(value) if isinstance(value, dict) else WGS84
        if isinstance(value, dict) and value.get("type") == "Feature":
            value, path = value.get("geometry"), ("geometry",)
        refuse(
            _GeometryCheck(POLYGONS, 4, limits.AREA_VERTICES, in_degrees=crs == WGS84).findings(value, *path)
        )
        area = _bare(value)
        _convert([area], crs)
        return area


def _is_empty(feature: Any) -> bool:
    """GIS programs keep the record of a road whose line was deleted or clipped away."""
    if not isinstance(feature, dict) or "geometry" not in feature:
        return False
    geometry = feature["geometry"]
    return geometry is None or (isinstance(geometry, dict) and geometry.get("coordinates") == [])


def _lines_of(feature: Any) -> tuple[Any, str | None]:
    """The feature, with only the lines of a collection; and what it is instead, if it is no road."""
    geometry: Any = feature.get("geometry") if isinstance(feature, dict) else None
    kind = _kind(geometry)
    if kind == "GeometryCollection" and isinstance(parts := geometry.get("geometries"), list) and parts:
        lines = [part.get("coordinates") for part in parts if _kind(part) == "LineString"]
        for part in parts:
            if _kind(part) == "MultiLineString" and isinstance(part.get("coordinates"), list):
                lines += part["coordinates"]
        if lines:
            return feature | {"geometry": {"type": "MultiLineString", "coordinates": lines}}, None
        kind = _kind(parts[0])
    return feature, NOT_ROADS.get(kind)


def _kind(geometry: Any) -> str:
    return str(geometry.get("type")) if isinstance(geometry, dict) else ""


def _road_findings(features: dict[int, Any], crs: str) -> Iterator[Flaw]:
    check = _GeometryCheck(LINES, 2, limits.ROAD_VERTICES, in_degrees=crs == WGS84)
    for index, feature in features.items():
        if not isinstance(feature, dict):
            yield ("features", index), "Must be a GeoJSON Feature."
        else:
            yield from check.findings(feature.get("geometry"), "features", index, "geometry")
            try:
                documents.encode(_properties(feature))
            except ValueError:
                yield ("features", index, "properties"), "Holds a number or a character that JSON cannot."


def _stated_crs(value: GeoJson) -> str:
    try:
        return crs_of_member(value["crs"]) if value.get("crs") else WGS84
    except CrsError as error:
        raise ValidationError({"crs": [str(error)]}) from None


def _lists_of_positions(coordinates: Any) -> Iterator[list[Any]]:
    if isinstance(coordinates[0][0], list | tuple):
        for part in coordinates:
            yield from _lists_of_positions(part)
    else:
        yield coordinates


def _convert(geometries: list[GeoJson], crs: str) -> None:
    """To WGS 84, in place, all at once."""
    if crs == WGS84 or not geometries:
        return
    lines = [line for geometry in geometries for line in _lists_of_positions(geometry["coordinates"])]
    east, north = np.array([position for line in lines for position in line], float).T
    lon, lat, outside, _ = to_wgs84(crs, east, north)
    in_degrees = system(crs).is_projected and max(np.abs(east).max(), np.abs(north).max()) <= 180
    if outside.any() or in_degrees:
        raise ValidationError(
            {"crs": [f"Some positions lie far outside the area of {crs}. Is that their system?"]}
        )
    converted = iter(np.column_stack([lon, lat]).round(7).tolist())
    for line in lines:
        line[:] = islice(converted, len(line))


def _properties(feature: GeoJson) -> dict[str, Any]:
    given = feature.get("properties")
    pairs = given.items() if isinstance(given, dict) else ()
    return {name: value for name, value in pairs if isinstance(value, str | int | float)}


class RoadsField(fields.Dict):
    """A FeatureCollection of lines. It keeps their plain properties, for a map to show.

    Points and polygons among the roads are counted in `passed_over`. With no road beside them they are
    faults, since that is another layer.
    """

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> GeoJson:
        is_collection = isinstance(value, dict) and value.get("type") == "FeatureCollection"
        if not (is_collection and isinstance(features := value.get("features"), list)):
            raise ValidationError("Must be a GeoJSON FeatureCollection of lines.")
        crs = _stated_crs(value)
        given = {
            index: _lines_of(feature) for index, feature in enumerate(features) if not _is_empty(feature)
        }
        lines = {index: feature for index, (feature, instead) in given.items() if not instead}
        findings = list(islice(_road_findings(lines, crs), limits.FAULTS))
        if len({path[1] for path, _ in findings}) == len(lines):
            refuse(_road_findings({index: feature for index, (feature, _) in given.items()}, crs))
        refuse(findings)
        roads: list[GeoJson] = [
            {"type": "Feature", "properties": _properties(feature), "geometry": _bare(feature["geometry"])}
            for feature in lines.values()
        ]
        _convert([road["geometry"] for road in roads], crs)
        passed_over = _counted_before(value) + Counter(instead for _, instead in given.values() if instead)
        counted = {"passed_over": dict(passed_over)} if passed_over else {}
        return {"type": "FeatureCollection", "features": roads, **counted}


def _counted_before(roads: GeoJson) -> Counter[str]:
    """A fetched region can be posted again."""
    counts = roads.get("passed_over")
    pairs = counts.items() if isinstance(counts, dict) else ()
    return Counter(
        {kind: n for kind, n in pairs if kind in NOT_ROADS.values() and type(n) is int and n < 2**31}
    )
