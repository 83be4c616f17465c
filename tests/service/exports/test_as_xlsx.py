import io
from datetime import date, datetime

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from schemas.common.problem import InputError
from service.exports.as_xlsx import write_xlsx
from service.exports.excerpt import select_shifts
from tests.support.schedules import AWKWARD_NAMES, solved, stored, two_weeks


def workbook(schedule):
    return io.BytesIO(b"".join(write_xlsx(select_shifts(schedule))))


def sheet(schedule, name):
    return CalamineWorkbook.from_filelike(workbook(schedule)).get_sheet_by_name(name).to_python()


def test_the_first_sheet_has_pairs_down_posts_across_and_days_in_the_cells():
    assert sheet(two_weeks({"A": "Putre", "A1": "Visviri"}), "Schedule") == [
        ["Week", "From", "Pairing / post", "Visviri", "B1", "C1", "D1"],
        [1, date(2026, 3, 4), "Putre + B", "Mon 9", "Fri 6", "", ""],
        [1, date(2026, 3, 4), "C + D", "", "", "Sun 8", ""],
        [2, date(2026, 3, 11), "Putre + B", "Mon 16", "Fri 13", "", ""],
        [2, date(2026, 3, 11), "C + D", "", "", "Sun 15", ""],
    ]


def test_two_shifts_on_one_post_share_a_cell():
    schedule = stored(*solved({"AB": 1}, {"AB": {"A1:sun A1:tue": 1}}, days=("sun", "tue")))
    assert sheet(schedule, "Schedule")[1] == [1, "A + B", "Tue, Sun"]


def test_a_large_border_has_columns_only_for_guarded_posts(monkeypatch):
    schedule = stored(*solved({"AB": 1}, {"AB": {"A1 A2": 1}}, idle=[f"B{n}" for n in range(30)]))
    assert sheet(schedule, "Schedule") == [["Night", "Pairing / post", "A1", "A2"], [1, "A + B", "X", "X"]]
    monkeypatch.setattr("schemas.common.limits.WORKBOOK_TARGETS", 1)
    with pytest.raises(InputError, match="2 targets"):
        workbook(schedule)


def test_the_second_sheet_lists_shifts_in_local_time():
    headings, first, *rest = sheet(two_weeks({"B1": "Visviri"}), "Shifts")
    assert len(rest) == 5
    assert dict(zip(headings, first, strict=True)) == {
        "Week": 1,
        "Day": "Fri",
        "Starts (America/Santiago)": datetime(2026, 3, 6, 22),
        "Ends (America/Santiago)": datetime(2026, 3, 7, 4),
        "Precinct 1": "A",
        "Precinct 2": "B",
        "Post": "Visviri",
        "Post id": "B1",
        "Latitude": -19.125,
        "Longitude": -69.5,
    }


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_a_name_stays_text(name):
    schedule = two_weeks({"A": name, "B1": name})
    headings, first, *_ = sheet(schedule, "Schedule")
    assert (headings[4], first[2]) == (name, f"{name} + B")
    assert sheet(schedule, "Shifts")[1][6] == name
    kinds = {
        cell.data_type for each in openpyxl.load_workbook(workbook(schedule)) for row in each for cell in row
    }
    assert "f" not in kinds
