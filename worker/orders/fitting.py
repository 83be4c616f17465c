"""The odds of replacements that bring the coverage nearest to an aim.

A slot's *rise* is what the aim has beyond the kept shifts. Replacements fill every rise to the same share,
as far as their choices allow. Beyond the rises, they leave every slot equally far above its aim. Iterative
scaling finds one weight for each slot, and a choice is drawn in proportion to the product of its slots'.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy.sparse import csr_array

from worker.equilibrium.model.numeric import Floats
from worker.orders.lottery import Plan

ROUNDS = 300
PULL = 0.003  # back to the first weights, so that a small gain in fit does not make a choice certain
SPILL = 0.002  # of the largest aim, in every first weight, so that a slot with no rise can be chosen
NEGLIGIBLE = 0.01  # of the likeliest choice. Rarer ones are left out: a review would weigh them hugely.
_TINY = 1e-300


@dataclass(frozen=True)
class Vacancy:
    """With the probability `mass`, one of `choices` is needed."""

    mass: float
    choices: Sequence[Plan]


class Aim:
    def __init__(self, aim: Floats, kept: Floats) -> None:
        rise = aim - kept
        self.rise = np.where(rise > 1e-9, rise, 0.0)
        self.excess = np.maximum(-rise, 0.0)
        self.largest = float(aim.max()) or 1.0
        self.weights = self.rise + SPILL * self.largest

    def fit(self, vacancies: Sequence[Vacancy]) -> list[Floats]:
        """For each vacancy, the probabilities of its choices."""
        choices = [choice for vacancy in vacancies for choice in vacancy.choices]
        slots, columns = np.unique(np.fromiter(chain(*choices), dtype=np.intp), return_inverse=True)
        sizes = np.array([len(choice) for choice in choices])
        holds = csr_array(
            (np.ones(len(columns)), columns, np.concatenate([[0], sizes.cumsum()])),
            (len(choices), len(slots)),
        )
        held_by = holds.T.tocsr()
        counts = np.array([len(vacancy.choices) for vacancy in vacancies])
        starts = counts.cumsum() - counts
        mass = np.repeat([vacancy.mass for vacancy in vacancies], counts)

        def odds(log_weights: Floats, negligible: float = 0.0) -> Floats:
            scores = holds @ log_weights
            shares = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), counts))
            shares[shares < negligible] = 0
            normal: Floats = shares / np.repeat(np.add.reduceat(shares, starts), counts)
            return normal

        rise, excess, first = self.rise[slots], self.excess[slots], np.log(self.weights[slots])
        # Each choice moves by the sum of its slots' steps, so a slot's step is cut by its largest choice.
        step = 1 / np.maximum.reduceat(sizes[held_by.indices], held_by.indptr[:-1]) if len(slots) else 0
        tilt = np.zeros(len(slots))
        for _ in range(ROUNDS if len(choices) > len(vacancies) else 0):
            added = held_by @ (mass * odds(first + tilt))
            above = (added - rise + excess) / self.largest
            filled = np.where(added < rise, added / np.maximum(rise, _TINY), 1 + above)
            tilt -= step * (np.log(np.maximum(filled, 1e-12)) * (added > 0) + PULL * tilt)
        return np.split(odds(first + tilt, NEGLIGIBLE), starts[1:])
