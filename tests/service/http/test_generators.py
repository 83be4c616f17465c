"""What a generated client sends for a list or a map that its user never set."""

import json

import pytest

from service.app import create_app
from service.bundled import example_path
from worker.settings import Settings


@pytest.fixture
def api(store):
    return create_app(Settings(redis_url=store.url), allow_keyless=True).test_client()


def test_an_empty_optional_list_or_map_reads_as_absent(api):
    plain = json.loads(example_path("region.json").read_bytes())
    del plain["days"], plain["roads"], plain["crimes"][0]["origins"]
    plain["rules"] = [{"type": "forbid", "targets": ["T1"]}]
    padded = {"days": [], "roads": {}} | plain
    padded["targets"] = [{"area": {}, "crime_factors": {}} | post for post in plain["targets"]]
    padded["crimes"] = [{"origins": []} | crime for crime in plain["crimes"]]
    padded["rules"] = [{"pairing": [], "days": []} | rule for rule in plain["rules"]]

    answers = [api.post("/v1/regions", json=body) for body in (plain, padded)]
    assert [answer.status_code for answer in answers] == [201, 201], answers[1].text
    assert answers[0].json | {"id": ""} == answers[1].json | {"id": ""}
    assert api.post("/v1/regions", json=plain | {"targets": []}).json["errors"][0]["pointer"] == "/targets"


def test_a_header_hides_no_query_parameter(api):
    operation = api.get("/openapi.json").json["paths"]["/v1/sectors/{sector_id}/shifts"]["get"]
    assert {"first_date", "If-None-Match"} <= {each["name"] for each in operation["parameters"]}
