"""Ties a process's life to its parent's."""

import ctypes
import os
import signal
import sys
from collections.abc import Callable

_PR_SET_PDEATHSIG = 1


def python_command(module: str, *arguments: object) -> list[str]:
    """-P, because the working directory may hold another package named `worker` or `service`."""
    return [sys.executable, "-P", "-m", module, *map(str, arguments)]


def dying_with_parent(farewell: signal.Signals) -> Callable[[], None] | None:
    """A `preexec_fn` by which Linux signals the child when the thread that started it ends."""
    if sys.platform != "linux":
        return None
    # Looked up before the fork, after which the loader's lock may be held by a thread that is gone.
    prctl, parent = ctypes.CDLL(None).prctl, os.getpid()

    def arrange() -> None:
        prctl(_PR_SET_PDEATHSIG, int(farewell))
        if os.getppid() != parent:
            os._exit(1)

    return arrange


def describe_exit(code: int) -> str:
    if code >= 0:
        return f"exited with status {code}"
    return f"was ended by signal {-code} ({signal.strsignal(-code)})"
