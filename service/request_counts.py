"""Counts of requests, in memory that the API's processes share.

prometheus_client shares them through files, which a cleaned temporary folder or a full disk takes away.
Here each process writes a table of its own, so one that is killed leaves no lock held, and its
replacement goes on with the same table.
"""

import mmap
import struct
import threading
from bisect import bisect_left
from collections.abc import Iterator

from prometheus_client import Histogram

BUCKETS = tuple(Histogram.DEFAULT_BUCKETS)
ROWS = 2048

Labels = tuple[str, str, str]  # method, route and status

_LABEL_BYTES = 160
_ROW = struct.Struct(f"{_LABEL_BYTES}sd{len(BUCKETS)}d")  # labels, all their seconds, a count for each bucket
_ROW_WORDS, _LABEL_WORDS = _ROW.size // 8, _LABEL_BYTES // 8
_HEAD_WORDS = 1  # how many rows are in use
_TABLE_WORDS = _HEAD_WORDS + ROWS * _ROW_WORDS


class RequestCounts:
    def __init__(self, tables: int = 1) -> None:
        self.tables = tables
        self._memory = mmap.mmap(-1, 8 * _TABLE_WORDS * tables)
        self._words = memoryview(self._memory).cast("d")
        self._lock = threading.Lock()
        self.write_to(0)

    def write_to(self, table: int | None) -> None:
        """No other living process may have this table. With None, this process counts nothing."""
        self._table = table
        self._places = {} if table is None else {labels: at for at, labels, *_ in self._rows(table)}

    def add(self, labels: Labels, seconds: float) -> None:
        with self._lock:
            if at := self._places.get(labels) or self._new_row(labels):
                self._words[at + _LABEL_WORDS] += seconds
                self._words[at + _LABEL_WORDS + 1 + bisect_left(BUCKETS, seconds)] += 1

    def _new_row(self, labels: Labels) -> int | None:
        if self._table is None:
            return None
        head = self._table * _TABLE_WORDS
        if (used := int(self._words[head])) == ROWS:
            return None
        at = self._places[labels] = head + _HEAD_WORDS + used * _ROW_WORDS
        method, route, status = labels
        _ROW.pack_into(self._memory, 8 * at, f"{method} {status} {route}".encode(), 0, *(0 for _ in BUCKETS))
        self._words[head] = used + 1
        return at

    def read(self) -> Iterator[tuple[Labels, float, list[float]]]:
        """Labels, their seconds and the count in each bucket. Each process has its own row for them."""
        for table in range(self.tables):
            yield from ((labels, seconds, counts) for _, labels, seconds, counts in self._rows(table))

    def _rows(self, table: int) -> Iterator[tuple[int, Labels, float, list[float]]]:
        head = table * _TABLE_WORDS
        for row in range(int(self._words[head])):
            at = head + _HEAD_WORDS + row * _ROW_WORDS
            text, seconds, *counts = _ROW.unpack_from(self._memory, 8 * at)
            method, status, route = text.rstrip(b"\0").decode().split(" ", 2)
            yield at, (method, route, status), seconds, counts
