"""`ronda orders example`: a synthetic sector that has been round the loop of plans and reports."""

import datetime
import json
from zoneinfo import ZoneInfo

import click
import numpy as np

from service.bundled import example_path
from service.cli.client import Client, Json
from service.cli.connection import connected, url_option
from service.cli.plan_display import follow, say

SECTOR_ID = "example"
TIMEZONE = "America/Santiago"
MONTHS, WEEKS = 4, 4
SEED = 1  # of the crossings; the shifts are drawn as real ones are
SEEN_A_NIGHT = {"drugs": 0.15, "contraband": 0.3, "illegal-entry": 0.5}  # at an average post
MISSED, UNREPORTED = 0.08, 0.04
_PATH = f"/v1/sectors/{SECTOR_ID}"


@click.command()
@url_option
def example(url: str) -> None:
    """Add a synthetic sector, with three months of orders and reports behind it."""
    today = datetime.datetime.now(ZoneInfo(TIMEZONE)).date()
    last_start = today - datetime.timedelta(days=today.weekday(), weeks=1)
    region = json.loads(example_path("region.json").read_bytes())
    border = _Border(region)
    with connected(url) as client:
        client.post("/v1/sectors", json={"id": SECTOR_ID, "name": region["name"], "timezone": TIMEZONE})
        arrests = client.post(
            "/v1/incident-sets",
            params={"name": "arrests.csv"},
            content=example_path("arrests.csv").read_bytes(),
        )
        request = {
            "name": region["name"],
            "method": "learned",
            "region_id": client.post("/v1/regions", json=region)["id"],
            "incident_set_ids": [follow(client, arrests, "Reading arrests")["incident_set_id"]],
        }
        for months_ago in reversed(range(MONTHS)):
            start = last_start - datetime.timedelta(weeks=WEEKS * months_ago)
            _publish_month(client, request, start)
            shifts = client.get(f"{_PATH}/shifts", params={"first_date": start.isoformat()})["shifts"]
            # Last night's are left for the visitor to report.
            past = (shift for shift in shifts if shift["date"] < str(today - datetime.timedelta(1)))
            if reports := [report for shift in past if (report := border.report(shift))]:
                client.post(f"{_PATH}/reports", json={"reports": reports})
            request["sector_id"] = SECTOR_ID
        _close_a_post(client, today + datetime.timedelta(2))
        say(f"The synthetic sector: {client.url}/#orders")


class _Border:
    """Where smugglers really cross, which is not quite where they were arrested."""

    def __init__(self, region: Json) -> None:
        self._chance = np.random.default_rng(SEED)
        busyness = self._chance.lognormal(sigma=0.8, size=len(region["targets"]))
        posts = (post["id"] for post in region["targets"])
        self._busyness = dict(zip(posts, busyness / busyness.mean(), strict=True))

    def report(self, shift: Json) -> Json | None:
        luck = self._chance.random()
        if luck < UNREPORTED:
            return None
        if luck < UNREPORTED + MISSED:
            reason = str(self._chance.choice(["weather", "vehicle", "staff"]))
            return {"shift_id": shift["id"], "outcome": "missed", "reason": reason}
        findings = [
            {"crime": crime, "count": count}
            for crime, rate in SEEN_A_NIGHT.items()
            if (count := int(self._chance.poisson(rate * self._busyness[shift["target"]])))
        ]
        return {"shift_id": shift["id"], "outcome": "done", "findings": findings}


def _publish_month(client: Client, request: Json, start: datetime.date) -> None:
    estimate = _made(client, "/v1/estimates", request, "Estimating payoffs")
    game = estimate["game"] | {"region_id": request["region_id"], "estimate_id": estimate["id"]}
    suggested = client.post("/v1/games/tolerances", json=game)["attackers"]
    for attacker, each in zip(game["attackers"], suggested, strict=True):
        attacker["tolerance"] = each["tolerance"]
    shifts = game["patrols"] * game["pairings"][0]["shifts"]
    game["min_coverage"] = shifts / (len(game["targets"]) * len(game["days"])) / 4  # as the page sets it
    solution = _made(client, "/v1/games", game, "Solving")
    calendar = {"periods": WEEKS, "start_date": start.isoformat(), "timezone": TIMEZONE}
    schedule = _made(client, f"/v1/games/{solution['game_id']}/schedules", calendar, "Drawing")
    _publish(client, {"schedule_id": schedule["id"], "note": "Mes sintético (synthetic month)"})


def _close_a_post(client: Client, first: datetime.date) -> None:
    shift = client.get(f"{_PATH}/shifts", params={"first_date": first.isoformat()})["shifts"][0]
    last = datetime.date.fromisoformat(shift["date"]) + datetime.timedelta(2)
    closure = {"targets": [shift["target"]], "first_date": shift["date"], "last_date": last.isoformat()}
    _publish(client, {"closures": [closure], "note": "Nieve en el paso (synthetic snow)"})


def _publish(client: Client, request: Json) -> None:
    draft = _made(client, f"{_PATH}/drafts", request, "Drafting")
    client.post(f"{_PATH}/publications", json={"draft_id": draft["id"]})


def _made(client: Client, path: str, request: Json, doing: str) -> Json:
    return client.get(follow(client, client.post(path, json=request), doing)["result_url"])
