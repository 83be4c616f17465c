import csv
import io

import pytest

from service.exports.as_csv import write_csv
from service.exports.excerpt import select_shifts
from tests.support.schedules import AWKWARD_NAMES, two_weeks


def rows(schedule):
    text = b"".join(write_csv(select_shifts(schedule))).decode()
    assert text.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(text[1:], newline="")))


def test_a_row_describes_a_shift():
    assert rows(two_weeks({"B": "Putre", "B1": "Visviri"}))[3] == {
        "period": "2",
        "day": "fri",
        "date": "2026-03-13",
        "starts_at": "2026-03-13T22:00:00-03:00",
        "ends_at": "2026-03-14T04:00:00-03:00",
        "precinct_1": "A",
        "precinct_1_name": "",
        "precinct_2": "B",
        "precinct_2_name": "Putre",
        "target": "B1",
        "target_name": "Visviri",
        "lat": "-19.125",
        "lon": "-69.5",
    }


def test_a_long_schedule_loses_no_row():
    found = rows(two_weeks(periods=400, start_date=None))
    assert [row["period"] for row in found] == [str(n) for n in range(1, 401) for _ in range(3)]
    assert {row["starts_at"] for row in found} == {""}


@pytest.mark.parametrize("name", [*AWKWARD_NAMES, "\t=1", "a\r\nb\rc"])
def test_a_name_is_no_formula_and_reads_back_whole(name):
    row = rows(two_weeks({"A": name, "B1": name}))[0]
    for cell in (row["precinct_1_name"], row["target_name"]):
        assert cell.lstrip()[0] not in "=+-@"
        assert cell.removeprefix("'") == name
