"""The child's second thread, which speaks for a computation that is busy or hung inside CBC."""

import dataclasses
import math
import threading
import time
import traceback
from collections.abc import Callable

from schemas.common.progress import Progress, Watcher
from worker.jobs.work import Output
from worker.running.messages import Done, Kept

TICK_SECONDS = 0.1
CHECKPOINT_SECONDS = 2.0
REST_PER_CHECKPOINT = 9  # times as long as building it took, so that checkpoints cost a tenth at most


class Checkpointer(Watcher[Output]):
    def __init__(self, send: Callable[[object], None]) -> None:
        self._send = send
        self._progress: Progress | None = None
        self._build: Callable[[], Output] | None = None
        self._stop_asked = threading.Event()
        self._sending = threading.Lock()
        self._done = False
        threading.Thread(target=self._follow, daemon=True).start()

    def report(self, progress: Progress) -> None:
        self._progress = progress

    def keep(self, build: Callable[[], Output]) -> None:
        self._build = build

    def ask_to_stop(self) -> None:
        self._stop_asked.set()

    def finish(self, done: Done) -> None:
        """Nothing is sent after this, so a late checkpoint cannot pass for the next job's."""
        with self._sending:
            self._done, self._build = True, None
            self._send(done)

    def _tell(self, message: object) -> None:
        with self._sending:
            if not self._done:
                self._send(message)

    def _follow(self) -> None:
        told, saved = None, None
        checkpoint_at = time.monotonic() + CHECKPOINT_SECONDS
        while not self._done:
            asked = self._stop_asked.wait(TICK_SECONDS)
            if (progress := self._progress) is not told and progress is not None:
                self._tell(_publishable(progress))
                told = progress
            build, began = self._build, time.monotonic()
            if asked:
                self._stop_asked.clear()
            if asked or (build is not saved and began >= checkpoint_at):
                self._tell(_kept(build, asked))
                saved, now = build, time.monotonic()
                checkpoint_at = now + max(CHECKPOINT_SECONDS, REST_PER_CHECKPOINT * (now - began))


def _kept(build: Callable[[], Output] | None, asked: bool) -> Kept:
    try:
        return Kept(build() if build else None, asked)
    except Exception:
        return Kept(None, asked, traceback.format_exc())


def _publishable(progress: Progress) -> Progress:
    """JSON has no infinity, which is the bound before any is known, and no NumPy numbers."""

    def finite(value: float | None) -> float | None:
        return float(value) if value is not None and math.isfinite(value) else None

    return dataclasses.replace(
        progress,
        done=None if progress.done is None else int(progress.done),
        total=None if progress.total is None else int(progress.total),
        best_value=finite(progress.best_value),
        bound=finite(progress.bound),
    )
