"""A game's value for each number of patrols in a range."""

from dataclasses import dataclass
from typing import Literal

from schemas.problem import Fault, InputError, pointer

PointStatus = Literal["optimal", "feasible", "unstaffable", "unsolved"]
Obstacle = Literal["fewer_than_fixed_pairs", "too_few_disjoint_pairs", "scope_needs_fixed_pairs"]

MOST_POINTS = 100
DEFAULT_REACH = 2  # on each side of the game's own number


@dataclass(frozen=True, kw_only=True)
class WhatIfRequest:
    min_patrols: int | None = None
    max_patrols: int | None = None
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
class WhatIf:
    id: str
    game_id: str
    patrols: int
    points: tuple[WhatIfPoint, ...]


def patrol_counts(request: WhatIfRequest, own: int) -> range:
    """An end that is not given lies a little past the game's own number, but never past the other end."""
    usual = range(max(1, own - DEFAULT_REACH), own + DEFAULT_REACH + 1)
    least = request.min_patrols or min(usual[0], request.max_patrols or own)
    most = request.max_patrols or max(usual[-1], least)
    if 0 <= most - least < MOST_POINTS:
        return range(least, most + 1)
    if most < least:
        detail = f"max_patrols is below min_patrols, which is {least}."
    else:
        detail = (
            f"From {least} to {most} patrols are {most - least + 1:,} points; the limit is {MOST_POINTS}."
        )
    place = "max_patrols" if request.max_patrols else "min_patrols"
    raise InputError("invalid_input", detail, [Fault(pointer(place), detail)])
