"""The two controls for floors and duty."""

import json

import pytest

from tests.support.planner import ARRESTS, REGION

pytestmark = pytest.mark.browser


def newest(planner):
    client = planner.service.client
    game_id = client.read("/v1/games")["items"][0]["id"]
    return client.read(f"/v1/games/{game_id}"), client.read(f"/v1/games/{game_id}/solution")


def test_every_post_is_visited_by_default_and_both_controls_say_what_they_cost(planner):
    region = json.loads(REGION.read_text())
    region |= {
        "patrols": 2,
        "pairings": [{"precincts": p["precincts"], "shifts": 2} for p in region["pairings"]],
    }
    region["targets"][0]["min_coverage"] = 0
    planner.load_region(json.dumps(region).encode())
    planner.press("Next: Arrests")
    planner.choose_file("Choose an arrest file", ARRESTS.read_bytes())
    planner.go("patrols")
    planner.shows("at least one night in 70")  # a quarter of 4 shifts over 70 slots
    planner.field("Share the duty").check()
    planner.solve()
    game, solution = newest(planner)
    assert (game["min_coverage"], game["targets"][0]["min_coverage"]) == (0.0143, 0)
    assert {(p["min_duty"], p["max_duty"]) for p in game["precincts"]} == {(0.429, 0.679)}
    rise = solution["defender_value"] / solution["value_without_floors"] - 1
    planner.shows(cost := f"These visits raise the expected loss by {rise:.0%}.")
    planner.shows("Sharing the duty")
    planner.shows("One more shift a week from Alcérreca would help most.")
    assert planner.page.locator("ul.precinct-duty li").count() == 7

    planner.go("patrols")
    planner.shows(cost)
    planner.field("Visit every post now and then").uncheck()
    planner.field("Share the duty").uncheck()
    planner.press("plan")
    assert "min_" not in json.dumps(newest(planner)[0])

    # More than the patrols can do: the plan is made with as much as they can.
    planner.load_region(json.dumps(region | {"min_coverage": 0.5}).encode())
    planner.press("Next: Arrests")
    planner.choose_file("Choose an arrest file", ARRESTS.read_bytes())
    planner.solve()
    planner.shows("That is as often as these patrols can manage.")
    assert 0.03 < newest(planner)[0]["min_coverage"] <= 4 / 63
