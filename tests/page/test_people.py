"""A unit of many people: invitations, commanders, notices, and the unit's own sign-in provider."""

import re
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import expect

from schemas.access.models import Rights
from tests.support.planner import BROKEN, PHONE
from tests.support.sectors import Sector, day, today, weekly_game
from tests.support.service_client import bearer, until
from tests.support.service_keys import GuardedService, store_of
from tests.support.service_processes import Process, free_port, required_program
from worker.store.audit import Actor
from worker.store.keys import Keys

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def unit(chromium, mail, tmp_path_factory):
    """Two sectors, whose pairs go out every night."""
    folder, ports = tmp_path_factory.mktemp("unit"), (free_port(), free_port())
    issuer, url = (f"http://127.0.0.1:{port}" for port in ports)
    script = Path(__file__).with_name("provider.mjs")
    provider = Process([required_program("node"), script, ports[0], url], folder / "provider.log")
    settings = {
        "public_url": url,
        "oidc_issuer": issuer,
        "oidc_client_id": "ronda",
        "oidc_client_secret": "for tests",
        "oidc_groups": "north desk=planner:north; staff=commander",
        "notice_channels": f"email={mail.channel}",
        "log_level": "debug",
    }
    try:
        with GuardedService(folder, port=ports[1], **settings) as running:
            provider.await_output("listening")
            game, running.issuer = weekly_game(), issuer
            for pairing in game["pairings"]:
                pairing["shifts"] = 7
            game_id = running.client.run("/v1/games", game)["game_id"]
            for name in ("South", "North"):
                running.north = Sector(running.client, id=name.lower(), name=name)
                running.north.issue(game_id, day(-3, today()))
            yield running
    finally:
        provider.kill()


def test_from_an_invitation_to_tonights_shift_and_on_to_its_removal(unit, signed_in, visit):
    admin = signed_in(unit.create_key("admin"), unit)
    admin.refusals |= {422}
    admin.field("Sector").select_option(label="North")
    admin.field("Names").fill("Guardia Ñandú\tPrecinct 0\n<b>Guardia</b> 2; P2\nGuardia 3; Nowhere")
    admin.press("Make the invitations")
    expect(admin.page.locator(".slips img")).to_have_count(2)
    admin.shows("<b>Guardia</b> 2Patrol · North · Precinct 2")
    admin.audit("codes")
    link = admin.page.locator(".slips code").first.inner_text()
    admin.press("Done")
    admin.shows("Guardia 3: There is no precinct called “Nowhere”.")
    expect(admin.field("Names")).to_have_value("Guardia 3; Nowhere")

    phone = visit(unit, at=link, **PHONE)
    phone.shows("You are in, as Guardia Ñandú. Stay signed in on this device?")
    phone.audit("shifts, on joining")
    assert phone.page.evaluate(BROKEN) == []
    phone.press("Stay signed in")
    [tonight] = unit.north.shifts(first_date=str(today()), last_date=str(today()), precinct="P0")
    phone.shows(f"Post {tonight['target'][1]}")
    assert "#join" not in phone.page.url
    assert phone.page.evaluate("localStorage['ronda.key']") not in unit.output()
    assert link.rpartition("/")[2] not in unit.output()

    latecomer = visit(unit, at=link, locale="es-CL")
    latecomer.refusals = {422}
    latecomer.shows("Esta invitación ya se usó")

    whole_sector = signed_in(unit.create_key("reporter", sector_id="north"), unit, **PHONE)
    whole_sector.audit("shifts, of several pairs a night")

    admin.reload()
    admin.shows("Guardia ÑandúPatrol · North · Precinct 0Last seen", ".people")
    admin.audit("people")
    admin.press("Remove: Guardia Ñandú")
    phone.refusals = {401}
    phone.reload()
    phone.shows("your access may have ended")
    assert "Post " not in phone.page.evaluate("JSON.stringify(localStorage) + document.body.innerText")


def test_the_planner_sees_who_has_pressed_got_it_and_which_notice_failed(unit, signed_in, mail):
    def unaware():
        return [each["precinct"] for each in unit.client.read("/v1/sectors/north/unseen-changes")["items"]]

    phone = signed_in(unit.create_key("reader", "P2", sector_id="north"), unit, **PHONE)
    until(lambda: "P2" not in unaware())
    unit.north.move(unit.north.shifts(precinct="P2")[-1])
    phone.reload()
    planner = signed_in(unit.create_key("planner", sector_ids=("north",)), unit)
    planner.shows("Precinct 2Changes: 2.", "[aria-label='Not yet seen by']")
    phone.press("Got it")
    planner.press("I told them: Precinct 3")
    until(lambda: not {"P2", "P3"} & set(unaware()))

    mail.refused.add("full@example.org")
    planner.press("Settings")
    expect(planner.button("New sector")).to_have_count(0)
    planner.field("For").select_option(label="Precinct 1")
    planner.field("Address or number").fill("full@example.org")
    planner.press("Add, and send a test")
    until(lambda: "retrying" in unit.client.get("/v1/sectors/north/contacts").text)
    planner.go("orders")
    planner.reload()
    planner.shows("A notice has not reached: Precinct 1.")
    mail.refused.clear()
    planner.press("See the notices")
    planner.page.set_viewport_size(PHONE["viewport"])
    planner.audit("sector, its settings on a phone")
    planner.press("Send a test again")
    assert unit.url in mail.letters("full@example.org", 1)[0].get_content()


def sign_in(visit, unit, account):
    officer = visit(unit)
    officer.refusals, officer.also_visits = {401}, unit.issuer
    officer.page.get_by_role("link", name="Use your unit's account").click()
    officer.page.locator("[name=login]").fill(account)
    officer.page.locator("[name=password]").fill("any")
    officer.page.get_by_role("button", name="Sign-in").click()
    officer.page.get_by_role("button", name="Continue").click()
    officer.page.wait_for_url(f"{unit.url}/**")
    officer.settle()
    return officer


def test_a_commander_signs_in_opens_on_all_sectors_and_can_change_nothing(unit, visit):
    commander = sign_in(visit, unit, "Mando Ñ:staff:others")
    commander.shows(re.compile("North.*shifts tonight0 of [46]shifts done as ordered.*South"))
    commander.audit("overview")
    commander.press("Open", "[aria-label=South]")
    commander.shows("Revision 1")
    commander.press("Revision 1")
    commander.shows("Post ")
    changing = re.compile("Plan next|Close a|Add a|Change the|Settings|I told|^Report$|Upload|✎")
    for step, words in (("orders", "Week"), ("reports", "Post "), ("review", "South")):
        commander.page.goto(f"{unit.url}/#{step}")
        commander.settle()
        commander.shows(words)
        expect(commander.page.locator("button, label.button").filter(has_text=changing)).to_have_count(0)
    expect(commander.page.locator("article.review")).to_be_visible()
    assert any(
        each.get("key_name") == "Mando Ñ" and each["action"] == "read"
        for each in unit.client.every("/v1/audit")
    )

    key = bearer(commander.page.evaluate("sessionStorage['ronda.key']"))
    assert "expires_at" in unit.client.get("/v1/access", headers=key).json()
    assert commander.context.request.get(f"{unit.url}/v1/access").status == 401  # cookies alone open nothing
    commander.button("Sign out", "header").click()
    expect(commander.page.locator("#key")).to_be_visible()
    assert unit.client.get("/v1/access", headers=key).status_code == 401


def test_groups_decide_the_role_and_an_admin_can_shut_a_person_out(unit, visit):
    stranger = sign_in(visit, unit, "Stranger:others")
    stranger.shows("in no group that may use Ronda")
    stranger.audit("key, with the unit's account")
    planner = sign_in(visit, unit, "Night desk:staff:north desk")
    key = bearer(planner.page.evaluate("sessionStorage['ronda.key']"))
    access = unit.client.get("/v1/access", headers=key).json()
    assert (access["role"], access["sector_ids"]) == ("planner", ["north"])

    admin = bearer(unit.create_key("admin"))
    [person] = (
        each
        for each in unit.client.get("/v1/people", headers=admin).json()["items"]
        if each["name"] == "Night desk"
    )
    for path, outcome in (("", "An admin has removed your access"), ("/removal", "Plan next month")):
        unit.client.delete(f"/v1/people/{person['id']}{path}", headers=admin).raise_for_status()
        assert unit.client.get("/v1/access", headers=key).status_code == 401
        planner.page.goto(f"{unit.url}/sign-in/start")
        planner.shows(outcome)


def test_a_forged_or_stale_sign_in_gives_no_key(unit):
    with httpx.Client(base_url=unit.url, trust_env=False) as browser:
        asked = httpx.URL(browser.get("/sign-in/start").headers["Location"]).params
        assert {"nonce", "code_challenge"} <= set(asked)
        for state in ("another browser's", asked["state"]):
            answer = browser.get("/sign-in/callback", params={"code": "made-up-code", "state": state})
            assert answer.headers["Location"] == "/#sign-in/not_confirmed"
        assert browser.post("/sign-in/key", headers={"Origin": unit.url}).status_code == 403
    assert "made-up-code" not in unit.output()
    with store_of(unit) as store:
        key = bearer(Keys(store).sign_in("brief", "Brief", Rights(role="commander"), 1, Actor()))
    assert unit.client.get("/v1/access", headers=key).json()["name"] == "Brief"
    until(lambda: unit.client.get("/v1/access", headers=key).status_code == 401, "the sign-in to expire")
