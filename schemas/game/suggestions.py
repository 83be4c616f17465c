"""The tolerances, floors and duty that Ronda suggests for patrols in the field."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Context, Decimal
from statistics import fmean
from typing import Literal, get_args

from schemas.common.tolerance import payoff_scale, suggested_tolerance
from schemas.game.models import Attacker, Border, Game, Pairing, Precinct, floors_of, has_duty

Suggestion = Literal["tolerances", "floors", "duty"]
SUGGESTIONS: tuple[Suggestion, ...] = get_args(Suggestion)

FLOOR_SHARE = 0.25  # of the even coverage
DUTY_LEEWAY = 0.25  # of the way from the even duty to never, and to always


@dataclass(frozen=True, kw_only=True)
class SuggestedDuty:
    precincts: tuple[str, ...]
    min_duty: float
    max_duty: float


def with_suggestions(game: Game, wanted: Collection[Suggestion]) -> Game:
    """What the game says itself comes first."""
    if "tolerances" in wanted and not game.attacker_tolerance and game.solver.formulation == "auto":
        attackers = (
            replace(each, tolerance=tolerance_for(each)) if each.tolerance is None else each
            for each in game.attackers
        )
        game = replace(game, attackers=tuple(attackers))
    bounded = game
    if "floors" in wanted and game.min_coverage is None and not any(floors_of(game)):
        bounded = replace(bounded, min_coverage=floor_for(game))
    if "duty" in wanted and not has_duty(game):
        bounded = replace(bounded, precincts=with_even_duty(game))
    if bounded is not game and game.solver.ease_bounds is None:
        return replace(bounded, solver=replace(game.solver, ease_bounds=True))
    return bounded


def tolerance_for(attacker: Attacker) -> float:
    best = max(payoff.attacker_uncovered for payoff in attacker.payoffs)
    worst = min(payoff.attacker_covered for payoff in attacker.payoffs)
    return suggested_tolerance(float(payoff_scale(best, worst)))


def floor_for(border: Border) -> float:
    free, going = _free_pairs(border)
    worked = sum(each.shifts for each in border.pairings if each.fixed) + (
        going * fmean(each.shifts for each in free) if free else 0
    )
    return _rounded(FLOOR_SHARE * worked / (len(border.targets) * len(border.days or (None,))))


def duty_for(border: Border) -> SuggestedDuty | None:
    """None if nobody could stay at home."""
    free, going = _free_pairs(border)
    precincts = tuple(dict.fromkeys(precinct for each in free for precinct in each.precincts))
    if 2 * going >= len(precincts):
        return None
    even = 2 * going / len(precincts)
    least, most = (_rounded(even + DUTY_LEEWAY * (end - even)) for end in (0, 1))
    return SuggestedDuty(precincts=precincts, min_duty=least, max_duty=most)


def with_even_duty(border: Border) -> tuple[Precinct, ...]:
    duty = duty_for(border)
    bound = set(duty.precincts if duty else ())
    return tuple(
        replace(each, min_duty=duty.min_duty, max_duty=duty.max_duty) if duty and each.id in bound else each
        for each in border.precincts
    )


def _free_pairs(border: Border) -> tuple[list[Pairing], int]:
    """The pairs that Ronda chooses among, and how many of them go out."""
    fixed = [each for each in border.pairings if each.fixed]
    busy, going = {precinct for each in fixed for precinct in each.precincts}, border.patrols - len(fixed)
    return [each for each in border.pairings if going > 0 and busy.isdisjoint(each.precincts)], going


def _rounded(share: float) -> float:
    return float(Context(prec=3, rounding=ROUND_HALF_UP).plus(Decimal(min(share, 1))))
