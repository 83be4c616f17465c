"""Writes a pair's coverage as a mixture of plans that each obey every rule, or proves that none exists.

Rules that cross can hold on average and in no single week, so averages are not enough. Plans are
generated as columns, as they are needed.
"""

from dataclasses import dataclass

import mip
import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, Floats
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.plan_graph import PlanGraph

Mixture = list[tuple[float, tuple[int, ...]]]
"""Probabilities, each with the options that one plan works."""


@dataclass(frozen=True)
class Separation:
    """Every legal plan has `weights` summing to `limit` at most, and the coverage has more."""

    weights: Floats
    limit: float


class PlanHull:
    def __init__(self, graph: PlanGraph, options: int) -> None:
        self._graph = graph
        self._model = model = cbc.new_model()
        self._rows = [
            model.add_constr(model.add_var(obj=1) - model.add_var(obj=1) == 0) for _ in range(options)
        ]
        first = graph.best_plan(np.zeros(options))
        self._plans = {first: model.add_var(column=self._column(first))}
        self._whole = model.add_constr(self._plans[first] == 1)

    def _column(self, plan: tuple[int, ...], *more: mip.Constr) -> mip.Column:
        rows = [*(self._rows[option] for option in plan), *more]
        return mip.Column(rows, [1.0] * len(rows))

    def split(self, coverage: Floats, deadline: float) -> Mixture | Separation:
        for row, share in zip(self._rows, coverage.tolist(), strict=True):
            row.rhs = share
        while True:
            cbc.solve_linear(self._model, deadline)
            if self._model.objective_value <= 4 * ROUNDING:
                return [(share.x, plan) for plan, share in self._plans.items() if share.x > 0]
            weights = np.array([row.pi for row in self._rows]).round(12)
            plan = self._graph.best_plan(weights)
            limit = float(weights[list(plan)].sum())
            if plan in self._plans or limit + self._whole.pi <= ROUNDING:
                return Separation(weights, limit)
            self._plans[plan] = self._model.add_var(column=self._column(plan, self._whole))
