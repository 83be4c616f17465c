"""What is proposed from layers and labels. All places are synthetic."""

import itertools
import random

import networkx
import pytest
from pyproj import Geod

from schemas.common.problem import InputError
from schemas.game.models import Location, Precinct
from schemas.proposal.models import LabelGroup
from tests.support.proposals import at, box, homes, pairs, proposed, warned

SPHERE = Geod(a=6371000, b=6371000)


POSTS = [at("p", 0.1), at("q", 0.9), at("r", 2.1)]
STATIONS = [at("A", 0), at("B", 1), at("C", 2)]


def test_a_column_wins_over_a_territory_and_that_over_the_nearest_station():
    posts = [at("named", 0.1, precinct="retén  c"), at("inside", 0.9), at("outside", 1.4)]
    files = {"posts": posts, "stations": STATIONS, "territories": [box("West", -1, 0.95)]}
    proposal = proposed(**files)
    assert homes(proposal) == {"named": "C", "inside": "A", "outside": "B"}
    assert [(each.by, each.count) for each in proposal.assigned] == [
        ("column", 1),
        ("territory", 1),
        ("station", 1),
    ]
    assert warned(proposal) == {
        "stations_matched": ("retén  c → C",),
        "no_station_named": ("inside", "outside"),
        "outside_territories": ("outside",),
    }
    by_station = proposed(request={"precinct_by": "station"}, **files)
    assert homes(by_station) == {"named": "A", "inside": "B", "outside": "B"}


def test_a_column_alone_makes_the_precincts_and_a_misspelling_is_told():
    written = ["Putré", "PUTRE ", "Visviri", None]
    posts = [
        at(f"p{n}", lon, precinct=name)
        for n, (lon, name) in enumerate(zip((0, 1, 3, 2.8), written, strict=True))
    ]
    proposal = proposed(posts=posts)
    assert list(homes(proposal).values()) == ["Putré", "Putré", "Visviri", "Visviri"]
    assert proposal.region.precincts[0].location == Location(0, 0.5)
    with_list = proposed(posts=posts, stations=[at("Putre", 0), at("Bisviri", 3)])
    assert warned(with_list)["unclear_stations"] == ("Visviri → Bisviri",)


def test_territories_pair_when_they_touch_and_the_smallest_holds_a_post():
    # B lies between A and C, but those two touch along the top of it.
    outlines = [box("A", 0, 1, 0, 3), box("B", 1, 2, 0, 1), box("C", 2, 3, 0, 3), box("C", 1, 2, 2, 3)]
    posts = [at("a", 0.5, 0.5), at("b", 1.5, 0.5), at("c", 2.5, 0.5), at("island", 9.5)]
    proposal = proposed(posts=posts, territories=[*outlines, box("D", 9, 10)])
    assert pairs(proposal) == {"AB", "AC", "BC", "CD"}
    nested = proposed(posts=posts[:2], territories=[box("Small", 1, 2, 0, 1), box("Large", 0, 3)])
    assert homes(nested) == {"a": "Large", "b": "Small"}


def test_a_station_that_was_renamed_does_not_come_back():
    renamed = Precinct(id="First", location=STATIONS[0].location)
    proposal = proposed(posts=POSTS, stations=STATIONS, request={"precincts": (renamed,)})
    assert [each.id for each in proposal.region.precincts] == ["First", "B", "C"]


def test_stations_far_from_every_post_are_left_out():
    proposal = proposed(posts=[*POSTS[:2], at("stray", -9)], stations=[*STATIONS, at("D", 3), at("E", 4)])
    assert [each.id for each in proposal.region.precincts] == ["A", "B", "C"]
    assert warned(proposal) == {"far_from_stations": ("stray",), "idle_precincts": ("D", "E")}


@pytest.mark.parametrize("seed", range(6))
def test_stations_pairings_and_patrols_agree_with_enumeration(seed):
    draw = random.Random(seed)
    centre = (179.9, 60) if seed % 2 else (-69, -18)

    def somewhere(name):
        return at(name, (centre[0] + draw.uniform(-1, 1) + 180) % 360 - 180, centre[1] + draw.uniform(-1, 1))

    def km(one, other):
        return (
            SPHERE.inv(one.location.lon, one.location.lat, other.location.lon, other.location.lat)[2] / 1000
        )

    stations, posts = [somewhere(name) for name in "ABCDEFGHI"], [somewhere(f"p{n}") for n in range(30)]
    proposal = proposed(posts=posts, stations=stations)
    nearest = {post.id: min(stations, key=lambda station: km(post, station)).id for post in posts}
    assert homes(proposal) == nearest
    clear = {
        one.id + other.id
        for one, other in itertools.combinations(stations, 2)
        if {one.id, other.id} & set(nearest.values())
        and not any(km(one, c) ** 2 + km(c, other) ** 2 < km(one, other) ** 2 - 1e-6 for c in stations)
    }
    assert pairs(proposal) == clear
    assert proposal.region.patrols == len(networkx.max_weight_matching(networkx.Graph(map(tuple, clear))))


@pytest.mark.parametrize(("posts", "groups"), [(1, 2), (2, 2), (9, 2), (25, 6), (200, 40)])
def test_posts_alone_make_an_even_number_of_unbroken_groups(posts, groups):
    shuffled = random.Random(0).sample(range(posts), posts)
    proposal = proposed(posts=[at(f"p{n}", n / 20) for n in shuffled])
    assert (len(proposal.region.precincts), proposal.region.patrols) == (groups, groups // 2)
    runs = [len(list(run)) for _, run in itertools.groupby(homes(proposal)[f"p{n}"] for n in range(posts))]
    assert len(runs) == min(posts, groups)
    assert max(runs) - min(runs) <= 1


def test_the_posts_of_a_single_station_are_grouped():
    proposal = proposed(posts=POSTS, stations=STATIONS[1:2], request={"precinct_count": 3, "language": "es"})
    assert homes(proposal) == {"p": "Grupo p", "q": "Grupo q", "r": "Grupo r"}
    assert warned(proposal) == {"one_precinct": ("B",)}


def crimes(proposal):
    return {crime["id"]: list(crime["labels"]) for crime in proposal.region.crimes}


def test_the_commonest_labels_become_crimes_and_none_is_lost():
    proposal = proposed(["Otros", "b", "c", "other crimes", "e", "f", "B"], posts=POSTS)
    expected = {"b": ["b"], "Otros": ["Otros"], "c": ["c"], "other crimes": ["other crimes"]}
    assert crimes(proposal) == expected | {"Other crimes +": ["e", "f"]}
    assert {(crime["gain"], crime["capture_cost"]) for crime in proposal.region.crimes} == {(1, 1)}
    assert {post.visibility_km for post in proposal.region.targets} == {5}


def test_groups_take_many_labels_at_a_time():
    labels = ["Tráfico de DROGAS", "Hurto", "Porte de drogas", "Contrabando de narcóticos", "Contrabando"]
    groups = (
        LabelGroup(id="drugs", containing=("droga", "narcotico")),
        LabelGroup(id="contrabando", containing=("contra",)),
    )
    grouped = {"drugs": [labels[0], labels[2], labels[3]], "contrabando": ["Contrabando"]}
    assert crimes(proposed(labels, {"groups": groups}, posts=POSTS)) == grouped | {"Hurto": ["Hurto"]}
    assert crimes(proposed(labels, {"groups": groups, "other_labels": "leave_out"}, posts=POSTS)) == grouped
    with pytest.raises(InputError, match="already means"):
        proposed(labels, {"groups": (groups[0], LabelGroup(id="DRUGS", containing=("x",)))}, posts=POSTS)


def test_origins_go_to_the_crimes_that_they_name_or_to_all():
    origins = [
        at("Any", 5),
        at("Two", 6, crime="DRUGS; cars"),
        at("One", 7, crime="Arms, light"),
        at("No", 8, crime="x"),
    ]
    proposal = proposed(["drugs", "cars", "arms, light"], posts=POSTS, origins=origins)
    names = [[origin.name for origin in crime["origins"]] for crime in proposal.region.crimes]
    assert names == [["Any", "Two"], ["Any", "Two"], ["Any", "One"]]
    assert warned(proposal) == {"unknown_crimes": ("x",)}


def test_of_too_many_origins_the_nearest_are_kept():
    proposal = proposed(posts=POSTS, origins=[at(str(n), 3 + n / 10) for n in reversed(range(150))])
    assert [origin.name for origin in proposal.region.crimes[0]["origins"]] == list(map(str, range(100)))
    assert warned(proposal) == {"many_origins": ("drugs",)}
