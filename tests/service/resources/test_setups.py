"""A sector's setup: where it comes from, how it changes, and who changed it."""

import pytest

from tests.support.sectors import (
    PAST_MONDAY,
    Sector,
    day,
    example_region,
    own_warnings,
    upload_arrests,
    weekly_game,
)
from tests.support.service_client import bearer, faults, problem

RULE = {"type": "forbid", "name": "Market day", "targets": ["T2"], "days": ["sat"]}


@pytest.fixture(scope="module")
def client(guarded):
    return guarded.client


@pytest.fixture(scope="module")
def set_id(client):
    return upload_arrests(client)


@pytest.fixture
def sector(client, set_id):
    made = Sector(client)
    made.put_setup(region=example_region(rules=[RULE]), incident_set_ids=[set_id])
    return made


def by_the_steps(client, set_id, **suggested):
    """A sector whose month was made call by call, with a rule, a floor and a payoff of the planner's own."""
    region_id = client.post("/v1/regions", json=example_region()).json()["id"]
    asked = {"region_id": region_id, "incident_set_ids": [set_id], "clusters": 2, "last_date": "2030-01-01"}
    estimate = client.result("/v1/estimates", asked)
    origin = {"region_id": region_id, "estimate_id": estimate["id"]}
    game = estimate["game"] | origin | {"patrols": 2, "rules": [RULE], "min_coverage": 0.004} | suggested
    game["attackers"][0]["payoffs"][3]["defender_uncovered"] = -12345
    game["attackers"][1]["tolerance"] = 0.5
    game_id, made = client.run("/v1/games", game)["game_id"], Sector(client)
    made.issue(game_id, periods=5, pairing_periods=2, shift_start="20:00", shift_end="02:00")
    return made, origin | {"game_id": game_id}


def test_a_sector_takes_its_setup_from_its_last_schedule_and_outlasts_what_that_came_from(client, set_id):
    sector, ids = by_the_steps(client, set_id, suggest=["tolerances", "duty"])
    for kind in ("game", "estimate", "region"):
        client.delete(f"/v1/{kind}s/{ids[f'{kind}_id']}").raise_for_status()

    setup = sector.setup()
    region = setup["region"]
    assert (region["patrols"], region["rules"], region["min_coverage"]) == (2, [RULE], 0.004)
    assert region["roads"]["features"]
    assert [crime.get("tolerance") for crime in region["crimes"]] == [None, 0.5, None]
    assert (setup["incident_set_ids"], setup["suggest"]) == ([set_id], ["tolerances", "duty"])
    assert (setup["parameters"]["method"], setup["parameters"]["clusters"]) == ("learned", 2)
    assert "last_date" not in setup["parameters"]
    assert setup["payoff_edits"] == [{"attacker": "drugs", "target": "T4", "defender_uncovered": -12345}]
    hours = {"shift_start": "20:00", "shift_end": "02:00"}
    assert setup["drawing"] == {"periods": 5, "pairing_periods": 2, "shift_spread": 0} | hours
    assert client.post("/v1/regions", json=region).status_code == 201

    draft = sector.plan()
    assert (draft["plan"]["first_date"], draft["plan"]["last_date"]) == (day(35), day(69))
    assert {shift["starts_at"][11:16] for shift in draft["changes"]["added"]} == {"20:00"}
    sector.publish(draft)
    game = client.read(f"{sector.url}/game")
    assert (game["patrols"], game["rules"], game["min_coverage"]) == (2, [RULE], 0.004)
    assert game["attackers"][0]["payoffs"][3]["defender_uncovered"] == -12345
    suggested = client.post("/v1/games/tolerances", json=game).json()["attackers"]
    assert [each["tolerance"] for each in game["attackers"]] == [
        suggested[0]["tolerance"],
        0.5,
        suggested[2]["tolerance"],
    ]
    assert all(0 < each["min_duty"] < each["max_duty"] < 1 for each in game["precincts"])
    assert sector.setup() == setup == sector.put_setup(**setup).json()


def test_a_game_that_came_from_no_region_is_planned_again_with_its_payoffs(client):
    sector = Sector(client)
    sector.issue(client.run("/v1/games", weekly_game())["game_id"], PAST_MONDAY, periods=1)
    setup = sector.setup()
    assert "region" not in setup
    assert setup["game"]["attackers"] == weekly_game()["attackers"]
    draft = sector.plan(first_date=day(0))
    assert (own_warnings(draft), len(draft["changes"]["added"])) == (["not_learned"], 16)


def test_a_sector_with_neither_a_setup_nor_orders(client):
    url = Sector(client).url
    assert problem(client.get(f"{url}/setup"), 404)["code"] == "no_setup"
    assert problem(client.post(f"{url}/plans", json={}), 409)["code"] == "no_setup"
    for answer in (
        client.get("/v1/sectors/none/setup"),
        client.put("/v1/sectors/none/setup", json={"region": example_region()}),
        client.post("/v1/sectors/none/plans", json={}),
    ):
        assert problem(answer, 404)["code"] == "not_found"


def test_a_stale_etag_changes_nothing(client, sector):
    url = f"{sector.url}/setup"
    first = client.get(url)
    seen, setup = {"If-Match": first.headers["ETag"]}, first.json()
    assert client.get(url, headers={"If-None-Match": first.headers["ETag"]}).status_code == 304
    setup["region"]["patrols"] = 2
    second = client.put(url, json=setup, headers=seen)
    assert second.headers["ETag"] == client.get(url).headers["ETag"] != first.headers["ETag"]
    setup["region"]["patrols"] = 1
    problem(client.put(url, json=setup, headers=seen), 412)
    problem(client.delete(url, headers=seen), 412)
    assert sector.setup()["region"]["patrols"] == 2


def test_the_history_says_who_changed_what(guarded, client, sector):
    setup, later = sector.setup(), upload_arrests(client, slice(120, 150), "april.csv")
    region = setup["region"]
    region["patrols"], region["rules"], region["targets"][0]["directions"] = 2, [], "4x4 only"
    del region["targets"][-1]
    setup["incident_set_ids"].append(later)
    setup["drawing"]["shift_start"] = "21:00"
    deputy = bearer(guarded.create_key("planner", name=f"deputy-{sector.id}"))
    for _ in range(2):
        client.put(f"{sector.url}/setup", json=setup, headers=deputy).raise_for_status()

    second, first = client.every(f"{sector.url}/setup/changes", limit=1)
    assert [(each["version"], each["changed_by"]) for each in (first, second)] == [
        (1, "chief"),
        (2, f"deputy-{sector.id}"),
    ]
    assert {"/".join(each.pop("path")): each for each in second["differences"]} == {
        "region/patrols": {"before": "3", "after": "2"},
        "region/targets/Quebrada Escritos/directions": {"after": "4x4 only"},
        f"region/targets/{example_region()['targets'][-1]['name']}": {"before": ""},
        "region/rules/Market day": {"before": ""},
        "incident_set_ids/april.csv": {"after": ""},
        "drawing/shift_start": {"before": "22:00", "after": "21:00"},
    }
    assert client.read(sector.url)["setup_version"] == 2


def test_a_schedule_drawn_by_hand_does_not_change_a_setup_that_was_given(client, sector):
    setup = sector.setup()
    draft = sector.draft(schedule_id=sector.draw(client.run("/v1/games", weekly_game())["game_id"]))
    assert own_warnings(draft) == ["setup_kept"]
    sector.publish(draft)
    assert sector.setup() == setup
    assert client.delete(f"{sector.url}/setup").status_code == 204
    assert sector.setup()["game"]["patrols"] == 2
    assert client.read(f"{sector.url}/setup/changes")["items"][0]["from_orders"]


@pytest.mark.parametrize(
    ("change", "where", "said"),
    [
        ({"incident_set_ids": ["none"]}, "/incident_set_ids/0", "incident set"),
        ({"game": weekly_game()}, "/region", "or else a `game`"),
        ({"parameters": {"crime_clusters": {"arson": 2}}}, "/parameters/crime_clusters/arson", "no crime"),
        (
            {"payoff_edits": [{"attacker": "drugs", "target": "T99"}]},
            "/payoff_edits/0/target",
            "no target 'T99'",
        ),
        (
            {
                "payoff_edits": [
                    {"attacker": "drugs", "target": "T1", "attacker_covered": 2, "attacker_uncovered": 1}
                ]
            },
            "/payoff_edits/0/attacker_covered",
            "swapped",
        ),
        ({"drawing": {"shift_start": "25:00"}}, "/drawing/shift_start", "time of day"),
        ({"region": example_region(patrols=9)}, "/region/patrols", "At most 3"),
    ],
)
def test_a_faulty_setup_is_refused_at_its_place(client, sector, change, where, said):
    setup = sector.setup()
    assert said in faults(client.put(f"{sector.url}/setup", json=setup | change))[where]
    assert sector.setup() == setup


def test_an_edited_payoff_goes_with_its_post(sector):
    edits = [{"attacker": "drugs", "target": post, "attacker_uncovered": 1} for post in ("T1", "T10")]
    setup = sector.put_setup(**sector.setup() | {"payoff_edits": edits}).json()
    del setup["region"]["targets"][-1]
    assert sector.put_setup(**setup).json()["payoff_edits"] == edits[:1]


def test_only_planners_know_of_it(guarded, client, sector):
    phone = bearer(guarded.create_key("reporter", sector_id=sector.id))
    client.patch(sector.url, json={"auto_draft": True}).raise_for_status()
    for method, below in (("GET", "setup"), ("PUT", "setup"), ("GET", "setup/changes"), ("POST", "plans")):
        problem(client.request(method, f"{sector.url}/{below}", json={}, headers=phone), 403)
    assert client.get(sector.url, headers=phone).json().keys().isdisjoint({"auto_draft", "setup_version"})
