import pytest
import shapely
from marshmallow import ValidationError

from schemas.common.geojson import AreaField, RoadsField
from tests.support.saved_files import moved

ROAD, NODE = "LINESTRING (-70.3 -18.4, -70.2 -18.3)", "POINT (-70.3 -18.4)"
PLAZA = "POLYGON ((-70.3 -18.4, -70.2 -18.4, -70.2 -18.3, -70.3 -18.4))"


def feature(wkt, crs="EPSG:4326"):
    return {"type": "Feature", "properties": {}, "geometry": shapely.geometry.mapping(moved(wkt, crs))}


def roads(*features, **members):
    return RoadsField().deserialize({"type": "FeatureCollection", "features": list(features), **members})


def named(crs):
    return {"type": "name", "properties": {"name": crs}}


def wkt(geometry):
    return shapely.to_wkt(shapely.geometry.shape(geometry), rounding_precision=5)


def test_points_and_polygons_among_roads_are_passed_over_and_counted():
    found = roads(*map(feature, (NODE, ROAD, PLAZA, NODE, f"GEOMETRYCOLLECTION ({NODE}, {ROAD})")))
    lines = [wkt(road["geometry"]) for road in found["features"]]
    assert lines == [ROAD, "MULTILINESTRING ((-70.3 -18.4, -70.2 -18.3))"]
    assert found["passed_over"] == {"points": 2, "polygons": 1}
    assert RoadsField().deserialize(found) == found


def test_a_layer_with_no_road_is_another_layer():
    with pytest.raises(ValidationError, match="Must be a GeoJSON LineString"):
        roads(feature(NODE), feature(PLAZA))


@pytest.mark.parametrize(
    ("crs", "member"),
    [
        ("EPSG:32719", named("urn:ogc:def:crs:EPSG::32719")),
        ("EPSG:4248", named("http://www.opengis.net/def/crs/EPSG/0/4248")),
        ("EPSG:3857", named("EPSG:900913")),
        ("EPSG:31979", {"type": "EPSG", "properties": {"code": 31979}}),
        ("EPSG:4326", named("urn:ogc:def:crs:OGC:1.3:CRS84")),
        ("EPSG:4326", None),
    ],
)
def test_a_crs_member_is_obeyed(crs, member):
    found = roads(feature(ROAD, crs), crs=member)
    assert (wkt(found["features"][0]["geometry"]), "crs" in found) == (ROAD, False)
    assert wkt(AreaField().deserialize(feature(PLAZA, crs) | {"crs": member})) == PLAZA


@pytest.mark.parametrize(
    ("real", "stated"), [("EPSG:3857", "EPSG:32719"), ("EPSG:4326", "EPSG:3857"), ("EPSG:4326", "local")]
)
def test_a_crs_member_that_does_not_fit_is_refused(real, stated):
    with pytest.raises(ValidationError) as raised:
        roads(feature(ROAD, real), crs=named(stated))
    assert list(raised.value.messages) == ["crs"]
