"""What a system that polls a sector learns, and what its polls leave behind."""

import pytest

from tests.support.sectors import Sector, day, weekly_game
from tests.support.service_client import bearer, problem


@pytest.fixture(scope="module")
def game_id(guarded):
    return guarded.client.run("/v1/games", weekly_game())["game_id"]


@pytest.fixture
def sector(guarded, game_id):
    sector = Sector(guarded.client)
    sector.first = sector.issue(game_id, periods=2)
    return sector


def test_every_shift_that_was_ever_shown_is_accounted_for(guarded, sector):
    key, (twice, gone, *_) = bearer(guarded.create_key("reader", sector_id=sector.id)), sector.first
    last = sector.move(between := sector.move(twice))
    sector.publish(sector.draft(cancel=[(cancelled := sector.move(gone))["id"]]))
    orders = guarded.client.get(f"{sector.url}/shifts", headers=key).json()
    assert [(each["id"], each["replaces"]) for each in orders["shifts"] if "replaces" in each] == [
        (last["id"], between["id"])
    ]
    fates = {each["id"]: each.get("replaced_by") for each in orders["cancelled"]}
    assert fates == {twice["id"]: last["id"], gone["id"]: None, cancelled["id"]: None}


def test_repeats_are_folded_and_each_first_sight_is_entered(guarded, sector):
    client, names = guarded.client, [f"{sector.id}-{each}" for each in "ab"]
    keys = [bearer(guarded.create_key("reader", sector_id=sector.id, name=name)) for name in names]

    def poll(key, path="/shifts", **query):
        for _ in range(3):
            assert client.get(sector.url + path, params=query, headers=key).status_code == 200

    poll(keys[0], last_date=day(6))
    poll(keys[0])  # more of the same revision
    poll(keys[0], "/shifts/ics")
    poll(keys[1])
    poll(keys[1], "")
    sector.move(sector.first[0])
    poll(keys[0])
    entries = [each for each in client.every("/v1/audit") if each.get("key_name") in names][::-1]
    assert [(each["key_name"][-1], each["revision"], each.get("format")) for each in entries] == [
        ("a", 1, None),
        ("a", 1, None),
        ("a", 1, "ics"),
        ("b", 1, None),
        ("a", 2, None),
    ]
    assert [line for name in names for line in guarded.events("request", key_name=name)] == []

    for _ in range(3):
        problem(client.get("/v1/sectors/another/shifts", headers=keys[0]), 403)
    assert [line["status"] for line in guarded.events("request", key_name=names[0])] == [403]


def test_the_document_lists_every_answer_of_304(guarded, sector):
    client, answering, documented = guarded.client, set(), set()
    for path, item in client.read("/openapi.json")["paths"].items():
        url = path.replace("{sector_id}", sector.id)
        if "304" in item.get("get", {}).get("responses", {}):
            documented.add(path)
        if "get" in item and "{" not in url and (tag := client.get(url).headers.get("ETag")):
            assert client.get(url, headers={"If-None-Match": tag}).status_code == 304
            answering.add(path)
    assert len(answering) == 9
    assert answering == documented
