"""What load balancers and monitoring ask."""

from flask import Response
from marshmallow import fields
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from schemas.common.base import ResponseSchema
from service.backend import backend
from service.http.answers import answer
from service.http.blueprint import Blueprint
from service.http.problems import RETRY_SOON, ProblemError
from service.metrics import exposition
from worker.jobs.catalog import QUEUES

blueprint = Blueprint("health", "For load balancers and monitoring.", url_prefix="")


class HealthSchema(ResponseSchema):
    status = fields.String(required=True, metadata={"example": "ok"})


@blueprint.get("/healthz")
@blueprint.response(200, HealthSchema)
def get_health() -> Response:
    """Check that the API process answers"""
    return answer({"status": "ok"})


@blueprint.get("/readyz")
@blueprint.response(200, HealthSchema)
@blueprint.problem(503)
def get_readiness() -> Response:
    """Check that a job would be run

    The store takes writes, and every queue has a worker that has warmed up.
    """
    backend().store.check_writable()
    if unserved := [queue for queue in QUEUES if not backend().queues.workers(queue)]:
        raise ProblemError(
            503, "no_worker", f"No worker is ready for: {', '.join(unserved)}.", headers=RETRY_SOON
        )
    return answer({"status": "ok"})


@blueprint.get("/metrics")
@blueprint.response(200, {"type": "string"}, content_type="text/plain")
def get_metrics() -> Response:
    """Get metrics for Prometheus"""
    return Response(exposition(backend()), content_type=CONTENT_TYPE_PLAIN_0_0_4)
