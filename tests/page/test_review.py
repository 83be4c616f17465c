"""A commander reads and prints a review."""

import io

import pypdf
import pytest
from playwright.sync_api import expect

from tests.support.sectors import PAST_MONDAY, Sector, day, weekly_game

pytestmark = pytest.mark.browser

MARKUP = "<img src=x>"


@pytest.fixture
def sector(page_service):
    """A year in which Post 1 is always skipped, two cross nightly at Post 5, and Post 7 is never drawn."""
    client, game = (
        page_service.client,
        weekly_game(rules=[{"type": "forbid", "targets": ["T7"]}], min_coverage=0.05),
    )
    game["targets"][5]["name"] = MARKUP
    made = Sector(client, name="North")
    silent, *shifts = made.issue(client.run("/v1/games", game)["game_id"], PAST_MONDAY, periods=52, seed=1)
    reports = [
        {"shift_id": shift["id"], "outcome": "missed", "reason": "road"}
        if shift["target"] == "T1"
        else {
            "shift_id": shift["id"],
            "outcome": "done",
            "findings": [{"crime": "drugs", "count": 2}] * (shift["target"] == "T5"),
        }
        for shift in shifts
    ]
    client.post(f"{made.url}/reports", json={"reports": reports}).raise_for_status()
    made.silent = silent
    yield made
    client.delete(made.url).raise_for_status()  # or other tests' first visits would open on it


def test_a_review_is_read_compared_and_printed(sector, visit, page_service):
    client = page_service.client
    rows = [
        f"{day(offset, PAST_MONDAY)},-18.2,-69.1,drugs" for offset in [*range(-364, 364), *range(-364, 0)]
    ]
    table = "\n".join(["date,lat,lon,crime", *rows]).encode()
    client.run("/v1/incident-sets?name=Two years", content=table, headers={"Content-Type": "text/csv"})
    planner = visit(page_service)
    page = planner.page

    def tab(name):
        page.locator(".tabs").get_by_role("link", name=name).click()
        planner.settle()

    planner.go("orders")
    tab("Review")
    planner.shows("Shifts ordered: 104.")
    page.get_by_text("Compare arrests before and after").click()
    planner.press("Two years")
    planner.press("Last 52 weeks")
    (entry,) = client.read(f"{sector.url}/reviews")["items"]
    review = client.read(f"/v1/reviews/{entry['id']}")
    missed = review["shifts"]["missed"]
    planner.shows(f"Post 1: {missed} of {missed} shifts missed or moved (100%)")
    planner.shows("Shifts with no report: 1.")
    planner.shows(f"{review['all_crossings']['share_met']['value']:.0%}of those crossings", ".tiles")
    planner.shows("Posts that nobody watched (2)No report has a patrol there.Post 1 and Post 7")
    assert planner.table(".tallies")[4][0::5] == ["Post 1", str(missed)]
    assert planner.table(".tallies")[4][-1] == f"Road ({missed})"
    assert planner.table(".rates")[0][0] == MARKUP
    assert planner.table(".rates")[0][2].startswith("▲2")
    assert planner.table(".changes")[0][2].startswith("\N{MINUS SIGN}50%")
    expect(page.locator(".worth li", has_text="With no patrols").locator("b")).to_have_text("100")
    expect(page.locator(".sheet-map circle")).to_have_count(6)
    expect(page.locator(".sheet-map .unwatched")).to_have_count(2)
    assert page.locator(".sheet-map .atlas-borders").get_attribute("d")
    planner.press("goods", ".review")
    planner.audit("review")
    assert {row[2][0] for row in planner.table(".rates")} == {"0"}

    pages = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    printed = " ".join(" ".join(sheet.extract_text() for sheet in pages).split())
    assert printed.startswith("Review: North")
    assert len(pages) <= 3
    for text in ("GeoNames", "As carried out", "does not show that the patrols caused a change"):
        assert text in printed

    tab("Reports")
    client.put(f"{sector.url}/shifts/{sector.silent['id']}/report", json={"outcome": "done", "findings": []})
    tab("Review")
    page.get_by_role("button", name="Español").click()
    planner.shows("sin parte: 0.")
    planner.shows("Los turnos no cumplidos hacen predecibles las patrullas.")

    planner.field("Hasta la noche del").fill("2020-01-01")
    planner.shows("Indique ambas fechas")
    expect(planner.button("Hacer el balance")).to_be_disabled()
