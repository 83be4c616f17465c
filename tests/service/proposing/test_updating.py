"""Places keep their ids through a new upload. All of them are synthetic."""

import json
import random

import pytest

from schemas.common.documents import encode
from schemas.game.models import Location
from schemas.incidents.models import FileLayout
from schemas.layer.models import Layer, LayerColumns, LayerPlace
from schemas.proposal.models import KnownPlace, ProposalRequest, UpdateRequest
from schemas.region.schema import RegionSchema
from service.proposing.proposal import propose
from service.proposing.updating import update

KM = 1 / 111.2


def place(name, km, code=None, **more):
    return LayerPlace(id=code or name, name=name, location=Location(0, km * KM), **more)


def layer(kind, places):
    given = {"file": FileLayout(format="csv", header=()), "rows_read": 0, "rows_accepted": 0}
    return Layer(kind=kind, columns=LayerColumns(), places=tuple(places), **given)


STATIONS = [place(name, 20 * index) for index, name in enumerate(["Ash", "Birch", "Cedar", "Elm"])]
POSTS = [place(f"Pass {index}", 10 * index - 3) for index in range(8)]
RULES = [
    {"type": "forbid", "name": "Ford", "targets": ["Pass 7"]},
    {"type": "forbid", "targets": ["Pass 6", "Pass 7"], "days": ["sun"]},
]


def region_of(*layers):
    region = json.loads(encode(propose(ProposalRequest(), layers, []).region))
    region["crimes"] = [{"id": "drugs", "gain": 1, "capture_cost": 1}]
    region["targets"][0] |= {"directions": "4x4 only", "min_coverage": 0.1, "visibility_km": 9}
    region["precincts"][1]["max_duty"] = 0.9
    return region


def updated(region, *layers, **request):
    answer = json.loads(encode(update(UpdateRequest(region=RegionSchema().load(region), **request), layers)))
    RegionSchema().load(answer["region"])
    return answer


def ids(region, part):
    return {each.get("name"): each["id"] for each in region[part]}


@pytest.fixture
def region():
    return region_of(layer("stations", STATIONS), layer("posts", POSTS)) | {"rules": RULES}


@pytest.mark.parametrize("seed", range(3))
def test_the_same_files_in_any_order_change_nothing(region, seed):
    files = [
        layer(kind, random.Random(seed).sample(rows, len(rows)))
        for kind, rows in (("stations", STATIONS), ("posts", POSTS))
    ]
    answer = updated(region, *files)
    assert not any(answer[part] for part in ("matches", "added", "retired", "warnings"))
    for part in ("precincts", "targets", "pairings", "rules"):
        assert sorted(answer["region"][part], key=encode) == sorted(
            updated(region)["region"][part], key=encode
        )
    assert RegionSchema().load(updated(region)["region"]) == RegionSchema().load(region)


@pytest.mark.parametrize(
    ("now", "by", "doubtful"),
    [
        (place("Birchwood Post", 20), ["position"], False),
        (place("Birchwood Post", 21.5), ["position"], True),
        (place("BIRCH", 21.5), ["name", "position"], False),
        (place("Birch", 29), ["name"], True),
        (place("Birchwood Post", 29, code="Birch"), ["code"], True),
    ],
)
def test_a_station_that_was_renamed_or_moved_keeps_its_id_and_all_that_goes_by_it(region, now, by, doubtful):
    answer = updated(region, layer("stations", [STATIONS[0], now, *STATIONS[2:]]))
    [match] = answer["matches"]
    assert (match["id"], match["name"], match["by"], match["doubtful"]) == ("Birch", now.name, by, doubtful)
    assert answer["region"]["precincts"][1] == {
        "id": "Birch",
        "name": now.name,
        "location": vars(now.location),
        "max_duty": 0.9,
    }
    assert all(answer["region"][part] == region[part] for part in ("pairings", "targets", "patrols"))


def test_a_place_that_is_said_to_be_new_inherits_nothing_not_even_its_id(region):
    answer = updated(
        region, layer("stations", [STATIONS[0], place("Birch", 29), *STATIONS[2:]]), new_stations=("Birch",)
    )
    assert ([each["id"] for each in answer["added"]], [each["id"] for each in answer["retired"]]) == (
        ["Birch (2)"],
        ["Birch"],
    )
    assert "max_duty" not in answer["region"]["precincts"][1]
    assert {"Ash", "Birch (2)"} in [set(each["precincts"]) for each in answer["region"]["pairings"]]


def test_rows_known_only_by_their_numbers_go_by_position_when_one_is_inserted():
    def numbered(kms):
        return layer(
            "posts", [LayerPlace(id=str(row), location=Location(0, km * KM)) for row, km in enumerate(kms, 2)]
        )

    region = region_of(layer("stations", STATIONS), numbered([0, 20, 40, 60]))
    answer = updated(region, numbered([10, 0, 20, 40, 60]))
    assert [post["id"] for post in answer["region"]["targets"]] == ["2 (2)", "2", "3", "4", "5"]


def test_a_station_that_only_the_posts_column_names_is_known_by_its_posts():
    def posts(*homes):
        return layer(
            "posts",
            [place(each.name, 10 * index, precinct=homes[index // 2]) for index, each in enumerate(POSTS)],
        )

    region = region_of(posts("Ash", "Birch", "Cedar", "Elm"))
    answer = updated(region, posts("Ash", "Birchwood", "Cedar", "Elm"))
    assert [(each["id"], each["by"], each["doubtful"]) for each in answer["matches"]] == [
        ("Birch", ["posts"], False)
    ]
    assert ids(answer["region"], "precincts") == {
        "Ash": "Ash",
        "Birchwood": "Birch",
        "Cedar": "Cedar",
        "Elm": "Elm",
    }
    assert answer["region"]["pairings"] == region["pairings"]


def test_posts_come_and_go_and_the_rules_follow(region):
    answer = updated(region, layer("posts", [*POSTS[:7], place("New ford", 42)]))
    assert [(each["name"]) for each in (*answer["added"], *answer["retired"])] == ["New ford", "Pass 7"]
    assert answer["region"]["targets"][-1]["precinct"] == "Cedar"
    assert answer["region"]["targets"][0] == region["targets"][0]
    assert answer["region"]["rules"] == [RULES[1] | {"targets": ["Pass 6"]}]
    assert [(each["code"], each["names"]) for each in answer["warnings"]] == [("rules_dropped", ["Ford"])]
    assert updated(region, retire=("Pass 7",))["region"]["rules"] == answer["region"]["rules"]


def test_a_station_that_closes_hands_on_its_posts(region):
    answer = updated(region, layer("stations", STATIONS[:3]))
    assert {post["precinct"] for post in answer["region"]["targets"]} == {"Ash", "Birch", "Cedar"}
    assert [(each["code"], each["count"]) for each in answer["warnings"]] == [("fewer_patrols", 1)]


def test_a_proposal_keeps_the_ids_that_it_is_told_of():
    known = [KnownPlace(id=each.id, name=each.name, location=each.location) for each in STATIONS]
    stations = [place("Birchwood", 20, code="S2"), *STATIONS[::2]]
    posts = [place("Pass", 18, precinct="S2"), place("Ford", 1, precinct="ash")]
    proposal = propose(
        ProposalRequest(known_precincts=tuple(known)),
        [layer("stations", stations), layer("posts", posts)],
        [],
    )
    assert [post.precinct for post in proposal.region.targets] == ["Birch", "Ash"]
    assert [(each.id, each.name) for each in proposal.matches] == [("Birch", "Birchwood")]
