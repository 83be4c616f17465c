import csv
import datetime
import io

import pytest
import vobject
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from tests.support.sectors import Sector, day, weekly_game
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
    sector, calendar = Sector(guarded.client), {}

    def import_again():
        """As RFC 5546 has it: an event replaces the one with its UID only if its sequence is higher."""
        events = vobject.readOne(
            guarded.client.get(f"{sector.url}/shifts/ics").text, validate=True
        ).vevent_list
        assert len({event.uid.value for event in events}) == len(events)
        for event in events:
            known = calendar.get(event.uid.value)
            if known is None or int(event.sequence.value) > int(known.sequence.value):
                calendar[event.uid.value] = event
        held = [event for event in calendar.values() if event.status.value != "CANCELLED"]
        assert sorted((event.dtstart.value.timestamp(), event.location.value) for event in held) == sorted(
            (datetime.datetime.fromisoformat(shift["starts_at"]).timestamp(), f"Post {shift['target'][1]}")
            for shift in sector.shifts()
        )

    cancelled, moved, *shifts = sector.issue(game_id)
    import_again()
    for request in (
        {"cancel": [cancelled["id"]]},
        {"moves": [{"shift_id": moved["id"], "target": f"T{int(moved['target'][1]) ^ 1}"}]},
        {"closures": [{"targets": [shifts[-1]["target"]], "first_date": day(7), "last_date": day(27)}]},
    ):
        sector.publish(sector.draft(**request))
        import_again()
    assert len(calendar) == 16
    sector.issue(game_id)
    import_again()
