"""Sectors, drafts, publications and revisions, over HTTP."""

import datetime
import uuid
from concurrent.futures import ThreadPoolExecutor
from zoneinfo import ZoneInfo

import pytest
from standardwebhooks import Webhook

from tests.support.sectors import MONDAY, ZONE, Sector, day, own_warnings, weekly_game
from tests.support.service_client import bearer, faults, problem, until
from tests.support.service_games import small_game
from tests.support.service_keys import store_of
from tests.worker.running.test_webhooks import receiver  # noqa: F401


@pytest.fixture(scope="module")
def game_id(client):
    return client.run("/v1/games", weekly_game())["game_id"]


def closing(target):
    return [{"targets": [target], "first_date": day(0), "last_date": day(27)}]


def test_a_sector_is_made_once_and_its_settings_can_be_replaced(client):
    body = {"id": f"s-{uuid.uuid4().hex}", "timezone": ZONE, "name": "Norte", "notice_days": 0}
    first, again = (client.post("/v1/sectors", json=body, headers={"Idempotency-Key": "1"}) for _ in "12")
    assert (first.status_code, again.status_code, again.json()) == (201, 201, first.json())
    assert first.json().items() >= (body | {"revision": 0, "closures": []}).items()
    assert problem(client.post("/v1/sectors", json=body), 409)["code"] == "sector_exists"
    url = first.headers["Location"]
    changed = client.put(url, json={"notice_days": 3}).json()
    assert (changed["notice_days"], "name" in changed, changed["timezone"]) == (3, False, ZONE)
    assert changed in client.every("/v1/sectors")
    assert client.read(f"{url}/shifts").items() >= {"revision": 0, "shifts": []}.items()
    assert client.get(f"{url}/game").status_code == 404


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        *(({"id": each}, "/id") for each in ("", "a/b", "..", "a:b", "ñ", "a\n", "a" * 65)),
        ({"timezone": "America/Santiag"}, "/timezone"),
        ({"notice_days": -1}, "/notice_days"),
        ({"callback_url": "ftp://127.0.0.1/"}, "/callback_url"),
    ],
)
def test_a_faulty_sector_is_refused(client, change, pointer):
    assert list(faults(client.post("/v1/sectors", json={"id": "x", "timezone": ZONE} | change))) == [pointer]


def test_only_what_is_published_is_in_force_and_each_revision_stays_readable(client, game_id):
    sector = Sector(client)
    draft = sector.draft(schedule_id=sector.draw(game_id), note="March")
    assert sector.shifts() == []
    assert sector.publish(draft).items() >= {"revision": 1, "note": "March", "added": 16}.items()
    sector.draw(game_id)
    first = sector.shifts()
    assert first == draft["changes"]["added"]

    post = first[0]["target"]
    amendment = sector.draft(closures=closing(post), note="Snow")
    sector.publish(amendment)
    changes, kept = amendment["changes"], [shift for shift in first if shift["target"] != post]
    assert (changes["removed"], changes["kept"]) == ([s for s in first if s not in kept], len(kept))
    assert sorted(sector.shifts(), key=str) == sorted(kept + changes["added"], key=str)
    assert (sector.shifts(revision=1), sector.shifts(revision=0)) == (first, [])
    assert client.get(f"{sector.url}/shifts?revision=3").status_code == 404
    assert amendment["cost"]["after"] < amendment["cost"]["before"]

    revisions = list(client.every(f"{sector.url}/revisions", limit=1))
    assert [(each["revision"], each["note"]) for each in revisions] == [(2, "Snow"), (1, "March")]
    assert client.read(f"{sector.url}/revisions/2") == revisions[0] | {"draft": amendment}
    assert [each["published_as"] for each in client.every(f"{sector.url}/drafts")] == [2, 1]
    assert client.read(sector.url)["closures"] == amendment["closures"]


def test_of_planners_who_publish_at_once_one_wins_and_the_others_are_told_what_changed(guarded):
    client, sector = guarded.client, Sector(guarded.client)
    shifts = sector.issue(client.run("/v1/games", weekly_game())["game_id"], periods=1)
    drafts = [sector.draft(cancel=[shift["id"]], note=f"Note {n}") for n, shift in enumerate(shifts)]
    keys = [bearer(guarded.create_key("planner", name=f"{sector.id}-{n}")) for n in range(len(drafts))]

    def publish(number):
        headers = keys[number] | {"Idempotency-Key": "once"}
        return client.post(
            f"{sector.url}/publications", json={"draft_id": drafts[number]["id"]}, headers=headers
        )

    with ThreadPoolExecutor() as pool:
        answers = list(pool.map(publish, range(len(drafts))))
    [winner] = [number for number, answer in enumerate(answers) if answer.status_code == 201]
    for answer in answers[:winner] + answers[winner + 1 :]:
        told = problem(answer, 409)
        assert told["code"] == "stale_draft"
        assert all(
            words in told["detail"] for words in (f"by {sector.id}-{winner}", f"Note {winner}", "removed: 1")
        )
    assert publish(winner).json() == answers[winner].json()
    again = client.post(f"{sector.url}/publications", json={"draft_id": drafts[winner]["id"]})
    assert "published already" in problem(again, 409)["detail"]
    orders = client.read(f"{sector.url}/shifts")
    assert (orders["revision"], len(orders["shifts"]), orders["cancelled"]) == (2, 3, [shifts[winner]])

    entries = [each for each in client.every("/v1/audit") if each.get("sector_id") == sector.id]
    published = [(each["revision"], each["key_name"]) for each in entries if each["action"] == "published"]
    assert published == [(2, f"{sector.id}-{winner}"), (1, "chief")]
    assert {each["action"] for each in entries} == {"created", "drafted", "published", "read"}


def test_a_draft_goes_stale_when_a_shift_that_it_changes_begins(client, service, game_id):
    sector = Sector(client)
    draft = sector.draft(cancel=[sector.issue(game_id, periods=1)[0]["id"]])
    with store_of(service) as store:  # a minute is too long to wait, and shifts begin on the minute
        document = f"ronda:document:draft:{draft['id']}"
        commit = store.redis.hget(document, "part:commit").decode()
        assert draft["publish_by"] == sector.shifts()[0]["starts_at"]
        store.redis.hset(document, "part:commit", commit.replace(draft["publish_by"], "2020-01-01T00:00:00Z"))
    refusal = problem(client.post(f"{sector.url}/publications", json={"draft_id": draft["id"]}), 409)
    assert (refusal["code"], len(sector.shifts())) == ("stale_draft", 4)


def test_a_draft_is_of_one_sector_and_of_things_that_exist(client, game_id):
    sector, other = Sector(client), Sector(client)
    for draft_id in (other.draft(schedule_id=other.draw(game_id))["id"], "nothing"):
        assert list(faults(client.post(f"{sector.url}/publications", json={"draft_id": draft_id}))) == [
            "/draft_id"
        ]
    assert list(faults(client.post(f"{sector.url}/drafts", json={"schedule_id": "nothing"}))) == [
        "/schedule_id"
    ]
    refused = client.post(f"{sector.url}/drafts", json={"closures": closing("T0")})
    assert "no orders yet" in faults(refused)["/closures/0/targets/0"]
    backwards = {"precincts": ["P0"], "first_date": day(1), "last_date": day(0)}
    empty = {"targets": [], "first_date": day(0), "last_date": day(0)}
    refused = client.post(f"{other.url}/drafts", json={"closures": [backwards, empty]})
    assert list(faults(refused)) == ["/closures/0/last_date", "/closures/1"]


def test_orders_outlive_what_they_came_from_and_can_still_be_amended(client):
    sector, game = Sector(client), weekly_game(name="Kept")
    game_id = client.run("/v1/games", game)["game_id"]
    posted, draft = (
        client.read(f"/v1/games/{game_id}"),
        sector.draft(schedule_id=sector.draw(game_id, seed=7)),
    )
    assert client.delete(f"/v1/games/{game_id}").status_code == 204
    sector.publish(draft)
    assert client.delete(f"/v1/drafts/{draft['id']}").status_code == 204
    assert client.read(f"{sector.url}/game") == posted
    assert client.read(f"{sector.url}/revisions/1")["draft"] == draft
    assert own_warnings(draft) == ["seeded_schedule"]
    assert "seed" not in client.read(sector.url)["source"]["options"]
    assert sector.draft(closures=closing(sector.shifts()[0]["target"]))["changes"]["added"]


def test_the_etag_changes_with_what_is_shown_and_only_then(client, game_id):
    sector = Sector(client)
    shifts, url = sector.issue(game_id), f"{sector.url}/shifts"
    tag = client.get(url).headers["ETag"]
    draft = sector.draft(cancel=[shifts[0]["id"]])
    for sent in (tag, f"W/{tag}", f'"other", {tag}'):
        same = client.get(url, headers={"If-None-Match": sent})
        assert (same.status_code, same.content, same.headers["ETag"]) == (304, b"", tag)
    assert client.get(url, params={"precinct": "P0"}, headers={"If-None-Match": tag}).status_code == 200
    sector.publish(draft)
    assert client.get(url, headers={"If-None-Match": tag}).json()["revision"] == 2
    assert "Did you mean 'P0'" in faults(client.get(url, params={"precinct": "P00"}))["/precinct"]


def test_by_default_the_orders_start_with_the_night_in_progress(client):
    game_id, now = client.run("/v1/games", small_game())["game_id"], datetime.datetime.now(datetime.UTC)
    zone = "UTC" if 6 <= now.hour < 18 else "Etc/GMT-12"  # where midnight is hours away
    today = now.astimezone(ZoneInfo(zone)).date()
    for end, offset in (("23:59", -1), ("00:00", 0)):
        sector = Sector(client, timezone=zone)
        sector.issue(game_id, day(-3, today), periods=6, timezone=zone, shift_start="23:59", shift_end=end)
        assert sector.shifts()[0]["date"] == day(offset, today)


def test_each_revision_is_told_by_a_signed_notice(client, game_id, receiver, callback_secret):  # noqa: F811
    receiver.statuses.append(500)
    sector = Sector(client, callback_url=receiver.url)
    sector.issue(game_id, MONDAY, periods=1)
    until(lambda: len(receiver.received) == 2)
    revision = sector.publish(sector.draft())
    until(lambda: len(receiver.received) == 3)
    notices = [Webhook(callback_secret).verify(body, headers) for _, headers, body in receiver.received]
    assert [notice["data"]["revision"] for notice in notices] == [1, 1, 2]
    assert len({headers["webhook-id"] for _, headers, _ in receiver.received}) == 2
    assert notices[2] == {
        "type": "orders.published",
        "timestamp": revision["published_at"],
        "data": {"sector_id": sector.id, "revision": 2},
    }


def test_deleting_a_sector_leaves_nothing_of_it_and_revokes_its_keys(guarded):
    client, sector = guarded.client, Sector(guarded.client)
    shift = sector.issue(client.run("/v1/games", weekly_game())["game_id"], "2025-01-06", periods=1)[0]
    client.put(f"{sector.url}/shifts/{shift['id']}/report", json={"outcome": "done"}).raise_for_status()
    key = bearer(guarded.create_key("reader", sector_id=sector.id))
    assert [client.delete(sector.url).status_code for _ in "12"] == [204, 404]
    with store_of(guarded) as store:
        assert store.redis.keys(f"*{sector.id}*") == []
    assert Sector(client, id=sector.id).shifts(first_date="2025-01-01") == []
    assert client.get(f"{sector.url}/shifts", headers=key).status_code == 401


def test_a_draft_keeps_its_request_and_can_be_asked_for_again(client):
    sector = Sector(client)
    cancelled, *_, hit = sector.issue(client.run("/v1/games", weekly_game())["game_id"])
    closure = {"targets": [hit["target"]], "first_date": hit["date"], "last_date": hit["date"]}
    request = {"closures": [closure], "cancel": [cancelled["id"]], "note": "Snow"}
    draft = sector.draft(**request)
    assert draft["request"] == request | {"lift": [], "moves": [], "additions": []}
    assert sector.draft(**draft["request"])["changes"]["removed"] == [cancelled, hit]


def test_a_draft_warns_of_a_station_that_another_sector_has_at_the_same_time(client):
    def game_at(lat, names="0123"):
        precincts = [
            {"id": f"P{v}", "name": f"Retén {name}", "location": {"lat": lat + v, "lon": 3}}
            for v, name in enumerate(names)
        ]
        pairings = [{"precincts": [f"P{v}", f"P{v + 1}"], "shifts": 7, "fixed": True} for v in (0, 2)]
        return client.run("/v1/games", weekly_game(precincts=precincts, pairings=pairings))["game_id"]

    def booked(game_id, **options):
        warnings = sector.draft(schedule_id=sector.draw(game_id, periods=2, **options))["warnings"]
        return [(w["code"], w["pairing"], w["count"]) for w in warnings if w.get("sector_id") == other.id]

    sector, other, here = Sector(client), Sector(client), game_at(40)
    other.issue(here, periods=1)
    assert booked(here) == [("booked_elsewhere", pair, 7) for pair in (["P0", "P1"], ["P2", "P3"])]
    assert booked(game_at(40, "abcd")) == booked(here)  # under other names
    assert booked(here, shift_start="04:00", shift_end="22:00") == []
    assert booked(game_at(-40)) == []  # another region, with the same ids and names
