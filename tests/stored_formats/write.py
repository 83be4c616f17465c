"""Writes the dump of the current stored format: `python -m tests.stored_formats.write`.

It holds one of everything that the API can make, made and still queued, and the API's answers about them.
Once a format is released its dump must never be written again: it is the proof that old data still opens.
"""

import datetime
import json
import re
import tempfile
from pathlib import Path

from schemas.contact.models import Contact
from tests.stored_formats.dump import dump_keys
from tests.support.service_client import bearer
from tests.support.service_cluster import Cluster
from tests.support.service_contents import make_everything, operations, start_jobs
from tests.support.service_games import small_game
from worker.jobs.catalog import QUEUES
from worker.store.audit import Actor
from worker.store.contacts import Contacts
from worker.store.keys import Keys
from worker.store.kinds import STORED_KINDS
from worker.store.store import FORMAT, Store


def timeless(answer):
    """Without what a sector says of today."""
    if isinstance(answer, dict):
        return {
            name: timeless(value)
            for name, value in answer.items()
            if name not in ("today", "nights_left", "running_out", "gap")
        }
    return list(map(timeless, answer)) if isinstance(answer, list) else answer


def fill(cluster):
    client, worker = cluster.client, cluster.start_worker(*QUEUES)
    document = client.read("/openapi.json")
    ids = make_everything(cluster, document)
    client.post(
        f"/v1/sectors/{ids['sector_id']}/publications", json={"draft_id": ids["draft_id"]}
    ).raise_for_status()
    setup = client.read(f"/v1/sectors/{ids['sector_id']}/setup")
    setup["region"]["targets"][0]["directions"] = "4x4 only"
    client.put(f"/v1/sectors/{ids['sector_id']}/setup", json=setup).raise_for_status()
    client.finish(client.start("/v1/games", small_game(rules=[{"type": "forbid"}])))
    repeatable = {"path": "/v1/games", "body": small_game(), "headers": {"Idempotency-Key": "kept"}}
    repeatable_job = client.run(**repeatable)
    worker.stop()
    start_jobs(client, document, ids, wait=False)

    paths = [
        path.format(**ids)
        for path, operation in operations(document, "get")
        if path.startswith("/v1/")
        and operation["tags"] not in (["people"], ["oversight"])  # an admin's, or true only today
        and "application/json" in operation["responses"]["200"]["content"]
        and set(re.findall(r"{(\w+)}", path)) <= ids.keys()
    ]
    print("Not in the dump:", [kind.noun for kind in STORED_KINDS if kind.id_field not in ids] or "nothing")
    paths = [path + "?first_date=2025-01-01" * path.endswith("/shifts") for path in paths]
    keys = Keys(Store(cluster.redis_url))
    secrets = {"planner": cluster.key, "reader": keys.create("desk", "reader", ("visviri",))}
    secrets["reporter"] = keys.create("phone", "reporter", ("visviri",), sector_id=ids["sector_id"])
    secrets["expired"] = keys.create("brief", "planner", expires=datetime.datetime.now(datetime.UTC))
    secrets["revoked"] = keys.create("lost", "planner")
    keys.revoke("lost")
    secrets["admin"] = keys.create("clerk", "admin")
    secrets["scoped"] = keys.create("second", "planner", sector_ids=(ids["sector_id"],))
    invitation = {"name": "Mando", "role": "commander"}
    client.post("/v1/invitations", json=invitation, headers=bearer(secrets["admin"])).raise_for_status()
    receipt = {"revision": 1, "precincts": ["visviri"]}
    client.put(f"/v1/sectors/{ids['sector_id']}/receipt", json=receipt).raise_for_status()
    Contacts(Store(cluster.redis_url)).add(ids["sector_id"], Contact(address="desk@example.org"), Actor())
    client.get(f"/v1/schedules/{ids['schedule_id']}/csv")
    answers = {path: timeless(client.read(path)) for path in paths}
    answers = {"/v1/audit": client.read("/v1/audit")} | {  # first, since reading a schedule adds to it
        path: answer for path, answer in answers.items() if path != "/v1/audit"
    }
    return {
        "api_keys": secrets,  # they open this dump and nothing else
        "answers": answers,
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
