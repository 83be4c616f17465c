"""The kinds of jobs, with the queue that each waits in and the thing that it makes."""

from dataclasses import dataclass
from typing import Literal, get_args

from schemas.job.models import JobKindName
from worker.store.kinds import (
    DRAFTS,
    ESTIMATES,
    EVALUATIONS,
    GAMES,
    INCIDENT_SETS,
    REVIEWS,
    SCHEDULES,
    SENSITIVITIES,
    WHAT_IFS,
    StoredKind,
)

Queue = Literal["solving", "sampling", "estimation"]
QUEUES: tuple[Queue, ...] = get_args(Queue)


@dataclass(frozen=True)
class JobKind:
    """It is run by `worker.kinds.<runner or name>.run`, which a `warm` kind imports ahead of time."""

    name: JobKindName
    queue: Queue
    makes: StoredKind
    result_path: str = ""
    warm: bool = False
    runner: str | None = None

    def result_url(self, made_id: str) -> str:
        return f"{self.makes.collection_url}/{made_id}{self.result_path}"


SOLVE = JobKind("solve", "solving", GAMES, "/solution", warm=True)
SCHEDULE = JobKind("schedule", "sampling", SCHEDULES, warm=True)
INCIDENT_IMPORT = JobKind("incident_import", "estimation", INCIDENT_SETS)
ESTIMATE = JobKind("estimate", "estimation", ESTIMATES)
SENSITIVITY = JobKind("sensitivity", "solving", SENSITIVITIES)
EVALUATION = JobKind("evaluation", "solving", EVALUATIONS)
WHAT_IF = JobKind("what_if", "solving", WHAT_IFS)
DRAFT = JobKind("draft", "sampling", DRAFTS)  # so that a closure does not wait behind long solves
# To clients it is a draft's job, since those that were generated earlier refuse a kind that is new.
PLAN = JobKind("draft", "solving", DRAFTS, runner="plan")
REVIEW = JobKind("review", "estimation", REVIEWS)

JOB_KINDS: dict[str, JobKind] = {
    kind.name: kind
    for kind in (SOLVE, SCHEDULE, INCIDENT_IMPORT, ESTIMATE, SENSITIVITY, EVALUATION, WHAT_IF, DRAFT, REVIEW)
}
