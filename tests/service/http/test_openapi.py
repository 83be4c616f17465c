import re
import subprocess
from pathlib import Path

import pytest
import yaml
from openapi_schema_validator import OAS30Validator
from openapi_spec_validator import validate

from tests.support.service_games import small_game
from tests.support.service_processes import RONDA

COMMITTED = Path(__file__).parents[3] / "openapi.yaml"


@pytest.fixture(scope="module")
def document(client):
    return client.read("/openapi.json")


def operations(document):
    return [item[method] for item in document["paths"].values() for method in item if method != "parameters"]


def check(document, schema, value):
    OAS30Validator({**schema, "components": document["components"]}).validate(value)


def test_the_committed_document_is_current(document):
    printed = subprocess.run([*RONDA, "openapi"], capture_output=True, check=True).stdout
    assert yaml.load(printed, yaml.CSafeLoader) == document
    is_current = COMMITTED.read_bytes() == printed
    assert is_current, "openapi.yaml is stale: run `make openapi`."


def test_it_is_valid_and_every_operation_is_named_and_summed_up(document):
    validate(document)
    assert document["openapi"] == "3.0.3"
    assert all(
        operation["operationId"].isalpha() and operation["summary"] for operation in operations(document)
    )


def test_every_json_request_has_an_example_that_fits(document):
    bodies = [operation.get("requestBody", {}).get("content", {}) for operation in operations(document)]
    described = [body["application/json"] for body in bodies if "application/json" in body]
    assert described
    for body in described:
        if "$ref" in body["schema"]:
            check(document, body["schema"], body["example"])


def test_answers_fit_their_schemas_and_leave_room_for_new_fields(document, client):
    job = client.run("/v1/games", small_game())
    for path in ("/v1/jobs", "/v1/jobs/{id}", "/v1/games", "/v1/games/{game_id}"):
        for suffix in ("", "/solution", "/strategy") if "game_id" in path else ("",):
            operation = document["paths"][path.replace("{id}", "{job_id}") + suffix]["get"]
            schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
            check(document, schema, client.read(path.format(**job) + suffix) | {"added_later": 1})


def test_the_reference_page_takes_everything_from_the_service(client):
    page = client.get("/docs")
    assert page.status_code == 200
    addresses = re.findall(r'(?:src|href)="([^"]*)"', page.text)
    assert any(address.endswith(".js") for address in addresses)
    assert all(address.startswith("/docs/") and client.get(address).is_success for address in addresses)
