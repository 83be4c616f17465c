from datetime import datetime
from itertools import islice

import pytest

from tests.support.service_client import faults, problem
from tests.support.service_games import small_game


def test_an_ended_job_has_its_times_and_no_retry_after(client):
    job = client.run("/v1/games", small_game())
    created, started, ended = (
        datetime.fromisoformat(job[f"{at}_at"]) for at in ("created", "started", "ended")
    )
    assert created <= started <= ended
    assert created.utcoffset().total_seconds() == 0
    assert "Retry-After" not in client.get(f"/v1/jobs/{job['id']}").headers


def test_cancelling_an_ended_job_changes_nothing(client):
    job = client.run("/v1/games", small_game())
    assert client.post(f"/v1/jobs/{job['id']}/cancel").json() == job


def test_jobs_are_listed_newest_first_by_status_and_kind(client):
    solved = client.run("/v1/games", small_game())
    failed = client.finish(client.start("/v1/games", small_game(rules=[{"type": "forbid"}])))
    drawn = client.run(f"/v1/games/{solved['game_id']}/schedules", {})

    def newest(count, **query):
        return list(islice(client.every("/v1/jobs", limit=1, **query), count))

    assert newest(3) == [drawn, failed, solved]
    assert newest(2, status="succeeded") == [drawn, solved]
    assert newest(2, kind="solve") == [failed, solved]
    assert newest(1, kind="solve", status="succeeded") == [solved]


@pytest.mark.parametrize(
    ("name", "value"), [("limit", 0), ("limit", 201), ("cursor", "x"), ("status", "done"), ("knd", "solve")]
)
def test_a_bad_query_names_the_parameter(client, name, value):
    assert list(faults(client.get("/v1/jobs", params={name: value}))) == [f"/{name}"]


def test_deleting_a_job_leaves_what_it_made(client):
    job = client.run("/v1/games", small_game())
    assert client.delete(f"/v1/jobs/{job['id']}").status_code == 204
    for method, suffix in (("GET", ""), ("DELETE", ""), ("POST", "/cancel")):
        problem(client.request(method, f"/v1/jobs/{job['id']}{suffix}"), 404)
    assert job["id"] not in [listed["id"] for listed in client.every("/v1/jobs")]
    assert client.read(job["result_url"])["status"] == "optimal"
