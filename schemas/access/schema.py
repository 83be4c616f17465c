"""Describes what a key allows, and the entries of the audit log."""

from typing import get_args

from marshmallow import fields

from schemas.access.models import Action, Role
from schemas.common.base import Choice, ResponseSchema, about
from schemas.common.status import moment


class AccessSchema(ResponseSchema):
    role = Choice(get_args(Role), required=True, metadata=about("A reader can only list and read schedules."))
    key_required = fields.Boolean(required=True, metadata=about("False while the service is used keyless."))
    name = fields.String(metadata=about("The key's name.", example="north-desk"))
    precincts = fields.List(
        fields.String(), metadata=about("The key sees only the shifts of pairs with one of these.")
    )


class AuditEntrySchema(ResponseSchema):
    at = moment("When it happened.", required=True)
    action = Choice(
        get_args(Action),
        required=True,
        metadata=about("`resampled`: its game already had a schedule. `expired`: retention deleted it."),
    )
    schedule_id = fields.String(required=True)
    game_id = fields.String(required=True)
    key_name = fields.String(metadata=about("Absent for keyless use, and for `expired`."))
    format = fields.String(metadata=about("Of an export.", example="csv"))
    request_id = fields.String(metadata=about("The request's `X-Request-Id`, as in the log."))
