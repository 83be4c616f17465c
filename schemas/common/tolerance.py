"""The size of an attacker's payoffs, and the tolerance that is suggested for him."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

SUGGESTED_SHARE = 0.005


def payoff_scale(best: ArrayLike, worst: ArrayLike) -> NDArray[np.float64]:
    """His largest payoff in size, or the spread of his payoffs where that is smaller."""
    scale: NDArray[np.float64] = np.minimum(np.maximum(best, np.negative(worst)), np.subtract(best, worst))
    return scale


def suggested_tolerance(scale: float) -> float:
    """One that costs the police little."""
    return SUGGESTED_SHARE * scale
