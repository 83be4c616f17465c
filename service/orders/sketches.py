"""A small map of a post's surroundings. It needs no tiles, whose server would learn where patrols go."""

import math
import threading
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import shapely
from cachetools import LRUCache, cached
from shapely.geometry import shape

from schemas.common.documents import decode
from schemas.common.geojson import GeoJson
from schemas.game.models import Location, Precinct
from schemas.sector.models import Sketch, SketchedStation
from service.backend import sectors, setups
from service.exports.labels import label

KM_A_DEGREE = 111.2
REACH_KM = (2.0, 8.0, 40.0)  # the least, that with no station in sight, and the most
MOST_ROADS = 300
DETAIL = 100  # steps from the centre to a side, below which a bend is not drawn
CACHED_SECTORS = 8  # in each API process


def sketch_of(sector_id: str, post: Location, precincts: Iterable[Precinct]) -> Sketch:
    """It reaches the nearest of the stations, unless that is too far for the roads to be made out."""
    km_a_degree = np.array([max(math.cos(math.radians(post.lat)), 0.01), 1.0]) * KM_A_DEGREE
    centre, stations = np.array([post.lon, post.lat]), []
    for precinct in precincts:
        if place := precinct.location:
            degrees = (place.lon - post.lon + 180) % 360 - 180, place.lat - post.lat
            east, north = (km_a_degree * degrees).round(2).tolist()
            stations.append(SketchedStation(name=label(precinct), east_km=east, north_km=north))
    least, usual, most = REACH_KM
    wanted = 1.3 * min(map(_how_far_out, stations), default=math.inf)
    reach = round(max(least, wanted), 1) if wanted <= most else usual

    state = sectors().created_at(sector_id), sectors().latest(sector_id), sectors().setup_version(sector_id)
    roads, frame = (
        _roads(sector_id, state),
        shapely.box(*(centre - reach / km_a_degree), *(centre + reach / km_a_degree)),
    )
    inside = shapely.get_parts(shapely.clip_by_rect(roads.geometries[roads.query(frame)], *frame.bounds))
    lines = shapely.simplify(
        shapely.transform(inside, lambda points: (points - centre) * km_a_degree), reach / DETAIL
    )
    longest = sorted(lines, key=lambda line: -line.length)[:MOST_ROADS]
    return Sketch(
        reach_km=reach,
        scale_km=max(length for length in (1, 2, 5, 10, 20) if length <= reach * 0.75),
        roads=[shapely.get_coordinates(line).round(2).tolist() for line in longest if line.length],
        stations=[each for each in stations if _how_far_out(each) <= reach],
    )


def _how_far_out(station: SketchedStation) -> float:
    return max(abs(station.east_km), abs(station.north_km))


@dataclass(frozen=True)
class _Region:
    roads: GeoJson | None = None


@dataclass(frozen=True)
class _Setup:
    region: _Region = _Region()


@cached(LRUCache(CACHED_SECTORS), lock=threading.Lock())
def _roads(sector_id: str, _state: object) -> shapely.STRtree:
    roads = decode(setups().read(sector_id) or b"{}", _Setup).region.roads
    return shapely.STRtree([shape(feature["geometry"]) for feature in roads["features"]] if roads else [])
