import json
import math

import pytest

from tests.support.service_client import faults, problem
from tests.support.service_games import SMALL_GAME_VALUE, small_game

MISSING = ...


def changed(*edits):
    """The small game with a value put at, or taken from, each pointer."""
    game = small_game()
    for pointer, value in edits:
        *steps, last = (int(step) if step.isdigit() else step for step in pointer.split("/")[1:])
        parent = game
        for step in steps:
            parent = parent[step]
        if value is MISSING:
            del parent[last]
        else:
            parent[last] = value
    return game


def with_probabilities(*shares):
    [attacker] = small_game()["attackers"]
    return small_game(attackers=[attacker | {"id": f"K{k}", "probability": p} for k, p in enumerate(shares)])


def post(client, game, path="/v1/games"):
    return client.post(path, content=json.dumps(game), headers={"Content-Type": "application/json"})


def test_a_posted_game_gets_a_job_then_a_solution_and_a_strategy(client):
    answer = client.post("/v1/games", json=small_game())
    assert answer.status_code == 202
    assert answer.headers["Location"] == f"/v1/jobs/{answer.json()['id']}"
    assert (answer.json()["kind"], answer.json()["status"]) == ("solve", "queued")

    job = client.finish(answer.json())
    assert job["result_url"] == f"/v1/games/{job['game_id']}/solution"
    solution = client.read(job["result_url"])
    assert (solution["game_id"], solution["status"]) == (job["game_id"], "optimal")
    assert solution["defender_value"] == pytest.approx(SMALL_GAME_VALUE)
    assert [slot["probability"] for slot in solution["coverage"]] == pytest.approx([0.6, 0.4])
    strategy = client.read(f"/v1/games/{job['game_id']}/strategy")
    assert sorted(each["probability"] for each in strategy["matchings"]) == pytest.approx([0.4, 0.6])
    for path in (f"/v1/jobs/{job['id']}", job["result_url"], f"/v1/games/{job['game_id']}", "/v1/games"):
        assert "null" not in client.get(path).text


def test_a_stored_game_can_be_posted_again_as_it_is(client):
    first = client.read(f"/v1/games/{client.run('/v1/games', small_game(name='Ñuble'))['game_id']}")
    assert (first["name"], first["targets"]) == ("Ñuble", small_game()["targets"])
    assert client.read(f"/v1/games/{client.run('/v1/games', first)['game_id']}") == first


def test_a_game_with_no_legal_plan_fails_its_job_with_422(client):
    job = client.finish(client.start("/v1/games", small_game(rules=[{"type": "forbid"}])))
    assert (job["status"], job["error"]["status"], job["attempts"]) == ("failed", 422, 1)
    assert "result_url" not in job
    assert problem(client.get(f"/v1/games/{job['game_id']}/solution"), 409)["code"] == "no_result"


def test_validate_checks_without_storing(client):
    before = client.metric("ronda_documents", kind="game")
    assert client.post("/v1/games/validate", json=with_probabilities(0.333, 0.333, 0.333)).json() == {
        "valid": True
    }
    assert "/patrols" in faults(client.post("/v1/games/validate", json=small_game(patrols=2)))
    assert "/patrols" in faults(client.post("/v1/games", json=small_game(patrols=2)))
    assert client.metric("ronda_documents", kind="game") == before


PAYOFF = "/attackers/0/payoffs/1"


@pytest.mark.parametrize(
    ("place", "value", "pointer", "words"),
    [
        ("/targets/1/precinct", "P9", None, "Unknown precinct 'P9'"),
        ("/pairings/0/precincts/1", "P9", None, "Unknown precinct 'P9'"),
        (f"{PAYOFF}/target", "T9", None, "Unknown target 'T9'"),
        ("/precincts/2/id", "P1", None, "Duplicate id 'P1'"),
        ("/targets/1/id", "T1", None, "Duplicate id 'T1'"),
        ("/pairings/1/precincts", ["P2", "P1"], None, "same pair"),
        ("/pairings/1/precincts", ["P2", "P2"], None, "itself"),
        (PAYOFF, MISSING, "/attackers/0/payoffs", "No payoff for target 'T2'"),
        (f"{PAYOFF}/attacker_covered", MISSING, None, "Missing"),
        ("/attackers/0/probability", 0.9, "/attackers", "sum to 0.9"),
        (f"{PAYOFF}/attacker_covered", math.nan, None, "nan"),
        (f"{PAYOFF}/attacker_uncovered", math.inf, None, "infinity"),
        (f"{PAYOFF}/attacker_uncovered", 10**400, None, "infinity"),
        (f"{PAYOFF}/attacker_uncovered", "20", None, "number"),
        (f"{PAYOFF}/attacker_covered", 21, None, "swapped"),
        (f"{PAYOFF}/defender_uncovered", 1, None, "swapped"),
        ("/patrolls", 1, None, "Did you mean 'patrols'"),
        ("/targets/0/precint", "P1", None, "Did you mean 'precinct'"),
        ("/patrols", 2, None, "At most 1 "),
        ("/patrols", 1.9, None, "integer"),
        ("/patrols", True, None, "integer"),
        ("/patrols", math.nan, None, "integer"),
        ("/name", None, None, "null"),
        ("/name", "\ud800", None, "surrogate"),
        ("/targets", {}, None, "list"),
        ("/solver", {"formulation": "fast"}, "/solver/formulation", "auto, bp, d2"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_fault_gets_a_pointer_and_its_cause(client, place, value, pointer, words):
    assert words in faults(post(client, changed((place, value))))[pointer or place]


def test_every_fault_is_told_at_once(client):
    edits = [
        ("/targets/1/precinct", "P9"),
        ("/pairings/0/shifts", 0),
        ("/attackers/0/payoffs/0/defender_covered", math.nan),
        (f"{PAYOFF}/attacker_covered", 21),
        ("/sover", {}),
    ]
    assert faults(post(client, changed(*edits))).keys() == {pointer for pointer, _ in edits}


@pytest.mark.parametrize("body", [[], "game", 3, None])
def test_a_body_that_is_no_object_is_at_fault_as_a_whole(client, body):
    assert list(faults(post(client, body))) == [""]


def test_games_are_listed_newest_first_with_their_outcome(client):
    jobs = [client.run("/v1/games", small_game(name=name)) for name in "abc"]
    first = client.read("/v1/games", limit=2)
    client.run("/v1/games", small_game())  # a newer game does not shift the pages
    second = client.read("/v1/games", limit=1, cursor=first["next_cursor"])
    assert [game["name"] for game in first["items"] + second["items"]] == ["c", "b", "a"]
    assert second["items"][0] == {
        "id": jobs[0]["game_id"],
        "created_at": jobs[0]["created_at"],
        "job_id": jobs[0]["id"],
        "job_status": "succeeded",
        "name": "a",
        "precinct_count": 3,
        "target_count": 2,
        "patrols": 1,
        "solution_status": "optimal",
        "defender_value": pytest.approx(SMALL_GAME_VALUE),
    }


def test_deleting_a_game_takes_its_results_and_schedules_and_leaves_their_jobs(client):
    solve = client.run("/v1/games", small_game())
    game_url = f"/v1/games/{solve['game_id']}"
    draw = client.run(f"{game_url}/schedules", {})
    answer = client.delete(game_url)
    assert (answer.status_code, answer.content) == (204, b"")

    for path in (
        game_url,
        solve["result_url"],
        f"{game_url}/strategy",
        f"{game_url}/schedules",
        draw["result_url"],
    ):
        assert problem(client.get(path), 404)["code"] == "not_found"
    problem(client.delete(game_url), 404)
    assert solve["game_id"] not in [game["id"] for game in client.every("/v1/games")]
    assert all("result_url" not in client.finish(job) for job in (solve, draw))


def test_each_attacker_is_suggested_a_tolerance_by_his_own_payoffs(client):
    game = with_probabilities(0.5, 0.5)
    for attacker, (covered, uncovered) in zip(game["attackers"], [(-10, 40), (990, 1000)], strict=True):
        given = {"attacker_covered": covered, "attacker_uncovered": uncovered}
        attacker["payoffs"] = [payoff | given for payoff in attacker["payoffs"]]
    suggested = client.post("/v1/games/tolerances", json=game).json()["attackers"]
    assert [each["tolerance"] for each in suggested] == [0.2, 0.05]
