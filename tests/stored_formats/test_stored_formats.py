"""Data that any release stored still opens."""

import json
from dataclasses import replace
from operator import itemgetter
from pathlib import Path

import pytest

from tests.stored_formats.dump import load_keys
from tests.support.sectors import Sector
from tests.support.service_client import bearer
from tests.support.service_cluster import Cluster
from worker.store.audit import Actor
from worker.store.documents import Documents
from worker.store.keys import Keys
from worker.store.sectors import Sectors
from worker.store.store import FORMAT


def assert_still_says(now, then, place):
    """A later version may add fields, and may change none."""
    if isinstance(then, dict):
        for name, value in then.items():
            assert_still_says(now[name], value, f"{place}/{name}")
    elif isinstance(then, list):
        for index, (new, old) in enumerate(zip(now, then, strict=True)):
            assert_still_says(new, old, f"{place}/{index}")
    else:
        assert now == then, place


@pytest.mark.parametrize("number", range(1, FORMAT + 1))
def test_a_dump_gives_its_old_answers_and_its_queued_jobs_run(tmp_path, number):
    dump = json.loads((Path(__file__).parent / f"format-{number}.json").read_text())
    with Cluster(tmp_path) as cluster:
        client = cluster.client
        cluster.start_store()
        load_keys(cluster.redis, dump["keys"])
        cluster.key = dump["api_keys"]["planner"]
        cluster.start_api()
        reader = client.get("/v1/access", headers=bearer(dump["api_keys"]["reader"])).json()
        assert (reader["role"], reader["precincts"]) == ("reader", ["visviri"])
        for name in dump["api_keys"].keys() & {"revoked", "expired"}:
            assert client.get("/v1/access", headers=bearer(dump["api_keys"][name])).status_code == 401
        if "reporter" in dump["api_keys"]:
            assert (
                client.get("/v1/schedules", headers=bearer(dump["api_keys"]["reporter"])).status_code == 403
            )
        if "admin" in dump["api_keys"]:
            admin, scoped = (bearer(dump["api_keys"][name]) for name in ("admin", "scoped"))
            assert client.get("/v1/invitations", headers=admin).status_code == 200
            assert len(client.get("/v1/regions", headers=scoped).json()["items"]) > 0
        assert cluster.redis.get("ronda:format") == str(number).encode()
        for path, answer in dump["answers"].items():
            assert_still_says(client.read(path), answer, path)
        assert client.start(**dump["repeatable"]["request"])["id"] == dump["repeatable"]["job_id"]

        queued = client.read("/v1/jobs", status="queued")["items"]
        assert {job["kind"] for job in queued} >= {"solve", "schedule", "incident_import", "estimate"}
        cluster.launch_worker()
        assert [job for job in map(client.finish, queued) if job["status"] != "succeeded"] == []

        for stored in client.read("/v1/sectors")["items"]:
            url = f"/v1/sectors/{stored['id']}"
            game, setup = client.read(f"{url}/game"), client.read(f"{url}/setup")
            assert all(setup["region"][part] == game[part] for part in ("pairings", "patrols", "rules"))
            assert client.result(f"{url}/plans", {})["plan"]["estimate_id"]

        # Its schedule becomes orders, and its store is then one that the release which wrote it refuses.
        schedule = next(each for path, each in dump["answers"].items() if path.startswith("/v1/schedules/"))
        sector = Sector(client)
        sector.publish(sector.draft(schedule_id=schedule["id"]))
        drawn = [
            shift for week in schedule["periods"] for pair in week["patrols"] for shift in pair["shifts"]
        ]
        where = itemgetter("starts_at", "target")
        assert sorted(map(where, sector.shifts(first_date="2025-01-01"))) == sorted(map(where, drawn))
        assert cluster.redis.get("ronda:format") == str(FORMAT).encode()


@pytest.mark.parametrize("draft_is_deleted", [False, True])
def test_the_schedules_that_format_2_drafted_from_are_known_before_and_after_its_first_write(
    store, draft_is_deleted
):
    keys = json.loads((Path(__file__).parent / "format-2.json").read_text())["keys"]
    load_keys(store.redis, keys)
    published = {
        name[7:] for held in keys.values() for name in held.get("hash", ()) if name.startswith("source:")
    }
    schedules, documents = set(keys["ronda:documents:schedule"]["zset"]), Documents(store)
    if draft_is_deleted:
        store.redis.delete("ronda:documents:draft")
    assert schedules > published > set()
    assert set(filter(documents.is_drafted, schedules)) == published
    Keys(store).create("first", "reader")
    assert store.redis.get("ronda:format") == b"3"
    assert set(filter(documents.is_drafted, schedules)) == published


def test_a_night_that_format_2_kept_in_another_zone_is_read_in_the_sectors(store):
    load_keys(store.redis, json.loads((Path(__file__).parent / "format-2.json").read_text())["keys"])
    sectors = Sectors(store)
    [sector_id] = sectors.all_ids()
    before = sectors.nights(sector_id, sectors.dates(sector_id))
    sectors.change(sector_id, lambda sector: replace(sector, timezone="Asia/Tokyo"), Actor())
    assert (after := sectors.nights(sector_id, before)) == before
    assert {
        f"{shift.starts_at:%z} {shift.ends_at:%z}" for night in after.values() for shift in night.shifts
    } == {"+0900 +0900"}
