import pytest

from schemas.evaluation.schema import EvaluationSchema, EvaluationSummarySchema
from tests.support.service_client import faults, problem
from tests.support.small_games import build

GAME = build(
    {"=north": "A", "south": "B"},
    ["AB"],
    1,
    {"=north": (0, -40, -10, 40), "south": (0, -20, -5, 20)},
    days=["mon", "tue"],
)
GAME["pairings"][0]["shifts"] = 2
CSV = {"Content-Type": "text/csv"}


@pytest.fixture(scope="module")
def game_id(client):
    return client.run("/v1/games", GAME)["game_id"]


@pytest.fixture(scope="module")
def url(game_id):
    return f"/v1/games/{game_id}/evaluations"


def test_an_empty_body_scores_the_games_own_solution(client, game_id, url):
    job = client.run(url)
    evaluation = client.read(job["result_url"])
    assert EvaluationSchema().validate(evaluation) == {}
    assert EvaluationSchema().dump(evaluation) == evaluation
    assert (evaluation["subject"], evaluation["solution_game_id"]) == ("solution", game_id)
    assert evaluation["plan"]["best_response_value"] == pytest.approx(-12, abs=0.01)
    assert evaluation["plan"]["worst_tie_value"] == pytest.approx(-16, abs=0.01)
    assert evaluation["random_baseline"]["defender_value"] == pytest.approx(-20)
    assert evaluation["risk_baseline"]["defender_value"] == pytest.approx(-40 / 3)

    entry = client.read(url)["items"][0]
    assert EvaluationSummarySchema().validate(entry) == {}
    assert (entry["id"], entry["legal"]) == (job["evaluation_id"], True)
    assert entry in client.every("/v1/evaluations")
    assert client.delete(job["result_url"]).status_code == 204
    problem(client.get(job["result_url"]), 404)


def test_another_games_solution_may_list_its_slots_in_any_order(client, url):
    turned = GAME | {"targets": GAME["targets"][::-1], "days": ["tue", "mon"], "attacker_tolerance": 3}
    other = client.result("/v1/games", turned)
    evaluation = client.result(url, {"solution_game_id": other["game_id"], "attacker_tolerance": 3})
    assert evaluation["plan"]["coverage"] == other["coverage"][::-1]
    assert evaluation["plan"]["tolerant_value"] == pytest.approx(other["defender_value"])
    assert evaluation["legal"]


def test_another_games_solution_must_exist_and_have_the_same_slots(client, url):
    other = client.run("/v1/games", GAME | {"days": ["mon", "sun"]})["game_id"]
    assert faults(client.post(url, json={"solution_game_id": other})) == {
        "/solution_game_id": "Only that game has the day 'sun'. Only this game has the day 'tue'."
    }
    assert "no game" in faults(client.post(url, json={"solution_game_id": "none"}))["/solution_game_id"]


def test_a_game_without_a_solution(client):
    job = client.finish(client.start("/v1/games", GAME | {"rules": [{"type": "forbid"}]}))
    url = f"/v1/games/{job['game_id']}/evaluations"
    problem(client.post(url, json={}), 409)
    assert client.finish(client.start(url, {"coverage": []}))["error"]["code"] == "rules_conflict"
    problem(client.post("/v1/games/none/evaluations", json={}), 404)


def test_a_schedule_can_be_sent_back_in_every_form(client, game_id, url):
    options = {"periods": 5, "seed": 1, "start_date": "2027-03-02"}
    schedule = client.result(f"/v1/games/{game_id}/schedules", options)
    expected = client.result(url, {"roster": schedule, "rationality": 0.5})
    assert expected["roster"] == {"period_count": 5, "violation_count": 0, "violations": []}
    assert (expected["subject"], expected["legal"]) == ("roster", True)
    assert sum(slot["probability"] for slot in expected["plan"]["coverage"]) == pytest.approx(2)

    table, workbook = (
        client.get(f"/v1/schedules/{schedule['id']}/{kind}").content for kind in ("csv", "xlsx")
    )
    for sent in (
        {"content": table, "headers": CSV},
        {"files": {"file": ("roster.xlsx", workbook)}},
        {"body": schedule},
    ):
        evaluation = client.result(f"{url}/roster", params={"rationality": 0.5}, **sent)
        assert evaluation | {"id": expected["id"]} == expected


def test_a_roster_never_reaches_the_log(service, client, url):
    content = "day,precinct_1,precinct_2,target\nmon,A,B,south\ntue,A,B,hidden-pass\n"
    answer = client.post(f"{url}/roster", content=content, headers=CSV)
    assert faults(answer) == {"/rows/3/target": "Row 3: Unknown target 'hidden-pass'."}
    client.run(f"{url}/roster", content=content.replace("hidden-pass", "=north"), headers=CSV)
    assert "hidden-pass" not in service.output()
    assert "=north" not in service.output()


def roster(precincts, *shifts):
    return {"roster": {"periods": [{"patrols": [{"precincts": precincts, "shifts": shifts}]}]}}


SLOT = {"target": "south", "day": "mon", "probability": 1}
PATROL = "/roster/periods/0/patrols/0"


@pytest.mark.parametrize(
    ("body", "pointers"),
    [
        ({"coverage": [], "solution_game_id": "x"}, {"/coverage"}),
        ({"rationality": -1, "attacker_tolerance": "1"}, {"/rationality", "/attacker_tolerance"}),
        ({"coverage": [SLOT | {"probability": 2}]}, {"/coverage/0/probability"}),
        (
            {"coverage": [SLOT, SLOT, SLOT | {"target": "x", "day": "sun"}]},
            {"/coverage/1", "/coverage/2/target", "/coverage/2/day"},
        ),
        (
            roster(["A", "Z"], {"target": "x"}),
            {f"{PATROL}/precincts/1", f"{PATROL}/shifts/0/target", f"{PATROL}/shifts/0/day"},
        ),
        (roster(["A", "B"], *[0] * 250_001), {"/roster/periods"}),
        ({"roster": {"periods": []}}, {"/roster/periods"}),
        ({"roster": []}, {"/roster"}),
    ],
)
def test_faults_have_pointers(client, url, body, pointers):
    assert faults(client.post(url, json=body)).keys() == pointers
