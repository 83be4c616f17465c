"""However a file was saved, it reads as the clean one does.

The people and arrests here are synthetic.
"""

import codecs
import csv
import io
import json
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.arrests import extract, imported, kept, warned, workbook

HEADER = ["Nombre", "Fecha", "Delito", "Latitud", "Longitud"]
ROWS = [
    ['Pérez, Ana; "la Ñata"\ty\notros', "2024-03-05", "Tráfico", "-18.4781", "-70.3126"],
    ["Luis O\u2019Higgins", "2024-03-20", "Robo, con fuerza; leve", "-18.2", "-69.56"],
    ["Eva", "2024-04-01", "Tráfico", "-17.595", "-69.485"],
]
CLEAN = [(crime, float(lat), float(lon), day) for _, day, crime, lat, lon in ROWS]


def saved(rows, delimiter=",", **dialect):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **dialect).writerows(rows)
    return text.getvalue()


def decimal_commas(rows):
    return [[*row[:3], *(cell.replace(".", ",") for cell in row[3:])] for row in rows]


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_delimiters(encoding, delimiter):
    for rows in ROWS, decimal_commas(ROWS):
        assert kept(saved([HEADER, *rows], delimiter).encode(encoding)) == CLEAN


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(
    delimiter=st.sampled_from(",;\t"),
    order=st.permutations(range(5)),
    quoting=st.sampled_from([csv.QUOTE_ALL, csv.QUOTE_MINIMAL]),
    ending=st.sampled_from(["\n", "\r\n"]),
    titles=st.lists(
        st.sampled_from([[], ["Delitos, por fecha"], ["Desde", "01-03-2024"], [""] * 5]), max_size=4
    ),
    padding=st.sampled_from(["", " ", "\u00a0 "]),
    blank=st.sampled_from([[], [""] * 5, ["  "]]),
)
def test_layouts(delimiter, order, quoting, ending, titles, padding, blank):
    table = [[padding + row[column] + padding for column in order] for row in [HEADER, *ROWS]]
    text = saved(
        [*titles, *table[:2], blank, *table[2:], blank], delimiter, quoting=quoting, lineterminator=ending
    )
    assert kept(text) == CLEAN
    result = imported(text).incident_set
    assert (result.rows_read, result.file.header_row, result.file.delimiter) == (
        3,
        len(titles) + 1,
        delimiter,
    )


def test_old_line_ends_and_a_separator_hint():
    assert kept("sep=;\r" + saved([HEADER, *ROWS[1:]], ";", lineterminator="\r") + "\x1a") == CLEAN[1:]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8"])
def test_the_first_accent_may_come_late(encoding):
    text = "crime,lat,lon\n" + "theft,-18.1,-70.1\n" * 20_000 + "Tráfico,-18.2,-70.2\n"
    assert kept(text.encode(encoding))[-1] == ("Tráfico", -18.2, -70.2)


def test_a_stray_byte_among_utf_8():
    content = (
        codecs.BOM_UTF8 + "crime,lat,lon\nTráfico,-18,-70\n".encode() + "Tráfico,-18,-70\n".encode("cp1252")
    )
    assert kept(content) == [("Tráfico", -18, -70)] * 2


def test_an_encoding_can_be_named():
    assert kept("crime,lat,lon\nTráfico,-18,-70".encode("cp850"), encoding="cp850") == [("Tráfico", -18, -70)]


@pytest.mark.parametrize("later", ["Eva", '"Eva"', 'Eva "la Ñata"'])
def test_a_quote_that_is_never_closed_swallows_no_row(later):
    text = f'name;crime;lat;lon\n"Ana;a;-18;-70\nLuis;b;-19;-70\n{later};c;-20;-70\n"Leo;d;-21;-70\n'
    assert [row[:2] for row in kept(text)] == [("a", -18), ("b", -19), ("c", -20), ("d", -21)]


def test_a_workbook_with_notes_titles_and_typed_cells():
    rows = [
        [None, name, datetime.fromisoformat(day), crime, float(lat), lon]
        for name, day, crime, lat, lon in ROWS
    ]
    content = workbook(
        Notas=[["Latitud y longitud en WGS 84"]], Datos=[["Informe"], [], [None, *HEADER], *rows]
    )
    assert kept(content) == CLEAN
    layout = imported(content).incident_set.file
    assert (layout.format, layout.sheet, layout.header_row) == ("xlsx", "Datos", 3)


def test_a_second_sheet_of_arrests_is_not_passed_over_in_silence():
    content = workbook(Enero=[HEADER, ROWS[1]], Febrero=[HEADER, ROWS[2]])
    [warning] = imported(content).incident_set.warnings
    assert warning.code == "other_sheets"
    assert "'Febrero'" in warning.detail
    assert kept(content, sheet="febrero") == CLEAN[2:]


def feature(geometry, **properties):
    return {"type": "Feature", "geometry": geometry, "properties": properties}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_geojson_points(encoding):
    features = [
        feature({"type": "Point", "coordinates": [lon, lat, 3500]}, delito=crime, fecha=day, latitud=0)
        for crime, lat, lon, day in CLEAN
    ]
    line = {"type": "LineString", "coordinates": [[-70, -18], [-69, -18]]}
    features += [feature(None, delito="a"), feature(line, delito="a"), {}]
    content = json.dumps({"features": features, "type": "FeatureCollection"}, ensure_ascii=False).encode(
        encoding
    )
    assert kept(content) == CLEAN
    skipped = [(row.row, row.code) for row in imported(content).incident_set.skipped]
    assert skipped == [(4, "no_coordinates"), (5, "not_a_point"), (6, "no_coordinates")]


@pytest.mark.parametrize(
    ("label", "encoding"), [("Контрабанда", "windows-1251"), ("走私毒品", "gbk"), ("Receptación", "cp850")]
)
def test_another_code_page_is_not_garbled_in_silence(label, encoding):
    content = f"crime,lat,lon\n{label},-18,-70".encode(encoding)
    assert "doubtful_encoding" in warned(content)
    assert kept(content, encoding=encoding) == [(label, -18, -70)]
    assert "doubtful_encoding" not in warned("crime,lat,lon\nReceptação,-18,-70".encode("cp1252"))


def test_dates_in_a_workbook_are_told_by_their_styles():
    book = openpyxl.Workbook()
    book.active.append(["crime", "lat", "lon", "date"])
    for style in ("mm-dd-yy", 'd "de" mmmm yyyy'):
        book.active.append(["a", -18.5, -70.5, 45371])
        book.active.cell(book.active.max_row, 2).number_format = '0.0 "deg"'
        book.active.cell(book.active.max_row, 4).number_format = style
    book.save(content := io.BytesIO())
    assert {(row.lat, row.date) for row in extract(content.getvalue()).rows()} == {("-18.5", "2024-03-20")}
