"""What reading one upload may take, by the kind of its file."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from schemas.common import limits
from schemas.common.problem import InputError


@dataclass(frozen=True)
class FileKind:
    """Its own limits, below those of every file."""

    body_bytes: int
    unpacked_bytes: int
    seconds: int  # of the processor


ANY_FILE = FileKind(limits.UPLOAD_BYTES, limits.XLSX_UNPACKED_BYTES, limits.UPLOAD_SECONDS)
ROSTER = FileKind(limits.ROSTER_BYTES, limits.ROSTER_UNPACKED_BYTES, limits.ROSTER_SECONDS)
REPORTS = FileKind(limits.REPORTS_BYTES, limits.REPORTS_UNPACKED_BYTES, limits.REPORTS_SECONDS)

_reading: ContextVar[tuple[FileKind, float] | None] = ContextVar("reading", default=None)


@contextmanager
def reading(kind: FileKind) -> Iterator[None]:
    token = _reading.set((kind, time.thread_time() + kind.seconds))
    try:
        yield
    finally:
        _reading.reset(token)


def file_kind() -> FileKind:
    return now[0] if (now := _reading.get()) else ANY_FILE


def unpacked_bytes(most: int) -> int:
    """That limit, or the kind's own if that is lower."""
    return min(most, file_kind().unpacked_bytes)


def checkpoint() -> None:
    """Every loop over a file's bytes or rows comes here now and then."""
    from service.http.turns import give_way  # it loads Flask, which each sandbox would wait for

    give_way()
    if (now := _reading.get()) and time.thread_time() > now[1]:
        raise too_large(f"Reading the file takes more than {now[0].seconds} seconds, the limit. Split it.")


def too_large(detail: str) -> InputError:
    return InputError("file_too_large", detail)
