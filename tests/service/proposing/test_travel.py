"""Distances, the limit on travel, and pairs that leave no choice. All places are synthetic."""

import itertools
import json
import random

import pytest

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.game.models import Location, Pairing, Precinct, Target
from schemas.proposal.models import UpdateRequest
from schemas.region.schema import RegionSchema
from schemas.travel.models import TravelRequest
from service.proposing.travel import travel
from service.proposing.updating import update
from tests.support.proposals import at, pairs, proposed

KM = 1 / 111.195
STATIONS = [at(name, km * KM) for name, km in zip("ABCD", (0, 30, 60, 311), strict=True)]
POSTS = [at(name, km * KM) for name, km in (("a", -20), ("b", 35), ("c", 70), ("d", 305))]


def roads(*lines):
    shapes = [{"type": "LineString", "coordinates": [[x * KM, y * KM] for x, y in line]} for line in lines]
    return {
        "type": "FeatureCollection",
        "features": [{"type": "Feature", "geometry": each} for each in shapes],
    }


@pytest.mark.parametrize(
    ("lines", "km", "by_road"),
    [
        ([[(0, 0), (0, 40), (30, 40), (30, 0)]], 110, True),
        ([[(0, -5), (0, 50)], [(-9, 40), (29.9, 40)], [(30, 60), (30, 2)]], 110, True),
        ([[(0, 0), (0, 40), (30, 40), (30, 0)], [(0, 10), (30, 10)]], 50, True),
        ([[(0, 0), (0, 40)], [(30, 40), (30, 0)]], 30, False),
        ([[(0, 9), (0, 40), (30, 40), (30, 0)]], 30, False),
    ],
    ids=[
        "a detour",
        "junctions that share no vertex",
        "a shortcut",
        "roads that never meet",
        "far from a road",
    ],
)
def test_a_pair_is_measured_by_road_where_one_joins_it(lines, km, by_road):
    stations = tuple(Precinct(id=each.id, location=each.location) for each in STATIONS[:2])
    post = Target(id="p", precinct="B", location=Location(0, 30 * KM))
    request = TravelRequest(
        precincts=stations, pairings=(Pairing(precincts=("A", "B")),), targets=(post,), roads=roads(*lines)
    )
    [pair] = travel(request).pairs
    assert (pair.km, pair.by_road) == (pytest.approx(km, abs=0.6), by_road)
    assert (pair.posts[0].km, pair.posts[0].by_road) == (pair.km, by_road)


def test_a_far_pair_that_the_default_forces_is_named():
    proposal = proposed(posts=POSTS, stations=STATIONS)
    assert {each.code: each.names for each in proposal.warnings} == {
        "no_choice_of_partners": ("C + D (251 km)", "A + B (30 km)"),
        "far_pairs": ("C + D (251 km)",),
    }
    assert [(post.id, post.km) for post in proposal.travel.pairs[0].posts] == [("a", 50), ("b", 35)]
    assert proposal.travel.suggested_max_travel_km == 245  # the least that reaches d


def test_a_limit_drops_pairs_and_forbids_posts_and_holds_through_an_update():
    proposal = proposed(request={"max_travel_km": 45}, posts=POSTS, stations=STATIONS)
    region = json.loads(encode(proposal.region))
    assert (pairs(proposal), region["patrols"]) == ({"AB", "BC"}, 1)
    assert region["rules"] == [{"type": "forbid", "name": "> 45 km", "pairing": ["A", "B"], "targets": ["a"]}]
    assert {each.code: each.names for each in proposal.warnings} == {"posts_out_of_reach": ("a", "d")}
    region["targets"][2]["location"]["lon"] = 80 * KM
    rules = update(UpdateRequest(region=RegionSchema().load(region)), []).region["rules"]
    assert [(each.pairing, each.targets) for each in rules] == [(("A", "B"), ("a",)), (("B", "C"), ("c",))]
    with pytest.raises(InputError, match="The shortest trip is 25 km"):
        proposed(request={"max_travel_km": 5}, posts=POSTS, stations=STATIONS)


@pytest.mark.parametrize("seed", range(30))
def test_the_pairs_that_are_called_forced_are_those_in_every_way_to_send_that_many(seed):
    chance = random.Random(seed)
    edges = chance.sample(list(itertools.combinations("ABCDEFG", 2)), chance.randint(3, 6))
    found = travel(
        TravelRequest(
            precincts=tuple(Precinct(id=each) for each in "ABCDEFG"),
            pairings=tuple(Pairing(precincts=each) for each in edges),
            targets=tuple(Target(id=each, precinct=each) for each in "ABCDEFG"),
            patrols=chance.randint(2, 3),
        )
    )
    ways = [
        set(way)
        for way in itertools.combinations(edges, found.patrols)
        if len({*sum(way, ())}) == 2 * len(way)
    ]
    forced = {" + ".join(each) for each in set.intersection(*ways)} if found.patrols > 1 else set()
    assert {name for each in found.warnings for name in each.names} == forced
