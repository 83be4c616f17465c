"""A job's process may reach another server than its worker did, just after a failover."""

import pytest

from schemas.common.progress import Watcher
from tests.support.service_cluster import Cluster
from tests.support.service_relay import Relay
from worker.jobs.attempts import Attempts
from worker.jobs.catalog import SOLVE
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.jobs.records import Jobs
from worker.jobs.work import Output
from worker.kinds import solve
from worker.running.child import compute
from worker.store.documents import Documents
from worker.store.kinds import GAMES
from worker.store.store import Store


@pytest.fixture
def moved(store, tmp_path, monkeypatch):
    """A store whose open connection leads to a former primary, the address, and a job on the new one."""
    monkeypatch.setattr(
        solve, "run", lambda work, _: Output({"read": work.documents.read(GAMES, work.id, "game")})
    )
    with Cluster(tmp_path) as old, Relay(old.store_port) as address:
        old.start_store()
        stale = Store(f"redis://127.0.0.1:{address.port}")
        stale.now()
        address.old, address.target = old.store_port, int(store.url.split(":")[2].partition("/")[0])
        accept(store, NewDocument(kind=GAMES, parts={"game": b"game"}), NewJob(kind=SOLVE))
        yield stale, address, Attempts(store, 60).claim("solving")


def test_a_job_is_read_from_the_server_that_holds_it(moved):
    stale, _, attempt = moved
    assert compute(stale, attempt, Watcher()).ending.output.parts == {"read": b"game"}


@pytest.mark.parametrize("midway", [False, True])
def test_it_is_handed_back_and_not_failed_if_the_server_does_not_hold_it(moved, monkeypatch, midway):
    stale, address, attempt = moved
    reading = solve.run

    def run(work, watcher):
        address.target = address.old
        stale.reconnect()
        return reading(work, watcher)

    if midway:
        monkeypatch.setattr(solve, "run", run)
    else:
        address.target = address.old
    assert compute(stale, attempt, Watcher()).ending.outcome == "handed_back"


def test_it_fails_if_the_server_that_holds_it_lacks_its_input(store, moved):
    stale, _, attempt = moved
    store.redis.hdel(f"ronda:document:game:{attempt.made_id}", "part:game")
    assert compute(stale, attempt, Watcher()).ending.problem.code == "input_missing"


def test_a_poll_finds_it(moved):
    assert Jobs(moved[0]).get(moved[2].job_id).status == "running"


def test_so_does_a_reading_of_its_game(moved):
    assert Documents(moved[0]).read(GAMES, moved[2].made_id, "game") == b"game"
