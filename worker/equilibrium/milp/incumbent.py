"""The best plan and the best bound so far."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from worker.equilibrium.model.numeric import TIE
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.model.responses import outcomes
from worker.equilibrium.strategy_space.deployment import Deployment
from worker.equilibrium.strategy_space.proof import Proof

PRECISION = 1e-7
"""The gap that is left when a relative one means nothing, as at a value of 0. In scaled payoffs."""

TIES_WORTH = 10 * TIE
"""The same, where leaning on attackers' near ties would gain more. So little is not worth a frailer plan."""


def allowed_gap(value: float, gap: float, unit: float = 1.0) -> float:
    """How far above `value` the bound may lie for the plan to be optimal."""
    return max(gap * abs(value), TIES_WORTH * unit)


class Incumbent:
    """Values are in scaled payoffs, and always worked out from the coverage, never taken from a solver."""

    def __init__(self, payoffs: PayoffMatrices, first: Deployment, gap: float) -> None:
        self.payoffs, self.unit = payoffs.scaled()
        self.gap, self.least_gap = gap, PRECISION
        self.on_change: Callable[[], None] = lambda: None
        self.best = first
        self.value = self.value_of(first)
        self.preferred = False
        self.proof: Proof | None = None  # of a long search that needed only cuts
        self._bound = float(self.payoffs.weight @ self.payoffs.defender(np.ones(1)).max(axis=1))

    def value_of(self, deployment: Deployment) -> float:
        return float(self.payoffs.weight @ outcomes(self.payoffs, deployment.coverage))

    def offer(self, deployment: Deployment, *, may_lose: float = 0.0) -> None:
        if (value := self.value_of(deployment)) > self.worth_having - may_lose:
            self.best, self.value, self.preferred = deployment, value, False
            self.on_change()

    def prefer(self) -> None:
        """Let the plan in hand stand, unless another beats it by most of the gap."""
        self.preferred = True

    def forgo_ties(self) -> None:
        """Leave room in the gap for what leaning on near ties would gain, rather than lean on them."""
        self.least_gap = TIES_WORTH

    def prove(self, bound: float) -> None:
        if bound < self._bound:
            self._bound = bound
            self.on_change()

    @property
    def bound(self) -> float:
        return max(self._bound, self.value)

    @property
    def allowed_gap(self) -> float:
        return max(self.gap * abs(self.value), self.least_gap)

    @property
    def worth_having(self) -> float:
        return self.cutoff if self.preferred else self.value

    @property
    def cutoff(self) -> float:
        """Plans worth no more than this need not be looked for. The rest of the gap absorbs rounding."""
        return self.value + (0.85 if self.preferred else 0.5) * self.allowed_gap

    @property
    def closed(self) -> bool:
        return self.bound <= self.value + 0.96 * self.allowed_gap


class ExactTiesIncumbent(Incumbent):
    """Takes attackers' ties for exact, as the paper does. Its bound only tells a program when to stop."""

    def __init__(self, payoffs: PayoffMatrices, first: Deployment, gap: float) -> None:
        super().__init__(payoffs, first, gap)
        self.payoffs = replace(self.payoffs, tie=TIE / 4)
        self.value = self.value_of(first)

    @property
    def closed(self) -> bool:
        return self.bound <= self.value + 0.8 * self.allowed_gap
