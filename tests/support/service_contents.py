"""Fills a service with one of everything that its API can make."""

import json

from service.bundled import example_path
from tests.support.sectors import PAST_MONDAY, Sector
from tests.support.service_client import Client
from worker.store.keys import Keys
from worker.store.store import Store

ARREST_ROWS = 60
LOG = "post,date,hours,findings\nT1,2024-03-13,6,0\n"
# Smaller than their examples in the OpenAPI document, which all other operations are sent.
BODIES = {"createSensitivity": {"rationality_factors": [0.5], "cluster_range": 0}}


def operations(document, method):
    return [(path, item[method]) for path, item in document["paths"].items() if method in item]


def example(operation):
    return (
        BODIES.get(operation["operationId"])
        or operation["requestBody"]["content"]["application/json"]["example"]
    )


def fill_sector(client, ids):
    """It has a past week with a corrected report, and a month ahead that the examples can amend."""
    sector = Sector(client, ids["sector_id"])
    shift_id = sector.issue(ids["game_id"], PAST_MONDAY, periods=1)[0]["id"]
    for outcome in ("missed", "done"):
        client.put(f"{sector.url}/shifts/{shift_id}/report", json={"outcome": outcome}).raise_for_status()
    sector.issue(ids["game_id"], "2027-03-01")
    return {"shift_id": shift_id, "revision": "1"}


def start_jobs(client, document, ids, wait):
    """Starts a job of every kind, on the things that `ids` names. It learns the ids that it lacks."""

    def start(path, body=None, **options):
        job = (client.run if wait else client.start)(path.format(**ids), body, **options)
        ids.update({name: value for name, value in job.items() if name.endswith("_id") and name not in ids})
        ids.setdefault("job_id", job["id"])

    arrests = b"".join(example_path("arrests.csv").read_bytes().splitlines(keepends=True)[:ARREST_ROWS])
    start("/v1/incident-sets", content=arrests, headers={"Content-Type": "text/csv"})
    start(
        "/v1/estimates",
        {"region_id": ids["region_id"], "incident_set_ids": [ids["incident_set_id"]], "clusters": 2},
    )
    origin = {name: ids[name] for name in ("region_id", "estimate_id")}
    start("/v1/games", example(document["paths"]["/v1/games"]["post"]) | origin)
    if "shift_id" not in ids:
        ids |= fill_sector(client, ids)
    for path, operation in operations(document, "post"):
        takes_json = "application/json" in operation.get("requestBody", {}).get("content", {})
        if "{" in path and "202" in operation["responses"] and takes_json:
            start(path, example(operation))


def make_everything(cluster, document):
    """Returns their ids, by the names that paths give them. A planner of one sector makes them."""
    sector = Sector(cluster.client, **example(document["paths"]["/v1/sectors"]["post"]))
    key = Keys(Store(cluster.redis_url)).create("maker", "planner", sector_ids=(sector.id,))
    with Client(cluster.client.url, key) as client:
        return _make_for(client, document, sector.id)


def _make_for(client, document, sector_id):
    region = client.post("/v1/regions", json=json.loads(example_path("region.json").read_bytes()))
    layer = client.post(
        "/v1/layers?kind=posts", content="name,lat,lon\nPaso,-18.2,-69.3\n"
    ).raise_for_status()
    ids = {"region_id": region.json()["id"], "layer_id": layer.json()["id"], "sector_id": sector_id}
    log = client.post("/v1/patrol-logs", params={"region_id": ids["region_id"]}, content=LOG)
    ids["patrol_log_id"] = log.raise_for_status().json()["id"]
    start_jobs(client, document, ids, wait=True)
    return ids
