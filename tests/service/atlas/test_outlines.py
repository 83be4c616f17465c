import pytest
import shapely

from service.atlas.outlines import outlines_in
from service.atlas.view import View


def around(lat, lon, degrees=2.0):
    return View(lon - degrees, lat - degrees, lon + degrees, lat + degrees)


@pytest.mark.parametrize(
    ("lat", "lon"),
    [(31.333, -110.94), (-17.5, -69.47), (0.636, 34.27), (27.0, 84.87), (52.35, 14.56), (-2.61, 141.0)],
    ids=["Nogales", "Tripartito", "Malaba", "Birgunj", "Słubice", "Wutung"],
)
def test_a_border_passes_within_five_kilometres_of_a_crossing(lat, lon):
    borders = shapely.MultiLineString(outlines_in(around(lat, lon))["borders"])
    assert borders.distance(shapely.Point(lat, lon)) < 5 / 111


@pytest.mark.parametrize("degrees", [0.01, 2, 30])
@pytest.mark.parametrize(
    ("lat", "lon", "expected"),
    [(-23, -67, {"land"}), (-23, -75, set()), (-1, 33, {"land", "lakes"}), (-17.8, 178 - 360, {"land"})],
    ids=["Andes", "Pacific", "Lake Victoria", "Fiji, from across the antimeridian"],
)
def test_land_sea_and_lakes_at_any_scale(lat, lon, expected, degrees):
    found, place = outlines_in(around(lat, lon, degrees)), shapely.Point(lat, lon)
    holding = {
        kind for kind in ("land", "lakes") for ring in found[kind] if shapely.Polygon(ring).contains(place)
    }
    assert holding == expected


@pytest.mark.parametrize("view", [View(-540, -90, 540, 90), View(0, 50, 39, 72), around(60, 5, 0.5)])
def test_an_answer_is_cut_to_the_view_and_stays_small(view):
    points = [point for parts in outlines_in(view).values() for part in parts for point in part]
    assert 100 < len(points) < 50_000
    assert all(view.south <= lat <= view.north and view.west <= lon <= view.east for lat, lon in points)
