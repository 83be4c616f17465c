"""What every worker does beside its jobs. Any number can do these at once."""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from kombu.exceptions import OperationalError
from redis import RedisError

from worker.jobs.attempts import Attempts
from worker.jobs.catalog import DRAFT, PLAN, Queue
from worker.jobs.next_month import draft_where_due
from worker.jobs.queues import Queues, worker_name
from worker.jobs.reminders import remind_where_due
from worker.running.webhooks import BACKOFF, HELD_SECONDS, MOST_TRIES, deliver_due_webhooks
from worker.settings import Settings
from worker.store.clock import CautiousClock
from worker.store.errors import FormatError
from worker.store.outages import explain_in_full
from worker.store.restoring import clear_abandoned
from worker.store.retention import DAY_SECONDS, expire, expire_audit
from worker.store.sectors import Sectors
from worker.store.setups import Setups
from worker.store.store import Store

TICK_SECONDS = 0.5
LONGEST_EXPIRY_SECONDS = 300
LEASE_SLACK_SECONDS = 600  # for a worker that was given a longer lease than this one

log = logging.getLogger(__name__)


class Maintenance:
    def __init__(self, queue: Queue, store: Store, settings: Settings) -> None:
        self._queue, self._store, self._settings = queue, store, settings
        self._queues = Queues(store)
        self._attempts = Attempts(store, settings.lease_seconds)
        # After a step of the clock, workers that are alive get time to renew their leases by it.
        self._clock = CautiousClock(store, settings.lease_seconds / 2)
        self._name = worker_name()
        self._stopped = threading.Event()
        self._announce_at = self._reap_from = 0.0
        self._expiring = self._searched = False

    def start(self) -> None:
        """Each has a thread, so that a slow receiver of webhooks cannot delay a lost job."""
        self._repeat(self._tend_queue, TICK_SECONDS)
        self._repeat(lambda: deliver_due_webhooks(self._store, self._settings), TICK_SECONDS)
        self._repeat(self._mend_store, self._settings.lease_seconds / 4)
        if self._queue == PLAN.queue:
            self._repeat(
                lambda: draft_where_due(self._store, self._settings), self._settings.lease_seconds / 4
            )
        if self._queue == DRAFT.queue:
            self._repeat(lambda: remind_where_due(self._store), self._settings.lease_seconds / 4)
        self.start_expiry()

    def start_expiry(self) -> None:
        if self._expiring:
            return
        self._expiring = True
        if days := self._settings.retention_days:
            self._keep_for(days, lambda now: expire(self._store, days, now, Setups(self._store).needed_ids()))
        if audit_days := self._settings.audit_retention_days:
            self._keep_for(audit_days, lambda now: expire_audit(self._store, audit_days * DAY_SECONDS, now))

    def _keep_for(self, days: float, expire_as_of: Callable[[float], int]) -> None:
        seconds = min(LONGEST_EXPIRY_SECONDS, days * DAY_SECONDS / 2)
        clock = CautiousClock(self._store, seconds)

        def expire_once() -> None:
            if deleted := expire_as_of(clock.now()):
                log.info("expired", extra={"deleted": deleted})

        self._repeat(expire_once, seconds)

    def stop(self) -> None:
        self._stopped.set()
        with suppress(RedisError, FormatError):
            self._queues.announce(self._queue, self._name, 0)

    def _repeat(self, task: Callable[[], object], seconds: float) -> None:
        def loop() -> None:
            while not self._stopped.is_set():
                try:
                    task()
                except (RedisError, OperationalError, FormatError) as error:
                    log.debug("maintenance put off", extra={"cause": str(error)})
                except Exception:
                    log.exception("maintenance failed")
                self._stopped.wait(seconds)

        threading.Thread(target=loop, daemon=True).start()

    def _tend_queue(self) -> None:
        lease_seconds, now = self._settings.lease_seconds, time.monotonic()
        try:
            if now >= self._announce_at:
                self._queues.announce(self._queue, self._name, lease_seconds)
                self._rewind()
                self._announce_at = now + lease_seconds / 4
            lapsed = self._attempts.reap(self._clock.now()) if now >= self._reap_from else []
        except (RedisError, FormatError) as error:
            if self._reap_from <= now:
                log.warning("store unavailable", extra={"cause": explain_in_full(error)})
            # Nobody could renew a lease either, so workers that are alive get time to do so.
            self._reap_from = time.monotonic() + lease_seconds / 2
            raise
        for job_id in lapsed:
            log.warning("job taken back from a lost worker", extra={"job_id": job_id})
        self._queues.top_up(self._queue)

    def _mend_store(self) -> None:
        """Format 2 left no mark of a killed restore, so its keys are searched for once."""
        Sectors(self._store).allow_for_failover()
        clear_abandoned(self._store, search=not self._searched)
        self._searched = True

    def _rewind(self) -> None:
        longest_pause = HELD_SECONDS + self._settings.callback_retry_seconds * BACKOFF ** (MOST_TRIES - 2)
        longest_lease = self._settings.lease_seconds + LEASE_SLACK_SECONDS
        self._store.run("rewind", queue=self._queue, longest_pause=longest_pause, longest_lease=longest_lease)
