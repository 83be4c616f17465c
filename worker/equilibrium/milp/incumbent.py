"""The best plan and the best bound so far."""

from collections.abc import Callable

import numpy as np

from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.model.responses import outcomes
from worker.equilibrium.strategy_space.deployment import Deployment

PRECISION = 1e-7
"""The gap that is left when a relative one means nothing, as at a value of 0. In scaled payoffs."""


def allowed_gap(value: float, gap: float, unit: float = 1.0) -> float:
    """How far above `value` the bound may lie for the plan to be optimal."""
    return max(gap * abs(value), PRECISION * unit)


class Incumbent:
    """Values are in scaled payoffs, and always worked out from the coverage, never taken from a solver."""

    def __init__(self, payoffs: PayoffMatrices, first: Deployment, gap: float) -> None:
        self.payoffs, self.unit = payoffs.scaled()
        self.gap = gap
        self.on_change: Callable[[], None] = lambda: None
        self.best = first
        self.value = self.value_of(first)
        self._bound = float(self.payoffs.weight @ self.payoffs.defender(np.ones(1)).max(axis=1))

    def value_of(self, deployment: Deployment) -> float:
        return float(self.payoffs.weight @ outcomes(self.payoffs, deployment.coverage))

    def offer(self, deployment: Deployment, *, may_lose: float = 0.0) -> None:
        if (value := self.value_of(deployment)) > self.value - may_lose:
            self.best, self.value = deployment, value
            self.on_change()

    def prove(self, bound: float) -> None:
        if bound < self._bound:
            self._bound = bound
            self.on_change()

    @property
    def bound(self) -> float:
        return max(self._bound, self.value)

    @property
    def cutoff(self) -> float:
        """Plans worth no more than this need not be looked for. The rest of the gap absorbs rounding."""
        return self.value + allowed_gap(self.value, self.gap) / 2

    @property
    def closed(self) -> bool:
        return self.bound <= self.value + 0.8 * allowed_gap(self.value, self.gap)
