"""What a lookout would cost, and the offers that win some of it back."""

import pytest
from playwright.sync_api import expect

from tests.support.games import random_game

pytestmark = pytest.mark.browser


def test_each_offer_is_taken_with_one_press(planner):
    client, game = planner.service.client, random_game("page", 8, 2, 1, 2) | {"name": "Kept pairs"}
    game_id = client.run("/v1/games", game)["game_id"]
    client.run(f"/v1/games/{game_id}/schedules", {"periods": 4, "pairing_periods": 4})
    planner.go("saved")
    planner.page.locator('[aria-label="Schedules"]').get_by_role("button", name="Open").first.click()
    planner.shows("The schedule")
    planner.go("plan")

    def newest(kind):
        return client.read(f"/v1/{kind}/{client.read(f'/v1/games/{game_id}/{kind}')['items'][0]['id']}")

    for offer, taken in (("Change the pairs", (1, 0)), ("Vary the shifts", (1, 1))):
        planner.shows(offer)
        before = newest("evaluations")["lookout"]
        planner.shows("they watch one post, and can wait up to 7 nights")
        planner.press(offer)
        schedule, after = newest("schedules"), newest("evaluations")["lookout"]
        assert (schedule["pairing_periods"], schedule["shift_spread"]) == taken
        assert after["defender_value"] in [each["defender_value"] for each in before["alternatives"]]
        assert after["defender_value"] > before["defender_value"]
    expect(planner.button("Change the pairs")).to_have_count(0)
    planner.shows("seen setting out")

    planner.go("schedule")
    expect(planner.field("A week's shifts may vary by")).to_have_value("1")
    planner.press("Español", "header")
    planner.go("plan")
    planner.shows("Si los traficantes ponen un vigía")
