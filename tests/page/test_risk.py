"""From a region and its arrests to the payoffs."""

import json
import random
import re

import pytest
from playwright.sync_api import expect

from tests.support.planner import ARRESTS, REGION

pytestmark = pytest.mark.browser

MARKUP = "<img src=x>"


def test_the_region_is_edited_on_the_map(example):
    page = example.page
    example.press("Add a post")
    page.locator("#map").click(position={"x": 420, "y": 560})
    example.field("Name").fill("Nuevo")
    example.field("Precinct").select_option(label="Putre")
    example.audit("region, a post")
    example.press("Back to the list")
    for mark in ("#map-post-T8", "#map-origin-illegal-entry-0"):
        box = page.locator(mark).bounding_box()
        page.mouse.move(box["x"] + 15, box["y"] + 15)
        page.mouse.down()
        page.mouse.move(box["x"] + 15, box["y"] - 25, steps=3)
        page.mouse.up()
    example.press(re.compile(r"Guallatire.*\d posts?"))
    example.press("Visviri")
    example.press("Putre")
    example.audit("region, a precinct")
    example.press("Back to the list")
    example.press("Contrabando")
    example.audit("region, a crime")
    example.press("Back to the list")
    example.press("T10")
    example.press("Remove this post")
    example.audit("dialog")
    example.press("Remove", "dialog")
    example.reload()

    example.go("risk")
    sent, given = example.sent("/v1/regions", "Estimate the risk"), json.loads(REGION.read_bytes())
    posts = {post["id"]: post for post in sent["targets"]}
    assert (posts["Nuevo"]["name"], posts["Nuevo"]["precinct"]) == ("Nuevo", "putre")
    assert "T10" not in posts
    assert posts["T8"]["location"]["lat"] > given["targets"][7]["location"]["lat"] + 0.05
    assert sent["crimes"][2]["origins"][0]["location"]["lat"] > -18.01 + 0.05
    pairs = [set(pairing["precincts"]) for pairing in sent["pairings"]]
    assert {"guallatire", "visviri"} in pairs
    assert {"guallatire", "putre"} not in pairs
    assert len(sent["roads"]["features"]) == len(given["roads"]["features"])
    example.shows("Nuevo", ".ranking")


def test_a_region_file_is_read_however_it_was_saved_and_its_faults_are_named(planner):
    text = REGION.read_text(encoding="utf-8")
    for encoding in ("utf-8-sig", "utf-16"):
        planner.load_region(text.replace("Arica y", f"Ñuñoa {encoding}").encode(encoding))
        assert planner.field("Name of the region").input_value().startswith(f"Ñuñoa {encoding}")
    planner.refusals = {422}
    planner.load_region(text.replace('"precinct": "poconchile"', '"precinct": "nowhere"').encode())
    planner.shows("/targets/2/precinct", "footer")
    assert planner.field("Name of the region").input_value().startswith("Ñuñoa utf-16")


def test_columns_are_chosen_and_corrected_and_labels_mapped(planner):
    rows = [f"-18.{20 + n},-69.{30 + n},Burrero,Contrabando" for n in range(12)]
    planner.load_region()
    planner.go("arrests")
    planner.refusals = {422}
    planner.choose_file("Choose an arrest file", "\n".join([*rows, ",,a,b"]).encode())
    planner.shows("The coordinates were not found", "footer")
    planner.audit("arrests, a file's columns")
    for label, column in {"Latitude": 1, "Longitude": 2, "Crime": 4}.items():
        planner.field(label).select_option(label=f"Column {column}")
    planner.press("Read the file again")
    planner.shows("12 of 13 rows accepted")
    planner.shows("A coordinate is missing (1)Rows: 13")

    planner.press("Correct the columns")
    planner.field("Crime").select_option(label="Column 3")
    planner.press("Read the file again")
    assert [row[:2] for row in planner.table(".labels")] == [["Burrero", "12"]]
    planner.shows("Arrests left out because their label has no crime: 12.")
    planner.audit("arrests")
    planner.field("Burrero counts as").select_option(label="Tráfico de drogas")
    planner.press("Estimate the risk")
    planner.shows("From 12 arrests")
    planner.shows("There are no arrests for Contrabando.")


def test_a_file_whose_import_fails_can_be_read_another_way(planner):
    planner.load_region()
    planner.go("arrests")
    planner.choose_file("Choose an arrest file", b"Este,Norte,Delito\n440000,7988000,Contrabando\n")
    planner.page.get_by_text("More options", exact=True).click()
    planner.shows("The coordinates are not degrees", '[id="/crs:fault"]')
    planner.field("Coordinate system").fill("UTM 19S")
    planner.press("Read the file again")
    planner.shows("1 of 1 rows accepted")


def test_assumptions_are_changed_and_tested(example):
    example.go("risk")
    example.field("How to estimate").select_option(label="Routes alone")
    example.field("Route choice").fill("0")
    example.field("Destinations for each crime").fill("0")
    example.refusals = {422}
    example.press("Estimate the risk")
    clusters = example.field("Destinations for each crime")
    expect(clusters).to_have_attribute("aria-invalid", "true")
    assert example.page.locator('[id="/clusters:fault"]').inner_text().startswith("Enter a value from 1 to")
    clusters.fill("1")
    example.press("Estimate the risk")
    assert example.page.locator(".ranking b").all_inner_texts() == ["10%"] * 10

    example.field("Route choice").fill("50")
    example.shows("have changed since this was estimated")
    example.press("Estimate again")
    assert len(set(example.page.locator(".ranking b").all_inner_texts())) > 3
    example.press("Test the assumptions")
    expect(example.page.locator(".plot path")).to_have_count(30)
    example.shows(re.compile(r"Route choice: [\d.]+The higher it is.*Destinations: \d"), ".series")
    example.audit("risk, with other assumptions")


def test_each_layer_draws_something(example):
    example.go("risk")
    example.press("Estimate the risk")
    painted = """() => [...document.querySelectorAll("#map canvas")]
        .map(canvas => new Uint32Array(canvas.getContext("2d")
            .getImageData(0, 0, canvas.width, canvas.height).data.buffer))
        .reduce((sum, pixels) => sum + pixels.filter(Boolean).length, 0)"""
    example.press("Arrests", ".layers")
    for layer in ("Destinations", "Routes", "Arrests"):
        before = example.page.evaluate(painted)
        example.press(layer, ".layers")
        example.page.wait_for_function(f"least => ({painted})() > least", arg=before + 500)
    expect(example.page.locator(".leaflet-areas-pane path")).to_have_count(10)
    example.shows(re.compile("A watched area is the ground.*Destinations are the places"), ".legend")
    example.press("Origins", ".layers")
    expect(example.page.locator(".origin-mark")).to_have_count(11)


def test_payoffs_are_edited_after_a_caution(example):
    example.go("risk")
    example.press("Estimate the risk")
    example.page.locator("#map-post-T8").click()
    example.press("Edit these payoffs")
    expect(example.page.locator(".payoffs input")).to_have_count(0)
    example.press("Edit anyway", "dialog")
    loss = example.field("Contrabando: Police, Unguarded")
    loss.fill("900")
    example.refusals = {422}
    example.go("patrols")
    example.press("Make the plan")
    example.press("Caquena", "footer")
    expect(loss).to_be_focused()
    example.shows("A patrol must not hurt the police", ".payoffs:has([aria-invalid=true])")
    example.audit("risk, a post's payoffs")
    loss.fill("-900")
    example.reload()
    payoffs = example.solve()["attackers"][1]["payoffs"]
    assert [each["target"] for each in payoffs if each["defender_uncovered"] == -900] == ["T8"]


def test_names_stay_text(planner):
    region = json.loads(REGION.read_bytes().replace(b'"T1"', json.dumps(MARKUP).encode()))
    origins = [origin for crime in region["crimes"] for origin in crime["origins"]]
    for thing in [region, *region["precincts"], *region["targets"], *region["crimes"], *origins]:
        thing["name"] = MARKUP
    region["rules"] = [{"type": "forbid", "name": MARKUP, "targets": [MARKUP]}]
    planner.load_region(json.dumps(region).encode())
    planner.go("arrests")
    arrests = ARRESTS.read_bytes().replace(b"Ingreso clandestino", MARKUP.encode())
    planner.choose_file("Choose an arrest file", arrests, MARKUP)
    planner.solve()
    for step in ("region", "arrests", "risk", "patrols", "plan", "schedule", "saved"):
        planner.go(step)
        planner.shows(MARKUP)
        assert planner.page.locator("main img").count() == 0


def test_100_000_arrests_are_drawn_without_an_element_each(planner):
    chance = random.Random(1)
    rows = (f"{chance.gauss(-18.2, 0.2):.5f},{chance.gauss(-69.6, 0.3):.5f},drugs" for _ in range(100_000))
    planner.load_region()
    planner.go("arrests")
    planner.choose_file("Choose an arrest file", "\n".join(["lat,lon,crime", *rows]).encode())
    planner.shows("100,000 of 100,000 rows accepted")
    expect(planner.page.locator(".leaflet-arrests-pane .leaflet-tile-loaded").first).to_be_attached()
    assert planner.page.locator("*").count() < 1000
