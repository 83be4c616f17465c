import json
import math
import random
from collections import Counter

import pytest

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.game.models import DAYS
from schemas.game.schema import GameSchema
from tests.support.arrests import at, estimate, incidents, region, scattered
from worker.equilibrium.solve import solve
from worker.payoffs.flows import clusters

ARRESTS = scattered(60)


def flows(result, crime):
    return [flow.flow for flow in result.flows if flow.crime == crime]


def warned(result):
    return {(notice.code, notice.crime or notice.target): notice.count for notice in result.warnings}


def test_flows_and_payoffs_match_a_case_worked_out_by_hand():
    """On the equator, a geodesic is the difference in longitude times the equatorial radius."""
    posts, origins, arrests = {0.5: 4.0, 1.5: 6.0, 3.0: 9.0}, [-1.0, 4.0], {0.25: 3, 2.0: 5}
    factors = [1, 1.5, 1]
    body = region()
    for target, (lon, road_km), factor in zip(body["targets"], posts.items(), factors, strict=True):
        target.update(location=at(0, lon), road_km=road_km, crime_factors={"drugs": factor})
    body["crimes"][0]["origins"] = [{"location": at(0, lon)} for lon in origins]
    rows = [("drugs", 0, lon) for lon, count in arrests.items() for _ in range(count)]
    result = estimate(body, incidents(*rows), clusters=2)

    inward, onward = Counter(), Counter()
    for end, demand in arrests.items():
        odds = {}
        for origin, start in enumerate(origins):
            for target, (lon, road_km) in enumerate(posts.items()):
                route_km = (abs(start - lon) + abs(lon - end)) * 6378.137 * math.pi / 180
                odds[origin, target] = math.exp(50 * road_km * factors[target] / route_km)
        for (origin, target), odd in odds.items():
            inward[origin, f"T{target + 1}"] += demand * odd / sum(odds.values())
            onward[end, f"T{target + 1}"] += demand * odd / sum(odds.values())
    expected = [inward[0, target] + inward[1, target] for target in ("T1", "T2", "T3")]

    assert flows(result, "drugs") == pytest.approx(expected, rel=1e-8)
    assert {(leg.origin, leg.target): leg.flow for leg in result.origin_flows} == pytest.approx(inward)
    ends = [destination.location.lon for destination in result.destinations]
    assert {
        (ends[leg.destination], leg.target): leg.flow for leg in result.destination_flows
    } == pytest.approx(onward)
    for p, flow in zip(result.game.attackers[0].payoffs, expected, strict=True):
        payoffs = p.attacker_uncovered, p.attacker_covered, p.defender_covered, p.defender_uncovered
        assert payoffs == pytest.approx((40 * flow, -10 * flow, 0, -40 * flow))


def test_lambda_zero_gives_even_flows():
    assert flows(estimate(region(), incidents(*ARRESTS), rationality=0), "drugs") == pytest.approx([10] * 3)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("rationality", [0.1, 50, 1e4, 1e300])
def test_flows_sum_to_the_arrests_at_any_lambda(rationality):
    result = estimate(region(), incidents(*ARRESTS), rationality=rationality, crime_clusters={"drugs": 4})
    for crime, count in {"drugs": 4, "contraband": 6}.items():
        assert sum(flows(result, crime)) == pytest.approx(30)
        sizes = [each.incidents for each in result.destinations if each.crime == crime]
        assert (len(sizes), sum(sizes)) == (count, 30)
    for leg in result.origin_flows:
        assert result.origins[leg.origin].crime == leg.crime
    for leg in result.destination_flows:
        assert result.destinations[leg.destination].crime == leg.crime


@pytest.mark.filterwarnings("error")
def test_a_route_of_no_length_takes_all_the_flow():
    body = region()
    body["crimes"][0]["origins"] = [{"location": body["targets"][0]["location"]}]
    assert flows(estimate(body, incidents(("drugs", -18.3, -70.2)), rationality=1e300), "drugs") == [1, 0, 0]


def test_the_same_arrests_give_the_same_game_in_any_order_and_any_sets():
    shuffled = random.Random(1).sample(ARRESTS, len(ARRESTS))
    whole = estimate(region(), incidents(*ARRESTS))
    assert estimate(region(), incidents(*shuffled[:25]), incidents(*shuffled[25:])) == whole


@pytest.mark.parametrize("most", [20_000, 40])
def test_clusters_find_the_towns_whether_or_not_points_are_merged_first(most, monkeypatch):
    monkeypatch.setattr(clusters, "CLUSTERED_POINTS", most)
    chance = random.Random(2)
    towns = {(-18.5, -70.3): 90, (-18.2, -69.5): 60, (-19.1, -70.2): 30}
    rows = {
        town: [("drugs", chance.gauss(town[0], 0.01), chance.gauss(town[1], 0.01)) for _ in range(count)]
        for town, count in towns.items()
    }
    result = estimate(region(), *(incidents(*own) for own in rows.values()), clusters=3)
    for found, own in zip(result.destinations, rows.values(), strict=True):
        mean = [sum(row[axis] for row in own) / len(own) for axis in (1, 2)]
        assert found.incidents == len(own)
        assert [found.location.lat, found.location.lon] == pytest.approx(mean, abs=1e-5)


def test_clusters_are_formed_in_kilometres_not_degrees():
    """At 70 degrees north, two degrees of longitude are shorter than one of latitude."""
    body = region()
    body["targets"][0]["location"] = at(70, 20)
    corners = [("drugs", lat, lon) for lat in (70, 71) for lon in (20, 22)]
    found = estimate(body, incidents(*corners), clusters=2).destinations
    assert sorted(round(each.location.lat) for each in found) == [70, 71]


def test_probabilities_default_to_shares_of_what_is_left():
    body = region()
    body["crimes"].append(body["crimes"][1] | {"id": "entry"})
    arrests = incidents(*scattered(8, labels=["drugs", "TRAFICO ", "trá fico", "contraband"]))
    assert [each.probability for each in estimate(body, arrests).game.attackers] == [0.75, 0.25, 0]
    body["crimes"][2]["probability"] = 0.2
    assert [each.probability for each in estimate(body, arrests).game.attackers] == pytest.approx(
        [0.6, 0.2, 0.2]
    )


def test_thin_data_gets_a_result_and_warnings():
    body = region()
    body["targets"][1]["road_km"] = 0
    rows = [("drugs", -18.5, -70.3)] * 3 + [("Robo", -18.5, -70.3), ("Hurto", -18.5, -70.3)]
    result = estimate(body, incidents(*rows), incidents(("ROBO", -18.5, -70.3)))
    assert warned(result) == {
        ("unmatched_labels", None): 3,
        ("few_points", "drugs"): 1,
        ("no_incidents", "contraband"): 0,
        ("no_road", "T2"): 1,
    }
    assert [(each.label, each.incidents) for each in result.unmatched_labels] == [("Robo", 2), ("Hurto", 1)]
    assert (result.incidents_used, flows(result, "contraband")) == (3, [0, 0, 0])
    assert b"-0.0," not in encode(result)


def test_far_points_are_left_out_and_explained():
    strays = [(-70.3, -18.5), (70.3, 18.5), (18.5, 70.3), (18.5, -70.3), (-18.5, 70.3), (40.4, -3.7)]
    result = estimate(region(), incidents(*ARRESTS, *(("drugs", *place) for place in strays)))
    assert result.game == estimate(region(), incidents(*ARRESTS)).game
    assert warned(result) == {
        ("swapped_coordinates", None): 2,
        ("wrong_sign_coordinates", None): 3,
        ("far_incidents", None): 1,
    }


def test_a_nationwide_file_is_kept_unless_a_distance_is_set():
    chile = incidents(*(("drugs", -18.5 - step, -70.3) for step in range(30)))
    assert estimate(region(), chile).incidents_used == 30
    assert estimate(region(), chile, max_distance_km=300).incidents_used == 3


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (("drugs", -70.3, -18.5), "swapped"),
        (("drugs", 51.5, -0.1), "5,000 km"),
        (("Robo", -18.5, -70.3), "'Robo'"),
    ],
)
def test_nothing_left_is_an_error_that_says_why(row, cause):
    with pytest.raises(InputError, match=cause):
        estimate(region(), incidents(row))


@pytest.mark.parametrize("flip", [1, -1])
def test_an_arrest_in_two_sets_counts_once_and_a_group_stays_whole(flip):
    old, new = ("drugs", -18.5, -70.3, "2024-01-01"), ("drugs", -18.5, -70.3, "2024-01-02")
    result = estimate(region(), *[incidents(old, old), incidents(old, new)][::flip])
    assert (warned(result)["repeated_incidents", None], result.incidents_used) == (1, 3)


def test_a_half_life_weights_recent_arrests():
    arrests = incidents(
        ("drugs", -18.5, -70.3, "2024-01-21"),
        ("drugs", -18.2, -69.5, "2024-01-11"),
        ("contraband", -18.2, -69.5, "2024-01-01"),
        ("contraband", -18.5, -70.3),
    )
    result = estimate(region(), arrests, half_life_days=10)
    mean = 1.75 / 3
    assert [each.weight for each in result.destinations] == pytest.approx([1, 0.5, mean, 0.25])
    assert sum(flows(result, "drugs")) == pytest.approx(1.5)
    assert result.game.attackers[0].probability == pytest.approx(1.5 / (1.75 + mean))
    assert warned(result)["undated_incidents", None] == 1


def test_a_mistyped_year_that_outweighs_everything_is_pointed_out():
    rows = [(*row, "2024-01-01") for row in scattered(200)] + [("drugs", -18.5, -70.3, "2042-01-01")]
    [warning] = estimate(region(), incidents(*rows), half_life_days=30).warnings
    assert (warning.code, "2042-01-01" in warning.detail) == ("short_half_life", True)


def test_weekday_weights_become_payoffs_by_day():
    saturday, monday = ("drugs", -18.5, -70.3, "2024-01-06"), ("drugs", -18.5, -70.3, "2024-01-08")
    arrests = incidents(*[saturday] * 6, monday)
    result = estimate(region(days=["sat", "sun", "mon"]), arrests, weekday_weights=True, weekday_smoothing=1)
    flow = flows(result, "drugs")[0]
    gains = {
        p.day: p.attacker_uncovered / flow / 40 for p in result.game.attackers[0].payoffs if p.target == "T1"
    }
    assert gains == pytest.approx({None: 1, "sat": 7 / 2, "sun": 1 / 2, "mon": 2 / 2})
    assert [each.weight for each in result.day_weights] == [3.5, 0.5, 1, 1, 1, 1]


@pytest.mark.parametrize("option", [{"half_life_days": 30}, {"weekday_weights": True}])
def test_an_option_that_needs_dates_is_refused_without_them(option):
    with pytest.raises(InputError, match=f"{next(iter(option))} needs"):
        estimate(region(days=["mon"]), incidents(*ARRESTS), **option)


@pytest.mark.parametrize("seed", range(24))
def test_every_estimated_game_is_valid_and_solves(seed):
    chance = random.Random(seed)
    week = chance.random() < 0.5
    body = region(days=list(DAYS)) if week else region()
    for target in body["targets"]:
        target["road_km"] = chance.choice([0, 0.01, 5, 40, 1000])
    for crime in body["crimes"]:
        crime.update(gain=chance.choice([0, 1, 1e7]), capture_cost=chance.choice([0, 1, 1e7]))
    places = scattered(chance.choice([1, 5, 40]), seed)
    result = estimate(
        body,
        incidents(*((*row, f"2024-01-{chance.randint(10, 31)}") for row in places)),
        rationality=chance.choice([0, 50, 5000, 1e300]),
        half_life_days=chance.choice([None, 0.1, 30]),
        weekday_weights=week and chance.random() < 0.5,
        weekday_smoothing=chance.choice([0, 10]),
    )
    game = GameSchema().load(json.loads(encode(result.game)))
    assert game == result.game
    assert solve(game).optimal
