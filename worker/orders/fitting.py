"""The odds of replacements that bring the coverage nearest to an aim.

A slot's *rise* is what the aim has beyond the kept shifts. Replacements fill every rise to the same share,
as far as their choices allow. Beyond the rises, they leave every slot equally far above its aim. Iterative
scaling finds one weight for each slot, and a choice is drawn in proportion to the product of its slots'.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from math import exp, log, prod
from typing import TypeVar

import numpy as np
from scipy.sparse import csr_array

from worker.equilibrium.model.numeric import TIE, Floats

ROUNDS = 300
PULL = 0.003  # back to the first weights, so that a small gain in fit does not make a choice certain
SPILL = 0.002  # of the largest aim, in every first weight, so that a slot with no rise can be chosen
NEGLIGIBLE = 0.01  # of the likeliest choice. Rarer ones are left out: a review would weigh them hugely.
_TINY = 1e-300

T = TypeVar("T")


@dataclass(frozen=True)
class Vacancy:
    """With the probability `mass`, one of `choices` is needed. Each is some things of the tier below."""

    mass: float
    choices: Sequence[tuple[int, ...]]


class _Tier:
    def __init__(self, vacancies: Sequence[Vacancy], below: int) -> None:
        choices = [choice for vacancy in vacancies for choice in vacancy.choices]
        ends, things = np.cumsum([0, *map(len, choices)]), np.fromiter(chain(*choices), dtype=np.intp)
        self._holds = csr_array((np.ones(len(things)), things, ends), (len(choices), below))
        self._held_by = self._holds.T.tocsr()
        self._counts = np.array([len(vacancy.choices) for vacancy in vacancies])
        self._starts = self._counts.cumsum() - self._counts
        self._masses = np.array([vacancy.mass for vacancy in vacancies])
        self.widest = max(1, *map(len, choices))

    def weigh(self, logs: Floats) -> Floats:
        """From the logarithms of the weights below, those of its vacancies."""
        scores = self._holds @ logs
        totals: Floats = np.logaddexp.reduceat(scores, self._starts)
        self._odds = np.exp(scores - totals.repeat(self._counts))
        return totals

    def needs(self, from_above: Floats) -> Floats:
        """The probability that each thing below is needed."""
        return np.asarray(self._held_by @ (self._odds * (self._masses + from_above).repeat(self._counts)))


class Aim:
    def __init__(self, aim: Floats, kept: Floats) -> None:
        rise = aim - kept
        self.rise = np.where(rise > TIE, rise, 0.0)
        self.excess = np.maximum(-rise, 0.0)
        self.largest = float(aim.max()) or 1.0
        self.log_weights: Floats = np.log(self.rise + SPILL * self.largest)

    def fit(self, bundles: Sequence[Sequence[int]], *above: Sequence[Vacancy]) -> None:
        """Sets the weights. The choices of the first tier `above` are bundles, and so on up."""
        slots = np.unique(np.fromiter(chain(*bundles), dtype=np.intp))
        lowest = [Vacancy(0.0, [(place,) for place in slots.searchsorted(own).tolist()]) for own in bundles]
        levels = [lowest, *filter(None, above)]
        tiers = list(map(_Tier, levels, [len(slots), *map(len, levels)]))
        # A choice moves by the sum of its slots' steps, so those are cut by the largest choice.
        step = 1 / prod(tier.widest for tier in tiers)
        rise, excess, first = self.rise[slots], self.excess[slots], self.log_weights[slots]
        tilt = np.zeros(len(slots))
        for _ in range(ROUNDS):
            logs, added = first + tilt, np.zeros(1)
            for tier in tiers:
                logs = tier.weigh(logs)
            for tier in reversed(tiers):
                added = tier.needs(added)
            beyond = (added - rise + excess) / self.largest
            filled = np.where(added < rise, added / np.maximum(rise, _TINY), 1 + beyond)
            tilt -= step * (np.log(np.maximum(filled, 1e-12)) * (added > 0) + PULL * tilt)
        self.log_weights[slots] += tilt


def odds_by_weight(logs: Mapping[T, float]) -> tuple[dict[T, float], float]:
    """Each choice's probability, and the logarithm of their total weight."""
    top = max(logs.values())
    weights = {choice: weight for choice, each in logs.items() if (weight := exp(each - top)) >= NEGLIGIBLE}
    total = sum(weights.values())
    return {choice: weight / total for choice, weight in weights.items()}, top + log(total)
