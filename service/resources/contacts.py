"""Contacts: where a sector's notices go."""

from dataclasses import replace

from flask import Response

from schemas.common import limits
from schemas.common.problem import invalid_field
from schemas.contact.models import Contact
from schemas.contact.schema import ContactRequestSchema, ContactsSchema
from service.backend import backend, sectors
from service.http.access import actor
from service.http.answers import answer, given, no_content
from service.http.blueprint import Blueprint
from service.orders.stations import precinct_ids

blueprint = Blueprint("contacts", "Who is told that orders have changed, a report is due, or a draft waits.")


@blueprint.get("/sectors/<sector_id>/contacts")
@blueprint.response(200, ContactsSchema)
def list_contacts(sector_id: str) -> Response:
    """List a sector's contacts, with what became of the last notice to each"""
    return _listed(sectors().get(sector_id).id)


@blueprint.post("/sectors/<sector_id>/contacts")
@blueprint.arguments(ContactRequestSchema, example={"address": "planning@example.org", "language": "es"})
@blueprint.response(200, ContactsSchema)
def create_contact(contact: Contact, sector_id: str) -> Response:
    """Add a contact

    It is sent a first notice at once. Adding it again sends another.
    """
    known, channels = (
        backend().contacts.of(sectors().get(sector_id).id).contacts,
        backend().settings.notice_channels,
    )
    if contact.channel not in channels:
        offered = ", ".join(channels) or "none"
        raise invalid_field("channel", f"The operator's RONDA_NOTICE_CHANNELS has only these: {offered}.")
    if contact.precinct is not None:
        contact = replace(contact, precinct=precinct_ids(sector_id, [contact.precinct], "precinct")[0])
    if len(known) >= limits.CONTACTS and contact.id not in known:
        raise invalid_field("address", f"The sector has {limits.CONTACTS:,} contacts, which is the limit.")
    backend().contacts.add(sector_id, contact, actor())
    return _listed(sector_id)


@blueprint.delete("/sectors/<sector_id>/contacts/<contact_id>")
@blueprint.response(204)
def delete_contact(sector_id: str, contact_id: str) -> Response:
    """Remove a contact"""
    backend().contacts.remove(sector_id, contact_id, actor())
    return no_content()


def _listed(sector_id: str) -> Response:
    book = backend().contacts.of(sector_id)
    contacts = sorted(book.contacts.values(), key=lambda each: (each.precinct or "", each.address))
    items = [given(id=each.id, **vars(each), delivery=book.deliveries.get(each.id)) for each in contacts]
    return answer({"channels": list(backend().settings.notice_channels), "items": items})
