"""The map with no network, and a border of 200 posts."""

import io
import itertools
import json

import pypdf
import pytest
from playwright.sync_api import expect

from tests.support.long_border import arrests_inland, long_border

pytestmark = pytest.mark.browser

BADGES = """() => [...document.querySelectorAll(".marker:not(.small) .post-badge")]
    .map(badge => ({text: badge.textContent, ...badge.getBoundingClientRect().toJSON()}))"""


def overlap(a, b):
    return (
        a["left"] < b["right"]
        and b["left"] < a["right"]
        and a["top"] < b["bottom"]
        and b["top"] < a["bottom"]
    )


def find(planner, text):
    planner.page.locator("#finder").fill(text)
    planner.page.keyboard.press("Enter")


def test_borders_and_towns_are_drawn_credited_and_named_in_both_languages(example):
    page = example.page
    example.go("region")
    expect(page.locator(".town-name:visible", has_text="Arica")).to_have_count(1)
    expect(page.locator(".country-name:visible", has_text="Peru")).to_have_count(1)
    assert page.locator(".atlas-borders").get_attribute("d").count("L") > 20
    example.shows("GSHHG (LGPL). Towns: GeoNames (CC BY 4.0)", ".attribution")
    page.get_by_role("button", name="Español").click()
    expect(page.locator(".country-name:visible", has_text="Perú")).to_have_count(1)


def test_a_post_and_a_town_are_found_by_keyboard(example):
    page = example.page
    example.go("region")
    find(example, "RIO azu")
    expect(page.locator("#map-post-T4")).to_be_focused()
    page.keyboard.press("Enter")
    example.shows("Río Azufre", "#selected")

    page.locator("#finder").fill("qqqzzz")
    example.shows("No post or town has that name.", ".finder")
    page.keyboard.press("Escape")
    expect(page.locator(".found")).to_be_hidden()


def test_an_empty_region_starts_from_a_town_and_follows_a_file(planner):
    page = planner.page
    planner.go("region")
    planner.press("New region")
    planner.shows("Find a town to go to your border", ".map-empty")
    planner.press("Add a post")
    page.locator("#finder").fill("nogales")
    expect(page.get_by_role("option", name="Nogales United States")).to_be_visible()
    while "United States" not in page.locator('.found [aria-selected="true"]').inner_text():
        page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    planner.press("Place at the centre", "#map-tools")
    assert float(planner.field("Latitude").input_value()) == pytest.approx(31.34, abs=0.01)
    assert float(planner.field("Longitude").input_value()) == pytest.approx(-110.93, abs=0.01)
    expect(page.locator(".country-name:visible", has_text="Mexico")).to_have_count(1)

    planner.press("Back to the list")
    planner.choose_file("Posts file", b"name,lat,lon\nMalaba,0.636,34.27\nBusia,0.466,34.09\n")
    for post in ("Malaba", "Busia"):
        expect(page.locator(f"#map-post-{post}")).to_be_in_viewport()
    expect(page.locator(".country-name:visible", has_text="Kenya")).to_have_count(1)


def test_200_posts_stay_readable(planner):
    region, page = long_border(), planner.page
    names = {post["id"]: post["name"] for post in region["targets"]}
    planner.load_region(json.dumps(region).encode())
    planner.go("arrests")
    planner.choose_file("Choose an arrest file", arrests_inland())
    planner.solve()
    client = planner.service.client
    game_id = client.read("/v1/games")["items"][0]["id"]
    nightly = dict.fromkeys(names.values(), 0.0)
    for slot in client.read(f"/v1/games/{game_id}/solution")["coverage"]:
        nightly[names[slot["target"]]] += slot["probability"] / 7
    guarded = {name for name, chance in nightly.items() if chance > 1e-4}

    badges = page.evaluate(BADGES)
    assert len(badges) >= 3
    assert not any(overlap(a, b) for a, b in itertools.combinations(badges, 2))
    assert "0%" not in {badge["text"] for badge in badges}
    assert f"{max(nightly.values()):.0%}" in {badge["text"] for badge in badges}

    columns = page.locator(".heat thead th").all_inner_texts()
    assert len(columns) == 12
    while planner.button("Posts guarded less often", "#figure").is_enabled():
        planner.press("Posts guarded less often", "#figure")
        columns += page.locator(".heat thead th").all_inner_texts()
    assert set(columns) == guarded
    assert all(nightly[a] >= nightly[b] - 1e-9 for a, b in itertools.pairwise(columns))
    if len(guarded) < 195:
        planner.shows(f"{200 - len(guarded)} posts are never guarded", "#figure")

    planner.go("schedule")
    schedule = client.read(f"/v1/schedules/{client.read('/v1/schedules')['items'][0]['id']}")
    expected = []
    for patrol in schedule["periods"][0]["patrols"]:
        posts = {shift["day"]: names[shift["target"]] for shift in patrol["shifts"]}
        expected.append([posts.get(day, "") for day in region["days"]])
    assert sorted(row[1:] for row in planner.table(".grid")) == sorted(expected)
    (sheet,) = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    assert sheet.extract_text().count("Retén") == 2 * region["patrols"]

    planner.go("patrols")
    planner.press("Add a rule")
    assert page.locator(".new-rule .chip").count() < 40
    find(planner, "t173")
    page.keyboard.press("Enter")
    expect(planner.button(names["T173"], ".new-rule").first).to_have_attribute("aria-pressed", "true")
