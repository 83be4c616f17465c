"""Bounds a box by putting a price on the patrols: a Lagrangian relaxation.

At any price, each type picks the anchor and coverage that leave the defender most, net of their cost.
The sum, plus the price of the budget, is a bound. The best price is found by cutting planes.
"""

from dataclasses import dataclass, replace

import numpy as np

from worker.equilibrium.model.numeric import SLACK, TINY, Bools, Floats, Ints
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.search.sites import GAIN, OUTCOME
from worker.released.boxes import Boxes
from worker.released.candidates import Candidates

PRICE_STEPS = 4
CELLS = 32
HIGHEST_PRICE = 1e4  # above it, rounding in the budget would show in the bound


@dataclass(frozen=True)
class _Choice:
    """A corner for each box and type."""

    corners: Ints
    value: Floats
    left: Floats  # of the budget

    def unless(self, swap: Bools, other: "_Choice") -> "_Choice":
        return _Choice(
            np.where(swap[:, None], other.corners, self.corners),
            np.where(swap, other.value, self.value),
            np.where(swap, other.left, self.left),
        )


class LagrangianBound:
    def __init__(
        self, boxes: Boxes, candidates: Candidates, payoffs: PayoffMatrices, cost: Floats, budget: Floats
    ) -> None:
        self._candidates, self._budget, self._types = candidates, budget, len(payoffs.weight)
        self._boxes, self._payoffs = boxes, payoffs
        self._tolerant = (payoffs.tolerance > 0)[candidates.group % self._types]
        # A candidate's levels form a polygon, and a linear function peaks at one of these corners.
        least, high = candidates.least, boxes.high[:, OUTCOME]
        enough = candidates.coverage_for(high + SLACK).clip(least, candidates.most)
        coverage = np.array([least, enough, least][: 3 if self._tolerant.any() else 2])
        outcome = np.minimum(candidates.outcome(coverage), candidates.own(high))
        outcome[2:] = np.where(self._tolerant, candidates.own(boxes.low[:, OUTCOME]), outcome[0])
        gain = candidates.gain(coverage)
        self._width = len(coverage)
        self._levels = np.array([gain.T.ravel(), outcome.T.ravel()])
        self._value = (payoffs.weight[candidates.group % self._types] * outcome).T.ravel()
        self._cost = (
            candidates.own(cost[:, GAIN]) * gain + candidates.own(cost[:, OUTCOME]) * outcome
        ).T.ravel()
        self._group = np.repeat(candidates.group, self._width)
        self._box, self._starts = self._group // self._types, candidates.starts * self._width

        self.price: Floats = np.zeros(len(boxes))
        greedy, frugal = self._choose(self.price), self._choose(self.price + HIGHEST_PRICE)
        self.bound: Floats = greedy.value
        for _ in range(PRICE_STEPS):
            crossing = (greedy.value - frugal.value) / np.maximum(frugal.left - greedy.left, TINY)
            price = np.where(greedy.left < 0, crossing, 0.0).clip(0, HIGHEST_PRICE)
            choice = self._choose(price)
            bound = choice.value + price * choice.left
            self.price, self.bound = (
                np.where(bound < self.bound, price, self.price),
                np.minimum(bound, self.bound),
            )
            greedy, frugal = greedy.unless(choice.left < 0, choice), frugal.unless(choice.left >= 0, choice)

        mix = np.where(greedy.left < 0, frugal.left / np.maximum(frugal.left - greedy.left, TINY), 1.0)
        mix = mix.clip(0, 1)[:, None]
        peak = mix * self._levels[:, greedy.corners] + (1 - mix) * self._levels[:, frugal.corners]
        self.peak: Floats = peak.transpose(1, 0, 2)
        self.sites: Ints = candidates.site[np.where(mix > 0.5, greedy.corners, frugal.corners) // self._width]

    def _net(self, price: Floats) -> tuple[Floats, Floats]:
        """Each corner's value less its cost, and the best of each group."""
        net = self._value - price[self._box] * self._cost
        return net, np.maximum.reduceat(net, self._starts)

    def _choose(self, price: Floats) -> _Choice:
        net, best = self._net(price)
        winners = np.flatnonzero(net == best[self._group])
        corners = winners[np.searchsorted(winners, self._starts)].reshape(-1, self._types)
        return _Choice(
            corners, self._value[corners].sum(axis=1), self._budget - self._cost[corners].sum(axis=1)
        )

    def survivors(self, cutoff: float) -> Candidates:
        """The candidates, and the part of their coverage, that cost less than the box has to spare."""
        candidates = self._candidates
        net, best = self._net(self.price)
        net, group = net.reshape(-1, self._width), candidates.group
        top = net.max(axis=1)
        needed = best[group] - (self.bound - cutoff)[group // self._types] - SLACK
        hopeful = np.flatnonzero(top >= needed)
        needed[hopeful] += self._losses_to_others(hopeful, best[group] - top)
        short = (net[:, :2] < needed[:, None]) & ~self._tolerant[:, None]
        rise = net[:, 1] - net[:, 0]
        along = np.divide(needed - net[:, 0], rise, out=np.zeros(len(rise)), where=np.abs(rise) > TINY)
        crossing = candidates.least + along.clip(0, 1) * (candidates.most - candidates.least)
        short &= (np.abs(rise) > TINY)[:, None]
        survivors = replace(
            candidates,
            least=np.where(short[:, 0], crossing, candidates.least),
            most=np.where(short[:, 1], crossing, candidates.most),
        )
        return survivors[top >= needed]

    def _losses_to_others(self, chosen: Ints, regret: Floats) -> Floats:
        """What the other types must give up for each chosen candidate, since it raises their gains."""
        candidates, types = self._candidates, self._types
        low = self._boxes.low[:, GAIN].ravel()
        per_cell = CELLS / np.maximum(self._boxes.high[:, GAIN].ravel() - low, TINY)

        def cell(group: Ints, gain: Floats) -> Ints:
            return group * CELLS + ((gain - low[group]) * per_cell[group]).clip(0, CELLS - 1).astype(np.intp)

        # For each box and type, the least regret of a candidate that reaches each cell of his gains.
        table = np.full(len(low) * CELLS, np.inf)
        np.minimum.at(table, cell(candidates.group, candidates.gain(candidates.least) + SLACK), regret)
        table = np.minimum.accumulate(table.reshape(-1, CELLS)[:, ::-1], axis=1)[:, ::-1].ravel()
        own = candidates.group[chosen]
        everyone = own - own % types + np.arange(types)[:, None]
        losses = table[cell(everyone, candidates.paid_to_all(self._payoffs, chosen) - SLACK)]
        total: Floats = np.where(everyone == own, 0.0, losses).sum(axis=0)
        return total
