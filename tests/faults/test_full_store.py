"""A store that runs out of disk or memory says so, keeps serving what it holds, and recovers by itself."""

import errno
import json
import shutil
import subprocess
from itertools import count
from pathlib import Path

import pytest

from service.bundled import example_path
from tests.support.sectors import Sector, day, weekly_game
from tests.support.service_client import problem, until
from tests.support.service_games import small_game
from tests.support.service_processes import RONDA, Service

pytestmark = pytest.mark.faults

DISK_BYTES = 8 << 20


@pytest.fixture
def small_disk(tmp_path):
    """`ronda serve` with its data on a tmpfs that only its own processes see. `disk` leads there."""
    (tmp_path / "data").mkdir()
    script = f'mount -t tmpfs -o size={DISK_BYTES} none "$0" && exec "$@"'
    mounting = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, tmp_path / "data"]
    if not shutil.which("unshare") or subprocess.run([*mounting, "true"], check=False).returncode:
        pytest.skip("Left out, because this machine lets no process mount a tmpfs for itself.")
    with Service(tmp_path, ronda=[*mounting, *RONDA]) as service:
        service.disk = Path(f"/proc/{service.popen.pid}/root{service.data_dir}")
        assert shutil.disk_usage(service.disk).total == DISK_BYTES
        yield service


def fill(disk):
    """As another program would, to the last block."""
    with (
        (disk / "filler").open("ab", buffering=0) as filler,
        pytest.raises(OSError, match="No space") as full,
    ):
        any(not filler.write(bytes(4096)) for _ in range(DISK_BYTES // 4096))
    assert full.value.errno == errno.ENOSPC


def something_to_read(client):
    """A schedule, and published orders."""
    sector = Sector(client)
    schedule_id = sector.draw(client.run("/v1/games", weekly_game())["game_id"], periods=1)
    sector.publish(sector.draft(schedule_id=schedule_id))
    return [f"/v1/schedules/{schedule_id}/csv", f"{sector.url}/shifts"]


def assert_refuses_for_the_disk(client):
    for answer in (client.post("/v1/games", json=small_game()), client.get("/readyz")):
        assert problem(answer, 503)["code"] == "store_full"
        assert "disk" in answer.json()["detail"]
    assert [client.metric(f"ronda_store_{name}") for name in ("up", "full", "disk_room_bytes")] == [1, 1, 0]


def test_whoever_fills_the_disk_the_cause_is_named_and_orders_stay_readable(small_disk):
    urls = something_to_read(small_disk.client)
    fill_with_work_and_delete_it(small_disk, urls)
    fill_from_outside_and_free_it(small_disk, urls)


def fill_with_work_and_delete_it(small_disk, urls):
    client = small_disk.client
    road = [[-70 + step / 1e5, -18.123456] for step in range(30_000)]
    feature = {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": road}}
    region = json.loads(example_path("region.json").read_bytes())
    region["roads"] = {"type": "FeatureCollection", "features": [feature]}
    stored = []
    while (answer := client.post("/v1/regions", json=region)).status_code == 201:
        stored.append(answer.headers["Location"])
    assert "disk is nearly full" in problem(answer, 503)["detail"]
    assert stored
    assert all(client.get(url).status_code == 200 for url in [*urls, *stored])

    assert all(client.delete(url).status_code == 204 for url in stored)
    until(lambda: client.post("/v1/regions", json=region).status_code == 201, "the log to be rewritten")
    assert not small_disk.events("restarting")
    until(lambda: client.metric("ronda_store_disk_room_bytes") > DISK_BYTES / 2)


def fill_from_outside_and_free_it(small_disk, urls):
    client = small_disk.client
    fill(small_disk.disk)
    assert_refuses_for_the_disk(client)
    until(lambda: small_disk.events("disk nearly full"))

    offsets = count(7)

    def read_all():
        """The schedule is asked for in another way each time, since a repeat is not entered."""
        answers = [client.get(urls[0], params={"last_date": day(next(offsets))}), client.get(urls[1])]
        assert [answer.status_code for answer in answers] == [200, 200]

    entries = len(list(client.every("/v1/audit")))
    read_all()
    assert client.get(f"{urls[1]}/csv").status_code == 200
    assert len(list(client.every("/v1/audit"))) == entries + 2

    # Until the blocks that were set aside for the log are spent, and beyond.
    client.headers["X-Request-Id"] = "x" * 100
    until(lambda: read_all() or small_disk.events("read without an audit entry"))
    assert_refuses_for_the_disk(client)
    assert not small_disk.events("restarting")

    [store] = [process for process in small_disk.family() if "valkey" in process.name()]
    store.kill()
    until(lambda: small_disk.events("restarting") and client.get(urls[0]).status_code == 200)
    for _ in range(10):
        read_all()

    (small_disk.disk / "filler").unlink()
    until(client.is_ready)
    client.run("/v1/games", small_game())
    assert len(small_disk.events("restarting")) == 1


def test_a_worker_started_on_a_full_store_waits_quietly_and_says_why(cluster):
    job = cluster.client.start("/v1/games", small_game())
    cluster.redis.config_set("maxmemory", 1)
    worker = cluster.launch_worker("solving")
    assert "The store is full" in cluster.await_event("waiting for the store")["cause"]

    def refusals():
        return cluster.redis.info("errorstats")["errorstat_OOM"]["count"]

    tried = refusals()
    until(lambda: refusals() >= tried + 3)
    assert len(worker.output().splitlines()) == 1

    cluster.redis.config_set("maxmemory", 0)
    assert cluster.client.finish(job)["status"] == "succeeded"
