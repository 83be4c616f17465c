"""The legal coverage nearest to a wanted one.

Any split of a zone's coverage among its slots can be played, so only the zones' totals matter here,
once every slot has its floor.
"""

import math

import numpy as np

from schemas.game.models import Border
from worker.equilibrium.model.numeric import ROUNDING, TIE, Floats, Ints, totals
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.averages import first_deployment
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP
from worker.equilibrium.strategy_space.patrols import Patrols
from worker.evaluation.least_divergence import least_divergent

NO_DEADLINE = math.inf  # the answers must not depend on the clock; the job's own limit still holds
MOST_ROUNDS = 12
CONVEX_PRECISION = 1e-4


class LegalCoverages:
    def __init__(self, border: Border) -> None:
        self.patrols = Patrols(border, NO_DEADLINE)
        self.zone_sizes = self.by_zone(np.ones(len(self.patrols.zone_of)))
        self._cut_pool = CutPool(self.patrols)
        first_deployment(self._cut_pool)  # refuses floors and duty that no coverage meets

    def by_zone(self, coverage: Floats) -> Floats:
        return totals(self.patrols.zone_of, coverage, self.patrols.zone_count)

    def distance(self, coverage: Floats) -> float:
        """The least total change that makes it legal; 0 if no slot need change by more than rounding."""
        wanted, rounding = self.by_zone(coverage), TIE * self.zone_sizes
        lacking = (self.patrols.floor - coverage).clip(min=0)
        if (
            lacking.max() <= TIE
            and (np.abs(self._nearest(wanted, rounding) - wanted) <= rounding + ROUNDING).all()
        ):
            return 0.0
        wanted += self.by_zone(lacking)
        return float(lacking.sum() + np.abs(self._nearest(wanted) - wanted).sum())

    def in_proportion(self, wanted: Floats) -> Floats:
        """The legal coverage that keeps nearest to the proportions of `wanted`."""
        zone_of, floor = self.patrols.zone_of, self.patrols.floor
        lifted = _shared_out(wanted, floor, np.zeros_like(zone_of), wanted.sum(keepdims=True))
        return _shared_out(wanted, floor, zone_of, self.nearest_in_proportion(self.by_zone(lifted)))

    def nearest_in_proportion(self, wanted: Floats) -> Floats:
        """The legal zone totals with the least relative entropy from `wanted`.

        The convex program knows only the rows found so far. The linear one makes its answer legal,
        and finds the rows that it broke.
        """
        for _ in range(MOST_ROUNDS):
            known = len(self._cut_pool.rows)
            aim = least_divergent(self._cut_pool, wanted)
            if np.abs(aim - wanted).max() < CONVEX_PRECISION:
                aim = wanted  # so that a legal wish is met exactly
            nearest = self._nearest(aim)
            if len(self._cut_pool.rows) == known or np.abs(nearest - aim).max() < 10 * TIE:
                break
        return nearest

    def _nearest(self, wanted: Floats, leeway: Floats | None = None) -> Floats:
        """The legal zone totals that differ least from `wanted` in sum, beyond the leeway of each."""
        master = MasterLP(self._cut_pool)
        master.add_floors()
        model = master.model
        for zone, postings in enumerate(master.into):
            if postings:
                under, over = model.add_var(obj=1), model.add_var(obj=1)
                free = [] if leeway is None else [model.add_var(lb=-leeway[zone], ub=leeway[zone])]
                terms = [*postings, *free, under, over]
                cbc.add_row(model, terms, [1] * (len(terms) - 1) + [-1], "=", wanted[zone])
        placed = master.solve(NO_DEADLINE)
        if placed is None:
            raise cbc.SolverError("CBC found no legal deployment in a game that has one")
        return self.patrols.zone_totals(placed.posted)


def _shared_out(wanted: Floats, floor: Floats, group: Ints, amounts: Floats) -> Floats:
    """Each group's amount in proportion to `wanted`, but for slots that need more to reach their floor."""
    held, wanted = np.zeros(len(floor), dtype=bool), wanted.clip(min=1e-100)
    while True:
        left = (amounts - totals(group, floor * held, len(amounts))).clip(min=0)
        shares: Floats = wanted * (left / totals(group, wanted * ~held, len(amounts)).clip(min=1e-100))[group]
        if not (short := ~held & (shares < floor)).any():
            return np.where(held, floor, shares)
        held |= short
