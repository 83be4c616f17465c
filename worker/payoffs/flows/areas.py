"""Action areas, and the kilometres of road inside them."""

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry import shape

from schemas.common.geojson import GeoJson
from schemas.estimate.models import ActionArea
from schemas.game.models import Location
from schemas.region.models import Post, Region
from worker.payoffs.geodesy import WGS84, Floats

MEASURED_CORNERS = 1024  # a circle's radius is then short by 5 parts in a million at most
DRAWN_CORNERS = 64
STEP_DEGREES = 0.01  # GeoJSON lines are straight in degrees; over this, a geodesic is as good


def action_areas(region: Region) -> tuple[ActionArea, ...]:
    features = region.roads["features"] if region.roads else []
    roads = shapely.STRtree([shape(feature["geometry"]) for feature in features])
    return tuple(
        ActionArea(
            target=post.id,
            road_km=_road_km(roads, outline_of(post)) if post.road_km is None else post.road_km,
            area=post.area or _drawn_circle(post),
        )
        for post in region.targets
    )


def _circle(centre: Location, radius_km: float, corners: int) -> Floats:
    """Anticlockwise. Its longitudes run on past 180, so that it stays in one piece."""
    ones = np.ones(corners)
    bearings = np.linspace(360, 0, corners, endpoint=False)
    lon, lat, _ = WGS84.fwd(centre.lon * ones, centre.lat * ones, bearings, radius_km * 1000 * ones)
    ring = np.column_stack([centre.lon + (lon - centre.lon + 180) % 360 - 180, lat])
    return np.vstack([ring, ring[:1]])


def _drawn_circle(post: Post) -> GeoJson | None:
    if post.visibility_km is None:
        return None
    ring = _circle(post.location, post.visibility_km, DRAWN_CORNERS)
    return {"type": "Polygon", "coordinates": [ring.round(6).tolist()]}


def outline_of(post: Post) -> shapely.Geometry:
    if post.area is not None:
        drawn = shape(post.area)
    else:
        drawn = shapely.Polygon(_circle(post.location, post.visibility_km or 0, MEASURED_CORNERS))
    # An outline drawn with a mouse often crosses itself.
    outline = shapely.make_valid(drawn, method="structure", keep_collapsed=False)
    west, _, east, _ = outline.bounds
    if west < -180 or east > 180:
        return outline.union(translate(outline, 360 if west < -180 else -360))
    return outline


def _road_km(roads: shapely.STRtree, outline: shapely.Geometry) -> float:
    crossing = roads.geometries.take(np.sort(roads.query(outline, predicate="intersects")))
    # Road files repeat a stretch for each route that shares it; the union counts it once.
    inside = shapely.get_parts(shapely.union_all(shapely.intersection(crossing, outline)))
    lines = shapely.segmentize(inside[shapely.length(inside) > 0], STEP_DEGREES)
    points, line = shapely.get_coordinates(lines, return_index=True)
    joined = line[1:] == line[:-1]
    start, end = points[:-1][joined], points[1:][joined]
    return float(np.sum(WGS84.inv(*start.T.tolist(), *end.T.tolist())[2])) / 1000
