"""Which post an incident counts for. It depends on the region alone, and never on other incidents."""

import numpy as np
import shapely

from schemas.region.models import Post, Region
from worker.incidents.records import Records
from worker.payoffs.flows.areas import outline_of
from worker.payoffs.flows.outliers import NEAR_KM
from worker.payoffs.geodesy import (
    MEAN_RADIUS_KM,
    Floats,
    Integers,
    chord_km,
    search_tree,
    unit_vectors,
)

NO_POST = -1
REACH = 2  # times its visibility: an arrest is often made a little past where the crossing was seen
USUAL_VISIBILITY_KM = 5.0
NEIGHBOURS = 8  # posts tried in turn, since one that sees far may lie behind some that do not
REGION_KM = (25, 200)


class Catchments:
    """An incident counts for the nearest post whose reach it is in, or else for one whose area holds it."""

    def __init__(self, region: Region) -> None:
        self._tree = search_tree([post.location for post in region.targets])
        self._reach_km = np.minimum([REACH * _visibility_km(post) for post in region.targets], NEAR_KM)
        self._outlines = {index: outline_of(post) for index, post in enumerate(region.targets) if post.area}

    def locate(self, records: Records) -> tuple[Integers, Floats]:
        """Each one's post, or NO_POST; and how far the nearest post is."""
        points = unit_vectors(records["lat"], records["lon"])
        chord, nearest = map(np.asarray, self._tree.query(points))
        km = chord_km(chord)
        posts = np.where(km <= self._reach_km[nearest], nearest, NO_POST)
        for rank in range(2, min(NEIGHBOURS, self._tree.n) + 1):
            left = np.flatnonzero((posts == NO_POST) & (km <= self._reach_km.max()))
            chord, other = (np.ravel(found) for found in self._tree.query(points[left], k=[rank]))
            posts[left] = np.where(chord_km(chord) <= self._reach_km[other], other, NO_POST)
        if self._outlines:
            left = np.flatnonzero((posts == NO_POST) & (km <= NEAR_KM))
            posts[left] = self._holding(records["lat"][left], records["lon"][left])
        return posts, km

    def _holding(self, lat: Floats, lon: Floats) -> Integers:
        """The first post whose area holds each point."""
        posts = np.full(len(lat), NO_POST)
        order = np.argsort(lat)
        ordered = lat[order]
        for post, outline in reversed(self._outlines.items()):
            _, south, _, north = shapely.bounds(outline)
            band = order[np.searchsorted(ordered, south) : np.searchsorted(ordered, north, side="right")]
            posts[band[shapely.intersects_xy(outline, lon[band], lat[band])]] = post
        return posts

    def region_km(self) -> float:
        """How far from every post an incident still belongs to the region: about the region's own length."""
        places = self._tree.data
        end = places[np.argmax(np.linalg.norm(places - places[0], axis=1))]
        length_km = chord_km(np.linalg.norm(places - end, axis=1)).max()
        return float(5 * np.ceil(max(np.clip(length_km, *REGION_KM), self._reach_km.max()) / 5))


def _visibility_km(post: Post) -> float:
    if post.area is None:
        return post.visibility_km or USUAL_VISIBILITY_KM
    square_degree = np.radians(MEAN_RADIUS_KM) ** 2 * np.cos(np.radians(post.location.lat))
    return float(np.sqrt(shapely.geometry.shape(post.area).area * square_degree / np.pi))
