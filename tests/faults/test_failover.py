"""The API and the workers follow the primary when it moves, with no restart."""

import pytest

from tests.support.sectors import Sector
from tests.support.service_client import problem, until
from tests.support.service_failover import Replica, sentinel_url, start_sentinels
from tests.support.service_games import SMALL_GAME_VALUE, scripted_game, small_game
from tests.support.service_processes import free_port, ronda
from tests.support.service_relay import Relay

pytestmark = pytest.mark.faults


def start_busy(cluster, url, gate):
    """Returns a job that is running and one that is queued."""
    cluster.connect_by(url)
    cluster.launch_worker("solving")
    cluster.start_api()
    running = cluster.client.start("/v1/games", scripted_game(f"await={gate}"))
    cluster.await_event("job started", job_id=running["id"])
    return [running, cluster.client.start("/v1/games", small_game())]


def assert_all_goes_on(cluster, replica, jobs, gate):
    client = cluster.client

    def accepted_by_the_new_primary():
        answer = client.post("/v1/games", json=small_game())
        return (
            answer.status_code == 202 and replica.redis.exists(f"ronda:job:{answer.json()['id']}") and answer
        )

    jobs = [*jobs, until(accepted_by_the_new_primary).json()]
    gate.touch()
    for job in jobs:
        until(lambda: replica.redis.hget(f"ronda:job:{job['id']}", "status") == b"succeeded")  # noqa: B023
        solution = client.read(f"/v1/games/{job['game_id']}/solution")
        assert solution["defender_value"] == pytest.approx(SMALL_GAME_VALUE)
    assert client.metric("ronda_store_up") == 1
    assert not cluster.events("restarting")


def test_a_replica_is_promoted_behind_the_same_address(bare, gate):
    replica = Replica(bare)
    with Relay(bare.store_port) as address:
        jobs = start_busy(bare, f"redis://127.0.0.1:{address.port}", gate)
        replica.promote()
        bare.redis.replicaof("127.0.0.1", replica.port)
        until(lambda: bare.redis.info("replication")["master_link_status"] == "up")
        assert "read-only replica" in problem(bare.client.post("/v1/games", json=small_game()), 503)["detail"]
        assert "ronda_store_up 0.0" in bare.client.get("/metrics").text

        address.target = replica.port
        jobs.append(bare.client.start("/v1/games", small_game()))  # the very next request
        assert_all_goes_on(bare, replica, jobs, gate)


def test_an_old_primary_that_was_never_told_is_left_too(bare, gate):
    replica = Replica(bare)
    with Relay(bare.store_port) as address:
        jobs = start_busy(bare, f"redis://127.0.0.1:{address.port}", gate)
        replica.promote()
        address.target = replica.port
        gate.touch()
        until(lambda: replica.redis.info("clients")["blocked_clients"], "Celery to wait on the new primary")
        assert_all_goes_on(bare, replica, jobs, gate)


def test_sentinel_names_the_new_primary_when_the_old_one_dies(bare, gate):
    replica = Replica(bare)
    ports = start_sentinels(bare, 1, down_after_seconds=2, password="hush")
    jobs = start_busy(bare, sentinel_url([free_port(), *ports], "hush"), gate)  # the first is down
    sector = Sector(bare.client)
    replica.catch_up()
    bare.store.kill()
    assert_all_goes_on(bare, replica, jobs, gate)
    until(lambda: replica.redis.hget(f"ronda:document:sector:{sector.id}", "skipped") == b"1-100")

    refusal = ronda("keys", "list", redis_url=sentinel_url(ports, "hushed"), status=1).stderr
    assert "sentinel_password" in refusal
    assert "hush" not in refusal + bare.api.output()
