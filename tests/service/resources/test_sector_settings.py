from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.sectors import Sector, weekly_game
from tests.support.service_client import faults, problem

HOOK = "http://127.0.0.1:9"  # never called, since nothing is published with it


@pytest.fixture
def sector(client):
    return Sector(client, name="Norte", notice_days=3)


def test_a_patch_changes_only_what_it_names_and_the_audit_log_has_both_values(client, sector):
    before = client.read(sector.url)
    given = {"name": "Ñuble", "callback_url": f"{HOOK}/orders?token=hush"}
    assert client.patch(sector.url, json=given).json() == before | given
    assert client.patch(sector.url, json={"notice_days": 0}).json() == before | given | {"notice_days": 0}
    removed = client.patch(sector.url, json={"remove": ["callback_url", "notice_days"]}).json()
    assert (removed["name"], removed.keys() & {"callback_url", "notice_days"}) == ("Ñuble", set())
    client.put(sector.url, json={}).raise_for_status()

    hooked = {"name": "Ñuble", "callback_url": HOOK}
    states = [{"name": "Norte", "notice_days": 3}, hooked | {"notice_days": 3}, hooked | {"notice_days": 0}]
    states += [{"name": "Ñuble"}, {}]
    entries = [each for each in client.every("/v1/audit") if each.get("sector_id") == sector.id][::-1]
    assert [each["after"] for each in entries] == states
    assert [each.get("before") for each in entries] == [None, *states[:-1]]


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"notice_days": None}, "/notice_days"),
        ({"callback_url": None}, "/callback_url"),
        ({"timezone": "UTC"}, "/timezone"),
        ({"remove": ["id"]}, "/remove/0"),
        ({"name": "Sur", "remove": ["name"]}, "/name"),
    ],
)
def test_a_bad_patch_changes_nothing(client, sector, change, pointer):
    before = client.read(sector.url)
    assert list(faults(client.patch(sector.url, json=change))) == [pointer]
    assert client.read(sector.url) == before


def test_of_changes_from_one_etag_only_the_first_is_made(client, sector):
    seen = {"If-Match": client.get(sector.url).headers["ETag"]}
    sector.issue(client.run("/v1/games", weekly_game())["game_id"], periods=1)  # which changes no setting
    with ThreadPoolExecutor(6) as pool:
        answers = list(
            pool.map(lambda n: client.patch(sector.url, json={"name": str(n)}, headers=seen), range(6))
        )
    assert sorted(answer.status_code for answer in answers) == [200, *[412] * 5]
    for method in ("PUT", "DELETE"):
        assert problem(client.request(method, sector.url, headers=seen), 412)["code"] == "precondition_failed"
    [tag] = (answer.headers["ETag"] for answer in answers if answer.is_success)
    assert client.patch(sector.url, json={}, headers={"If-Match": "*"}).status_code == 200
    assert client.delete(sector.url, headers={"If-Match": tag}).status_code == 204
