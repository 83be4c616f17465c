"""The kinds of things that are stored."""

from dataclasses import dataclass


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


GAMES = StoredKind("game", "/v1/games")
SCHEDULES = StoredKind("schedule", "/v1/schedules", GAMES)
EVALUATIONS = StoredKind("evaluation", "/v1/evaluations", GAMES)
WHAT_IFS = StoredKind("what_if", "/v1/what-ifs", GAMES)
REGIONS = StoredKind("region", "/v1/regions")
LAYERS = StoredKind("layer", "/v1/layers")
INCIDENT_SETS = StoredKind("incident_set", "/v1/incident-sets")
PATROL_LOGS = StoredKind("patrol_log", "/v1/patrol-logs")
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
    PATROL_LOGS,
    ESTIMATES,
    SENSITIVITIES,
    DRAFTS,
    REVIEWS,
)
