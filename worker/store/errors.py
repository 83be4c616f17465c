"""Why the store cannot do as asked."""

from schemas.common.status import JobStatus
from worker.store.kinds import StoredKind


class NotFoundError(Exception):
    def __init__(self, noun: str) -> None:
        super().__init__(f"There is no {noun} with this id. It may have been deleted.")
        self.noun = noun


class NoResultError(Exception):
    """The thing exists, but its job has not made this part: not yet, or never."""

    def __init__(self, kind: StoredKind, job_id: str, job_status: JobStatus) -> None:
        self.under_way = job_status in ("queued", "running")
        state = f"is still {job_status}" if self.under_way else f"ended as {job_status}"
        super().__init__(f"This {kind.noun} has no result: its job {job_id} {state}.")


class JobUnderWayError(Exception):
    def __init__(self) -> None:
        super().__init__("This job has not ended. Cancel it first.")


class KeyReusedError(Exception):
    def __init__(self) -> None:
        super().__init__("This Idempotency-Key was used for a different request.")


class QueueFullError(Exception):
    def __init__(self, queue: str, longest: int) -> None:
        super().__init__(f"The {queue} queue is at its limit of {longest:,} waiting jobs. Try again later.")


class FormatError(Exception):
    def __init__(self, found: str, known: int) -> None:
        super().__init__(
            f"The store holds data in format {found}, and this version of Ronda reads format {known}. "
            "Upgrade Ronda, or restore a backup that this version made."
        )


class BorrowedError(Exception):
    def __init__(self, noun: str) -> None:
        super().__init__(
            f"This {noun} was made outside this key's sectors, so it can be used but not changed."
        )
