"""A write that takes longer than the socket's timeout, and than a lease, finishes while it makes progress."""

import pytest
import redis

from tests.support.games import random_game
from tests.support.service_relay import Relay
from worker.jobs.intake import NewDocument, accept
from worker.store.kinds import REGIONS
from worker.store.store import Store

pytestmark = pytest.mark.faults

TIMEOUT_SECONDS = 2
BYTES_PER_SECOND = 160_000


def arrests(rows):
    lines = (f"{-18 - row / 1e5:.5f},{-69 - row / 7e4:.6f},2026-03-01,drugs" for row in range(rows))
    return "\n".join(["lat,lon,date,crime", *lines])


def test_a_large_game_and_a_large_result_get_through(bare):
    client = bare.client
    with Relay(bare.store_port) as link:
        bare.connect_by(f"redis://127.0.0.1:{link.port}?socket_timeout={TIMEOUT_SECONDS}")
        bare.env["RONDA_LEASE_SECONDS"] = str(TIMEOUT_SECONDS)
        bare.start_api()
        job = client.start("/v1/incident-sets", content=arrests(20_000))

        link.bytes_per_second = BYTES_PER_SECOND
        bare.launch_worker("estimation")
        game = client.start("/v1/games", random_game("uniform", 400, 10))
        assert client.finish(job)["attempts"] == 1
        assert bare.await_event("attempt ended")["outcome"] == "succeeded"

    assert not bare.events("result waiting for the store")
    for name in (f"game:{game['game_id']}", f"incident_set:{job['incident_set_id']}"):
        size = sum(map(len, bare.redis.hvals(f"ronda:document:{name}")))
        assert size / BYTES_PER_SECOND > 1.5 * TIMEOUT_SECONDS


def test_a_write_that_makes_no_progress_still_times_out(bare):
    with Relay(bare.store_port) as link:
        store = Store(f"redis://127.0.0.1:{link.port}?socket_timeout=0.5")
        store.check_writable()
        link.bytes_per_second = 100
        with pytest.raises(redis.TimeoutError, match="writing"):
            accept(store, NewDocument(kind=REGIONS, parts={"region": bytes(8 << 20)}))
