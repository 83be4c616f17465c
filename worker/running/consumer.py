"""Celery's consumer, made quick to come back, and quiet while it waits."""

import logging
import time
from typing import Any

from celery.worker.consumer import Consumer
from celery.worker.state import maybe_shutdown
from redis import RedisError

from worker.store.errors import FormatError
from worker.store.outages import explain, explain_in_full
from worker.store.store import Store

RECONNECT_SECONDS = 0.5

log = logging.getLogger(__name__)


class PromptConsumer(Consumer):  # type: ignore[misc]
    def ensure_connected(self, conn: Any) -> Any:
        """Celery's own pause grows to 30 s, in which jobs would wait for a store that is back."""
        _await_writable(Store(self.app.conf.broker_transport_options["store_url"]))
        conn.ensure_connection(
            interval_start=RECONNECT_SECONDS,
            interval_step=0,
            interval_max=RECONNECT_SECONDS,
            callback=maybe_shutdown,
        )
        return super().ensure_connected(conn)


def _await_writable(store: Store) -> None:
    """Celery writes as it connects, and would fail again and again on a store that only reads."""
    told = None
    while True:
        try:
            store.check_writable()
            return
        except (RedisError, FormatError) as error:
            if explain(error) != told:
                log.warning("waiting for the store", extra={"cause": explain_in_full(error)})
                told = explain(error)
        maybe_shutdown()
        time.sleep(RECONNECT_SECONDS)
