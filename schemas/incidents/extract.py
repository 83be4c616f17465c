"""The part of an upload that leaves the API process: place, date and crime, still as text."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import msgspec

from schemas.common.problem import Notice
from schemas.incidents.models import Columns, FileLayout, ImportOptions, SkipCode

UNREADABLE = "?"  # stands for a cell that was not shaped like a date, and so was not kept


class ExtractedRow(NamedTuple):
    """`lat` holds both coordinates if they share a cell; `label` is an index into the extract's labels."""

    number: int
    skip: SkipCode | None = None
    lat: str = ""
    lon: str = ""
    date: str = ""
    label: int = 0


def pack_rows(rows: list[ExtractedRow]) -> bytes:
    return zlib.compress(msgspec.msgpack.encode(rows), 1)


@dataclass(frozen=True, kw_only=True)
class Extract:
    options: ImportOptions
    file: FileLayout
    columns: Columns
    labels: tuple[str, ...]
    batches: tuple[bytes, ...]
    row_count: int
    warnings: tuple[Notice, ...] = ()
    crs: str | None = None  # of the cells, where that is not the one in `options`
    east_first: bool | None = None  # in one cell, where its values overrule its header
    other_dates: tuple[str, ...] = ()  # without a date column, those that were taken for something else's

    def rows(self) -> Iterator[ExtractedRow]:
        for batch in self.batches:
            yield from msgspec.msgpack.decode(zlib.decompress(batch), type=list[ExtractedRow])

    def to_bytes(self) -> bytes:
        return msgspec.msgpack.encode(self)

    @classmethod
    def from_bytes(cls, stored: bytes) -> "Extract":
        return msgspec.msgpack.decode(stored, type=cls)
