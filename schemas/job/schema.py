"""Describes a job, and loads the query of a list of jobs."""

from typing import get_args

from marshmallow import fields

from schemas.common.base import Choice, ResponseSchema, about
from schemas.common.listing import PageQuerySchema, page_of
from schemas.common.problem import ProblemSchema
from schemas.common.progress import ProgressSchema
from schemas.common.status import moment, status_field
from schemas.job.models import JobKindName, JobQuery


class MadeIdFields:
    game_id = fields.String()
    schedule_id = fields.String()
    incident_set_id = fields.String()
    estimate_id = fields.String()
    sensitivity_id = fields.String()
    evaluation_id = fields.String()
    what_if_id = fields.String()
    sector_id = fields.String()
    draft_id = fields.String()
    review_id = fields.String()


class JobSchema(ResponseSchema, MadeIdFields):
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


class JobNoticeDataSchema(ResponseSchema, MadeIdFields):
    job_id = fields.String(required=True)
    kind = Choice(get_args(JobKindName), required=True)
    status = status_field(required=True)


class JobNoticeSchema(ResponseSchema):
    type = fields.String(required=True, metadata=about("`job.succeeded`, `job.failed` or `job.cancelled`."))
    timestamp = moment("When it ended.", required=True)
    data = fields.Nested(JobNoticeDataSchema, required=True)


class JobQuerySchema(PageQuerySchema):
    loads_into = JobQuery

    status = status_field()
    kind = Choice(get_args(JobKindName))


JobPageSchema = page_of(JobSchema)
