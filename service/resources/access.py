"""What the caller's key allows, and the audit log."""

from flask import Response

from schemas.access.schema import AccessSchema, AuditEntrySchema
from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from service.backend import backend, scope
from service.http.access import bearer_secret, caller
from service.http.answers import answer, no_content
from service.http.blueprint import Blueprint

blueprint = Blueprint("access", "What a key allows, and what keys have done with schedules.")

AuditEntryPageSchema = page_of(AuditEntrySchema)


@blueprint.get("/access")
@blueprint.response(200, AccessSchema)
def get_access() -> Response:
    """Get what this key allows"""
    return answer(caller())


@blueprint.delete("/access/sign-in")
@blueprint.response(204)
def end_sign_in() -> Response:
    """Sign out

    It ends a sign-in through the unit's provider. Any other key stays as it is.
    """
    if caller().signs_in:
        backend().keys.sign_out(bearer_secret() or "")
    return no_content()


@blueprint.get("/audit")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, AuditEntryPageSchema)
def list_audit_entries(query: PageQuery) -> Response:
    """List the audit log

    Which key made, re-sampled, read, exported or deleted which schedule. An entry outlives its schedule.
    """
    return answer(backend().audit.page(query, scope()))
