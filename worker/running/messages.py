"""What a worker and its child say to each other. The worker also sends the `Attempt` to run."""

from dataclasses import dataclass

from worker.jobs.attempts import Ending
from worker.jobs.work import Output


@dataclass(frozen=True)
class Stop:
    """To the child: send the best result that you have."""


@dataclass(frozen=True)
class Remark:
    """Why the child is slow to warm up."""

    text: str


@dataclass(frozen=True)
class Warm:
    """The child is ready for a job, unless it gives the traceback of why not."""

    traceback: str | None = None


@dataclass(frozen=True)
class Kept:
    """The best result so far: a checkpoint, or the answer to `Stop`."""

    output: Output | None
    asked: bool
    traceback: str | None = None


@dataclass(frozen=True)
class Done:
    ending: Ending
    traceback: str | None = None


@dataclass(frozen=True)
class Died:
    """Stands for the end of the child's messages."""
