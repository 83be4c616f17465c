"""Reports of what became of shifts."""

import msgspec
from flask import Response

from schemas.common import limits
from schemas.common.problem import Fault, pointer
from schemas.report.models import REASONS, Account, ReportBatch
from schemas.report.schema import (
    ReceiptSchema,
    ReportBatchSchema,
    ReportHistorySchema,
    ReportRequestSchema,
    ReportSchema,
)
from schemas.sector.schema import ReportFormSchema
from service.backend import sectors
from service.http.access import caller
from service.http.answers import answer
from service.http.blueprint import Blueprint
from service.http.openapi import IDEMPOTENCY_KEY
from service.orders.reporting import store_accounts, visible_shifts
from worker.jobs.errors import NotFoundError

blueprint = Blueprint("reports", "What became of each shift, and what its patrol saw.")

EXAMPLE = {"outcome": "done", "findings": [{"crime": "drugs", "count": 2}]}
RESENDING = IDEMPOTENCY_KEY | {"description": "With it, a late retry does not undo a correction."}


@blueprint.get("/sectors/<sector_id>/report-form")
@blueprint.response(200, ReportFormSchema)
def get_report_form(sector_id: str) -> Response:
    """Get the crimes, posts and reasons that a report may name

    A key for some precincts gets the posts of those, and of the precincts that they may pair with.
    """
    sectors().get(sector_id)
    standing, own = sectors().standing(sector_id), caller().precincts
    near = {precinct for pair in standing.pairs if set(pair) & set(own or ()) for precinct in pair}
    targets = [each for each in standing.targets if own is None or each.precinct in near]
    return answer({"crimes": standing.crimes, "targets": targets, "reasons": REASONS})


@blueprint.put("/sectors/<sector_id>/shifts/<shift_id>/report")
@blueprint.arguments(ReportRequestSchema, example=EXAMPLE)
@blueprint.doc(parameters=[RESENDING])
@blueprint.response(200, ReportSchema)
def put_report(account: Account, sector_id: str, shift_id: str) -> Response:
    """Report on a shift that has begun

    A different report corrects the last, and both are kept. The same one changes nothing.
    """
    _require_shift(sector_id, shift_id)
    account = msgspec.structs.replace(account, shift_id=shift_id)
    store_accounts(sector_id, [account], lambda _, flaw: Fault(pointer(*flaw[0]), flaw[1]))
    return answer(msgspec.json.encode(sectors().reports.versions(sector_id, shift_id)[0]))


@blueprint.get("/sectors/<sector_id>/shifts/<shift_id>/reports")
@blueprint.response(200, ReportHistorySchema)
def list_shift_reports(sector_id: str, shift_id: str) -> Response:
    """List a shift's report and those that it corrects"""
    _require_shift(sector_id, shift_id)
    return answer(msgspec.json.encode({"items": sectors().reports.versions(sector_id, shift_id)}))


@blueprint.post("/sectors/<sector_id>/reports")
@blueprint.takes_up_to(limits.REPORTS_BYTES)
@blueprint.arguments(
    ReportBatchSchema, example={"reports": [{"shift_id": "s20270301-9c1f0b6e5d7a", **EXAMPLE}]}
)
@blueprint.doc(parameters=[RESENDING])
@blueprint.response(200, ReceiptSchema)
def create_reports(batch: ReportBatch, sector_id: str) -> Response:
    """Report on many shifts

    All are stored, or none.
    """
    return answer(
        store_accounts(
            sector_id, batch.reports, lambda index, flaw: Fault(pointer("reports", index, *flaw[0]), flaw[1])
        )
    )


def _require_shift(sector_id: str, shift_id: str) -> None:
    if shift_id not in visible_shifts(sector_id, [shift_id]):
        raise NotFoundError("shift in force")
