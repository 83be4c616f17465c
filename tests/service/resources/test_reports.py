import pytest

from tests.support.sectors import PAST_MONDAY, Sector, weekly_game
from tests.support.service_client import bearer, faults, problem

SAW_TWO = {"outcome": "done", "findings": [{"crime": "drugs", "count": 2}]}


@pytest.fixture(scope="module")
def game_id(guarded):
    return guarded.client.run("/v1/games", weekly_game())["game_id"]


@pytest.fixture
def sector(guarded, game_id):
    sector = Sector(guarded.client)
    sector.past = sector.issue(game_id, PAST_MONDAY, periods=1)
    return sector


def put(sector, shift, report, **headers):
    return sector.client.put(f"{sector.url}/shifts/{shift['id']}/report", json=report, headers=headers)


def reports(sector):
    return [shift.get("report") for shift in sector.shifts(first_date="2025-01-01", last_date="2025-12-31")]


def test_a_correction_keeps_its_history_and_a_resent_report_is_not_doubled(guarded, sector):
    shift, phone = sector.past[0], bearer(guarded.create_key("reporter", sector_id=sector.id, name=sector.id))
    once = phone | {"Idempotency-Key": "queued"}
    first = put(sector, shift, SAW_TWO, **once).json()
    assert first.items() >= (SAW_TWO | {"version": 1, "reported_by": sector.id}).items()
    in_other_words = {
        "outcome": "done",
        "target": shift["target"],
        "findings": [{"crime": "goods", "count": 0}, *SAW_TWO["findings"]],
    }
    assert put(sector, shift, in_other_words).json() == first
    second = put(sector, shift, {"outcome": "done", "hours": 2.5, "findings": []}).json()
    assert (second["version"], second["findings"], second["reported_by"]) == (2, [], "chief")
    assert put(sector, shift, SAW_TWO, **once).json() == second
    assert problem(put(sector, shift, {"outcome": "missed"}, **once), 422)["code"] == "idempotency_key_reused"
    third = put(sector, shift, {"outcome": "done"}).json()
    assert "findings" not in third
    assert sector.client.read(f"{sector.url}/shifts/{shift['id']}/reports") == {
        "items": [third, second, first]
    }
    assert reports(sector) == [third, None, None, None]
    entries = [each for each in sector.client.every("/v1/audit") if each.get("shift_id") == shift["id"]]
    assert [(each["action"], each["key_name"]) for each in entries] == [
        *[("corrected", "chief")] * 2,
        ("reported", sector.id),
    ]


def test_a_report_that_cannot_be_true_is_refused_with_its_place(sector, game_id):
    shift = sector.past[0]
    other = "T0" if shift["target"] != "T0" else "T1"
    for report, pointer in [
        ({"outcome": "moved"}, "/target"),
        ({"outcome": "moved", "target": shift["target"]}, "/target"),
        ({"outcome": "moved", "target": "T99"}, "/target"),
        ({"outcome": "done", "target": other}, "/target"),
        ({"outcome": "done", "reason": "weather"}, "/reason"),
        ({"outcome": "missed", "reason": "Officer Pérez was ill"}, "/reason"),
        ({"outcome": "missed", "hours": 2}, "/hours"),
        ({"outcome": "done", "hours": 0}, "/hours"),
        (SAW_TWO | {"outcome": "missed"}, "/findings"),
        ({"outcome": "done", "findings": [{"crime": "drug", "count": 1}]}, "/findings/0/crime"),
        ({"outcome": "done", "findings": [{"crime": "drugs", "count": -1}]}, "/findings/0/count"),
        ({"outcome": "done", "findings": SAW_TWO["findings"] * 2}, "/findings/1/crime"),
        ({"outcome": "done", "names": ["Juan"]}, "/names"),
    ]:
        assert list(faults(put(sector, shift, report))) == [pointer], report
    assert "does not begin until" in faults(put(sector, sector.issue(game_id, periods=1)[0], SAW_TWO))[""]
    assert put(sector, {"id": shift["id"][:-1] + "x"}, SAW_TWO).status_code == 404
    assert reports(sector) == [None] * 4
    assert "findings" not in put(sector, shift, {"outcome": "missed", "findings": []}).json()


def test_a_batch_is_stored_whole_or_not_at_all(sector):
    client, url = sector.client, f"{sector.url}/reports"
    batch = [{"shift_id": shift["id"], **SAW_TWO} for shift in sector.past[:3]]
    bad = [
        {"shift_id": "nothing", "outcome": "done"},
        {"shift_id": batch[0]["shift_id"], "outcome": "missed"},
    ]
    refused = client.post(url, json={"reports": batch + bad})
    assert list(faults(refused)) == ["/reports/3/shift_id", "/reports/4/shift_id"]
    assert reports(sector) == [None] * 4

    tag = client.get(f"{sector.url}/shifts?first_date=2025-01-01").headers["ETag"]
    counts = ("stored", "corrected", "unchanged")
    for sent, expected in (
        (batch + batch[:1], (3, 0, 0)),
        (batch, (0, 0, 3)),
        (bad[1:] + batch[1:], (1, 1, 2)),
    ):
        receipt = client.post(url, json={"reports": sent}).json()
        assert tuple(receipt[name] for name in counts) == expected
    assert [report and report["version"] for report in reports(sector)] == [2, 1, 1, None]
    assert client.get(f"{sector.url}/shifts?first_date=2025-01-01").headers["ETag"] != tag


def test_a_file_is_taken_at_either_address_and_its_faults_are_told_by_row(sector):
    client, ids = sector.client, [shift["id"] for shift in sector.past]
    table = f"id_turno;resultado;Drogas;goods\n{ids[0]};hecho;2;\n{ids[1]};;;\n"
    refused = client.post(
        f"{sector.url}/reports/file", content=table + f"{ids[2]};trasladado;;\n{ids[3]};hecho;x;\n"
    )
    assert sorted(faults(refused)) == ["/rows/4", "/rows/5/Drogas"]
    assert reports(sector) == [None] * 4
    sent = client.post(f"{sector.url}/reports", content=table, headers={"Content-Type": "text/csv"})
    assert sent.json() == {"stored": 1, "corrected": 0, "unchanged": 0, "blank": 1, "warnings": []}
    assert (
        client.post(f"{sector.url}/reports/file", files={"file": ("r.csv", table)}).json()["unchanged"] == 1
    )
    assert reports(sector)[0].items() >= SAW_TWO.items()


def test_a_report_never_replaces_one_that_its_author_had_not_seen(guarded, sector):
    client, shift, nothing = sector.client, sector.past[0], {"outcome": "done", "findings": []}
    names = [f"{sector.id}-{precinct}" for precinct in shift["precincts"]]
    ours, theirs = (
        bearer(guarded.create_key("reporter", precinct, sector_id=sector.id, name=name))
        for precinct, name in zip(shift["precincts"], names, strict=True)
    )
    first = put(sector, shift, SAW_TWO | {"seen_version": 0}, **theirs).json()
    assert put(sector, shift, SAW_TWO | {"seen_version": 0}, **ours).json() == first
    disputed = put(sector, shift, nothing | {"seen_version": 0}, **ours).json()
    [late] = disputed["differing"]
    assert disputed == first | {"differing": [late]}
    assert late.items() >= (nothing | {"version": 2, "reported_by": names[0]}).items()
    for again in (nothing | {"seen_version": 0}, SAW_TWO | {"seen_version": 1}, SAW_TWO):
        assert put(sector, shift, again).json() == disputed
    for key in (ours, theirs, {}):
        shown = client.get(f"{sector.url}/shifts?first_date={shift['date']}", headers=key).json()["shifts"]
        assert [each["report"] for each in shown if "report" in each] == [disputed]

    batch = {"reports": [{"shift_id": shift["id"], "outcome": "missed", "seen_version": 1}]}
    receipt = client.post(f"{sector.url}/reports", json=batch).json()
    assert (receipt["stored"], receipt["corrected"], receipt["differing"]) == (1, 0, 1)
    settled = put(sector, shift, SAW_TWO | {"seen_version": 3}).json()
    assert (settled["version"], "differing" in settled) == (4, False)
    history = client.read(f"{sector.url}/shifts/{shift['id']}/reports")["items"]
    assert history == [settled, history[1] | {"version": 3, "outcome": "missed"}, late, first]


def test_more_hours_than_the_shift_has_are_warned_of_and_count_as_the_shift(sector):
    client, url = sector.client, f"{sector.url}/reports"

    def review(hours):
        batch = [{"shift_id": shift["id"], "hours": hours, **SAW_TWO} for shift in sector.past]
        warnings = client.post(url, json={"reports": batch}).json()["warnings"]
        made = client.result(
            f"{sector.url}/reviews", {"first_date": str(PAST_MONDAY), "last_date": "2025-01-12"}
        )
        return [(each["code"], each["pointer"], each["count"]) for each in warnings], made

    (unwarned, whole), (warned, long) = review(6), review(24)
    assert (unwarned, warned) == ([], [("hours_over_shift", "/reports/0/hours", 4)])
    assert long["worth"]["share_kept"] == pytest.approx(1)
    assert (long["worth"], long["crossings"]) == (whole["worth"], whole["crossings"])
    [alone] = put(sector, sector.past[0], {"outcome": "done", "hours": 7}).json()["warnings"]
    [in_file] = client.post(
        f"{url}/file", content=f"shift_id,outcome,hours,drugs\n{sector.past[0]['id']},done,9,1"
    ).json()["warnings"][-1:]
    assert (alone["pointer"], in_file["pointer"]) == ("/hours", "/rows/2")
