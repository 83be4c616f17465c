"""A region from files, on the page. All files are synthetic."""

import io
import json
import re
from pathlib import Path

import pypdf
import pytest

from examples.make_tutorial import POSTS
from service.bundled import example_path
from tests.support.long_border import long_border
from tests.support.service_processes import Service

TUTORIAL = Path(__file__).parents[2] / "docs" / "planner" / "tutorial.md"
# What the tutorial tells the reader to do, to a control that it names in bold.
INSTRUCTION = re.compile(
    r"\b(press|tick|untick|under|in) \*\*(.+?)\*\*(?:,? (?:choose|type) `(.+?)`)?", re.IGNORECASE
)
# The browser does the counting, so that no helper can hide an action from it.
COUNTER = """() => {
  window.effort = {clicks: 0, typed: [], prints: 0};
  addEventListener("pointerdown", () => effort.clicks++, true);
  addEventListener("input", ({target}) => {
    if (target.type === "file") effort.clicks += 2;  // in the file dialog
    else if (target.type !== "checkbox") effort.typed.push(target.id);
  }, true);
  window.print = () => effort.prints++;
}"""


def give(planner, label, name):
    with planner.page.expect_file_chooser() as dialog:
        planner.page.locator("label.button", has_text=label).click()
    dialog.value.set_files(example_path(f"tutorial/{name}"))
    planner.settle()


def follow(planner, verb, control, value):
    if verb == "press":
        planner.press(control)
    elif verb == "under":
        give(planner, control, value)
    elif verb == "in":
        planner.field(control).click()
        planner.field(control).fill(value)
    else:
        assert planner.field(control).is_checked() == (verb == "untick")
        planner.field(control).click()


def downloaded(planner):
    planner.go("region")
    with planner.page.expect_download() as started:
        planner.press("Download the region")
    return json.loads(started.value.path().read_bytes())


def test_the_tutorial_leads_from_an_empty_service_to_a_printed_week_that_reopens_whole(visit, tmp_path):
    steps = "".join(re.findall(r"^(?:\d+\.|  ) .*\n", TUTORIAL.read_text(encoding="utf-8"), re.MULTILINE))
    with Service(tmp_path) as service:
        planner, client = visit(service), service.client
        planner.shows("Start from your file of posts")
        planner.audit("welcome")
        planner.page.evaluate(COUNTER)
        for verb, control, value in INSTRUCTION.findall(steps):
            follow(planner, verb.lower(), control, value)
        effort = planner.page.evaluate("effort")
        print(effort)
        assert effort["prints"] == 1
        assert 12 <= effort["clicks"] <= 25
        assert 1 <= len(effort["typed"]) <= 10

        [entry] = client.every("/v1/schedules")
        [week] = client.read(f"/v1/schedules/{entry['id']}")["periods"]
        ordered = [shift["target"] for patrol in week["patrols"] for shift in patrol["shifts"]]
        paper = " ".join(
            " ".join(page.extract_text().split())
            for page in pypdf.PdfReader(io.BytesIO(planner.page.pdf())).pages
        )
        names = {code: name for code, name, *_ in POSTS}
        assert len(ordered) == 3 * 2
        assert [code for code in ordered if names[code] not in paper] == []

        made = downloaded(planner)
        assert [post["id"] for post in made["targets"]] == list(names)
        assert ["Crossroads", "Valley"] not in [pairing["precincts"] for pairing in made["pairings"]]
        [drugs] = (crime for crime in made["crimes"] if crime["id"] == "Drugs")
        assert (sorted(drugs["labels"]), drugs["gain"]) == (
            ["Drug possession", "Drug precursors", "Drug trafficking"],
            4,
        )
        assert len(made["roads"]["features"]) == 13

        for kind in ("regions", "layers", "estimates"):
            for each in list(client.every(f"/v1/{kind}")):
                client.delete(f"/v1/{kind}/{each['id']}")
        other = visit(service)
        other.go("saved")
        other.page.get_by_role("region", name="Plans").get_by_role("button", name="Open").click()
        other.settle()
        reopened = downloaded(other)
        for part in ("name", "targets", "pairings", "crimes", "roads"):
            assert reopened[part] == made[part]
        other.go("arrests")
        other.shows("400 of 400 rows accepted")
        other.field("Gain from one crossing: Drugs").fill("5")
        other.press("Estimate the risk")
        [region] = client.every("/v1/regions")
        assert client.read(f"/v1/regions/{region['id']}")["roads"] == made["roads"]
        for each in (planner, other):
            each.page.goto("about:blank")


def test_other_posts_start_a_region_with_nothing_of_the_example(example):
    example.page.get_by_text("Load posts, precincts or roads from files").click()
    give(example, "Posts file", "posts.xlsx")
    region = downloaded(example)
    assert (region["name"], region["crimes"], "roads" in region) == ("posts", [], False)
    assert all(precinct["id"].startswith("Group ") for precinct in region["precincts"])
    example.go("arrests")
    example.shows("No arrests yet")


def test_a_longer_list_of_the_same_posts_keeps_the_region_and_what_was_set(example):
    example.press("Cosapilla")
    example.field("Precinct").select_option(label="Guallatire")
    example.press("Back to the list")
    before = downloaded(example)
    rows = [f"{p['id']},{p['name']},{p['location']['lat']},{p['location']['lon']}" for p in before["targets"]]
    example.choose_file(
        "Posts file", "\n".join(["Id,Name,Lat,Lon", *rows, "X,Putre Alto,-18.18,-69.54"]).encode()
    )
    after = downloaded(example)
    added = after["targets"].pop()
    assert (added["id"], added["precinct"], added["visibility_km"]) == ("X", "putre", 5)
    assert [each for each in before.pop("pairings") if each not in after["pairings"]] == []
    assert after.items() >= before.items()


def test_a_region_is_started_empty_and_marked_on_the_map(planner):
    planner.go("region")
    planner.press("New region")
    for name, lat in (("Alto", "-18.2"), ("Vado", "-18.4")):
        planner.press("Add a post")
        planner.press("Place at the centre", "#stage")
        for label, value in {"Name": name, "Latitude": lat, "Longitude": "-69.3"}.items():
            planner.field(label).fill(value)
        planner.press("Back to the list")
    planner.press("Propose precincts and pairs")
    assert [pairing["precincts"] for pairing in downloaded(planner)["pairings"]] == [
        ["Group Alto", "Group Vado"]
    ]
    planner.field("Group Alto + Group Vado").click()
    planner.shows("nobody can guard the posts of Group Alto and Group Vado")
    planner.audit("region, proposed pairs")


def test_a_region_that_was_downloaded_half_made_loads_again(planner):
    planner.refusals.add("422")
    planner.go("region")
    planner.press("New region")
    give(planner, "Roads file", "roads.zip")
    give(planner, "Posts file", "posts.xlsx")
    planner.reload()
    planner.shows("13 roads")
    region = downloaded(planner)
    planner.press("New region")
    planner.press("Replace", "#dialog")
    assert downloaded(planner)["targets"] == []
    planner.load_region(json.dumps(region).encode())
    assert downloaded(planner) == region


def test_columns_that_are_not_found_can_be_chosen(planner):
    planner.refusals.add("422")
    planner.go("region")
    planner.press("New region")
    rows = b"Post,Team,Easting,Northing\nAlto,Red,463000,7982000\nVado,Blue,445000,7964000\n"
    planner.choose_file("Posts file", rows)
    planner.shows("The coordinates are not degrees")
    planner.audit("region, a file's columns")
    planner.field("Coordinate system").fill("UTM 19S")
    planner.field("Precinct").select_option("Team")
    planner.press("Read the file again")
    planner.shows("2 by their file's column")
    [alto, _] = downloaded(planner)["targets"]
    assert (alto["id"], alto["precinct"]) == ("Alto", "Red")
    assert alto["location"] == pytest.approx({"lat": -18.25, "lon": -69.35}, abs=0.01)


def test_a_new_post_takes_its_name_as_its_id_and_rules_follow_an_id(example):
    example.go("patrols")
    example.add_rule("Never guard a post", posts=["T1"])
    example.go("region")
    example.press("Quebrada Escritos")
    for typed in ("T2", "QE"):
        example.field("Id").fill(typed)
        example.field("Id").blur()
        if typed == "T2":
            example.shows("already in use")
    example.press("Back to the list")
    example.press("Add a post")
    example.press("Place at the centre", "#stage")
    example.field("Name").fill("Paso Nuevo")
    example.press("Back to the list")
    region = downloaded(example)
    assert (region["targets"][0]["id"], region["rules"][0]["targets"]) == ("QE", ["QE"])
    assert region["targets"][-1]["id"] == "Paso Nuevo"


def test_200_posts_stay_a_short_panel(planner):
    rows = [
        f"{p['name']},{p['precinct']},{p['location']['lat']},{p['location']['lon']}"
        for p in long_border()["targets"]
    ]
    planner.go("region")
    planner.press("New region")
    planner.choose_file("Posts file", "\n".join(["Post,Station,Lat,Lon", *rows]).encode())
    planner.shows("Posts (200)")
    assert planner.page.locator("#screen-region").bounding_box()["height"] < 3000
    planner.field("Range of sight of every post (km)").fill("3")
    assert {post["visibility_km"] for post in downloaded(planner)["targets"]} == {3}
