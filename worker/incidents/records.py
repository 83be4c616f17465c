"""Arrests as arrays: all that is kept of a file."""

from dataclasses import dataclass

import msgspec
import numpy as np
from numpy.typing import NDArray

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
