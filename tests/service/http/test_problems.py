import pytest

from service.app import create_app
from tests.support.service_client import problem
from worker.settings import Settings


@pytest.mark.parametrize("path", ["/v1/nothing", "/v1/games/", "/v1//games", "/v1/games/%00", "/v1/jobs/a:b"])
def test_an_unknown_path_or_id_is_a_404_problem(client, path):
    assert problem(client.get(path), 404)["code"] == "not_found"


def test_a_wrong_method_is_a_405_problem_that_names_the_right_ones(client):
    answer = client.put("/v1/games")
    assert problem(answer, 405)["code"] == "method_not_allowed"
    assert {"GET", "POST"} <= set(answer.headers["Allow"].split(", "))


def test_what_gunicorn_refuses_is_a_problem_too(client):
    assert problem(client.get("/v1/games/" + "x" * 9_000), 414)["code"] == "uri_too_long"
    assert problem(client.get("/v1/games", headers={"Long": "x" * 9_000}), 431)


def test_a_fault_in_a_route_is_a_500_problem_that_keeps_its_cause_for_the_log(caplog):
    app = create_app(Settings())
    app.view_functions["health.get_health"] = lambda: {}["a private detail"]
    answer = app.test_client().get("/healthz")
    assert (answer.status_code, answer.mimetype) == (500, "application/problem+json")
    assert "private" not in answer.text
    [record] = [record for record in caplog.records if record.exc_info]
    assert record.request_id == answer.headers["X-Request-Id"]
