"""Estimates: games made from a region and its arrests."""

from collections.abc import Container, Iterator
from typing import get_args

from flask import Response
from marshmallow import fields

from schemas.common import limits
from schemas.common.base import Choice, about
from schemas.common.listing import JobMadeSummarySchema, PageQuery, PageQuerySchema, page_of
from schemas.common.problem import Fault, InputError, pointer
from schemas.estimate.checks import RegionOutline, estimate_faults
from schemas.estimate.models import EstimateMethod, EstimateParameters
from schemas.estimate.schema import EstimateParametersSchema, EstimateSchema
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import start_job
from service.resources.patrol_logs import patrol_log_faults
from worker.jobs.catalog import ESTIMATE
from worker.store.errors import NotFoundError
from worker.store.kinds import ESTIMATES, INCIDENT_SETS, REGIONS, SECTORS
from worker.store.summaries import estimate_summary

blueprint = Blueprint("estimates", "Games whose payoffs come from arrests.")

EXAMPLE = {"region_id": "REGION", "incident_set_ids": ["INCIDENT_SET"]}


class EstimateSummarySchema(JobMadeSummarySchema):
    name = fields.String()
    region_id = fields.String(required=True)
    incident_set_ids = fields.List(fields.String(), required=True)
    method = Choice(get_args(EstimateMethod), metadata=about("Absent means `flow`."))
    sector_id = fields.String()
    rationality = fields.Float(required=True)
    clusters = fields.Integer(required=True)
    incidents_used = fields.Integer()


@blueprint.post("/estimates")
@blueprint.arguments(EstimateParametersSchema, example=EXAMPLE)
@blueprint.starts_job()
@blueprint.problem(409)
def create_estimate(parameters: EstimateParameters) -> Response:
    """Estimate a game from a region and its arrests

    The same request gives the same game, unless its sector has had new reports. It is a 409 if an incident
    set's job has not succeeded.
    """
    file_faults = [*incident_set_faults(parameters.incident_set_ids), *patrol_log_faults(parameters)]
    if faults := [*_region_faults(parameters), *file_faults, *_sector_faults(parameters)]:
        raise InputError("invalid_input", f"{faults[0].pointer}: {faults[0].detail}", faults)
    return start_job(ESTIMATE, request=parameters, summary=estimate_summary(parameters))


def _region_faults(parameters: EstimateParameters) -> Iterator[Fault]:
    try:
        region = documents().load(REGIONS, parameters.region_id, "region", RegionOutline)
    except NotFoundError as error:
        yield Fault("/region_id", str(error))
    else:
        yield from estimate_faults(region, parameters)


def _sector_faults(parameters: EstimateParameters) -> Iterator[Fault]:
    try:
        if parameters.sector_id is not None:
            documents().require(SECTORS, parameters.sector_id)
    except NotFoundError as error:
        yield Fault("/sector_id", str(error))


def incident_set_faults(set_ids: tuple[str, ...], may_be_gone: Container[str] = ()) -> Iterator[Fault]:
    incidents = 0
    for index, set_id in enumerate(set_ids):
        try:
            documents().require(INCIDENT_SETS, set_id, "incidents")
            incidents += documents().summary(INCIDENT_SETS, set_id)["rows_accepted"]
        except NotFoundError as error:
            if set_id not in may_be_gone:
                yield Fault(pointer("incident_set_ids", index), str(error))
    if incidents > (most := limits.INCIDENTS):
        yield Fault(
            "/incident_set_ids", f"Together they hold {incidents:,} incidents; the limit is {most:,}."
        )


@blueprint.get("/estimates")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(EstimateSummarySchema))
def list_estimates(query: PageQuery) -> Response:
    """List estimates"""
    return answer(documents().page(ESTIMATES, query))


@blueprint.get("/estimates/<estimate_id>")
@blueprint.response(200, EstimateSchema)
def get_estimate(estimate_id: str) -> Response:
    """Get an estimated game, with the flows behind it"""
    return answer_part(ESTIMATES, estimate_id, "estimate")


@blueprint.delete("/estimates/<estimate_id>")
@blueprint.response(204)
def delete_estimate(estimate_id: str) -> Response:
    """Delete an estimate

    Its sensitivities go with it. A game that was posted from it stays.
    """
    return delete_document(ESTIMATES, estimate_id)
