from concurrent.futures import ThreadPoolExecutor

import pytest

from schemas.common.progress import Progress
from worker.jobs.attempts import MOST_CRASHES, Attempts, Ending
from worker.jobs.catalog import SOLVE
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.jobs.queues import Queues
from worker.jobs.records import Jobs
from worker.jobs.work import Output, Work
from worker.store.documents import Documents
from worker.store.errors import NoResultError, NotFoundError
from worker.store.kinds import GAMES

LAPSED = -1  # a lease that has run out as soon as it is taken


def submit(store, **options):
    return accept(store, NewDocument(kind=GAMES), NewJob(kind=SOLVE, **options))


def succeeded(solution):
    return Ending("succeeded", Output({"solution": solution}))


def test_each_job_is_claimed_once_however_many_try(store):
    ids = [submit(store) for _ in range(20)]
    with ThreadPoolExecutor(8) as pool:
        claims = list(pool.map(Attempts(store, 60).claim, ["solving"] * 40))
    assert sorted(claim.job_id for claim in claims if claim) == sorted(ids)


def test_a_stale_attempt_can_write_nothing(store):
    job_id, attempts = submit(store), Attempts(store, 60)
    stale = Attempts(store, LAPSED).claim("solving")
    assert attempts.reap() == [job_id]
    current = attempts.claim("solving")

    attempts.renew(stale, Progress(phase="stale"))
    assert (attempts.standing(stale), attempts.settle(stale, succeeded(b"stale"))) == ("lost", None)
    assert Jobs(store).get(job_id).progress is None
    with pytest.raises(NoResultError):
        Documents(store).read(GAMES, current.made_id, "solution")

    assert attempts.settle(current, succeeded(b"first")) == "succeeded"
    assert attempts.settle(current, succeeded(b"second")) is None
    assert Documents(store).read(GAMES, current.made_id, "solution") == b"first"


def test_a_renewed_lease_is_not_reaped(store):
    submit(store)
    attempts = Attempts(store, 60)
    attempts.renew(Attempts(store, LAPSED).claim("solving"))
    assert attempts.reap() == []


def test_an_interrupted_job_goes_first_until_it_has_crashed_too_often(store):
    unlucky, behind, attempts = submit(store), submit(store), Attempts(store, LAPSED)
    for _ in range(5):  # being handed back is no crash
        attempts.settle(attempts.claim("solving"), Ending("handed_back"))
    for _ in range(MOST_CRASHES):
        assert attempts.claim("solving").job_id == unlucky
        attempts.reap()
    failed = Jobs(store).get(unlucky)
    assert (failed.status, failed.error.code) == ("failed", "crashed")
    assert attempts.claim("solving").job_id == behind


def test_a_cancelled_job_whose_worker_died_is_not_run_again(store):
    job_id, attempts = submit(store), Attempts(store, LAPSED)
    attempts.claim("solving")
    Jobs(store).cancel(job_id)
    attempts.reap()
    assert Jobs(store).get(job_id).status == "cancelled"


def test_an_upload_is_kept_only_until_its_job_ends(store):
    content = bytes(range(256)) * 1000
    submit(store, upload=content)
    attempts = Attempts(store, 60)
    attempt = attempts.claim("solving")
    work = Work(store, attempt.job_id, attempt.made_id, attempt.parent_id)
    assert work.upload() == content
    attempts.settle(attempt, succeeded(b"{}"))
    with pytest.raises(NotFoundError):
        work.upload()


def test_topping_up_leaves_one_message_for_each_waiting_job(store):
    for _ in range(3):
        submit(store)
    queues = Queues(store)
    queues.wake("solving")
    for _ in range(2):
        queues.top_up("solving")
        assert store.redis.llen("ronda:celery:solving") == 3
