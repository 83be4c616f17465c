"""A week's count may vary, and everything that is made from a schedule knows of it."""

from collections import Counter

import pytest

from tests.support.sectors import PAST_MONDAY, Sector, day, own_warnings, weekly_game
from tests.support.service_client import faults
from tests.support.service_games import small_game


@pytest.fixture(scope="module")
def game_url(client):
    game = weekly_game(rules=[{"type": "require", "pairing": ["P2", "P3"], "days": ["fri"]}])
    game["pairings"][0]["shifts"] = 1
    return f"/v1/games/{client.run('/v1/games', game)['game_id']}"


def test_counts_vary_about_the_same_average_and_rules_hold_in_every_week(client, game_url):
    schedule = client.result(f"{game_url}/schedules", {"periods": 1000, "shift_spread": 1, "seed": 1})
    first, second = zip(*(period["patrols"] for period in schedule["periods"]), strict=True)
    assert (schedule["shift_spread"], "warnings" in schedule) == (1, False)
    for patrols, usual in ((first, 1), (second, 2)):
        counts = Counter(len(patrol["shifts"]) for patrol in patrols)
        assert counts.keys() == {usual - 1, usual, usual + 1}
        assert abs(counts[usual + 1] - counts[usual - 1]) < 100
    assert all("fri" in [shift["day"] for shift in patrol["shifts"]] for patrol in second)


@pytest.mark.parametrize("form", ["", "/csv", "/xlsx"])
def test_its_files_read_back_as_legal_rosters(client, game_url, form):
    address = client.run(f"{game_url}/schedules", {"periods": 30, "shift_spread": 1, "seed": 1})["result_url"]
    content = client.get(address + form).content

    def violations(**query):
        scored = client.result(f"{game_url}/evaluations/roster", content=content, params=query)
        return {each["code"] for each in scored["roster"]["violations"]}

    assert violations(shift_spread=1) == set()
    assert ("wrong_number_of_shifts" in violations()) == bool(form)  # only the JSON says how it was drawn


def test_drafts_and_reviews_know_of_it(client, game_url):
    sector = Sector(client)
    schedule_id = sector.draw(game_url.rpartition("/")[2], PAST_MONDAY, periods=12, shift_spread=1)
    draft = sector.draft(schedule_id=schedule_id)
    assert (draft["shift_spread"], own_warnings(draft)) == (1, [])
    sector.publish(draft)
    assert client.read(sector.url)["source"]["options"]["shift_spread"] == 1
    for shift in sector.shifts(first_date=str(PAST_MONDAY)):
        client.put(f"{sector.url}/shifts/{shift['id']}/report", json={"outcome": "done"}).raise_for_status()
    dates = {"first_date": str(PAST_MONDAY), "last_date": day(83, PAST_MONDAY)}
    worth = client.result(f"{sector.url}/reviews", dates)["worth"]
    assert (worth["plans"][0]["shift_spread"], worth["share_kept"]) == (1, pytest.approx(1))


def test_an_evaluation_of_a_solution_has_its_lookout_in_any_game(client, game_url):
    own = client.result(f"{game_url}/evaluations", {"shift_spread": 1, "patience_nights": 14})["lookout"]
    assert (own["shift_spread"], own["patience_nights"], own["exact"]) == (1, 14, True)
    assert [each["shift_spread"] for each in own["alternatives"]] == [2]
    other = weekly_game()
    other |= {"targets": other["targets"][::-1], "days": other["days"][::-1]}
    request = {"solution_game_id": game_url.rpartition("/")[2], "shift_spread": 1, "patience_nights": 14}
    there = client.result(f"/v1/games/{client.run('/v1/games', other)['game_id']}/evaluations", request)
    assert there["lookout"]["defender_value"] == pytest.approx(own["defender_value"])


def test_what_cannot_vary_is_refused_by_name(client, game_url):
    nightly = f"/v1/games/{client.run('/v1/games', small_game())['game_id']}"
    for route in ("schedules", "evaluations"):
        assert (
            "no `days`"
            in faults(client.post(f"{nightly}/{route}", json={"shift_spread": 1}))["/shift_spread"]
        )
        for wrong in (-1, 7, 1.5):
            assert "/shift_spread" in faults(client.post(f"{game_url}/{route}", json={"shift_spread": wrong}))
    asked = {"shift_spread": 1, "method": "two_stage"}
    assert "two_stage" in faults(client.post(f"{game_url}/schedules", json=asked))["/shift_spread"]
