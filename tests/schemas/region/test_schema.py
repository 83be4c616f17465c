import pytest
from marshmallow import ValidationError

from schemas.common import limits
from schemas.common.documents import decode, encode
from schemas.common.problem import faults_of
from schemas.incidents.schema import ImportOptionsSchema
from schemas.region.models import Region
from schemas.region.schema import RegionSchema
from tests.support.arrests import region

SQUARE = {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}


def roads(*geometries, **properties):
    features = [{"type": "Feature", "properties": properties, "geometry": each} for each in geometries]
    return {"type": "FeatureCollection", "features": features}


def line(*positions):
    return {"type": "LineString", "coordinates": list(positions)}


def faults(body):
    with pytest.raises(ValidationError) as raised:
        RegionSchema().load(body)
    return {fault.pointer: fault.detail for fault in faults_of(raised.value.messages)}


def test_geojson_is_taken_as_gis_programs_export_it():
    body = region(roads=roads(line([0, 0, 3500], [1, 1, None]), None, line(), name="A-23", ref=None))
    body["targets"][0]["area"] = {"type": "Feature", "properties": None, "geometry": SQUARE}
    loaded = RegionSchema().load(body)
    assert loaded.roads == roads(line([0, 0], [1, 1]), name="A-23")
    assert loaded.targets[0].area == SQUARE
    assert decode(encode(loaded), Region) == loaded


def test_all_faults_are_told_at_once():
    body = region(roads=roads(line([361000, 7956000], [0, 0]), SQUARE, line([0, 0]), line([0, "1"], [0, 0])))
    first, second, third = body["targets"]
    del first["location"], first["road_km"]
    second.update(visibility_km=5, area=SQUARE, precinct="P9")
    third.update(crime_factors={"drugs": -1, "arms": 2}, area={"type": "Polygon", "coordinates": [[]]})
    body["crimes"][0].update(probability=0.3, gain=-1)
    body["crimes"][1].update(probability=0.3, labels=["TRAFICO"], origins=[])
    found = faults(body)
    assert set(found) == {
        "/targets/0",
        "/targets/0/location",
        "/targets/1/area",
        "/targets/1/precinct",
        "/targets/2/area/coordinates/0",
        "/targets/2/crime_factors/drugs",
        "/targets/2/crime_factors/arms",
        "/crimes",
        "/crimes/0/gain",
        "/crimes/1/labels/0",
        "/crimes/1/origins",
        "/roads/features/0/geometry/coordinates/0",
        "/roads/features/1/geometry",
        "/roads/features/2/geometry/coordinates",
        "/roads/features/3/geometry/coordinates/0",
    }
    assert "WGS 84" in found["/roads/features/0/geometry/coordinates/0"]
    assert "sum to 0.6" in found["/crimes"]


@pytest.mark.parametrize("value", [float("nan"), "\ud800"])
def test_a_property_that_could_not_be_stored_is_refused(value):
    assert set(faults(region(roads=roads(line([0, 0], [1, 1]), lanes=value)))) == {
        "/roads/features/0/properties"
    }


def test_the_limit_on_road_vertices(monkeypatch):
    monkeypatch.setattr(limits, "ROAD_VERTICES", 3)
    assert "more than 3 vertices" in faults(region(roads=roads(*[line([0, 0], [1, 1])] * 2)))["/roads"]


@pytest.mark.parametrize("crs", ["EPSG:32719", "epsg:32719", "32719", "UTM 19S", "19s"])
def test_spellings_of_a_crs(crs):
    assert ImportOptionsSchema().load({"crs": crs}).crs == "EPSG:32719"


@pytest.mark.parametrize("crs", ["EPSG:999999", "UTM 61S", "+proj=utm +zone=19", "EPSG:5773"])
def test_a_crs_that_is_no_map_is_refused(crs):
    assert set(ImportOptionsSchema().validate({"crs": crs})) == {"crs"}
