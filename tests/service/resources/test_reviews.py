import pytest

from schemas.review.schema import ReviewSchema
from tests.support.sectors import MONDAY, PAST_MONDAY, Sector, day, weekly_game
from tests.support.service_client import faults, problem

DATES = {"first_date": day(0, PAST_MONDAY), "last_date": day(27, PAST_MONDAY)}


@pytest.fixture(scope="module")
def reported(client):
    """Four weeks whose game is since deleted. One shift is missed, one unreported, and one corrected."""
    sector, solution = Sector(client), client.result("/v1/games", weekly_game())
    missed, _silent, *done = sector.issue(solution["game_id"], PAST_MONDAY)
    sector.issue(solution["game_id"], MONDAY, periods=1)
    client.delete(f"/v1/games/{solution['game_id']}").raise_for_status()
    client.put(f"{sector.url}/shifts/{done[0]['id']}/report", json={"outcome": "missed"}).raise_for_status()
    reports = [{"shift_id": missed["id"], "outcome": "missed", "reason": "road"}] + [
        {"shift_id": shift["id"], "outcome": "done", "findings": [{"crime": "goods", "count": 2}]}
        for shift in done
    ]
    client.post(f"{sector.url}/reports", json={"reports": reports}).raise_for_status()
    return sector, solution


def test_a_review_is_made_listed_and_deleted(client, reported):
    sector, solution = reported
    job = client.run(f"{sector.url}/reviews", DATES)
    review = client.read(job["result_url"])
    assert ReviewSchema().validate(review) == {}
    assert review["shifts"].items() >= {"ordered": 16, "done": 14, "missed": 1, "unreported": 1}.items()
    assert review["reasons"] == [{"outcome": "missed", "reason": "road", "shifts": 1}]
    assert review["crimes"][0] == {"id": "drugs", "name": "Drogas"}
    drugs, goods = review["crossings"]
    assert (drugs["crime"], drugs["value"], goods["met"]) == ("drugs", 0, 28)

    # Two cross at each of 8 posts on each of 28 nights, and no post is far likelier than another.
    least, most = (pick(slot["probability"] for slot in solution["coverage"]) for pick in (min, max))
    assert 2 * 16 / most - 1e-6 <= goods["value"] <= 2 * 16 / least + 1e-6
    assert goods["low"] < 2 * 8 * 28 < goods["high"]
    assert (
        review["worth"]["planned"] == review["worth"]["ordered"] == pytest.approx(solution["defender_value"])
    )
    assert review["worth"]["no_patrols"] < review["worth"]["carried_out"] < review["worth"]["planned"]

    (entry,) = (each for each in client.every(f"{sector.url}/reviews") if each["id"] == job["review_id"])
    assert entry.items() >= {"sector_id": sector.id, **DATES}.items()
    assert client.delete(job["result_url"]).status_code == 204
    problem(client.get(job["result_url"]), 404)


def test_any_range_of_dates_will_do(client, reported):
    url = f"{reported[0].url}/reviews"
    ever = client.result(url, {"first_date": "0001-01-01", "last_date": "9999-12-31"})
    assert (ever["nights"], ever["shifts"]["ordered"], ever["shifts"]["upcoming"]) == (28, 16, 4)
    empty = client.result(url, {"first_date": "2020-01-01", "last_date": "2020-01-10"})
    assert (empty["crossings"], empty["nights_without_orders"]) == ([], 10)
    assert [notice["code"] for notice in empty["warnings"]] == ["no_orders"]


def test_arrests_are_compared_with_a_warning(client, reported):
    rows = [f"{day(offset, PAST_MONDAY)},-18.2,-69.1,DROGAS" for offset in [*range(-40, 40), *range(-28, 0)]]
    table = "\n".join(["date,lat,lon,crime", *rows]).encode()
    arrests = client.run("/v1/incident-sets", content=table, headers={"Content-Type": "text/csv"})
    review = client.result(
        f"{reported[0].url}/reviews", DATES | {"incident_set_ids": [arrests["incident_set_id"]]}
    )
    (change,) = review["comparison"]["crimes"]
    assert (change["crime"], change["before"], change["ratio"]) == (
        "drugs",
        {"incidents": 56, "days": 28},
        pytest.approx(0.5),
    )
    assert change["low"] < 0.5 < change["high"] < 1
    assert review["comparison"]["before_first_date"] == day(-28, PAST_MONDAY)
    assert "not_cause" in [notice["code"] for notice in review["warnings"]]

    for first, last in [("0001-01-01", "9999-12-31"), ("9999-12-31", "9999-12-31")]:
        request = {"first_date": first, "last_date": last, "incident_set_ids": [arrests["incident_set_id"]]}
        assert client.result(f"{reported[0].url}/reviews", request)["comparison"]["crimes"] == []


@pytest.mark.parametrize(
    ("changes", "place", "cause"),
    [
        ({"last_date": "2024-01-01"}, "/last_date", "before first_date"),
        ({"first_date": "06/01/2025"}, "/first_date", "YYYY-MM-DD"),
        ({"incident_set_ids": ["gone"]}, "/incident_set_ids/0", "incident set"),
        ({"incident_set_ids": ["a", "a"]}, "/incident_set_ids/1", "twice"),
        ({"before_first_date": "2024-01-01"}, "/incident_set_ids", "Needed"),
        ({"incident_set_ids": ["a"], "before_last_date": DATES["first_date"]}, "/before_last_date", "before"),
    ],
)
def test_a_bad_request_names_its_place(client, reported, changes, place, cause):
    assert cause in faults(client.post(f"{reported[0].url}/reviews", json=DATES | changes))[place]


def test_an_unknown_sector_has_no_review(client):
    problem(client.post("/v1/sectors/nowhere/reviews", json=DATES), 404)
