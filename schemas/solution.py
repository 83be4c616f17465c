"""What solving a game yields."""

from dataclasses import dataclass
from typing import Literal, get_args

from marshmallow import fields

from schemas.base import Choice, ResponseSchema, about, many
from schemas.game import Day, Pair
from schemas.problem import Notice, NoticeSchema
from schemas.strategy import SlotSchema, Strategy

SolutionStatus = Literal["optimal", "feasible"]


@dataclass(frozen=True, kw_only=True)
class SlotCoverage:
    target: str
    day: Day | None = None
    probability: float


@dataclass(frozen=True, kw_only=True)
class PairingProbability:
    precincts: Pair
    probability: float


@dataclass(frozen=True, kw_only=True)
class Attack:
    attacker: str
    pairing: Pair | None = None
    target: str
    day: Day | None = None
    attacker_value: float
    defender_value: float


@dataclass(frozen=True, kw_only=True)
class Solution:
    game_id: str
    status: SolutionStatus
    defender_value: float
    bound: float
    worst_case_value: float
    value_without_rules: float | None = None
    suggested_tolerance: float | None = None
    coverage: tuple[SlotCoverage, ...]
    pairings: tuple[PairingProbability, ...]
    attacks: tuple[Attack, ...]
    warnings: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class SolvedGame:
    solution: Solution
    strategy: Strategy


class SlotCoverageSchema(SlotSchema):
    probability = fields.Float(required=True, metadata=about("That the slot is guarded.", example=0.67))


class PairingProbabilitySchema(ResponseSchema):
    precincts = fields.List(fields.String(), required=True, metadata={"example": ["P1", "P2"]})
    probability = fields.Float(required=True, metadata=about("That the pair goes out.", example=1.0))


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
    suggested_tolerance = fields.Float(
        metadata=about("An `attacker_tolerance` to solve with instead, given when the plan is fragile.")
    )
    coverage = many(SlotCoverageSchema, "Every slot.")
    pairings = many(PairingProbabilitySchema, "Every pairing.")
    attacks = many(AttackSchema, "Where each type crosses.")
    warnings = many(
        NoticeSchema,
        "Codes: `certain_shift`, `unguardable_target`, `unusable_pairing`, `fragile_plan`.",
    )
