"""Sensitivities: how much an estimate's plan depends on lambda and the clusters."""

from flask import Response
from marshmallow import fields

from schemas.common import limits
from schemas.common.listing import JobMadeSummarySchema, PageQuery, PageQuerySchema, page_of
from schemas.common.problem import InputError
from schemas.estimate.models import Estimate, EstimateParameters
from schemas.sensitivity.checks import variant_settings
from schemas.sensitivity.models import SensitivityParameters
from schemas.sensitivity.schema import SensitivityParametersSchema, SensitivitySchema
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import start_job
from worker.jobs.catalog import SENSITIVITY
from worker.store.errors import NotFoundError
from worker.store.kinds import ESTIMATES, INCIDENT_SETS, REGIONS, SENSITIVITIES

blueprint = Blueprint("sensitivities", "How much a plan depends on the parameters of its estimate.")

MODELLING_SECONDS = 3_600  # allowed for roads and clusters, beside each solve's own limit


class SensitivitySummarySchema(JobMadeSummarySchema):
    estimate_id = fields.String(required=True)
    variant_count = fields.Integer(required=True)
    max_distance = fields.Float()
    max_loss = fields.Float()


SensitivityPageSchema = page_of(SensitivitySummarySchema)


@blueprint.post("/estimates/<estimate_id>/sensitivities")
@blueprint.arguments(SensitivityParametersSchema, required=False, example={"cluster_range": 1})
@blueprint.starts_job()
def create_sensitivity(grid: SensitivityParameters, estimate_id: str) -> Response:
    """Solve an estimate again under other lambdas and clusters

    With an empty body, the grid is the paper's.
    """
    estimate = documents().load(ESTIMATES, estimate_id, "estimate", Estimate)
    _require_sources(estimate.parameters)
    variants = len(variant_settings(estimate.parameters, estimate.game, grid))
    seconds = MODELLING_SECONDS + (variants + 1) * estimate.game.solver.time_limit_seconds
    return start_job(
        SENSITIVITY,
        parent_id=estimate_id,
        request=grid,
        summary={"variant_count": variants},
        time_limit_seconds=min(seconds, limits.TIME_LIMIT_SECONDS),
    )


def _require_sources(estimated: EstimateParameters) -> None:
    try:
        documents().require(REGIONS, estimated.region_id)
        for set_id in estimated.incident_set_ids:
            documents().require(INCIDENT_SETS, set_id)
    except NotFoundError as error:
        detail = f"The estimate's {error.noun} has been deleted, so it cannot be estimated again."
        raise InputError("source_deleted", detail) from None


@blueprint.get("/estimates/<estimate_id>/sensitivities")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, SensitivityPageSchema)
def list_estimate_sensitivities(query: PageQuery, estimate_id: str) -> Response:
    """List an estimate's sensitivities"""
    return answer(documents().page(SENSITIVITIES, query, parent_id=estimate_id))


@blueprint.get("/sensitivities")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, SensitivityPageSchema)
def list_sensitivities(query: PageQuery) -> Response:
    """List sensitivities"""
    return answer(documents().page(SENSITIVITIES, query))


@blueprint.get("/sensitivities/<sensitivity_id>")
@blueprint.response(200, SensitivitySchema)
def get_sensitivity(sensitivity_id: str) -> Response:
    """Get each variant's distance from the base plan, and what that plan would lose"""
    return answer_part(SENSITIVITIES, sensitivity_id, "sensitivity")


@blueprint.delete("/sensitivities/<sensitivity_id>")
@blueprint.response(204)
def delete_sensitivity(sensitivity_id: str) -> Response:
    """Delete a sensitivity"""
    return delete_document(SENSITIVITIES, sensitivity_id)
