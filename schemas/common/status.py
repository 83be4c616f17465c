"""Fields that jobs and the entries of lists share."""

from typing import Any, Literal, get_args

from marshmallow import fields

from schemas.common.base import Choice, about

JobStatus = Literal["queued", "running", "succeeded", "failed", "cancelled"]


def status_field(**options: Any) -> Choice:
    return Choice(get_args(JobStatus), **options)


def moment(description: str, *, required: bool = False) -> fields.DateTime:
    return fields.DateTime(required=required, metadata=about(description, example="2026-03-02T21:04:05.120Z"))
