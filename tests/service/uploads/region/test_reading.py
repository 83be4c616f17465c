"""Files of posts, stations, territories, roads and origins. All are synthetic."""

import io
import json

import openpyxl
import pytest

from schemas.common import limits
from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.game.models import Location
from schemas.layer.models import LayerOptions
from service.bundled import example_path
from service.uploads.region.reading import read_layer

HERE, THERE, YONDER = "-18.25,-69.35", "-18.41,-69.52", "-18.63,-69.14"
SQUARE = {"type": "Polygon", "coordinates": [[[-70, -19], [-69, -19], [-69, -18], [-70, -18], [-70, -19]]]}
POINT = {"type": "Point", "coordinates": [-69.35, -18.25]}
LINE = {"type": "LineString", "coordinates": [[-70, -19], [-69, -18]]}


def read(content, kind="posts", **options):
    content = content.encode() if isinstance(content, str) else content
    return read_layer(io.BytesIO(content), LayerOptions(kind=kind, **options))


def features(*pairs):
    listed = [{"type": "Feature", "geometry": geometry, "properties": given} for geometry, given in pairs]
    return json.dumps({"type": "FeatureCollection", "features": listed})


def codes(layer):
    return {warning.code: warning.names or warning.column or warning.count for warning in layer.warnings}


def refusal(*arguments, **options):
    with pytest.raises(InputError) as raised:
        read(*arguments, **options)
    return raised.value.problem


@pytest.mark.parametrize(
    "header",
    [
        "Code,Name,Station,Range of sight (km),Chief",
        "Código,Nombre del puesto,Comisaría responsable,Alcance km,Jefe de cuartel",
        "POST_ID,PostName,PRECINCT,radius_km,Station phone",
        "N° paso,Paso fronterizo,Cuartel más cercano,Visibilidad,Distancia al cuartel",
        "cod,Posto,Delegacia,Raio (km),Nome do comandante",
    ],
)
def test_a_post_s_columns_are_found_and_no_other_is_kept(header):
    layer = read(f"{header},lat,lon\nA1,Paso Alto,Putre,4.5,Soto,{HERE}\nA2,El Vado,Putre,,Rojas,{THERE}\n")
    found = [(each.id, each.name, each.precinct, each.visibility_km) for each in layer.places]
    assert found == [("A1", "Paso Alto", "Putre", 4.5), ("A2", "El Vado", "Putre", None)]
    assert layer.places[0].location == Location(-18.25, -69.35)
    assert layer.warnings == ()
    assert b"Soto" not in encode(layer)


def test_a_post_s_own_place_wins_over_its_station_s():
    header = "Latitud cuartel,Longitud cuartel,Cuartel,Puesto,Latitud puesto,Longitud puesto"
    layer = read(f"{header}\n{YONDER},Putre,Alto,{HERE}\n{YONDER},Putre,Vado,{THERE}\n")
    assert [(each.id, each.location.lat) for each in layer.places] == [("Alto", -18.25), ("Vado", -18.41)]


def test_ids_are_names_where_no_code_tells_rows_apart():
    rows = [f"0,1,Paso  Alto,{HERE}", f"0,2,Paso Alto,{HERE}", f"0,3,paso alto,{THERE}", f"0,4,,{YONDER}"]
    layer = read("\n".join(["Id,FID,name,lat,lon", *rows, "0,5,Nowhere,,"]))
    assert [each.id for each in layer.places] == ["Paso Alto", "paso alto (2)", "5"]
    assert codes(layer) == {"repeated_rows": ("3",), "repeated_ids": ("4",), "unnamed_rows": ("5",)}
    assert [(each.code, each.rows) for each in layer.skip_reasons] == [("no_coordinates", (6,))]
    assert (layer.rows_read, layer.rows_accepted) == (5, 3)


def test_a_column_that_is_only_guessed_is_named_and_can_be_overruled():
    table = f"Topónimo,Dotación,lat,lon\nAlto,Putre,{HERE}\nVado,Putre,{THERE}\n"
    assert codes(read(table)) == {"guessed_column": "Topónimo"}
    layer = read(table, name_column="toponimo", precinct_column="2")
    assert [(each.id, each.precinct) for each in layer.places] == [("Alto", "Putre"), ("Vado", "Putre")]
    assert layer.warnings == ()
    assert [each.id for each in read(table, name_column="0").places] == ["2", "3"]
    assert refusal(table, id_column="Clave").errors[0].pointer == "/id_column"


@pytest.mark.parametrize(
    ("heading", "cells", "km", "warned"),
    [
        ("Visibility", ["3,5", "800 m", "2 km"], [3.5, 0.8, 2], set()),
        ("Alcance (m)", ["1.500", "2,000", "750"], [1.5, 2, 0.75], set()),
        ("Visibility", ["3.5E+00", "4.", ".5"], [3.5, 4, 0.5], set()),
        ("Sight (miles)", ["1", "", "n/a"], [1.609344, None, None], set()),
        ("Visibilidad", ["1500", "300", "4000"], [1.5, 0.3, 4], {"visibility_in_metres"}),
        ("Visibility", ["4", "good", "-2"], [4, None, None], {"unreadable_visibility"}),
        ("Radio", ["12", "7", "9"], [None, None, None], set()),
    ],
)
def test_a_range_of_sight_is_read_in_its_unit(heading, cells, km, warned):
    rows = [
        f'P{n},"{cell}",{at}' for n, (cell, at) in enumerate(zip(cells, (HERE, THERE, YONDER), strict=True))
    ]
    layer = read("\n".join([f"name,{heading},lat,lon", *rows]))
    assert [each.visibility_km for each in layer.places] == km
    assert codes(layer).keys() == warned


def test_each_kind_takes_its_own_shapes_from_a_mixed_file():
    mixed = features((SQUARE, {"name": "Putre"}), (POINT, {"name": "Alto"}), (LINE, {"name": "A-1"}))
    [post], [territory] = read(mixed).places, read(mixed, "territories").places
    assert (post.id, post.area, territory.id, territory.area) == ("Alto", None, "Putre", SQUARE)
    roads = read(mixed, "roads")
    assert [each["geometry"] for each in roads.roads["features"]] == [LINE]
    assert codes(roads) == {"other_shapes": 2}


def test_posts_drawn_as_polygons_are_action_areas():
    [post] = read(features((SQUARE, {"name": "Pampa"}))).places
    assert (post.area, post.location) == (SQUARE, Location(-18.5, -69.5))


def test_one_workbook_gives_posts_and_stations_by_its_sheets_names():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Cuarteles"
    for sheet, name in ((book.active, "Putre"), (book.create_sheet("Puestos"), "Alto")):
        sheet.append(["Nombre", "Latitud", "Longitud"])
        sheet.append([name, -18.25, -69.35])
    book.save(saved)
    assert [read(saved.getvalue(), kind).places[0].id for kind in ("posts", "stations")] == ["Alto", "Putre"]


def test_stations_need_no_coordinates():
    layer = read("Código,Cuartel\n07,Putre\n08,Visviri\n", "stations")
    assert [(each.id, each.name, each.location) for each in layer.places] == [
        ("07", "Putre", None),
        ("08", "Visviri", None),
    ]
    assert layer.warnings == ()
    assert codes(read(f"Station,lat,lon\nPutre,{HERE}\nVisviri,,\n", "stations")) == {
        "unplaced_stations": ("3",)
    }


def test_a_name_in_another_code_page_is_doubted():
    table = f"Código,Puesto,lat,lon\nA1,成巩镑督,{HERE}\nA2,Vado,{THERE}\n".encode("gbk")
    assert "/encoding" in [warning.pointer for warning in read(table).warnings]
    assert read(table, encoding="gbk").places[0].name == "成巩镑督"


def test_a_shapefile_in_utm_gives_roads_in_degrees():
    layer = read(example_path("tutorial/roads.zip").read_bytes(), "roads")
    assert (layer.file.crs, layer.rows_accepted) == ("EPSG:32719", 13)
    assert layer.roads["features"][1]["geometry"]["coordinates"][1] == pytest.approx(
        [-68.93, -19.02], abs=1e-4
    )


def test_a_file_of_another_kind_is_refused_with_the_cause():
    assert (
        refusal(features((POINT, {})), "roads").detail == "A file of roads needs lines. This one has 1 point."
    )
    assert refusal(features((LINE, {}))).code == "wrong_shapes"
    assert refusal("Post,Station\nAlto,Putre\n").code == "no_coordinates"
    assert refusal("name,lat,lon\nAlto,0,0\nVado,0,0\n").code == "no_usable_rows"


def test_too_many_places_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "LAYER_PLACES", 1)
    assert refusal(f"lat,lon\n{HERE}\n{THERE}\n").detail == "The file has 2 posts; the limit is 1."
