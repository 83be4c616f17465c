"""What a planner who is held to sectors can reach by way of things that are his own."""

from contextlib import ExitStack

import pytest

from tests.support.sectors import Sector, example_region, upload_arrests, weekly_game
from tests.support.service_client import Client, bearer, faults
from tests.support.service_keys import store_of
from worker.store.keys import digest_of


@pytest.fixture
def unit(guarded):
    """Two sectors, each as its own planner has it; and a way to make more planners."""
    with ExitStack() as clients:

        def planner(*sectors, role="planner"):
            key = guarded.create_key(role, sector_ids=tuple(each.id for each in sectors))
            return clients.enter_context(Client(guarded.url, key))

        made = [Sector(guarded.client) for _ in range(2)]
        yield *(Sector(planner(each), each.id) for each in made), planner


def ids(client, path, **query):
    return [each["id"] for each in client.every(path, **query)]


def test_a_thing_is_its_makers_sectors_and_lists_page_through_those_alone(guarded, unit):
    north, south, planner = unit
    both, made = planner(north, south), {}
    for client in [north.client, south.client, both, guarded.client] * 3:
        made.setdefault(client, []).insert(0, client.post("/v1/regions", json=example_region()).json()["id"])
    assert ids(planner(north), "/v1/regions", limit=2) == made[north.client]
    assert set(ids(both, "/v1/regions", limit=4)) == {*made[north.client], *made[south.client], *made[both]}
    assert north.client.delete(f"/v1/regions/{made[north.client][0]}").status_code == 204

    guarded.client.delete(south.url)
    Sector(guarded.client, id=south.id)
    assert (ids(both, "/v1/sectors"), south.client.get("/v1/access").status_code) == ([north.id], 401)


def test_what_the_chief_made_for_a_sector_can_be_used_there_and_not_changed(guarded, unit):
    north, south, _ = unit
    chief, set_id = Sector(guarded.client, north.id), upload_arrests(guarded.client)
    upload_arrests(south.client, name="south.csv")
    game_id = guarded.client.run("/v1/games", weekly_game())["game_id"]
    trial = chief.draw(game_id)
    chief.issue(game_id)
    chief.put_setup(region=example_region(), incident_set_ids=[set_id])
    assert ids(north.client, "/v1/games") == [game_id]
    assert trial not in ids(north.client, f"/v1/games/{game_id}/schedules")
    assert north.client.delete(f"/v1/incident-sets/{set_id}").status_code == 403
    assert south.client.get(f"/v1/incident-sets/{set_id}").status_code == 404
    assert list(faults(south.client.put(f"{south.url}/setup", json=north.setup()))) == ["/incident_set_ids/0"]

    north.put_setup(**north.setup())
    planned = chief.plan()["plan"]["game_id"]
    assert [each.client.get(f"/v1/games/{planned}/solution").status_code for each in (north, south)] == [
        200,
        404,
    ]
    again = north.client.read(f"/v1/incident-sets/{upload_arrests(north.client)}")
    assert [each["incident_set_id"] for each in again["overlaps"]] == [set_id]
    assert {each.get("sector_id") for each in north.client.every("/v1/audit")} <= {north.id, None}
    assert trial not in north.client.get("/v1/audit").text


def test_a_game_cannot_bring_in_another_sectors_estimate_nor_a_draft_its_nights(guarded, unit):
    north, south, planner = unit
    sources = {"region_id": south.client.post("/v1/regions", json=example_region()).json()["id"]}
    asked = sources | {"incident_set_ids": [upload_arrests(south.client)], "clusters": 1}
    sources["estimate_id"] = south.client.run("/v1/estimates", asked)["estimate_id"]
    south.issue(south.client.run("/v1/games", weekly_game())["game_id"], periods=12)

    game_id = north.client.run("/v1/games", weekly_game() | sources)["game_id"]
    draft = north.draft(schedule_id=north.draw(game_id, periods=12))
    north.publish(draft)
    for path in (
        f"/v1/games/{game_id}/region",
        f"{north.url}/estimate",
        f"/v1/estimates/{sources['estimate_id']}",
    ):
        assert north.client.get(path).status_code == 404
    for path in (f"/v1/drafts/{draft['id']}", f"{north.url}/revisions/1"):
        readers = north.client, planner(north, south)
        assert [south.id in each.get(path).text for each in readers] == [False, True]


def test_a_commander_sees_past_the_notice_and_follows_his_review(guarded, unit):
    north, _, planner = unit
    commander = planner(north, role="commander")
    north.client.patch(north.url, json={"notice_days": 0}).raise_for_status()
    shifts = north.issue(north.client.run("/v1/games", weekly_game())["game_id"])
    assert commander.read(f"{north.url}/shifts")["shifts"] == shifts
    review = commander.result(f"{north.url}/reviews", {"first_date": "2025-01-01", "last_date": "2025-01-31"})
    assert review["sector_id"] == north.id


def test_the_last_release_cannot_find_such_a_key_and_take_it_for_an_unlimited_one(guarded, unit):
    key = guarded.create_key("planner", sector_ids=(unit[0].id,))
    with store_of(guarded) as store:
        assert store.redis.hmget("ronda:keys", digest_of(key), f"limited:{digest_of(key)}") == [None, None]
    assert guarded.client.get("/v1/access", headers=bearer(key)).json()["sector_ids"] == [unit[0].id]
