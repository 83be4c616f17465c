"""Who has seen the orders, and how each sector stands."""

from dataclasses import dataclass

from marshmallow import fields

from schemas.common import limits
from schemas.common.base import Identifier, Items, RequestSchema, ResponseSchema, Whole, about
from schemas.common.status import moment

RECENT_NIGHTS = 28


@dataclass(frozen=True, kw_only=True)
class Acknowledgement:
    revision: int
    precincts: tuple[str, ...] | None = None


class AcknowledgementSchema(RequestSchema):
    loads_into = Acknowledgement

    revision = Whole(1, 2**31 - 1, required=True)
    precincts = Items(
        Identifier(),
        0,
        limits.PRECINCTS,
        metadata=about("By default the key's. A planner names those he told."),
    )


class UnseenChangesSchema(ResponseSchema):
    precinct = fields.String(required=True)
    name = fields.String()
    changes = fields.Integer(required=True, metadata=about("Shifts added or removed, within its notice."))
    first_starts_at = moment("When the soonest of them starts.", required=True)
    seen_revision = fields.Integer(metadata=about("The last that it has seen."))
    seen_by = fields.String()
    seen_at = moment("When that was.")


class SectorOverviewSchema(ResponseSchema):
    id = fields.String(required=True)
    name = fields.String()
    shifts_tonight = fields.Integer(
        required=True, metadata=about("Those that start today, or are under way.")
    )
    ordered = fields.Integer(
        required=True, metadata=about(f"Shifts that ended in the last {RECENT_NIGHTS} nights.")
    )
    done = fields.Integer(required=True, metadata=about("Those of them that were done as ordered."))
    unreported = fields.Integer(required=True)
    findings = fields.Integer(required=True, metadata=about("On those shifts, of all crimes."))
    orders_end = fields.Date(metadata=about("The last night before the orders end, or break off."))
    running_out = fields.Boolean(required=True)
    drafts_waiting = fields.Integer(required=True, metadata=about("That could be published as they are."))
    precincts_unaware = fields.Integer(required=True, metadata=about("That have not seen a change."))
    notices_failing = fields.Integer(
        required=True, metadata=about("Contacts whose last notice has not arrived.")
    )
