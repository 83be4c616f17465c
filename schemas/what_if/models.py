"""A game's value for each number of patrols in a range."""

from dataclasses import dataclass
from typing import Literal

from schemas.solution.models import SolutionStatus

PointStatus = Literal["optimal", "feasible", "unstaffable", "unsolved"]
Obstacle = Literal[
    "fewer_than_fixed_pairs", "too_few_disjoint_pairs", "scope_needs_fixed_pairs", "floors_or_duty_unmet"
]

DEFAULT_REACH = 2  # on each side of the game's own number


@dataclass(frozen=True, kw_only=True)
class WhatIfRequest:
    min_patrols: int | None = None
    max_patrols: int | None = None
    extra_shifts: int | None = None
    time_limit_seconds: float | None = None


@dataclass(frozen=True, kw_only=True)
class WhatIfPoint:
    patrols: int
    status: PointStatus
    defender_value: float | None = None
    bound: float | None = None
    worst_case_value: float | None = None
    gain: float | None = None
    reason: Obstacle | None = None
    detail: str | None = None


@dataclass(frozen=True, kw_only=True)
class ExtraShift:
    precincts: tuple[str, ...]
    status: SolutionStatus
    defender_value: float
    gain: float


@dataclass(frozen=True, kw_only=True)
class WhatIf:
    id: str
    game_id: str
    patrols: int
    points: tuple[WhatIfPoint, ...]
    extra_shifts: tuple[ExtraShift, ...] | None = None
