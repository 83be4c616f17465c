import json
from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

import pytest

from service.bundled import example_path
from tests.support.service_client import faults, problem
from tests.support.service_games import small_game


@pytest.fixture
def keyed():
    return {"headers": {"Idempotency-Key": str(uuid4())}}


def test_concurrent_retries_with_one_key_make_one_job(client, keyed):
    before = client.metric("ronda_jobs")
    with ThreadPoolExecutor(12) as pool:
        jobs = list(pool.map(lambda _: client.start("/v1/games", small_game(), **keyed), range(12)))
    assert len({(job["id"], job["game_id"]) for job in jobs}) == 1

    ended = client.finish(jobs[0])
    assert client.start("/v1/games", dict(reversed(small_game().items())), **keyed) == ended
    assert client.metric("ronda_jobs") == before + 1


def test_a_key_is_refused_with_another_body_until_its_job_is_deleted(client, keyed):
    job = client.run("/v1/games", small_game(), **keyed)
    other = small_game(name="another")
    assert problem(client.post("/v1/games", json=other, **keyed), 422)["code"] == "idempotency_key_reused"
    client.delete(f"/v1/jobs/{job['id']}")
    assert client.run("/v1/games", other, **keyed)["id"] != job["id"]


def test_a_refused_request_does_not_use_up_its_key(client, keyed):
    problem(client.post("/v1/games", json=small_game(patrols=2), **keyed), 422)
    assert client.run("/v1/games", small_game(), **keyed)["attempts"] == 1


def test_a_key_gives_the_same_draw_and_no_key_gives_another(client, keyed):
    path = f"/v1/games/{client.run('/v1/games', small_game(), **keyed)['game_id']}/schedules"
    first, again, another = (client.run(path, {}, **options) for options in (keyed, keyed, {}))
    assert first["schedule_id"] == again["schedule_id"] != another["schedule_id"]


def test_a_key_gives_the_same_region(client, keyed):
    region = json.loads(example_path("region.json").read_bytes())
    first, again = (client.post("/v1/regions", json=region, **keyed) for _ in range(2))
    assert (again.status_code, again.headers["Location"]) == (201, first.headers["Location"])
    assert again.json() == first.json() == client.read(first.headers["Location"])


def test_a_key_knows_an_upload_by_its_content_whatever_the_multipart_boundary(client, keyed):
    def upload(latitude):
        file = ("arrests.csv", f"lat,lon,crime\n{latitude},-69.3,drugs\n", "text/csv")
        return client.post("/v1/incident-sets", files={"file": file}, **keyed)

    assert client.finish(upload(-18.2).json())["id"] == upload(-18.2).json()["id"]
    assert problem(upload(-18.3), 422)["code"] == "idempotency_key_reused"


def test_an_overlong_key_is_refused(client):
    answer = client.post("/v1/games", json=small_game(), headers={"Idempotency-Key": "k" * 256})
    assert problem(answer, 400)["code"] == "invalid_idempotency_key"


@pytest.mark.parametrize("url", ["http://localhost:{port}/", "ftp://127.0.0.1:{port}/", "", 7])
def test_a_callback_that_the_operator_has_not_listed_is_refused(service, client, url):
    if isinstance(url, str):
        url = url.format(port=service.url.rpartition(":")[2])
    assert list(faults(client.post("/v1/games", json=small_game(callback_url=url)))) == ["/callback_url"]
    assert list(faults(client.post("/v1/games", json=small_game(), params={"callback_url": url}))) == [
        "/callback_url"
    ]
