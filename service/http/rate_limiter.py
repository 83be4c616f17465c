"""How many requests each key may make.

Each API process counts for itself, in memory: a count in the store would put a write to disk in every poll.
"""

import threading
import time
from collections.abc import Callable


class RateLimiter:
    """A token bucket for each key: a minute's requests can be spent at once, and come back evenly."""

    def __init__(self, per_minute: int, clock: Callable[[], float] = time.monotonic) -> None:
        self.per_minute, self._clock = per_minute, clock
        self._buckets: dict[str | None, tuple[float, float]] = {}
        self._lock = threading.Lock()

    def spend(self, key_name: str | None) -> float:
        """Takes one request and returns 0, or returns the seconds until there is one."""
        per_second = self.per_minute / 60
        with self._lock:
            now = self._clock()
            left, then = self._buckets.get(key_name, (self.per_minute, now))
            left = min(self.per_minute, left + (now - then) * per_second)
            if left < 1:
                return (1 - left) / per_second
            self._buckets[key_name] = left - 1, now
            return 0
