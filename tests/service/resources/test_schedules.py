import io
from collections import Counter
from math import sqrt

import pytest
import vobject
from python_calamine import CalamineWorkbook

from schemas.schedule.schema import ScheduleSchema, ScheduleSummarySchema, ShiftFeatureCollectionSchema
from tests.support.games import random_game
from tests.support.schedules import slow_game, weekly_game
from tests.support.service_client import faults, problem

SEED = 8_675_309_123
DATED = {"periods": 3, "start_date": "2026-09-04", "timezone": "America/Santiago", "seed": SEED}
FORMATS = ["", "/csv", "/xlsx", "/ics", "/geojson"]


@pytest.fixture(scope="module")
def game(client):
    return f"/v1/games/{client.run('/v1/games', weekly_game())['game_id']}"


@pytest.fixture(scope="module")
def schedule(client, game):
    return client.run(f"{game}/schedules", DATED)["result_url"]


def test_every_week_is_legal_and_the_frequencies_follow_the_coverage(client, game):
    drawn = client.result(f"{game}/schedules", {"periods": 2000, "seed": 1})
    seen = Counter()
    for period in drawn["periods"]:
        patrols = {"".join(patrol["precincts"]): patrol["shifts"] for patrol in period["patrols"]}
        assert [shift["day"] for shift in patrols["AB"]] == ["fri", "sat"]
        assert len(patrols["DC"]) == 1
        seen.update((shift["target"], shift["day"]) for shifts in patrols.values() for shift in shifts)
    errors = []
    for slot in client.read(f"{game}/solution")["coverage"]:
        share = slot["probability"]
        errors.append(abs(seen[slot["target"], slot["day"]] / 2000 - share))
        assert errors[-1] <= 5 * sqrt(abs(share * (1 - share)) / 2000) + 1e-6
    assert drawn["accuracy"]["slots"]["largest_error"] == pytest.approx(max(errors))


def test_a_seed_repeats_a_schedule_and_stays_out_of_lists_jobs_and_logs(client, service, game, schedule):
    job = client.run(f"{game}/schedules", DATED)
    again = client.read(job["result_url"])
    assert ScheduleSchema().validate(again) == {}
    assert (again["id"], again["seed"]) == (job["schedule_id"], SEED)
    assert again["periods"] == client.read(schedule)["periods"]
    assert str(SEED) not in f"{job} {client.read('/v1/schedules')} {service.output()}"


def test_two_stage_draws_for_a_plain_game_and_says_why_not_for_another(client, game):
    refusal = faults(client.post(f"{game}/schedules", json={"method": "two_stage"}))["/method"]
    assert "rules" in refusal
    assert "several shifts" in refusal
    plain = client.run("/v1/games", random_game("uniform", 7, 3))["game_id"]
    drawn = client.result(f"/v1/games/{plain}/schedules", {"method": "two_stage", "periods": 20})
    assert [
        len({each for patrol in period["patrols"] for each in patrol["precincts"]})
        for period in drawn["periods"]
    ] == [6] * 20


def test_a_game_that_is_being_solved_has_no_schedule_yet(client):
    job = client.start("/v1/games", slow_game())
    answer = client.post(f"/v1/games/{job['game_id']}/schedules", json={})
    client.delete(f"/v1/games/{job['game_id']}")
    assert problem(answer, 409)["code"] == "not_ready"
    problem(client.post(f"/v1/games/{job['game_id']}/schedules", json={}), 404)


def test_schedules_are_listed_newest_first_until_they_are_deleted(client, game, schedule):
    older, newer = (client.result(f"{game}/schedules", options) for options in (None, DATED))
    page = client.read(f"{game}/schedules", limit=2)
    assert [each["id"] for each in page["items"]] == [newer["id"], older["id"]]
    entry = page["items"][0]
    assert entry.keys() == ScheduleSummarySchema().fields.keys() - {"author", "note"}  # made with no key
    assert client.read("/v1/schedules")["items"][0] == entry
    assert (entry["name"], entry["period_count"], entry["start_date"]) == ("Frontera", 3, "2026-09-04")

    assert client.delete(f"/v1/schedules/{newer['id']}").status_code == 204
    assert client.read(f"{game}/schedules")["items"][0]["id"] == older["id"]
    for suffix in FORMATS:
        problem(client.get(f"/v1/schedules/{newer['id']}{suffix}"), 404)


@pytest.mark.parametrize(
    ("suffix", "media_type", "count"),
    [
        (
            "",
            "application/json",
            lambda answer: sum(
                len(patrol["shifts"]) for period in answer.json()["periods"] for patrol in period["patrols"]
            ),
        ),
        ("/csv", "text/csv; charset=utf-8", lambda answer: len(answer.text.splitlines()) - 1),
        (
            "/xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            lambda answer: (
                CalamineWorkbook.from_filelike(io.BytesIO(answer.content)).get_sheet_by_name("Shifts").height
                - 1
            ),
        ),
        (
            "/ics",
            "text/calendar; charset=utf-8",
            lambda answer: len(vobject.readOne(answer.text).vevent_list),
        ),
        (
            "/geojson",
            "application/geo+json",
            lambda answer: len(ShiftFeatureCollectionSchema().load(answer.json())["features"]),
        ),
    ],
    ids=FORMATS,
)
def test_every_format_takes_the_filters(client, schedule, suffix, media_type, count):
    whole = client.get(schedule + suffix)
    assert whole.headers["Content-Type"] == media_type
    assert whole.headers.get("Content-Disposition", "").endswith(suffix.replace("/", "."))
    assert count(whole) == count(client.get(schedule + suffix, params={"precinct": ["A", "C"]})) == 9
    filters = {"precinct": "B", "first_date": "2026-09-05", "last_date": "2026-09-12"}
    assert count(client.get(schedule + suffix, params=filters)) == 3


@pytest.mark.parametrize(
    ("query", "pointer", "words"),
    [
        ("precinct=Z", "/precinct", "Unknown precinct 'Z'"),
        ("precinct=", "/precinct/0", "Length"),
        ("precincts=A", "/precincts", "Did you mean 'precinct'"),
        ("first_date=04/09/2026", "/first_date", "YYYY-MM-DD"),
        ("first_date=2026-09-05&last_date=2026-09-04", "/last_date", "before"),
    ],
)
def test_a_bad_filter_is_refused_and_not_ignored(client, schedule, query, pointer, words):
    for suffix in FORMATS:
        assert words in faults(client.get(f"{schedule}{suffix}?{query}"))[pointer]


def test_a_schedule_without_dates_is_no_calendar(client, game):
    undated = client.run(f"{game}/schedules", {})["result_url"]
    assert problem(client.get(f"{undated}/ics"), 422)["code"] == "schedule_has_no_dates"
