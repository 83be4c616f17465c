"""Compiles the few loops that NumPy cannot do quickly."""

import fcntl
import hashlib
import inspect
import logging
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import event
from numba.core.caching import UserWideCacheLocator

from worker.equilibrium.model import numeric

log = logging.getLogger(__name__)

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {
    "nogil": True,  # so that other threads go on
    "error_model": "numpy",
    "fastmath": {"reassoc", "nnan", "nsz"},  # lets sums and maxima be vectorised
    "no_cfunc_wrapper": True,
    "_nrt": False,  # no counting of references, which is slow; so these functions cannot allocate
}


class _CacheByContent(UserWideCacheLocator):
    """In the user's cache folder, so an install may be read-only; by content, constants included."""

    @classmethod
    def get_suitable_cache_subpath(cls, py_file: str) -> str:
        sources = (Path(file).read_bytes() for file in (py_file, __file__, inspect.getfile(numeric)))
        return f"ronda-{hashlib.sha256(b''.join(sources)).hexdigest()[:16]}"


class _NotCompiledError(Exception):
    pass


class _Refusal(event.Listener):
    """Stops this thread from compiling, which it begins only if the cache has nothing for it."""

    def __init__(self) -> None:
        self._thread = threading.get_ident()

    def on_start(self, _: object) -> None:
        if threading.get_ident() == self._thread:
            raise _NotCompiledError

    def on_end(self, _: object) -> None:
        pass


@cache
def _announce() -> None:
    log.warning("Compiling the solver for this machine. This happens once, and can take a minute.")


@contextmanager
def _alone_in(folder: str | None) -> Iterator[None]:
    """Other processes wait, and then find in the cache what this one has compiled."""
    with ExitStack() as held:
        if folder is not None:
            with suppress(OSError):  # some file systems have no locks
                held.callback(os.close, descriptor := os.open(folder, os.O_RDONLY))
                fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def compiled(function: Function) -> Function:
    """Compiled at its first call on a machine, by one process, and kept on disk."""
    kernel = _cached_kernel(function)

    @wraps(function)
    def call(*arguments: Any) -> Any:
        if kernel.overloads:
            return kernel(*arguments)
        with suppress(_NotCompiledError), event.install_listener("numba:compile", _Refusal()):
            return kernel(*arguments)
        _announce()
        with _alone_in(kernel.stats.cache_path):
            return kernel(*arguments)

    return cast(Function, call)


def _cached_kernel(function: Callable[..., Any]) -> Any:
    config: Any = numba.config  # its settings are made as it loads
    usual = config.CACHE_LOCATOR_CLASSES
    config.CACHE_LOCATOR_CLASSES = usual or f"UserProvidedCacheLocator,{__name__}._CacheByContent"
    try:
        return numba.njit(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # there is nowhere to write, so each process compiles for itself
        return numba.njit(**_OPTIONS)(function)
    finally:
        config.CACHE_LOCATOR_CLASSES = usual


def inner(function: Function) -> Function:
    """For a function that only compiled ones call. Keep it in their file, whose changes renew the cache."""
    options: dict[str, Any] = _OPTIONS | {"no_cpython_wrapper": True}
    return cast(Function, numba.njit(**options)(function))


def inlined(function: Function) -> Function:
    """For an inner function that calls others, each of which would otherwise be compiled once more."""
    return cast(Function, numba.njit(inline="always", **_OPTIONS)(function))
