import math

import pytest
import shapely
from shapely.geometry import shape

from schemas.region.schema import RegionSchema
from tests.support.arrests import at, region
from worker.payoffs.flows.areas import action_areas

EQUATOR_KM_PER_DEGREE = 6378.137 * math.pi / 180


def measured(*lines, **post):
    body = region()
    body["targets"][0] = {"id": "T1", "precinct": "P1", "location": at(0, 0)} | post
    features = [
        {"type": "Feature", "geometry": {"type": "LineString", "coordinates": line}} for line in lines
    ]
    body["roads"] = {"type": "FeatureCollection", "features": features}
    return action_areas(RegionSchema().load(body))[0]


def box(west, east, half_height=1):
    return [
        [west, -half_height],
        [east, -half_height],
        [east, half_height],
        [west, half_height],
        [west, -half_height],
    ]


@pytest.mark.parametrize("lat", [0, -18.3, 65])
def test_a_road_through_the_post_is_one_diameter_long(lat):
    area = measured([[10, lat - 1], [10, lat + 1]], location=at(lat, 10), visibility_km=7)
    assert area.road_km == pytest.approx(14, rel=1e-5)
    assert shape(area.area).contains(shapely.Point(10, lat))
    assert shape(area.area).exterior.is_ccw


def test_a_road_past_the_post_is_a_chord():
    offset = 3 / EQUATOR_KM_PER_DEGREE
    assert measured([[offset, -1], [offset, 1]], visibility_km=5).road_km == pytest.approx(8, rel=1e-4)


def test_polygons_with_holes_and_parts():
    area = {"type": "MultiPolygon", "coordinates": [[box(0, 1), box(0.25, 0.5, 0.5)], [box(2, 2.5)]]}
    assert measured([[-9, 0], [9, 0]], area=area).road_km == pytest.approx(1.25 * EQUATOR_KM_PER_DEGREE)


def test_an_outline_that_crosses_itself_is_both_its_halves():
    bow_tie = {"type": "Polygon", "coordinates": [[[0, -1], [2, 1], [2, -1], [0, 1], [0, -1]]]}
    assert measured([[-9, 0], [9, 0]], area=bow_tie).road_km == pytest.approx(2 * EQUATOR_KM_PER_DEGREE)


def test_a_stretch_shared_by_two_routes_counts_once():
    shared = [[-1, 0], [0, 0], [1, 0]]
    assert measured(shared, shared[::-1], shared[1:], visibility_km=5).road_km == pytest.approx(10, rel=1e-5)


def test_a_circle_across_the_antimeridian():
    roads = [[179, 0], [180, 0]], [[-180, 0], [-179, 0]]
    assert measured(*roads, location=at(0, 179.99), visibility_km=5).road_km == pytest.approx(10, rel=1e-5)


def test_no_road_and_road_given_outright():
    assert measured([[5, 5], [6, 6]], visibility_km=5).road_km == 0
    assert measured(visibility_km=5).road_km == 0
    assert measured([[1, 1], [2, 2]], area={"type": "Polygon", "coordinates": [box(0, 1)]}).road_km == 0
    assert measured([[-1, 0], [1, 0]], area={"type": "Polygon", "coordinates": [[[0, 0]] * 4]}).road_km == 0
    assert measured([[-1, 0], [1, 0]], visibility_km=5, road_km=3).road_km == 3
    assert measured(road_km=3).area is None
