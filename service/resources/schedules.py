"""Schedules and their exports."""

from collections.abc import Iterable, Iterator

from flask import Response

from schemas.game import Border
from schemas.listing import PageQuery, PageQuerySchema, page_of
from schemas.problem import Fault, InputError
from schemas.schedule import Schedule, ScheduleOptions, ScheduleQuery, public_options
from schemas.schedule_checks import check_options
from schemas.schedule_schema import (
    ScheduleOptionsSchema,
    ScheduleQuerySchema,
    ScheduleSchema,
    ScheduleSummarySchema,
    ShiftFeatureCollectionSchema,
)
from schemas.unchecked import quoted
from service.backend import documents
from service.exports.as_csv import write_csv
from service.exports.as_geojson import write_geojson
from service.exports.as_ics import write_ics
from service.exports.as_json import write_json
from service.exports.as_xlsx import write_xlsx
from service.exports.excerpt import Excerpt, select_shifts
from service.http.answers import answer, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import start_job
from worker.jobs.catalog import GAMES, SCHEDULE, SCHEDULES

blueprint = Blueprint("schedules", "Patrols drawn from a game's strategy, and their exports.")

SchedulePageSchema = page_of(ScheduleSummarySchema)

EXAMPLE = {"periods": 4, "pairing_periods": 4, "start_date": "2027-03-01", "timezone": "America/Santiago"}
MEDIA_TYPES = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "ics": "text/calendar",
    "geojson": "application/geo+json",
}
_CHUNK_BYTES = 1 << 16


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
    summary = {"name": game.name, "days": game.days} | public_options(options)
    return start_job(SCHEDULE, parent_id=game_id, request=options, summary=summary)


@blueprint.get("/games/<game_id>/schedules")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, SchedulePageSchema)
def list_game_schedules(query: PageQuery, game_id: str) -> Response:
    """List a game's schedules"""
    return answer(documents().page(SCHEDULES, query, game_id))


@blueprint.get("/schedules")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, SchedulePageSchema)
def list_schedules(query: PageQuery) -> Response:
    """List schedules"""
    return answer(documents().page(SCHEDULES, query))


@blueprint.get("/schedules/<schedule_id>")
@blueprint.arguments(ScheduleQuerySchema, location="query")
@blueprint.response(200, ScheduleSchema)
def get_schedule(query: ScheduleQuery, schedule_id: str) -> Response:
    """Get a schedule"""
    return Response(_chunks(write_json(_excerpt(schedule_id, query))), mimetype="application/json")


@blueprint.delete("/schedules/<schedule_id>")
@blueprint.response(204)
def delete_schedule(schedule_id: str) -> Response:
    """Delete a schedule"""
    return delete_document(SCHEDULES, schedule_id)


@blueprint.get("/schedules/<schedule_id>/csv")
@blueprint.arguments(ScheduleQuerySchema, location="query")
@blueprint.response(200, {"type": "string"}, content_type=MEDIA_TYPES["csv"])
def get_schedule_csv(query: ScheduleQuery, schedule_id: str) -> Response:
    """Export a schedule as CSV

    A row for each shift, in UTF-8 with a byte-order mark. Text that could run as a formula, or that starts
    with an apostrophe, has an apostrophe put in front.
    """
    return _attachment(write_csv(_excerpt(schedule_id, query)), schedule_id, "csv")


@blueprint.get("/schedules/<schedule_id>/xlsx")
@blueprint.arguments(ScheduleQuerySchema, location="query")
@blueprint.response(200, {"type": "string", "format": "binary"}, content_type=MEDIA_TYPES["xlsx"])
def get_schedule_xlsx(query: ScheduleQuery, schedule_id: str) -> Response:
    """Export a schedule as a workbook

    One sheet has pairs down, posts across and days in the cells. Another lists the shifts.
    """
    return _attachment(write_xlsx(_excerpt(schedule_id, query)), schedule_id, "xlsx")


@blueprint.get("/schedules/<schedule_id>/ics")
@blueprint.arguments(ScheduleQuerySchema, location="query")
@blueprint.response(200, {"type": "string"}, content_type=MEDIA_TYPES["ics"])
def get_schedule_ics(query: ScheduleQuery, schedule_id: str) -> Response:
    """Export a schedule as iCalendar

    An event for each shift. The schedule needs a `start_date`.
    """
    return _attachment(write_ics(_excerpt(schedule_id, query)), schedule_id, "ics")


@blueprint.get("/schedules/<schedule_id>/geojson")
@blueprint.arguments(ScheduleQuerySchema, location="query")
@blueprint.response(200, ShiftFeatureCollectionSchema, content_type=MEDIA_TYPES["geojson"])
def get_schedule_geojson(query: ScheduleQuery, schedule_id: str) -> Response:
    """Export a schedule as GeoJSON

    A point for each shift.
    """
    return _attachment(write_geojson(_excerpt(schedule_id, query)), schedule_id, "geojson")


def _excerpt(schedule_id: str, query: ScheduleQuery) -> Excerpt:
    """Every format is read through here."""
    schedule = documents().load(SCHEDULES, schedule_id, "schedule", Schedule)
    precincts = None if query.precinct is None else set(query.precinct)
    if precincts and (unknown := precincts - {precinct.id for precinct in schedule.precincts}):
        faults = [Fault("/precinct", f"Unknown precinct {quoted(each)}.") for each in sorted(unknown)]
        raise InputError("invalid_input", "The schedule's game has no precinct with that id.", faults)
    return select_shifts(schedule, precincts, query.first_date, query.last_date)


def _attachment(content: Iterable[bytes], schedule_id: str, extension: str) -> Response:
    response = Response(_chunks(content), mimetype=MEDIA_TYPES[extension])
    response.headers.set("Content-Disposition", "attachment", filename=f"schedule-{schedule_id}.{extension}")
    return response


def _chunks(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """Gathers small pieces, each of which would otherwise be a write to the socket."""
    chunk = bytearray()
    for piece in pieces:
        chunk += piece
        if len(chunk) >= _CHUNK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    yield bytes(chunk)
