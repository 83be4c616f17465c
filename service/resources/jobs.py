"""Jobs."""

import time

from flask import Response

from schemas.job.models import JobQuery
from schemas.job.schema import JobPageSchema, JobQuerySchema, JobSchema
from service.backend import jobs
from service.http.access import caller
from service.http.answers import answer, answer_job, no_content
from service.http.blueprint import RETRY_AFTER, Blueprint
from worker.jobs.catalog import REVIEW
from worker.store.errors import NotFoundError

CANCEL_WAIT_SECONDS = 2.0
CANCEL_POLL_SECONDS = 0.025

blueprint = Blueprint("jobs", "Work that was accepted, and how far it has come.")


@blueprint.get("/jobs")
@blueprint.arguments(JobQuerySchema, location="query")
@blueprint.response(200, JobPageSchema)
def list_jobs(query: JobQuery) -> Response:
    """List jobs"""
    return answer(jobs().page(query))


@blueprint.get("/jobs/<job_id>")
@blueprint.response(200, JobSchema, headers=RETRY_AFTER)
def get_job(job_id: str) -> Response:
    """Get a job

    The answer has `Retry-After` until the job ends.
    """
    job = jobs().get(job_id)
    if caller().role == "commander" and job.kind != REVIEW.name:
        raise NotFoundError("job")
    return answer_job(job)


@blueprint.post("/jobs/<job_id>/cancel")
@blueprint.response(200, JobSchema, headers=RETRY_AFTER)
def cancel_job(job_id: str) -> Response:
    """Cancel a job

    A solve keeps the best plan it had. The answer waits up to 2 s for the job to end.
    A job that has ended already is left as it is.
    """
    deadline = time.monotonic() + CANCEL_WAIT_SECONDS
    jobs().cancel(job_id)
    while (job := jobs().get(job_id)).under_way and time.monotonic() < deadline:
        time.sleep(CANCEL_POLL_SECONDS)
    return answer_job(job)


@blueprint.delete("/jobs/<job_id>")
@blueprint.response(204)
@blueprint.problem(409)
def delete_job(job_id: str) -> Response:
    """Delete a job that has ended

    What it made stays.
    """
    jobs().delete(job_id)
    return no_content()
