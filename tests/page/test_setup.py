"""A sector's setup and its ordinary weeks, on the tutorial's synthetic border."""

import datetime
import re

import pytest
from playwright.sync_api import expect

from service.bundled import example_path
from tests.support.planner import BROKEN, PHONE
from tests.support.sectors import Sector, day, today, weekly_game

pytestmark = [pytest.mark.browser, pytest.mark.usefixtures("_no_sectors_left")]

PRECINCTS = example_path("tutorial/precincts.csv").read_bytes()
ARRESTS = example_path("tutorial/arrests.csv").read_bytes()


@pytest.fixture(scope="module")
def setup(office):
    client, layers = office.client, {"posts": "posts.xlsx", "stations": "precincts.csv", "roads": "roads.zip"}
    layer_ids = [
        client.post(f"/v1/layers?kind={kind}", content=example_path(f"tutorial/{name}").read_bytes()).json()[
            "id"
        ]
        for kind, name in layers.items()
    ]
    set_ids = [client.run("/v1/incident-sets?name=2026.csv", content=ARRESTS)["incident_set_id"]]
    asked = {
        "name": "Altiplano",
        "layer_ids": layer_ids,
        "incident_set_ids": set_ids,
        "groups": [{"id": "drugs", "containing": ["drug"]}],
        "other_labels": "leave_out",
    }
    region = client.post("/v1/regions/proposals", json=asked).json()["region"]
    return {"region": region, "incident_set_ids": set_ids}


def planned(office, setup, first_date, **changes):
    sector = Sector(office.client, name="Altiplano")
    sector.put_setup(**setup | changes)
    sector.publish(sector.plan(first_date=first_date))
    return sector


def test_a_schedule_of_another_border_is_not_drafted_into_a_sector_unawares(office, setup, signed_in):
    planned(office, setup, day(1, today()))
    planner = signed_in(office.key)
    planner.open_example()
    planner.solve()
    planner.go("schedule")
    planner.press("Publish as orders")
    planner.shows("This schedule has none of the posts of Altiplano.")
    planner.press("New sector")
    planner.press("Make the sector")
    planner.shows("You see a draft first.")
    assert "none of the posts" not in planner.text()


def test_a_second_planner_changes_the_number_of_pairs_and_publishes_with_all_else_kept(
    office, setup, signed_in
):
    client, post = office.client, setup["region"]["targets"][0]["id"]
    region = setup["region"] | {
        "rules": [{"type": "forbid", "targets": [post], "days": ["sun"]}],
        "min_coverage": 0.005,
    }
    region["pairings"] = [each | {"shifts": 3} for each in region["pairings"]]
    asked = {"region_id": client.post("/v1/regions", json=region).json()["id"], "method": "learned"}
    estimate = client.result("/v1/estimates", asked | {"incident_set_ids": setup["incident_set_ids"]})
    game = estimate["game"] | {"estimate_id": estimate["id"], "suggest": ["tolerances"]}
    game["attackers"][0]["payoffs"][1]["defender_uncovered"] = -77
    sector, start = Sector(client), today() - datetime.timedelta(24)
    options = {"shift_start": "20:00", "shift_end": "01:00", "pairing_periods": 2, "shift_spread": 1}
    shift = sector.issue(client.run("/v1/games", game)["game_id"], start, **options)[0]
    client.put(
        f"{sector.url}/shifts/{shift['id']}/report", json={"outcome": "done", "findings": []}
    ).raise_for_status()
    before = client.read(f"{sector.url}/game")

    planner = signed_in(office.create_key("planner", name="second"))
    planner.shows("Plan and publish next month.")
    planner.page.evaluate("window.clicks = 0; addEventListener('pointerdown', () => clicks++, true)")
    planner.press("Change the setup")
    planner.field("Pairs on patrol").click()
    planner.field("Pairs on patrol").fill("2")
    planner.press("Save and plan next month")
    planner.publish(2)
    assert planner.page.evaluate("clicks") == 4
    expect(planner.page.locator(".alarm")).to_have_count(0)

    after, source = client.read(f"{sector.url}/game"), client.read(sector.url)["source"]
    assert (before["patrols"], after["patrols"]) == (3, 2)
    assert all(
        after[part] == before[part] for part in ("precincts", "pairings", "targets", "rules", "min_coverage")
    )
    assert after["attackers"][0]["payoffs"][1]["defender_uncovered"] == -77
    assert after["attackers"][0]["tolerance"] > 0
    assert (options | {"periods": 4, "start_date": day(28, start)}).items() <= source["options"].items()
    assert client.read(f"{sector.url}/estimate")["reports"]["shifts"] == 1
    planner.press("Change the setup")
    planner.shows(re.compile("Pairs on patrol: 3 → 2.*second"), '[aria-label="Who changed what"]')


def test_a_renamed_precincts_phone_keeps_its_orders(office, setup, signed_in):
    sector = planned(office, setup, day(-29, today()))
    phone = signed_in(office.create_key("reader", "North Gate", sector_id=sector.id), **PHONE)
    planner = signed_in(office.key)
    planner.press("Change the setup")
    renamed = PRECINCTS.replace(b"North Gate", b"Puerta Norte").replace(b"Valley,-19.44", b"El Valle,-19.45")
    planner.choose_file("New file of precincts", renamed, "precincts.csv")
    planner.shows("Is El Valle, in the file, the precinct Valley?")
    planner.audit("setup")
    expect(planner.button("Save and plan")).to_be_disabled()
    planner.press("It is the same")
    planner.shows("Renamed: North Gate → Puerta Norte and Valley → El Valle.")
    planner.press("Save and plan")
    assert "The key" not in planner.text()
    planner.publish(2)

    phone.reload()
    own = sector.shifts(precinct="North Gate")
    assert len(own) == 8
    phone.shows("Puerta Norte", ".lead")
    expect(phone.page.locator(".shift-list li, .shift[data-key]")).to_have_count(len(own))

    planner.press("Change the setup")
    planner.choose_file(
        "New file of precincts", renamed.replace(b"Puerta Norte,-19.09", b"Alto,-19.10"), "precincts.csv"
    )
    planner.press("It is a new one")
    planner.shows("New: Alto. Retired: Puerta Norte.")
    planner.press("Save and plan")
    planner.shows("is for Puerta Norte, which this plan lacks")


def test_a_new_file_in_the_numbered_steps_keeps_ids_and_its_plan_can_become_the_setup(
    office, setup, signed_in
):
    sector = planned(office, setup, day(0))
    planner = signed_in(office.key)
    planner.press("Change the setup")
    planner.press("Open the plan in the numbered steps")
    planner.go("region")
    planner.page.get_by_text("Load posts, precincts or roads from files", exact=True).click()
    planner.choose_file(
        "Precincts file", PRECINCTS.replace(b"Valley,-19.44", b"El Valle,-19.45"), "precincts.csv"
    )
    planner.press("It is the same")
    planner.solve()
    planner.go("schedule")
    planner.field("Shift starts").fill("21:00")
    planner.shows("These shifts were drawn before your last change.")
    expect(planner.button("Publish as orders")).to_be_disabled()
    planner.press("Draw again")
    planner.press("Publish as orders")
    assert "none of the posts" not in planner.text()
    planner.press("See the draft")
    expect(planner.field("Plan the coming months this way too")).to_be_checked()
    planner.publish(2)
    kept = sector.setup()
    assert {"id": "Valley", "name": "El Valle"}.items() <= kept["region"]["precincts"][3].items()
    assert kept["drawing"]["shift_start"] == sector.shifts()[0]["starts_at"][11:16] == "21:00"


def test_arrests_posts_and_directions_change_in_one_form_and_an_older_draft_is_not_published(
    office, setup, signed_in
):
    all_day = {"drawing": {"shift_start": "04:00", "shift_end": "23:59"}}
    region = setup["region"] | {"pairings": [each | {"shifts": 7} for each in setup["region"]["pairings"]]}
    sector = planned(office, setup, day(-1, today()), region=region, **all_day)
    shift = sector.shifts(first_date=str(today()))[0]
    names = {each["id"]: each["name"] for each in region["targets"]}
    retired = next(each for each in names if each != shift["target"])
    waiting = sector.plan(note="Early")
    planner = signed_in(office.key, locale="es-CL")
    planner.refusals |= {412}
    planner.press("Cambiar la configuración")
    planner.field(f"Indicaciones: {names[shift['target']]}").fill("Solo <b>4x4</b>")
    planner.choose_file(
        "Agregar un archivo de detenciones", b"".join(ARRESTS.splitlines(True)[:9]), "marzo.csv"
    )
    planner.press(f"Retirar: {names[retired]}")
    planner.press("Agregar un puesto")
    for label, value in (("Nombre", "Vado Nuevo"), ("Latitud", "-19.2"), ("Longitud", "-68.9")):
        planner.field(label).fill(value)
    planner.press("Agregar este puesto")
    planner.press(re.compile("^Guardar$"))
    kept = sector.setup()
    assert {each["id"] for each in kept["region"]["targets"]} ^ {
        each["id"] for each in region["targets"]
    } == {retired, "Vado Nuevo"}
    assert len(kept["incident_set_ids"]) == 2
    assert kept["region"]["roads"]["features"] == region["roads"]["features"]

    phone = signed_in(office.create_key("reader", shift["precincts"][0], sector_id=sector.id), **PHONE)
    phone.shows("Solo <b>4x4</b>", ".shift.tonight")
    expect(phone.page.locator(".shift.tonight svg.sketch")).to_be_in_viewport(ratio=1)
    assert "night" not in phone.text().lower()
    assert phone.page.evaluate(BROKEN) == []

    planner.page.goto(f"{office.url}/#orders/{sector.id}/drafts/{waiting['id']}")
    planner.shows("La configuración cambió después de hacer este borrador.")
    expect(planner.page.locator("#publish")).to_have_count(0)
    planner.press("Rehacer el borrador")
    expect(planner.page.locator("#publish")).to_have_count(1)

    planner.go("orders")
    planner.press("Cambiar la configuración")
    sector.put_setup(**kept | {"drawing": {}})
    planner.field("Parejas que patrullan").fill("1")
    planner.press(re.compile("^Guardar$"))
    planner.shows("Otra persona cambió esto mientras tanto")
    planner.press("Cargar la última configuración")
    expect(planner.field("Inicio del turno")).to_have_value("22:00")


def test_a_swap_and_a_tip_off_share_a_draft_and_a_holiday_that_is_lifted_is_drawn_again(office, signed_in):
    sector = Sector(office.client)
    shifts = sector.issue(office.client.run("/v1/games", weekly_game())["game_id"])
    one, other = [each for each in shifts if each["precincts"][0] == "P0"][:2]
    free = next(day(night) for night in range(7) if day(night) not in (one["date"], other["date"]))
    planner = signed_in(office.key)
    for shift, night in ((one, other["date"]), (other, one["date"])):
        date = datetime.date.fromisoformat(shift["date"])
        planner.press(re.compile(f"Move or cancel: Post {shift['target'][1]}, .* {date.day} {date:%b}"))
        planner.field("Night").fill(night)
        planner.press("Add another change")
    planner.press("Add a shift")
    planner.field("Post").select_option("T3")
    planner.field("Night").fill(free)
    planner.audit("addition")
    planner.press("See the draft")
    planner.publish(2)
    by_hand = {(each["target"], each["date"]) for each in sector.shifts() if each.get("by_hand")}
    assert by_hand == {(one["target"], other["date"]), (other["target"], one["date"]), ("T3", free)}
    assert "Changes for one draft" not in planner.text()

    planner.press("Close a post")
    planner.field("Close the whole sector").check()
    planner.field("First night").fill(shifts[-1]["date"])
    planner.press("See the draft")
    planner.publish(3)
    assert shifts[-1]["date"] not in {each["date"] for each in sector.shifts()}
    planner.press("Lift: The whole sector")
    planner.publish(4)
    planner.press("Draw them again")
    planner.publish(5)
    changes = office.client.read(f"{sector.url}/revisions/5")["draft"]["plan"]
    assert (changes["first_date"], changes["last_date"]) == (day(21), day(27))


def test_addresses_name_the_sector_and_the_draft(office, signed_in):
    game_id = office.client.run("/v1/games", weekly_game())["game_id"]
    north, south = (Sector(office.client, name=name) for name in ("North", "South"))
    shift = north.issue(game_id)[0]
    south.issue(game_id, day(100))
    draft = north.draft(cancel=[shift["id"]], note="Parade")
    planner = signed_in(office.key)

    def is_at(address, text):
        expect(planner.page).to_have_url(f"{office.url}/#{address}")
        planner.shows(text)

    planner.field("Sector").first.select_option(north.id)
    planner.press("Open", '[aria-label="Drafts not yet published"]')
    link = f"orders/{north.id}/drafts/{draft['id']}"
    is_at(link, "Draft: Parade")
    planner.page.go_back()
    is_at(f"orders/{north.id}", "Drafts not yet published")
    planner.page.go_back()
    is_at(f"orders/{south.id}", "Orders in force")
    planner.page.go_forward()
    planner.page.get_by_role("link", name="Reports").click()
    is_at(f"reports/{north.id}", "What became of each shift")

    planner.page.evaluate("localStorage.clear()")  # as in another planner's browser
    planner.page.goto("about:blank")
    planner.page.goto(f"{office.url}/#{link}")
    is_at(link, "Draft: Parade")
    planner.page.goto(f"{office.url}/#orders/east")
    planner.shows("a sector that does not exist")


def test_a_limit_on_travel_stays_by_road_when_a_post_is_retired(office, setup, signed_in):
    def updated(region, **asked):
        return office.client.post("/v1/regions/updates", json={"region": region, **asked}).json()["region"]

    region = updated(setup["region"], max_travel_km=45)
    planned(office, setup, day(-29, today()), region=region)
    planner = signed_in(office.key)
    planner.press("Change the setup")
    sent = planner.sent(
        "/v1/regions/updates", re.compile("^Retire: " + re.escape(region["targets"][0]["name"]))
    )
    assert updated(**sent)["rules"] == updated(region, retire=sent["retire"])["rules"] != []
