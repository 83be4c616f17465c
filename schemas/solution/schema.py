"""Describes a solution and its mixed strategy."""

from typing import get_args

from marshmallow import fields

from schemas.common.base import Choice, ResponseSchema, about, many
from schemas.common.problem import NoticeSchema
from schemas.game.models import DAYS
from schemas.solution.models import SeededDraws, SolutionStatus


class SlotSchema(ResponseSchema):
    target = fields.String(required=True, metadata={"example": "T1"})
    day = Choice(DAYS, metadata=about("Present when the game has `days`."))


class MatchingSchema(ResponseSchema):
    probability = fields.Float(required=True)
    pairings = fields.List(fields.List(fields.String()), required=True, metadata={"example": [["P1", "P2"]]})


class PlanSchema(ResponseSchema):
    probability = fields.Float(required=True, metadata=about("Given that the pair goes out."))
    shifts = many(SlotSchema, "The slots that the pair guards in one period.")


class PairPlansSchema(ResponseSchema):
    precincts = fields.List(fields.String(), required=True, metadata={"example": ["P1", "P2"]})
    plans = many(PlanSchema, "A mixture.")


class StrategySchema(ResponseSchema):
    """A short proof that the coverage can be had. Do not draw from it: patrols would follow a pattern."""

    matchings = many(MatchingSchema, "A mixture of the pairs that go out.")
    pairings = many(PairPlansSchema, "The plans of every pair in those.")
    seeded_draws = Choice(
        get_args(SeededDraws),
        metadata=about("Absent if an earlier release solved it. A seed then draws what it drew there."),
    )


class SlotCoverageSchema(SlotSchema):
    probability = fields.Float(required=True, metadata=about("That the slot is guarded.", example=0.67))


class PairingProbabilitySchema(ResponseSchema):
    precincts = fields.List(fields.String(), required=True, metadata={"example": ["P1", "P2"]})
    probability = fields.Float(required=True, metadata=about("That the pair goes out.", example=1.0))


class PrecinctDutySchema(ResponseSchema):
    precinct = fields.String(required=True, metadata={"example": "P1"})
    probability = fields.Float(required=True, metadata=about("That the precinct goes out.", example=0.5))


class AttackSchema(SlotSchema):
    attacker = fields.String(required=True, metadata={"example": "drugs"})
    pairing = fields.List(fields.String(), metadata=about("Whose game this is, under scope `pairing`."))
    attacker_value = fields.Float(required=True)
    defender_value = fields.Float(required=True)


class SolutionSchema(ResponseSchema):
    game_id = fields.String(required=True)
    status = Choice(
        get_args(SolutionStatus),
        required=True,
        metadata=about("`optimal`: proven, within the gap. `feasible`: legal, but the solve stopped early."),
    )
    defender_value = fields.Float(
        required=True, metadata=about("The police's expected payoff.", example=-3.7)
    )
    bound = fields.Float(required=True, metadata=about("No legal plan is worth more.", example=-3.7))
    worst_case_value = fields.Float(
        required=True, metadata=about("The value if attackers break ties against the police.", example=-4.2)
    )
    value_without_rules = fields.Float(
        metadata=about("The value with `rules` left out. Absent if there are none, or if time ran out.")
    )
    value_without_floors = fields.Float(
        metadata=about("The value with every `min_coverage` left out. Absent likewise.")
    )
    value_without_duty = fields.Float(
        metadata=about("The value with every `min_duty` and `max_duty` left out. Absent likewise.")
    )
    suggested_tolerance = fields.Float(
        metadata=about("An `attacker_tolerance` to solve with instead, given when the plan is fragile.")
    )
    coverage = many(SlotCoverageSchema, "Every slot.")
    pairings = many(PairingProbabilitySchema, "Every pairing.")
    duty = many(
        PrecinctDutySchema, "Every precinct. Absent from some solutions stored before 1.0.", required=False
    )
    attacks = many(AttackSchema, "Where each type crosses.")
    warnings = many(
        NoticeSchema,
        "Codes: `certain_shift`, `unguardable_target`, `unusable_pairing`, `fragile_plan`, `bound_eased`.",
    )
