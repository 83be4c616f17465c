"""The API's side of the sandbox. The file goes in through a pipe, and rows come back through another."""

import os
import signal
import subprocess
import threading
from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import cache
from multiprocessing.connection import wait
from typing import IO

import msgspec

from schemas.common import limits
from schemas.common.problem import InputError
from service.http.turns import waiting
from service.uploads.allowance import checkpoint, file_kind, unpacked_bytes
from service.uploads.grid import too_large, unreadable
from service.uploads.sandbox.messages import DRIVERS, Batch, Format, Record, Refusal, Request, receive, send
from worker.running.lifetime import python_command

LOOK_SECONDS = 0.2

_PLACES = threading.BoundedSemaphore(2)  # in each API process, since each may take its whole memory limit
_INHERITED = ("PYTHON", "LD_", "DYLD_", "VIRTUAL_ENV")
_DAMAGED: dict[Format, str] = {
    "shapefile": "The Shapefile is damaged. Export it again.",
    "geopackage": "The GeoPackage is damaged. Export it again.",
    "kml": "The KML is malformed or cut short. Export it again.",
    "gpx": "The GPX is malformed or cut short. Export it again.",
    "xls": "This is a damaged old xls workbook, one with a password, or another Office file. Save it as CSV.",
    "ods": "This ods workbook is damaged, or has a password. Save it as CSV.",
}


def parts(format: Format, content: bytes, cleanup: ExitStack) -> Iterator[tuple[Batch, Iterator[Record]]]:
    """The start of each sheet or layer, and all of its records, which are fetched only if they are read."""
    for start in list(_batches(format, content, None)):
        yield start, iter(start.records) if start.whole else _records(format, content, start.part, cleanup)


def _records(format: Format, content: bytes, part: str, cleanup: ExitStack) -> Iterator[Record]:
    for batch in cleanup.enter_context(closing(_batches(format, content, part))):
        yield from batch.records


@cache
def _drivers() -> frozenset[str]:
    import pyogrio  # slow to load; no upload reaches it in this process

    return frozenset(pyogrio.list_drivers())


def _environment(format: Format) -> dict[str, str]:
    """None of the service's settings, and no driver but the one for this format."""
    kept = {name: value for name, value in os.environ.items() if name.startswith(_INHERITED)}
    others = _drivers() - {DRIVERS[format]} if format in DRIVERS else ()
    return kept | {"GDAL_SKIP": ",".join(others), "GDAL_DRIVER_PATH": "disable", "OPENBLAS_NUM_THREADS": "1"}


def _batches(format: Format, content: bytes, part: str | None) -> Generator[Batch, None, None]:
    stated = {name: value for name, value in vars(limits).items() if name.isupper() and type(value) is int}
    stated["SANDBOX_SECONDS"] = seconds = min(limits.SANDBOX_SECONDS, file_kind().seconds)
    command = python_command("service.uploads.sandbox.child")
    most = unpacked_bytes(limits.UNPACKED_BYTES)
    pipe, silence = subprocess.PIPE, subprocess.DEVNULL  # the libraries' messages can quote a cell
    with (
        _place(),
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=silence, env=_environment(format)) as child,
    ):
        assert child.stdin and child.stdout  # noqa: PT018
        try:
            with suppress(BrokenPipeError), child.stdin, waiting():
                send(child.stdin, msgspec.msgpack.encode(Request(format, stated, part)))
                send(child.stdin, content)
            left = most
            while message := _answer(child.stdout, left):
                left -= len(message)
                answer = msgspec.msgpack.decode(message, type=Batch | Refusal)
                if isinstance(answer, Refusal):
                    raise InputError(answer.code, answer.detail or _DAMAGED[format])
                yield answer
            _check_ending(child.wait(), format, seconds)
        except MemoryError:
            detail = f"The file unpacks to more than {most // limits.MIB:,} MiB, the limit. Split it."
            raise too_large(detail) from None
        finally:
            child.kill()


@contextmanager
def _place() -> Iterator[None]:
    with waiting():
        _PLACES.acquire()
    try:
        yield
    finally:
        _PLACES.release()


def _answer(pipe: IO[bytes], most: int) -> bytes:
    while True:
        checkpoint()
        with waiting():
            if wait([pipe.fileno()], LOOK_SECONDS):
                return receive(pipe, most)


def _check_ending(status: int, format: Format, seconds: int) -> None:
    if status in (-signal.SIGKILL, -signal.SIGXCPU, -signal.SIGABRT):
        raise too_large(
            f"Reading the file takes more than {seconds} seconds or "
            f"{limits.SANDBOX_BYTES // limits.MIB:,} MiB, the limits. Split it, or save it as CSV."
        )
    if status < 0:
        raise unreadable(_DAMAGED[format])
    if status:
        raise RuntimeError(f"The reader of {format} files could not start: status {status}.")
