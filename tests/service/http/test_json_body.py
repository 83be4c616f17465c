import codecs
import json

import pytest

from schemas.common.limits import NESTING
from tests.support.service_client import faults, problem
from tests.support.service_games import small_game

TEXT = json.dumps(small_game(name="Visviri – Chungará 🦙"), ensure_ascii=False, indent=1)  # noqa: RUF001


def post(client, body, content_type="application/json"):
    return client.post("/v1/games", content=body, headers={"Content-Type": content_type})


@pytest.mark.parametrize(
    "body",
    [
        TEXT.encode("utf-8-sig"),
        codecs.BOM_UTF16_LE + TEXT.replace("\n", "\r\n").encode("utf-16-le"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-32"),
    ],
    ids=["utf-8 mark", "utf-16 from Windows", "utf-16 big-endian", "utf-16 unmarked", "utf-32"],
)
def test_any_unicode_encoding_reads_as_plain_utf_8_does(client, body):
    stored = [client.finish(post(client, each).json())["game_id"] for each in (body, TEXT.encode())]
    first, second = (client.read(f"/v1/games/{game_id}") for game_id in stored)
    assert first == second
    assert first["name"] == json.loads(TEXT)["name"]


@pytest.mark.parametrize(
    ("body", "place"),
    [
        (b'{\n  "patrols": 1\n  "name": "x"}', "line 3, column 3"),
        (b'{"name": "x', "Unterminated string at line 1, column 10"),
        (b"{} {}", "line 1, column 4"),
        ('{\n"name": "Chungará"}'.encode("latin-1"), "Not UTF-8 at line 2, column 17"),
        (codecs.BOM_UTF8 + '{"á'.encode("latin-1"), "Not UTF-8 at line 1, column 3"),
        ('{\n"a": 1}'.encode("utf-16")[:-1], "Not UTF-16 at line 2, column 7"),
    ],
)
def test_malformed_json_is_a_400_with_the_position(client, body, place):
    refusal = problem(post(client, body), 400)
    assert refusal["code"] == "malformed_json"
    assert place in refusal["detail"]


def test_a_field_given_twice_is_refused_with_its_pointer(client):
    body = b'{"patrols": 1, "patrols": 2, "targets": [{}, {"a/b": 1, "id": "T", "a/b": 1}]}'
    assert faults(post(client, body)).keys() == {"/patrols", "/targets/1/a~1b"}


@pytest.mark.parametrize(
    ("depth", "code"),
    [
        (NESTING, "invalid_input"),
        (NESTING + 1, "nested_too_deep"),
        (10**5, "nested_too_deep"),
    ],
)
def test_nesting_has_a_limit(client, depth, code):
    assert problem(post(client, b"[" * depth + b"]" * depth), 422)["code"] == code


def test_an_integer_of_any_length_is_a_fault_of_its_field(client):
    assert "/patrols" in faults(post(client, b'{"patrols": ' + b"9" * 10_000 + b"}"))


def test_another_content_type_is_a_415(client):
    assert (
        "application/json" in problem(post(client, TEXT, "application/x-www-form-urlencoded"), 415)["detail"]
    )


def test_a_body_sent_in_chunks_is_read(client):
    assert client.finish(post(client, iter(TEXT.encode().splitlines())).json())["status"] == "succeeded"
