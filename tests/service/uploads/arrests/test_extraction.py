"""What is dropped, and what is refused.

The people and arrests here are synthetic.
"""

import gzip
import io
import zipfile

import pytest

from schemas.common import limits
from schemas.common.problem import InputError
from schemas.incidents.models import ImportOptions
from service.uploads.allowance import FileKind, reading
from service.uploads.arrests.extraction import extract_incidents
from service.uploads.tables import sheet_xml
from tests.support.arrests import extract, kept, workbook

TABLE = [["crime", "lat", "lon"], ["a", -18, -70]]


def test_a_cell_that_slips_into_a_kept_column_is_not_kept():
    found = extract(
        "name,crime,date,lat,lon,notes\n"
        "Soto,Robo,2024-03-20,-18.1,-70.1,Soto\n"
        "Ana, Soto,Robo,2024-03-20,-18.1,-70.1,x\n"
        "Ana,Robo,Soto 123,-18.1,-70.1,x\n"
        "Ana,Soto,-18.1,-70.1,Calle Soto 123\n"
    )
    rows = list(found.rows())
    assert [row.skip for row in rows] == [None, "extra_cells", None, "unreadable_coordinates"]
    assert "Soto" not in f"{rows} {found}"


def test_a_file_without_coordinates_is_refused_from_its_start():
    stream = io.BytesIO(b"name,crime\n" + b"Ana,theft\n" * 1_000_000)
    with pytest.raises(InputError, match="No coordinates"):
        extract_incidents(stream, ImportOptions())
    assert stream.tell() <= limits.MIB


def with_part(name, content):
    book = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(Data=TABLE))) as old, zipfile.ZipFile(book, "w", 8) as new:
        for part in {*old.namelist(), name}:
            new.writestr(part, content if part == name else old.read(part))
    return book.getvalue()


SHEET = "xl/worksheets/sheet1.xml"
ROWS = '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>%s'
REFUSED = {
    "nothing": (lambda: b"", "empty_file", "empty"),
    "a header alone": (lambda: b"crime,lat,lon\n", "empty_file", "no rows"),
    "a picture": (lambda: b"\x89PNG" + bytes(range(256)) * 9, "unreadable_file", "not a CSV"),
    "an old workbook": (lambda: b"\xd0\xcf\x11\xe0Soto", "unreadable_file", "old xls"),
    "half a workbook": (lambda: workbook(Data=TABLE)[:900], "unreadable_file", "not a whole xlsx"),
    "a damaged cell": (
        lambda: with_part(SHEET, ROWS % "<row><c t='s'><v>Soto</v></c></row></sheetData></worksheet>"),
        "unreadable_file",
        "not a whole xlsx",
    ),
    "half a sheet": (lambda: with_part(SHEET, ROWS % "<row><c><v>Soto"), "unreadable_file", "not a whole"),
    "a DTD": (
        lambda: with_part(SHEET, '<!DOCTYPE a [<!ENTITY b "Soto">]>' + ROWS % "</sheetData></worksheet>"),
        "unreadable_file",
        "not a whole xlsx",
    ),
    "broken JSON": (lambda: b'{"features": [\n{"name": Soto}]}', "unreadable_file", "line 2"),
    "other JSON": (lambda: b'{"name": "Soto"}', "unreadable_file", "FeatureCollection"),
    "deep JSON": (lambda: b'{"features": ' + b"[" * 10**6, "file_too_large", "nested"),
    "an endless feature": (
        lambda: b'{"features": [[' + b'"Soto",   ' * 10**6,
        "file_too_large",
        "No feature",
    ),
    "an endless line": (lambda: b"crime,lat,lon\n" + b"Soto" * 10**6, "file_too_large", "line is longer"),
    "an endless row": (
        lambda: with_part(SHEET, ROWS % ("<row>" + "<c/>" * 3 * 10**6)),
        "file_too_large",
        "row",
    ),
    "endless styles": (lambda: with_part("xl/styles.xml", " " * 2**25), "file_too_large", "part"),
    "too many columns": (lambda: b"crime,lat,lon" + b",x" * 1000 + b"\na,1,1", "file_too_large", "columns"),
    "free text for a crime": (
        lambda: "crime,lat,lon\n" + "".join(f"Soto {n},1,1\n" for n in range(5001)),
        "too_many_labels",
        "right column",
    ),
}


@pytest.mark.parametrize(("file", "code", "cause"), REFUSED.values(), ids=REFUSED)
def test_a_refusal_names_the_cause_and_quotes_no_cell(file, code, cause):
    with pytest.raises(InputError, match=cause) as raised:
        extract(file())
    assert raised.value.problem.code == code
    assert "Soto" not in raised.value.problem.detail
    assert raised.value.__context__ is None or raised.value.__suppress_context__


def test_the_limit_on_rows(monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 10)
    assert extract("crime,lat,lon\n" + "a,1,1\n" * 10).row_count == 10
    with pytest.raises(InputError, match="more than 10 rows"):
        extract("crime,lat,lon\n" + "a,1,1\n" * 11)


def test_the_limit_on_an_unpacked_workbook(monkeypatch):
    monkeypatch.setattr(limits, "XLSX_UNPACKED_BYTES", limits.MIB)
    with pytest.raises(InputError, match="unpacks to more than 1 MiB"):
        extract(with_part("xl/padding.bin", bytes(limits.MIB)))


def test_cells_as_other_programs_write_them():
    """Rich text with a reading aid, a formula, no cell references, and an empty cell left out."""
    names = "".join(f"<c t='inlineStr'><is><t>{name}</t></is></c>" for name in ("crime", "x", "lat", "lon"))
    label = "<c t='inlineStr'><is><r><t>Ro</t></r> <r><t>bo</t></r><rPh><t>no</t></rPh></is></c>"
    place = "<c r='C7'><f>-9*2</f><v>-18</v></c><c><v>-7.05E1</v></c>"
    sheet = ROWS % f"<row>{names}</row><row r='7'>{label}{place}</row></sheetData></worksheet>"
    assert kept(with_part(SHEET, sheet)) == [("Robo", -18, -70.5)]
    assert [row.number for row in extract(with_part(SHEET, sheet)).rows()] == [7]


def sheet_of(*rows):
    return with_part(SHEET, ROWS % f"{''.join(rows)}</sheetData></worksheet>")


def cells(*texts):
    return "<row>" + "".join(f"<c t='inlineStr'><is><t>{text}</t></is></c>" for text in texts) + "</row>"


@pytest.mark.parametrize("blank", ["<c s='1'/>", "<c></c>"])
def test_empty_cells_after_the_last_value_are_not_parsed_and_too_many_before_it_are_refused(
    monkeypatch, blank
):
    parsed, start = [], sheet_xml._Sheet.start
    monkeypatch.setattr(sheet_xml._Sheet, "start", lambda *given: parsed.append(start(*given)))
    header, arrest, blanks = cells(*TABLE[0]), cells(*TABLE[1]), f"<row>{blank * 1000}</row>" * 2100
    assert kept(sheet_of(header, arrest, blanks)) == [("a", -18, -70)]
    assert len(parsed) < 50_000
    parsed.clear()
    with pytest.raises(InputError, match="over 2,000,000 empty cells"):
        extract(sheet_of(header, blanks, arrest))
    assert parsed == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_last_value_is_read_wherever_it_lies(monkeypatch, encoding):
    monkeypatch.setattr(sheet_xml, "STEP_BYTES", 7)
    sheet = (
        ROWS % f"{cells(*TABLE[0])}{cells(*TABLE[1])[:-6]}{'<c/>' * 9}</row><row/></sheetData></worksheet>"
    )
    for size in range(1, 30):
        monkeypatch.setattr(sheet_xml, "SURVEY_BYTES", size)
        assert kept(with_part(SHEET, sheet.encode(encoding))) == [("a", -18, -70)]


@pytest.mark.parametrize(
    ("kind", "cause"),
    [
        (FileKind(0, limits.MIB, 60), "unpacks to more than 1 MiB"),
        (FileKind(0, 2**30, 0), "more than 0 seconds"),
    ],
)
def test_a_kind_of_file_has_limits_of_its_own(kind, cause):
    for content in (
        with_part("xl/padding.bin", bytes(limits.MIB)),
        gzip.compress(b"crime,lat,lon\na,1,1" + b"\n" * 2**20),
    ):
        with reading(kind), pytest.raises(InputError, match=cause):
            extract(content)
