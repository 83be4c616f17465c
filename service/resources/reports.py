"""Reports of what became of shifts."""

from dataclasses import replace
from functools import wraps
from typing import cast

import msgspec
from flask import Response, request

from schemas.common import limits
from schemas.common.problem import Fault, pointer
from schemas.report.models import REASONS, Account, ReportBatch, ReportFileOptions
from schemas.report.schema import (
    ReceiptSchema,
    ReportBatchSchema,
    ReportFileOptionsSchema,
    ReportHistorySchema,
    ReportRequestSchema,
    ReportSchema,
)
from schemas.sector.schema import ReportFormSchema
from service.backend import sectors
from service.http.answers import answer, unless_known
from service.http.blueprint import Blueprint, View
from service.http.openapi import IDEMPOTENCY_KEY
from service.orders.reporting import reportable_targets, store_accounts, visible_shifts
from service.uploads.allowance import REPORTS
from service.uploads.reports.reading import read_reports, row_fault
from service.uploads.request_file import file_body, request_file
from worker.store.errors import NotFoundError

blueprint = Blueprint("reports", "What became of each shift, and what its patrol saw.")

EXAMPLE = {"outcome": "done", "findings": [{"crime": "drugs", "count": 2}]}
RESENDING = IDEMPOTENCY_KEY | {"description": "With it, a late retry does not undo a correction."}
FORMATS = "CSV or xlsx of the orders, with columns added"


def _or_a_file(view: View) -> View:
    """The document gives files an address of their own, since a generated client sends one type to each."""

    @wraps(view)
    def either(sector_id: str) -> Response:
        is_file = request.mimetype and not request.is_json
        return cast(Response, upload_reports(sector_id=sector_id) if is_file else view(sector_id=sector_id))  # type: ignore[call-arg]

    return cast(View, either)


@blueprint.get("/sectors/<sector_id>/report-form")
@blueprint.conditional()
@blueprint.response(200, ReportFormSchema)
def get_report_form(sector_id: str) -> Response:
    """Get the crimes, posts and reasons that a report may name

    A key for some precincts gets the posts of those, and of the precincts that they may pair with.
    """
    sectors().get(sector_id)
    standing = sectors().standing(sector_id)
    form = {"crimes": standing.crimes, "targets": reportable_targets(standing), "reasons": REASONS}
    return unless_known(answer(form))


@blueprint.put("/sectors/<sector_id>/shifts/<shift_id>/report")
@blueprint.arguments(ReportRequestSchema, example=EXAMPLE)
@blueprint.doc(parameters=[RESENDING])
@blueprint.response(200, ReportSchema)
def put_report(account: Account, sector_id: str, shift_id: str) -> Response:
    """Report on a shift that has begun

    A different report corrects the last, and both are kept. The same one changes nothing. The answer is the
    report that stands, which with `seen_version` may be another's.
    """
    _require_shift(sector_id, shift_id)
    account = msgspec.structs.replace(account, shift_id=shift_id)
    receipt = store_accounts(sector_id, [account], lambda _, flaw: Fault(pointer(*flaw[0]), flaw[1]))
    report = msgspec.to_builtins(sectors().reports.latest(sector_id, [shift_id])[shift_id])
    return answer(report | ({"warnings": receipt.warnings} if receipt.warnings else {}))


@blueprint.get("/sectors/<sector_id>/shifts/<shift_id>/reports")
@blueprint.response(200, ReportHistorySchema)
def list_shift_reports(sector_id: str, shift_id: str) -> Response:
    """List every report that a shift has had"""
    _require_shift(sector_id, shift_id)
    return answer(msgspec.json.encode({"items": sectors().reports.versions(sector_id, shift_id)}))


@blueprint.post("/sectors/<sector_id>/reports")
@_or_a_file
@blueprint.takes_up_to(limits.REPORTS_BYTES)
@blueprint.arguments(
    ReportBatchSchema, example={"reports": [{"shift_id": "s20270301-9c1f0b6e5d7a", **EXAMPLE}]}
)
@blueprint.doc(parameters=[RESENDING])
@blueprint.response(200, ReceiptSchema)
def create_reports(batch: ReportBatch, sector_id: str) -> Response:
    """Report on many shifts

    All are stored, or none. A body that is not JSON is read as a file of reports.
    """
    return answer(
        store_accounts(
            sector_id, batch.reports, lambda index, flaw: Fault(pointer("reports", index, *flaw[0]), flaw[1])
        )
    )


@blueprint.post("/sectors/<sector_id>/reports/file")
@blueprint.arguments(ReportFileOptionsSchema, location="query")
@blueprint.doc(requestBody=file_body(FORMATS), parameters=[RESENDING])
@blueprint.response(200, ReceiptSchema)
def upload_reports(options: ReportFileOptions, sector_id: str) -> Response:
    """Report on many shifts with a file

    Add `outcome`, and as needed `moved_to`, `reason`, `hours` and a column for each crime, in English or in
    Spanish. A row with no outcome is passed over. All are stored, or none.
    """
    sectors().get(sector_id)
    standing = sectors().standing(sector_id)
    with request_file(FORMATS, REPORTS) as file:
        read = read_reports(file, options, reportable_targets(standing), standing.crimes)
    receipt = store_accounts(
        sector_id, read.accounts, lambda index, flaw: row_fault(read.rows[index], None, flaw[1]), read.faults
    )
    return answer(replace(receipt, blank=read.blank, warnings=(*read.warnings, *receipt.warnings)))


def _require_shift(sector_id: str, shift_id: str) -> None:
    if shift_id not in visible_shifts(sector_id, [shift_id]):
        raise NotFoundError("shift in force")
