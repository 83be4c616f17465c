"""Loads reports, and describes them as they are kept."""

from marshmallow import fields, validate

from schemas.common import limits
from schemas.common.base import (
    Choice,
    Identifier,
    Items,
    Number,
    RequestSchema,
    ResponseSchema,
    Text,
    Whole,
    about,
    many,
)
from schemas.common.problem import NoticeSchema
from schemas.common.status import moment
from schemas.incidents.schema import ENCODINGS
from schemas.report.models import OUTCOMES, REASONS, Account, Finding, ReportBatch, ReportFileOptions


class FindingSchema(RequestSchema):
    loads_into = Finding

    crime = Identifier(required=True, metadata=about("An attacker type of the game.", example="drugs"))
    count = Whole(0, limits.FINDINGS, required=True, metadata=about("Crossings seen.", example=2))


class AccountFields:
    outcome = Choice(OUTCOMES, required=True)
    target = Identifier(metadata=about("With `moved`: where the patrol went."))
    reason = Choice(REASONS, metadata=about("With `moved` or `missed`."))
    hours = Number(
        validate=validate.Range(0, limits.REPORT_HOURS, min_inclusive=False),
        metadata=about("On post. The whole shift by default."),
    )
    findings = Items(
        fields.Nested(FindingSchema),
        0,
        limits.CRIMES,
        metadata=about("An empty list says that nothing was seen. Without it, nobody counted."),
    )


class ReportRequestSchema(AccountFields, RequestSchema):
    loads_into = Account

    seen_version = Whole(
        0,
        2**31 - 1,
        metadata=about(
            "The highest `version` of this shift that its author has seen, or 0. "
            "If there is a higher one, this report replaces nothing, and is kept in `differing`."
        ),
    )


class ShiftReportSchema(ReportRequestSchema):
    shift_id = Identifier(required=True)


class ReportBatchSchema(RequestSchema):
    loads_into = ReportBatch

    reports = Items(fields.Nested(ShiftReportSchema), 0, limits.REPORTS, required=True)


class ReportFileOptionsSchema(RequestSchema):
    loads_into = ReportFileOptions

    encoding = Choice(ENCODINGS, metadata=about("Of a text file, where the guess would be wrong."))
    sheet = Text(1, metadata=about("The sheet of a workbook, where several hold reports."))


class ReportVersionSchema(AccountFields, ResponseSchema):
    shift_id = fields.String(required=True)
    version = fields.Integer(required=True, metadata=about("From 1; each correction adds one.", example=1))
    reported_at = moment("When it was received.", required=True)
    reported_by = fields.String(metadata=about("The key's name."))


class ReportSchema(ReportVersionSchema):
    differing = many(
        ReportVersionSchema,
        "Later reports that say otherwise, by authors who had not seen it.",
        required=False,
    )
    warnings = many(NoticeSchema, "Only in the answer to a PUT. Codes: `hours_over_shift`.", required=False)


class ReportHistorySchema(ResponseSchema):
    items = many(ReportSchema, "Newest first.")


class ReceiptSchema(ResponseSchema):
    stored = fields.Integer(required=True, metadata=about("Reports that were new, corrections included."))
    corrected = fields.Integer(required=True, metadata=about("Those of them that correct an earlier one."))
    unchanged = fields.Integer(required=True, metadata=about("Reports that had been received before."))
    differing = fields.Integer(metadata=about("Those stored beside a report that their author had not seen."))
    blank = fields.Integer(required=True, metadata=about("Rows of a file with no outcome."))
    warnings = many(
        NoticeSchema,
        "What to check. Of a file: a column was not stored (`column_not_read`), a crime has no column and "
        "counts as 0 (`crime_without_column`), all counts are blank (`nothing_seen`), or there is no column "
        "for counts (`nothing_counted`).",
    )
