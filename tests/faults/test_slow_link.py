"""A write that takes longer than the socket's timeout, and than a lease, finishes while it makes progress."""

import json

import pytest
import redis

from tests.support.games import random_game
from tests.support.service_relay import Relay
from worker.jobs.catalog import REGIONS
from worker.jobs.intake import NewDocument, accept
from worker.jobs.store import Store

pytestmark = pytest.mark.faults

TIMEOUT_SECONDS = 2
WRITE_SECONDS = 2 * TIMEOUT_SECONDS


def test_a_large_game_and_a_large_result_get_through(bare):
    client = bare.client
    with Relay(bare.store_port) as link:
        bare.connect_by(f"redis://127.0.0.1:{link.port}?socket_timeout={TIMEOUT_SECONDS}")
        bare.env["RONDA_LEASE_SECONDS"] = str(TIMEOUT_SECONDS)
        bare.launch_worker("solving", "sampling")
        bare.start_api()
        drawing = f"/v1/games/{client.run('/v1/games', random_game('uniform', 30, 10))['game_id']}/schedules"
        options = {"periods": 520, "start_date": "2027-03-01"}
        schedule = f"ronda:document:schedule:{client.run(drawing, options)['schedule_id']}"

        link.bytes_per_second = bare.redis.hstrlen(schedule, "part:schedule") / WRITE_SECONDS
        assert client.run(drawing, options)["attempts"] == 1

        game = random_game("uniform", 400, 10)
        link.bytes_per_second = len(json.dumps(game, separators=(",", ":"))) / WRITE_SECONDS
        game_id = client.start("/v1/games", game)["game_id"]
        assert len(client.read(f"/v1/games/{game_id}")["targets"]) == len(game["targets"])


def test_a_write_that_makes_no_progress_still_times_out(bare):
    with Relay(bare.store_port) as link:
        store = Store(f"redis://127.0.0.1:{link.port}?socket_timeout=0.5")
        store.check_writable()
        link.bytes_per_second = 100
        with pytest.raises(redis.TimeoutError, match="writing"):
            accept(store, NewDocument(kind=REGIONS, parts={"region": bytes(8 << 20)}))
