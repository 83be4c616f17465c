"""The store's clock jumps, by libfaketime in the store's own process."""

import time
from datetime import datetime
from pathlib import Path

import pytest

from tests.support.service_client import until
from tests.support.service_cluster import Cluster
from tests.support.service_games import SCRIPTED_SOLVER, scripted_game, small_game
from tests.support.service_processes import left_out
from worker.jobs.attempts import Attempts
from worker.jobs.catalog import SOLVE
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.jobs.records import Jobs
from worker.running.maintenance import Maintenance
from worker.settings import Settings
from worker.store.audit import Actor, AuditLog
from worker.store.clock import CautiousClock
from worker.store.kinds import GAMES, REGIONS
from worker.store.retention import BATCH, DAY_SECONDS, expire
from worker.store.store import Store

pytestmark = pytest.mark.faults

YEAR = 365 * DAY_SECONDS


@pytest.fixture
def cluster(tmp_path):
    """Its `shift(seconds)` sets how far the store's clock is ahead."""
    library = next(Path("/usr/lib").glob("*/faketime/libfaketime.so.1"), None)
    if library is None:
        left_out("libfaketime is not installed")

    def write_offset(seconds):
        (tmp_path / "next").write_text(f"{seconds:+}")
        (tmp_path / "next").replace(tmp_path / "offset")

    def shift(seconds):
        write_offset(seconds)
        until(lambda: abs(running.redis.time()[0] - time.time() - seconds) < 60, "the store to see the jump")

    write_offset(0)
    faked = [f"LD_PRELOAD={library}", f"FAKETIME_TIMESTAMP_FILE={tmp_path / 'offset'}", "FAKETIME_NO_CACHE=1"]
    with Cluster(tmp_path, SCRIPTED_SOLVER, lease_seconds=4) as running:
        running.shift = shift
        running.start_store(before=["env", *faked, "DONT_FAKE_MONOTONIC=1"])
        yield running


def years_ahead(moment):
    return round((datetime.fromisoformat(moment).timestamp() - time.time()) / YEAR)


def test_order_comes_from_a_counter_and_times_from_the_clock(cluster):
    client = cluster.client
    cluster.launch_worker("solving", "sampling")
    cluster.start_api()
    game_id = client.run("/v1/games", small_game())["game_id"]
    url = client.run(f"/v1/games/{game_id}/schedules", {})["result_url"]

    posted = []
    for years in (1, 0, -1, 0):
        cluster.shift(years * YEAR)
        client.read(url)
        posted.append(client.start("/v1/games", small_game()))

    readings = [entry for entry in client.every("/v1/audit", limit=1) if entry["action"] == "read"]
    assert [years_ahead(entry["at"]) for entry in readings] == [0, -1, 0, 1]
    games = list(client.every("/v1/games", limit=2))[:4]
    assert [game["id"] for game in games] == [job["game_id"] for job in reversed(posted)]
    assert [years_ahead(game["created_at"]) for game in games] == [0, -1, 0, 1]
    assert [client.finish(job)["status"] for job in posted] == ["succeeded"] * 4


def test_a_jump_takes_no_job_from_a_live_worker_and_leaves_none_with_a_dead_one(cluster, gate):
    client, store = cluster.client, Store(cluster.redis_url)
    cluster.launch_worker("solving")
    cluster.start_api()
    job = client.start("/v1/games", scripted_game(f"await={gate}"))
    cluster.await_event("job started", job_id=job["id"])

    cluster.shift(YEAR)
    orphan = accept(store, NewDocument(kind=GAMES), NewJob(kind=SOLVE))
    assert Attempts(store, 0.5).claim("solving").job_id == orphan
    until(lambda: cluster.redis.zscore("ronda:leases", job["id"]) > (time.time() + YEAR / 2) * 1e6)
    cluster.shift(0)

    cluster.await_event("job taken back from a lost worker", job_id=orphan)
    Jobs(store).cancel(orphan)
    gate.touch()
    assert client.finish(job)["attempts"] == 1


def test_a_worker_that_starts_after_a_jump_gives_the_others_time_to_renew(cluster):
    store = Store(cluster.redis_url)
    attempts = Attempts(store, 3600)
    accept(store, NewDocument(kind=GAMES), NewJob(kind=SOLVE))
    held = attempts.claim("solving")
    cluster.shift(YEAR)

    Maintenance("solving", store, Settings(lease_seconds=3600))._tend_queue()
    assert attempts.standing(held) == "held"


def test_retention_is_neither_set_off_by_a_jump_nor_held_up_by_what_it_dated(cluster):
    store = Store(cluster.redis_url)
    audit, clock = AuditLog(store), CautiousClock(store, 300)
    cluster.redis.config_set("appendfsync", "no")

    def write():
        audit.record_reading(Actor(), accept(store, NewDocument(kind=REGIONS)), "game")

    write()
    cluster.shift(YEAR)
    assert expire(store, 30, clock.now()) == 0
    for _ in range(BATCH + 1):
        write()
    cluster.shift(0)
    write()

    cluster.shift(31 * DAY_SECONDS)
    assert (expire(store, 30), audit.expire(30 * DAY_SECONDS)) == (2, 2)
