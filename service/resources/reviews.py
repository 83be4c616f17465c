"""Reviews: what became of a sector's orders, and what its patrols saw."""

from flask import Response

from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.common.problem import InputError
from schemas.review.models import ReviewRequest
from schemas.review.schema import ReviewRequestSchema, ReviewSchema, ReviewSummarySchema
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import start_job
from service.resources.estimates import incident_set_faults
from worker.jobs.catalog import REVIEW
from worker.store.kinds import REVIEWS, SECTORS

blueprint = Blueprint("reviews", "What became of a sector's orders, and what its patrols saw.")


@blueprint.post("/sectors/<sector_id>/reviews")
@blueprint.arguments(ReviewRequestSchema, example={"first_date": "2027-03-01", "last_date": "2027-03-28"})
@blueprint.starts_job()
@blueprint.problem(409)
def create_review(request: ReviewRequest, sector_id: str) -> Response:
    """Review a sector between two dates

    It is a 409 if an incident set's job has not succeeded.
    """
    documents().require(SECTORS, sector_id)
    if faults := list(incident_set_faults(request.incident_set_ids)):
        raise InputError("invalid_input", f"{faults[0].pointer}: {faults[0].detail}", faults)
    dates = {"first_date": request.first_date.isoformat(), "last_date": request.last_date.isoformat()}
    return start_job(REVIEW, parent_id=sector_id, request=request, summary=dates)


@blueprint.get("/sectors/<sector_id>/reviews")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(ReviewSummarySchema))
def list_sector_reviews(query: PageQuery, sector_id: str) -> Response:
    """List a sector's reviews"""
    return answer(documents().page(REVIEWS, query, parent_id=sector_id))


@blueprint.get("/reviews/<review_id>")
@blueprint.response(200, ReviewSchema)
def get_review(review_id: str) -> Response:
    """Get a review"""
    return answer_part(REVIEWS, review_id, "review")


@blueprint.delete("/reviews/<review_id>")
@blueprint.response(204)
def delete_review(review_id: str) -> Response:
    """Delete a review"""
    return delete_document(REVIEWS, review_id)
