"""Ties a process's life to its parent's."""

import ctypes
import os
import signal
import subprocess
import sys
from functools import partial
from typing import Any

_PR_SET_PDEATHSIG = 1
# Looked up before any fork, after which the loader's lock may be held by a thread that is gone.
_prctl = ctypes.CDLL(None).prctl if sys.platform == "linux" else None


def python_command(module: str, *arguments: object) -> list[str]:
    """-P, because the working directory may hold another package named `worker` or `service`."""
    return [sys.executable, "-P", "-m", "worker.running.launch", module, *map(str, arguments)]


def die_with(parent: int) -> None:
    """Has Linux kill this process when the thread of `parent` that started it ends."""
    if _prctl is not None:
        _prctl(_PR_SET_PDEATHSIG, int(signal.SIGKILL))
    if os.getppid() != parent:
        os._exit(1)


def start_dependent(command: list[str], **options: Any) -> subprocess.Popen[bytes]:
    """Starts a process that dies with this one.

    It has its own session, so that Ctrl-C reaches this one alone, which can then stop things in order.
    """
    return subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=partial(die_with, os.getpid()),
        **options,
    )


def describe_exit(code: int) -> str:
    if code >= 0:
        return f"exited with status {code}"
    return f"was ended by signal {-code} ({signal.strsignal(-code)})"
