"""Celery's consumer, made quick to come back."""

from typing import Any

from celery.worker.consumer import Consumer
from celery.worker.state import maybe_shutdown

RECONNECT_SECONDS = 0.5


class PromptConsumer(Consumer):  # type: ignore[misc]
    def ensure_connected(self, conn: Any) -> Any:
        """Celery's own pause grows to 30 s, in which jobs would wait for a store that is back."""
        conn.ensure_connection(
            interval_start=RECONNECT_SECONDS,
            interval_step=0,
            interval_max=RECONNECT_SECONDS,
            callback=maybe_shutdown,
        )
        return super().ensure_connected(conn)
