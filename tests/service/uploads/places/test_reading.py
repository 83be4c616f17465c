"""Any upload as places. The places here are synthetic."""

import io
import json

import numpy as np
import pytest
import shapely

from schemas.common.problem import InputError
from schemas.incidents.models import Columns, ImportOptions
from service.uploads.places.reading import read_places
from tests.support.saved_files import geopackage, gpx, kml, moved, placemark, shapefile_parts, zipped

POST, ROAD = "POINT (-70.3 -18.4)", "LINESTRING (-70.3 -18.4, -70.2 -18.3)"
AREA = "POLYGON ((-70.3 -18.4, -70.3 -18.3, -70.2 -18.3, -70.3 -18.4))"
MIXED = [(POST, {"name": "Hito"}), (ROAD, {"name": "A-23"}), (AREA, {"name": "Arica"})]


def read(content, *shapes, about=(), header_score=None, **options):
    source = io.BytesIO(content.encode() if isinstance(content, str) else content)
    return read_places(source, ImportOptions(**options), shapes or ("point",), header_score, about)


def shown(found):
    def wkt(geometry):
        return shapely.to_wkt(shapely.geometry.shape(geometry), rounding_precision=5)

    return [place.skip or wkt(place.geometry) for place in found.places]


def geojson(crs):
    features = [{"properties": p, "geometry": shapely.geometry.mapping(moved(wkt, crs))} for wkt, p in MIXED]
    return json.dumps({"crs": {"type": "name", "properties": {"name": crs}}, "features": features})


MIXTURES = {
    "GeoJSON": lambda: geojson("EPSG:32719"),
    "GeoPackage": lambda: geopackage("EPSG:32719", a=MIXED),
    "WKT": lambda: "name;WKT\n" + "".join(f"{properties['name']};{wkt}\n" for wkt, properties in MIXED),
}


@pytest.mark.parametrize("save", MIXTURES.values(), ids=MIXTURES)
def test_other_shapes_are_passed_over_and_counted(save):
    for shape, (wkt, properties) in zip(("point", "line", "polygon"), MIXED, strict=True):
        found = read(save(), shape)
        assert (shown(found), found.places[0].properties["name"]) == ([wkt], properties["name"])
        assert found.passed_over == {other: 1 for other in ("point", "line", "polygon") if other != shape}


def test_the_layer_is_the_one_that_has_the_shape():
    content = zipped(shapefile_parts("EPSG:31979", a=MIXED[:1], b=MIXED[1:2], c=MIXED[2:]))
    found = read(content, "line")
    assert (found.layout.sheet, found.layout.crs, found.names) == ("b", "EPSG:31979", ("name",))
    assert (shown(found), found.warnings) == ([ROAD], ())


def test_kml_and_gpx_hold_lines_beside_points():
    line = "<LineString><coordinates>-70.3,-18.4,9 -70.2,-18.3,9</coordinates></LineString>"
    both = f"<MultiGeometry><Point><coordinates>-70,-18</coordinates></Point>{line}</MultiGeometry>"
    corners = '<trkpt lat="-18.4" lon="-70.3"/><trkpt lat="-18.3" lon="-70.2"/>'
    for content in (
        kml(f"{placemark(-18, -70)}<Folder><Placemark>{both}</Placemark></Folder>"),
        gpx(f'<wpt lat="-18" lon="-70"/><trk><trkseg>{corners}</trkseg></trk>'),
    ):
        found = read(content, "line")
        assert (shown(found), found.passed_over) == ([ROAD], {"point": 1})


def test_a_table_gives_points_and_says_why_a_row_has_none():
    found = read("Puestos\nNombre;Este;Norte;Huso\nHito;362681;7965109;19K\nSin lugar;;;\n")
    assert np.round(found.places[0].geometry["coordinates"], 3).tolist() == [-70.3, -18.4]
    assert [(place.number, place.skip) for place in found.places] == [(3, None), (4, "no_coordinates")]
    assert found.places[1].properties["Nombre"] == "Sin lugar"


def test_what_the_rows_are_about_decides_between_places():
    text = "Lat cuartel;Lon cuartel;Lat puesto;Lon puesto\n-18.1;-70.1;-18.4;-70.3"
    assert shown(read(text)) == [POST]
    assert shown(read(text, about=("cuartel",))) == ["POINT (-70.1 -18.1)"]


def test_a_table_may_have_no_places():
    found = read("Cuartel,Vecino\nPutre,Visviri", header_score=lambda names, _: "Cuartel" in names)
    assert (found.columns, found.names, shown(found)) == (
        Columns(),
        ("Cuartel", "Vecino"),
        ["no_coordinates"],
    )


@pytest.mark.parametrize(("crs", "code"), [(None, "crs_required"), ("EPSG:32719", "wrong_crs")])
@pytest.mark.parametrize("shape", ["point", "line"])
def test_metres_need_their_own_system(crs, code, shape):
    text = "WKT\n" + "".join(f'"{moved(wkt, "EPSG:3857")}"\n' for wkt in (POST, ROAD))
    with pytest.raises(InputError) as raised:
        read(text, shape, crs=crs)
    assert raised.value.problem.code == code
    assert shown(read(text, shape, crs="EPSG:3857")) == [POST if shape == "point" else ROAD]
