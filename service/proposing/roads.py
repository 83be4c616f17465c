"""Distances along a region's roads."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.sparse import coo_array, csr_array
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree
from shapely.geometry import shape

from schemas.common.geojson import GeoJson
from schemas.game.models import Location
from service.proposing.nearness import EARTH_KM, Points, at_degrees, on_sphere

OFF_ROAD_KM = 5.0  # a place that is farther from every road is not reached by road
STEP_KM = 0.2  # roads that come this near are taken to meet, as drawn ones seldom share their junctions
_KM_IN_DEGREE = 111.2
_MOST_POINTS = 100_000
_MOST_VISITS = 20_000_000  # of points, over all starts: a few seconds


def road_km(
    roads: GeoJson, starts: Sequence[Location], ends: Sequence[Location], trips: NDArray[np.intp]
) -> NDArray[np.float64]:
    """For each trip, a start's index and an end's. It is infinite where no road joins the two."""
    km = np.full(len(trips), np.inf)
    most = min(_MOST_POINTS, _MOST_VISITS // max(len(starts), 1))
    lines = shapely.get_parts([shape(each["geometry"]) for each in roads["features"] if each.get("geometry")])
    step = max(STEP_KM, 2 * _KM_IN_DEGREE * shapely.length(lines).sum() / most)
    degrees = step / _KM_IN_DEGREE
    lines = shapely.segmentize(shapely.simplify(lines, degrees / 10), degrees)
    corners, line = shapely.get_coordinates(lines, return_index=True)
    if not 1 < len(corners) <= 4 * most or step > OFF_ROAD_KM:
        return km
    points = EARTH_KM * at_degrees(corners[:, 1], corners[:, 0])
    tree = KDTree(points)
    graph = _graph(points, line, tree, step)
    (to_road, entries), (from_road, exits) = (_nearest(tree, places) for places in (starts, ends))
    for start in np.flatnonzero(np.isfinite(to_road)):
        own = np.flatnonzero((trips[:, 0] == start) & np.isfinite(from_road[trips[:, 1]]))
        if own.size:
            along = dijkstra(graph, indices=entries[start])
            km[own] = to_road[start] + along[exits[trips[own, 1]]] + from_road[trips[own, 1]]
    return km


def _nearest(tree: KDTree, places: Sequence[Location]) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
    km, point = tree.query(EARTH_KM * on_sphere(places), distance_upper_bound=OFF_ROAD_KM)
    return np.asarray(km), np.asarray(point)


def _graph(points: Points, line: NDArray[np.intp], tree: KDTree, step: float) -> "csr_array[np.float64]":
    gaps, near = map(np.asarray, tree.query(points, k=8, distance_upper_bound=step))
    point, rank = np.nonzero(np.isfinite(gaps))
    across = np.column_stack([point, near[point, rank]])
    along = np.flatnonzero(line[1:] == line[:-1])[:, None] + [0, 1]
    edges = np.concatenate([along, across[line[across[:, 0]] != line[across[:, 1]]]])
    one, other = np.unique(np.concatenate([edges, edges[:, ::-1]]), axis=0).T
    lengths = np.linalg.norm(points[one] - points[other], axis=1) + 1e-9  # a zero would be no edge
    return coo_array((lengths, (one, other)), shape=(len(points),) * 2).tocsr()
