"""Distances and directions on WGS 84."""

import numpy as np
from numpy.typing import NDArray
from pyproj import Geod
from scipy.spatial import KDTree

from schemas.game.models import Location

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]

WGS84 = Geod(ellps="WGS84")
MEAN_RADIUS_KM = 6371.0088


def distances_km(starts: list[Location], ends: list[Location]) -> Floats:
    """Geodesic, with a row for each start and a column for each end."""
    start_lon, end_lon = np.meshgrid([p.lon for p in starts], [p.lon for p in ends], indexing="ij")
    start_lat, end_lat = np.meshgrid([p.lat for p in starts], [p.lat for p in ends], indexing="ij")
    metres: Floats = WGS84.inv(start_lon, start_lat, end_lon, end_lat)[2]
    return metres / 1000


def unit_vectors(lat: Floats, lon: Floats) -> Floats:
    """Points on a sphere, which has no seam at longitude 180."""
    lat, lon = np.radians(lat), np.radians(lon)
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def chord_km(chord: Floats) -> Floats:
    """The distance over the sphere between two of its `unit_vectors` that lie this far apart."""
    return np.asarray(2 * MEAN_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1)))


def search_tree(places: list[Location]) -> KDTree:
    return KDTree(unit_vectors(*np.array([(place.lat, place.lon) for place in places]).T))


def centre(lat: Floats, lon: Floats) -> Location:
    x, y, z = unit_vectors(lat, lon).mean(axis=0)
    return Location(float(np.degrees(np.arctan2(z, np.hypot(x, y)))), float(np.degrees(np.arctan2(y, x))))
