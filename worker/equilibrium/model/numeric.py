"""Array types, and the precision that the mathematics works to."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]

TIE = 1e-6
"""An attacker is indifferent between payoffs this close, as a share of his payoff scale."""

SAFE_TIE = 0.99 * TIE
"""The most that a plan of the solver's relies on, so that its value survives rounding when it is checked."""

ROUNDING = 1e-8
"""What a linear program may be off by, in a probability or a payoff scaled to 1. Far below `TIE`."""

SLACK = ROUNDING / 10
"""The benefit of the doubt that a comparison gives, so that rounding never rules out a plan."""

TINY = 1e-12
"""Stands in for 0 in a divisor."""


def groups(labels: Ints, count: int) -> list[Ints]:
    """For each label from 0 to `count` - 1, the positions that carry it."""
    order = np.argsort(labels, kind="stable")
    ends = np.cumsum(np.bincount(labels, minlength=count)).tolist()
    return [order[start:end] for start, end in zip([0, *ends], ends, strict=False)]


def totals(labels: Ints, amounts: Floats, count: int) -> Floats:
    """For each label from 0 to `count` - 1, the sum of its amounts."""
    return np.bincount(labels, amounts, count).astype(float, copy=False)
