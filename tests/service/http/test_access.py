import re

import pytest

from schemas.sector.models import Sector
from service.app import create_app
from service.http.rate_limiter import RateLimiter
from tests.support.service_client import Client, bearer, problem
from tests.support.service_games import small_game
from worker.settings import Settings
from worker.store.audit import Actor
from worker.store.keys import Keys
from worker.store.sectors import Sectors

# Written out here, so that opening a route takes a change in two places.
OPEN = re.compile(r"/|/page/.*|/docs(/.*)?|/openapi\.(json|yaml)|/healthz|/readyz|/metrics")
FOR_ANYONE = ("/v1/invitations/redemptions", "/v1/access/sign-in")  # see tests/clients/test_permissions.py
FOR_READERS = re.compile(r"/v1/access|/v1/games/x/schedules|/v1/schedules(/x(/(csv|xlsx|ics|geojson))?)?")


def routes():
    for rule in create_app(Settings()).url_map.iter_rules():
        path = re.sub(r"<.*?>", "x", rule.rule) + "?view=0,0,1,1" * ("/atlas/" in rule.rule)
        yield from ((method, path) for method in sorted(rule.methods))


def api(store, allow_keyless=True, **settings):
    return create_app(Settings(redis_url=store.url, **settings), allow_keyless=allow_keyless).test_client()


def test_every_route_is_closed_unless_it_is_meant_to_be_open(guarded):
    reader = bearer(guarded.create_key("reader"))
    walked = [*routes(), ("GET", "/v1/nothing"), ("PUT", "/v1/games")]
    assert len(walked) > 100
    with Client(guarded.url) as stranger:
        for method, path in (each for each in walked if each[1] not in FOR_ANYONE):
            statuses = [
                stranger.request(method, path, headers=headers).status_code
                for headers in ({}, bearer("ronda_wrong"), reader)
            ]
            if OPEN.fullmatch(path):
                assert set(statuses) <= {200, 404}, (method, path)
            elif FOR_READERS.fullmatch(path) and method in ("GET", "HEAD"):
                assert statuses in ([401, 401, 200], [401, 401, 404]), (method, path)
            elif method != "OPTIONS":
                assert statuses == [401, 401, 403], (method, path)
            else:
                assert statuses[:2] == [401, 401], path


def test_a_route_added_later_is_for_planners_of_all_sectors_alone(store):
    client = api(store)
    client.application.add_url_rule("/later", view_func=lambda: "secret")
    Sectors(store).create(Sector(id="north", timezone="UTC"), Actor())
    keys = [Keys(store).create(role, role) for role in ("planner", "reader", "commander", "admin")]
    keys.append(Keys(store).create("held", "planner", sector_ids=("north",)))
    statuses = [client.get("/later", headers=headers).status_code for headers in ({}, *map(bearer, keys))]
    assert statuses == [401, 200, 403, 403, 403, 403]


def test_access_tells_each_caller_what_it_may_do(client, guarded):
    assert client.read("/v1/access") == {"role": "planner", "key_required": False}
    assert guarded.client.read("/v1/access") == {"role": "planner", "key_required": True, "name": "chief"}
    key = guarded.create_key("reader", "P1", "Retén 2", name="desk")
    answer = guarded.client.get("/v1/access", headers={"Authorization": f"bearer  {key}"})
    assert answer.json() == {
        "role": "reader",
        "key_required": True,
        "name": "desk",
        "precincts": ["P1", "Retén 2"],
    }


@pytest.mark.parametrize(
    ("header", "code"),
    [
        (b"", "key_required"),
        (b"Basic KEY", "key_required"),
        (b"KEY", "key_required"),
        (b"Bearer", "invalid_key"),
        (b"Bearer KEY0", "invalid_key"),
        (b"Bearer \xf1\xff", "invalid_key"),
    ],
)
def test_anything_but_the_key_as_a_bearer_is_a_401(guarded, header, code):
    answer = guarded.client.get(
        "/v1/games", headers={b"Authorization": header.replace(b"KEY", guarded.key.encode())}
    )
    assert problem(answer, 401)["code"] == code
    assert answer.headers["WWW-Authenticate"].startswith("Bearer")
    assert answer.headers["Cache-Control"] == "no-store"


def test_keyless_use_ends_for_good_with_the_first_key(store):
    client = api(store)
    assert client.get("/v1/games").status_code == 200
    key = bearer(Keys(store).create("only", "planner"))
    assert [client.get("/v1/games", headers=headers).status_code for headers in ({}, key)] == [401, 200]
    Keys(store).revoke("only")
    assert [client.get("/v1/games", headers=headers).status_code for headers in ({}, key)] == [401, 401]


def test_the_api_alone_is_never_keyless(store):
    assert api(store, allow_keyless=False).get("/v1/games").status_code == 401


@pytest.mark.parametrize(
    ("headers", "code"),
    [
        ({"Host": "localhost:9000", "Origin": "http://localhost:9000"}, None),
        ({"Host": "[::1]:8000"}, None),
        ({"Host": "ronda.example"}, "foreign_host"),
        ({"Host": "127.0.0.1.ronda.example:8000"}, "foreign_host"),
        ({"X-Forwarded-For": "192.0.2.1"}, "foreign_host"),
        ({"Origin": "https://ronda.example"}, "foreign_origin"),
        ({"Origin": "null"}, "foreign_origin"),
        ({"Host": "localhost:8000", "Origin": "http://localhost:3000"}, "foreign_origin"),
    ],
)
def test_keyless_use_is_for_this_machine_and_its_own_page(client, guarded, headers, code):
    answer = client.post("/v1/games/validate", json=small_game(), headers=headers)
    assert (answer.status_code, answer.json().get("code")) == (403 if code else 200, code)
    assert guarded.client.post("/v1/games/validate", json=small_game(), headers=headers).status_code == 200


def test_an_idempotency_key_belongs_to_its_caller(store):
    client = api(store)
    first, second = (bearer(Keys(store).create(name, "planner")) | {"Idempotency-Key": "1"} for name in "ab")
    jobs = [client.post("/v1/games", json=small_game(), headers=each).json for each in (first, second, first)]
    assert jobs[0]["id"] == jobs[2]["id"] != jobs[1]["id"]


def test_a_key_past_its_rate_limit_gets_a_429_and_holds_up_no_other(store):
    client = api(store, requests_per_minute=2)
    busy, calm = (bearer(Keys(store).create(name, "reader")) for name in ("busy", "calm"))
    *allowed, refused = (client.get("/v1/access", headers=busy) for _ in range(3))
    assert [answer.status_code for answer in allowed] == [200, 200]
    assert (refused.status_code, refused.json["code"]) == (429, "too_many_requests")
    assert 1 <= int(refused.headers["Retry-After"]) <= 30
    assert client.get("/v1/access", headers=calm).status_code == 200
    assert client.get("/healthz", headers=busy).status_code == 200


def test_a_rate_limit_comes_back_evenly_and_is_not_saved_up():
    now = 0
    rate_limiter = RateLimiter(3, lambda: now)
    assert [rate_limiter.spend("a") for _ in range(4)] == [0, 0, 0, 20]
    now = 20
    assert [rate_limiter.spend("a") for _ in range(2)] == [0, 20]
    now = 86_400
    assert [rate_limiter.spend("a") for _ in range(4)] == [0, 0, 0, 20]
