"""From an arrest file to a game and its sensitivity, over HTTP.

The people and arrests here are synthetic.
"""

import json

import pytest

from schemas.estimate.schema import EstimateSchema
from schemas.incidents.extract import Extract
from schemas.incidents.schema import IncidentPointsSchema, IncidentSetSchema
from schemas.sensitivity.schema import SensitivitySchema
from service.bundled import example_path
from tests.support.arrests import region, scattered, workbook
from tests.support.service_client import faults, problem

SETS = "/v1/incident-sets"
CSV = {"Content-Type": "text/csv"}
TABLE = [("crime", "lat", "lon"), *scattered(40)]
FILE = "".join(f"{crime},{lat},{lon}\n" for crime, lat, lon in TABLE).encode()


def described(schema, body):
    """Whether the answer has the fields that the OpenAPI document says, and no others."""
    return schema().validate(body) == {} and body.keys() <= schema().fields.keys()


def stored_region(client, body):
    answer = client.post("/v1/regions", json=body)
    assert answer.status_code == 201, answer.text
    return answer.json()


def sources(client):
    job = client.run(SETS, content=FILE, headers=CSV)
    return {"region_id": stored_region(client, region())["id"], "incident_set_ids": [job["incident_set_id"]]}


@pytest.fixture(scope="module")
def request_body(client):
    return sources(client)


def test_the_example_from_its_file_to_a_solved_game(client):
    border = stored_region(client, json.loads(example_path("region.json").read_bytes()))
    arrests = client.result(SETS, content=example_path("arrests.csv").read_bytes(), headers=CSV)
    assert (arrests["rows_read"], arrests["rows_accepted"], arrests["warnings"]) == (1500, 1496, [])
    assert arrests["columns"] == {"lat": "Latitud", "lon": "Longitud", "date": "Fecha", "crime": "Delito"}
    assert described(IncidentSetSchema, arrests)
    [reason] = client.read(f"{SETS}/{arrests['id']}/skipped")["reasons"]
    assert reason["rows"] == [each["row"] for each in arrests["skipped"]]
    points = client.read(f"{SETS}/{arrests['id']}/points")
    assert described(IncidentPointsSchema, points)
    assert [{"crime": c["crime"], "incidents": sum(c["incidents"])} for c in points["crimes"]] == arrests[
        "counts"
    ]

    estimate = client.result(
        "/v1/estimates", {"region_id": border["id"], "incident_set_ids": [arrests["id"]]}
    )
    assert described(EstimateSchema, estimate)
    assert estimate["warnings"] == []
    assert (estimate["parameters"]["rationality"], estimate["parameters"]["clusters"]) == (50, 6)
    assert sum(flow["flow"] for flow in estimate["flows"]) == pytest.approx(1496)
    assert all(area["road_km"] > 0 and area["area"]["type"] == "Polygon" for area in estimate["areas"])
    assert client.result("/v1/games", estimate["game"])["status"] == "optimal"


def test_a_file_reads_alike_as_a_body_in_chunks_and_in_a_form(client):
    ways = [
        {"content": FILE, "headers": {"Content-Type": "application/x-www-form-urlencoded"}},  # curl's default
        {"content": iter([FILE[:7], FILE[7:]]), "headers": CSV},
        {"files": {"file": ("arrests.xlsx", workbook(Data=TABLE))}},
    ]
    for way in ways:
        assert [count["incidents"] for count in client.result(SETS, **way)["counts"]] == [20, 20]


def test_no_other_column_reaches_the_store_or_the_log(service, client):
    text = "Nombre;Delito;Latitud;Longitud\n" + "Zacarías Quispetupa;Robo de llamas;-18,5;-70,3\n" * 3
    assert client.result(SETS, content=text.encode(), headers=CSV)["rows_accepted"] == 3
    refusal = client.post(SETS, content=text.split("\n", 1)[1].encode(), headers=CSV)
    assert problem(refusal, 422)["code"] == "no_coordinates"

    on_disk = b"".join(path.read_bytes() for path in service.data_dir.rglob("*.aof"))
    assert b"Robo de llamas" in on_disk
    assert b"Quispetupa" not in on_disk + service.log.read_bytes() + refusal.content
    # The rows travel compressed, so look inside them too.
    header, size = on_disk.rsplit(b"input:upload\r\n$", 1)[1].split(b"\r\n", 1)[::-1]
    rows = list(Extract.from_bytes(header[: int(size)]).rows())
    assert [row[1:] for row in rows] == [(None, "-18,5", "-70,3", "", 0)] * 3


@pytest.mark.parametrize("query", [{}, {"crs": "somewhere"}])
def test_a_large_file_gets_its_refusal_and_not_a_broken_connection(client, query):
    answer = client.post(
        SETS, params=query, content=b"name,crime\n" + b"Ana,theft\n" * 3_000_000, headers=CSV
    )
    assert set(faults(answer)) == ({"/crs"} if query else {"/lat_column", "/lon_column"})


def test_bad_uploads(client):
    assert set(faults(client.post(SETS, files={"upload": ("a.csv", FILE)}))) == {"/file", "/upload"}
    assert set(faults(client.post(SETS, files={"file": ("a.csv", FILE)}, data={"crime": "a"}))) == {"/crime"}
    assert "lat_column" in faults(client.post(SETS, params={"lat_col": "a"}, content=FILE))["/lat_col"]
    problem(client.post(SETS, content=FILE, headers={"Content-Type": "image/png"}), 415)


def test_a_failed_import_says_what_it_needs_and_cannot_be_estimated_from(client, request_body):
    job = client.finish(client.start(SETS, content=b"delito;este;norte\na;361000;7956000", headers=CSV))
    assert (job["status"], job["error"]["status"], job["error"]["code"]) == ("failed", 422, "crs_required")
    answer = client.post("/v1/estimates", json=request_body | {"incident_set_ids": [job["incident_set_id"]]})
    assert problem(answer, 409)["code"] == "no_result"


def test_a_preview_gives_the_header_when_the_guess_fails(client):
    answer = client.post(f"{SETS}/preview", content=b"Nombre;Delito;A;B\nAna;Robo;-18,5;-70,3", headers=CSV)
    layout = {"format": "csv", "encoding": "utf-8", "delimiter": ";", "header_row": 1}
    assert answer.json() == {
        "file": layout | {"header": ["Nombre", "Delito", "A", "B"]},
        "columns": {"crime": "Delito"},
    }


def test_a_retried_upload_is_one_job(client):
    headers = CSV | {"Idempotency-Key": "the same arrests"}
    assert len({client.start(SETS, content=FILE, headers=headers)["id"] for _ in range(2)}) == 1


def test_a_fetched_region_can_be_posted_again(client, request_body):
    fetched = client.read(f"/v1/regions/{request_body['region_id']}")
    again = stored_region(client, fetched)
    assert again["id"] != fetched["id"]
    assert again | {"id": fetched["id"]} == fetched


def test_an_estimate_is_checked_before_it_starts(client, request_body):
    def refused(**changes):
        return set(faults(client.post("/v1/estimates", json=request_body | changes)))

    assert refused(region_id="none", incident_set_ids=["none"]) == {"/region_id", "/incident_set_ids/0"}
    assert refused(incident_set_ids=request_body["incident_set_ids"] * 2) == {"/incident_set_ids/1"}
    assert refused(crime_clusters={"arms": 2}, weekday_weights=True) == {
        "/crime_clusters/arms",
        "/weekday_weights",
    }
    assert refused(crime_clusters={"drugs": 0}, rationality=-1) == {"/crime_clusters/drugs", "/rationality"}


def test_a_sensitivity_starts_from_the_plan_that_the_game_gets(client, request_body):
    estimate = client.result("/v1/estimates", request_body)
    result = client.result(f"/v1/estimates/{estimate['id']}/sensitivities")
    assert described(SensitivitySchema, result)
    assert len(result["variants"]) == 4 + 48
    solution = client.result("/v1/games", estimate["game"])
    assert result["base"]["defender_value"] == pytest.approx(solution["defender_value"])
    [entry] = client.read(f"/v1/estimates/{estimate['id']}/sensitivities")["items"]
    assert (entry["id"], entry["variant_count"], entry["max_loss"]) == (result["id"], 52, result["max_loss"])


def test_every_kind_is_listed_and_deleted(client):
    body = sources(client)
    estimate_id = client.run("/v1/estimates", body)["estimate_id"]
    sensitivities = f"/v1/estimates/{estimate_id}/sensitivities"
    made = {
        "/v1/sensitivities": client.run(sensitivities, {"cluster_range": 0})["sensitivity_id"],
        SETS: body["incident_set_ids"][0],
        "/v1/regions": body["region_id"],
        "/v1/estimates": estimate_id,
    }
    for collection, made_id in made.items():
        if collection == "/v1/estimates":
            assert problem(client.post(sensitivities), 422)["code"] == "source_deleted"
        assert client.read(collection)["items"][0]["id"] == made_id
        assert client.delete(f"{collection}/{made_id}").status_code == 204
        problem(client.get(f"{collection}/{made_id}"), 404)
