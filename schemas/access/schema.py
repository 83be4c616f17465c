"""Describes what a key allows, invitations, and the entries of the audit log."""

from typing import get_args

from marshmallow import fields

from schemas.access.models import Action, Event, InvitationRequest, InvitedRole, Redemption, Role
from schemas.common import limits
from schemas.common.base import (
    Choice,
    Identifier,
    Items,
    RequestSchema,
    ResponseSchema,
    Text,
    Whole,
    about,
    many,
)
from schemas.common.status import moment


class RightsSchema(ResponseSchema):
    role = Choice(
        get_args(Role),
        required=True,
        metadata=about(
            "A reader can only read. A reporter can also report on the shifts that it sees. "
            "A commander reads and reviews. An admin invites and removes people."
        ),
    )
    precincts = fields.List(
        fields.String(), metadata=about("The key sees only the shifts of pairs with one of these.")
    )
    sector_id = fields.String(metadata=about("The key sees this sector's orders, and nothing else."))
    sector_ids = fields.List(
        fields.String(), metadata=about("A planner, commander or admin is held to these.")
    )


class AccessSchema(RightsSchema):
    key_required = fields.Boolean(required=True, metadata=about("False while the service is used keyless."))
    name = fields.String(metadata=about("The key's name.", example="north-desk"))
    expires_at = moment("When the key stops working.")
    signs_in = fields.Boolean(metadata=about("He came through the unit's sign-in provider."))


class PersonSchema(RightsSchema):
    id = fields.String(required=True)
    name = fields.String(required=True)
    created_at = moment("When he was given access.", required=True)
    expires_at = moment("When his key stops working.")
    last_seen_at = moment("His last request, to within a few minutes.")
    signs_in = fields.Boolean(metadata=about("He comes through the unit's sign-in provider."))
    revoked_at = moment("When he was removed. Such a person is listed only if he `signs_in`.")


class InvitationRequestSchema(RequestSchema):
    loads_into = InvitationRequest

    name = Text(1, required=True, metadata=about("A person's, in any alphabet. A namesake gets a number."))
    role = Choice(get_args(InvitedRole), required=True)
    sector_id = Identifier()
    sector_ids = Items(Identifier(), 0, limits.KEY_SECTORS, metadata=about("For a planner or commander."))
    precincts = Items(
        Identifier(), 0, limits.PRECINCTS, metadata=about("Of a reader or reporter: ids or names.")
    )
    valid_hours = Whole(
        1, limits.INVITATION_HOURS, metadata=about(f"Default {InvitationRequest.valid_hours}.")
    )


class InvitationSchema(RightsSchema):
    id = fields.String(required=True)
    name = fields.String(required=True)
    invited_by = fields.String(required=True)
    created_at = moment("When it was made.", required=True)
    expires_at = moment("When its code stops working.", required=True)


class NewInvitationSchema(InvitationSchema):
    code = fields.String(required=True, metadata=about("It works once, and cannot be had again."))
    url = fields.String(required=True, metadata=about("The code is in its fragment, which is never sent."))
    qr_code = fields.String(required=True, metadata=about("Of the `url`: an SVG image, as a data URL."))


class RedemptionSchema(RequestSchema):
    loads_into = Redemption

    code = Text(1, required=True)


class NewKeySchema(ResponseSchema):
    key = fields.String(required=True, metadata=about("It cannot be had again."))
    name = fields.String(required=True)


class StationSchema(ResponseSchema):
    id = fields.String(required=True)
    name = fields.String()


class SectorStationsSchema(StationSchema):
    precincts = many(StationSchema, "Those of its orders and its setup.")


class InvitationFormSchema(ResponseSchema):
    sectors = many(SectorStationsSchema, "Those that this admin may invite people to.")


class AuditedSettingsSchema(ResponseSchema):
    name = fields.String()
    notice_days = fields.Integer()
    callback_url = fields.String(metadata=about("Without its path and query, which may hold a token."))
    auto_draft = fields.Boolean()


class AuditEntrySchema(ResponseSchema):
    at = moment("When it happened.", required=True)
    action = Choice(
        get_args(Action),
        required=True,
        metadata=about("`resampled`: its game already had a schedule. `expired`: retention deleted it."),
    )
    schedule_id = fields.String(required=True, metadata=about("Empty if it concerns no schedule."))
    game_id = fields.String(required=True, metadata=about("Empty if it concerns a sector."))
    sector_id = fields.String()
    revision = fields.Integer(metadata=about("That was published, read or exported."))
    setup_version = fields.Integer(metadata=about("That a change of the sector's setup made."))
    draft_id = fields.String()
    shift_id = fields.String(metadata=about("Of a single report."))
    count = fields.Integer(metadata=about("Of reports. Each shift's history names the same key and time."))
    before = fields.Nested(AuditedSettingsSchema)
    after = fields.Nested(AuditedSettingsSchema)
    event = fields.String(metadata=about(f"Of people and contacts: {', '.join(get_args(Event))}."))
    person = fields.String(metadata=about("Whom the `event` concerns."))
    role = fields.String(metadata=about("That person's."))
    key_name = fields.String(metadata=about("Absent for keyless use, and for `expired`."))
    format = fields.String(metadata=about("Of an export.", example="csv"))
    request_id = fields.String(metadata=about("The request's `X-Request-Id`, as in the log."))
