"""Runs the jobs of one queue, one at a time: claim, compute, store."""

import logging
import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from redis import RedisError

from worker.jobs.attempts import Attempt, Attempts, Ending
from worker.jobs.catalog import Queue
from worker.running.attempt_monitor import AttemptMonitor
from worker.running.child_process import ChildProcess
from worker.settings import Settings
from worker.store.errors import FormatError
from worker.store.outages import explain, explain_in_full
from worker.store.store import Store

RETRY_SECONDS = 0.25

log = logging.getLogger(__name__)


class Runner:
    def __init__(self, queue: Queue, store: Store, settings: Settings) -> None:
        self._queue, self._store, self._settings = queue, store, settings
        self._attempts = Attempts(store, settings.lease_seconds)
        self._drained_at = math.inf
        self._child = self._warm_child()

    def _warm_child(self) -> ChildProcess:
        child = ChildProcess(self._queue, self._store.url)
        child.await_warmth()
        return child

    def run_next(self) -> None:
        self._replace_spent_child()
        attempt = None
        with suppress(RedisError):  # the job stays queued, and gets another message
            attempt = None if self.is_draining() else self._attempts.claim(self._queue)
        if attempt is None:
            return
        ids = {"job_id": attempt.job_id, "request_id": attempt.request_id, "kind": attempt.kind}
        log.info("job started", extra=ids | {"attempt": attempt.number, "child_pid": self._child.pid})
        began = time.monotonic()
        try:
            ending = AttemptMonitor(attempt, self._attempts, self._child, self._settings).run(
                self._is_drained
            )
        except BaseException:
            self._child.kill()  # or its answer would be taken for the next job's
            raise
        with self._renewing(attempt):
            status = self._settle(attempt, ending)
        outcome = {"outcome": ending.outcome if status else "superseded", "status": status}
        details = {
            "code": ending.problem and ending.problem.code,
            "seconds": round(time.monotonic() - began, 3),
        }
        level = logging.WARNING if ending.outcome == "crashed" else logging.INFO
        log.log(level, "attempt ended", extra=ids | outcome | details)
        self._replace_spent_child()

    @contextmanager
    def _renewing(self, attempt: Attempt) -> Iterator[None]:
        """Storing a result can outlast a lease, on a slow link or a full disk."""
        stored = threading.Event()

        def renew() -> None:
            while not stored.wait(self._attempts.lease_seconds / 4):
                with suppress(RedisError, FormatError):
                    self._attempts.renew(attempt)

        threading.Thread(target=renew, daemon=True).start()
        try:
            yield
        finally:
            stored.set()

    def _settle(self, attempt: Attempt, ending: Ending) -> str | None:
        """A result may have taken hours, so it waits for the store to come back."""
        told = None
        while True:
            try:
                return self._attempts.settle(attempt, ending)
            except RedisError as error:
                if self._is_drained() or self._has_lost(attempt):
                    return None
                if explain(error) != told:
                    details = {"job_id": attempt.job_id, "cause": explain_in_full(error)}
                    log.warning("result waiting for the store", extra=details)
                    told = explain(error)
                time.sleep(RETRY_SECONDS)

    def _has_lost(self, attempt: Attempt) -> bool:
        with suppress(RedisError):
            return self._attempts.standing(attempt) == "lost"
        return False

    def _replace_spent_child(self) -> None:
        """Memory that one job leaves behind must not count against the next."""
        bloated = self._child.memory_mb() > self._settings.memory_limit_mb / 2
        if (bloated or not self._child.is_alive()) and not self.is_draining():
            self._child.kill()
            self._child = self._warm_child()

    def drain(self) -> None:
        """Takes no more jobs, and hands back the one in hand unless it ends soon."""
        self._drained_at = min(self._drained_at, time.monotonic() + self._settings.drain_seconds)
        log.info("draining", extra={"queue": self._queue})

    def is_draining(self) -> bool:
        return self._drained_at < math.inf

    def _is_drained(self) -> bool:
        return time.monotonic() >= self._drained_at

    def close(self) -> None:
        self._child.kill()
