"""What a reader's key shows of a schedule, and what the audit log keeps of it."""

import io
import json
from zipfile import ZipFile

import pytest

from tests.support import sectors
from tests.support.sectors import Sector
from tests.support.service_client import bearer, faults, problem

FORMATS = ["", "/csv", "/xlsx", "/ics", "/geojson"]
SEED = 918273645546372819
OPTIONS = {"periods": 3, "seed": SEED, "start_date": "2027-03-01"}
PLACES = ["Norte", "Nieve", "Sur", "Salar"]


def two_pairs():
    stakes = {
        "defender_covered": 0,
        "defender_uncovered": -9,
        "attacker_covered": -1,
        "attacker_uncovered": 9,
    }
    return {
        "precincts": [{"id": place, "name": f"Retén {place}"} for place in PLACES],
        "pairings": [{"precincts": PLACES[:2]}, {"precincts": PLACES[2:]}],
        "patrols": 2,
        "targets": [{"id": f"Paso {place}", "precinct": place} for place in PLACES],
        "attackers": [
            {"id": "drugs", "probability": 1, "payoffs": [{"target": f"Paso {p}"} | stakes for p in PLACES]}
        ],
    }


def text_of(answer):
    assert answer.status_code == 200, answer.text
    if not answer.content.startswith(b"PK"):
        return answer.text
    with ZipFile(io.BytesIO(answer.content)) as workbook:
        return "".join(workbook.read(name).decode() for name in workbook.namelist())


def draw(client, game_id=None, **options):
    game_id = game_id or client.run("/v1/games", two_pairs())["game_id"]
    return client.run(f"/v1/games/{game_id}/schedules", OPTIONS, **options)


@pytest.fixture(scope="module")
def drawn(guarded):
    return draw(guarded.client)


@pytest.fixture(scope="module")
def north(guarded):
    return bearer(guarded.create_key("reader", "Norte", "Of another border"))


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_limited_reader_gets_its_own_shifts_and_no_word_of_others(guarded, drawn, north, suffix):
    path = drawn["result_url"] + suffix
    seen = text_of(guarded.client.get(path, headers=north))
    assert seen == text_of(guarded.client.get(path, params={"precinct": "Norte"}))
    assert "Norte" in seen
    assert [word for word in ("Sur", "Salar", str(SEED), "accuracy") if word in seen] == []
    assert "Salar" in text_of(guarded.client.get(path))


@pytest.mark.parametrize("suffix", FORMATS)
def test_asking_for_another_precinct_does_not_tell_whether_it_exists(guarded, drawn, north, suffix):
    real, unknown = (
        problem(
            guarded.client.get(drawn["result_url"] + suffix, params={"precinct": ids}, headers=north), 403
        )
        for ids in (["Norte", "Sur"], ["Nowhere"])
    )
    assert real == unknown


def test_a_key_for_another_border_sees_no_shift(guarded, drawn):
    far = bearer(guarded.create_key("reader", "Lejos"))
    for suffix in FORMATS:
        assert "Paso" not in text_of(guarded.client.get(drawn["result_url"] + suffix, headers=far))
    assert "/precinct" in faults(guarded.client.get(drawn["result_url"] + "?precinct=Lejos", headers=far))


def test_an_unlimited_reader_gets_every_shift_but_no_seed_or_accuracy(guarded, drawn):
    whole = guarded.client.read(drawn["result_url"])
    assert whole.pop("seed") == SEED
    assert whole.pop("accuracy")
    assert (
        guarded.client.get(drawn["result_url"], headers=bearer(guarded.create_key("reader"))).json() == whole
    )


def test_lists_tell_nothing_that_was_drawn(guarded, drawn, north):
    for path in ("/v1/schedules", f"/v1/games/{drawn['game_id']}/schedules"):
        listed = text_of(guarded.client.get(path, headers=north))
        assert drawn["schedule_id"] in listed
        assert [word for word in (*PLACES, str(SEED), "accuracy") if word in listed] == []


def test_the_audit_log_tells_who_did_what_and_no_log_holds_a_secret(guarded):
    client, key = guarded.client, guarded.create_key("reader", "Sur", name="south")
    first = draw(client, headers={"Idempotency-Key": "audited"})
    game_id = first["game_id"]
    assert draw(client, game_id, headers={"Idempotency-Key": "audited"})["id"] == first["id"]
    second = draw(client, game_id)
    read = client.get(first["result_url"], headers=bearer(key))
    client.get(second["result_url"] + "/xlsx", headers=bearer(key))
    problem(client.get(second["result_url"] + "?precinct=Norte", headers=bearer(key)), 403)
    client.delete(first["result_url"])
    client.delete(f"/v1/games/{game_id}")

    log = list(client.every("/v1/audit", limit=4))
    entries = [entry for entry in reversed(log) if entry["game_id"] == game_id]
    assert [(e["key_name"], e["action"], e["schedule_id"], e.get("format")) for e in entries] == [
        ("chief", "made", first["schedule_id"], None),
        ("chief", "resampled", second["schedule_id"], None),
        ("south", "read", first["schedule_id"], None),
        ("south", "exported", second["schedule_id"], "xlsx"),
        ("chief", "deleted", first["schedule_id"], None),
        ("chief", "deleted", second["schedule_id"], None),
    ]
    assert entries[2]["request_id"] == read.headers["X-Request-Id"]
    assert guarded.events("request", key_name="south", status=403)
    written = json.dumps(log) + guarded.output()
    assert [word for word in (key, guarded.key, str(SEED), *PLACES) if word in written] == []


@pytest.mark.parametrize(
    ("accept", "subtype"), [("*/*", "sheet"), ("application/octet-stream", "octet-stream")]
)
def test_a_workbook_comes_under_either_type_that_the_document_gives(guarded, drawn, accept, subtype):
    answer = guarded.client.get(drawn["result_url"] + "/xlsx", headers={"Accept": accept})
    assert answer.headers["Content-Type"].endswith(subtype)
    assert "Norte" in text_of(answer)


def test_a_schedule_is_no_trial_once_a_sector_has_drafted_from_it(guarded):
    client, key, sector = guarded.client, bearer(guarded.create_key("reader")), Sector(guarded.client)
    game_id = client.run("/v1/games", sectors.weekly_game())["game_id"]
    drafted, trial = (sector.draw(game_id, periods=1) for _ in range(2))
    assert client.get(f"/v1/schedules/{drafted}", headers=key).status_code == 200
    sector.draft(schedule_id=drafted)
    client.delete(sector.url).raise_for_status()
    for export in ("", "/csv", "/xlsx", "/ics", "/geojson"):
        refusal = problem(client.get(f"/v1/schedules/{drafted}{export}", headers=key), 403)
        assert (refusal["code"], "--sector" in refusal["detail"]) == ("schedule_became_orders", True)
        assert client.get(f"/v1/schedules/{trial}{export}", headers=key).status_code == 200
        assert client.get(f"/v1/schedules/{drafted}{export}").status_code == 200
