"""The store's clock may be wrong for a while. What cannot be undone does not trust one reading of it."""

import math
import time
from collections import deque

from worker.store.store import Store


class CautiousClock:
    """Believes a step forward only once it has lasted so many seconds."""

    def __init__(self, store: Store, seconds: float) -> None:
        """Its first reading may follow a step too, so it reads 0 for that long, by which nothing is old."""
        self._store, self._seconds = store, seconds
        # When each reading was taken by the steady clock, and how far it was ahead of that.
        self._readings = deque([(-math.inf, -math.inf)])

    def now(self) -> float:
        reading, steady = self._store.now(), time.monotonic()
        self._readings.append((steady, reading - steady))
        while len(self._readings) > 1 and self._readings[1][0] <= steady - self._seconds:
            self._readings.popleft()
        return max(0.0, steady + min(lead for _, lead in self._readings))
