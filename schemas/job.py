"""A job: work that was accepted, and how far it has come."""

from dataclasses import dataclass
from typing import Literal, get_args

from marshmallow import fields

from schemas.base import Choice, ResponseSchema, about
from schemas.listing import PageQuery, PageQuerySchema, page_of
from schemas.problem import Problem, ProblemSchema
from schemas.progress import Progress, ProgressSchema
from schemas.status import JobStatus, moment, status_field

JobKindName = Literal[
    "solve", "schedule", "incident_import", "estimate", "sensitivity", "evaluation", "what_if"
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

    @property
    def under_way(self) -> bool:
        return self.status in ("queued", "running")


@dataclass(frozen=True, kw_only=True)
class JobQuery(PageQuery):
    status: JobStatus | None = None
    kind: JobKindName | None = None


class JobSchema(ResponseSchema):
    id = fields.String(required=True, metadata={"example": "9c1f0b6e5d7a4c32b8e4a1d0f3c57e96"})
    kind = Choice(get_args(JobKindName), required=True)
    status = status_field(required=True)
    created_at = moment("When it was accepted.", required=True)
    started_at = moment("When its latest attempt began.")
    ended_at = moment("When it succeeded, failed or was cancelled.")
    attempts = fields.Integer(required=True, metadata=about("How many times it has been started.", example=1))
    progress = fields.Nested(ProgressSchema)
    result_url = fields.String(
        metadata=about("Present once there is a result. A solve that was stopped can have one too.")
    )
    error = fields.Nested(ProblemSchema)
    game_id = fields.String()
    schedule_id = fields.String()
    incident_set_id = fields.String()
    estimate_id = fields.String()
    sensitivity_id = fields.String()
    evaluation_id = fields.String()
    what_if_id = fields.String()


class JobQuerySchema(PageQuerySchema):
    loads_into = JobQuery

    status = status_field()
    kind = Choice(get_args(JobKindName))


JobPageSchema = page_of(JobSchema)
