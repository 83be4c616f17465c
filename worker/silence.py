"""Drops what C libraries print. CBC logs each model's first linear program whatever its log level."""

import ctypes
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_STANDARD_OUTPUT = 1
_one_at_a_time = threading.RLock()  # the descriptor belongs to the whole process


def _flush() -> None:
    if sys.__stdout__:
        sys.__stdout__.flush()
    ctypes.CDLL(None).fflush(None)


@contextmanager
def silenced() -> Iterator[None]:
    with _one_at_a_time, Path(os.devnull).open("wb") as nowhere:
        _flush()
        kept = os.dup(_STANDARD_OUTPUT)
        os.dup2(nowhere.fileno(), _STANDARD_OUTPUT)
        try:
            yield
        finally:
            _flush()
            os.dup2(kept, _STANDARD_OUTPUT)
            os.close(kept)
