"""Who has seen the orders, what stations and planners are told, and a commander's overview."""

import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from schemas.contact.models import Contact
from schemas.sector.models import Sector as SectorRecord
from tests.support.sectors import Sector, day, today, weekly_game
from tests.support.service_client import bearer, faults, until
from tests.support.service_keys import store_of
from worker.jobs import reminders
from worker.running import webhooks
from worker.running.messengers import send_to
from worker.settings import Settings
from worker.store.audit import Actor
from worker.store.contacts import Contacts
from worker.store.sectors import Sectors


@pytest.fixture(scope="module")
def game_id(guarded):
    return guarded.client.run("/v1/games", weekly_game())["game_id"]


@pytest.fixture
def sector(guarded):
    made = Sector(guarded.client)
    yield made
    guarded.client.delete(made.url)


def add(sector, name, **more):
    address = f"{name}.{sector.id}@example.org"
    sector.client.post(f"{sector.url}/contacts", json={"address": address, **more}).raise_for_status()
    return address


def remind(guarded):
    """As the worker does every few seconds."""
    with store_of(guarded) as store:
        reminders.remind_where_due(store)


def unseen(sector):
    return sector.client.read(f"{sector.url}/unseen-changes")["items"]


def test_stations_that_have_not_seen_their_changes_are_listed_soonest_first(guarded, sector, game_id):
    shifts, url = sector.issue(game_id), f"{sector.url}/receipt"
    assert [each["changes"] for each in unseen(sector)] == [8] * 4
    phone = bearer(guarded.create_key("reader", "P0", name=f"P0 of {sector.id}", sector_id=sector.id))
    sector.client.put(url, json={"revision": 1, "precincts": ["P1", "P2", "P3"]}).raise_for_status()
    sector.client.put(url, json={"revision": 1}, headers=phone).raise_for_status()
    assert unseen(sector) == []

    late, soon = (
        [each for each in shifts if name in each["precincts"]][at] for name, at in (("P0", -1), ("P2", 0))
    )
    sector.move(late)
    sector.publish(sector.draft(cancel=[soon["id"]]))
    listed = unseen(sector)
    assert [(each["precinct"], each["changes"]) for each in listed] == [
        ("P2", 1),
        ("P3", 1),
        ("P0", 2),
        ("P1", 2),
    ]
    assert (listed[0]["first_starts_at"], listed[2]["seen_by"]) == (soon["starts_at"], f"P0 of {sector.id}")
    for revision in (2, 1):
        sector.client.put(url, json={"revision": revision}, headers=phone).raise_for_status()
    assert [each["precinct"] for each in unseen(sector)] == ["P2", "P3", "P1"]
    assert sector.client.put(url, json={"revision": 3, "precincts": ["P1"]}, headers=phone).status_code == 403
    assert list(faults(sector.client.put(url, json={"revision": 4}, headers=phone))) == ["/revision"]
    sector.client.patch(sector.url, json={"notice_days": 1}).raise_for_status()
    assert unseen(sector) == []


def test_only_the_stations_whose_orders_changed_get_a_letter_and_it_names_nothing(
    guarded, sector, game_id, mail
):
    shifts = sector.issue(game_id)
    changed, other = add(sector, "a", precinct="Precinct 0", language="es"), add(sector, "b", precinct="P2")
    mail.letters(changed, 1)
    sector.move(next(each for each in shifts if "P0" in each["precincts"]))
    _, letter = mail.letters(changed, 2)
    assert letter["Subject"] == "Ronda: Sus órdenes cambiaron"
    assert letter.get_content().strip() == "Sus órdenes cambiaron. Abra Ronda para ver más."
    remind(guarded)
    mail.letters(add(sector, "last"), 1)
    assert (len(mail.letters(changed)), len(mail.letters(other))) == (2, 1)
    assert changed not in guarded.output()


def test_a_report_that_is_due_and_a_draft_that_waits_are_told_of_once(
    guarded, sector, game_id, mail, monkeypatch
):
    shifts = sector.issue(game_id, day(-28, today()))
    done = [
        {"shift_id": each["id"], "outcome": "done", "findings": [{"crime": "drugs", "count": 2}]}
        for each in shifts
        if "P2" in each["precincts"]
    ]
    sector.client.post(f"{sector.url}/reports", json={"reports": done}).raise_for_status()
    sector.draft(schedule_id=sector.draw(game_id))
    monkeypatch.setattr(reminders, "DRAFT_GRACE_SECONDS", 0)
    monkeypatch.setattr(reminders, "REPORT_NIGHTS", 28)
    owing, prompt, desk = add(sector, "a", precinct="P0"), add(sector, "b", precinct="P2"), add(sector, "c")
    remind(guarded)
    remind(guarded)
    mail.letters(add(sector, "last"), 1)
    told = [
        {each["Subject"] for each in mail.letters(to, many)}
        for to, many in ((owing, 2), (prompt, 1), (desk, 2))
    ]
    welcome = {"Ronda: This address will get Ronda's notices"}
    assert [each - welcome for each in told] == [
        {"Ronda: A report is due"},
        set(),
        {"Ronda: A draft of the orders is waiting"},
    ]
    assert len(mail.letters(desk)) == 2

    commander = bearer(guarded.create_key("commander", sector_ids=(sector.id,)))
    [row] = sector.client.get("/v1/overview", headers=commander).json()["items"]
    assert (row["ordered"] + row["shifts_tonight"], row["drafts_waiting"], row["running_out"]) == (
        16,
        1,
        True,
    )
    assert (row["findings"], row["done"] + row["unreported"]) == (2 * row["done"], row["ordered"])
    assert (row["done"] in (7, 8), row["orders_end"]) == (True, day(-1, today()))


def test_a_letter_that_is_refused_shows_and_is_tried_again(sector, mail):
    def status():
        return sector.client.read(f"{sector.url}/contacts")["items"][0].get("delivery", {}).get("status")

    mail.refused.add(f"a.{sector.id}@example.org")
    address = add(sector, "a")
    until(lambda: status() == "retrying")
    mail.refused.clear()
    until(lambda: status() == "delivered")
    assert len(mail.letters(address)) == 1


def test_a_notice_is_given_up_in_the_end_and_says_so(store, mail, monkeypatch):
    monkeypatch.setattr(webhooks, "MOST_TRIES", 1)
    Sectors(store).create(SectorRecord(id="north", timezone="UTC"), Actor())
    Contacts(store).add("north", contact := Contact(address="full@example.org"), Actor())
    monkeypatch.setattr(mail, "refused", {contact.address})
    webhooks.deliver_due_webhooks(store, Settings(notice_channels={"email": mail.channel}))
    assert Contacts(store).of("north").deliveries[contact.id].status == "failed"
    assert not store.redis.exists("ronda:callbacks")


@pytest.mark.parametrize(
    ("contact", "place"),
    [
        ({"address": "a@example.org,b@example.org"}, "/address"),
        ({"address": "a@example.org&smtp=elsewhere"}, "/address"),
        ({"address": "+56 9", "channel": "sms"}, "/address"),
        ({"address": "+569", "channel": "sms"}, "/channel"),
        ({"address": "a@example.org", "precinct": "P9"}, "/precinct"),
    ],
)
def test_a_contact_is_one_address_on_a_channel_of_the_operators(sector, contact, place):
    assert list(faults(sector.client.post(f"{sector.url}/contacts", json=contact))) == [place]


def test_a_gateway_gets_the_number_and_the_words():
    taken = []

    class Gateway(BaseHTTPRequestHandler):
        def do_POST(self):
            taken.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(200)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Gateway) as gateway:
        threading.Thread(target=gateway.handle_request, daemon=True).start()
        channels = {"sms": f"json://127.0.0.1:{gateway.server_port}/send?:number={{to}}"}
        contact = Contact(channel="sms", address="+56900000000")
        assert send_to(contact, "report_due", Settings(notice_channels=channels)) is None
    assert (taken[0]["number"], taken[0]["message"]) == (
        contact.address,
        "A report is due. Open Ronda to see more.",
    )
