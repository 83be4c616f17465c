"""What a plan is worth against four kinds of attacker, beside two baselines."""

from dataclasses import dataclass
from typing import Literal

from schemas.cells.dates import DateOrder
from schemas.game.models import Day, Pair
from schemas.roster.models import Roster, RosterReview
from schemas.solution.models import SlotCoverage

Subject = Literal["solution", "coverage", "roster"]
ToleranceSource = Literal["request", "game", "suggested"]
Assumption = Literal["fair_arrests", "fair_reports", "steady_routes", "informed_smugglers", "edited_payoffs"]
CoverageReason = Literal[
    "rule_forbids",
    "out_of_reach",
    "every_night",
    "rule_requires",
    "duty_limit",
    "worse_post",
    "best_crossing",
    "spare_shifts",
    "floor",
    "low_risk",
]

ADVANTAGE_LEVEL = 0.95
CROSSINGS_LISTED = 5
LEAST_GUARDED_LISTED = 10


@dataclass(frozen=True, kw_only=True)
class EvaluationOptions:
    name: str | None = None
    attacker_tolerance: float | None = None
    rationality: float | None = None
    shift_spread: int = 0


@dataclass(frozen=True, kw_only=True)
class EvaluationRequest(EvaluationOptions):
    """By the time that a job gets it, `coverage` holds that of the solution to score."""

    solution_game_id: str | None = None
    coverage: tuple[SlotCoverage, ...] | None = None
    roster: Roster | None = None
    patience_nights: int = 7
    pairing_periods: int = 1

    @property
    def subject(self) -> Subject:
        if self.roster is not None:
            return "roster"
        return "coverage" if self.coverage is not None and self.solution_game_id is None else "solution"


@dataclass(frozen=True, kw_only=True)
class RosterFileOptions(EvaluationOptions):
    date_order: DateOrder | None = None
    encoding: str | None = None
    sheet: str | None = None


@dataclass(frozen=True, kw_only=True)
class AttackerSetting:
    attacker: str
    tolerance: float
    rationality: float


@dataclass(frozen=True, kw_only=True)
class Crossing:
    attacker: str
    pairing: Pair | None = None
    target: str
    day: Day | None = None
    probability: float
    coverage: float
    attacker_value: float
    defender_value: float


@dataclass(frozen=True, kw_only=True)
class WeakSlot:
    target: str
    day: Day | None = None
    coverage: float
    risk: float


@dataclass(frozen=True, kw_only=True)
class Score:
    defender_value: float
    best_response_value: float
    worst_tie_value: float
    tolerant_value: float
    logit_value: float
    likeliest_crossings: tuple[Crossing, ...]
    least_guarded: tuple[WeakSlot, ...]
    coverage: tuple[SlotCoverage, ...]


@dataclass(frozen=True, kw_only=True)
class Shortfall:
    pointer: str
    precinct: str | None = None
    target: str | None = None
    day: Day | None = None
    limit: float
    share: float


@dataclass(frozen=True, kw_only=True)
class LookoutScore:
    shift_spread: int
    pairing_periods: int
    defender_value: float
    share_kept: float
    exact: bool


@dataclass(frozen=True, kw_only=True)
class Lookout(LookoutScore):
    patience_nights: int
    alternatives: tuple[LookoutScore, ...]


@dataclass(frozen=True, kw_only=True)
class Advantage:
    share: float
    low: float
    high: float
    assumes: tuple[Assumption, ...]


@dataclass(frozen=True, kw_only=True)
class PostReason:
    target: str
    risk_share: float
    coverage: float
    reason: CoverageReason
    worse_target: str | None = None
    rule: int | None = None


@dataclass(frozen=True, kw_only=True)
class Evaluation:
    id: str
    game_id: str
    name: str | None = None
    subject: Subject
    solution_game_id: str | None = None
    legal: bool
    distance_to_legal: float | None = None
    roster: RosterReview | None = None
    shortfalls: tuple[Shortfall, ...] | None = None
    shortfall_count: int | None = None
    tolerance_source: ToleranceSource
    attackers: tuple[AttackerSetting, ...]
    plan: Score
    lookout: Lookout | None = None
    random_baseline: Score
    random_baseline_exact: bool
    risk_baseline: Score
    unguarded_value: float | None = None
    advantage: Advantage | None = None
    reasons: tuple[PostReason, ...] | None = None
    limiting_targets: tuple[str, ...] | None = None
    limiting_days: tuple[Day, ...] | None = None
