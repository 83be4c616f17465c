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
        set_ids = [follow(client, arrests, "Reading arrests")["incident_set_id"]]
        client.revise(f"{_PATH}/setup", lambda _: {"region": region, "incident_set_ids": set_ids})
        for months_ago in reversed(range(MONTHS)):
            start = last_start - datetime.timedelta(weeks=WEEKS * months_ago)
            _publish(client, "plans", {"first_date": str(start), "note": "Mes sintético (synthetic month)"})
            shifts = client.get(f"{_PATH}/shifts", params={"first_date": start.isoformat()})["shifts"]
            # Last night's are left for the visitor to report.
            past = (shift for shift in shifts if shift["date"] < str(today - datetime.timedelta(1)))
            if reports := [report for shift in past if (report := border.report(shift))]:
                client.post(f"{_PATH}/reports", json={"reports": reports})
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


def _close_a_post(client: Client, first: datetime.date) -> None:
    shift = client.get(f"{_PATH}/shifts", params={"first_date": first.isoformat()})["shifts"][0]
    last = datetime.date.fromisoformat(shift["date"]) + datetime.timedelta(2)
    closure = {"targets": [shift["target"]], "first_date": shift["date"], "last_date": last.isoformat()}
    _publish(client, "drafts", {"closures": [closure], "note": "Nieve en el paso (synthetic snow)"})


def _publish(client: Client, kind: str, request: Json) -> None:
    job = follow(client, client.post(f"{_PATH}/{kind}", json=request), "Drafting")
    client.post(f"{_PATH}/publications", json={"draft_id": job["draft_id"]})
