"""Arrests as arrays: all that is kept of a file."""

from collections.abc import Sequence
from dataclasses import dataclass

import msgspec
import numpy as np
from numpy.typing import NDArray

from schemas.cells.dates import UNDATED
from schemas.cells.labels import label_key

AGREEING = 0.9

RECORD = np.dtype(
    [
        ("lat", "<f8"),
        ("lon", "<f8"),
        ("day", "<i4"),  # `date.toordinal`, or UNDATED
        ("exact_day", "?"),  # false if only the month is known
        ("label", "<u2"),
    ]
)
Records = NDArray[np.void]


@dataclass(frozen=True)
class Incidents:
    labels: tuple[str, ...]
    records: Records

    def to_bytes(self) -> bytes:
        return msgspec.msgpack.encode((self.labels, self.records.tobytes()))

    @classmethod
    def from_bytes(cls, stored: bytes) -> "Incidents":
        labels, records = msgspec.msgpack.decode(stored, type=tuple[tuple[str, ...], bytes])
        return cls(labels, np.frombuffer(records, RECORD))


def without_repeats(sets: Sequence[Records]) -> Records:
    """Sets whose labels mean the same, joined. A group stays as large as the set with most of it has it.

    Undated rows at one place may be any two arrests, so they are repeats only where the sets nearly all
    agree on how many each shared place has.
    """
    records = np.concatenate(sets)
    if len(sets) < 2:
        return records
    distinct, numbers = np.unique(records.view(f"V{records.itemsize}"), return_inverse=True)
    undated = distinct.view(RECORD)["day"] == UNDATED
    counted = np.zeros(len(distinct), dtype=np.int64)
    for own in np.split(numbers, np.cumsum([len(each) for each in sets[:-1]])):
        found, times = np.unique(own, return_counts=True)
        shared = undated[found] & (counted[found] > 0)
        others = shared & (np.sum(shared & (counted[found] == times)) < AGREEING * shared.sum())
        counted[found] = np.where(others, counted[found] + times, np.maximum(counted[found], times))
    order = np.argsort(numbers, kind="stable")
    rank = np.arange(len(order)) - np.searchsorted(numbers[order], numbers[order])
    return records[np.sort(order[rank < counted[numbers[order]]])]


def repeats_between(first: Incidents, second: Incidents) -> int:
    numbers: dict[str, int] = {}
    sets = []
    for each in (first, second):
        sets.append(records := each.records.copy())
        meanings = np.array([numbers.setdefault(label_key(label), len(numbers)) for label in each.labels])
        records["label"] = meanings[records["label"]]
    # Sorting whole records is slow, and nearly all differ in their first field.
    sets = [own[np.isin(own["lat"], other["lat"])] for own, other in (sets, sets[::-1])]
    return sum(map(len, sets)) - len(without_repeats(sets))
