"""Who has seen the orders, and how each sector stands."""

from contextlib import suppress

from flask import Response

from schemas.common.dates import days_after
from schemas.common.listing import Page, PageQuery, PageQuerySchema, page_of
from schemas.common.problem import invalid_field
from schemas.sector.models import Sector
from schemas.sector.oversight import (
    RECENT_NIGHTS,
    Acknowledgement,
    AcknowledgementSchema,
    SectorOverviewSchema,
    UnseenChangesSchema,
)
from service.backend import backend, scope, sectors
from service.http.access import caller
from service.http.answers import answer, given, no_content
from service.http.blueprint import Blueprint
from service.http.problems import ProblemError
from service.orders.stations import precinct_ids
from worker.jobs.reminders import waiting_drafts
from worker.store.errors import NotFoundError

blueprint = Blueprint("oversight", "Who has seen the orders, and how each sector stands.")


@blueprint.put("/sectors/<sector_id>/receipt")
@blueprint.arguments(AcknowledgementSchema, example={"revision": 1})
@blueprint.response(204)
def put_receipt(seen: Acknowledgement, sector_id: str) -> Response:
    """Say that a revision has been seen

    It counts for the key's precincts, and so for none if the key has none.
    """
    if seen.revision > (latest := sectors().latest(sector_id)):
        raise invalid_field("revision", f"There is no revision {seen.revision}. The latest is {latest}.")
    own = caller().precincts or ()
    if caller().role == "planner":
        precincts = precinct_ids(sector_id, seen.precincts, "precincts") if seen.precincts else ()
    elif not set(precincts := seen.precincts or own) <= set(own):
        raise ProblemError(403, "forbidden", "This key can speak only for its own precincts.")
    backend().receipts.add(sector_id, precincts, seen.revision, caller().name)
    return no_content()


@blueprint.get("/sectors/<sector_id>/unseen-changes")
@blueprint.response(200, page_of(UnseenChangesSchema))
def list_unseen_changes(sector_id: str) -> Response:
    """List the precincts that have not seen a change to their shifts, the soonest shift first"""
    unseen = backend().receipts.unseen(sectors().get(sector_id))
    receipts = backend().receipts.latest(sector_id)
    names = {each.id: each.name for each in sectors().standing(sector_id).precincts}
    items = [
        given(
            precinct=precinct,
            name=names.get(precinct),
            changes=len(shifts),
            first_starts_at=shifts[0].starts_at,
            **{f"seen_{name}": value for name, value in vars(receipts[precinct]).items()}
            if precinct in receipts
            else {},
        )
        for precinct, shifts in sorted(unseen.items(), key=lambda entry: (entry[1][0].starts_at, entry[0]))
    ]
    return answer(Page(items, None))


@blueprint.get("/overview")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(SectorOverviewSchema))
def get_overview(query: PageQuery) -> Response:
    """Get how each of the key's sectors stands"""
    (ids, next_cursor), items = sectors().ids(query, scope()), []
    for sector_id in ids:
        with suppress(NotFoundError):  # deleted meanwhile
            items.append(_overview(sectors().get(sector_id)))
    return answer(Page(items, next_cursor))


def _overview(sector: Sector) -> dict[str, object]:
    now, revision, outlook = sectors().now(), sectors().latest(sector.id), sectors().outlook(sector)
    today, span = sector.date_at(now), sectors().span(sector.id)
    recent = sectors().shifts(sector.id, days_after(today, -RECENT_NIGHTS), days_after(today, 1))
    shifts = [shift for shift in recent if shift.in_force(revision) and shift.starts_on <= today]
    ended = [shift.id for shift in shifts if shift.ends_at <= now]
    reports = sectors().reports.latest(sector.id, ended).values()
    deliveries = backend().contacts.of(sector.id).deliveries.values()
    return given(
        id=sector.id,
        name=sector.name,
        shifts_tonight=len(shifts) - len(ended),
        ordered=len(ended),
        done=sum(report.outcome == "done" for report in reports),
        unreported=len(ended) - len(reports),
        findings=sum(finding.count for report in reports for finding in report.findings or ()),
        orders_end=min(span[1], days_after(today, outlook.nights_left - 1)) if span and outlook else None,
        running_out=bool(outlook and outlook.running_out),
        drafts_waiting=len(waiting_drafts(backend().store, sector.id)),
        precincts_unaware=len(backend().receipts.unseen(sector)),
        notices_failing=sum(each.status != "delivered" for each in deliveries),
    )
