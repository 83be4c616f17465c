"""The mixed strategy: draw a matching, then one plan for each of its pairs, independently."""

from dataclasses import dataclass

from marshmallow import fields

from schemas.base import Choice, ResponseSchema, about, many
from schemas.game import DAYS, Day, Pair


@dataclass(frozen=True)
class Slot:
    target: str
    day: Day | None = None


@dataclass(frozen=True)
class Matching:
    probability: float
    pairings: tuple[Pair, ...]


@dataclass(frozen=True)
class Plan:
    probability: float
    shifts: tuple[Slot, ...]


@dataclass(frozen=True)
class PairPlans:
    precincts: Pair
    plans: tuple[Plan, ...]


@dataclass(frozen=True)
class Strategy:
    """Pairs are spelt as in the game's `pairings`."""

    matchings: tuple[Matching, ...]
    pairings: tuple[PairPlans, ...]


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
    plans = many(PlanSchema, "Draw one.")


class StrategySchema(ResponseSchema):
    matchings = many(MatchingSchema, "Draw one: the pairs that go out.")
    pairings = many(PairPlansSchema, "The plans of every pair that can be drawn.")
