"""Why a job failed, when the mathematics did not say."""

from schemas.common.problem import InputError, Problem
from worker.store.errors import NoResultError, NotFoundError

INTERNAL_ERROR = Problem(
    status=500,
    code="internal_error",
    title="Internal Server Error",
    detail="The job met a fault in Ronda. The worker's log has the traceback, under this job's id.",
)

OUT_OF_MEMORY = Problem(
    status=507,
    code="memory_limit",
    title="Insufficient Storage",
    detail="The job ran out of memory before it had a result. RONDA_MEMORY_LIMIT_MB sets how much it gets.",
)


def out_of_time(limit_seconds: float) -> Problem:
    detail = f"The job reached its time limit of {limit_seconds:g} s before it had a result."
    return Problem(status=504, code="time_limit", title="Gateway Timeout", detail=detail)


def input_gone(error: NotFoundError | NoResultError) -> Problem:
    if isinstance(error, NotFoundError):
        return InputError("input_missing", f"The {error.noun} that this job needs has been deleted.").problem
    return InputError("input_missing", str(error)).problem
