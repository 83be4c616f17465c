"""What the page says of the evidence behind a risk and a plan."""

import json
import math
import re
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from playwright.sync_api import expect

from schemas.common.documents import encode
from schemas.game.models import DAYS
from tests.stored_formats.dump import load_keys
from tests.support.sectors import PAST_MONDAY, Sector, day
from tests.support.service_cluster import Cluster
from tests.support.worlds import CRIME, World, as_csv, as_log
from worker.incidents.records import Incidents

pytestmark = pytest.mark.browser


def open_world(planner, world, *sets):
    planner.load_region(json.dumps(world.body).encode())
    planner.go("arrests")
    records = np.concatenate([each.records for each in sets])
    planner.choose_file("Choose an arrest file", as_csv(Incidents((CRIME,), records)))
    planner.go("risk")


def test_a_risk_that_the_arrests_belie_is_flagged_on_risk_and_plan_and_mended(planner):
    world = World(2, posts=8)
    inland, national = world.inland(100), world.inland(500)
    national.records["lat"] -= np.linspace(8, 25, 500)
    open_world(planner, world, inland, national, world.near_posts(world.paper_shares(inland) ** -3, 200))
    expect(planner.field("How to estimate")).to_have_value("learned")
    planner.field("How to estimate").select_option(label="Routes alone")
    planner.press("Estimate the risk")
    planner.shows("it predicts worse than chance", ".trust")
    planner.shows("of 800. Close enough to count for one: 200. The distant ones")

    planner.solve()
    planner.go("plan")
    planner.shows("By chance it would be 25%", ".trust.worse_than_even")
    expect(planner.page.locator(".trust circle")).to_have_count(8)
    planner.shows("on this estimate. But the estimate fails its test", ".headline")

    assert planner.sent("/v1/estimates", "Learn from the arrests")["method"] == "learned"
    planner.shows("predicts better than chance", ".trust")
    assert planner.sent("/v1/estimates", "Keep only those")["max_distance_km"] == 145
    assert "The distant ones" not in planner.text()
    planner.go("plan")
    planner.shows("it predicts worse than chance", ".trust")  # the plan is still the old one

    planner.go("risk")
    planner.field("Use records from").fill("2024-12-01")
    planner.press("Estimate again")
    planner.shows("This risk has not been tested", ".trust")
    planner.page.locator("#map-post-T3").click()
    [[crime, _, interval]] = planner.table(".intervals")
    assert (crime, " to " in interval) == (CRIME, True)


def test_what_the_reports_changed_is_shown(planner):
    world, client = World(posts=4), planner.service.client
    world.body["days"] = list(DAYS)
    world.body["pairings"][0]["shifts"] = 4
    arrests = world.near_posts([5, 5, 5, 4], 400)
    game_id = client.run("/v1/games", json.loads(encode(world.game(arrests))))["game_id"]
    sector = Sector(client, name="Norte")
    reports = [
        {"shift_id": shift["id"], "outcome": "done", "findings": [{"crime": CRIME, "count": count}]}
        for shift in sector.issue(game_id, PAST_MONDAY, periods=16)
        for count in [9 if shift["target"] == "T1" else 1]
    ]
    client.post(f"{sector.url}/reports", json={"reports": reports}).raise_for_status()

    planner.reload()
    open_world(planner, world, arrests)
    planner.field("Learn from the reports of").select_option(sector.id)
    planner.press("Estimate the risk")
    planner.shows("Shifts reported: 64. Nights watched: 64.")
    planner.shows("crossings that patrols saw since", ".trust")
    post, _, _, change = planner.table(".changes")[0]
    before, after = (int(share.strip(" %")) for share in change.split("→"))
    assert (post, before < 35, after > 65) == ("T1", True, True)
    client.delete(sector.url)


def test_smugglers_who_shy_from_the_coverage_in_force_are_told_of(planner):
    """Two plans favour different posts, and each post is quiet while it is favoured."""
    world, client = World(posts=4), planner.service.client
    world.body["days"] = list(DAYS)
    world.body["pairings"][0]["shifts"] = 7
    sector, reports = Sector(client, name="Norte"), []
    for half, busy in enumerate(([6, 6, 4, 4], [4, 4, 6, 6])):
        solution = client.result("/v1/games", json.loads(encode(world.game(world.near_posts(busy, 2000)))))
        guarded = {slot["target"]: slot["probability"] for slot in solution["coverage"]}
        for shift in sector.issue(solution["game_id"], day(56 * half, PAST_MONDAY), periods=8):
            found = [{"crime": CRIME, "count": round(40 * math.exp(-5 * guarded[shift["target"]]))}]
            reports.append({"shift_id": shift["id"], "outcome": "done", "findings": found})
    client.post(f"{sector.url}/reports", json={"reports": reports}).raise_for_status()

    planner.reload()
    open_world(planner, world, world.near_posts([1, 1, 1, 1], 400))
    planner.field("Learn from the reports of").select_option(sector.id)
    planner.press("Estimate the risk")
    planner.shows(re.compile("guarded one night in five loses at least (55|63)% of its crossings"))
    client.delete(sector.url)


def test_an_estimate_of_format_1_opens_as_untested_and_can_be_varied_and_tested(visit, tmp_path):
    dump = json.loads((Path(__file__).parents[1] / "stored_formats" / "format-1.json").read_text())
    [path] = (path for path in dump["answers"] if re.fullmatch("/v1/estimates/[0-9a-f]+", path))
    with Cluster(tmp_path) as cluster:
        cluster.start_store()
        load_keys(cluster.redis, dump["keys"])
        cluster.key = dump["api_keys"]["planner"]
        cluster.start_api()
        cluster.launch_worker()
        grid = {"rationality_factors": [1], "cluster_range": 0}
        assert cluster.client.result(f"{path}/sensitivities", grid)["max_distance"] == 0

        planner = visit(SimpleNamespace(url=str(cluster.client.base_url).rstrip("/")))
        planner.refusals = {401}
        planner.field("Access key").fill(cluster.key)
        planner.press("Sign in")
        planner.page.wait_for_url("**/#risk")  # a first visit opens the newest estimate
        planner.go("saved")
        planner.page.locator('[aria-label="Risk estimates"]').get_by_role("button", name="Open").last.click()
        planner.shows("before Ronda made tests", ".trust.untested")
        expect(planner.field("How to estimate")).to_have_value("flow")
        planner.press("Estimate and test it")
        planner.shows("Close enough to count for one")
        planner.page.goto("about:blank")


def test_an_old_log_changes_the_risk_and_the_plan_is_explained(planner):
    world = World(5, posts=8)
    world.body["days"] = list(DAYS)
    for pairing in world.body["pairings"]:
        pairing["shifts"] = 3
    arrests = world.near_posts([9, 1, 1, 1, 1, 1, 1, 1], 400)
    days = arrests.records["day"]
    days[:120] += 5 - (days[:120] - 1) % 7
    open_world(planner, world, arrests)
    planner.go("arrests")
    planner.choose_file("Add another file", as_csv(Incidents((CRIME,), arrests.records[:50])), "part.csv")
    planner.shows("Arrests that are also in file.csv: 50. They count once")

    planner.refusals = {422}
    planner.choose_file(
        "Add a patrol log", b"post,date,findings\nT1,03/04/2024,0\nGate,03/04/2024,0", "few.csv"
    )
    planner.press("The day comes first")
    planner.shows("their post is not in the region: 1. The first is row 3.")
    planner.press("Remove: few.csv")
    watches = world.watches([0.3, 4, 2, 0.1, 0.5, 0.1, 0.1, 0.1], [0.8, *[0.2] * 7], range(300))
    planner.choose_file("Add a patrol log", as_log(watches), "old.csv")
    planner.shows("Only these columns were kept: post, date, hours and findings.")
    planner.press("Estimate the risk")
    planner.shows(f"Of those shifts, {len(watches)} come from your patrol logs.")
    planner.shows(re.compile("^T1"), ".ranking")
    planner.shows(re.compile(r"Saturday2\d\d%"), ".weekdays")
    planner.audit("risk, with a patrol log")

    planner.solve()
    planner.go("plan")
    planner.shows(
        re.compile(r"\d+% to \d+%less expected loss.*It still assumes that the reports"), ".headline"
    )
    planner.shows("No patrols100", ".worth")
    planner.shows(re.compile("Smugglers still do best at T1.*The hardest nights: Saturday.*would not help"))
    planner.shows("are needed more at T1.", ".reasons")
    planner.press("Español", "header")
    planner.shows("hacen más falta en T1.", ".reasons")
