import pytest

from schemas.what_if.schema import WhatIfSchema
from tests.support.games import random_game
from tests.support.service_client import faults, problem
from tests.support.small_games import build, zero_sum

GAME = build({name.lower(): name for name in "ACE"}, ["AB", "CD", "EF"], 2, dict.fromkeys("ace", zero_sum(9)))


@pytest.fixture(scope="module")
def url(client):
    return f"/v1/games/{client.run('/v1/games', GAME)['game_id']}/what-ifs"


def test_an_empty_body_looks_around_the_games_own_number(client, url):
    job = client.run(url)
    what_if = client.read(job["result_url"])
    assert WhatIfSchema().dump(what_if) == what_if
    points = what_if["points"]
    assert points[1]["defender_value"] == client.read(url.replace("what-ifs", "solution"))["defender_value"]
    assert [point.get("gain") for point in points] == pytest.approx([None, 3, 3, None], abs=1e-3)
    assert points[3] == {
        "patrols": 4,
        "status": "unstaffable",
        "reason": "too_few_disjoint_pairs",
        "detail": "The pairings and rules let at most 3 go out at once.",
    }

    entry = client.read(url)["items"][0]
    assert (entry["id"], entry["min_patrols"], entry["max_patrols"]) == (job["what_if_id"], 1, 4)
    assert entry in client.every("/v1/what-ifs")
    assert client.delete(job["result_url"]).status_code == 204
    problem(client.get(job["result_url"]), 404)


@pytest.mark.parametrize(
    ("body", "counts"), [({"min_patrols": 3}, [3, 4]), ({"min_patrols": 9}, [9]), ({"max_patrols": 1}, [1])]
)
def test_one_end_is_enough(client, url, body, counts):
    assert [point["patrols"] for point in client.result(url, body)["points"]] == counts


@pytest.mark.parametrize(
    ("body", "cause"),
    [({"min_patrols": 3, "max_patrols": 2}, "below"), ({"max_patrols": 101}, "limit is 100")],
)
def test_a_bad_range_is_refused(client, url, body, cause):
    assert cause in faults(client.post(url, json=body))["/max_patrols"]


def test_a_cancelled_job_keeps_its_finished_points(client):
    hard = random_game("flow", 200, 60, attackers=6) | {"solver": {"time_limit_seconds": 0.01, "gap": 0}}
    game_id = client.run("/v1/games", hard)["game_id"]
    body = {"min_patrols": 1, "max_patrols": 60, "time_limit_seconds": 30}
    job = client.start(f"/v1/games/{game_id}/what-ifs", body)
    client.watch(job, lambda current: current.get("progress", {}).get("done", 0) >= 1)
    client.post(f"/v1/jobs/{job['id']}/cancel")
    job = client.finish(job)
    points = client.read(job["result_url"])["points"]
    assert job["status"] == "cancelled"
    assert points[0] == {"patrols": 1, "status": "unsolved"}
    assert points[58]["defender_value"] <= points[58]["bound"]
