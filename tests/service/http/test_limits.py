"""Input past a limit is refused before it can cost much."""

import io
import json
import socket
import struct
import tracemalloc
from contextlib import closing
from http.client import HTTPConnection
from zipfile import ZipFile

import pytest

from schemas.common import limits
from schemas.common.limits import MIB
from service.app import create_app
from service.bundled import example_path
from tests.support.arrests import workbook
from tests.support.service_client import PATIENCE_SECONDS, faults, problem
from tests.support.service_games import small_game
from worker.settings import Settings

JSON = {"Content-Type": "application/json"}
LARGEST = {
    "/v1/patrol-logs": limits.REPORTS_BYTES,
    "/v1/games": limits.GAME_BYTES,
    "/v1/games/validate": limits.GAME_BYTES,
    "/v1/games/tolerances": limits.GAME_BYTES,
    "/v1/games/bounds": limits.GAME_BYTES,
    "/v1/regions/updates": limits.REGION_BYTES,
    "/v1/regions/travel": limits.REGION_BYTES,
    "/v1/regions": limits.REGION_BYTES,
    "/v1/games/{game_id}/evaluations": limits.EVALUATION_BYTES,
    "/v1/games/{game_id}/evaluations/roster": limits.ROSTER_BYTES,
    "/v1/incident-sets": limits.UPLOAD_BYTES,
    "/v1/incident-sets/preview": limits.UPLOAD_BYTES,
    "/v1/layers": limits.UPLOAD_BYTES,
    "/v1/regions/proposals": limits.REGION_BYTES,
    "/v1/sectors/{sector_id}/reports": limits.REPORTS_BYTES,
    "/v1/sectors/{sector_id}/reports/file": limits.REPORTS_BYTES,
}


class Endless(io.RawIOBase):
    """A chunked body as gunicorn hands it over, which never ends."""

    def __init__(self, head, filler):
        self.head, self.filler, self.bytes_read = head, filler, 0

    def read(self, size):
        piece = (self.head + self.filler * size)[:size]
        self.head = self.head[size:]
        self.bytes_read += size
        return piece

    def readinto(self, buffer):
        buffer[:] = self.read(len(buffer))
        return len(buffer)


@pytest.fixture
def api(store):
    return create_app(Settings(redis_url=store.url, queue_limit=2), allow_keyless=True).test_client()


def measured(request):
    """Its answer, and the most memory that it held."""
    tracemalloc.start()
    try:
        return request(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def exchange(client, request):
    with socket.create_connection(("127.0.0.1", client.base_url.port), PATIENCE_SECONDS) as connection:
        connection.sendall(request.encode())
        connection.shutdown(socket.SHUT_WR)
        return connection.makefile("rb").read().decode()


@pytest.mark.parametrize("path", ["/v1/games", "/v1/incident-sets?crime=drugs"])
@pytest.mark.parametrize(
    "rest",
    [
        "Content-Length: 99\r\n\r\nlat,lon\n-18.2,-69.3\n",
        "Transfer-Encoding: chunked\r\n\r\n14\r\nlat,lon\n-18.2,-69.3\n\r\n",
        "Transfer-Encoding: chunked\r\n\r\na private word\r\n",
    ],
)
def test_a_body_that_breaks_off_is_not_taken_for_a_whole_one(service, path, rest):
    answer = exchange(service.client, f"POST {path} HTTP/1.1\r\nHost: localhost\r\n{rest}")
    assert answer.startswith("HTTP/1.1 400")
    assert "incomplete_body" in answer
    assert "a private word" not in service.output()


def test_every_route_refuses_a_declared_length_without_waiting_for_the_body(guarded):
    client, keys = guarded.client, {"/v1/invitations": guarded.create_key("admin")}
    paths = client.read("/openapi.json")["paths"]
    with_body = [path for path, item in paths.items() if "requestBody" in item.get("post", {})]
    assert set(with_body) > LARGEST.keys()
    client.post("/v1/sectors", json={"id": "limits", "timezone": "UTC"}).raise_for_status()
    queries = {"/v1/layers": "?kind=posts", "/v1/patrol-logs": "?region_id=none"}
    for path in with_body:
        most = LARGEST.get(path, limits.OTHER_BYTES)
        url = path.replace("{sector_id}", "limits") + queries.get(path, "")
        head = f"POST {url} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: {most + 1}"
        answer = exchange(client, f"{head}\r\nAuthorization: Bearer {keys.get(path, guarded.key)}\r\n\r\n")
        assert answer.startswith("HTTP/1.1 413"), path
        assert f"larger than {most // MIB} MiB" in answer


@pytest.mark.parametrize("send", [bytes, lambda body: iter([body[:9], body[9:]])], ids=["whole", "chunked"])
@pytest.mark.parametrize(("surplus", "status"), [(0, 404), (1, 413), (20 * MIB, 413)])
def test_a_body_at_the_limit_is_read_and_a_longer_one_is_not_cut_short(client, send, surplus, status):
    body = b"{}".ljust(limits.OTHER_BYTES + surplus)
    problem(client.post("/v1/games/none/schedules", content=send(body), headers=JSON), status)


@pytest.mark.parametrize("send", [bytes, lambda body: iter([body])], ids=["whole", "chunked"])
def test_a_client_that_sends_everything_before_it_reads_still_gets_the_refusal(client, send):
    with closing(HTTPConnection("127.0.0.1", client.base_url.port, PATIENCE_SECONDS)) as connection:
        connection.request("POST", "/v1/estimates", send(b" " * 40 * MIB), JSON)
        assert connection.getresponse().status == 413


@pytest.mark.parametrize(
    ("path", "media_type", "head", "most_memory"),
    [
        ("/v1/games", "application/json", b"{}", 1.25 * limits.GAME_BYTES),
        ("/v1/incident-sets", "text/csv", b"lat,lon\n", 32 * MIB),
    ],
)
def test_a_chunked_body_is_read_no_further_than_the_limit(api, path, media_type, head, most_memory):
    body = Endless(head, b" ")
    chunked = {"wsgi.input": body, "wsgi.input_terminated": True, "HTTP_TRANSFER_ENCODING": "chunked"}
    answer, memory = measured(lambda: api.post(path, content_type=media_type, environ_overrides=chunked))
    assert (answer.status_code, answer.json["code"]) == (413, "content_too_large")
    assert body.bytes_read == LARGEST[path] + 1
    assert memory < most_memory


@pytest.mark.parametrize(
    ("piece", "times", "status"),
    [(b"{},", limits.CONTAINERS, 413), (b"0,", limits.VALUES, 413), (b"[", MIB, 422)],
)
def test_json_that_would_swell_in_memory_is_not_built(api, piece, times, status):
    body = b"[" + piece * times + b"0]"
    answer, memory = measured(lambda: api.post("/v1/games", data=body, headers=JSON))
    assert answer.status_code == status
    assert memory < 3 * len(body) + 4 * MIB


def test_a_national_game_with_payoffs_by_day_is_within_the_limits_on_a_body():
    """10,000 precincts of three posts each, seven days and three crimes, in full precision and indented."""
    stakes = dict.fromkeys(small_game()["attackers"][0]["payoffs"][0], -1234.5678901234567)
    payoffs = 10_000 * 3 * 7 * 3
    sample = {"attackers": [{"payoffs": [stakes | {"target": "a-long-name-12345", "day": "mon"}] * 1_000}]}
    text = json.dumps(sample, indent=2)
    assert len(text) * payoffs / 1_000 < 0.75 * limits.GAME_BYTES
    assert text.count("{") * payoffs / 1_000 < limits.CONTAINERS / 2
    assert text.count(",") * payoffs / 1_000 < limits.VALUES / 2


def test_a_workbook_that_unpacks_past_the_limit_is_not_unpacked(api):
    packed = io.BytesIO(workbook(Arrests=[["lat", "lon"], [-18.2, -69.3]]))
    with ZipFile(packed, "a") as archive:
        archive.writestr("xl/padding.xml", b"")
    content = bytearray(packed.getvalue())
    declared_size = content.rindex(b"PK\x01\x02") + 24
    struct.pack_into("<I", content, declared_size, limits.XLSX_UNPACKED_BYTES)
    answer, memory = measured(lambda: api.post("/v1/incident-sets", data=bytes(content)))
    assert (answer.status_code, answer.json["code"]) == (422, "file_too_large")
    assert memory < 16 * MIB


def test_too_many_slots_are_refused_without_being_listed(client):
    targets = [{"id": f"T{number}", "precinct": "P1"} for number in range(57_143)]
    game = small_game(attackers=[], targets=targets, days=["mon", "tue", "wed", "thu", "fri", "sat", "sun"])
    assert "400,001 slots; the limit is 400,000" in faults(client.post("/v1/games", json=game))["/targets"]


def test_too_many_shifts_are_refused_before_any_is_drawn(client):
    weekly = {"days": ["mon", "tue", "wed", "thu", "fri", "sat", "sun"], "patrols": 29}
    pairs = [(f"A{number}", f"B{number}") for number in range(weekly["patrols"])]
    [attacker] = small_game()["attackers"]
    game = weekly | {
        "precincts": [{"id": each} for pair in pairs for each in pair],
        "pairings": [{"precincts": pair, "shifts": 7} for pair in pairs],
        "targets": [{"id": host, "precinct": host} for host, _ in pairs],
        "attackers": [
            attacker | {"payoffs": [attacker["payoffs"][0] | {"target": host} for host, _ in pairs]}
        ],
    }
    path = f"/v1/games/{client.run('/v1/games', game)['game_id']}/schedules"
    assert "at most 2,000,000" in faults(client.post(path, json={"periods": 10_000}))["/periods"]
    assert client.read(path)["items"] == []


def test_too_many_variants_are_refused_before_any_is_made(client):
    region = client.post("/v1/regions", content=example_path("region.json").read_bytes(), headers=JSON).json()
    arrests = b"".join(example_path("arrests.csv").read_bytes().splitlines(keepends=True)[:200])
    set_id = client.run("/v1/incident-sets", content=arrests)["incident_set_id"]
    estimate = client.run("/v1/estimates", {"region_id": region["id"], "incident_set_ids": [set_id]})
    answer = client.post(estimate["result_url"] + "/sensitivities", json={"cluster_range": 10})
    assert problem(answer, 422)["code"] == "too_many_variants"


def test_a_full_queue_refuses_new_jobs_until_there_is_room(api):
    def post(key):
        return api.post("/v1/games", json=small_game(), headers={"Idempotency-Key": key})

    first, _, refused = post("a"), post("b"), post("c")
    assert (refused.status_code, refused.json["code"], refused.headers["Retry-After"]) == (
        429,
        "queue_full",
        "5",
    )
    assert len(api.get("/v1/games").json["items"]) == 2
    assert post("a").json["id"] == first.json["id"]
    assert api.post("/v1/incident-sets?crime=drugs", data=b"lat,lon\n-18.2,-69.3\n").status_code == 202
    api.post(f"{first.location}/cancel")
    assert post("c").status_code == 202


def test_a_foreign_file_is_told_what_its_own_route_takes(client):
    pdf = {"content": b"%PDF", "headers": {"Content-Type": "application/pdf"}}
    assert "GeoJSON" in problem(client.post("/v1/incident-sets", **pdf), 415)["detail"]
    assert "GeoJSON" not in problem(client.post("/v1/games/none/evaluations/roster", **pdf), 415)["detail"]
