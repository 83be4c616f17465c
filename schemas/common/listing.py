"""Lists of stored things, newest first and paged by cursor."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar

from marshmallow import Schema, fields, validate

from schemas.common import limits
from schemas.common.base import RequestSchema, ResponseSchema, about, many
from schemas.common.status import moment, status_field


@dataclass(frozen=True, kw_only=True)
class PageQuery:
    limit: int = 50
    cursor: str | None = None


@dataclass(frozen=True)
class Page:
    items: list[Any]
    next_cursor: str | None = None


class PageQuerySchema(RequestSchema):
    loads_into: ClassVar[Callable[..., Any]] = PageQuery

    limit = fields.Integer(
        validate=validate.Range(1, limits.PAGE_ITEMS), metadata=about("The most items on a page. Default 50.")
    )
    cursor = fields.String(
        validate=validate.Regexp(r"^[0-9]{1,18}$", error="Not a `next_cursor` of this list."),
        metadata=about("The `next_cursor` of the page before."),
    )


class SummarySchema(ResponseSchema):
    """What every entry of a list has."""

    id = fields.String(required=True)
    created_at = moment("When it was accepted.", required=True)


class JobMadeSummarySchema(SummarySchema):
    """The entry of something that a job makes. It is listed from the moment the job is accepted."""

    job_id = fields.String(required=True)
    job_status = status_field(required=True)
    author = fields.String(metadata=about("The name of the key that asked for it. Absent for readers."))
    note = fields.String(metadata=about("A planner's. Absent for readers."))


def page_of(item: type[Schema]) -> type[Schema]:
    """`GameSummarySchema` gives `GamePageSchema`. Call it once for each item schema."""
    name = item.__name__.removesuffix("Schema").removesuffix("Summary") + "PageSchema"
    members = {
        "items": many(item, "Newest first."),
        "next_cursor": fields.String(metadata=about("Pass it as `cursor`. Absent on the last page.")),
    }
    return type(name, (ResponseSchema,), members)
