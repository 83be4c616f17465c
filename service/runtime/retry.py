"""Processes that were killed a moment ago may still hold their port and their lock."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

T = TypeVar("T")

TRIES = 10
PAUSE_SECONDS = 0.05


def once_free(take: Callable[[], T]) -> T:
    for _ in range(TRIES - 1):
        with suppress(OSError):
            return take()
        time.sleep(PAUSE_SECONDS)
    return take()
