"""A patrol's phone, when its partner, its key, its link or the store itself is not as it was."""

import io
import json
import re
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.support.planner import BROKEN, PHONE
from tests.support.sectors import Sector, day, today, weekly_game
from tests.support.service_keys import store_of
from tests.support.service_relay import Relay
from worker.store.backup import back_up
from worker.store.backup_file import read_backup
from worker.store.keys import Keys
from worker.store.restoring import restore

pytestmark = [pytest.mark.browser, pytest.mark.usefixtures("_no_sectors_left")]

OFFLINE = {"ERR_INTERNET_DISCONNECTED", "ERR_FAILED"}


@pytest.fixture
def sector(office):
    """Four weeks from eight days ago. `last` is the latest shift of P0 and P1, and `card` finds it."""
    sector = Sector(office.client)
    hours = {"shift_start": "00:00", "shift_end": "00:01"}  # so that none is under way
    sector.game_id = office.client.run("/v1/games", weekly_game())["game_id"]
    own = [s for s in sector.issue(sector.game_id, day(-8, today()), **hours) if "P0" in s["precincts"]]
    sector.last, sector.ahead = [s for s in own if s["date"] <= str(today())][-1], own[-2:]
    sector.card = f'[data-key="{sector.last["id"]}"]'
    return sector


def versions(sector):
    return sector.client.read(f"{sector.url}/shifts/{sector.last['id']}/reports")["items"]


def queue_saw_nothing(phone, sector):
    phone.refusals |= OFFLINE
    phone.context.set_offline(True)
    phone.button("Went, saw nothing", sector.card).tap()
    phone.button("Send", sector.card).tap()
    phone.shows("1 report is waiting to be sent")


def test_a_queued_report_stands_beside_the_partners_until_one_is_chosen(office, signed_in, sector):
    ours, theirs = (
        signed_in(
            office.create_key("reporter", each, sector_id=sector.id, name=f"{each}-{sector.id}"), **PHONE
        )
        for each in ("P0", "P1")
    )
    queue_saw_nothing(ours, sector)
    theirs.press("Went, saw crossings", sector.card)
    for _ in range(3):
        theirs.button("One more: Drogas").tap()
    theirs.press("Send", sector.card)
    theirs.shows("Reported", sector.card)
    ours.context.set_offline(False)
    ours.shows("Reports differ", sector.card)
    theirs.reload()
    planner = signed_in(office.key, locale="es-CL")
    planner.page.get_by_role("link", name="Partes").click()
    planner.shows("Turnos con partes que difieren: 1.")
    for phone in (ours, theirs):
        phone.shows(re.compile("Drogas: 3P1-.*Saw nothingP0-"), sector.card)
        assert phone.page.evaluate(BROKEN) == []

    planner.button("Este es el correcto", sector.card).first.click()
    planner.shows("InformadoCumplido · Drogas: 3", sector.card)
    ours.reload()
    ours.press("All reports of this shift", sector.card)
    ours.shows(re.compile("Drogas: 3chief.*Saw nothingP0-.*Drogas: 3P1-"), f"{sector.card} .history")


@pytest.mark.parametrize("queued_by_format_2", [False, True])
def test_a_queued_report_is_sent_under_a_new_key(office, signed_in, sector, queued_by_format_2):
    old, new = (f"{each}-{sector.id}" for each in ("old", "new"))
    phone = signed_in(office.create_key("reporter", "P0", sector_id=sector.id, name=old), **PHONE)
    queue_saw_nothing(phone, sector)
    if queued_by_format_2:
        [waiting] = json.loads(phone.page.evaluate("localStorage['ronda.outbox']"))
        del waiting["report"]["seen_version"]
        move = "([name, value]) => { delete localStorage['ronda.outbox']; localStorage[name] = value; }"
        phone.page.evaluate(move, [f"ronda.outbox.{old}", json.dumps([waiting])])
    with store_of(office) as store:
        Keys(store).revoke(old)
    phone.context.set_offline(False)
    phone.page.locator("#key").fill(office.create_key("reporter", "P0", sector_id=sector.id, name=new))
    phone.page.keyboard.press("Enter")
    phone.shows("Reported", sector.card)
    assert [(each["findings"], each["reported_by"]) for each in versions(sector)] == [([], new)]


def test_a_restore_shows_as_a_change(office, signed_in, sector):
    phone = signed_in(office.create_key("reader", "P0", sector_id=sector.id), **PHONE)
    with store_of(office) as store:
        back_up(store, backup := io.BytesIO())
        moved = sector.move(sector.move(sector.move(sector.ahead[0])))
        was, now = (f"Post {each['target'][1]}" for each in (sector.ahead[0], moved))
        phone.reload()
        phone.shows(re.compile(f"{was}.*→{now}"), ".news")
        phone.press("Got it")
        restore(store, *read_backup(io.BytesIO(backup.getvalue())), replace=True)
    phone.reload()
    phone.shows(re.compile(f"Your shifts have changed.*{now}.*→{was}"), ".news")
    phone.page.evaluate("sessionStorage.removeItem('ronda.kept.seen')")  # as in a new tab
    phone.reload()
    phone.shows("they may have changed", ".news")
    phone.press("Got it")
    phone.reload()
    expect(phone.page.locator(".news")).to_have_count(0)


def test_a_reader_with_no_sector_is_told_why_he_no_longer_sees_a_schedule(office, signed_in, sector):
    schedule_id = sector.draw(sector.game_id)
    reader = signed_in(office.create_key("reader", "P0"), **PHONE)
    reader.refusals |= {403}
    reader.shows("Post ")
    sector.draft(schedule_id=schedule_id)
    for _ in range(2):
        reader.reload()
        reader.shows("These shifts have become a sector's orders")
        assert "Post " not in reader.text()


def test_it_fetches_under_150_kb_the_first_time_and_a_few_after(office, signed_in, sector):
    key = office.create_key("reporter", "P0", sector_id=sector.id)
    with Relay(office.client.base_url.port) as link:
        phone = signed_in(key, SimpleNamespace(url=f"http://127.0.0.1:{link.port}"), **PHONE)
        phone.page.wait_for_function(
            "async () => navigator.serviceWorker.ready.then(() => caches.match('/'))"
        )
        first = link.bytes_answered
        phone.page.goto("about:blank")
        phone.page.goto(phone.service.url)
        phone.shows("Nights ahead")
        phone.settle()
        print(f"first {first:,} bytes, then {link.bytes_answered - first:,}")
        assert 50_000 < first < 150_000
        assert link.bytes_answered - first < 5_000
