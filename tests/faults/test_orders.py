import pytest

from tests.support.sectors import PAST_MONDAY, Sector, day, weekly_game
from tests.support.service_client import until
from worker.store.retention import expire
from worker.store.store import Store

pytestmark = pytest.mark.faults


def test_orders_and_reports_outlive_a_kill_and_retention(cluster):
    client, worker = cluster.client, cluster.start_worker("solving", "sampling")
    sector, game_id = Sector(client), client.run("/v1/games", weekly_game())["game_id"]
    shift = sector.issue(game_id, PAST_MONDAY, periods=1)[0]
    post = sector.issue(game_id, periods=1)[0]["target"]
    worker.kill()
    closure = {"targets": [post], "first_date": day(0), "last_date": day(6)}
    waiting = client.start(f"{sector.url}/drafts", {"closures": [closure]})
    report = f"{sector.url}/shifts/{shift['id']}/report"
    for outcome in ("missed", "done"):
        client.put(report, json={"outcome": outcome}).raise_for_status()
    paths = [
        f"{sector.url}/shifts?first_date=2025-01-01&revision=2",
        f"{report}s",
        f"{sector.url}/revisions/2",
    ]
    before = list(map(client.read, paths))

    cluster.store.kill()
    cluster.api.kill()
    cluster.start_store()
    cluster.start_api()
    cluster.start_worker("sampling")
    until(lambda: client.get(sector.url).is_success)
    assert list(map(client.read, paths)) == before
    sector.publish(client.read(client.finish(waiting)["result_url"]))

    store = Store(cluster.redis_url)
    expire(store, 1, now=store.now() + 3 * 86_400)
    assert [client.read(path)["items"] for path in ("/v1/games", f"{sector.url}/drafts")] == [[], []]
    assert list(map(client.read, paths)) == before
    assert post not in [shift["target"] for shift in sector.shifts()]
