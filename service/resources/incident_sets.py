"""Incident sets: uploaded arrest files, reduced to place, date and crime."""

from flask import Response
from marshmallow import fields

from schemas.common.listing import JobMadeSummarySchema, PageQuery, PageQuerySchema, page_of
from schemas.incidents.models import ImportOptions
from schemas.incidents.schema import (
    FilePreviewSchema,
    ImportOptionsSchema,
    IncidentPointsSchema,
    IncidentSetSchema,
    SkippedRowsSchema,
)
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.seclusion import incident_set_as_seen
from service.http.submissions import start_job
from service.uploads.arrests.extraction import extract_incidents, preview_file
from service.uploads.request_file import ANY_FORMAT, file_body, request_file
from worker.jobs.catalog import INCIDENT_IMPORT
from worker.store.kinds import INCIDENT_SETS

blueprint = Blueprint("incident-sets", "Arrest files, of which only place, date and crime are kept.")

ARREST_FORMATS = ANY_FORMAT


class IncidentSetSummarySchema(JobMadeSummarySchema):
    name = fields.String()
    rows_read = fields.Integer(required=True)
    rows_accepted = fields.Integer()
    rows_skipped = fields.Integer()
    first_date = fields.Date()
    last_date = fields.Date()


@blueprint.post("/incident-sets")
@blueprint.arguments(ImportOptionsSchema, location="query")
@blueprint.doc(requestBody=file_body(ARREST_FORMATS))
@blueprint.starts_job()
def create_incident_set(options: ImportOptions) -> Response:
    """Upload an arrest file

    Every column but those of place, date and crime is dropped as the file is read.
    """
    with request_file(ARREST_FORMATS) as file:
        extract = extract_incidents(file, options)
    summary = {"name": options.name, "rows_read": extract.row_count}
    return start_job(INCIDENT_IMPORT, upload=extract.to_bytes(), summary=summary)


@blueprint.post("/incident-sets/preview")
@blueprint.arguments(ImportOptionsSchema, location="query")
@blueprint.doc(requestBody=file_body(ARREST_FORMATS))
@blueprint.response(200, FilePreviewSchema)
def preview_incident_set(options: ImportOptions) -> Response:
    """Find an arrest file's columns without storing anything

    It answers even if the coordinates are not found, so that a user can be asked to choose them.
    """
    with request_file(ARREST_FORMATS) as file:
        return answer(preview_file(file, options))


@blueprint.get("/incident-sets")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(IncidentSetSummarySchema))
def list_incident_sets(query: PageQuery) -> Response:
    """List incident sets"""
    return answer(documents().page(INCIDENT_SETS, query))


@blueprint.get("/incident-sets/<incident_set_id>")
@blueprint.response(200, IncidentSetSchema)
def get_incident_set(incident_set_id: str) -> Response:
    """Get how a file was read, and its counts"""
    return answer(incident_set_as_seen(documents().read(INCIDENT_SETS, incident_set_id, "incident_set")))


@blueprint.delete("/incident-sets/<incident_set_id>")
@blueprint.response(204)
def delete_incident_set(incident_set_id: str) -> Response:
    """Delete an incident set

    Its estimates stay, but no new sensitivity can be made of them.
    """
    return delete_document(INCIDENT_SETS, incident_set_id)


@blueprint.get("/incident-sets/<incident_set_id>/points")
@blueprint.response(200, IncidentPointsSchema)
def get_incident_points(incident_set_id: str) -> Response:
    """Get the incidents as points for a map"""
    return answer_part(INCIDENT_SETS, incident_set_id, "points")


@blueprint.get("/incident-sets/<incident_set_id>/skipped")
@blueprint.response(200, SkippedRowsSchema)
def get_skipped_rows(incident_set_id: str) -> Response:
    """Get the number of every skipped row"""
    return answer_part(INCIDENT_SETS, incident_set_id, "skipped")
