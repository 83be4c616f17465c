"""Writes the dump of the current stored format: `python -m tests.stored_formats.write`.

It holds one of everything that the API can make, made and still queued, and the API's answers about them.
Once a format is released its dump must never be written again: it is the proof that old data still opens.
"""

import json
import re
import tempfile
from pathlib import Path

from service.bundled import example_path
from tests.stored_formats.dump import dump_keys
from tests.support.service_cluster import Cluster
from tests.support.service_games import small_game
from worker.jobs.catalog import QUEUES, STORED_KINDS
from worker.jobs.store import FORMAT

ARREST_ROWS = 60
# Smaller than their examples in the OpenAPI document, which all other operations are sent.
BODIES = {"createSensitivity": {"rationality_factors": [0.5], "cluster_range": 0}}


def operations(document, method):
    return [(path, item[method]) for path, item in document["paths"].items() if method in item]


def example(operation):
    return (
        BODIES.get(operation["operationId"])
        or operation["requestBody"]["content"]["application/json"]["example"]
    )


def start_jobs(client, document, ids, wait):
    """Starts a job of every kind, on the things that `ids` names. It learns the ids that it lacks."""

    def start(path, body=None, **options):
        job = (client.run if wait else client.start)(path.format(**ids), body, **options)
        ids.update({name: value for name, value in job.items() if name.endswith("_id") and name not in ids})
        ids.setdefault("job_id", job["id"])

    arrests = b"".join(example_path("arrests.csv").read_bytes().splitlines(keepends=True)[:ARREST_ROWS])
    start("/v1/games", example(document["paths"]["/v1/games"]["post"]))
    start("/v1/incident-sets", content=arrests, headers={"Content-Type": "text/csv"})
    start(
        "/v1/estimates",
        {"region_id": ids["region_id"], "incident_set_ids": [ids["incident_set_id"]], "clusters": 2},
    )
    for path, operation in operations(document, "post"):
        takes_json = "application/json" in operation.get("requestBody", {}).get("content", {})
        if "{" in path and "202" in operation["responses"] and takes_json:
            start(path, example(operation))


def fill(cluster):
    client, worker = cluster.client, cluster.start_worker(*QUEUES)
    document = client.read("/openapi.json")
    region = client.post("/v1/regions", json=json.loads(example_path("region.json").read_bytes()))
    ids = {"region_id": region.json()["id"]}
    start_jobs(client, document, ids, wait=True)
    client.finish(client.start("/v1/games", small_game(rules=[{"type": "forbid"}])))
    repeatable = {"path": "/v1/games", "body": small_game(), "headers": {"Idempotency-Key": "kept"}}
    repeatable_job = client.run(**repeatable)
    worker.stop()
    start_jobs(client, document, ids, wait=False)

    paths = [
        path.format(**ids)
        for path, operation in operations(document, "get")
        if path.startswith("/v1/")
        and "application/json" in operation["responses"]["200"]["content"]
        and set(re.findall(r"{(\w+)}", path)) <= ids.keys()
    ]
    print("Not in the dump:", [kind.noun for kind in STORED_KINDS if kind.id_field not in ids] or "nothing")
    return {
        "answers": {path: client.read(path) for path in paths},
        "repeatable": {"request": repeatable, "job_id": repeatable_job["id"]},
        "keys": dump_keys(cluster.redis),
    }


def as_lines(dump):
    """JSON with a line for each key and answer."""
    sections = []
    for title, entries in dump.items():
        lines = (
            f"{json.dumps(name)}: {json.dumps(value, separators=(',', ':'))}"
            for name, value in entries.items()
        )
        sections.append(f'"{title}": {{\n' + ",\n".join(lines) + "\n}")
    return "{\n" + ",\n".join(sections) + "\n}\n"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Cluster(Path(folder)) as running:
        running.start_store()
        running.start_api()
        (Path(__file__).parent / f"format-{FORMAT}.json").write_text(as_lines(fill(running)))
