"""Lines and polygons, from a layer or from the text of a cell."""

from typing import Any

import msgspec
import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from schemas.cells.places import crs_required, wrong_crs
from schemas.common import limits
from schemas.common.crs import WGS84, system, to_wgs84
from schemas.common.geojson import GeoJson
from service.uploads.grid import Shape, too_large

SHAPES: tuple[Shape, ...] = ("point", "line", "polygon")  # by their dimension

_JSON = msgspec.json.Encoder(decimal_format="number")
_MULTIPLE: dict[Shape, Any] = {"line": shapely.MultiLineString, "polygon": shapely.MultiPolygon}


def parsed(geometry: Any) -> BaseGeometry | None:
    """Of GeoJSON, parsed or not, or of WKT. None if it is neither."""
    text = geometry if isinstance(geometry, str) else _JSON.encode(geometry).decode()
    if text.count("(") > 4 * limits.NESTING and "collection" in text.lower():
        return None  # GEOS parses nested collections by recursion
    try:
        if text.lstrip().startswith("{"):
            return shapely.force_2d(shapely.from_geojson(text, on_invalid="ignore"))
        return shapely.force_2d(shapely.from_wkt(text.rpartition(";")[2], on_invalid="fix"))
    except (NotImplementedError, ValueError):  # curves
        return None


def by_shape(geometry: BaseGeometry) -> dict[Shape, BaseGeometry]:
    """A collection falls into its lines and its polygons. Of several points, the first stands for them."""
    parts = np.array([geometry])
    while any(hasattr(part, "geoms") for part in parts):
        parts = shapely.get_parts(parts)
    found: dict[Shape, BaseGeometry] = {}
    for dimension, shape in enumerate(SHAPES):
        if own := list(parts[(shapely.get_dimensions(parts) == dimension) & ~shapely.is_empty(parts)]):
            found[shape] = _MULTIPLE[shape](own) if dimension and own[1:] else own[0]
    return found


def in_wgs84(geometries: list[BaseGeometry], crs: str | None) -> tuple[list[GeoJson | None], list[int]]:
    """None for one that is off the map; and the indexes of those that reach far from their system's area.

    A country's layer is often drawn in one UTM zone, though its islands lie several zones away.
    """
    corners, owner = shapely.get_coordinates(geometries, return_index=True)
    if len(corners) > limits.ROAD_VERTICES:
        raise too_large(f"The layer has more than {limits.ROAD_VERTICES:,} vertices, the limit. Simplify it.")
    east, north = corners.T
    wrong = ~((np.abs(east) <= 180) & (np.abs(north) <= 90))
    far = np.zeros_like(wrong)
    if crs and crs != WGS84:
        if system(crs).is_projected and len(corners) and not wrong.any():
            raise wrong_crs(crs)
        east, north, far, wrong = to_wgs84(crs, east, north)
        wrong = far if far.all() else wrong
    lost = set(owner[wrong].tolist())
    if geometries and 2 * len(lost) > len(geometries):
        raise wrong_crs(crs) if crs and crs != WGS84 else crs_required()
    moved = np.where(wrong[:, None], 0, np.column_stack([east, north]).round(7))
    texts = shapely.to_geojson(shapely.set_coordinates(np.array(geometries, object), moved))
    converted = [None if index in lost else msgspec.json.decode(text) for index, text in enumerate(texts)]
    return converted, sorted(set(owner[far].tolist()) - lost)
