"""The sandboxed process. It loads its library, gives up the right to open anything, and only then reads."""

import os
import resource
import sys
from contextlib import suppress
from importlib import import_module
from itertools import islice

import msgspec

from schemas.common import limits
from schemas.common.problem import InputError
from service.uploads.grid import SAMPLE_ROWS
from service.uploads.sandbox.messages import DRIVERS, Refusal, Request, receive, send

BATCH_ROWS = 5_000


def confine() -> None:
    """With no descriptor to be had, the kernel refuses every file and socket that a library asks for."""
    os.nice(10)  # requests that are waiting come first
    for kind, most in (
        (resource.RLIMIT_CORE, 0),
        (resource.RLIMIT_FSIZE, 0),
        (resource.RLIMIT_NPROC, 0),
        (resource.RLIMIT_NOFILE, 0),
    ):
        resource.setrlimit(kind, (most, most))
    for kind, most in (
        (resource.RLIMIT_CPU, limits.SANDBOX_SECONDS),
        (resource.RLIMIT_AS, limits.SANDBOX_BYTES),
    ):
        with suppress(ValueError):  # the limit is lower already, or macOS has none
            resource.setrlimit(kind, (most, most))


def main() -> None:
    request = msgspec.msgpack.decode(receive(sys.stdin.buffer, limits.MIB), type=Request)
    vars(limits).update(request.limits)
    library = import_module(f"{__package__}.{'gdal' if request.format in DRIVERS else 'calamine'}")
    library.prepare(request.format)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a library prints must not pass for an answer
    confine()
    content = receive(sys.stdin.buffer, sys.maxsize)
    try:
        for head, records in islice(library.parts(request.format, content, request.part), limits.SHEETS):
            size = SAMPLE_ROWS if request.part is None else BATCH_ROWS
            while not head.whole:
                head.records = list(islice(records, size))
                head.whole = len(head.records) < size
                send(answers, msgspec.msgpack.encode(head))
                if request.part is None:
                    break
    except InputError as error:
        send(answers, msgspec.msgpack.encode(Refusal(error.problem.code, error.problem.detail)))
    except MemoryError:
        os.abort()
    except BaseException:  # a panic in Rust is no Exception
        send(answers, msgspec.msgpack.encode(Refusal("unreadable_file", "")))


if __name__ == "__main__":
    main()
