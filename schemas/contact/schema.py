"""Loads a contact, and describes a sector's."""

import re
from typing import Any, get_args

from marshmallow import ValidationError, fields, validates_schema

from schemas.common import limits
from schemas.common.base import Choice, Identifier, RequestSchema, ResponseSchema, about, many
from schemas.common.status import moment
from schemas.contact.models import EMAIL, Contact, DeliveryStatus, Topic
from schemas.schedule.models import Language

# Neither has a comma or a space, by which a gateway would take it for several.
_EMAIL = re.compile(r"[\w+.'-]+@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+", re.ASCII)
_RECIPIENT = re.compile(r"[\w+.@#-]+", re.ASCII)


class ContactRequestSchema(RequestSchema):
    loads_into = Contact

    precinct = Identifier(metadata=about("An id or a name. Without it, the contact is the planners'."))
    channel = Identifier(metadata=about(f"One of the operator's `channels`. Default `{EMAIL}`."))
    address = fields.String(required=True, metadata=about("Or for another channel, a number or a name."))
    language = Choice(get_args(Language), metadata=about("Default `en`."))

    @validates_schema
    def check(self, given: dict[str, Any], **_: Any) -> None:
        is_email, address = given.get("channel", EMAIL) == EMAIL, given["address"]
        if len(address) > limits.ADDRESS_LENGTH or not (_EMAIL if is_email else _RECIPIENT).fullmatch(
            address
        ):
            kind = "one email address" if is_email else "one number or name, with no spaces"
            raise ValidationError(f"Give {kind}.", "address")


class DeliverySchema(ResponseSchema):
    topic = Choice(get_args(Topic), required=True)
    status = Choice(
        get_args(DeliveryStatus), required=True, metadata=about("`delivered`: the server took it.")
    )
    tries = fields.Integer(required=True)
    at = moment("The last try.", required=True)


class ContactSchema(ResponseSchema):
    id = fields.String(required=True)
    precinct = fields.String()
    channel = fields.String(required=True)
    address = fields.String(required=True)
    language = Choice(get_args(Language), required=True)
    delivery = fields.Nested(DeliverySchema, metadata=about("Of its last notice."))


class ContactsSchema(ResponseSchema):
    channels = fields.List(
        fields.String(), required=True, metadata=about("Those that the operator has set up.")
    )
    items = many(ContactSchema, "The sector's contacts.")
