"""Drafts, their publication, and the revisions that they become."""

from functools import partial

from flask import Response

from schemas.common import limits
from schemas.common.documents import encode
from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.common.problem import Fault, InputError
from schemas.schedule.models import Schedule
from schemas.sector.checks import DraftCheck, named_dates, schedule_fault, with_nights_dates
from schemas.sector.drafts import (
    DraftRequestSchema,
    DraftSchema,
    DraftSummarySchema,
    PublicationSchema,
    RevisionDetailSchema,
    RevisionQuerySchema,
    RevisionSchema,
)
from schemas.sector.models import DraftRequest, Publication, Revision, RevisionQuery
from schemas.sector.schema import OrdersNoticeSchema
from service.backend import documents, sectors
from service.http.access import actor, caller
from service.http.answers import answer, delete_document
from service.http.blueprint import Blueprint
from service.http.problems import ProblemError
from service.http.seclusion import draft_as_seen
from service.http.submissions import callback_url, start_job
from service.orders.reading import record_reading
from service.orders.requests import request_digest
from worker.jobs.catalog import DRAFT
from worker.store.errors import NotFoundError
from worker.store.kinds import DRAFTS, SCHEDULES, SECTORS
from worker.store.sectors import Commit

blueprint = Blueprint("drafts", "Changes to a sector's orders. Nothing is in force until it is published.")

CLOSURE = {"targets": ["T1"], "first_date": "2027-03-10", "last_date": "2027-03-28"}


@blueprint.post("/sectors/<sector_id>/drafts")
@blueprint.arguments(DraftRequestSchema, example={"closures": [CLOSURE], "note": "Snow on the pass"})
@blueprint.starts_job()
def create_draft(request: DraftRequest, sector_id: str) -> Response:
    """Draft new orders, or an amendment

    Each draft draws its replacements anew.
    """
    sectors().get(sector_id)
    by_night = with_nights_dates(request, partial(sectors().nights, sector_id))
    standing, nights = sectors().standing(sector_id), sectors().nights(sector_id, named_dates(by_night))
    check = DraftCheck(
        request=by_night,
        standing=standing,
        schedule=None if request.schedule_id is None else _schedule(request.schedule_id),
        nights=nights,
        places=sectors().places(sector_id, (night.game_id for night in nights.values())),
        now=sectors().now(),
    )
    check.run()
    summary = {"author": caller().name, "note": request.note, "schedule_id": request.schedule_id}
    return start_job(DRAFT, parent_id=sector_id, request=request, summary=summary)


@blueprint.get("/sectors/<sector_id>/drafts")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(DraftSummarySchema))
def list_drafts(query: PageQuery, sector_id: str) -> Response:
    """List a sector's drafts"""
    return answer(documents().page(DRAFTS, query, sector_id))


@blueprint.get("/drafts/<draft_id>")
@blueprint.response(200, DraftSchema)
def get_draft(draft_id: str) -> Response:
    """Get what a draft changes, and what that costs"""
    draft = documents().read(DRAFTS, draft_id, "draft")
    record_reading(documents().summary(DRAFTS, draft_id)["sector_id"], draft_id=draft_id)
    return answer(draft_as_seen(draft))


@blueprint.delete("/drafts/<draft_id>")
@blueprint.response(204)
def delete_draft(draft_id: str) -> Response:
    """Delete a draft

    If it was published, its revision stays.
    """
    return delete_document(DRAFTS, draft_id)


@blueprint.post("/sectors/<sector_id>/publications")
@blueprint.arguments(PublicationSchema, example={"draft_id": "9c1f0b6e5d7a4c32b8e4a1d0f3c57e96"})
@blueprint.creates(RevisionSchema)
@blueprint.notifies(OrdersNoticeSchema)
def create_publication(publication: Publication, sector_id: str) -> Response:
    """Publish a draft

    The answer is 409 `stale_draft` if the orders have changed since the draft was made, with an entry of
    `errors` for each revision since, or if a shift that it changes has begun.
    """
    sector, draft_id = sectors().get(sector_id), publication.draft_id
    try:
        commit = documents().load(DRAFTS, draft_id, "commit", Commit)
    except NotFoundError:
        raise _no_draft() from None
    outcome = sectors().publish(
        sector, draft_id, commit, actor(), request=request_digest(), callback_url=callback_url()
    )
    if outcome == "no_draft":
        raise _no_draft()
    if outcome == "stale":
        raise _stale(sector_id, draft_id, commit.base_revision)
    if outcome == "set_back":
        detail = "The store was restored, or failed over, after this draft was made. Make a new draft."
        raise ProblemError(409, "stale_draft", detail)
    if outcome == "begun":
        detail = "A night that this draft changes has begun since it was made. Make a new draft."
        raise ProblemError(409, "stale_draft", detail)
    revision = sectors().revision(sector_id, commit.revision)
    address = f"{SECTORS.collection_url}/{sector_id}/revisions/{revision.revision}"
    return answer(revision, 201, {"Location": address})


@blueprint.get("/sectors/<sector_id>/revisions")
@blueprint.arguments(RevisionQuerySchema, location="query")
@blueprint.response(200, page_of(RevisionSchema))
def list_revisions(query: RevisionQuery, sector_id: str) -> Response:
    """List who published each revision, when and why"""
    return answer(sectors().revisions(sector_id, query))


@blueprint.get("/sectors/<sector_id>/revisions/<revision>")
@blueprint.response(200, RevisionDetailSchema)
def get_revision(sector_id: str, revision: str) -> Response:
    """Get what a revision changed

    For the orders as they then stood, get the shifts with `revision`.
    """
    sectors().get(sector_id)
    head, draft = (
        encode(sectors().revision(sector_id, revision)),
        sectors().read(sector_id, "draft", revision),
    )
    record_reading(sector_id, revision=int(revision))
    return answer(head[:-1] + b',"draft":' + draft_as_seen(draft) + b"}")


def _schedule(schedule_id: str) -> Schedule:
    try:
        return documents().load(SCHEDULES, schedule_id, "schedule", Schedule)
    except NotFoundError as error:
        raise schedule_fault(str(error)) from None


def _no_draft() -> InputError:
    detail = "This sector has no draft with this id. It may have been deleted."
    return InputError("invalid_input", detail, [Fault("/draft_id", detail)])


def _stale(sector_id: str, draft_id: str, base_revision: int) -> ProblemError:
    query = RevisionQuery(after=base_revision, limit=limits.PAGE_ITEMS)
    since: list[Revision] = sectors().revisions(sector_id, query).items
    if own := [revision for revision in since if revision.draft_id == draft_id]:
        detail = f"This draft has been published already. {_told(own[0])}"
    else:
        latest = "".join(f"{_told(revision)} " for revision in since[:1])
        detail = f"The orders have changed since revision {base_revision}. {latest}Make a new draft."
    return ProblemError(409, "stale_draft", detail, (Fault("/draft_id", _told(each)) for each in since))


def _told(revision: Revision) -> str:
    who = f" by {revision.published_by}" if revision.published_by else ""
    counts = {
        "shifts added": revision.added,
        "shifts removed": revision.removed,
        "closures added": revision.closed,
        "closures lifted": revision.lifted,
    }
    what = ", ".join(f"{name}: {count:,}" for name, count in counts.items() if count) or "no change"
    why = f" Its note: {revision.note}" if revision.note else ""
    return f"Revision {revision.revision} was published{who} at {revision.published_at} ({what}).{why}"
