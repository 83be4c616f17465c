"""Runs a module as one of Ronda's own processes: `python -m worker.running.launch MODULE ARGUMENTS`."""

import atexit
import gc
import runpy
import sys

OBJECTS_BETWEEN_COLLECTIONS = 50_000  # at Python's 700, a fifth of a start goes on collecting
OBJECTS_OF_A_START = 1_000_000  # those of the libraries, none of which is garbage


def collect_less_often() -> None:
    """The first collection waits until the libraries are loaded, and none is made as the process ends."""
    gc.set_threshold(OBJECTS_OF_A_START)
    gc.callbacks.append(collect_as_usual)
    atexit.register(gc.freeze)


def collect_as_usual(*_: object) -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)


if __name__ == "__main__":
    collect_less_often()
    del sys.argv[0]
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
