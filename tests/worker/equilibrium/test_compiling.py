"""A machine compiles once, and says so."""

import logging
import os
import subprocess
import sys

import pytest

from worker.running.child_process import ChildProcess, WarmUpError, log

KERNEL = """
from numba.core import event
from worker.equilibrium.model.compiling import compiled

@compiled
def double(number):
    return 2 * number

print("ready", flush=True)
input()
with event.install_recorder("numba:run_pass") as passes:
    print(double(21), bool(passes.buffer))
"""


def run_together(count, folder):
    environment = os.environ | {
        "NUMBA_CACHE_DIR": str(folder / "cache"),
        "PYTHONPATH": os.pathsep.join(sys.path),
    }
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    command = [sys.executable, folder / "kernel.py"]
    processes = [subprocess.Popen(command, env=environment, text=True, **pipes) for _ in range(count)]
    assert [process.stdout.readline() for process in processes] == ["ready\n"] * count
    for process in processes:
        print(file=process.stdin, flush=True)
    return sorted(process.communicate() for process in processes)


def test_one_process_compiles_and_the_others_take_its_work(tmp_path):
    (tmp_path / "kernel.py").write_text(KERNEL)
    waited, compiled = run_together(2, tmp_path)
    assert (waited[0], compiled[0]) == ("42 False\n", "42 True\n")
    assert "Compiling the solver" in compiled[1]
    assert run_together(1, tmp_path) == [("42 False\n", "")]


def test_a_worker_says_so_while_its_child_is_still_compiling(tmp_path, monkeypatch, caplog, store):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    child = ChildProcess("solving", store.url)
    monkeypatch.setattr(log, "filters", [lambda _: child.kill()])
    with pytest.raises(WarmUpError), caplog.at_level(logging.WARNING):
        child.await_warmth()
    assert caplog.messages == [
        "Compiling the solver for this machine. This happens once, and can take a minute."
    ]
