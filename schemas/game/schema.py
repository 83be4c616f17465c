"""Loads a game from a request. `checks` holds the checks that span fields."""

from collections.abc import Callable
from typing import Any, ClassVar, get_args

from marshmallow import fields, post_load, validate, validates_schema

from schemas.common import limits
from schemas.common.base import (
    Choice,
    Flag,
    Identifier,
    Items,
    Number,
    RequestSchema,
    ResponseSchema,
    Rows,
    Text,
    Whole,
    about,
    many,
)
from schemas.common.listing import JobMadeSummarySchema
from schemas.common.problem import refuse
from schemas.common.tolerance import SUGGESTED_SHARE
from schemas.game.checks import attacker_findings, border_findings
from schemas.game.models import (
    DAYS,
    Attacker,
    Border,
    Formulation,
    Game,
    Location,
    Pairing,
    Payoff,
    Precinct,
    Rule,
    RuleType,
    Scope,
    SolverOptions,
    Target,
)
from schemas.game.suggestions import DUTY_LEEWAY, FLOOR_SHARE, SUGGESTIONS, with_suggestions


def pair_field(description: str, *, required: bool = True) -> Items:
    return Items(Identifier(), 2, 2, required=required, metadata=about(description, example=["P1", "P2"]))


def days_field(description: str) -> Items:
    return Items(Choice(DAYS), 1, len(DAYS), metadata=about(description))


PAYOFF_RANGE = validate.Range(-limits.MAGNITUDE, limits.MAGNITUDE)


def payoff_field(description: str, example: float) -> Number:
    return Number(required=True, validate=PAYOFF_RANGE, metadata=about(description, example=example))


def tolerance_field(description: str) -> Number:
    return Number(validate=validate.Range(0, limits.MAGNITUDE), metadata=about(description))


def share_field(description: str) -> Number:
    return Number(validate=validate.Range(0, 1), metadata=about(description))


def suggest_field(default: str) -> Items:
    meaning = f"What Ronda is to fill in where it is not given. Default: {default}."
    return Items(Choice(SUGGESTIONS), 0, len(SUGGESTIONS), metadata=about(meaning))


class LocationSchema(RequestSchema):
    loads_into = Location

    lat = Number(required=True, validate=validate.Range(-90, 90), metadata=about("WGS 84.", example=-18.2))
    lon = Number(required=True, validate=validate.Range(-180, 180), metadata=about("WGS 84.", example=-69.3))


class PrecinctSchema(RequestSchema):
    loads_into = Precinct

    id = Identifier(required=True)
    name = Text()
    location = fields.Nested(LocationSchema)
    min_duty = share_field("It goes out in at least this share of the periods, on average. Default 0.")
    max_duty = share_field("It goes out in at most this share of the periods, on average. Default 1.")


class PairingSchema(RequestSchema):
    loads_into = Pairing

    precincts = pair_field("Two precincts that may staff a post together, in either order.")
    shifts = Whole(
        1,
        limits.SHIFTS,
        metadata=about(
            "Distinct slots that the pair guards when it goes out, one a night at most. Default 1."
        ),
    )
    fixed = Flag(metadata=about("The pair always goes out, and counts toward `patrols`. Default false."))


class TargetSchema(RequestSchema):
    loads_into = Target

    id = Identifier(required=True)
    precinct = Identifier(required=True)
    name = Text()
    location = fields.Nested(LocationSchema)
    min_coverage = share_field("Replaces the game's `min_coverage` for this target's slots.")
    directions = Text(
        0, limits.DIRECTIONS_LENGTH, metadata=about("For the patrol that is sent here.", example="4x4 only")
    )


class PayoffSchema(RequestSchema):
    loads_into = Payoff

    target = Identifier(required=True)
    day = Choice(DAYS, metadata=about("Overrides the target's entry on this day."))
    defender_covered = payoff_field("To the police, if he crosses here and it is guarded.", 0)
    defender_uncovered = payoff_field("To the police, if it is not. At most `defender_covered`.", -40)
    attacker_covered = payoff_field("To him, if it is guarded. At most `attacker_uncovered`.", -10)
    attacker_uncovered = payoff_field("To him, if it is not.", 40)


class AttackerSchema(RequestSchema):
    loads_into = Attacker

    id = Identifier(required=True)
    name = Text()
    probability = Number(
        required=True,
        validate=validate.Range(0, 1),
        metadata=about("Of facing this type. They sum to 1, give or take rounding."),
    )
    tolerance = tolerance_field("Replaces `attacker_tolerance` for this type.")
    payoffs = Rows(
        PayoffSchema,
        0,
        limits.SLOTS + limits.TARGETS,
        required=True,
        metadata=about("An entry for every target."),
    )


class RuleSchema(RequestSchema):
    loads_into = Rule

    type = Choice(
        get_args(RuleType),
        required=True,
        metadata=about("`forbid`: no shift on the selected slots. `require`: at least one."),
    )
    name = Text()
    pairing = pair_field("Whom it binds; absent means all. `require` needs a fixed one.", required=False)
    targets = Items(Identifier(), 1, limits.TARGETS, metadata=about("Absent means all."))
    days = days_field("Absent means all.")


class SolverOptionsSchema(RequestSchema):
    loads_into = SolverOptions

    formulation = Choice(
        get_args(Formulation), metadata=about("`auto` (default), or the paper's `bp` or `d2` as printed.")
    )
    time_limit_seconds = Number(
        validate=validate.Range(0, limits.TIME_LIMIT_SECONDS, min_inclusive=False),
        metadata=about("Past it, the best plan so far is returned as `feasible`. Default 300."),
    )
    gap = Number(
        validate=validate.Range(0, 1),
        metadata=about("How far below the bound, relatively, an `optimal` value may lie. Default 0.0001."),
    )
    ease_bounds = Flag(
        metadata=about(
            "A floor or a duty that cannot be met becomes the nearest that can, in the stored game too. "
            "Default false, or true where one is suggested."
        )
    )


class BorderSchema(RequestSchema):
    """The fields that a game and a region share."""

    loads_into: ClassVar[Callable[..., Any]] = Border

    name = Text()
    precincts = Rows(PrecinctSchema, 2, limits.PRECINCTS, required=True)
    pairings = Rows(PairingSchema, 1, limits.PAIRINGS, required=True)
    patrols = Whole(
        1, limits.PRECINCTS, required=True, metadata=about("Exactly this many disjoint pairs go out.")
    )
    targets: Items = Rows(TargetSchema, 1, limits.TARGETS, required=True)
    days = days_field("Makes a period a week, and a slot a target on a day.")
    scope = Choice(
        get_args(Scope),
        metadata=about(
            "`border` (default): each type picks one slot anywhere. "
            "`pairing`: every patrol is fixed, each pair is its own game, and the value is their sum."
        ),
    )
    rules = Items(fields.Nested(RuleSchema), 0, limits.RULES)
    min_coverage = share_field(
        "Every slot is guarded at least this often, unless no legal plan reaches it. Default 0."
    )
    attacker_tolerance = tolerance_field(
        "Each type may take any slot that pays him less than this much below his best, and takes the "
        "worst of those for the police. Default 0, the strong Stackelberg equilibrium."
    )
    solver = fields.Nested(SolverOptionsSchema)

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def check_border(self, _: Any, original: Any, **__: Any) -> None:
        refuse(border_findings(original))


class BoundsRequestSchema(BorderSchema):
    def check_border(self, _: Any, original: Any, **__: Any) -> None:
        """It may be half made, since a form asks while it is being filled in."""


class GameSchema(BorderSchema):
    loads_into = Game

    attackers = Items(fields.Nested(AttackerSchema), 1, limits.ATTACKERS, required=True)
    region_id = Identifier(metadata=about("The region that it was made from. The game keeps a copy of it."))
    estimate_id = Identifier(metadata=about("The estimate that its payoffs came from."))
    suggest = suggest_field("nothing")

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def check_attackers(self, _: Any, original: Any, **__: Any) -> None:
        refuse(attacker_findings(original))

    @post_load
    def build(self, data: dict[str, Any], **_: Any) -> Game:
        wanted = data.pop("suggest", ())
        return with_suggestions(Game(**data), wanted)


class GameSummarySchema(JobMadeSummarySchema):
    name = fields.String()
    precinct_count = fields.Integer(required=True)
    target_count = fields.Integer(required=True)
    patrols = fields.Integer(required=True)
    region_id = fields.String(metadata=about("The region of which it keeps a copy."))
    solution_status = fields.String(metadata=about("The solution's `status`, once there is one."))
    defender_value = fields.Float()


class SuggestedToleranceSchema(ResponseSchema):
    attacker = fields.String(required=True, metadata={"example": "drugs"})
    tolerance = fields.Float(
        required=True,
        metadata=about(f"{SUGGESTED_SHARE:.1%} of his payoff scale.", example=0.2),
    )


class SuggestedTolerancesSchema(ResponseSchema):
    attackers = many(SuggestedToleranceSchema, "In the game's order.")


class SuggestedDutySchema(ResponseSchema):
    precincts = fields.List(fields.String(), required=True, metadata=about("Those of the free pairs."))
    min_duty = fields.Float(required=True, metadata=about(f"{DUTY_LEEWAY:.0%} below the even duty."))
    max_duty = fields.Float(required=True, metadata=about(f"{DUTY_LEEWAY:.0%} of the way from it to 1."))


class SuggestedBoundsSchema(ResponseSchema):
    min_coverage = fields.Float(required=True, metadata=about(f"{FLOOR_SHARE:.0%} of the even coverage."))
    duty = fields.Nested(SuggestedDutySchema, metadata=about("Absent if no precinct could stay at home."))
