"""Watches one attempt: keeps its lease, publishes its progress, and stops it when it must stop."""

import logging
import math
import time
from collections.abc import Callable
from contextlib import suppress

from redis import RedisError

from schemas.common.problem import Problem
from schemas.common.progress import Progress
from worker.jobs.attempts import Attempt, Attempts, Ending, crash_problem
from worker.jobs.work import Output
from worker.running.child_process import ChildProcess
from worker.running.messages import Died, Done, Kept, Stop
from worker.running.problems import OUT_OF_MEMORY, out_of_time
from worker.settings import Settings

TICK_SECONDS = 0.1
PROGRESS_SECONDS = 0.4
CANCEL_SECONDS = 1.3  # for the child to build its best result, so that a cancel takes under 2 s in all
OWN_STOP_SHARE = 0.3  # of the overrun, in which a computation may still end by itself

log = logging.getLogger(__name__)


class AttemptMonitor:
    def __init__(self, attempt: Attempt, attempts: Attempts, child: ChildProcess, settings: Settings) -> None:
        self._attempt, self._attempts, self._child = attempt, attempts, child
        self._memory_limit_mb = settings.memory_limit_mb
        self._time_limit = attempt.time_limit_seconds or settings.job_time_limit_seconds
        began = time.monotonic()
        overrun = max(settings.overrun_seconds, self._time_limit / 10)
        self._ask_at = began + self._time_limit + OWN_STOP_SHARE * overrun
        self._kill_at = began + self._time_limit + overrun
        self._renewed_at = began
        self._published_at = -math.inf
        self._unpublished: Progress | None = None
        self._best: Output | None = None
        self._asked = self._cancelled = False

    def run(self, drained: Callable[[], bool]) -> Ending:
        """Unless the computation ended by itself, the child is dead afterwards."""
        self._child.send(self._attempt)
        check_at = time.monotonic() + TICK_SECONDS
        while True:
            message = self._child.receive(max(0.0, check_at - time.monotonic()))
            if isinstance(message, Done | Kept) and message.traceback:
                log.error(
                    "job raised", extra={"job_id": self._attempt.job_id, "traceback": message.traceback}
                )
            if isinstance(message, Done):
                return self._out_of_memory() if message.ending.problem == OUT_OF_MEMORY else message.ending
            ending = self._hear(message)
            if ending is None and time.monotonic() >= check_at:
                ending = Ending("handed_back", self._best) if drained() else self._check()
                check_at = time.monotonic() + TICK_SECONDS
            if ending:
                self._child.kill()
                return ending

    def _hear(self, message: object) -> Ending | None:
        if isinstance(message, Died):
            return Ending("crashed", self._best, crash_problem(f"its process {self._child.kill()}"))
        if isinstance(message, Progress):
            self._unpublished = message
        if isinstance(message, Kept):
            self._best = message.output or self._best
            if message.asked and (self._best or self._cancelled):
                return self._stopped(out_of_time(self._time_limit))
            if message.asked:
                self._asked = False  # out of time with nothing to show: ask again until the overrun is spent
        return None

    def _check(self) -> Ending | None:
        if self._child.memory_mb() > self._memory_limit_mb:
            return self._out_of_memory()
        if time.monotonic() >= self._kill_at:
            return self._stopped(out_of_time(self._time_limit))
        with suppress(RedisError):  # the work goes on while the store is away
            standing = self._attempts.standing(self._attempt)
            if standing == "lost":
                return Ending("handed_back")
            if standing == "cancel_asked" and not self._cancelled:
                self._cancelled, self._ask_at = True, -math.inf
                self._kill_at = min(self._kill_at, time.monotonic() + CANCEL_SECONDS)
            self._renew()
        if not self._asked and time.monotonic() >= self._ask_at:
            self._child.send(Stop())
            self._asked = True
        return None

    def _renew(self) -> None:
        now = time.monotonic()
        news = self._unpublished is not None and now - self._published_at >= PROGRESS_SECONDS
        if news or now - self._renewed_at >= self._attempts.lease_seconds / 4:
            self._attempts.renew(self._attempt, self._unpublished)
            self._renewed_at = self._published_at = now
            self._unpublished = None

    def _out_of_memory(self) -> Ending:
        self._child.kill()
        return self._stopped(OUT_OF_MEMORY)

    def _stopped(self, limit: Problem) -> Ending:
        if self._cancelled:
            return Ending("cancelled", self._best)
        log.warning("job stopped at a limit", extra={"job_id": self._attempt.job_id, "limit": limit.code})
        return Ending("succeeded", self._best) if self._best else Ending("failed", problem=limit)
