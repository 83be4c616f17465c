import pytest

from schemas.common.listing import PageQuery
from schemas.job.models import JobQuery
from tests.support.service_client import until
from tests.support.service_cluster import Cluster
from worker.jobs.catalog import SCHEDULE, SOLVE
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.jobs.records import Jobs
from worker.store.audit import AuditLog
from worker.store.documents import Documents
from worker.store.errors import NotFoundError
from worker.store.idempotency import Idempotency
from worker.store.kinds import GAMES, REGIONS, SCHEDULES
from worker.store.retention import DAY_SECONDS, expire
from worker.store.store import Store, new_id

AN_INSTANT = 1e-12  # days


def ended(store, kind, parent_id=None):
    """The id of a thing whose job has ended."""
    document = NewDocument(kind=kind.makes, parent_id=parent_id)
    Jobs(store).cancel(accept(store, document, NewJob(kind=kind), Idempotency(new_id(), "")))
    return document.id


def listed(store, kind):
    return [entry["id"] for entry in Documents(store).page(kind, PageQuery()).items]


def test_young_things_stay_and_old_ones_leave_no_key_behind(store):
    ended(store, SCHEDULE, ended(store, SOLVE))
    for _ in range(250):  # more than a page
        accept(store, NewDocument(kind=REGIONS), None, Idempotency(new_id(), ""))
    assert expire(store, 1) == 0
    assert expire(store, AN_INSTANT) == 254
    assert set(store.redis.keys()) == {b"ronda:format", b"ronda:clock", b"ronda:totals", b"ronda:audit"}
    assert [entry["action"] for entry in AuditLog(store).entries()] == ["expired", "made"]


def test_an_old_game_stays_while_it_has_a_young_schedule_or_a_job_under_way(store, monkeypatch):
    unused, drawn_from = ended(store, SOLVE), ended(store, SOLVE)
    waiting = NewDocument(kind=GAMES)
    waiting_job = accept(store, waiting, NewJob(kind=SOLVE))
    a_day_later = store.now() + DAY_SECONDS
    schedule = ended(store, SCHEDULE, drawn_from)

    monkeypatch.setattr(store, "now", lambda: a_day_later)
    expire(store, 1)
    assert (listed(store, GAMES), listed(store, SCHEDULES)) == ([waiting.id, drawn_from], [schedule])
    assert [job.id for job in Jobs(store).page(JobQuery(kind="solve")).items] == [waiting_job]
    with pytest.raises(NotFoundError):
        ended(store, SCHEDULE, unused)


@pytest.mark.parametrize(
    ("setting", "left"), [("retention_days", (0, ["expired", "made"])), ("audit_retention_days", (1, []))]
)
def test_a_worker_applies_each_retention_period_to_its_own_things(tmp_path, setting, left):
    with Cluster(tmp_path, **{setting: 0.2 / DAY_SECONDS}) as cluster:
        cluster.start_store()
        store = Store(cluster.redis_url)
        ended(store, SCHEDULE, ended(store, SOLVE))
        cluster.launch_worker("estimation")
        until(lambda: (len(listed(store, GAMES)), [e["action"] for e in AuditLog(store).entries()]) == left)
