"""What every worker does beside its jobs. Any number can do these at once."""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from kombu.exceptions import OperationalError
from redis import RedisError

from worker.jobs.attempts import Attempts
from worker.jobs.audit import AuditLog
from worker.jobs.catalog import Queue
from worker.jobs.errors import FormatError
from worker.jobs.queues import Queues, worker_name
from worker.jobs.retention import DAY_SECONDS, expire
from worker.jobs.store import Store
from worker.running.webhooks import deliver_due_webhooks
from worker.settings import Settings

TICK_SECONDS = 0.5
LONGEST_EXPIRY_SECONDS = 600

log = logging.getLogger(__name__)


class Maintenance:
    def __init__(self, queue: Queue, store: Store, settings: Settings) -> None:
        self._queue, self._store, self._settings = queue, store, settings
        self._queues = Queues(store)
        self._attempts = Attempts(store, settings.lease_seconds)
        self._name = worker_name()
        self._stopped = threading.Event()
        self._announce_at = self._reap_from = 0.0

    def start(self) -> None:
        """Each has a thread, so that a slow receiver of webhooks cannot delay a lost job."""
        self._repeat(self._tend_queue, TICK_SECONDS)
        self._repeat(lambda: deliver_due_webhooks(self._store, self._settings), TICK_SECONDS)
        if days := self._settings.retention_days:
            self._repeat(lambda: self._expire(days), min(LONGEST_EXPIRY_SECONDS, days * DAY_SECONDS / 2))
        if audit_days := self._settings.audit_retention_days:
            kept = audit_days * DAY_SECONDS
            self._repeat(lambda: AuditLog(self._store).expire(kept), min(LONGEST_EXPIRY_SECONDS, kept / 2))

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
                self._announce_at = now + lease_seconds / 4
            lapsed = self._attempts.reap() if now >= self._reap_from else []
        except (RedisError, FormatError) as error:
            if self._reap_from <= now:
                log.warning("store unavailable", extra={"cause": str(error)})
            # Nobody could renew a lease either, so workers that are alive get time to do so.
            self._reap_from = time.monotonic() + lease_seconds / 2
            raise
        for job_id in lapsed:
            log.warning("job taken back from a lost worker", extra={"job_id": job_id})
        self._queues.top_up(self._queue)

    def _expire(self, days: float) -> None:
        if deleted := expire(self._store, days):
            log.info("expired", extra={"deleted": deleted})
