"""Data that any release stored still opens."""

import json
from pathlib import Path

import pytest

from tests.stored_formats.dump import load_keys
from tests.support.service_client import bearer
from tests.support.service_cluster import Cluster
from worker.jobs.store import FORMAT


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
        assert client.get("/v1/access", headers=bearer(dump["api_keys"]["revoked"])).status_code == 401
        for path, answer in dump["answers"].items():
            assert_still_says(client.read(path), answer, path)
        assert client.start(**dump["repeatable"]["request"])["id"] == dump["repeatable"]["job_id"]

        queued = client.read("/v1/jobs", status="queued")["items"]
        assert {job["kind"] for job in queued} >= {"solve", "schedule", "incident_import", "estimate"}
        cluster.launch_worker()
        assert [job for job in map(client.finish, queued) if job["status"] != "succeeded"] == []
