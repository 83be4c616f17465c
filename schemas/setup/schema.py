"""Loads a setup, and describes its history."""

from typing import Any, get_args

from marshmallow import ValidationError, fields, validates_schema

from schemas.common import limits
from schemas.common.base import (
    Choice,
    Identifier,
    Items,
    Number,
    RequestSchema,
    ResponseSchema,
    Whole,
    about,
    many,
)
from schemas.common.problem import refuse
from schemas.common.status import moment
from schemas.common.time_zones import check_time_zone
from schemas.estimate.checks import repeated_sets
from schemas.estimate.models import EstimateMethod
from schemas.estimate.schema import EstimateSettingsSchema
from schemas.game.models import DAYS
from schemas.game.schema import PAYOFF_RANGE, GameSchema, suggest_field
from schemas.region.schema import RegionSchema
from schemas.schedule.schema import clock_field, pairing_periods_field, shift_spread_field
from schemas.setup.models import MONTH_NIGHTS, Drawing, PayoffEdit, Setup, SetupParameters


class SetupParametersSchema(EstimateSettingsSchema):
    loads_into = SetupParameters

    method = Choice(
        get_args(EstimateMethod),
        metadata=about("`learned` (default) also uses the sector's reports. `flow` does not."),
    )


def _stake_field() -> Number:
    return Number(validate=PAYOFF_RANGE)


class PayoffEditSchema(RequestSchema):
    loads_into = PayoffEdit

    attacker = Identifier(required=True, metadata=about("A crime of the region."))
    target = Identifier(required=True)
    day = Choice(DAYS, metadata=about("By default, the days that have no payoff of their own."))
    defender_covered = _stake_field()
    defender_uncovered = _stake_field()
    attacker_covered = _stake_field()
    attacker_uncovered = _stake_field()


class DrawingSchema(RequestSchema):
    loads_into = Drawing

    periods = Whole(
        1,
        limits.PLAN_PERIODS,
        metadata=about(f"Weeks, or without `days` nights. Default {MONTH_NIGHTS} nights."),
    )
    pairing_periods = pairing_periods_field()
    shift_spread = shift_spread_field()
    timezone = fields.String(validate=check_time_zone, metadata=about("Of the hours. Default: the sector's."))
    shift_start = clock_field("Default 22:00.", "22:00")
    shift_end = clock_field("On the next date unless after the start. Default 04:00.", "04:00")


class SetupSchema(RequestSchema):
    loads_into = Setup

    region = fields.Nested(RegionSchema, metadata=about("With the pairs, rules and floors in force."))
    game = fields.Nested(GameSchema, metadata=about("In place of `region`, where payoffs are not learned."))
    incident_set_ids = Items(Identifier(), 0, limits.INCIDENT_SETS, metadata=about("The arrest files."))
    parameters = fields.Nested(SetupParametersSchema, metadata=about("Of each month's estimate."))
    payoff_edits = Items(
        fields.Nested(PayoffEditSchema), 0, limits.PAYOFFS, metadata=about("They replace what is estimated.")
    )
    suggest = suggest_field("tolerances and floors")
    drawing = fields.Nested(DrawingSchema)

    @validates_schema(pass_original=True)
    def check(self, given: dict[str, Any], original: Any, **_: Any) -> None:
        if ("region" in given) == ("game" in given):
            raise ValidationError("Give a `region`, or else a `game`.", "region")
        for name in ("incident_set_ids", "payoff_edits"):
            if "game" in given and given.get(name):
                raise ValidationError("A game's payoffs are not estimated. Give a `region` instead.", name)
        refuse(repeated_sets(original))


class DifferenceSchema(ResponseSchema):
    path = fields.List(
        fields.String(),
        required=True,
        metadata=about("Fields, and in a list the item's name.", example=["region", "patrols"]),
    )
    before = fields.String(metadata=about("Absent if it was added. Empty if it is too large to show."))
    after = fields.String(metadata=about("Absent if it was removed. Empty likewise."))


class SetupChangeSchema(ResponseSchema):
    version = fields.Integer(required=True, metadata=about("The sector's `setup_version` after it."))
    changed_at = moment("When it was stored.", required=True)
    changed_by = fields.String(metadata=about("The key's name."))
    from_orders = fields.Boolean(required=True, metadata=about("The setup went back to that of the orders."))
    differences = many(DifferenceSchema, f"The first {limits.SETUP_DIFFERENCES}.")
    difference_count = fields.Integer(required=True)
