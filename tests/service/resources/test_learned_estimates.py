import json
import re

import pytest
from click.testing import CliRunner

from schemas.estimate.schema import EstimateSchema
from schemas.game.models import DAYS
from service.cli.plan import plan
from tests.support.sectors import PAST_MONDAY, Sector
from tests.support.service_client import faults
from tests.support.worlds import CRIME, World, as_csv
from worker import library

CSV = {"Content-Type": "text/csv"}


@pytest.fixture(scope="module")
def world():
    world = World(posts=4)
    del world.body["crimes"][0]["origins"]
    world.body["days"] = list(DAYS)
    world.body["pairings"][0]["shifts"] = 2
    return world


@pytest.fixture(scope="module")
def request_body(client, world):
    region = client.post("/v1/regions", json=world.body).json()
    job = client.run("/v1/incident-sets", content=as_csv(world.near_posts([4, 4, 3, 3], 120)), headers=CSV)
    return {"region_id": region["id"], "incident_set_ids": [job["incident_set_id"]], "method": "learned"}


@pytest.mark.parametrize(
    ("changes", "pointer", "cause"),
    [
        ({"method": "flow"}, "/method", "use the method 'learned'"),
        ({"method": "counts"}, "/method", "flow, learned"),
        ({"method": "flow", "sector_id": "north"}, "/sector_id", "Only the method 'learned'"),
        ({"sector_id": "nowhere"}, "/sector_id", "sector"),
        ({"first_date": "6/1/2025"}, "/first_date", "YYYY-MM-DD"),
        ({"first_date": "2025-01-02", "last_date": "2025-01-01"}, "/last_date", "before the first"),
    ],
)
def test_refusals(client, request_body, changes, pointer, cause):
    assert cause in faults(client.post("/v1/estimates", json=request_body | changes))[pointer]


def test_reports_count_where_and_for_as_long_as_they_happened(client, request_body):
    first = client.result("/v1/estimates", request_body)
    sector = Sector(client)
    shifts = sector.issue(client.run("/v1/games", first["game"])["game_id"], PAST_MONDAY)
    done, short, moved, missed, uncounted, corrected, *_unreported = shifts
    elsewhere = "T0" if moved["target"] != "T0" else "T1"

    def report(shift, **account):
        client.put(f"{sector.url}/shifts/{shift['id']}/report", json=account).raise_for_status()

    def seen(count):
        return [{"crime": CRIME, "count": count}]

    report(done, outcome="done", findings=[])
    report(short, outcome="done", hours=1.5, findings=seen(1))
    report(moved, outcome="moved", target=elsewhere, reason="road", findings=seen(2))
    report(missed, outcome="missed", reason="staff")
    report(uncounted, outcome="done")
    report(corrected, outcome="done", findings=seen(40))
    report(corrected, outcome="done", findings=seen(4))
    expected = {f"T{post}": [0, 0] for post in range(4)}
    watched = (
        (done["target"], 1, 0),
        (short["target"], 0.25, 1),
        (elsewhere, 1, 2),
        (corrected["target"], 1, 4),
    )
    for target, nights, found in watched:
        expected[target] = [expected[target][0] + nights, expected[target][1] + found]

    estimate = client.result("/v1/estimates", request_body | {"sector_id": sector.id})
    assert EstimateSchema().validate(estimate) == {}
    assert estimate.keys() <= EstimateSchema().fields.keys()
    assert {
        post["target"]: [post["nights"], post["findings"]] for post in estimate["reports"]["posts"]
    } == expected
    assert estimate["game"] != first["game"]
    listed = {each["id"]: each for each in client.read("/v1/estimates")["items"]}[estimate["id"]]
    assert (listed["method"], listed["sector_id"]) == ("learned", sector.id)

    earlier = client.result(
        "/v1/estimates", request_body | {"sector_id": sector.id, "last_date": "2025-01-05"}
    )
    assert (earlier["game"], earlier["warnings"][0]["code"]) == (first["game"], "no_reports")

    # A sensitivity sees the reports as they were, even when the sector is gone.
    client.delete(sector.url).raise_for_status()
    grid = {"rationality_factors": [1], "cluster_range": 0}
    assert client.result(f"/v1/estimates/{estimate['id']}/sensitivities", grid)["max_distance"] == 0


def test_the_library_takes_the_same_parameters(world):
    rows = [world.place(post, 0) | {"crime": CRIME, "date": f"2024-0{post + 1}-15"} for post in range(4)]
    estimate = library.estimate(world.body, rows, method="learned", first_date=PAST_MONDAY.replace(2024, 2))
    assert (estimate.incidents_used, estimate.backtest[0].verdict) == (3, "untested")
    for given in ({}, {"method": "learned", "sector_id": "north"}):
        with pytest.raises(library.InputError, match=r"has none|kept by the service"):
            library.estimate(world.body, rows, **given)


def test_ronda_plan_takes_the_method_and_the_filters(service, client, world, tmp_path):
    (region := tmp_path / "region.json").write_text(json.dumps(world.body))
    (arrests := tmp_path / "arrests.csv").write_bytes(as_csv(world.near_posts([4, 4, 3, 3], 30)))

    def run(options):
        arguments = [str(region), "--arrests", str(arrests), "--url", service.url, *options.split()]
        return CliRunner().invoke(plan, arguments, env={"COLUMNS": "200"}, catch_exceptions=False)

    done = run("--estimate learned --method exact --arrests-from 2022-02-01 --max-distance-km 50")
    asked = client.read(re.search(r"Estimate: (\S+)", done.stdout)[1])["parameters"]
    assert (asked["method"], asked["first_date"], asked["max_distance_km"]) == ("learned", "2022-02-01", 50)
    assert "could not be tested" in done.stderr
    assert "--learn-from: Only the method 'learned'" in run("--learn-from north").stderr
