import io

import pytest
from pypdf import PdfReader

from schemas.common.problem import InputError
from service.exports.as_pdf import write_orders_pdf
from service.exports.typesetting import REGULAR, lines
from tests.support.schedules import AWKWARD_NAMES


def pages(orders, language="en"):
    reader = PdfReader(io.BytesIO(b"".join(write_orders_pdf(orders, language))), strict=True)
    return [page.extract_text() for page in reader.pages]


@pytest.mark.parametrize(
    ("language", "marks"), [("en", ("Confidential", "Revision 7")), ("es", ("Confidencial", "Revisión 7"))]
)
def test_each_precinct_has_pages_of_its_own_and_each_is_marked(orders, language, marks):
    found = pages(orders({"A1": "Visviri", "C1": "Caquena"}, nights=80), language)
    assert all(mark in page for page in found for mark in marks)
    sheets = ["".join(found[first : first + 2]) for first in range(0, len(found), 2)]
    counts = [(sheet.count("Visviri"), sheet.count("Caquena")) for sheet in sheets]
    assert counts == [(40, 0), (40, 0), (0, 40), (0, 40)]


def test_a_filter_decides_who_gets_a_sheet_even_with_no_shift(orders):
    [only] = pages(orders({"A": "Putre"}, nights=0, own={"A"}))
    assert "Putre" in only
    assert "No shifts on these dates." in only


@pytest.mark.parametrize(
    "name", ["Łęczna Ağaçören", "Ужгород", "Έβρος", "Lào Cai Điện Biên", "სარფი", "แม่สอด"]
)
def test_names_beyond_latin_1_are_printed(orders, name):
    assert name in pages(orders({"A1": name}))[0]


def test_names_that_run_from_the_right_are_reversed_and_joined():
    assert lines("אילת 7", REGULAR, 10, 100) == ["7 תליא"]
    assert lines("باب", REGULAR, 10, 100) == ["\u0628\ufe8e\ufe91"]
    assert "?" not in lines("عبد الله السلام لا چمن گرگان معبر رفح", REGULAR, 10, 500)[0]
    assert lines("אב גד", REGULAR, 10, 18) == ["בא", "דג"]  # the first word is on the first line


def test_a_name_that_the_font_lacks_is_told_by_its_id(orders):
    assert "A1: ?? 2" in pages(orders({"A1": "瑞丽 2"}))[0]


def test_awkward_names_stay_text_and_inside_their_column(orders):
    for name in [*AWKWARD_NAMES, "W" * 1000, "(a) \\ <b>"]:
        text = "".join(pages(orders(dict.fromkeys(["sector", "A", "B", "A1"], name))))
        assert text.count("22:00") == 8
    assert "(a) \\ <b>" in text
    assert lines("Paso Portezuelo de Tambo", REGULAR, 10, 80) == ["Paso Portezuelo", "de Tambo"]


def test_too_many_shifts_are_refused(orders, monkeypatch):
    monkeypatch.setattr("schemas.common.limits.PDF_SHIFTS", 3)
    with pytest.raises(InputError, match="4 shifts; the limit is 3"):
        write_orders_pdf(orders())
