"""A border game."""

from dataclasses import dataclass, field, replace
from typing import Literal, get_args

Day = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
Scope = Literal["border", "pairing"]
Formulation = Literal["auto", "bp", "d2"]
RuleType = Literal["forbid", "require"]
Pair = tuple[str, str]

DAYS: tuple[Day, ...] = get_args(Day)


@dataclass(frozen=True)
class Location:
    lat: float
    lon: float


@dataclass(frozen=True, kw_only=True)
class Precinct:
    id: str
    name: str | None = None
    location: Location | None = None
    min_duty: float | None = None
    max_duty: float | None = None


@dataclass(frozen=True, kw_only=True)
class Pairing:
    precincts: Pair
    shifts: int = 1
    fixed: bool = False


@dataclass(frozen=True, kw_only=True)
class Target:
    id: str
    precinct: str
    name: str | None = None
    location: Location | None = None
    min_coverage: float | None = None
    directions: str | None = None


@dataclass(frozen=True, kw_only=True)
class Payoff:
    target: str
    day: Day | None = None
    defender_covered: float
    defender_uncovered: float
    attacker_covered: float
    attacker_uncovered: float


@dataclass(frozen=True, kw_only=True)
class Attacker:
    id: str
    name: str | None = None
    probability: float
    tolerance: float | None = None
    payoffs: tuple[Payoff, ...]


@dataclass(frozen=True, kw_only=True)
class Rule:
    type: RuleType
    name: str | None = None
    pairing: Pair | None = None
    targets: tuple[str, ...] | None = None
    days: tuple[Day, ...] | None = None


@dataclass(frozen=True, kw_only=True)
class SolverOptions:
    formulation: Formulation = "auto"
    time_limit_seconds: float = 300.0
    gap: float = 1e-4
    ease_bounds: bool | None = None


@dataclass(frozen=True, kw_only=True)
class Border:
    """What a game and a region share: everything but the attackers."""

    name: str | None = None
    precincts: tuple[Precinct, ...]
    pairings: tuple[Pairing, ...]
    patrols: int
    targets: tuple[Target, ...]
    days: tuple[Day, ...] | None = None
    scope: Scope = "border"
    rules: tuple[Rule, ...] = ()
    min_coverage: float | None = None
    attacker_tolerance: float = 0.0
    solver: SolverOptions = field(default_factory=SolverOptions)


@dataclass(frozen=True, kw_only=True)
class Game(Border):
    attackers: tuple[Attacker, ...]
    region_id: str | None = None
    estimate_id: str | None = None


def floors_of(border: Border) -> list[float]:
    """The least coverage that is asked for each target's slots."""
    shared = float(border.min_coverage or 0)
    return [shared if own.min_coverage is None else float(own.min_coverage) for own in border.targets]


def without_duty(game: Game) -> Game:
    precincts = tuple(replace(precinct, min_duty=None, max_duty=None) for precinct in game.precincts)
    return replace(game, precincts=precincts)


def has_duty(border: Border) -> bool:
    return any(each.min_duty or each.max_duty not in (None, 1) for each in border.precincts)
