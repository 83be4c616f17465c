"""Runs a module as one of Ronda's own processes: `python -m worker.running.launch MODULE ARGUMENTS`."""

import gc
import runpy
import sys

OBJECTS_BETWEEN_COLLECTIONS = 50_000  # at Python's 700, a fifth of a start goes on collecting


def collect_less_often() -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)


if __name__ == "__main__":
    collect_less_often()
    del sys.argv[0]
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
