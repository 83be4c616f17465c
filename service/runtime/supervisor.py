"""Keeps processes running until SIGINT or SIGTERM, and leaves none behind."""

import logging
import signal
import subprocess
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from types import FrameType
from typing import Self

from service.runtime.errors import StartError
from worker.running.lifetime import describe_exit, start_dependent

TICK_SECONDS = 0.05
RESTART_SECONDS = 1.0  # between starts of one part, should it keep dying
MOST_EARLY_EXITS = 3
EXIT_SECONDS = 3.0  # for a part that has drained, before it is killed

log = logging.getLogger(__name__)


@dataclass(frozen=True, kw_only=True)
class Part:
    name: str
    command: list[str]
    environment: Mapping[str, str] | None = None
    folder: Path | None = None
    descriptors: tuple[int, ...] = ()
    stops_last: bool = False
    # Called before each start, with whether the last one failed by itself. It returns further arguments.
    prepare: Callable[[bool], list[str]] = lambda _: []


class _Running:
    def __init__(self, part: Part, starts: int = 1, *, failed: bool = False) -> None:
        command = [*part.command, *part.prepare(failed)]
        self.part, self.starts, self.since = part, starts, time.monotonic()
        self.process = start_dependent(
            command,
            env=part.environment,
            cwd=part.folder,
            pass_fds=part.descriptors,
        )


class Supervisor:
    def __init__(self, drain_seconds: float) -> None:
        self._patience_seconds = drain_seconds + EXIT_SECONDS
        self._running: list[_Running] = []
        self.stopping = False

    def __enter__(self) -> Self:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
                signal.signal(number, self._on_signal)
        return self

    def release_signals(self) -> None:
        """For a command that goes on to work of its own, which a signal must interrupt."""
        if self.stopping:
            raise KeyboardInterrupt
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, signal.default_int_handler)

    def _on_signal(self, _: int, __: FrameType | None) -> None:
        self.stopping = True

    def start(self, part: Part) -> None:
        self._running.append(_Running(part))

    def await_start(self, started: Callable[[], bool], advice: str = "The log above says why.") -> None:
        """Returns early if told to stop."""
        while not (self.stopping or started()):
            for running in self._running:
                if running.starts > MOST_EARLY_EXITS:
                    raise StartError(f"The {running.part.name} keeps exiting as it starts. {advice}")
            self._tick()

    def run(self) -> None:
        while not self.stopping:
            self._tick()

    def _tick(self) -> None:
        for index, running in enumerate(self._running):
            code = running.process.poll()
            if code is not None and time.monotonic() - running.since >= RESTART_SECONDS:
                log.warning("restarting", extra={"part": running.part.name, "cause": describe_exit(code)})
                self._running[index] = _Running(running.part, running.starts + 1, failed=code > 0)
        time.sleep(TICK_SECONDS)

    def __exit__(self, *_: object) -> None:
        for last in (False, True):
            self._stop([running.process for running in self._running if running.part.stops_last == last])

    def _stop(self, processes: list[subprocess.Popen[bytes]]) -> None:
        deadline = time.monotonic() + self._patience_seconds
        for process in processes:
            process.terminate()
        for process in processes:
            try:
                process.wait(max(0.0, deadline - time.monotonic()))
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
