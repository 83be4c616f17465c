"""A sector on a running service, driven as a planner would."""

import datetime
import json
import uuid
from zoneinfo import ZoneInfo

import vobject

from schemas.game.models import DAYS
from service.bundled import example_path

ZONE = "America/Santiago"
MONDAY = datetime.date.fromisocalendar(datetime.date.today().year + 1, 10, 1)
PAST_MONDAY = datetime.date(2025, 1, 6)


def today():
    return datetime.datetime.now(ZoneInfo(ZONE)).date()


def day(offset, start=MONDAY):
    return (start + datetime.timedelta(offset)).isoformat()


def weekly_game(**changes):
    """Synthetic: the fixed pairs P0+P1 and P2+P3, with two shifts a week, and two posts in each precinct."""
    payoffs = [
        {
            "target": f"T{j}",
            "defender_covered": 0,
            "defender_uncovered": -x,
            "attacker_covered": 0,
            "attacker_uncovered": x,
        }
        for j, x in enumerate([10, 9.9, 9.8, 9.7, 10, 9.9, 9.8, 9.7])
    ]
    return {
        "precincts": [{"id": f"P{v}", "name": f"Precinct {v}"} for v in range(4)],
        "pairings": [{"precincts": [f"P{v}", f"P{v + 1}"], "shifts": 2, "fixed": True} for v in (0, 2)],
        "patrols": 2,
        "days": list(DAYS),
        "targets": [
            {
                "id": f"T{j}",
                "name": f"Post {j}",
                "precinct": f"P{j // 2}",
                "location": {"lat": -18 - j / 9, "lon": -69},
            }
            for j in range(8)
        ],
        "attackers": [
            {"id": "drugs", "name": "Drogas", "probability": 0.5, "payoffs": payoffs},
            {"id": "goods", "probability": 0.5, "payoffs": payoffs},
        ],
    } | changes


def example_region(**changes):
    return json.loads(example_path("region.json").read_bytes()) | changes


def upload_arrests(client, rows=slice(120), name="arrests.csv"):
    """Some of the example's, as an incident set's id."""
    lines = example_path("arrests.csv").read_bytes().splitlines(keepends=True)
    first = next(index for index, line in enumerate(lines) if b"lat" in line.lower()) + 1
    content = b"".join([*lines[:first], *lines[first:][rows]])
    return client.run("/v1/incident-sets", content=content, params={"name": name})["incident_set_id"]


class Sector:
    def __init__(self, client, existing=None, **settings):
        self.client, self.id = client, existing or settings.get("id", f"s-{uuid.uuid4().hex[:12]}")
        if not existing:
            answer = client.post("/v1/sectors", json={"id": self.id, "timezone": ZONE} | settings)
            assert answer.status_code == 201, answer.text
        self.url = f"/v1/sectors/{self.id}"

    def draw(self, game_id, start=MONDAY, **options):
        """A schedule's id."""
        options = {"periods": 4, "start_date": str(start), "timezone": ZONE} | options
        return self.client.run(f"/v1/games/{game_id}/schedules", options)["schedule_id"]

    def draft(self, **request):
        return self.client.result(f"{self.url}/drafts", request)

    def publish(self, draft):
        answer = self.client.post(f"{self.url}/publications", json={"draft_id": draft["id"]})
        assert answer.status_code == 201, answer.text
        return answer.json()

    def issue(self, game_id, start=MONDAY, **options):
        """Draws and publishes, and returns the shifts from `start` on."""
        self.publish(self.draft(schedule_id=self.draw(game_id, start, **options)))
        return self.shifts(first_date=str(start))

    def setup(self):
        return self.client.read(f"{self.url}/setup")

    def put_setup(self, **setup):
        answer = self.client.put(f"{self.url}/setup", json=setup)
        assert answer.status_code == 200, answer.text
        return answer

    def plan(self, **request):
        return self.client.result(f"{self.url}/plans", request)

    def shifts(self, **query):
        return self.client.read(f"{self.url}/shifts", **query)["shifts"]

    def move(self, shift):
        """Publishes it at its precinct's other post, and returns the shift that takes its place."""
        draft = self.draft(moves=[{"shift_id": shift["id"], "target": f"T{int(shift['target'][1]) ^ 1}"}])
        self.publish(draft)
        return draft["changes"]["added"][0]


class Calendar(dict):
    """As RFC 5546 has it: an event replaces the one with its UID only if its sequence is higher."""

    def import_again(self, sector):
        text = sector.client.get(f"{sector.url}/shifts/ics").text
        events = vobject.readOne(text, validate=True).vevent_list
        assert len({event.uid.value for event in events}) == len(events)
        for event in events:
            known = self.get(event.uid.value)
            assert known is None or int(event.sequence.value) >= int(known.sequence.value)
            if known is None or int(event.sequence.value) > int(known.sequence.value):
                self[event.uid.value] = event
        held = [event for event in self.values() if event.status.value != "CANCELLED"]
        assert sorted((event.dtstart.value.timestamp(), event.location.value) for event in held) == sorted(
            (datetime.datetime.fromisoformat(shift["starts_at"]).timestamp(), f"Post {shift['target'][1]}")
            for shift in sector.shifts()
        )


def own_warnings(draft):
    """Their codes, less that which other tests bring about: their sectors have the same precincts."""
    return [warning["code"] for warning in draft["warnings"] if warning["code"] != "booked_elsewhere"]
