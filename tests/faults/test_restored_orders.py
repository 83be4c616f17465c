"""When the store goes back in time, whoever follows the orders notices, and no number is used again."""

import io
import json

import pytest

from schemas.sector.models import Sector as StoredSector
from schemas.sector.schema import OrdersNoticeSchema
from tests.support.sectors import Calendar, Sector, day, weekly_game
from tests.support.service_client import problem, until
from tests.support.service_failover import Replica
from tests.support.service_keys import store_of
from tests.support.service_processes import Service
from worker.jobs.callbacks import Callbacks
from worker.store.audit import Actor
from worker.store.backup import back_up
from worker.store.backup_file import read_backup
from worker.store.restoring import restore
from worker.store.sectors import Sectors
from worker.store.store import Store

pytestmark = pytest.mark.faults


def test_after_a_restore(tmp_path):
    with Service(tmp_path) as service, store_of(service) as store:
        client, sector, calendar = service.client, Sector(service.client), Calendar()
        game_id = client.run("/v1/games", weekly_game())["game_id"]
        first = sector.issue(game_id, periods=1)
        waiting = sector.draft(cancel=[first[1]["id"]])
        back_up(store, backup := io.BytesIO())

        def go_back():
            restore(store, *read_backup(io.BytesIO(backup.getvalue())), replace=True)
            return client.read(f"{sector.url}/shifts")

        moved = sector.move(first[0])
        added = sector.issue(client.run("/v1/games", weekly_game())["game_id"], day(7), periods=1)
        calendar.import_again(sector)
        tag = {"If-None-Match": client.get(f"{sector.url}/shifts").headers["ETag"]}

        orders = go_back()
        assert client.get(f"{sector.url}/shifts", headers=tag).status_code == 200
        assert (orders["revision"], orders["shifts"]) == (1, first)
        fates = {shift["id"]: shift.get("replaced_by") for shift in orders["cancelled"]}
        assert fates == {moved["id"]: first[0]["id"]} | {shift["id"]: None for shift in added}
        calendar.import_again(sector)
        stale = problem(client.post(f"{sector.url}/publications", json={"draft_id": waiting["id"]}), 409)
        assert "restored" in stale["detail"]

        used = [1, 2, 3]
        for _ in range(2):
            for shift in first[:2]:
                sector.move(shift)
                used.append(client.read(sector.url)["revision"])
                calendar.import_again(sector)
            assert [each["revision"] for each in client.every(f"{sector.url}/revisions", limit=1)] == [
                *used[:-3:-1],
                1,
            ]
            assert sector.shifts(revision=1) == first
            assert client.get(f"{sector.url}/shifts?revision=2").status_code == 404
            go_back()
            calendar.import_again(sector)
        assert used == sorted(set(used))

        # The store that knew those numbers is lost too. They had not run ahead of the sector's age.
        created = int(store.redis.hget(f"ronda:document:sector:{sector.id}", "created")) / 1e6
        until(lambda: store.now() - created > used[-1] - 1000)
        store.redis.delete(*(name for name in store.redis.scan_iter() if b":celery:" not in name))
        go_back()
        sector.move(first[0])
        assert client.read(sector.url)["revision"] > used[-1]


def test_after_a_failover_numbers_are_skipped_once_and_the_callback_is_told(bare):
    old = Sectors(Store(bare.redis_url))
    old.create(
        StoredSector(id="north", timezone="UTC", callback_url="http://127.0.0.1/never-called"), Actor()
    )
    replica = Replica(bare)
    old.allow_for_failover()
    assert old.numbering("north").next == 1

    replica.promote()
    store = Store(f"redis://127.0.0.1:{replica.port}")
    new = Sectors(store)
    new.create(StoredSector(id="later", timezone="UTC"), Actor())
    for _ in range(2):
        new.allow_for_failover()
    assert [new.numbering(each).next for each in ("north", "later")] == [101, 1]
    notice = json.loads(Callbacks(store).take(60).body)
    assert OrdersNoticeSchema().validate(notice) == {}
    assert (notice["type"], notice["data"]) == ("orders.restored", {"sector_id": "north", "revision": 0})
    assert Callbacks(store).take(60) is None
