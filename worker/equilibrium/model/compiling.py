"""Compiles the few loops that NumPy cannot do quickly."""

import hashlib
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import UserWideCacheLocator

from worker.equilibrium.model import numeric

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {
    "nogil": True,  # so that the checkpointer's thread goes on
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


def compiled(function: Function) -> Function:
    """Compiled at its first call, and kept on disk."""
    config: Any = numba.config  # its settings are made as it loads
    usual = config.CACHE_LOCATOR_CLASSES
    config.CACHE_LOCATOR_CLASSES = usual or f"UserProvidedCacheLocator,{__name__}._CacheByContent"
    try:
        return cast(Function, numba.njit(cache=True, **_OPTIONS)(function))
    except RuntimeError:  # there is nowhere to write, so each process compiles for itself
        return cast(Function, numba.njit(**_OPTIONS)(function))
    finally:
        config.CACHE_LOCATOR_CLASSES = usual


def inner(function: Function) -> Function:
    """For a function that only compiled ones call. Keep it in their file, whose changes renew the cache."""
    options: dict[str, Any] = _OPTIONS | {"no_cpython_wrapper": True}
    return cast(Function, numba.njit(**options)(function))


def inlined(function: Function) -> Function:
    """For an inner function that calls others, each of which would otherwise be compiled once more."""
    return cast(Function, numba.njit(inline="always", **_OPTIONS)(function))
