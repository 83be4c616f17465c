"""Schedules and their exports."""

from collections.abc import Callable, Iterable

from flask import Response

from schemas.common.listing import Page, PageQuery, PageQuerySchema, page_of
from schemas.common.problem import Fault, InputError
from schemas.common.unchecked import quoted
from schemas.game.models import Border
from schemas.schedule.checks import check_options
from schemas.schedule.models import (
    Language,
    Schedule,
    ScheduleExportQuery,
    ScheduleOptions,
    ScheduleQuery,
)
from schemas.schedule.schema import (
    ScheduleExportQuerySchema,
    ScheduleOptionsSchema,
    ScheduleQuerySchema,
    ScheduleSchema,
    ScheduleSummarySchema,
    ShiftFeatureCollectionSchema,
)
from service.backend import backend, documents
from service.exports.as_csv import write_csv
from service.exports.as_geojson import write_geojson
from service.exports.as_ics import write_ics
from service.exports.as_json import write_json
from service.exports.as_xlsx import write_xlsx
from service.exports.downloads import BINARY, BYTES, MEDIA_TYPES, attachment, chunks
from service.exports.excerpt import Excerpt, select_shifts
from service.http.access import actor, caller
from service.http.answers import answer, delete_document
from service.http.blueprint import Blueprint
from service.http.problems import ProblemError
from service.http.submissions import start_job
from worker.jobs.catalog import SCHEDULE
from worker.store.kinds import GAMES, SCHEDULES
from worker.store.summaries import schedule_summary

blueprint = Blueprint("schedules", "Patrols drawn from a game's strategy, and their exports.")

SchedulePageSchema = page_of(ScheduleSummarySchema)

EXAMPLE = {"periods": 4, "pairing_periods": 4, "start_date": "2027-03-01", "timezone": "America/Santiago"}

Writer = Callable[[Excerpt, Language], Iterable[bytes]]


@blueprint.post("/games/<game_id>/schedules")
@blueprint.arguments(ScheduleOptionsSchema, example=EXAMPLE)
@blueprint.starts_job()
def create_schedule(options: ScheduleOptions, game_id: str) -> Response:
    """Draw a schedule

    The game's solve must have ended. Posting again draws another.
    """
    documents().require(GAMES, game_id, "strategy")
    game = documents().load(GAMES, game_id, "game", Border)
    check_options(game, options)
    summary = schedule_summary(game, options)
    return start_job(SCHEDULE, parent_id=game_id, request=options, summary=summary)


@blueprint.get("/games/<game_id>/schedules")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, SchedulePageSchema)
def list_game_schedules(query: PageQuery, game_id: str) -> Response:
    """List a game's schedules"""
    return _listed(documents().page(SCHEDULES, query, game_id))


@blueprint.get("/schedules")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, SchedulePageSchema)
def list_schedules(query: PageQuery) -> Response:
    """List schedules"""
    return _listed(documents().page(SCHEDULES, query))


@blueprint.get("/schedules/<schedule_id>")
@blueprint.arguments(ScheduleQuerySchema, location="query")
@blueprint.response(200, ScheduleSchema)
def get_schedule(query: ScheduleQuery, schedule_id: str) -> Response:
    """Get a schedule"""
    excerpt = _excerpt(schedule_id, query)
    _record_reading(excerpt, query)
    return Response(chunks(write_json(excerpt)), mimetype="application/json")


@blueprint.delete("/schedules/<schedule_id>")
@blueprint.response(204)
def delete_schedule(schedule_id: str) -> Response:
    """Delete a schedule"""
    return delete_document(SCHEDULES, schedule_id)


@blueprint.get("/schedules/<schedule_id>/csv")
@blueprint.arguments(ScheduleExportQuerySchema, location="query")
@blueprint.response(200, {"type": "string"}, content_type=MEDIA_TYPES["csv"])
def get_schedule_csv(query: ScheduleExportQuery, schedule_id: str) -> Response:
    """Export a schedule as CSV

    A row for each shift, in UTF-8 with a byte-order mark. Text that could run as a formula, or that starts
    with an apostrophe, has an apostrophe put in front.
    """
    return _export(write_csv, query, schedule_id, "csv")


@blueprint.get("/schedules/<schedule_id>/xlsx")
@blueprint.arguments(ScheduleExportQuerySchema, location="query")
@blueprint.doc(responses={200: {"content": {BYTES: {"schema": BINARY}}}})
@blueprint.response(200, BINARY, content_type=MEDIA_TYPES["xlsx"])
def get_schedule_xlsx(query: ScheduleExportQuery, schedule_id: str) -> Response:
    """Export a schedule as a workbook

    One sheet has pairs down, posts across and days in the cells. Another lists the shifts.
    """
    return _export(write_xlsx, query, schedule_id, "xlsx")


@blueprint.get("/schedules/<schedule_id>/ics")
@blueprint.arguments(ScheduleExportQuerySchema, location="query")
@blueprint.response(200, {"type": "string"}, content_type=MEDIA_TYPES["ics"])
def get_schedule_ics(query: ScheduleExportQuery, schedule_id: str) -> Response:
    """Export a schedule as iCalendar

    An event for each shift. The schedule needs a `start_date`.
    """
    return _export(write_ics, query, schedule_id, "ics")


@blueprint.get("/schedules/<schedule_id>/geojson")
@blueprint.arguments(ScheduleExportQuerySchema, location="query")
@blueprint.response(200, ShiftFeatureCollectionSchema, content_type=MEDIA_TYPES["geojson"])
def get_schedule_geojson(query: ScheduleExportQuery, schedule_id: str) -> Response:
    """Export a schedule as GeoJSON

    A point for each shift.
    """
    return _export(write_geojson, query, schedule_id, "geojson")


def _listed(page: Page) -> Response:
    """A planner's note may tell what a reader must not know."""
    if caller().role != "planner":
        for entry in page.items:
            entry.pop("author", None)
            entry.pop("note", None)
    return answer(page)


def _excerpt(schedule_id: str, query: ScheduleQuery) -> Excerpt:
    """Every format is read through here."""
    precincts = _permitted(query.precinct)
    if caller().role != "planner" and documents().is_drafted(schedule_id):
        detail = (
            "A sector has drafted its orders from this schedule, so it is no longer a trial, and its shifts "
            "may have been changed. Ask for a key of that sector: `ronda keys create --sector`."
        )
        raise ProblemError(403, "schedule_became_orders", detail)
    schedule = documents().load(SCHEDULES, schedule_id, "schedule", Schedule)
    if unknown := set(query.precinct or ()) - {precinct.id for precinct in schedule.precincts}:
        faults = [Fault("/precinct", f"Unknown precinct {quoted(each)}.") for each in sorted(unknown)]
        raise InputError("invalid_input", "The schedule's game has no precinct with that id.", faults)
    shifts_only = caller().role != "planner"
    return select_shifts(schedule, precincts, query.first_date, query.last_date, shifts_only=shifts_only)


def _permitted(asked: tuple[str, ...] | None) -> set[str] | None:
    """Decided by the key alone, so that a refusal does not tell which precincts exist."""
    own = caller().precincts
    if asked is None:
        return None if own is None else set(own)
    if own is not None and not set(asked) <= set(own):
        raise ProblemError(403, "forbidden", "This key can read only the shifts of its own precincts.")
    return set(asked)


def _record_reading(excerpt: Excerpt, query: ScheduleQuery, export: str | None = None) -> None:
    """No shift is sent until the audit log has it on disk."""
    backend().audit.record_reading(actor(), excerpt.summary.id, excerpt.summary.game_id, export, query)


def _export(write: Writer, query: ScheduleExportQuery, schedule_id: str, extension: str) -> Response:
    excerpt = _excerpt(schedule_id, query)
    content = write(excerpt, query.language)
    _record_reading(excerpt, query, extension)
    return attachment(content, f"schedule-{excerpt.summary.id}", extension)
