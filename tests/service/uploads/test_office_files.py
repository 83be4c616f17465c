"""Tables and layers as offices keep them. All are synthetic."""

import io
import json
import zipfile
from datetime import date, timedelta

import openpyxl
import pytest
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from schemas.common.problem import InputError
from tests.service.uploads.region.test_reading import POINT, codes, features, read
from tests.service.uploads.roster.test_reading import NIGHTS
from tests.service.uploads.roster.test_reading import read as read_roster
from tests.service.uploads.test_patrol_logs import read as read_log
from tests.support.arrests import extract, kept, warned
from tests.support.saved_files import kml, ods, placemark, shapefile_parts, zipped


def xlsx(rows, merges=(), from_1904=False):
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904 if from_1904 else book.epoch
    for row in rows:
        book.active.append(row)
    for top, bottom, left, right in merges:
        book.active.merge_cells(
            start_row=top + 1, end_row=bottom + 1, start_column=left + 1, end_column=right + 1
        )
    book.save(content := io.BytesIO())
    return content.getvalue()


def xls(rows, merges=(), from_1904=False):
    book = xlwt.Workbook()
    book.dates_1904, sheet = from_1904, book.add_sheet("a", cell_overwrite_ok=True)
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    for merge in merges:
        sheet.merge(*merge)
    book.save(content := io.BytesIO())
    return content.getvalue()


def open_document(rows, merges=(), from_1904=False):
    archive = zipfile.ZipFile(io.BytesIO(ods(a=rows)))
    members = {name: archive.read(name).decode() for name in archive.namelist()}
    lines = [line.split("<table:table-cell") for line in members["content.xml"].split("<table:table-row")]
    for top, bottom, left, _ in merges:
        lines[top + 1][left + 1] = (
            f' table:number-rows-spanned="{bottom - top + 1}"{lines[top + 1][left + 1]}'
        )
    body = "<table:table-row".join("<table:table-cell".join(line) for line in lines)
    epoch = '<table:null-date table:date-value="1904-01-01"/>'
    epoch = f"<table:calculation-settings>{epoch}</table:calculation-settings>"
    return zipped(
        members
        | {"content.xml": body.replace("<office:spreadsheet>", "<office:spreadsheet>" + epoch * from_1904)}
    )


WORKBOOKS = pytest.mark.parametrize("saved", [xlsx, xls, open_document])


@WORKBOOKS
def test_a_merged_cell_speaks_for_each_of_its_rows_and_adds_no_record(saved):
    rows = [
        ["Fecha", "Delito", "Lat", "Lon"],
        ["2024-03-14", "Drogas", -18.21, -69.51],
        ["", "", -18.22, -69.52],
        ["2024-03-20", "Armas", -18.23, -69.53],
        ["", "", "", ""],
        ["", "Armas", -18.24, -69.54],
    ]
    merges = [(1, 2, 0, 0), (1, 2, 1, 1), *((3, 4, column, column) for column in range(4))]
    assert kept(saved(rows, merges)) == [
        ("Drogas", -18.21, -69.51, "2024-03-14"),
        ("Drogas", -18.22, -69.52, "2024-03-14"),
        ("Armas", -18.23, -69.53, "2024-03-20"),
        ("Armas", -18.24, -69.54),
    ]


@WORKBOOKS
@pytest.mark.parametrize(("from_1904", "serial"), [(True, 43903.5), (False, 45365.5)])
def test_a_bare_serial_counts_from_the_workbooks_own_first_year(saved, from_1904, serial):
    rows = [["date", "crime", "lat", "lon", "post", "findings"], [serial, "drugs", -18.21, -69.51, "T2", 0]]
    file = saved(rows, from_1904=from_1904)
    assert (kept(file)[0][3], read_log(file)[1][0][1]) == ("2024-03-14", "2024-03-14")


@pytest.mark.parametrize(
    "header",
    [
        "Paso,Ubicación,,Tenencia\n,Latitud,Longitud,",
        "Puesto,,,Cuartel\nNombre,Lat,Lon,Nombre",
        "Relación de puestos\n\nCheckpoint,Position,,Station\nCheckpoint,Lat,Lon,Station",
        "Paso,Coordenadas,,\n,Latitud,Longitud,Retén",
        "Post,Latitude,Longitude,Station\n#loc+name,#geo+lat,#geo +lon,#org",
    ],
)
def test_a_header_of_two_rows_names_every_column(header):
    layer = read(f"{header}\nAlto,-18.21,-69.51,Cuya\nBajo,-18.42,-69.62,Tana")
    assert [(each.id, each.precinct, each.location.lat) for each in layer.places] == [
        ("Alto", "Cuya", -18.21),
        ("Bajo", "Tana", -18.42),
    ]
    assert not layer.skip_reasons


def test_a_first_row_without_numbers_is_not_taken_into_the_header():
    file = (
        ",fecha,lat,lon,delito\nAna Soto,s/f,sin dato,sin dato,drogas\nLuis Rey,2024-03-14,-18.2,-69.5,drogas"
    )
    assert extract(file).file.header == ("1", "fecha", "lat", "lon", "delito")


@pytest.mark.parametrize(
    "row",
    [
        "TOTAL,,,31",
        "```",
        "-----,-----,,",
        "Total general: 2,,,",
        ",,Subtotal,31.5",
        "#org,#geo+lat,#geo+lon,",
        "Fuente: oficio 12,,,",
        "cuartel,lat,lon,dotación",
    ],
)
def test_a_row_that_is_no_record_is_no_station(row):
    layer = read(
        f"cuartel,lat,lon,dotación\nTotoral,-18.21,-69.51,12\n{row}\nTotal,-18.42,-69.62,19\n#4 Sur,,,",
        "stations",
    )
    assert ([each.id for each in layer.places], codes(layer)["not_records"]) == (
        ["Totoral", "Total", "#4 Sur"],
        ("3",),
    )


def half_converted(days, text="{0:%m/%d/%Y}", converted="{0:%Y-%d-%m}"):
    return [(converted if day.day <= 12 else text).format(day) for day in days]


def arrests(dates):
    return "date,crime,lat,lon\n" + "".join(f"{each},drugs,-18.2,-69.5\n" for each in dates)


@pytest.mark.parametrize("text", ["{0:%m/%d/%Y}", "{0:%d-%m-%y} 22:10"])
@pytest.mark.parametrize(
    ("first", "count"), [(date(2023, 9, 1), 30), (date(2023, 1, 1), 365), (date(2024, 2, 11), 4)]
)
def test_dates_that_a_spreadsheet_half_converted_are_put_right(text, first, count):
    days = [first + timedelta(each) for each in range(count)]
    written = half_converted(days, text)
    assert [each[3] for each in kept(arrests(written))] == list(map(str, days))
    assert "dates_swapped_back" in warned(arrests(written))
    log, watches = read_log("post,date,findings\n" + "".join(f"T2,{each},0\n" for each in written))
    assert ([each[1] for each in watches], log.warnings[0].code) == (
        list(map(str, days)),
        "dates_swapped_back",
    )
    roster = "date,precinct_1,precinct_2,target\n" + "".join(f"{each},Ñuble,B,007\n" for each in written)
    assert [each["number"] for each in read_roster(roster, NIGHTS)["periods"]] == list(range(1, count + 1))


def test_dates_in_two_forms_that_are_both_right_stay_so():
    days = [date(2023, 9, 1) + timedelta(each) for each in range(30)]
    for file, options in (
        (arrests(half_converted(days, converted="{0}")), {}),
        (arrests(half_converted(days, converted="{0}")), {"date_order": "month_first"}),
    ):
        assert ([each[3] for each in kept(file, **options)], warned(file, **options)) == (
            list(map(str, days)),
            {},
        )
    assert kept(arrests(half_converted(days)), date_order="year_first")[0][3] == "2023-01-09"
    assert "dates_may_be_swapped" in warned(arrests(["2023-03-04", "01/20/2023", "12/20/2023"]))


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Año,Fecha", ["2023,14/03", "2024,02/04"]),
        ("Year,Date", ["2023,Mar 14", "2024,Apr 2"]),
        ("Día y mes,Año", ["14-mar,23", "2 de abril,24"]),
    ],
)
def test_a_year_column_completes_a_day_and_month(header, cells):
    file = f"{header},delito,lat,lon\n" + "".join(f"{each},drogas,-18.2,-69.5\n" for each in cells)
    assert [each[3] for each in kept(file)] == ["2023-03-14", "2024-04-02"]


RECORD = {"incident_date": "2024-05-14T00:00:00.000", "offense": "drugs"}


@pytest.mark.parametrize(
    "document",
    [
        [RECORD | {"latitude": "-18.25", "longitude": "-69.35"}],
        [RECORD | {"location": {"latitude": "-18.25", "longitude": "-69.35", "human_address": "x"}}],
        [RECORD | {"geocoded_column": POINT}],
        [{"type": "Feature", "geometry": POINT, "properties": RECORD}],
        [{"recordid": "a1", "fields": RECORD | {"lat": -18.25, "lon": -69.35}}],
        {"result": {"fields": [{"id": "x"}], "records": [RECORD | {"lat": -18.25, "lon": -69.35}]}},
    ],
)
def test_the_records_of_a_portal_are_a_table(document):
    assert kept(json.dumps(document)) == [("drugs", -18.25, -69.35, "2024-05-14")]


def folder(name, *inside):
    marks = (each if "<" in each else placemark(-18.2, -69.5, f"<name>{each}</name>") for each in inside)
    return f"<Folder><name>{name}</name>{''.join(marks)}</Folder>"


def test_kml_folders_are_chosen_by_the_kind_or_as_a_sheet():
    posts = folder("Pasos fronterizos", folder("Retén Cuya", "Alto"), folder("Retén Tana", "Bajo"))
    file = kml(f"<name>Puestos y cuarteles</name>{posts}{folder('Retenes', 'Cuya', 'Tana')}")

    def ids(*arguments, content=file, **options):
        return [each.id for each in read(content, *arguments, **options).places]

    assert (ids("posts"), ids("stations")) == (["Alto", "Bajo"], ["Cuya", "Tana"])
    assert codes(read(file, "posts")) == {"other_folders": ("Retenes",)}
    assert ids("stations", sheet="PASOS FRONTERIZOS") == ["Alto", "Bajo"]
    assert ids("posts", content=zipped({"doc.kml": file}), sheet="Retén Tana") == ["Bajo"]
    with pytest.raises(InputError, match=r"No sheet is named 'Sur'.*Retenes"):
        read(file, sheet="Sur")
    unnamed = read(kml(folder("Norte", "Alto") + folder("Sur", "Bajo")))
    assert (len(unnamed.places), codes(unnamed)) == (2, {"several_folders": ("Norte", "Sur")})


def square(lon):
    return {"type": "Polygon", "coordinates": [[[lon, -19], [lon + 1, -19], [lon + 1, -18], [lon, -19]]]}


@pytest.mark.parametrize(
    ("kind", "columns"),
    [
        (
            "stations",
            {"ID": [1, 2, 3], "Precinct": [14, 7, 90], "Site": ["1 Elm St", "1 Elm St", "9 Oak Av"]},
        ),
        (
            "stations",
            {"FID": [0, 1, 2], "DIST_NUM": [14, 7, 90], "Location": ["1 Elm St", "1 Elm St", "9 Oak Av"]},
        ),
        ("stations", {"N°": [1, 2, 3], "N° Comisaría": ["14.0", "7.0", "90.0"]}),
        ("territories", {"AREA": [1.5e7, 2.25, 31.5], "PREC": [14, 7, 90], "OBJECTID": [1, 2, 3]}),
        ("territories", {"id": [1, 2, 3], "beat": [14, 7, 90], "area": [120.5, 88.25, 7.5]}),
    ],
)
def test_the_units_number_is_its_id_before_an_address_an_area_or_a_counter(kind, columns):
    rows = [dict(zip(columns, each, strict=True)) for each in zip(*columns.values(), strict=True)]
    layer = read(
        features(*((POINT if kind == "stations" else square(n), row) for n, row in enumerate(rows))), kind
    )
    assert [(each.id, each.name) for each in layer.places] == [("14", None), ("7", None), ("90", None)]


@pytest.mark.parametrize(
    ("header", "ids"),
    [("id,nombre,unidades", ["9", "4"]), ("id,name,unit", ["9", "4"]), ("n,name,district", ["Cuya", "Tana"])],
)
def test_another_number_does_not_displace_a_stations_own_code_or_name(header, ids):
    assert [each.id for each in read(f"{header}\n9,Cuya,3\n4,Tana,5", "stations").places] == ids


@pytest.mark.parametrize("heading", ["WD22CD", "CUT_COD", "ONS"])
def test_namesakes_keep_their_own_codes_and_not_their_boroughs(heading):
    wards = [("Abbey", "E09001", "E05011"), ("Mill", "E09001", "E05012"), ("Abbey", "E09002", "E05347")]
    rows = [{"NAME": name, "BOROUGH_CODE": borough, heading: code} for name, borough, code in wards]
    layer = read(features(*((square(2 * n), row) for n, row in enumerate(rows))), "territories")
    assert [(each.name, each.id) for each in layer.places] == [(name, code) for name, _, code in wards]


def test_polygons_far_outside_their_zone_are_kept_with_a_warning():
    outlines = [
        (f"POLYGON(({x} -27,{x + 1} -27,{x} -26,{x} -27))", {"name": f"Z{-x}"}) for x in (-70, -81, -109)
    ]
    layer = read(zipped(shapefile_parts("EPSG:32719", a=outlines)), "territories")
    assert [round(each.area["coordinates"][0][0][0], 4) for each in layer.places] == [-70, -81, -109]
    assert codes(layer) == {"far_from_crs": 2}
