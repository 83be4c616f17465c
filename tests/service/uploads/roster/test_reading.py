import io
import json

import pytest

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.evaluation.models import RosterFileOptions
from service.uploads.roster.reading import read_roster
from tests.support.saved_files import zipped
from tests.support.small_games import as_game, build, zero_sum

NIGHTS = build({"007": "Ñuble", "=T": "B"}, [("Ñuble", "B")], 1, dict.fromkeys(["007", "=T"], zero_sum(1)))
NIGHTS["targets"][0]["name"] = "Río Azufre"
WEEKS = NIGHTS | {"days": ["mon", "wed"]}
CLEAN = "period,day,precinct_1,precinct_2,target\n1,mon,Ñuble,B,007\n1,wed,B,Ñuble,'=T\n2,wed,Ñuble,B,007\n"
READ = {
    "periods": [
        {"number": number, "patrols": [{"precincts": ["Ñuble", "B"], "shifts": shifts}]}
        for number, shifts in (
            (1, [{"target": "007", "day": "mon"}, {"target": "=T", "day": "wed"}]),
            (2, [{"target": "007", "day": "wed"}]),
        )
    ],
    "shift_spread": 0,
}


def read(content, game=WEEKS, **options):
    data = content.encode() if isinstance(content, str) else content
    return json.loads(encode(read_roster(io.BytesIO(data), as_game(game), RosterFileOptions(**options))))


def refusal(content, game=WEEKS):
    with pytest.raises(InputError) as raised:
        read(content, game)
    return raised.value.problem


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-16"),
        zipped({"turnos.csv": CLEAN}),
        ("Turnos de marzo\r\n\r\n" + CLEAN.replace(",", ";").replace("\n", "\r\n")).encode("cp1252"),
        CLEAN.replace(",", " , ").replace("007", "7.0").replace("Ñuble ,", "ÑUBLE ,"),
        CLEAN.replace("\n2,", "\nperiod,day,precinct_1,precinct_2,target\n2,"),
        "Puesto,Día,Semana,Comisaría 1,Comisaría 2\nrio azufre,Lunes,S. 9,Ñuble,B\n=T,Mié.,S. 9,B,Ñuble\n"
        "Río Azufre,miércoles,S. 10,Ñuble,B\n",
        "date,precinct_1,precinct_2,target\n2027-03-01,Ñuble,B,007\n2027/3/3,B,Ñuble,=T\n"
        "2027-03-10 00:00:00,Ñuble,B,007\n",
        json.dumps(READ | {"id": "passed over"}).encode("utf-16"),
    ],
)
def test_a_roster_reads_the_same_however_it_was_saved(content):
    assert read(content) == READ


@pytest.mark.parametrize(
    ("column", "cells", "numbers"),
    [("date", ("2027-03-04", "2027-03-01"), [1, 4]), ("day", ("tue", "mon"), [1, 2]), ("note", "xy", [1])],
)
def test_nights_without_a_period_column(column, cells, numbers):
    content = f"{column},precinct_1,precinct_2,target\n" + "".join(f"{cell},Ñuble,B,007\n" for cell in cells)
    assert [period["number"] for period in read(content, NIGHTS)["periods"]] == numbers


@pytest.mark.parametrize(
    ("dates", "options"),
    [
        (("01/03/2027", "03/03/2027", "10/03/2027"), {"date_order": "day_first"}),
        (("27-03-08", "27-03-10", "27-03-17"), {}),
        (("27/03/08", "27/03/10", "27/03/17"), {"date_order": "year_first"}),
        (("08/03/27", "10/03/27", "17/03/27"), {}),
        (("08-03-2027", "10-03-2027", "17-03-2027"), {}),
        (("3/8/2027", "3/10/2027", "3/17/2027 22:00"), {}),
    ],
)
def test_dates_in_other_orders(dates, options):
    content = "fecha,precinct_1,precinct_2,target\n{},Ñuble,B,007\n{},B,Ñuble,=T\n{},Ñuble,B,007\n"
    assert read(content.format(*dates), **options) == READ


def test_every_fault_is_told_with_its_row():
    problem = refusal("Title\n" + CLEAN + "\n,tue,Ñuble,Z,T9\n3,someday,Ñuble,B\n3,,Ñuble,B,007\n")
    assert [(fault.pointer, fault.detail) for fault in problem.errors] == [
        ("/rows/7/precinct_2", "Row 7: Unknown precinct 'Z'."),
        ("/rows/7/target", "Row 7: Unknown target 'T9'."),
        ("/rows/7/day", "Row 7: 'tue' is not one of the game's days."),
        ("/rows/7/period", "Row 7: The period is missing."),
        ("/rows/8/target", "Row 8: The target is missing."),
        ("/rows/8/day", "Row 8: 'someday' is not a day. Write mon, tue, wed, thu, fri, sat or sun."),
        ("/rows/9/day", "Row 9: The day is missing."),
    ]


@pytest.mark.parametrize(
    ("content", "game", "pointers"),
    [
        ("precinct_1,target\nB,007\n", WEEKS, ["/columns/precinct_2", "/columns/day"]),
        ("date,precinct_1,precinct_2,target\n01/03/2027,Ñuble,B,007\n", WEEKS, ["/rows/2/date"]),
        (CLEAN, NIGHTS, ["/rows/3/period"]),
        ('{"periods": [{}]}', WEEKS, ["/periods/0/patrols"]),
        (json.dumps({"periods": READ["periods"][1:]}), NIGHTS, ["/periods/0/patrols/0/shifts/0/day"]),
    ],
)
def test_what_is_missing_or_ambiguous_is_refused(content, game, pointers):
    assert [fault.pointer for fault in refusal(content, game).errors] == pointers


def test_a_name_that_two_targets_share_is_refused():
    game = WEEKS | {"targets": [target | {"name": "Paso"} for target in WEEKS["targets"]]}
    assert "could be '007' or '=T'" in refusal(CLEAN.replace("007", "Paso"), game).detail


@pytest.mark.parametrize("content", ["", CLEAN.partition("\n")[0]])
def test_a_file_without_shifts_is_refused(content):
    assert refusal(content).code == "empty_file"


def test_limits(monkeypatch):
    assert (
        refusal(CLEAN + "".join(f"{n},mon,Ñuble,B,007\n" for n in range(3, 10_002))).code == "file_too_large"
    )
    monkeypatch.setattr("schemas.common.limits.ROSTER_SHIFTS", 2)
    assert refusal(CLEAN).code == "file_too_large"


@pytest.mark.parametrize(
    "cell", ["20-mar-2024", "20/03/24", "45371", "miércoles 20 de marzo de 2024", "2999-03-20"]
)
def test_a_roster_takes_the_dates_that_an_arrest_file_takes(cell):
    (period,) = read(f"date,precinct_1,precinct_2,target\n{cell},Ñuble,B,007\n")["periods"]
    assert period["patrols"][0]["shifts"] == [{"target": "007", "day": "wed"}]


def test_a_month_is_not_the_date_of_a_shift():
    assert "is not a date" in refusal("date,precinct_1,precinct_2,target\n2024-03,Ñuble,B,007\n").detail
