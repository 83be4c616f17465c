"""Describes what a key allows, and the entries of the audit log."""

from typing import get_args

from marshmallow import fields

from schemas.access.models import Action, Role
from schemas.common.base import Choice, ResponseSchema, about
from schemas.common.status import moment


class AccessSchema(ResponseSchema):
    role = Choice(
        get_args(Role),
        required=True,
        metadata=about("A reader can only read. A reporter can also report on the shifts that it sees."),
    )
    key_required = fields.Boolean(required=True, metadata=about("False while the service is used keyless."))
    name = fields.String(metadata=about("The key's name.", example="north-desk"))
    precincts = fields.List(
        fields.String(), metadata=about("The key sees only the shifts of pairs with one of these.")
    )
    sector_id = fields.String(metadata=about("The key sees this sector's orders, and nothing else."))
    expires_at = moment("When the key stops working.")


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
    key_name = fields.String(metadata=about("Absent for keyless use, and for `expired`."))
    format = fields.String(metadata=about("Of an export.", example="csv"))
    request_id = fields.String(metadata=about("The request's `X-Request-Id`, as in the log."))
