"""The requests that take `ronda plan` from files to a schedule."""

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from schemas.common.problem import InputError
from service.cli.client import Client, Json
from service.cli.plan_display import follow, say, show_schedule, show_solution, warn
from service.cli.plan_files import EXPORT_PATHS, blaming, replacing, send_file
from service.http.json_body import parse_json
from service.http.problems import ProblemError

_JSON = {"Content-Type": "application/json"}


@dataclass(frozen=True)
class ArrestFile:
    path: Path
    options: Json


def solve_file(client: Client, path: Path, suggest: Sequence[str] = ()) -> Json:
    """The file goes as it is, so the service reads any encoding, and its pointers fit the file."""
    content = path.read_bytes()
    with suppress(ProblemError, InputError):  # the service says what is wrong with it
        if suggest and isinstance(game := parse_json(content), dict):
            content = json.dumps(game | {"suggest": suggest}).encode()
    with blaming(path):
        return _solve(client, client.post("/v1/games", content=content, headers=_JSON))


def solve_region(
    client: Client, path: Path, arrests: Sequence[ArrestFile], parameters: Json, suggest: Sequence[str] = ()
) -> Json:
    return solve_estimate(client, estimate(client, path, arrests, parameters), path, suggest)


def solve_estimate(
    client: Client, estimated: Json, path: Path | None = None, suggest: Sequence[str] = ()
) -> Json:
    sources = {"region_id": estimated["parameters"]["region_id"], "estimate_id": estimated["id"]}
    with blaming(path):
        return _solve(
            client, client.post("/v1/games", json=estimated["game"] | sources | {"suggest": suggest})
        )


def _solve(client: Client, job: Json) -> Json:
    solution = client.get(follow(client, job, "Solving")["result_url"])
    say(f"Game: {client.url}/v1/games/{solution['game_id']}")
    show_solution(solution)
    return solution


def store_region(client: Client, path: Path) -> Json:
    with blaming(path):
        return client.post("/v1/regions", content=path.read_bytes(), headers=_JSON)


def estimate(client: Client, path: Path, arrests: Sequence[ArrestFile], parameters: Json) -> Json:
    region = store_region(client, path)
    return estimate_stored(client, region, upload_all_arrests(client, arrests), parameters)


def estimate_stored(client: Client, region: Json, set_ids: Sequence[str], parameters: Json) -> Json:
    """Among the `parameters`, `patrol_logs` are files that are still to be uploaded."""
    request = {"region_id": region["id"], "incident_set_ids": set_ids}
    parameters = dict(parameters)
    if logs := parameters.pop("patrol_logs", ()):
        parameters["patrol_log_ids"] = [upload_log(client, path, region["id"]) for path in logs]
    if not all("origins" in crime for crime in region["crimes"]):
        request["method"] = "learned"  # the service's default needs origins
    job = follow(client, client.post("/v1/estimates", json=request | parameters), "Estimating payoffs")
    result = client.get(job["result_url"])
    say(f"Estimate: {client.url}{job['result_url']}")
    warn([warning["detail"] for warning in result.get("warnings", [])])
    return result


def upload_all_arrests(client: Client, files: Sequence[ArrestFile], kept: Sequence[str] = ()) -> list[str]:
    """Returns the sets that are `kept`, and then the new ones."""
    set_ids = list(kept)
    for file in files:
        set_ids.append(upload_arrests(client, file, set_ids))
    return set_ids


def upload_log(client: Client, path: Path, region_id: str) -> str:
    log = send_file(client, "/v1/patrol-logs", path, {"region_id": region_id})
    say(f"{log['name']}: {log['watches']:,} watches, from {log['first_date']} to {log['last_date']}")
    warn([f"{log['name']}: {warning['detail']}" for warning in log["warnings"]])
    return str(log["id"])


def upload_arrests(client: Client, arrests: ArrestFile, beside: Sequence[str] = ()) -> str:
    job = send_file(client, "/v1/incident-sets", arrests.path, arrests.options)
    with blaming(arrests.path):
        incidents = client.get(follow(client, job, "Reading arrests")["result_url"])
    name = incidents["name"]
    columns = ", ".join(f"{role}: {heading}" for role, heading in incidents["columns"].items())
    say(f"{name}: {incidents['rows_accepted']:,} of {incidents['rows_read']:,} rows accepted ({columns})")
    warn([f"{name}: {each['count']:,} skipped. {each['reason']}" for each in incidents["skip_reasons"]])
    warn([f"{name}: {warning['detail']}" for warning in incidents.get("warnings", [])])
    for other in (each for each in incidents.get("overlaps", ()) if each["incident_set_id"] in beside):
        where = other.get("name", "another file")
        say(f"{name}: {other['incidents']:,} of its arrests are also in {where}. They count once.")
    return str(incidents["id"])


def draw(client: Client, solution: Json, options: Json, filters: Json, outputs: Sequence[Path]) -> None:
    one_week = {"periods": 1 if "day" in solution["coverage"][0] else 7}
    job = client.post(f"/v1/games/{solution['game_id']}/schedules", json=one_week | options)
    address = follow(client, job, "Drawing")["result_url"]
    say(f"Schedule: {client.url}{address}")
    # Files first, so that they are written even if whoever reads the table stops early.
    for path in outputs:
        with replacing(path) as file, blaming(path):
            client.download(address + EXPORT_PATHS[path.suffix.lower()], file, params=filters)
        say(f"Wrote {path}")
    show_schedule(client.get(address, params=filters))
