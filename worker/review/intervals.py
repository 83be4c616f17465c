"""What the review's 95% intervals share."""

import numpy as np
from scipy.special import gammaincinv, ndtri, stdtrit

from worker.equilibrium.model.numeric import Floats, Ints

TAIL = 0.025


def gamma_quantile(level: float, mean: float, variance: float) -> float:
    if mean <= 0 or variance <= 0:
        return mean
    return float(gammaincinv(mean**2 / variance, level) * variance / mean)


def dispersion(counts: Floats, exposure: Floats, group: Ints) -> float:
    """How many times a Poisson variance the counts have, about their group's rate. People cross together.

    It is at least 1, and is raised, as Student's t is, when few counts stand behind it.
    """
    totals, exposures = np.bincount(group, counts)[group], np.bincount(group, exposure)[group]
    weight = exposure / exposures
    poisson = float((totals * weight * (1 - weight)).sum())
    freedom = np.count_nonzero(totals) - len(np.unique(group[totals > 0]))
    if not freedom:
        return 1.0
    ratio = float(((counts - totals * weight) ** 2).sum()) / poisson
    return max(1.0, ratio * float(stdtrit(freedom, TAIL) / ndtri(TAIL)) ** 2)
