"""Loads a roster, and describes what it breaks."""

from typing import Any, get_args

from marshmallow import EXCLUDE, ValidationError, fields, pre_load

from schemas.common import limits
from schemas.common.base import Choice, Identifier, Items, RequestSchema, ResponseSchema, Whole, about, many
from schemas.common.unchecked import listed
from schemas.game.models import DAYS
from schemas.game.schema import pair_field
from schemas.roster.models import TOO_MANY_SHIFTS, Roster, RosterPatrol, RosterPeriod, ViolationCode
from schemas.schedule.schema import shift_spread_field
from schemas.solution.models import Slot


class _RosterPartSchema(RequestSchema):
    """Passes over unknown fields, so that a schedule can be posted as it was fetched."""

    class Meta:
        unknown = EXCLUDE

    def handle_error(self, error: ValidationError, data: Any, **_: Any) -> None:
        """An unknown field is no fault here, so none is taken for a misspelling."""


class RosterShiftSchema(_RosterPartSchema):
    loads_into = Slot

    target = Identifier(required=True)
    day = Choice(DAYS, metadata=about("Needed when the game has `days`."))


class RosterPatrolSchema(_RosterPartSchema):
    loads_into = RosterPatrol

    precincts = pair_field("The two precincts, in either order.")
    shifts = Items(fields.Nested(RosterShiftSchema), 0, limits.ROSTER_SHIFTS, required=True)


class RosterPeriodSchema(_RosterPartSchema):
    loads_into = RosterPeriod

    number = Whole(0, 2**31 - 1, metadata=about("Names the period in `violations`. Default: its position."))
    patrols = Items(fields.Nested(RosterPatrolSchema), 0, limits.PRECINCTS, required=True)


class RosterSchema(_RosterPartSchema):
    """Shaped like a schedule, whose other fields are passed over."""

    loads_into = Roster

    periods = Items(fields.Nested(RosterPeriodSchema), 1, limits.ROSTER_PERIODS, required=True)
    shift_spread = shift_spread_field()

    @pre_load
    def check_size(self, roster: Any, **_: Any) -> Any:
        patrols = (patrol for period in listed(roster, "periods") for patrol in listed(period, "patrols"))
        if sum(len(listed(patrol, "shifts")) or 1 for patrol in patrols) > limits.ROSTER_SHIFTS:
            raise ValidationError(TOO_MANY_SHIFTS, "periods")
        return roster


class ViolationSchema(ResponseSchema):
    code = Choice(get_args(ViolationCode), required=True)
    detail = fields.String(required=True)
    period = fields.Integer(required=True)
    pairing = fields.List(fields.String(), metadata=about("The pair at fault."))
    pointer = fields.String(metadata=about("The part of the game that is broken.", example="/rules/0"))
    rule = fields.String(metadata=about("The rule's `name`."))
    precinct = fields.String(metadata=about("The first precinct that is in two pairs."))
    target = fields.String(metadata=about("Of the first shift at fault."))
    day = Choice(DAYS)


class RosterReviewSchema(ResponseSchema):
    period_count = fields.Integer(required=True)
    violation_count = fields.Integer(required=True, metadata=about("All of them, listed or not."))
    violations = many(ViolationSchema, f"The first {limits.VIOLATIONS_LISTED:,}, period by period.")
