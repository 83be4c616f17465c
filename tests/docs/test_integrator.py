"""What the integrator's pages show works as shown."""

import csv
import datetime
import io
import json
import re
import shutil
import sys

import openpyxl
import pypdf
import pytest
from standardwebhooks import Webhook

from schemas.job.schema import JobNoticeSchema
from tests.support.auditing import assert_sound, coverage_of
from tests.support.manual import ROOT, blocks, page_text, pages_with_commands, run_commands
from tests.support.sectors import Sector
from tests.support.service_client import Client
from tests.support.service_processes import required_program
from tests.support.small_games import solved

FUNCTIONS = blocks("integrator/README.md")[0]
MAKING_A_KEY = blocks("integrator/orders.md")[-1]  # which would end keyless use of the shared service
RUN_WITH_THE_CLIENTS = "integrator/clients.md"  # by tests/clients/test_python_client.py
CHECKS = {}


def checks(page):
    """The function is given what the page's commands print, the service's client, and their folder."""
    return lambda function: CHECKS.setdefault(f"integrator/{page}", function)


@pytest.fixture(scope="module")
def example_game_id(client):
    return client.run("/v1/games", json.loads((ROOT / "examples/game.json").read_bytes()))["game_id"]


@pytest.mark.parametrize("page", sorted(set(pages_with_commands("integrator")) - {RUN_WITH_THE_CLIENTS}))
def test_a_pages_commands_work_in_order(page, service, client, example_game_id, tmp_path):
    required_program("curl")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    commands = [FUNCTIONS, *(block for block in blocks(page) if block not in (FUNCTIONS, MAKING_A_KEY))]
    known = {"GAME": example_game_id} if "It uses `$GAME`" in page_text(page) else {}
    CHECKS[page](run_commands(commands, tmp_path, service.url, **known), client, tmp_path)


@checks("README.md")
def a_newcomer_gets_a_schedule(printed, _client, _folder):
    value, heading, *shifts = printed.splitlines()
    assert float(value) < 0
    assert [heading.removeprefix("\ufeff") + "\n"] == blocks("integrator/schedules.md", "text")
    assert len(shifts) == 2 * 3 * 2  # weeks, pairs, and shifts a pair
    assert all("2027-03-" in shift for shift in shifts)


@checks("schedules.md")
def a_precinct_gets_its_own_shifts(_printed, _client, folder):
    _heading, *shifts = openpyxl.load_workbook(folder / "visviri.xlsx")["Shifts"].values
    assert len(shifts) == 4 * 2
    assert all("Visviri" in str(shift) for shift in shifts)


@checks("jobs.md")
def a_retry_gets_the_same_job(printed, client, _folder):
    retried, *_statuses, result_url = printed.splitlines()
    assert client.read(f"/v1/jobs/{retried}")["result_url"] == result_url
    assert client.read(result_url)["status"] == "optimal"


@checks("orders.md")
def a_month_is_published_polled_reported_and_amended(printed, client, folder):
    sector, *lines = printed.splitlines()
    arrests, _warnings, first, status, version, changes, second = map(json.loads, lines)
    assert (arrests, first, status, version, second) == (1_496, 1, 304, 1, 2)
    assert json.loads((folder / "orders.json").read_bytes())["shifts"]
    assert changes["kept"]
    assert changes["removed"]

    url = f"/v1/sectors/{sector}"
    month = client.read(url)
    (closure,) = month["closures"]
    closed = client.read(f"{url}/shifts", first_date=closure["first_date"], last_date=closure["last_date"])
    assert closure["targets"][0] not in {shift["target"] for shift in closed["shifts"]}

    def first_reports():
        shifts = client.read(f"{url}/shifts", first_date=month["first_date"])["shifts"]
        return [shift.get("report") for shift in shifts[:3]]

    assert first_reports()[0]["findings"] == [{"crime": "drugs", "count": 2}]
    rows = list(csv.DictReader((folder / "reports.csv").read_text(encoding="utf-8-sig").splitlines()))
    rows[1] |= {"outcome": "done", "hours": "4:30", "found_drugs": "3"}
    rows[2] |= {"outcome": "no cumplido", "reason": "vehículo"}
    writer = csv.DictWriter(filled := io.StringIO(), rows[0])
    writer.writeheader()
    writer.writerows(rows)
    client.post(f"{url}/reports/file", content=filled.getvalue()).raise_for_status()
    _, done, missed = first_reports()
    assert (done["hours"], done["findings"]) == (4.5, [{"crime": "drugs", "count": 3}])
    assert (missed["outcome"], missed["reason"]) == ("missed", "vehicle")
    assert client.delete(url).status_code == 204


@checks("estimates.md")
def files_become_a_region_and_a_game(printed, client, folder):
    assert int(printed) > 0
    game = json.loads((folder / "game.json").read_bytes())
    game["suggest"] = ["tolerances", "floors"]
    assert client.post("/v1/games/validate", json=game).status_code == 200
    estimate = client.read(f"/v1/estimates/{client.read('/v1/estimates')['items'][0]['id']}")
    assert estimate["game"]["attackers"] == game["attackers"]
    region = client.read(f"/v1/regions/{estimate['parameters']['region_id']}")
    assert [len(region[part]) for part in ("targets", "precincts", "crimes")] == [12, 4, 5]
    assert len(region["roads"]["features"]) == 13
    [varying] = re.findall(r"Post `(.*?)` to an estimate's", page_text("integrator/estimates.md"))
    job = client.start(f"/v1/estimates/{estimate['id']}/sensitivities", json.loads(varying))
    assert client.post(f"/v1/jobs/{job['id']}/cancel").is_success


@checks("evaluations.md")
def the_plan_beats_random_patrols_and_the_roster_lacks_pairs(printed, _client, _folder):
    planned, at_random, violations = map(json.loads, printed.splitlines())
    assert at_random < planned < 0
    assert {each["code"] for each in violations} == {"wrong_number_of_patrols", "fixed_pair_missing"}


@checks("command-line.md")
def files_become_a_week_a_region_that_plans_again_and_orders(printed, client, folder):
    assert "12 posts in 6 precincts: 12 to the nearest precinct" in printed
    assert "Crime: Drugs (3 labels; gain 1, cost 1)" in printed
    first, second = re.findall(r"Value to the police: (.*) \(proven optimal\)", printed)
    assert first == second
    game_id = re.search(r"/v1/games/(\w+)", printed)[1]
    assert min(slot["probability"] for slot in client.read(f"/v1/games/{game_id}/solution")["coverage"]) > 0
    assert openpyxl.load_workbook(folder / "my-border/week.xlsx").sheetnames
    assert "Revision 1 of coast is in force." in printed
    assert pypdf.PdfReader(folder / "my-border/orders.pdf").pages
    assert client.delete("/v1/sectors/coast").status_code == 204


def test_the_dispatch_systems_key_reads_its_sector_and_cannot_plan(guarded, tmp_path):
    sector = Sector(guarded.client, id="demo")
    (tmp_path / ".venv").symlink_to(sys.prefix)
    (tmp_path / ".ronda").symlink_to(guarded.data_dir)
    with Client(guarded.url, run_commands([MAKING_A_KEY], tmp_path).strip()) as dispatch:
        assert dispatch.read(f"{sector.url}/shifts")["shifts"] == []
        assert dispatch.post(f"{sector.url}/plans", json={}).status_code == 403
    assert guarded.client.delete(sector.url).status_code == 204


def test_the_first_game_has_the_optimum_that_is_told(client):
    solution = client.result("/v1/games", json.loads(blocks("integrator/games.md", "json")[0]))
    assert coverage_of(solution) == pytest.approx([0.6, 0.4])
    assert solution["defender_value"] == pytest.approx(-12)


def test_the_six_kinds_of_rule_hold_together_on_the_example(client):
    _game, rules = map(json.loads, blocks("integrator/games.md", "json"))
    game = json.loads((ROOT / "examples/game.json").read_bytes()) | {"rules": rules}
    assert len(rules) == 6
    assert client.post("/v1/games/validate", json=game).status_code == 200
    assert_sound(game, *solved(game))


def test_the_callback_is_a_notice_and_its_signature_is_checked(callback_secret):
    (body,), (program,) = blocks("integrator/jobs.md", "json"), blocks("integrator/jobs.md", "python")
    now = datetime.datetime.now(datetime.UTC)
    headers = {
        "webhook-id": "1",
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(callback_secret).sign("1", now, body),
    }
    names = {"secret": callback_secret, "body": body, "headers": headers}
    exec(program, names)
    assert JobNoticeSchema().validate(names["event"]) == {}
