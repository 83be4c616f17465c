"""A backup's file: gzip of JSON lines, which no server's version has a part in.

The first line names the formats, and the last marks the end. Each between changes one key.
"""

import base64
import gzip
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO, Literal

import msgspec

VERSION = 2

KeyType = Literal["string", "hash", "zset", "set", "list"]
Retraction = Literal["deleted", "removed", "dropped"]


class BackupError(Exception):
    """A backup cannot be made or restored. The store is as it was."""


@dataclass(frozen=True)
class Heading:
    ronda_backup: int
    format: int
    made_at: str


@dataclass(frozen=True)
class Record:
    """`key` lacks "ronda:". A hash's items are fields and values in turn, a zset's members and scores.

    What went while the backup was made is taken back: fields are `deleted`, members `removed`, and a whole
    key is `dropped`.
    """

    key: str
    type: KeyType | Retraction
    items: list[bytes]
    milliseconds_left: int | None = None


class _Binary(msgspec.Struct):
    base64: str


class _Line(msgspec.Struct, omit_defaults=True):
    type: KeyType | Retraction | Literal["end"]
    key: str = ""
    items: list[str | _Binary] = []
    milliseconds_left: int | None = None


def write_backup(target: IO[bytes], heading: Heading, records: Iterable[Record]) -> None:
    with gzip.GzipFile("", "wb", compresslevel=3, fileobj=target) as file:
        file.write(msgspec.json.encode(heading) + b"\n")
        for record in records:
            line = _Line(record.type, record.key, list(map(_written, record.items)), record.milliseconds_left)
            file.write(msgspec.json.encode(line) + b"\n")
        file.write(msgspec.json.encode(_Line("end")) + b"\n")


def read_backup(source: IO[bytes]) -> tuple[Heading, Iterator[Record]]:
    """The records raise BackupError if the file is damaged, perhaps only after the last."""
    file = gzip.GzipFile(fileobj=source, mode="rb")
    with _reported("This is not a file that `ronda backup` wrote, or its start is damaged."):
        heading = msgspec.json.decode(file.readline(1000), type=Heading)
    if heading.ronda_backup > VERSION:
        raise BackupError("A later version of Ronda made this backup. Upgrade Ronda.")
    return heading, _records(file)


def _records(file: gzip.GzipFile) -> Iterator[Record]:
    with _reported("The backup is cut short or damaged."):
        while (line := msgspec.json.decode(file.readline(), type=_Line)).type != "end":
            if (line.type == "dropped") == bool(line.items) or (
                line.type in ("hash", "zset") and len(line.items) % 2
            ):
                raise ValueError
            yield Record(line.key, line.type, list(map(_read, line.items)), line.milliseconds_left)
        if file.read(1):  # which also checks the checksum
            raise ValueError


@contextmanager
def _reported(words: str) -> Iterator[None]:
    try:
        yield
    except (gzip.BadGzipFile, EOFError, zlib.error, msgspec.DecodeError, ValueError):
        raise BackupError(words) from None


def _written(item: bytes) -> str | _Binary:
    try:
        return item.decode()
    except UnicodeDecodeError:
        return _Binary(base64.b64encode(item).decode())


def _read(item: str | _Binary) -> bytes:
    return item.encode() if isinstance(item, str) else base64.b64decode(item.base64)
