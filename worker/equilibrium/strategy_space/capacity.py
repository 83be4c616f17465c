"""Whether the patrols can give every zone a coverage; and if not, a Benders cut that says why."""

from dataclasses import dataclass

import mip
import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, Bools, Floats
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Postings
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP


@dataclass(frozen=True)
class BendersCut:
    """No deployment has zone totals whose sum under `weights` exceeds `most`."""

    weights: Floats
    most: float


class Capacity:
    def __init__(self, cut_pool: CutPool) -> None:
        self.patrols = patrols = cut_pool.patrols
        shifts = np.array([pair.shifts for pair in patrols.pairs])
        fixed = np.array([pair.fixed for pair in patrols.pairs])
        budget = shifts[fixed].sum() + np.sort(shifts[~fixed])[::-1][: patrols.count - fixed.sum()].sum()
        self.cuts = [BendersCut(np.ones(patrols.zone_count), float(budget))]

        self._master = master = MasterLP(cut_pool, compact=True)
        self._miss = master.model.add_var(obj=1)
        self._enough = [
            cbc.add_row(master.model, [*postings, self._miss], [1.0] * (len(postings) + 1), ">", 0)
            for postings in master.into
        ]
        self._not_more: dict[int, mip.Constr] = {}
        master.free_count()  # most cuts are local

    def meet(self, demand: Floats, exact: Bools, deadline: float) -> Postings | BendersCut:
        """Postings that give each zone its `demand`, and those marked `exact` no more.

        A cut with no negative weight holds for any demand, and is kept in `cuts`.
        """
        model = self._master.model
        for row, needed in zip(self._enough, demand.tolist(), strict=True):
            row.rhs = needed
        for zone in set(np.flatnonzero(exact).tolist()) - self._not_more.keys():
            into = self._master.into[zone]
            self._not_more[zone] = cbc.add_row(model, [*into, self._miss], [1] * len(into) + [-1], "<", 2)
        for zone, row in self._not_more.items():
            row.rhs = demand[zone] if exact[zone] else 2.0

        while self._master.relax(deadline) and self._miss.x <= ROUNDING:
            if postings := self._master.certify(deadline):
                return postings
        weights = np.array([row.pi for row in self._enough])
        for zone, row in self._not_more.items():
            weights[zone] += row.pi
        largest = np.abs(weights).max() or 1.0
        weights[np.abs(weights) < 1e-12 * largest] = 0.0
        cut = BendersCut(weights / largest, float(weights @ demand - self._miss.x) / largest)
        if weights.min() >= 0:
            self.cuts.append(cut)
        return cut
