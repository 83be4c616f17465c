"""The people who have access, and the invitations by which they get it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

import segno
from flask import Response, g, request

from schemas.access.checks import checked_name, rights_of
from schemas.access.models import Invitation, InvitationRequest, Redemption, Rights
from schemas.access.schema import (
    InvitationFormSchema,
    InvitationRequestSchema,
    InvitationSchema,
    NewInvitationSchema,
    NewKeySchema,
    PersonSchema,
    RedemptionSchema,
)
from schemas.common.listing import Page, page_of
from schemas.common.problem import Fault, InputError, invalid_field
from schemas.sector.checks import unknown
from schemas.sector.models import Named
from service.backend import backend, sectors
from service.http.access import REDEMPTIONS, actor, caller
from service.http.answers import answer, given, no_content
from service.http.blueprint import Blueprint
from service.http.problems import ProblemError
from service.orders.stations import precinct_ids, precincts_of
from worker.store.audit import Actor
from worker.store.errors import NotFoundError
from worker.store.keys import Key

Holder = TypeVar("Holder", Key, Invitation)

blueprint = Blueprint("people", "Who has access. An admin invites and removes them.")

EXAMPLE = {"name": "Cabo 1° de guardia", "role": "reporter", "sector_id": "north", "precincts": ["visviri"]}


@blueprint.post("/invitations")
@blueprint.arguments(InvitationRequestSchema, example=EXAMPLE)
@blueprint.response(201, NewInvitationSchema)
def create_invitation(asked: InvitationRequest) -> Response:
    """Invite a person

    Whoever opens the `url` first gets the key, so hand it to that person alone.
    """
    name, rights = checked_name(asked.name), _checked_rights(asked)
    invitation, code = backend().invitations.create(name, rights, 3600 * asked.valid_hours, actor())
    origin = backend().settings.public_url or request.origin or request.host_url
    url = f"{origin.rstrip('/')}/#join/{code}"
    picture = segno.make_qr(url, error="m").svg_data_uri(scale=4, light="white")
    return answer(given(**vars(invitation), code=code, url=url, qr_code=picture), 201)


def _checked_rights(asked: InvitationRequest) -> Rights:
    named = [*filter(None, [asked.sector_id]), *(asked.sector_ids or ())]
    rights = rights_of(asked.role, named, asked.precincts or ())
    if not caller().covers(rights):
        detail = f"This key can invite people only to: {', '.join(caller().sectors or ())}."
        raise ProblemError(403, "forbidden", detail)
    known = _sector_ids()
    for sector_id in (each for each in named if each not in known):
        raise invalid_field(
            "sector_id" if sector_id == asked.sector_id else "sector_ids", unknown("sector", sector_id, known)
        )
    if rights.sector_id and rights.precincts:
        return replace(rights, precincts=precinct_ids(rights.sector_id, rights.precincts, "precincts"))
    return rights


@blueprint.get("/invitations")
@blueprint.response(200, page_of(InvitationSchema))
def list_invitations() -> Response:
    """List the invitations that wait, without their codes"""
    return answer(Page(list(filter(caller().covers, backend().invitations.waiting())), None))


@blueprint.delete("/invitations/<invitation_id>")
@blueprint.response(204)
def delete_invitation(invitation_id: str) -> Response:
    """Withdraw an invitation"""
    invitations = backend().invitations
    invitations.withdraw(_found(invitations.waiting(), invitation_id, "invitation"), actor())
    return no_content()


@blueprint.get("/invitation-form")
@blueprint.response(200, InvitationFormSchema)
def get_invitation_form() -> Response:
    """Get the sectors and precincts that an invitation may name"""
    listed = []
    for sector_id in _sector_ids():
        with suppress(NotFoundError):  # deleted meanwhile
            precincts = [Named(id=each.id, name=each.name) for each in precincts_of(sector_id)]
            listed.append(
                {"id": sector_id, "name": sectors().get(sector_id).name or sector_id, "precincts": precincts}
            )
    return answer({"sectors": listed})


@blueprint.post(REDEMPTIONS.removeprefix("/v1"))
@blueprint.arguments(RedemptionSchema, example={"code": "the part of the invitation's url after #join/"})
@blueprint.response(201, NewKeySchema)
@blueprint.problem(503)
def redeem_invitation(redemption: Redemption) -> Response:
    """Exchange an invitation's code for a key

    It needs no key, and works once.
    """
    redeemed = backend().invitations.redeem(redemption.code.strip(), Actor(request_id=g.request_id))
    if redeemed is None:
        detail = "This invitation has been used, has expired, or was withdrawn. Ask for a new one."
        raise InputError("invalid_invitation", detail, [Fault("/code", detail)])
    return answer(dict(zip(("key", "name"), redeemed, strict=True)), 201)


@blueprint.get("/people")
@blueprint.response(200, page_of(PersonSchema))
def list_people() -> Response:
    """List who has access, and when each was last seen"""
    seen, people = backend().keys.last_seen(), filter(caller().covers, _people())
    items = [
        given(id=each.id, **vars(replace(each, readmissions=None)), last_seen_at=seen.get(each.name))
        for each in people
    ]
    return answer(Page(items, None))


@blueprint.delete("/people/<person_id>")
@blueprint.response(204)
def delete_person(person_id: str) -> Response:
    """Remove a person

    His next request is refused. Only the command line removes an admin.
    """
    person = _found(_people(), person_id, "person")
    if person.role == "admin":
        raise ProblemError(403, "forbidden", "The operator removes an admin, with `ronda keys revoke`.")
    backend().keys.revoke(person.name, actor())
    return no_content()


@blueprint.delete("/people/<person_id>/removal")
@blueprint.response(204)
def readmit_person(person_id: str) -> Response:
    """Let a person who was removed sign in through the provider again

    Anybody else needs a new invitation.
    """
    backend().keys.readmit(_found(_people(), person_id, "person"), actor())
    return no_content()


def _people() -> list[Key]:
    keys = backend().keys
    return [each for each in keys.all() if each.signs_in or keys.works(each)]


def _found(holders: Iterable[Holder], holder_id: str, noun: str) -> Holder:
    for holder in holders:
        if holder.id == holder_id and caller().covers(holder):
            return holder
    raise NotFoundError(noun)


def _sector_ids() -> list[str]:
    return [each for each in sectors().all_ids() if each in (caller().sectors or [each])]
