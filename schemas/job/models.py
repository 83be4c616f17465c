"""A job: work that was accepted, and how far it has come."""

from dataclasses import dataclass
from typing import Literal

from schemas.common.listing import PageQuery
from schemas.common.problem import Problem
from schemas.common.progress import Progress
from schemas.common.status import JobStatus

JobKindName = Literal[
    "solve",
    "schedule",
    "incident_import",
    "estimate",
    "sensitivity",
    "evaluation",
    "what_if",
    "draft",
    "review",
]


@dataclass(frozen=True, kw_only=True)
class Job:
    id: str
    kind: JobKindName
    status: JobStatus
    created_at: str
    started_at: str | None = None
    ended_at: str | None = None
    attempts: int
    progress: Progress | None = None
    result_url: str | None = None
    error: Problem | None = None
    game_id: str | None = None
    schedule_id: str | None = None
    incident_set_id: str | None = None
    estimate_id: str | None = None
    sensitivity_id: str | None = None
    evaluation_id: str | None = None
    what_if_id: str | None = None
    sector_id: str | None = None
    draft_id: str | None = None
    review_id: str | None = None

    @property
    def under_way(self) -> bool:
        return self.status in ("queued", "running")


@dataclass(frozen=True, kw_only=True)
class JobQuery(PageQuery):
    status: JobStatus | None = None
    kind: JobKindName | None = None
