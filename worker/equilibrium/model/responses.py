"""Where attackers cross, given a coverage, and what that leaves the defender.

A coverage is an array [slot], or [..., 1, slot] for many at once.
"""

from collections.abc import Callable

import numpy as np

from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.numeric import Bools, Floats, Ints
from worker.equilibrium.model.payoff_matrices import PayoffMatrices

Response = Callable[[PayoffMatrices, Floats], Ints]
"""The slot that each type takes."""


def within_reach(payoffs: PayoffMatrices, coverage: Floats) -> Bools:
    """The slots that each type may take: his best, and any less than his tolerance below it."""
    gains = payoffs.attacker(coverage)
    shortfall = gains.max(axis=-1, keepdims=True) - gains
    noise = payoffs.tie * payoffs.attacker_scale()[:, None]
    reach: Bools = (shortfall <= noise) | (shortfall < payoffs.tolerance[:, None] - noise)
    return reach


def worst_response(payoffs: PayoffMatrices, coverage: Floats) -> Ints:
    """Every type takes the slot within his reach that is worst for the defender."""
    taken: Ints = np.where(within_reach(payoffs, coverage), payoffs.defender(coverage), np.inf).argmin(
        axis=-1
    )
    return taken


def response(payoffs: PayoffMatrices, coverage: Floats) -> Ints:
    """As the game says: a type without tolerance breaks ties for the defender, any other against."""
    kindness = np.where(payoffs.tolerance > 0, -1.0, 1.0)[:, None]
    liking = np.where(within_reach(payoffs, coverage), kindness * payoffs.defender(coverage), -np.inf)
    taken: Ints = liking.argmax(axis=-1)
    return taken


def outcomes(payoffs: PayoffMatrices, coverage: Floats, respond: Response = response) -> Floats:
    """The defender's payoff against each type."""
    taken = respond(payoffs, coverage)[..., None]
    return np.take_along_axis(payoffs.defender(coverage), taken, axis=-1)[..., 0]


def anchors_of(payoffs: PayoffMatrices, coverage: Floats) -> Ints:
    """A slot that pays each type his best: the one that he takes, unless he is tolerant."""
    return np.where(
        payoffs.tolerance > 0, payoffs.attacker(coverage).argmax(axis=-1), response(payoffs, coverage)
    )


def value_of(arrays: GameArrays, coverage: Floats, respond: Response = response) -> float:
    return sum(
        float(subgame.payoffs.weight @ outcomes(subgame.payoffs, coverage[subgame.slots], respond))
        for subgame in arrays.subgames
    )


def worst_case_value_of(arrays: GameArrays, coverage: Floats) -> float:
    return value_of(arrays, coverage, worst_response)
