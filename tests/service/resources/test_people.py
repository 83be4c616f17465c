import datetime
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from schemas.access.models import Rights
from tests.support.sectors import Sector, weekly_game
from tests.support.service_client import Client, bearer, faults, problem
from tests.support.service_keys import store_of
from worker.store.audit import Actor
from worker.store.invitations import Invitations
from worker.store.keys import Keys


@pytest.fixture(scope="module")
def sector(guarded):
    sector = Sector(guarded.client)
    sector.issue(guarded.client.run("/v1/games", weekly_game())["game_id"])
    return sector


@pytest.fixture
def admin(guarded):
    with Client(guarded.url, guarded.create_key("admin")) as client:
        yield client


def invite(admin, name="Guardia", role="commander", **more):
    return admin.post("/v1/invitations", json={"name": name, "role": role, **more})


def redeem(guarded, invitation):
    return guarded.client.post(
        "/v1/invitations/redemptions", json={"code": invitation["code"]}, headers={"Authorization": ""}
    )


def person(admin, name):
    return next((each for each in admin.read("/v1/people")["items"] if each["name"] == name), None)


@pytest.mark.parametrize("name", ["Cabo 1° Ñandú/B", "حارس الحدود", "国境 警備"])
def test_an_invitation_gives_one_key_that_the_admin_can_take_back(guarded, sector, admin, name):
    invitation = invite(
        admin, f" {name}\u202e\n", "reporter", sector_id=sector.id, precincts=["PRECINCT 1"]
    ).json()
    assert invitation["url"] == f"{guarded.url}/#join/{invitation['code']}"
    assert invitation["id"] in admin.get("/v1/invitations").text
    with ThreadPoolExecutor(4) as pool:
        answers = sorted(
            pool.map(lambda _: redeem(guarded, invitation), range(4)), key=lambda each: each.status_code
        )
    assert [each.status_code for each in answers] == [201, 422, 422, 422]
    key = answers[0].json()["key"]
    assert "last_seen_at" not in person(admin, name)
    access = admin.get("/v1/access", headers=bearer(key)).json()
    assert (access["name"], access["sector_id"], access["precincts"]) == (name, sector.id, ["P1"])

    listed = person(admin, name)
    assert listed["last_seen_at"] >= listed["created_at"]
    assert admin.delete(f"/v1/people/{listed['id']}").status_code == 204
    assert (admin.get("/v1/access", headers=bearer(key)).status_code, person(admin, name)) == (401, None)
    assert admin.delete(f"/v1/people/{listed['id']}/removal").status_code == 404

    clerk = admin.read("/v1/access")["name"]
    entries = [each for each in guarded.client.read("/v1/audit")["items"] if each.get("person") == name]
    assert [(each["event"], each["key_name"]) for each in entries] == [
        ("removed", clerk),
        ("joined", name),
        ("invited", clerk),
    ]
    kept = b"".join(path.read_bytes() for path in guarded.log.parent.rglob("*") if path.is_file())
    assert (invitation["code"].encode() in kept, key.encode() in kept, invitation["id"].encode() in kept) == (
        False,
        False,
        True,
    )


def test_a_namesake_gets_a_number(guarded, admin):
    names = [redeem(guarded, invite(admin, "Turno de noche").json()).json()["name"] for _ in range(2)]
    assert names == ["Turno de noche", "Turno de noche (2)"]


def test_a_code_ends_with_its_time_its_withdrawal_its_sector_or_its_admin(guarded, admin):
    doomed, clerk = Sector(guarded.client), admin.read("/v1/access")["name"]
    withdrawn, orphaned = invite(admin).json(), invite(admin).json()
    homeless = invite(admin, role="reader", sector_id=doomed.id).json()
    admin.delete(f"/v1/invitations/{withdrawn['id']}").raise_for_status()
    guarded.client.delete(doomed.url)
    Sector(guarded.client, id=doomed.id)
    with store_of(guarded) as store:
        _, expired = Invitations(store).create("Late", Rights(role="commander"), 0, Actor(key_name=clerk))
        assert [redeem(guarded, each).status_code for each in (withdrawn, homeless, {"code": expired})] == [
            422
        ] * 3
        assert admin.read("/v1/invitations")["items"][0]["id"] == orphaned["id"]
        Keys(store).revoke(clerk)
    assert problem(redeem(guarded, orphaned), 422)["code"] == "invalid_invitation"
    lasts = datetime.datetime.fromisoformat(orphaned["expires_at"]) - datetime.datetime.fromisoformat(
        orphaned["created_at"]
    )
    assert round(lasts.total_seconds()) == 72 * 3600


def test_a_slip_is_named(admin, sector):
    for asked, place in [
        ({"role": "admin"}, "/role"),
        ({"name": " \u200b- "}, "/name"),
        ({"name": "x" * 101}, "/name"),
        ({"role": "reporter"}, "/sector_id"),
        ({"sector_id": "nowhere"}, "/sector_id"),
        ({"precincts": ["P1"]}, "/precincts"),
        ({"role": "reader", "sector_id": sector.id, "precincts": ["P9"]}, "/precincts"),
        ({"role": "reader", "sector_ids": [sector.id, "other"]}, "/sector_ids"),
    ]:
        assert list(faults(invite(admin, **asked))) == [place]


def test_an_admin_of_one_sector_reaches_no_further_and_no_admin_removes_another(guarded, sector, admin):
    with Client(guarded.url, guarded.create_key("admin", name="local", sector_ids=(sector.id,))) as local:
        assert invite(local, role="planner").status_code == invite(local, role="reader").status_code == 403
        assert invite(local, role="planner", sector_id=sector.id).json()["sector_ids"] == [sector.id]
        assert "chief" not in json.dumps(local.read("/v1/people"))
        assert local.delete(f"/v1/people/{person(admin, 'chief')['id']}").status_code == 404
    assert admin.delete(f"/v1/people/{person(admin, 'local')['id']}").status_code == 403
