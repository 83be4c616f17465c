"""A valid call of every operation, for each generated client to make."""

from dataclasses import dataclass
from pathlib import Path

from service.bundled import example_path
from tests.support.service_client import bearer
from tests.support.service_contents import LOG, example, make_everything
from worker.store.keys import Keys
from worker.store.store import Store

POSTS = b"name,lat,lon\nNorth,-18.0,-69.6\nCentre,-18.2,-69.4\nSouth,-18.4,-69.2\n"


@dataclass(frozen=True)
class Call:
    """`arguments` are the path's, the query's and the headers, by the document's names."""

    operation: str
    tag: str
    method: str
    path: str
    arguments: dict
    body: object
    file: Path | None
    status: int


def with_real_ids(value, ids):
    if isinstance(value, list):
        return [with_real_ids(item, ids) for item in value]
    if not isinstance(value, dict):
        return value
    lists = {f"{name}s": [each] for name, each in ids.items()}
    return {name: (ids | lists).get(name) or with_real_ids(inner, ids) for name, inner in value.items()}


def stock(cluster):
    """Makes one of everything, and returns ids for which every operation has something to answer."""
    client = cluster.client
    ids = make_everything(cluster, client.read("/openapi.json"))
    ids["game_id"] = client.read(f"/v1/sectors/{ids['sector_id']}")["source"]["game_id"]  # it has a region
    keys = Keys(Store(cluster.redis_url))
    own = bearer(keys.create("surveyor", "planner", sector_ids=(ids["sector_id"],)))
    ids["layer_id"] = client.post("/v1/layers?kind=posts", content=POSTS, headers=own).json()["id"]
    contacts = client.post(f"/v1/sectors/{ids['sector_id']}/contacts", json={"address": "desk@example.org"})
    ids["contact_id"] = contacts.raise_for_status().json()["items"][0]["id"]
    cluster.admin_key = keys.create("clerk", "admin")
    ids["person_id"] = keys.find(keys.create("phone", "reporter", sector_id=ids["sector_id"])).id
    asked = {"name": "Guardia", "role": "reader", "sector_id": ids["sector_id"]}
    ids["invitation_id"] = client.post(
        "/v1/invitations", json=asked, headers=bearer(cluster.admin_key)
    ).json()["id"]
    return ids


def _status(path, method, operation):
    """For a planner of all sectors."""
    if operation["tags"] == ["people"]:
        return 403 if operation["security"] else 422
    return 404 if method == "delete" and "{" in path else int(min(operation["responses"]))


def calls_of(cluster, ids):
    client, folder = cluster.client, cluster.folder
    document = client.read("/openapi.json")
    (posts := folder / "posts.csv").write_bytes(POSTS)
    (reports := folder / "reports.csv").write_text(f"shift_id,outcome\n{ids['shift_id']},done\n")
    (log := folder / "log.csv").write_text(LOG)
    sector = f"/v1/sectors/{ids['sector_id']}"
    # What can be done once is done here, so that each client's call is a safe retry of it.
    once = {"Idempotency-Key": "once"}
    new_sector = {"id": "new", "timezone": "UTC"}
    publication = {"draft_id": client.run(f"{sector}/drafts", {"note": "Nothing changes."})["draft_id"]}
    client.post(f"{sector}/publications", json=publication, headers=once).raise_for_status()
    client.post("/v1/sectors", json=new_sector, headers=once).raise_for_status()
    (roster := folder / "roster.csv").write_bytes(
        client.get(f"/v1/schedules/{ids['schedule_id']}/csv").content
    )

    bodies = {
        "createSector": new_sector,
        "createPublication": publication,
        "putReceipt": {"revision": 1},
        "createReports": {"reports": [{"shift_id": ids["shift_id"], "outcome": "done"}]},
    }
    arguments = {"createSector": once, "createPublication": once, "createLayer": {"kind": "posts"}}
    files = {"createRosterEvaluation": roster, "createLayer": posts, "uploadReports": reports}
    arguments["createPatrolLog"], files["createPatrolLog"] = {"region_id": ids["region_id"]}, log
    for path, item in document["paths"].items():
        for method, operation in ((method, item[method]) for method in item if method != "parameters"):
            name, content = operation["operationId"], operation.get("requestBody", {}).get("content", {})
            # Nothing is deleted, since the next client needs it.
            in_path = {
                each: "none" if method == "delete" else ids[each] for each in ids if f"{{{each}}}" in path
            }
            takes_json = "application/json" in content
            body = (bodies.get(name) or with_real_ids(example(operation), ids)) if takes_json else None
            yield Call(
                operation=name,
                tag=operation["tags"][0],
                method=method,
                path=path,
                arguments=in_path | arguments.get(name, {}),
                body=body,
                file=files.get(name, example_path("arrests.csv")) if content and not takes_json else None,
                status=_status(path, method, operation),
            )
