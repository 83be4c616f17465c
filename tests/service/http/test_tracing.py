import json

import pytest

from tests.support.service_client import until
from tests.support.service_games import small_game


@pytest.mark.parametrize("path", ["/v1/games", "/v1/games/unknown", "/healthz"])
def test_nothing_may_be_cached(client, path):
    assert client.get(path).headers["Cache-Control"] == "no-store"


def test_a_request_id_leads_from_the_request_to_its_job(service, client):
    job = client.run("/v1/games", small_game(), headers={"X-Request-Id": "dispatch-17"})
    ids = {"request_id": "dispatch-17", "job_id": job["id"]}
    assert service.events("request", route="/v1/games", status=202, **ids)
    until(lambda: service.events("attempt ended", status="succeeded", **ids))


def test_an_unfit_request_id_is_replaced(client):
    assert client.get("/healthz", headers={"X-Request-Id": 'a "b"'}).headers["X-Request-Id"].isalnum()


def test_the_log_is_json_and_holds_no_schedule_or_seed(service, client):
    game = json.loads(json.dumps(small_game()).replace("T1", "post-in-the-pass"))
    draw = client.run(f"/v1/games/{client.run('/v1/games', game)['game_id']}/schedules", {"seed": 918273645})
    client.read(draw["result_url"])
    until(lambda: service.events("attempt ended", job_id=draw["id"]))

    log = service.output()
    assert not [secret for secret in ("post-in-the-pass", "918273645", draw["schedule_id"]) if secret in log]
    for line in log.split("\n")[:-1]:
        assert line.startswith("Ronda is serving") or {"time", "level", "message"} <= json.loads(line).keys()
