"""Where attackers cross, given a coverage, and what that leaves the defender.

A coverage is an array [slot], or [..., 1, slot] for many at once.
"""

from collections.abc import Callable

import numpy as np

from worker.equilibrium.arrays import GameArrays
from worker.equilibrium.numeric import Bools, Floats, Ints
from worker.equilibrium.stakes import Stakes

Response = Callable[[Stakes, Floats], Ints]
"""The slot that each type takes."""


def within_reach(stakes: Stakes, coverage: Floats) -> Bools:
    """The slots that each type may take: his best, and any less than his tolerance below it."""
    gains = stakes.attacker(coverage)
    shortfall = gains.max(axis=-1, keepdims=True) - gains
    noise = stakes.tie * stakes.attacker_scale()[:, None]
    reach: Bools = (shortfall <= noise) | (shortfall < stakes.tolerance[:, None] - noise)
    return reach


def worst_response(stakes: Stakes, coverage: Floats) -> Ints:
    """Every type takes the slot within his reach that is worst for the defender."""
    taken: Ints = np.where(within_reach(stakes, coverage), stakes.defender(coverage), np.inf).argmin(axis=-1)
    return taken


def response(stakes: Stakes, coverage: Floats) -> Ints:
    """As the game says: a type without tolerance breaks ties for the defender, any other against."""
    kindness = np.where(stakes.tolerance > 0, -1.0, 1.0)[:, None]
    liking = np.where(within_reach(stakes, coverage), kindness * stakes.defender(coverage), -np.inf)
    taken: Ints = liking.argmax(axis=-1)
    return taken


def outcomes(stakes: Stakes, coverage: Floats, respond: Response = response) -> Floats:
    """The defender's payoff against each type."""
    taken = respond(stakes, coverage)[..., None]
    return np.take_along_axis(stakes.defender(coverage), taken, axis=-1)[..., 0]


def anchors_of(stakes: Stakes, coverage: Floats) -> Ints:
    """A slot that pays each type his best: the one that he takes, unless he is tolerant."""
    return np.where(
        stakes.tolerance > 0, stakes.attacker(coverage).argmax(axis=-1), response(stakes, coverage)
    )


def value_of(arrays: GameArrays, coverage: Floats, respond: Response = response) -> float:
    return sum(
        float(arena.stakes.weight @ outcomes(arena.stakes, coverage[arena.slots], respond))
        for arena in arrays.arenas
    )


def worst_case_value_of(arrays: GameArrays, coverage: Floats) -> float:
    return value_of(arrays, coverage, worst_response)
