"""Sectors' setups, and the plans that are made from them."""

from dataclasses import replace

from flask import Response, request

from schemas.common import limits
from schemas.common.documents import decode
from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.common.problem import InputError
from schemas.sector.models import PlanRequest
from schemas.sector.schema import PlanRequestSchema
from schemas.setup.checks import setup_faults, without_stray_edits
from schemas.setup.models import Setup
from schemas.setup.schema import SetupChangeSchema, SetupSchema
from service.backend import backend, sectors, setups
from service.http.access import actor
from service.http.answers import answer, no_content, unless_known
from service.http.blueprint import ETAG, Blueprint, if_match
from service.http.problems import ProblemError, plain_problem
from service.http.seclusion import without_foreign_sources
from service.http.submissions import start_job
from service.resources.estimates import incident_set_faults
from service.resources.patrol_logs import patrol_log_faults
from service.resources.regions import EXAMPLE as REGION
from worker.jobs.catalog import PLAN
from worker.jobs.next_month import plan_seconds
from worker.store.setups import tag_of

blueprint = Blueprint("setups", "All that a sector's next plan is made from, and the one job that makes it.")

IF_MATCH = if_match("An ETag of the setup. The answer is 412 if it has changed since.")
_NONE_YET = "This sector has no setup yet. Put one, or publish a schedule."


@blueprint.get("/sectors/<sector_id>/setup")
@blueprint.conditional()
@blueprint.response(200, SetupSchema)
def get_setup(sector_id: str) -> Response:
    """Get a sector's setup

    A sector that has not been given one takes it from its last published schedule.
    """
    content = setups().read(sector_id)
    if content is None:
        raise ProblemError(404, "no_setup", _NONE_YET)
    return unless_known(_tagged(content))


@blueprint.put("/sectors/<sector_id>/setup")
@blueprint.takes_up_to(limits.GAME_BYTES)
@blueprint.arguments(SetupSchema, example={"region": REGION, "incident_set_ids": ["INCIDENT_SET"]})
@blueprint.doc(parameters=[IF_MATCH])
@blueprint.response(200, SetupSchema, headers=ETAG)
@blueprint.problem(409)
@blueprint.problem(412)
def put_setup(setup: Setup, sector_id: str) -> Response:
    """Replace a sector's setup

    The orders stay as they are, but posts' directions reach the patrols at once. It is a 409 if an incident
    set's job has not succeeded.
    """
    tidy = without_stray_edits(replace(setup, game=setup.game and without_foreign_sources(setup.game)))

    def checked(current: bytes | None) -> Setup:
        _require_as_last_seen(current)
        earlier = decode(current, Setup) if current else None
        had = earlier.file_ids if earlier else ()
        if faults := [
            *setup_faults(setup, earlier),
            *incident_set_faults(setup.incident_set_ids, had),
            *patrol_log_faults(setup.parameters, "parameters", may_be_gone=had),
        ]:
            raise InputError("invalid_input", f"{faults[0].pointer}: {faults[0].detail}", faults)
        return tidy

    setups().change(sector_id, checked, actor())
    return _tagged(tidy.to_json())


@blueprint.delete("/sectors/<sector_id>/setup")
@blueprint.doc(parameters=[IF_MATCH])
@blueprint.response(204)
@blueprint.problem(412)
def delete_setup(sector_id: str) -> Response:
    """Have a sector take its setup from its last published schedule again"""
    setups().change(sector_id, _require_as_last_seen, actor())
    return no_content()


@blueprint.get("/sectors/<sector_id>/setup/changes")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(SetupChangeSchema))
def list_setup_changes(query: PageQuery, sector_id: str) -> Response:
    """List who changed what in a sector's setup"""
    return answer(setups().changes(sector_id, query))


@blueprint.post("/sectors/<sector_id>/plans")
@blueprint.arguments(PlanRequestSchema, example={"note": "April"})
@blueprint.starts_job()
@blueprint.problem(409)
def create_plan(plan: PlanRequest, sector_id: str) -> Response:
    """Draft next month from a sector's setup

    One job learns from the arrests and reports, solves under the closures in force, draws and drafts. Its
    result is a draft. It is a 409 if the sector has no setup.
    """
    setup = setups().head(sectors().get(sector_id).id)
    if setup is None:
        raise ProblemError(409, "no_setup", _NONE_YET)
    seconds, summary = plan_seconds(setup, backend().settings), {"note": plan.note, "planned": True}
    return start_job(PLAN, parent_id=sector_id, request=plan, summary=summary, time_limit_seconds=seconds)


def _tagged(content: bytes) -> Response:
    response = answer(content)
    response.set_etag(tag_of(content))
    return response


def _require_as_last_seen(current: bytes | None) -> None:
    """A proxy that compresses an answer makes its ETag weak."""
    if "If-Match" in request.headers and not (current and request.if_match.contains_weak(tag_of(current))):
        raise plain_problem(412, "The setup has changed since that ETag. Get it again.")
