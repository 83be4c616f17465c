"""The kinds of things that are stored, and the kinds of jobs that make them."""

from dataclasses import dataclass
from typing import Literal, get_args

from schemas.job.models import JobKindName

Queue = Literal["solving", "sampling", "estimation"]
QUEUES: tuple[Queue, ...] = get_args(Queue)


@dataclass(frozen=True)
class StoredKind:
    name: str
    collection_url: str
    parent: "StoredKind | None" = None

    @property
    def id_field(self) -> str:
        return f"{self.name}_id"

    @property
    def noun(self) -> str:
        return self.name.replace("_", " ")

    @property
    def children(self) -> list["StoredKind"]:
        return [kind for kind in STORED_KINDS if kind.parent == self]


@dataclass(frozen=True)
class JobKind:
    """It is run by `worker.kinds.<name>.run`, which a `warm` kind has imported before its first job."""

    name: JobKindName
    queue: Queue
    makes: StoredKind
    result_path: str = ""
    warm: bool = False

    def result_url(self, made_id: str) -> str:
        return f"{self.makes.collection_url}/{made_id}{self.result_path}"


GAMES = StoredKind("game", "/v1/games")
SCHEDULES = StoredKind("schedule", "/v1/schedules", GAMES)
EVALUATIONS = StoredKind("evaluation", "/v1/evaluations", GAMES)
WHAT_IFS = StoredKind("what_if", "/v1/what-ifs", GAMES)
REGIONS = StoredKind("region", "/v1/regions")
LAYERS = StoredKind("layer", "/v1/layers")
INCIDENT_SETS = StoredKind("incident_set", "/v1/incident-sets")
ESTIMATES = StoredKind("estimate", "/v1/estimates")
SENSITIVITIES = StoredKind("sensitivity", "/v1/sensitivities", ESTIMATES)
SECTORS = StoredKind("sector", "/v1/sectors")
DRAFTS = StoredKind("draft", "/v1/drafts", SECTORS)
REVIEWS = StoredKind("review", "/v1/reviews", SECTORS)

# What retention deletes, which a sector is not.
STORED_KINDS = (
    GAMES,
    SCHEDULES,
    EVALUATIONS,
    WHAT_IFS,
    REGIONS,
    LAYERS,
    INCIDENT_SETS,
    ESTIMATES,
    SENSITIVITIES,
    DRAFTS,
    REVIEWS,
)

SOLVE = JobKind("solve", "solving", GAMES, "/solution", warm=True)
SCHEDULE = JobKind("schedule", "sampling", SCHEDULES, warm=True)
INCIDENT_IMPORT = JobKind("incident_import", "estimation", INCIDENT_SETS)
ESTIMATE = JobKind("estimate", "estimation", ESTIMATES)
SENSITIVITY = JobKind("sensitivity", "solving", SENSITIVITIES)
EVALUATION = JobKind("evaluation", "solving", EVALUATIONS)
WHAT_IF = JobKind("what_if", "solving", WHAT_IFS)
DRAFT = JobKind("draft", "sampling", DRAFTS)  # so that a closure does not wait behind long solves
REVIEW = JobKind("review", "estimation", REVIEWS)

JOB_KINDS: dict[str, JobKind] = {
    kind.name: kind
    for kind in (SOLVE, SCHEDULE, INCIDENT_IMPORT, ESTIMATE, SENSITIVITY, EVALUATION, WHAT_IF, DRAFT, REVIEW)
}
