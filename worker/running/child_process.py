"""The worker's handle on its child."""

import logging
import os
import subprocess
import threading
from contextlib import suppress
from multiprocessing import Pipe
from queue import Empty, SimpleQueue

import psutil

from worker.running.lifetime import describe_exit, python_command, start_dependent
from worker.running.messages import Died, Remark, Warm

WARM_UP_SECONDS = 120

log = logging.getLogger(__name__)

_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "RAYON_NUM_THREADS"), "1"
)


class WarmUpError(Exception):
    """The child could not load what it computes with."""


class ChildProcess:
    def __init__(self, queue: str, redis_url: str) -> None:
        """Starts the child, which warms up meanwhile."""
        self._connection, theirs = Pipe()
        with theirs:
            # Whatever CBC prints is dropped: it is not JSON, and could describe a plan.
            self._process = start_dependent(
                python_command("worker.running.child", theirs.fileno(), queue),
                env=os.environ | _ONE_THREAD | {"RONDA_REDIS_URL": redis_url},
                stderr=subprocess.DEVNULL,
                pass_fds=[theirs.fileno()],
            )
        self.pid = self._process.pid
        self._messages: SimpleQueue[object] = SimpleQueue()
        # A thread reads, so that a child frozen halfway through a message cannot hold up the worker.
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        try:
            with suppress(EOFError, OSError):
                while True:
                    self._messages.put(self._connection.recv())
        finally:
            self._messages.put(Died())

    def await_warmth(self) -> None:
        while isinstance(message := self.receive(WARM_UP_SECONDS), Remark):
            log.warning(message.text)
        if message != Warm():
            ending = self.kill()
            raise WarmUpError(message.traceback if isinstance(message, Warm) else f"The process {ending}.")

    def send(self, message: object) -> None:
        with suppress(OSError):  # `receive` tells of its death
            self._connection.send(message)

    def receive(self, timeout_seconds: float) -> object | None:
        try:
            return self._messages.get(timeout=timeout_seconds)
        except Empty:
            return None

    def is_alive(self) -> bool:
        """`poll` alone would miss a child that was killed and whose threads are still ending."""
        return self._process.poll() is None and psutil.Process(self.pid).status() != psutil.STATUS_ZOMBIE

    def memory_mb(self) -> float:
        try:
            return psutil.Process(self.pid).memory_info().rss / 2**20
        except psutil.Error:
            return 0.0

    def kill(self) -> str:
        """Returns how it ended, which for a child that had died already is why."""
        self._process.kill()
        return describe_exit(self._process.wait())
