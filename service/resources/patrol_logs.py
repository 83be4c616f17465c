"""Patrol logs: a unit's own record of past watches, to learn from."""

from collections.abc import Container, Iterator
from dataclasses import replace

import msgspec
from flask import Response

from schemas.common.documents import encode
from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.common.problem import Fault, InputError, pointer
from schemas.estimate.checks import RegionOutline
from schemas.estimate.models import EstimateSettings
from schemas.patrol_log.models import PatrolLogOptions
from schemas.patrol_log.schema import PatrolLogOptionsSchema, PatrolLogSchema, PatrolLogSummarySchema
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import store_document
from service.uploads.allowance import REPORTS
from service.uploads.patrol_logs.reading import read_log
from service.uploads.request_file import file_body, request_file
from worker.store.errors import NotFoundError
from worker.store.kinds import PATROL_LOGS, REGIONS

blueprint = Blueprint("patrol-logs", "Past watches, of which only post, date, hours and counts are kept.")

FORMATS = "CSV, xlsx, xls or ods with a row for each watch"


@blueprint.post("/patrol-logs")
@blueprint.arguments(PatrolLogOptionsSchema, location="query")
@blueprint.doc(requestBody=file_body(FORMATS))
@blueprint.creates(PatrolLogSchema)
def create_patrol_log(options: PatrolLogOptions) -> Response:
    """Upload a log of past watches

    Every other column is dropped as the file is read. Name the log in the `patrol_log_ids` of an estimate,
    or of a setup's `parameters`.
    """
    with request_file(FORMATS, REPORTS) as file:
        try:
            region = documents().load(REGIONS, options.region_id, "region", RegionOutline)
        except NotFoundError as error:
            raise InputError("invalid_input", str(error), [Fault("/region_id", str(error))]) from None
        log, watches = read_log(file, options, region)
    rows, summary = msgspec.json.encode(watches), {"name": log.name, "watches": log.watches}
    return store_document(
        PATROL_LOGS, "log", lambda log_id: encode(replace(log, id=log_id)), summary, rows, {"watches": rows}
    )


@blueprint.get("/patrol-logs")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(PatrolLogSummarySchema))
def list_patrol_logs(query: PageQuery) -> Response:
    """List patrol logs"""
    return answer(documents().page(PATROL_LOGS, query))


@blueprint.get("/patrol-logs/<patrol_log_id>")
@blueprint.response(200, PatrolLogSchema)
def get_patrol_log(patrol_log_id: str) -> Response:
    """Get how a log was read, and its counts"""
    return answer_part(PATROL_LOGS, patrol_log_id, "log")


@blueprint.delete("/patrol-logs/<patrol_log_id>")
@blueprint.response(204)
def delete_patrol_log(patrol_log_id: str) -> Response:
    """Delete a patrol log

    Estimates that learned from it stay whole.
    """
    return delete_document(PATROL_LOGS, patrol_log_id)


def patrol_log_faults(
    settings: EstimateSettings, *place: str, may_be_gone: Container[str] = ()
) -> Iterator[Fault]:
    for index, log_id in enumerate(settings.patrol_log_ids or ()):
        try:
            documents().require(PATROL_LOGS, log_id)
        except NotFoundError as error:
            if log_id not in may_be_gone:
                yield Fault(pointer(*place, "patrol_log_ids", index), str(error))
