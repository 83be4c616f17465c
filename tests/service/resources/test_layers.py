"""Layers and proposals, over HTTP, on the tutorial's synthetic files."""

from schemas.layer.schema import LayerSchema
from schemas.proposal.schema import ProposalSchema
from service.bundled import example_path
from tests.support.service_client import faults, problem

PROPOSALS = "/v1/regions/proposals"


def upload(client, kind, name, **request):
    content = example_path(f"tutorial/{name}").read_bytes()
    return client.post("/v1/layers", params={"kind": kind, "name": name}, content=content, **request)


def test_a_layer_is_stored_listed_and_deleted(client):
    made = upload(client, "posts", "posts.xlsx")
    layer = made.json()
    assert (made.status_code, LayerSchema().validate(layer)) == (201, {})
    assert client.read(made.headers["Location"]) == layer
    assert layer["columns"] == {"lat": "Latitude", "lon": "Longitude", "id": "Code", "name": "Post"}
    [entry] = (each for each in client.every("/v1/layers") if each["id"] == layer["id"])
    assert (entry["kind"], entry["name"], entry["rows_accepted"]) == ("posts", "posts.xlsx", 12)

    proposal = client.post(PROPOSALS, json={"layer_ids": [layer["id"]]}).json()
    assert ProposalSchema().validate(proposal) == {}
    assert (len(proposal["region"]["targets"]), proposal["region"]["crimes"]) == (12, [])
    twice = client.post(PROPOSALS, json={"layer_ids": [layer["id"]] * 2})
    assert "also has the id 'N1'" in faults(twice)["/layer_ids/1"]

    assert client.delete(made.headers["Location"]).status_code == 204
    assert faults(client.post(PROPOSALS, json={"layer_ids": [layer["id"]]})).keys() == {"/layer_ids/0"}


def test_an_idempotency_key_knows_the_file(client):
    key = {"Idempotency-Key": "layer of stations"}
    first, again = (upload(client, "stations", "precincts.csv", headers=key).json() for _ in range(2))
    assert first == again
    query = {"kind": "stations", "name": "precincts.csv"}
    other = client.post("/v1/layers", params=query, content=b"Station\nPutre\n", headers=key)
    assert "idempotency" in problem(other, other.status_code)["code"]
