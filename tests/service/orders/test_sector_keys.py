"""A sector's key sees its own published shifts, as far ahead as it may, and nothing else on any route."""

import datetime
import hashlib
import io
import re
import zipfile
from types import SimpleNamespace

import pytest
from pypdf import PdfReader

from tests.support.sectors import Sector, day
from tests.support.service_client import bearer, problem, until
from tests.support.small_games import build, zero_sum
from worker.store.keys import Keys

NOTICE_DAYS = 2
# Written out here, so that opening a route takes a change in two places.
READING = re.compile(
    r"get /v1/(access|sectors(/\{sector_id\}(/shifts(/(csv|xlsx|ics|geojson|pdf|\{shift_id\}/sketch))?)?)?)"
)
RECEIPT, SIGN_OUT = "put /v1/sectors/{sector_id}/receipt", "delete /v1/access/sign-in"
REDEMPTION = "post /v1/invitations/redemptions"
REPORTING = re.compile(
    r"\w+ /v1/sectors/\{sector_id\}/(report-form|reports(/file)?|shifts/\{shift_id\}/reports?)"
)


def game_of(mark):
    """Two pairs, so that one precinct's key has another's shifts beside its own. Only ids are shared."""
    homes = {f"{mark}-{end}-{n}": end for end in ("own", "SECRETprecinct") for n in range(3)}
    pairs = [("own", "partner"), ("SECRETprecinct", "SECRETpartner")]
    game = build(homes, pairs, 2, {target: zero_sum(731.37) for target in homes}, name="SECRETgame")
    for place in (*game["precincts"], *game["targets"]):  # so that they are all on each other's maps
        place["location"] = {"lat": -18, "lon": -69}
    return game | {"targets": [each | {"min_coverage": 0.0123} for each in game["targets"]]}


@pytest.fixture(scope="module")
def scene(guarded):
    client, zone = (
        guarded.client,
        "Etc/GMT" + f"{datetime.datetime.now(datetime.UTC).hour - 12:+}",
    )  # about noon
    sector, other = (
        Sector(client, timezone=zone, notice_days=NOTICE_DAYS),
        Sector(client, name="SECRETsector"),
    )
    today = datetime.date.fromisoformat(client.read(sector.url)["today"])
    game_id, other_game_id = (
        client.run("/v1/games", game_of(mark))["game_id"] for mark in ("post", "SECRET")
    )
    elsewhere = other.issue(other_game_id, day(-2, today), periods=9)
    first = sector.issue(game_id, day(-2, today), periods=9, timezone=zone)
    own = {shift["date"]: shift for shift in first if "own" in shift["precincts"]}
    near, far = own[day(1, today)], own[day(5, today)]
    moves = [{"shift_id": near["id"], "date": far["date"]}, {"shift_id": far["id"], "date": near["date"]}]
    closure = {"targets": ["post-own-0"], "first_date": day(6, today), "last_date": day(40, today)}
    sector.publish(
        sector.draft(moves=moves, closures=[closure], cancel=[own[day(4, today)]["id"]], note="SECRETnote")
    )
    schedule_id = sector.draw(game_id, day(1, today), periods=3, timezone=zone, shift_start="21:00")
    job = client.run(f"{sector.url}/drafts", {"schedule_id": schedule_id, "note": "SECRETnote"})
    every = first + sector.shifts(first_date=day(-2, today))
    seen = [s for s in every if "own" in s["precincts"] and s["date"] <= day(NOTICE_DAYS, today)]
    unseen = [
        s for s in every + elsewhere + client.read(job["result_url"])["changes"]["added"] if s not in seen
    ]
    ids = {"game_id": game_id, "schedule_id": schedule_id, "draft_id": job["draft_id"], "job_id": job["id"]}
    dates = [
        day(offset, today) for offset in range(NOTICE_DAYS + 2, 7)
    ]  # the last night ends on the day between
    secrets = ["SECRET", "0.0123", "731.37", other.id, *ids.values(), *(shift["id"] for shift in unseen)]
    return SimpleNamespace(
        sector=sector,
        other=other,
        today=today,
        ids=ids,
        seen=seen,
        unseen=unseen,
        secrets=secrets,
        dates=dates,
    )


def text_of(answer):
    content = answer.content
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            content = b"".join(map(book.read, book.namelist()))
    elif content.startswith(b"%PDF"):
        content = "".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages).encode()
    return f"{answer.headers}{content.decode()}".replace("\r\n ", "")


@pytest.mark.parametrize("role", ["reader", "reporter"])
def test_no_route_shows_it_anything_else(guarded, scene, role):
    client, key = guarded.client, bearer(guarded.create_key(role, "own", sector_id=scene.sector.id))
    paths, opened = client.read("/openapi.json")["paths"], set()
    routes = [(m, path) for path, item in paths.items() for m in item if m != "parameters" and "/v1/" in path]
    assert len(routes) > 70
    wide = {"first_date": "2000-01-01"}
    for method, template in routes:
        route = f"{method} {template}"
        allowed = READING.fullmatch(route) or (role == "reporter" and REPORTING.fullmatch(route))
        queries = [{}]
        if allowed and re.search(r"/shifts(/\w+)?$", template):
            queries += [wide, wide | {"last_date": "2999-01-01"}, wide | {"revision": 1}]
        for sector_id in (scene.sector.id, scene.other.id, "nothing")[
            : 3 if "{sector_id}" in template else 1
        ]:
            ids = scene.ids | {"sector_id": sector_id, "shift_id": scene.seen[0]["id"], "revision": "2"}
            path = re.sub(r"\{(\w+)\}", lambda name, ids=ids: ids.get(name[1], "x"), template)
            for query in queries if sector_id == scene.sector.id else [{}]:
                answer = client.request(method, path, params=query, headers=key)
                if allowed and sector_id == scene.sector.id:
                    assert answer.status_code == (200 if method == "get" else 422), (route, answer.text)
                    opened.add(route)
                elif route == SIGN_OUT:
                    assert answer.status_code == 204
                elif route == REDEMPTION or (route == RECEIPT and sector_id == scene.sector.id):
                    assert answer.status_code == 422
                else:
                    assert problem(answer, 403)["code"] == "forbidden", route
                text = text_of(answer)
                hidden = scene.secrets + scene.dates + [date.replace("-", "") + "T" for date in scene.dates]
                assert [each for each in hidden if each in text] == [], (route, query)
    assert len(opened) == (10 if role == "reader" else 15)


def test_it_sees_its_own_shifts_up_to_the_notice_and_a_change_of_notice_holds_at_once(guarded, scene):
    client, sector, today = guarded.client, scene.sector, scene.today
    whole, own = (bearer(guarded.create_key("reader", *each, sector_id=sector.id)) for each in ((), ("own",)))
    url, query = f"{sector.url}/shifts", {"first_date": day(-2, today)}
    in_sight = sector.shifts(**query, last_date=day(NOTICE_DAYS, today))
    orders = client.get(url, params=query, headers=whole).json()
    assert [shift["id"] for shift in orders["shifts"]] == [shift["id"] for shift in in_sight]
    assert (len(in_sight), orders["last_date"]) == (10, day(NOTICE_DAYS, today))
    assert [shift["date"] for shift in orders["cancelled"]] == [day(1, today)]  # it moved out of sight
    assert len(client.get(url, params=query, headers=own).json()["shifts"]) == 5
    refusals = [
        client.get(url, params={"precinct": each}, headers=own) for each in ("SECRETprecinct", "nothing")
    ]
    assert problem(refusals[0], 403) == problem(refusals[1], 403)

    tag = {"If-None-Match": client.get(url, headers=own).headers["ETag"]}
    hidden = next(s for s in scene.unseen if s["date"] < day(0, today) and s["target"].startswith("post"))
    client.put(f"{url}/{hidden['id']}/report", json={"outcome": "missed"}).raise_for_status()
    assert client.get(url, headers=own | tag).status_code == 304
    client.put(sector.url, json={"notice_days": 0})
    tonight = client.get(url, headers=own | tag).json()
    client.put(sector.url, json={"notice_days": NOTICE_DAYS})
    assert [shift["date"] for shift in tonight["shifts"]] == [day(0, today)]


def test_a_reporter_cannot_tell_a_shift_that_it_may_not_see_from_none(guarded, scene):
    client, key = guarded.client, bearer(guarded.create_key("reporter", "own", sector_id=scene.sector.id))

    def answers(shift_id):
        url, report = scene.sector.url, {"outcome": "moved"}
        return [
            client.put(f"{url}/shifts/{shift_id}/report", json=report, headers=key).text,
            client.get(f"{url}/shifts/{shift_id}/reports", headers=key).text,
            client.post(
                f"{url}/reports", json={"reports": [report | {"shift_id": shift_id}]}, headers=key
            ).text,
        ]

    none = answers("s20200101-000000000000")
    assert none != answers(scene.seen[0]["id"])
    for shift in scene.unseen[::3]:
        assert answers(shift["id"]) == none


def test_a_key_stops_working_when_it_expires(guarded):
    def access(seconds):
        end = datetime.datetime.now(datetime.UTC) + datetime.timedelta(seconds=seconds)
        key = bearer(guarded.create_key("planner", expires=end))
        return lambda: guarded.client.get("/v1/access", headers=key)

    lasting, brief = access(3600), access(0.3)
    until(lambda: brief().status_code == 401)
    assert "expires_at" in lasting().json()


def test_format_1_finds_no_limited_key_and_yet_knows_that_keys_are_in_use(store):
    """It looks up the bare digest, whatever the store's format, and serves keyless if there is no `keys`."""
    secret = Keys(store).create("brief", "reader", expires=datetime.datetime(2999, 1, 1, tzinfo=datetime.UTC))
    assert Keys(store).find(secret).name == "brief"
    assert store.redis.hget("ronda:keys", hashlib.sha256(secret.encode()).hexdigest()) is None
    assert (store.redis.exists("ronda:keys"), store.redis.get("ronda:format")) == (1, b"3")
