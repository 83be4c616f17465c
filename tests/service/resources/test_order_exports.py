import csv
import datetime
import io

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from tests.support.sectors import Calendar, Sector, day, weekly_game
from tests.support.service_client import bearer, problem

FORMATS = ("csv", "xlsx", "ics", "geojson", "pdf")


@pytest.fixture(scope="module")
def game_id(guarded):
    return guarded.client.run("/v1/games", weekly_game())["game_id"]


@pytest.fixture(scope="module")
def issued(guarded, game_id):
    sector = Sector(guarded.client)
    return sector, sector.issue(game_id)


def text_of(answer, extension):
    assert answer.status_code == 200, answer.text
    content = io.BytesIO(answer.content)
    if extension == "pdf":
        return "".join(page.extract_text() for page in PdfReader(content).pages)
    if extension == "xlsx":
        workbook = CalamineWorkbook.from_filelike(content)
        return str([workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names])
    return answer.text.replace("\r\n ", "")


@pytest.mark.parametrize("extension", FORMATS)
def test_a_key_gets_its_own_shifts_once_in_each_language(guarded, issued, extension):
    sector, shifts = issued
    url, key = (
        f"{sector.url}/shifts/{extension}",
        bearer(guarded.create_key("reader", "P0", sector_id=sector.id)),
    )
    answer = guarded.client.get(url, headers=key)
    text = text_of(answer, extension)
    assert answer.headers["Content-Disposition"].endswith(f"orders-{sector.id}-1.{extension}")
    own = {shift["target"] for shift in shifts if "P0" in shift["precincts"]}
    assert {f"T{j}" for j in range(8) if f"Post {j}" in text} == own
    assert "Precinct 3" not in text
    again = key | {"If-None-Match": answer.headers["ETag"]}
    assert guarded.client.get(url, headers=again).status_code == 304
    assert text_of(guarded.client.get(url, params={"language": "es"}, headers=again), extension) != text
    assert problem(guarded.client.get(url, params={"language": "fr"}), 422)["code"] == "invalid_input"


@pytest.mark.parametrize("extension", FORMATS)
def test_a_sector_with_no_orders_has_empty_files(guarded, extension):
    assert "Post 0" not in text_of(
        guarded.client.get(f"{Sector(guarded.client).url}/shifts/{extension}"), extension
    )


def test_a_table_has_the_ids_and_on_request_columns_for_reports(guarded, issued):
    sector, shifts = issued
    answer = guarded.client.get(f"{sector.url}/shifts/csv", params={"report_columns": True})
    rows = list(csv.DictReader(io.StringIO(answer.content.decode("utf-8-sig"))))
    assert [(row["shift_id"], row["starts_at"]) for row in rows] == [
        (s["id"], s["starts_at"]) for s in shifts
    ]
    blank = ("outcome", "moved_to", "reason", "hours", "found_drugs", "found_goods")
    assert list(rows[0].items())[-6:] == [(name, "") for name in blank]


def test_a_calendar_that_imports_every_revision_ends_with_the_orders_in_force(guarded, game_id):
    sector, calendar = Sector(guarded.client), Calendar()
    cancelled, moved, *shifts = sector.issue(game_id)
    calendar.import_again(sector)
    for request in (
        {"cancel": [cancelled["id"]]},
        {"moves": [{"shift_id": moved["id"], "target": f"T{int(moved['target'][1]) ^ 1}"}]},
        {"closures": [{"targets": [shifts[-1]["target"]], "first_date": day(7), "last_date": day(27)}]},
    ):
        sector.publish(sector.draft(**request))
        calendar.import_again(sector)
    assert len(calendar) == 16
    sector.issue(game_id)
    calendar.import_again(sector)


@pytest.mark.parametrize(("drawn", "local", "days_back"), [("22:00", "18:00", 0), ("01:00", "21:00", 1)])
def test_every_format_shows_a_schedule_of_another_zone_in_the_sectors_time(
    guarded, game_id, drawn, local, days_back
):
    client, sector = guarded.client, Sector(guarded.client, timezone="America/La_Paz")  # always UTC-4
    schedule_id = sector.draw(game_id, periods=1, timezone="UTC", shift_start=drawn, shift_end="05:00")
    draft = sector.draft(schedule_id=schedule_id)
    [warning] = (each for each in draft["warnings"] if each["code"] == "other_timezone")
    assert warning["starts_at"] == f"{day(-days_back)}T{local}:00-04:00"
    sector.publish(draft)

    shifts, patrols = sector.shifts(), client.read(f"/v1/schedules/{schedule_id}")["periods"][0]["patrols"]
    instants = sorted(datetime.datetime.fromisoformat(s["starts_at"]) for p in patrols for s in p["shifts"])
    assert [datetime.datetime.fromisoformat(shift["starts_at"]) for shift in shifts] == instants
    assert [shift["starts_at"] for shift in shifts] == [f"{s['date']}T{local}:00-04:00" for s in shifts]
    assert draft["changes"]["added"] == shifts
    first = shifts[0]
    one_day = {"first_date": first["date"], "last_date": first["date"]}
    assert sector.shifts(**one_day) == [shift for shift in shifts if shift["date"] == first["date"]]
    text = {
        each: text_of(client.get(f"{sector.url}/shifts/{each}", params=one_day), each) for each in FORMATS
    }
    assert f"{local}\N{EN DASH}01:00" in text["pdf"]
    assert f"{first['date']},{first['starts_at']}" in text["csv"]
    assert first["starts_at"] in text["geojson"]
    assert repr(datetime.datetime.fromisoformat(first["starts_at"][:16])) in text["xlsx"]
    assert f"DTSTART:{instants[0]:%Y%m%dT%H%M%S}Z" in text["ics"]

    # A planner names the dates that he is shown.
    closing = sector.draft(closures=[{"targets": [first["target"]], **one_day}])
    assert closing["changes"]["removed"] == [first]
    own = {shift["date"] for shift in shifts if shift["precincts"] == first["precincts"]}
    free = next(date for offset in range(7) if (date := day(offset - days_back)) not in own)
    moving = sector.draft(moves=[{"shift_id": first["id"], "date": free}])
    assert [shift["date"] for shift in moving["changes"]["added"]] == [free]
