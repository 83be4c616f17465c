"""From the payoffs to a printed week."""

import csv
import io

import pytest
from playwright.sync_api import expect

from tests.support.planner import ARRESTS
from tests.support.service_games import small_game

pytestmark = pytest.mark.browser


def test_from_an_upload_to_a_rule_to_a_downloaded_schedule(planner):
    planner.load_region()
    planner.press("Next: Arrests")
    planner.choose_file("Choose an arrest file", ARRESTS.read_bytes())
    planner.shows("1,496 of 1,500 rows accepted")
    planner.press("Estimate the risk")
    planner.press("Next: Patrols")
    planner.field("Weeks to schedule").fill("4")
    planner.add_rule("Guard a post on at least one of several days", ["T4"], ["Fri"])
    planner.press("Make the plan")
    client = planner.service.client
    game_id = client.read("/v1/games")["items"][0]["id"]
    game = client.read(f"/v1/games/{game_id}")
    for attacker in game["attackers"]:
        largest = max(payoff["attacker_uncovered"] for payoff in attacker["payoffs"])
        assert attacker["tolerance"] == pytest.approx(0.005 * largest)

    solution = client.read(f"/v1/games/{game_id}/solution")
    unguarded = sum(
        each["probability"]
        * max(each["payoffs"], key=lambda p: p["attacker_uncovered"])["defender_uncovered"]
        for each in game["attackers"]
    )
    planner.shows(f"This plan{100 * solution['defender_value'] / unguarded:.3g}")
    rise = solution["defender_value"] / solution["value_without_rules"] - 1
    planner.shows(f"These rules raise the expected loss by {rise:.0%}.")
    planner.shows("Random patrols")
    planner.shows("Río Azufre is guarded every Friday")
    column = planner.page.locator(".heat thead th").all_inner_texts().index("Río Azufre")
    assert planner.table(".heat")[4][1 + column] == "100%"
    planner.press("Fri", ".heat")
    planner.shows("100%", "#map-post-T4")
    planner.audit("plan")

    planner.press("Next: Schedule")
    planner.audit("schedule")
    shifts = list(csv.DictReader(io.StringIO(planner.download("CSV").decode("utf-8-sig"))))
    assert len(shifts) == 4 * 3 * 2
    assert sum((shift["target"], shift["day"]) == ("T4", "fri") for shift in shifts) == 4
    assert sorted(row[1] for row in planner.table(".duties")) == sorted(s["target_name"] for s in shifts)
    assert [row[5] for row in planner.table(".grid") if "Visviri" in row[0]] == ["Río Azufre"] * 4
    assert planner.download("Excel").startswith(b"PK")
    assert planner.download("Calendar").count(b"BEGIN:VEVENT") == len(shifts)

    for step in ("region", "arrests", "risk", "patrols", "plan", "schedule"):
        planner.go(step)
        before = planner.text()
        planner.reload()
        shown = planner.text().replace(" (choose the file again)", "")
        assert shown == before.replace(" (choose the file again)", "")

    drawn = planner.table(".duties")
    planner.press("Draw again")
    assert planner.table(".duties") != drawn
    planner.field("Show the shifts of").select_option(label="Visviri")
    assert planner.download("Calendar").count(b"BEGIN:VEVENT") == 4 * 2
    planner.page.emulate_media(media="print")
    printed = planner.page.locator("body").inner_text()
    assert printed.startswith("Night patrols: Visviri")
    assert "Chacalluta" not in printed


def test_the_six_kinds_of_rule(example):
    pair = ["alcerreca", "visviri"]
    example.go("patrols")
    example.add_rule("Never guard a post", ["T3"])
    example.add_rule("Never patrol on a day", days=["Sun"], pair="Putre + Chungará")
    example.add_rule("Always guard a post", ["T4", "T5"])  # the second click replaces the first
    example.add_rule("Always patrol on a day", days=["Mon"])
    example.add_rule("Guard at least one of several posts", ["T6", "T7"])
    example.add_rule("Guard a post on at least one of several days", ["T7"], ["Sat", "Fri"])
    game = example.solve()
    assert game["rules"] == [
        {"type": "forbid", "targets": ["T3"]},
        {"type": "forbid", "pairing": ["putre", "chungara"], "days": ["sun"]},
        {"type": "require", "pairing": pair, "targets": ["T5"]},
        {"type": "require", "pairing": pair, "days": ["mon"]},
        {"type": "require", "pairing": pair, "targets": ["T6", "T7"]},
        {"type": "require", "pairing": pair, "targets": ["T7"], "days": ["fri", "sat"]},
    ]
    assert [each["precincts"] for each in game["pairings"] if each["fixed"]] == [pair]
    example.shows("Alcérreca + Visviri must guard Cosapilla on Friday or Saturday.", "#screen-plan")


def test_a_requirement_fixes_its_pair_and_conflicts_are_shown_at_their_rules(example):
    example.go("patrols")
    example.field("Fixed: Alcérreca + Putre").check()
    example.begin_rule("Always guard a post", ["T4"], pair="Alcérreca + Visviri")
    example.shows("will become fixed. No longer fixed: Alcérreca + Putre.")
    example.press("Add this rule")
    example.begin_rule("Always guard a post", ["T5"], pair="Alcérreca + Putre")
    example.shows("a rule already fixes Alcérreca + Visviri")
    example.audit("patrols, a new rule")
    expect(example.button("Add this rule")).to_be_disabled()
    example.press("Cancel")

    example.add_rule("Never patrol on a day", days=["Sun"])
    example.add_rule("Never guard a post", ["T4"])
    example.solve()
    example.shows("No plan can keep all your rules", "footer")
    assert example.page.locator(".rules .faulty").evaluate_all("all => all.map(each => each.id)") == [
        "/rules/0",
        "/rules/2",
    ]

    example.field("Pairs on patrol").fill("4")
    example.refusals = {422}
    example.press("Make the plan")
    example.page.get_by_role("button", name="Español").click()
    example.shows("pueden salir a lo más 3", '[id="/patrols:fault"]')


def test_a_solve_outlives_a_reload_and_a_lost_connection_and_keeps_its_best_plan_when_stopped(example):
    example.field("Name of the region").fill("script: keep report=kept hang")
    example.go("risk")
    example.field("How to estimate").select_option(label="Routes alone")  # its plan is a fragile one
    example.go("patrols")
    example.field("Allow for smugglers' mistakes").uncheck()
    with example.page.expect_response("**/v1/games") as posted:
        example.button("Make the plan").click()
    example.shows("Searching for the best plan", "footer")
    client, job = example.service.client, posted.value.json()
    assert all("tolerance" not in each for each in client.read(f"/v1/games/{job['game_id']}")["attackers"])
    example.page.reload()
    example.shows("Searching for the best plan", "footer")
    example.refusals = {"net::ERR_INTERNET_DISCONNECTED"}
    example.context.set_offline(True)
    example.shows("still trying", "footer")
    example.context.set_offline(False)
    client.watch(job, lambda current: current.get("progress", {}).get("phase") == "kept")
    example.press("Cancel", "footer")
    assert client.finish(job)["status"] == "cancelled"
    example.shows("This plan does much worse if smugglers stray")
    assert len(example.table(".heat")) == 7


def test_a_game_made_elsewhere_is_reopened_beside_one_pair_more(planner):
    precincts = [{"id": f"P{number}"} for number in range(1, 5)]
    pairings = [{"precincts": ["P1", "P2"]}, {"precincts": ["P3", "P4"]}]
    planner.service.client.run("/v1/games", small_game(name="Apart", precincts=precincts, pairings=pairings))
    planner.go("saved")
    planner.press("Open: Apart", '[aria-label="Plans"]')
    planner.shows("No patrols100Random patrols50This plan30With one pair more0")
    assert planner.table(".heat") == [["Night", "60%", "40%"]]
    planner.go("schedule")
    planner.field("Nights to schedule").fill("9")
    planner.press("Draw a schedule")
    assert len(planner.table(".duties")) == 9
    drawn = planner.table(".duties")

    planner.open_example()
    planner.go("saved")
    planner.press("Open: Apart", '[aria-label="Schedules"]')
    assert planner.table(".duties") == drawn


def test_by_keyboard_alone(example):
    page = example.page

    def use(name):
        focused = "() => document.activeElement.ariaLabel ?? document.activeElement.textContent"
        for _ in range(150):
            page.keyboard.press("Tab")
            if name in page.evaluate(focused) and page.evaluate("document.activeElement.tabIndex") == 0:
                page.keyboard.press("Enter")
                return example.settle()
        pytest.fail(f"Tab never reaches {name!r}.")

    use("Add a post")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Shift+Tab")
    for name in ("Cancel", "Place at the centre"):
        expect(example.button(name, "#map-tools")).to_be_visible()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#selected")).to_be_focused()
    for name in ("Next: Arrests", "Estimate the risk", "Next: Patrols", "Add a rule", "T11", "Add this rule"):
        use(name)
    use("Make the plan")
    example.shows("No pair guards T11.", "#screen-plan")
    use("Next: Schedule")
    with page.expect_download():
        use("Download: CSV")
