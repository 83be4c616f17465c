"""What solving a game yields."""

from dataclasses import dataclass
from typing import Literal

from schemas.common.problem import Notice
from schemas.game.models import Day, Game, Pair

SeededDraws = Literal["greatest_entropy"]


@dataclass(frozen=True)
class Slot:
    target: str
    day: Day | None = None


@dataclass(frozen=True)
class Matching:
    probability: float
    pairings: tuple[Pair, ...]


@dataclass(frozen=True)
class PairPlan:
    probability: float
    shifts: tuple[Slot, ...]


@dataclass(frozen=True)
class PairPlans:
    precincts: Pair
    plans: tuple[PairPlan, ...]


@dataclass(frozen=True)
class Strategy:
    """Pairs are spelt as in the game's `pairings`."""

    matchings: tuple[Matching, ...]
    pairings: tuple[PairPlans, ...]
    seeded_draws: SeededDraws | None = None  # without it, a seed draws from these lists themselves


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
class PrecinctDuty:
    precinct: str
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
    value_without_floors: float | None = None
    value_without_duty: float | None = None
    suggested_tolerance: float | None = None
    coverage: tuple[SlotCoverage, ...]
    pairings: tuple[PairingProbability, ...]
    duty: tuple[PrecinctDuty, ...] | None = None
    attacks: tuple[Attack, ...]
    warnings: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class SolvedGame:
    solution: Solution
    strategy: Strategy
    eased: Game | None = None  # the game that was solved, if `ease_bounds` changed it
