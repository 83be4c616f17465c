"""Whatever is killed, every job that got a 202 ends with exactly one result."""

import os
import signal
import sys

import httpx
import psutil
import pytest

from tests.support.service_client import problem, until
from tests.support.service_games import SMALL_GAME_VALUE, scripted_game, small_game
from tests.support.service_processes import is_running

pytestmark = pytest.mark.faults

RONDA_THAT_DIES_BEFORE_ENQUEUEING = """
import os, signal
from service.cli import main
from worker.jobs.queues import Queues
Queues.wake = lambda *_: (os.kill(os.getppid(), signal.SIGKILL), os.kill(os.getpid(), signal.SIGKILL))
main()
"""


def start_held(cluster, gate):
    """A job that is running, and stays so until the gate opens; and the log line of its start."""
    job = cluster.client.start("/v1/games", scripted_game(f"await={gate}"))
    return job, cluster.await_event("job started", job_id=job["id"])


def assert_one_result_each(cluster, *jobs):
    client = cluster.client
    ended = [client.finish(job) for job in jobs]
    for job in ended:
        assert job["status"] == "succeeded", job
        solution = client.read(job["result_url"])
        assert solution["game_id"] == job["game_id"]
        assert solution["defender_value"] == pytest.approx(SMALL_GAME_VALUE)
    assert client.metric("ronda_jobs_ended_total") == client.metric("ronda_jobs") == len(jobs)
    return [job["attempts"] for job in ended]


def test_a_killed_child_is_replaced_and_its_job_runs_again(cluster, gate):
    cluster.start_worker()
    job, started = start_held(cluster, gate)
    os.kill(started["child_pid"], signal.SIGKILL)
    again = cluster.await_event("job started", job_id=job["id"], attempt=2)
    gate.touch()
    assert assert_one_result_each(cluster, job) == [2]

    idle_child = psutil.Process(again["child_pid"])
    idle_child.kill()
    until(lambda: not is_running(idle_child))
    assert cluster.client.run("/v1/games", small_game())["attempts"] == 1


def test_a_killed_worker_takes_its_child_along_and_another_takes_its_job(cluster, gate):
    first = cluster.start_worker()
    job, _ = start_held(cluster, gate)
    family = first.family()
    first.popen.kill()
    until(lambda: not any(map(is_running, family)), "the worker's descendants to die")
    gate.touch()
    cluster.start_worker()
    assert assert_one_result_each(cluster, job) == [2]


def test_a_killed_celery_process_is_started_again(cluster, gate):
    cluster.start_worker()
    job, started = start_held(cluster, gate)
    os.kill(started["pid"], signal.SIGKILL)
    cluster.await_event("restarting", part="solving worker")
    gate.touch()
    assert assert_one_result_each(cluster, job) == [2]


def test_a_worker_that_wakes_after_its_lease_ran_out_stores_nothing(cluster, gate):
    sleeper = cluster.start_worker()
    job, started = start_held(cluster, gate)
    os.kill(started["pid"], signal.SIGSTOP)
    gate.touch()
    cluster.start_worker()
    finished = cluster.client.finish(job)
    os.kill(started["pid"], signal.SIGCONT)
    until(lambda: sleeper.events("attempt ended", outcome="superseded"))
    assert cluster.client.finish(job) == finished
    assert assert_one_result_each(cluster, job) == [2]


def test_a_job_runs_though_the_api_died_between_the_write_and_the_enqueue(cluster):
    cluster.api.kill()
    cluster.start_api([sys.executable, "-c", RONDA_THAT_DIES_BEFORE_ENQUEUEING])
    retried = {"headers": {"Idempotency-Key": "once"}}
    with pytest.raises(httpx.TransportError):
        cluster.client.post("/v1/games", json=small_game(), **retried)
    assert (cluster.redis.zcard("ronda:waiting:solving"), cluster.redis.llen("ronda:celery:solving")) == (
        1,
        0,
    )

    cluster.launch_worker("solving")
    cluster.start_api()
    assert assert_one_result_each(cluster, cluster.client.start("/v1/games", small_game(), **retried)) == [1]


def test_the_service_answers_503_while_the_store_is_dead_and_recovers_by_itself(cluster, gate):
    client = cluster.client
    cluster.start_worker()
    running, _ = start_held(cluster, gate)
    queued = client.start("/v1/games", small_game())
    cluster.store.kill()
    gate.touch()

    for answer in (
        client.post("/v1/games", json=small_game()),
        client.get(f"/v1/jobs/{running['id']}"),
        client.get("/readyz"),
    ):
        assert problem(answer, 503)["code"] == "store_unavailable"
        assert int(answer.headers["Retry-After"]) > 0
    assert client.get("/healthz").status_code == 200
    assert "ronda_store_up 0.0" in client.get("/metrics").text

    cluster.start_store()
    assert_one_result_each(cluster, running, queued, client.start("/v1/games", small_game()))


def test_a_full_store_refuses_new_jobs_but_finishes_and_deletes_old_ones(cluster, gate):
    client = cluster.client
    cluster.start_worker()
    old = client.run("/v1/games", small_game())
    running, _ = start_held(cluster, gate)
    cluster.redis.config_set("maxmemory", 1)

    for answer in (client.post("/v1/games", json=small_game()), client.get("/readyz")):
        assert problem(answer, 503)["code"] == "store_full"
        assert int(answer.headers["Retry-After"]) > 0
    gate.touch()
    assert client.finish(running)["status"] == "succeeded"
    assert client.delete(f"/v1/games/{old['game_id']}").status_code == 204

    cluster.redis.config_set("maxmemory", 0)
    client.run("/v1/games", small_game())
    assert len(client.read("/v1/jobs")["items"]) == 3


def test_everything_killed_at_once_loses_nothing(cluster, gate):
    cluster.start_worker()
    done = cluster.client.run("/v1/games", small_game())
    running, _ = start_held(cluster, gate)
    queued = [cluster.client.start("/v1/games", small_game()) for _ in range(5)]
    for process in cluster.processes:
        process.popen.kill()
    for process in cluster.processes:
        process.kill()

    gate.touch()
    cluster.launch_worker("solving")  # before its store, as machines can come up in any order
    cluster.start_api()
    cluster.start_store()
    assert assert_one_result_each(cluster, done, running, *queued) == [1, 2, 1, 1, 1, 1, 1]


def test_two_workers_share_a_queue_and_a_task_delivered_twice_runs_once(cluster, gate):
    workers = [cluster.launch_worker("solving") for _ in range(2)]
    held = [start_held(cluster, gate)[0] for _ in workers]
    assert [len(worker.events("job started")) for worker in workers] == [1, 1]

    job = cluster.client.start("/v1/games", small_game())
    [message] = cluster.redis.lrange("ronda:celery:solving", 0, 0)
    cluster.redis.lpush("ronda:celery:solving", message, message)
    gate.touch()
    until(lambda: not cluster.redis.llen("ronda:celery:solving"))
    assert assert_one_result_each(cluster, *held, job) == [1, 1, 1]
    assert len(cluster.events("job started")) == 3


def test_sigterm_hands_a_long_job_back_and_lets_a_short_one_end(cluster, gate):
    impatient = cluster.start_worker()
    job, _ = start_held(cluster, gate)
    family = impatient.family()
    assert impatient.stop() == 0
    assert not any(map(is_running, family))
    assert cluster.client.read(f"/v1/jobs/{job['id']}")["status"] == "queued"
    assert cluster.client.metric("ronda_workers") == cluster.client.metric("ronda_job_crashes_total") == 0

    cluster.env["RONDA_DRAIN_SECONDS"] = "60"
    patient = cluster.start_worker()
    cluster.await_event("job started", job_id=job["id"], attempt=2)
    behind = cluster.client.start("/v1/games", small_game())
    patient.popen.terminate()
    until(lambda: patient.events("draining"))
    gate.touch()
    assert patient.popen.wait(60) == 0
    assert cluster.client.read(f"/v1/jobs/{job['id']}")["status"] == "succeeded"
    assert cluster.client.read(f"/v1/jobs/{behind['id']}")["status"] == "queued"
