import json

import pytest

from tests.support.sectors import Sector
from tests.support.service_client import faults
from tests.support.worlds import World, as_csv, as_log


@pytest.fixture(scope="module")
def office(client):
    """The arrests favour T0, and the log shows that T1 is the busy post."""
    world = World(71, posts=4)
    arrests = world.near_posts([9, 1, 1, 1], 300)
    log = as_log(world.watches([0.2, 3, 0.2, 0.2], [0.8, 0.2, 0.2, 0.2], range(200)))
    region_id = client.post("/v1/regions", json=world.body).json()["id"]
    set_id = client.run("/v1/incident-sets?name=all.csv", content=as_csv(arrests))["incident_set_id"]
    return world, arrests, log, {"region_id": region_id, "incident_set_ids": [set_id], "method": "learned"}


def upload(client, request, log):
    return client.post(f"/v1/patrol-logs?region_id={request['region_id']}&name=old.csv", content=log)


def busiest(estimate):
    return max(estimate["flows"], key=lambda each: each["flow"])["target"]


def test_a_log_is_learned_from_and_its_other_columns_reach_no_store_or_log(service, client, office):
    *_, content, request = office
    log = upload(client, request, content).raise_for_status().json()
    assert client.read(f"/v1/patrol-logs/{log['id']}") == log
    assert client.read("/v1/patrol-logs")["items"][0]["watches"] == log["watches"] == content.count(b"\n")
    assert busiest(client.result("/v1/estimates", request)) == "T0"
    estimate = client.result("/v1/estimates", request | {"patrol_log_ids": [log["id"]] * 2})
    assert (busiest(estimate), estimate["reports"]["logged_shifts"]) == ("T1", log["watches"])

    files = [path for path in service.log.parent.rglob("*") if path.is_file()]
    assert any(b"old.csv" in path.read_bytes() for path in files)
    assert not any(b"Badge 4471" in path.read_bytes() for path in files)

    assert client.delete(f"/v1/patrol-logs/{log['id']}").status_code == 204
    grid = {"rationality_factors": [1], "cluster_range": 0}
    assert client.result(f"/v1/estimates/{estimate['id']}/sensitivities", grid)["max_distance"] == 0
    gone = request | {"patrol_log_ids": [log["id"]]}
    assert list(faults(client.post("/v1/estimates", json=gone))) == ["/patrol_log_ids/0"]
    assert list(faults(client.post("/v1/estimates", json=gone | {"method": "flow"}))) == ["/patrol_log_ids"]
    assert list(faults(upload(client, {"region_id": "none"}, content))) == ["/region_id"]


def test_a_setup_plans_with_its_log_and_says_when_that_is_gone(client, office):
    world, _, content, request = office
    sector, log_id = Sector(client), upload(client, request, content).json()["id"]
    setup = {"region": world.body, "incident_set_ids": request["incident_set_ids"]}
    for given in (setup, setup | {"parameters": {"patrol_log_ids": [log_id]}}):
        client.put(f"{sector.url}/setup", json=given).raise_for_status()
    [added] = client.read(f"{sector.url}/setup/changes")["items"][0]["differences"]
    assert added["path"] == ["patrol_log_ids", "old.csv"]

    def planned():
        draft = client.result(f"{sector.url}/plans", {})
        estimate = client.read(f"/v1/estimates/{draft['plan']['estimate_id']}")
        return busiest(estimate), "arrests_gone" in json.dumps(draft["warnings"])

    assert planned() == ("T1", False)
    client.delete(f"/v1/patrol-logs/{log_id}")
    assert planned() == ("T0", True)
    client.delete(sector.url)


def test_an_upload_says_how_many_of_its_arrests_an_earlier_file_has(client, office):
    world, arrests, _, request = office
    rows = as_csv(arrests).replace(b"goods", b"GOODS").splitlines()[:101]
    content = b"\n".join([*rows, *as_csv(world.near_posts([1] * 4, 40)).splitlines()[1:]])
    assert client.result("/v1/incident-sets", content=content)["overlaps"] == [
        {"incident_set_id": request["incident_set_ids"][0], "name": "all.csv", "incidents": 100}
    ]


def test_a_plans_evaluation_has_a_range_and_reasons_and_its_what_if_an_extra_shift(client, office):
    game_id = client.run("/v1/games", client.result("/v1/estimates", office[3])["game"])["game_id"]
    evaluation = client.result(f"/v1/games/{game_id}/evaluations", {})
    assert 0 < evaluation["advantage"]["low"] < evaluation["advantage"]["high"] < 1
    assert (evaluation["limiting_targets"][0], len(evaluation["reasons"])) == ("T0", 4)
    [extra] = client.result(f"/v1/games/{game_id}/what-ifs", {"extra_shifts": 3})["extra_shifts"]
    assert (extra["precincts"], extra["gain"] > 0) == (["P0", "P1"], True)
