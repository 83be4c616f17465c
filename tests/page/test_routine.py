"""The monthly routine, from a planner's desk to a patrol's phone and back."""

import csv
import datetime
import io
import re

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.planner import ARRESTS, BROKEN, PHONE, REGION
from tests.support.sectors import Sector, day, today, weekly_game

pytestmark = [pytest.mark.browser, pytest.mark.usefixtures("_no_sectors_left")]


def test_a_reader_sees_a_published_month_and_then_a_closure(office, signed_in):
    planner = signed_in(office.key)
    planner.open_example()
    planner.solve()
    planner.go("schedule")
    planner.field("First night").fill(day(2, today()))
    planner.field("Weeks to schedule").fill("4")
    planner.press("Draw again")
    planner.press("Publish as orders")
    planner.field("Name").fill("Línea Norte")
    planner.audit("sector, a new one")
    planner.press("Make the sector")
    planner.field("Why").fill("The month")
    planner.audit("scheduleDraft")
    planner.press("See the draft")
    planner.shows("Not in force")
    planner.audit("draft, of a month")

    reader = signed_in(office.create_key("reader", sector_id="linea-norte"), **PHONE)
    reader.shows("Nothing is in force yet")
    planner.publish(1)
    reader.reload()
    reader.shows("No shift", '[aria-label="Tonight"]')
    orders = office.client.read("/v1/sectors/linea-norte/shifts")
    assert len(orders["shifts"]) == 24
    [post] = (each["name"] for each in orders["targets"] if each["id"] == orders["shifts"][0]["target"])
    reader.shows(post, ".shift-list")

    planner.press("Close a post")
    planner.button(re.compile(f"^{post}$")).first.click()
    planner.field("Why").fill("Snow")
    planner.audit("closure")
    planner.press("See the draft")
    hit = sum(shift["target"] == orders["shifts"][0]["target"] for shift in orders["shifts"])
    assert planner.page.locator(".figures strong").all_inner_texts()[1:] == [str(hit), str(24 - hit)]
    planner.shows("Over the month, the expected loss")
    planner.audit("draft, of a closure")
    planner.publish(2)
    planner.shows("Snow", '[aria-label="What changed"]')
    planner.shows(post, '[aria-label="Closed"]')
    planner.audit("orders")

    reader.shows("Your shifts have changed (revision 2)")  # with no reload
    reader.shows(post, ".news del >> nth=0")
    reader.audit("shifts, that have changed")
    expect(reader.page.locator(".shift-list b", has_text=post)).to_have_count(0)
    for language in ("Español", "English"):
        reader.press(language, "header")
        assert reader.page.evaluate(BROKEN) == []
    reader.press("Got it")
    reader.reload()
    expect(reader.page.locator(".news")).to_have_count(0)
    assert "Revision 2" in PdfReader(io.BytesIO(reader.download("PDF"))).pages[0].extract_text()
    assert "Snow" not in reader.text()
    assert post not in reader.page.evaluate("JSON.stringify(localStorage)")


def test_amendments_by_hand_and_a_draft_that_another_planner_overtakes(office, signed_in):
    sector = Sector(office.client)
    first, second, *_ = shifts = sector.issue(office.client.run("/v1/games", weekly_game())["game_id"])
    planner = signed_in(office.create_key("planner", name="deputy"))
    planner.refusals |= {409, 422}
    planner.shows("Orders in force")

    def amend(shift):
        date = datetime.date.fromisoformat(shift["date"])
        planner.press(re.compile(f"Move or cancel: Post {shift['target'][1]}, .* {date.day} {date:%b}"))

    amend(first)
    planner.press("Cancel it")
    planner.press("See the draft")
    planner.shows("No replacement")
    closure = {"targets": ["T0"], "first_date": day(100), "last_date": day(110)}
    with planner.page.expect_request("**/publications"):
        # The other planner publishes while this one's request is on its way.
        def overtake(route):
            sector.publish(sector.draft(closures=[closure], note="Landslide"))
            route.continue_()

        planner.page.route("**/publications", overtake, times=1)
        planner.press(re.compile("^Publish$"))
    planner.shows("The orders have changed since this draft was made")
    planner.shows(re.compile("Landslide.*chief"), ".note.warning >> nth=0")
    planner.press("Draft it again")
    planner.publish(3)
    assert sector.shifts() == shifts[1:]
    expect(planner.page.locator('[aria-label="Drafts not yet published"]')).to_have_count(0)

    amend(second)
    elsewhere = f"T{int(second['target'][1]) ^ 1}"
    planner.field("Post").select_option(elsewhere)
    planner.field("Night").fill(day(60))
    planner.press("See the draft")
    planner.shows("There are no orders for", ".fault")
    planner.audit("shift")
    planner.field("Night").fill(second["date"])
    planner.press("See the draft")
    planner.shows("is not random")
    planner.reload()
    planner.publish(4)
    assert [shift["target"] for shift in sector.shifts() if shift.get("by_hand")] == [elsewhere]

    planner.press("Lift: Post 0")
    planner.publish(5)
    assert office.client.read(sector.url)["closures"] == []

    planner.press("Revision 1")
    planner.shows("No longer the latest")
    planner.audit("revision")
    rows = csv.DictReader(io.StringIO(planner.download("CSV").decode("utf-8-sig")))
    assert [row["shift_id"] for row in rows] == [shift["id"] for shift in shifts]


@pytest.fixture
def patrolled(office):
    """A sector whose orders end with last night, when one pair went out. Also its game, and that shift."""
    client, yesterday = office.client, today() - datetime.timedelta(1)
    region = client.post(
        "/v1/regions", content=REGION.read_bytes(), headers={"Content-Type": "application/json"}
    )
    job = client.run("/v1/incident-sets", content=ARRESTS.read_bytes(), headers={"Content-Type": "text/csv"})
    request = {"region_id": region.json()["id"], "incident_set_ids": [job["incident_set_id"]]}
    estimate = client.result("/v1/estimates", request | {"clusters": 3})
    game = estimate["game"] | {"region_id": request["region_id"], "estimate_id": estimate["id"]}
    game["pairings"][0]["fixed"] = True
    pair = game["pairings"][0]["precincts"]
    game["rules"] = [{"type": "require", "pairing": pair, "days": [f"{yesterday:%a}".lower()]}]
    game["attackers"][0]["payoffs"][0]["attacker_covered"] = -12345
    game["attackers"][0]["tolerance"] = 0.5
    sector = Sector(client)
    hours = {"shift_start": "12:00", "shift_end": "18:00"}  # so that it has ended whenever this runs
    shifts = sector.issue(client.run("/v1/games", game)["game_id"], day(-27, yesterday), **hours)
    last = [shift for shift in shifts if shift["date"] == str(yesterday) and pair[0] in shift["precincts"]]
    return sector, game, last


# Around a reload, requests slip past both the browser's offline mode and its routes. This stops reports.
OUTAGE = """{
  const real = fetch;
  window.fetch = (path, options) =>
    sessionStorage.outage && String(path).endsWith("/report")
      ? Promise.reject(new TypeError("Failed to fetch"))
      : real(path, options);
}"""


def test_a_report_on_a_phone_reaches_next_months_draft(office, signed_in, patrolled):
    sector, game, [shift, *_] = patrolled
    client, crime = office.client, game["attackers"][0]
    phone = signed_in(office.create_key("reporter", shift["precincts"][0], sector_id=sector.id), **PHONE)
    phone.refusals |= {"ERR_INTERNET_DISCONNECTED", "ERR_FAILED", "ERR_CONNECTION_RESET", 422}
    card = f'.shift[data-key="{shift["id"]}"]'
    phone.shows("Yesterday", card)

    def versions():
        return client.read(f"{sector.url}/shifts/{shift['id']}/reports")["items"]

    phone.page.wait_for_function("async () => navigator.serviceWorker.ready.then(() => caches.match('/'))")
    phone.context.set_offline(True)
    phone.context.add_init_script(OUTAGE)
    phone.page.evaluate(f"() => {{ {OUTAGE} sessionStorage.outage = 'yes'; }}")
    phone.button("Went, saw nothing", card).tap()
    phone.button("Send", card).tap()
    phone.shows("1 report is waiting to be sent")
    phone.reload()
    phone.shows("No connection")
    phone.shows("1 report is waiting to be sent")
    phone.shows("Not sent yet", card)
    phone.audit("shifts, with no connection")
    assert versions() == []

    def lose_the_answer(route):
        route.fetch()
        route.abort("connectionreset")

    phone.context.route("**/report", lose_the_answer, times=1)
    phone.page.evaluate("sessionStorage.removeItem('outage')")
    phone.context.set_offline(False)
    phone.shows("Reported", card)
    assert [(each["outcome"], each["findings"]) for each in versions()] == [("done", [])]

    phone.press("Correct", card)
    phone.press("Went, saw crossings", card)
    for _ in range(3):
        phone.button(f"One more: {crime['name']}").tap()
    phone.audit("shifts, a report")
    assert phone.page.evaluate(BROKEN) == []
    refusal = {"status": 422, "code": "invalid_input", "title": "", "detail": "No."}
    phone.context.route("**/report", lambda route: route.fulfill(status=422, json=refusal), times=1)
    phone.press("Send", card)
    phone.shows("The service refused it", ".outbox")
    for name in ("Correct", "Went, saw crossings", "Send"):  # the counts are still there
        phone.press(name, card)
    phone.shows(f"ReportedWent · {crime['name']}: 3", card)
    assert versions()[0]["findings"] == [{"crime": crime["id"], "count": 3}]

    planner = signed_in(office.create_key("planner"))  # a browser that has made no plan
    assert client.delete(f"/v1/regions/{game['region_id']}").status_code == 204  # the sector has a copy
    planner.page.get_by_role("link", name="Reports").click()
    planner.shows("1 of 24 shifts reported")
    planner.press("Plan next month")
    planner.shows("Draft: Next month")
    planner.publish(2)

    source = client.read(sector.url)["source"]
    assert source["options"]["start_date"] in (str(today()), day(1, today()))  # by whether noon has passed
    assert (source["options"]["periods"], source["options"]["shift_start"]) == (4, "12:00")
    estimate = client.read(f"/v1/estimates/{source['estimate_id']}")
    settings = {"method": "learned", "sector_id": sector.id, "clusters": 3}
    assert settings.items() <= estimate["parameters"].items()
    learned = client.read(f"{sector.url}/game")
    assert learned["rules"] == game["rules"]
    assert learned["attackers"][0]["tolerance"] == 0.5
    edited, *payoffs = learned["attackers"][0]["payoffs"]
    assert edited["attacker_covered"] == -12345
    assert payoffs == estimate["game"]["attackers"][0]["payoffs"][1:] != crime["payoffs"][1:]


def test_a_planner_enters_and_uploads_reports_and_is_told_when_nothing_can_be_learned(office, signed_in):
    sector = Sector(office.client)
    game_id = office.client.run("/v1/games", weekly_game())["game_id"]
    *_, moved, missed = shifts = sector.issue(game_id, day(-30, today()))
    planner = signed_in(office.key, locale="es-CL")
    planner.page.get_by_role("link", name="Partes").click()
    for shift, choice in ((missed, "No fuimos"), (moved, "Fuimos a otro puesto")):
        row = f'li[data-key="{shift["id"]}"]'
        planner.press("Dar parte", row)
        planner.press(choice, row)
        planner.press("Clima", row)
        if shift is moved:
            planner.field("Dónde").select_option(index=1)
            planner.field("Horas en el puesto").fill("2.5")
            planner.audit("reports")
        planner.press("Enviar", row)
        planner.shows("Informado", row)

    with planner.page.expect_download() as started:
        planner.press("Planilla para llenar")
    workbook = openpyxl.load_workbook(io.BytesIO(started.value.path().read_bytes()))
    headings = [cell.value for cell in workbook.active[1]]
    assert '"cumplido,' in workbook.active.data_validations.dataValidation[0].formula1
    for heading, value in (("resultado", "cumplido"), ("hallazgos_goods", 2)):
        workbook.active.cell(2, headings.index(heading) + 1, value)
    workbook.active.cell(1, len(headings) + 1, "chofer")
    workbook.save(filled := io.BytesIO())
    planner.choose_file("Subir partes", filled.getvalue(), "partes.xlsx")
    planner.shows("3 de 16 turnos con parte")
    planner.shows("No se leyó la columna «chofer»")
    reports = {each["id"]: each.get("report") for each in sector.shifts(first_date=shifts[0]["date"])}
    assert reports[shifts[0]["id"]]["findings"] == [{"crime": "goods", "count": 2}]
    assert {"outcome": "missed", "reason": "weather"}.items() <= reports[missed["id"]].items()
    assert {"outcome": "moved", "hours": 2.5, "findings": []}.items() <= reports[moved["id"]].items()

    planner.press("Planificar el próximo mes")
    planner.shows("Borrador: Próximo mes")
    planner.shows("los partes no enseñaron nada")
    planner.press("Descartar")
    assert [
        each for each in office.client.read(f"{sector.url}/drafts")["items"] if "published_as" not in each
    ] == []


def test_a_phone_opens_on_tonight_and_keeps_its_orders_no_longer_than_its_key(office, signed_in):
    sector = Sector(office.client)
    game = weekly_game(
        rules=[{"type": "require", "pairing": ["P0", "P1"], "days": [f"{today():%a}".lower()]}]
    )
    for post in game["targets"]:
        post["name"] = f"Portezuelo Chiguanacollo {post['id']}"
    tonight = sector.issue(office.client.run("/v1/games", game)["game_id"], today())[0]
    key = office.create_key("reader", "P0", sector_id=sector.id)
    phone = signed_in(key, **PHONE)
    card = phone.page.locator(".shift.tonight")
    expect(card).to_contain_text(f"Chiguanacollo {tonight['target']}")
    expect(card).to_be_in_viewport(ratio=1)
    assert phone.page.evaluate(BROKEN) == []

    def kept():
        return phone.page.evaluate("JSON.stringify(localStorage)")

    assert key not in kept()
    phone.field("Stay signed in on this device").check()
    phone.page.evaluate("sessionStorage.clear()")  # as when the tab is closed
    phone.reload()
    phone.shows("Nights ahead")
    assert "Precinct 1" in kept()
    office.client.delete(sector.url)  # which revokes its keys
    phone.reload()
    phone.shows("Enter your key")
    assert "Precinct 1" not in kept()


def test_saved_work_has_authors_and_notes_and_can_be_deleted(office, signed_in):
    game_id = office.client.run("/v1/games", weekly_game(name="A trial"))["game_id"]
    planner = signed_in(office.create_key("planner"))
    planner.go("saved")
    entry = '[aria-label="Plans"] li:has-text("A trial")'
    planner.shows("By chief", entry)
    planner.press("Note", entry)
    planner.field("Note").fill("<b>One more pair</b>")
    planner.audit("saved")
    planner.press("Save")
    planner.shows("<b>One more pair</b>", entry)
    planner.press("Delete", entry)
    planner.press("Delete", "dialog")
    expect(planner.page.locator(entry)).to_have_count(0)
    assert office.client.get(f"/v1/games/{game_id}").status_code == 404


def test_drafting_again_keeps_a_cancellation_beside_a_closure_and_settings_keep_what_another_set(
    office, signed_in
):
    sector = Sector(office.client)
    cancelled, other, *_, hit = sector.issue(office.client.run("/v1/games", weekly_game())["game_id"])
    closure = {"targets": [hit["target"]], "first_date": hit["date"], "last_date": hit["date"]}
    sector.draft(closures=[closure], cancel=[cancelled["id"]], note="Snow")
    sector.move(other)
    planner = signed_in(office.create_key("planner"))
    planner.press("Open", '[aria-label="Drafts not yet published"]')
    planner.press("Draft it again")
    planner.publish(3)
    assert not {cancelled["id"], hit["id"]} & {shift["id"] for shift in sector.shifts()}

    planner.press("Settings")
    office.client.patch(sector.url, json={"notice_days": 2}).raise_for_status()
    planner.field("Name").fill("Norte")
    planner.press("Save")
    assert office.client.read(sector.url).items() >= {"name": "Norte", "notice_days": 2}.items()
