"""A worker's hold on a job. Each attempt has a number, and only the latest can write."""

import json
from dataclasses import dataclass
from typing import Literal

from schemas.common.documents import encode
from schemas.common.problem import Problem
from schemas.common.progress import Progress
from worker.jobs.catalog import Queue
from worker.jobs.work import Output
from worker.store.documents import part_fields
from worker.store.store import Store, key

MOST_CRASHES = 3

Standing = Literal["held", "cancel_asked", "lost"]


@dataclass(frozen=True, kw_only=True)
class Attempt:
    job_id: str
    number: int
    kind: str
    made_id: str
    parent_id: str
    time_limit_seconds: float | None
    request_id: str | None


@dataclass(frozen=True)
class Ending:
    """A job that crashed or was handed back is queued again, and then `output` is not stored."""

    outcome: Literal["succeeded", "failed", "cancelled", "crashed", "handed_back"]
    output: Output | None = None
    problem: Problem | None = None


def crash_problem(cause: str) -> Problem:
    detail = f"The job was cut short in {MOST_CRASHES} attempts. In the last, {cause}."
    return Problem(status=500, code="crashed", title="Internal Server Error", detail=detail)


def standing(store: Store, attempt: Attempt) -> Standing:
    record = key("job", attempt.job_id)
    status, number, cancel_asked = store.redis.hmget(record, "status", "attempt", "cancel_asked")
    if status != b"running" or int(number) != attempt.number:
        return "lost"
    return "cancel_asked" if cancel_asked else "held"


class Attempts:
    def __init__(self, store: Store, lease_seconds: float) -> None:
        self._store, self.lease_seconds = store, lease_seconds

    def claim(self, queue: Queue) -> Attempt | None:
        claimed = self._store.run("claim", queue=queue, lease_seconds=self.lease_seconds)
        if claimed is None:
            return None
        job = json.loads(claimed)
        return Attempt(
            job_id=job["id"],
            number=job["attempt"],
            kind=job.get("runner", job["kind"]),
            made_id=job["made_id"],
            parent_id=job.get("parent_id", ""),
            time_limit_seconds=float(job["time_limit"]) if "time_limit" in job else None,
            request_id=job.get("request_id"),
        )

    def standing(self, attempt: Attempt) -> Standing:
        return standing(self._store, attempt)

    def renew(self, attempt: Attempt, progress: Progress | None = None) -> None:
        self._store.run(
            "renew",
            id=attempt.job_id,
            attempt=attempt.number,
            lease_seconds=self.lease_seconds,
            progress=progress and encode(progress).decode(),
        )

    def settle(self, attempt: Attempt, ending: Ending) -> str | None:
        """Returns the job's new status, or None if the attempt had lost its hold."""
        output = ending.output or Output({})
        blobs = part_fields(output.parts)
        for each in output.by_products:
            blobs |= {f"{each.id}:{name}": content for name, content in part_fields(each.parts).items()}
        status = self._store.run(
            "settle",
            blobs,
            by_products=[each.arguments() for each in output.by_products],
            id=attempt.job_id,
            attempt=attempt.number,
            outcome=ending.outcome,
            problem=ending.problem and encode(ending.problem).decode(),
            summary=ending.output and encode(dict(ending.output.summary)).decode(),
            most_crashes=MOST_CRASHES,
        )
        return None if status is None else str(status.decode())

    def reap(self, now: float | None = None) -> list[str]:
        """Takes back the jobs of workers that have gone quiet, and returns their ids."""
        problem = encode(crash_problem("its worker died or lost touch with the store")).decode()
        as_of = None if now is None else str(int(now * 1e6))
        lapsed = self._store.run("reap", problem=problem, most_crashes=MOST_CRASHES, now=as_of)
        return [job_id.decode() for job_id in lapsed]
