"""One job from a sector's setup to its draft, and what keeps orders from running out."""

import datetime
import io
import json

import pytest
from pypdf import PdfReader

from schemas.common.listing import PageQuery
from tests.support.sectors import (
    PAST_MONDAY,
    Sector,
    day,
    example_region,
    own_warnings,
    today,
    upload_arrests,
    weekly_game,
)
from tests.support.service_client import bearer, faults, problem, until
from tests.support.service_keys import store_of
from worker.jobs.intake import NewDocument, accept
from worker.jobs.next_month import draft_where_due
from worker.settings import Settings
from worker.store.documents import Documents
from worker.store.kinds import INCIDENT_SETS
from worker.store.retention import DAY_SECONDS, expire
from worker.store.setups import Setups

MONTH = {"first_date": day(0), "last_date": day(27)}


@pytest.fixture(scope="module")
def client(guarded):
    return guarded.client


@pytest.fixture(scope="module")
def set_id(client):
    return upload_arrests(client)


@pytest.fixture
def sector(client, set_id):
    made = Sector(client)
    made.put_setup(region=example_region(), incident_set_ids=[set_id])
    return made


def report_all(sector, shifts):
    seen = [{"crime": "drugs", "count": 2}]
    reports = [{"shift_id": each["id"], "outcome": "done", "findings": seen} for each in shifts]
    sector.client.post(f"{sector.url}/reports", json={"reports": reports}).raise_for_status()


def test_each_month_learns_from_the_last_and_leaves_what_it_made(guarded, client, sector):
    first = sector.plan(first_date=str(PAST_MONDAY), note="January")
    sector.publish(first)
    report_all(sector, first["changes"]["added"])

    job = client.run(f"{sector.url}/plans", {})
    draft = client.read(job["result_url"])
    assert (job["kind"], job["draft_id"], draft["author"], own_warnings(draft)) == (
        "draft",
        draft["id"],
        "chief",
        [],
    )
    assert str(today()) <= draft["plan"]["first_date"] <= day(1, today())
    assert draft["publish_by"] == draft["changes"]["added"][0]["starts_at"]
    assert len(draft["changes"]["added"]) == 4 * 3 * 2
    estimate = client.read(f"/v1/estimates/{draft['plan']['estimate_id']}")
    assert estimate["reports"]["shifts"] == len(first["changes"]["added"])
    assert all(0 <= each["least_shyness"] <= each["shyness"] <= 8 for each in estimate["reports"]["crimes"])

    game_url = f"/v1/games/{draft['plan']['game_id']}"
    game, solution = client.read(game_url), client.read(f"{game_url}/solution")
    assert all(each["tolerance"] > 0 for each in game["attackers"])
    assert min(slot["probability"] for slot in solution["coverage"]) >= game["min_coverage"] - 1e-9 > 0.017
    sources = client.read(f"{game_url}/sources")
    assert (sources["estimate_id"], sources["region_id"]) == (
        estimate["id"],
        estimate["parameters"]["region_id"],
    )
    [listed] = client.read(f"{game_url}/schedules")["items"]
    assert (listed["id"], listed["job_status"], listed["author"]) == (
        draft["schedule_id"],
        "succeeded",
        "chief",
    )
    reader = bearer(guarded.create_key("reader"))
    assert client.get(f"/v1/schedules/{listed['id']}", headers=reader).is_client_error

    client.delete(game_url).raise_for_status()
    assert client.read(f"/v1/jobs/{job['id']}")["result_url"] == job["result_url"]
    assert sector.publish(draft)["revision"] == 2


def test_a_month_under_a_closure_is_solved_for_it(client, sector):
    sector.publish(sector.plan(first_date=day(-28)))
    sector.publish(
        sector.draft(closures=[{"precincts": ["chungara"], "first_date": day(7), "last_date": day(27)}])
    )
    draft = sector.plan()
    closed = [shift for shift in draft["changes"]["added"] if shift["date"] >= day(7)]
    assert closed
    assert not any("chungara" in shift["precincts"] for shift in closed)
    assert set(own_warnings(draft)) <= {"bounds_dropped"}
    assert draft["cost"]["periods"] == 3

    game = client.read(f"/v1/games/{draft['plan']['game_id']}")
    pairings = [each for each in game["pairings"] if "chungara" not in each["precincts"]]
    without = client.result("/v1/games", game | {"pairings": pairings})
    assert draft["cost"]["after"] == pytest.approx(without["defender_value"], rel=1e-3)
    again = client.post(f"{sector.url}/drafts", json=draft["request"])
    assert "Ask for a new plan" in faults(again)["/schedule_id"]

    sector.publish(draft)
    [closure] = client.read(sector.url)["closures"]
    lifting = sector.draft(lift=[closure["id"]])
    assert lifting["redraw"] == {"first_date": day(7), "last_date": day(27)}
    sector.publish(lifting)
    redrawn = sector.plan(**lifting["redraw"])
    assert "cost" not in redrawn
    assert {shift["date"] for shift in redrawn["changes"]["removed"]} <= {day(n) for n in range(7, 28)}


def test_a_floor_that_fewer_pairs_cannot_meet_is_eased_and_told(client, sector):
    sector.put_setup(**sector.setup() | {"region": example_region(patrols=1, min_coverage=0.05)})
    draft = sector.plan(**MONTH)
    assert own_warnings(draft) == ["bound_eased"]
    assert client.read(f"/v1/games/{draft['plan']['game_id']}")["min_coverage"] == pytest.approx(
        2 / 70, abs=1e-5
    )
    assert sector.setup()["region"]["min_coverage"] == 0.05


def test_a_last_date_must_fit(client, sector):
    assert "/last_date" in faults(
        client.post(f"{sector.url}/plans", json={"first_date": day(1), "last_date": day(0)})
    )
    job = client.finish(client.start(f"{sector.url}/plans", {"last_date": str(PAST_MONDAY)}))
    assert job["error"]["errors"][0]["pointer"] == "/last_date"


def test_without_its_arrests_it_keeps_the_last_payoffs_while_they_fit(client):
    sector, own = Sector(client), upload_arrests(client)
    sector.put_setup(region=example_region(), incident_set_ids=[own])
    sector.publish(sector.plan(**MONTH))
    client.delete(f"/v1/incident-sets/{own}").raise_for_status()
    setup = sector.put_setup(**sector.setup()).json()
    draft = sector.plan()
    assert own_warnings(draft) == ["arrests_gone", "not_learned"]
    assert (
        client.read(f"/v1/games/{draft['plan']['game_id']}")["attackers"]
        == client.read(f"{sector.url}/game")["attackers"]
    )

    setup["region"]["targets"].append(setup["region"]["targets"][0] | {"id": "new"})
    sector.put_setup(**setup)
    assert client.finish(client.start(f"{sector.url}/plans", {}))["error"]["code"] == "no_arrests"


def test_retention_spares_the_arrests_of_a_setup(guarded, sector, set_id, store):
    with store_of(guarded) as own:
        assert set_id in Setups(own).needed_ids()
    kept, other = (accept(store, NewDocument(kind=INCIDENT_SETS)) for _ in range(2))
    assert expire(store, 1, store.now() + 2 * DAY_SECONDS, spared={kept}) == 1
    assert (
        [each["id"] for each in Documents(store).page(INCIDENT_SETS, PageQuery()).items] == [kept] != [other]
    )


def test_a_draft_tells_of_a_key_and_of_reports_that_lose_their_places(guarded, sector):
    first = sector.plan(first_date=str(PAST_MONDAY))
    sector.publish(first)
    shift = first["changes"]["added"][0]
    report_all(sector, [shift])
    guarded.create_key("reporter", "putre", name=f"putre-{sector.id}", sector_id=sector.id)
    guarded.create_key("reporter", "visviri", sector_id=sector.id)
    region = json.loads(json.dumps(example_region()).replace('"putre"', '"putre-2"'))
    region["targets"] = [post for post in region["targets"] if post["id"] != shift["target"]]
    sector.put_setup(**sector.setup() | {"region": region})
    key, post = (each for each in sector.plan(**MONTH)["warnings"] if each["code"].endswith("_gone"))
    assert (key["code"], key["names"]) == ("key_precinct_gone", [f"putre-{sector.id}", "Putre"])
    assert (post["code"], post["target"], post["count"]) == ("reported_post_gone", shift["target"], 1)


def test_directions_reach_the_phone_and_the_sheet_at_once_with_a_map(guarded, client, sector):
    sector.publish(sector.plan(**MONTH))
    shift, setup = sector.shifts()[0], sector.setup()
    phone = bearer(guarded.create_key("reader", shift["precincts"][0], sector_id=sector.id))
    before = client.get(f"{sector.url}/shifts", headers=phone)
    [post] = (each for each in setup["region"]["targets"] if each["id"] == shift["target"])
    post["directions"] = "4x4 only, <b>ford</b> at km 3"
    sector.put_setup(**setup)

    after = client.get(
        f"{sector.url}/shifts", headers=phone | {"If-None-Match": before.headers["ETag"]}
    ).json()
    assert [each["id"] for each in after["targets"] if each.get("directions") == post["directions"]] == [
        post["id"]
    ]
    [page] = PdfReader(io.BytesIO(client.get(f"{sector.url}/shifts/pdf", headers=phone).content)).pages
    assert post["directions"] in page.extract_text()
    assert " km" in page.extract_text().rpartition("at km 3")[2]
    assert "4x4 only" in client.get(f"{sector.url}/shifts/ics", headers=phone).text

    sketch = client.get(f"{sector.url}/shifts/{shift['id']}/sketch", headers=phone).json()
    assert sketch["roads"]
    assert (
        max(abs(km) for road in sketch["roads"] for point in road for km in point)
        <= sketch["reach_km"] + 0.01
    )
    other = next(each for each in sector.shifts() if shift["precincts"][0] not in each["precincts"])
    problem(client.get(f"{sector.url}/shifts/{other['id']}/sketch", headers=phone), 404)

    del post["directions"]
    sector.put_setup(**setup)
    assert "4x4" not in client.get(f"{sector.url}/shifts").text


def test_a_day_shift_is_not_called_a_night_on_its_sheet(client):
    sector = Sector(client)
    sector.issue(client.run("/v1/games", weekly_game())["game_id"], shift_start="08:00", shift_end="16:00")
    text = PdfReader(io.BytesIO(client.get(f"{sector.url}/shifts/pdf").content)).pages[0].extract_text()
    assert "Day patrols" in text
    assert "night" not in text.lower()


def test_orders_that_run_out_are_counted_and_drafted_once_but_never_published(guarded, client, sector):
    def automatic():
        with store_of(guarded) as store:
            draft_where_due(store, Settings())
        return [each for each in client.read(f"{sector.url}/drafts")["items"] if each.get("automatic")]

    counted = client.metric("ronda_sectors_running_out")
    start = today() - datetime.timedelta(22)
    sector.publish(sector.plan(first_date=str(start)))
    assert (client.read(sector.url)["nights_left"], client.read(sector.url)["running_out"]) == (6, True)
    assert client.metric("ronda_sectors_running_out") == counted + 1
    assert automatic() == []

    client.patch(sector.url, json={"auto_draft": True}).raise_for_status()
    assert client.put(sector.url, json={"name": "By an older program"}).json()["auto_draft"]
    [made] = until(lambda: client.read(f"{sector.url}/drafts")["items"][:-1], "the worker to ask for it")
    client.finish({"id": made["job_id"]})
    assert [each["id"] for each in automatic()] == [made["id"]]
    assert client.read(f"/v1/drafts/{made['id']}")["plan"]["first_date"] == day(28, start)
    assert client.read(sector.url)["revision"] == 1

    client.delete(f"/v1/drafts/{made['id']}").raise_for_status()
    assert automatic() == []
    sector.put_setup(**sector.setup() | {"drawing": {"shift_start": "21:00"}})
    [again] = automatic()
    sector.publish(client.read(client.finish({"id": again["job_id"]})["result_url"]))
    assert client.metric("ronda_sectors_running_out") == counted


def test_a_month_that_was_solved_under_closures_can_be_exported_reviewed_and_learned_from(client, sector):
    sector.publish(sector.plan(first_date=day(-28, PAST_MONDAY)))
    holiday = {"whole_sector": True, "first_date": day(7, PAST_MONDAY), "last_date": day(13, PAST_MONDAY)}
    away = {"precincts": ["putre"], "first_date": day(14, PAST_MONDAY), "last_date": day(24, PAST_MONDAY)}
    sector.publish(sector.draft(closures=[holiday, away]))
    draft = sector.plan(first_date=str(PAST_MONDAY))
    sector.publish(draft)
    shifts = draft["changes"]["added"]
    assert len(shifts) == 3 * 6
    report_all(sector, shifts)
    schedule = f"/v1/schedules/{draft['schedule_id']}"
    assert [len(week["patrols"]) for week in client.read(schedule)["periods"]] == [3, 0, 3, 3]
    assert client.get(f"{schedule}/xlsx").status_code == 200
    review = client.result(
        f"{sector.url}/reviews", {"first_date": str(PAST_MONDAY), "last_date": day(27, PAST_MONDAY)}
    )
    assert review["revision"] == 3
    assert client.read(f"/v1/estimates/{sector.plan()['plan']['estimate_id']}")["reports"]["shifts"] == len(
        shifts
    )
