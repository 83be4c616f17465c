"""A roster: who went where in each period, shaped like a schedule. It need not be legal."""

from dataclasses import dataclass
from typing import Literal

from schemas.common import limits
from schemas.game.models import Day, Pair
from schemas.solution.models import Slot

TOO_MANY_SHIFTS = f"The roster has more than {limits.ROSTER_SHIFTS:,} shifts, the limit."

ViolationCode = Literal[
    "rule_broken",
    "wrong_number_of_patrols",
    "precinct_in_two_pairs",
    "fixed_pair_missing",
    "pairing_not_allowed",
    "wrong_number_of_shifts",
    "target_out_of_reach",
    "two_shifts_at_once",
]


@dataclass(frozen=True)
class RosterPatrol:
    precincts: Pair
    shifts: tuple[Slot, ...]


@dataclass(frozen=True, kw_only=True)
class RosterPeriod:
    number: int | None = None
    patrols: tuple[RosterPatrol, ...]


@dataclass(frozen=True)
class Roster:
    periods: tuple[RosterPeriod, ...]
    shift_spread: int = 0


@dataclass(frozen=True, kw_only=True)
class Violation:
    """Its fields repeat what `detail` says, so that a client can word it in another language."""

    code: str
    detail: str
    period: int
    pairing: Pair | None = None
    pointer: str | None = None
    rule: str | None = None
    precinct: str | None = None
    target: str | None = None
    day: Day | None = None


@dataclass(frozen=True, kw_only=True)
class RosterReview:
    period_count: int
    violation_count: int
    violations: tuple[Violation, ...]
