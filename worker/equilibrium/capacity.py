"""Whether the patrols can give every zone a coverage; and if not, a limit that says why."""

from dataclasses import dataclass

import mip
import numpy as np

from worker.equilibrium import cbc
from worker.equilibrium.deployment import Postings
from worker.equilibrium.numeric import ROUNDING, Bools, Floats
from worker.equilibrium.supply import Legality, Supply


@dataclass(frozen=True)
class Limit:
    """No deployment has zone totals whose sum under `weights` exceeds `most`."""

    weights: Floats
    most: float


class Capacity:
    def __init__(self, legality: Legality) -> None:
        self.patrols = patrols = legality.patrols
        shifts = np.array([pair.shifts for pair in patrols.pairs])
        fixed = np.array([pair.fixed for pair in patrols.pairs])
        budget = shifts[fixed].sum() + np.sort(shifts[~fixed])[::-1][: patrols.count - fixed.sum()].sum()
        self.limits = [Limit(np.ones(patrols.zone_count), float(budget))]

        self._supply = supply = Supply(legality)
        self._miss = supply.model.add_var(obj=1)
        self._enough = [
            cbc.add_row(supply.model, [*postings, self._miss], [1.0] * (len(postings) + 1), ">", 0)
            for postings in supply.into
        ]
        self._not_more: dict[int, mip.Constr] = {}

    def meet(self, demand: Floats, exact: Bools, deadline: float) -> Postings | Limit:
        """Postings that give each zone its `demand`, and those marked `exact` no more.

        A limit with no negative weight holds for any demand, and is kept in `limits`.
        """
        model = self._supply.model
        for row, needed in zip(self._enough, demand.tolist(), strict=True):
            row.rhs = needed
        for zone in set(np.flatnonzero(exact).tolist()) - self._not_more.keys():
            into = self._supply.into[zone]
            self._not_more[zone] = cbc.add_row(model, [*into, self._miss], [1] * len(into) + [-1], "<", 2)
        for zone, row in self._not_more.items():
            row.rhs = demand[zone] if exact[zone] else 2.0

        while self._supply.relax(deadline) and self._miss.x <= ROUNDING:
            if postings := self._supply.certify(deadline):
                return postings
        weights = np.array([row.pi for row in self._enough])
        for zone, row in self._not_more.items():
            weights[zone] += row.pi
        largest = np.abs(weights).max() or 1.0
        weights[np.abs(weights) < 1e-12 * largest] = 0.0
        limit = Limit(weights / largest, float(weights @ demand - self._miss.x) / largest)
        if weights.min() >= 0:
            self.limits.append(limit)
        return limit
