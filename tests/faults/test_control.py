"""Cancelling, limits and progress hold whatever the solver does."""

import psutil
import pytest

from tests.support.service_client import problem, until
from tests.support.service_cluster import Cluster
from tests.support.service_games import (
    SCRIPTED_SOLVER,
    SMALL_GAME_VALUE,
    scripted_game,
    slow_game,
    small_game,
)
from tests.support.service_processes import is_running
from worker.running.checkpointer import CHECKPOINT_SECONDS

pytestmark = pytest.mark.faults

MEMORY_LIMIT_MB = 600
# Long enough for the child to have sent its worker what it keeps.
CHECKPOINT = f"pause={CHECKPOINT_SECONDS + 1}"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    settings = {"overrun_seconds": 1, "memory_limit_mb": MEMORY_LIMIT_MB}
    with Cluster(tmp_path_factory.mktemp("control"), SCRIPTED_SOLVER, **settings) as running:
        running.start_store()
        running.start_api()
        running.start_worker("solving", "sampling")
        yield running


@pytest.fixture
def client(cluster):
    return cluster.client


def in_phase(client, job, phase):
    return client.watch(job, lambda current: current.get("progress", {}).get("phase") == phase)


def cancel(client, job):
    assert client.post(f"/v1/jobs/{job['id']}/cancel").status_code == 200
    ended = client.finish(job)
    assert ended["status"] == "cancelled"
    return ended


def value(client, job):
    return client.read(job["result_url"])["defender_value"]


def test_a_real_solve_shows_progress_lets_sampling_pass_and_keeps_its_plan_when_cancelled(client):
    solved = client.run("/v1/games", small_game())
    job = client.start("/v1/games", slow_game())
    progress = client.watch(job, lambda current: "bound" in current.get("progress", {}))["progress"]
    assert progress["phase"] == "searching"
    assert progress["best_value"] < progress["bound"]

    client.run(f"/v1/games/{solved['game_id']}/schedules", {})
    assert client.read(f"/v1/jobs/{job['id']}")["status"] == "running"

    solution = client.read(cancel(client, job)["result_url"])
    assert solution["status"] == "feasible"
    assert progress["best_value"] - 1e-6 <= solution["defender_value"] < solution["bound"]
    assert len(client.result(f"/v1/games/{job['game_id']}/schedules", {})["periods"][0]["patrols"]) == 15


def test_cancel_ends_a_queued_job_and_a_running_one_that_has_no_plan(client):
    running = client.start("/v1/games", scripted_game("report=stuck hang"))
    queued = client.start("/v1/games", small_game())
    assert in_phase(client, running, "stuck")["progress"] == {"phase": "stuck", "best_value": -1.5}
    solution_url = f"/v1/games/{running['game_id']}/solution"
    assert problem(client.get(solution_url), 409)["code"] == "not_ready"
    assert client.get(f"/v1/jobs/{running['id']}").headers["Retry-After"] == "1"
    assert problem(client.delete(f"/v1/jobs/{running['id']}"), 409)["code"] == "job_under_way"

    assert cancel(client, queued)["attempts"] == 0
    assert "result_url" not in cancel(client, running)
    assert problem(client.get(solution_url), 409)["code"] == "no_result"


def test_cancel_falls_back_on_the_checkpoint_when_building_the_plan_is_slow(client):
    job = client.start("/v1/games", scripted_game(f"keep-once {CHECKPOINT} report=stuck hang"))
    in_phase(client, job, "stuck")
    assert value(client, cancel(client, job)) == pytest.approx(SMALL_GAME_VALUE)


def test_deleting_a_game_stops_its_solve(cluster, client):
    job = in_phase(client, client.start("/v1/games", scripted_game("keep report=stuck hang")), "stuck")
    child = psutil.Process(cluster.await_event("job started", job_id=job["id"])["child_pid"])
    assert client.delete(f"/v1/games/{job['game_id']}").status_code == 204
    until(lambda: not is_running(child))
    ended = client.finish(job)
    assert (ended["status"], ended.get("result_url")) == ("cancelled", None)
    problem(client.get(f"/v1/games/{job['game_id']}/solution"), 404)


@pytest.mark.parametrize(
    ("script", "time_limit"),
    [
        ("keep hang", 0.5),
        (f"keep {CHECKPOINT} freeze", CHECKPOINT_SECONDS + 1),
        (f"keep {CHECKPOINT} hog={MEMORY_LIMIT_MB}", 300),
    ],
)
def test_a_solve_stopped_at_a_limit_leaves_its_best_plan(cluster, client, script, time_limit):
    job = client.run("/v1/games", scripted_game(script, time_limit_seconds=time_limit))
    assert (value(client, job), job["attempts"]) == (pytest.approx(SMALL_GAME_VALUE), 1)
    limit = "memory_limit" if "hog" in script else "time_limit"
    assert cluster.events("job stopped at a limit", job_id=job["id"], limit=limit)


@pytest.mark.parametrize(
    ("script", "time_limit", "code"),
    [("hang", 0.2, "time_limit"), (f"hog={MEMORY_LIMIT_MB}", 300, "memory_limit")],
)
def test_a_job_stopped_at_a_limit_with_no_plan_fails_and_says_which(client, script, time_limit, code):
    job = client.finish(client.start("/v1/games", scripted_game(script, time_limit_seconds=time_limit)))
    assert (job["status"], job["error"]["code"], job["attempts"]) == ("failed", code, 1)


def test_a_job_that_keeps_crashing_fails_after_three_attempts_and_says_why(client):
    job = client.finish(client.start("/v1/games", scripted_game("crash")))
    assert (job["status"], job["attempts"], job["error"]["code"]) == ("failed", 3, "crashed")
    assert "signal 9" in job["error"]["detail"]


def test_a_fault_in_the_code_fails_the_job_once_and_is_logged_with_its_id(cluster, client):
    job = client.finish(client.start("/v1/games", scripted_game("raise")))
    assert (job["attempts"], job["error"]["status"], job["error"]["code"]) == (1, 500, "internal_error")
    assert "a scripted fault" not in str(job)
    assert "a scripted fault" in cluster.await_event("job raised", job_id=job["id"])["traceback"]


def test_what_the_solver_prints_reaches_neither_the_result_nor_the_log(cluster, client):
    assert value(client, client.run("/v1/games", scripted_game("print"))) == pytest.approx(SMALL_GAME_VALUE)
    assert not any("chatter" in process.output() for process in cluster.processes)
