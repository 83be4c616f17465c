"""A game outlasts its region and its estimate. The places and arrests are synthetic."""

import pytest

from tests.support.arrests import region, scattered
from tests.support.service_client import problem

ROADS = {
    "type": "FeatureCollection",
    "features": [
        {
            "type": "Feature",
            "properties": {"name": "A-1"},
            "geometry": {"type": "LineString", "coordinates": [[0, 0], [3, 0.01]]},
        }
    ],
}


@pytest.fixture
def made(client):
    """A stored region, and an estimate of it."""
    rows = "".join(f"{crime},{lat},{lon}\n" for crime, lat, lon in [("crime", "lat", "lon"), *scattered(40)])
    stored = client.post("/v1/regions", json=region() | {"roads": ROADS}).json()
    arrests = client.run("/v1/incident-sets", content=rows.encode())["incident_set_id"]
    request = {"region_id": stored["id"], "incident_set_ids": [arrests], "rationality": 7}
    return stored, client.result("/v1/estimates", request)


def without_id(stored):
    return {name: value for name, value in stored.items() if name != "id"}


@pytest.mark.parametrize("named", [("region_id", "estimate_id"), ("estimate_id",), ("region_id",), ()])
def test_the_region_comes_back_whole_after_all_else_is_deleted(client, made, named):
    stored, estimate = made
    ids = {"region_id": stored["id"], "estimate_id": estimate["id"]}
    assert estimate["game"].keys().isdisjoint(ids)
    game = estimate["game"] | {name: ids[name] for name in named}
    path = f"/v1/games/{client.start('/v1/games', game)['game_id']}"
    assert client.read(path) == game
    [arrests] = estimate["parameters"]["incident_set_ids"]
    kept = {"has_region": True, "parameters": estimate["parameters"]}
    assert client.read(f"{path}/sources") == kept | ids | {"incident_set_ids": [arrests]}

    for gone in (f"regions/{stored['id']}", f"estimates/{estimate['id']}", f"incident-sets/{arrests}"):
        assert client.delete(f"/v1/{gone}").status_code == 204
    assert client.read(f"{path}/sources") == kept | {"incident_set_ids": []}
    assert client.read(f"{path}/region") == without_id(stored)


def test_the_game_s_own_border_wins_and_a_later_game_inherits_the_copy(client, made):
    stored, estimate = made
    game = estimate["game"] | {"region_id": stored["id"], "estimate_id": estimate["id"]}
    client.start("/v1/games", game)
    client.delete(f"/v1/regions/{stored['id']}")
    client.delete(f"/v1/estimates/{estimate['id']}")
    game["targets"][0]["name"] = "Renamed"
    game["rules"] = [{"type": "forbid", "targets": [game["targets"][1]["id"]]}]
    path = f"/v1/games/{client.start('/v1/games', game)['game_id']}"

    reopened = client.read(f"{path}/region")
    stored["targets"][0]["name"] = "Renamed"
    assert reopened == without_id(stored) | {"rules": game["rules"]}
    assert client.read(f"{path}/sources")["parameters"] == estimate["parameters"]
    assert client.post("/v1/regions", json=reopened).status_code == 201


def test_a_game_with_payoffs_of_its_own_came_from_no_region(client, made):
    game = made[1]["game"]
    game["attackers"][0]["payoffs"][0]["attacker_uncovered"] += 1
    path = f"/v1/games/{client.start('/v1/games', game)['game_id']}"
    assert client.read(f"{path}/sources") == {"has_region": False, "incident_set_ids": []}
    assert "not made from" in problem(client.get(f"{path}/region"), 404)["detail"]
    problem(client.get("/v1/games/none/sources"), 404)


def test_a_crime_may_lack_origins_and_is_stored_so(client):
    body = region()
    del body["crimes"][0]["origins"]
    stored = client.post("/v1/regions", json=body).json()
    assert "origins" not in stored["crimes"][0]
    assert client.post("/v1/regions", json=stored).status_code == 201
    body["crimes"][0]["origins"] = []
    assert client.post("/v1/regions", json=body).json()["crimes"] == stored["crimes"]  # as Java sends none
