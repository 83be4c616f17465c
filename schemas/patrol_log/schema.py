"""The options for reading a patrol log, and the description of what was read."""

from typing import get_args

from marshmallow import fields

from schemas.cells.dates import DateOrder
from schemas.common.base import Choice, Identifier, RequestSchema, ResponseSchema, Text, about, many
from schemas.common.listing import SummarySchema
from schemas.common.problem import NoticeSchema
from schemas.incidents.schema import ENCODINGS
from schemas.patrol_log.models import PatrolLogOptions


class PatrolLogOptionsSchema(RequestSchema):
    loads_into = PatrolLogOptions

    region_id = Identifier(required=True, metadata=about("Whose posts and crimes the log names."))
    name = Text(metadata=about("What to call the log."))
    date_order = Choice(get_args(DateOrder), metadata=about("Settles dates such as 03/04/2024."))
    encoding = Choice(ENCODINGS, metadata=about("Of a text file, where the guess would be wrong."))
    sheet = Text(1, metadata=about("The sheet of a workbook, where several hold a log."))


class PatrolLogSummarySchema(SummarySchema):
    name = fields.String()
    watches = fields.Integer(required=True)


class PatrolLogSchema(ResponseSchema):
    id = fields.String(required=True)
    name = fields.String()
    watches = fields.Integer(required=True)
    posts = fields.Integer(required=True, metadata=about("How many were watched."))
    findings = fields.Integer(required=True, metadata=about("Of all crimes."))
    first_date = fields.Date(required=True)
    last_date = fields.Date(required=True)
    rows_skipped = fields.Integer(required=True)
    columns = fields.List(fields.String(), required=True, metadata=about("The only ones that were read."))
    warnings = many(
        NoticeSchema,
        "Of skipped rows, with the first: `log_post_unknown`, `log_date_unread`, `log_hours_unread`, "
        "`log_not_counted`. Of the whole: `log_without_hours`, `log_without_quiet_watches`, "
        "`log_crime_unknown`, `log_crime_uncounted`, `log_crimes_unsorted`.",
    )
