"""The coverage that levels demand, held against the known Benders cuts.

Demand falls as gains rise and as outcomes fall, so each box has one cheapest corner.
"""

import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, SLACK, TINY, Bools, Floats, Ints
from worker.equilibrium.search.sites import GAIN, OUTCOME, Needs, Sites
from worker.equilibrium.strategy_space.capacity import BendersCut
from worker.released.boxes import Boxes


class Demand:
    def __init__(self, sites: Sites, cuts: list[BendersCut], boxes: Boxes) -> None:
        """Only the sites that some type could want within `boxes` are kept."""
        wanted = sites.payoffs.attacker_uncovered + sites.payoffs.tolerance[:, None] + ROUNDING
        self.sites: Ints = np.flatnonzero((wanted >= boxes.low[:, GAIN].min(axis=0)[:, None]).any(axis=0))
        self.payoffs = sites.payoffs.at(self.sites)
        floor = np.zeros(len(sites.size)) + sites.floor
        self.needs = Needs(self.payoffs, floor[self.sites])
        weights = np.array([cut.weights[sites.zone] * sites.size for cut in cuts]).T
        floor[self.sites] = 0.0  # the sites that are left out still take theirs
        self._weights = weights[self.sites]
        self._most = np.array([cut.most for cut in cuts]) + ROUNDING - floor @ weights

    def _weighed(self, coverage: Floats) -> Floats:
        """[..., site] to [..., cut]."""
        return (coverage.reshape(-1, len(self.sites)) @ self._weights).reshape(
            *coverage.shape[:-1], len(self._most)
        )

    def floor(self, boxes: Boxes) -> Floats:
        """[box, site]: every plan in the box has at least this coverage."""
        return self.needs.least(boxes.high[:, GAIN], boxes.low[:, OUTCOME])

    def affordable(self, coverage: Floats) -> Bools:
        within: Bools = np.all(self._weighed(coverage) <= self._most, axis=1)
        within &= np.all(coverage <= 1 + SLACK, axis=1)
        return within

    def trim(self, boxes: Boxes, floor: Floats) -> None:
        """Cut off each level's values that are too costly even with all others at their cheapest."""
        low, high, needs = boxes.low, boxes.high, self.needs

        def newton_step(corner: Floats, rate: Floats) -> Floats:
            need = needs.by_type(corner[:, GAIN] + SLACK, corner[:, OUTCOME] - SLACK)
            excess = self._weighed(np.maximum(need, floor[:, None])) - self._most
            steepest = self._weighed((need > floor[:, None]) * rate)
            step: Floats = (excess / np.maximum(steepest, TINY)).max(axis=2).clip(min=0)
            return step

        low[:, GAIN] += newton_step(low, needs.per_gain)
        if needs.tolerant.any():
            high[:, OUTCOME] -= newton_step(high, needs.per_outcome)

    def tangent(self, boxes: Boxes) -> tuple[Floats, Floats]:
        """Costs of the levels, and a budget that every plan in the box keeps to. Tightest at the focus."""
        need, slopes = self._planes(boxes)
        demand = need.max(axis=1).clip(min=self.needs.floor)
        pressing = need == demand[:, None]
        share = pressing / np.maximum(pressing.sum(axis=1, keepdims=True), 1)
        costs = np.zeros((*boxes.low.shape, len(self._most)))
        for level, slope in enumerate(slopes):
            costs[:, level] = self._weighed(share * slope)
        excess = self._weighed(demand) - self._most
        swing = np.einsum("blkm,blk->bm", np.abs(costs), boxes.high - boxes.low)
        box, tightest = np.arange(len(boxes)), (excess / np.maximum(swing, TINY)).argmax(axis=1)
        cost = costs[box, :, :, tightest]
        return cost, (cost * boxes.focus).sum(axis=(1, 2)) - excess[box, tightest]

    def _planes(self, boxes: Boxes) -> tuple[Floats, list[Floats]]:
        """Planes below each type's need at each site: their height at the focus, and slope in each level."""
        needs, payoffs, low, high = self.needs, self.payoffs, boxes.low, boxes.high
        rate = needs.per_gain * (payoffs.deterrence > 0)
        need = (payoffs.attacker_uncovered - boxes.focus[:, GAIN, :, None]) * rate
        if not needs.tolerant.any():
            return need, [-rate]

        # The lesser of two needs is concave, so planes through three of its corner values lie below it.
        deter = [needs.to_deter(corner[:, GAIN] - payoffs.tolerance) for corner in (high, low)]
        protect = [needs.to_protect(corner[:, OUTCOME]) for corner in (low, high)]
        cheapest, protecting, deterring, dearest = (np.minimum(a, b) for a in deter for b in protect)
        width = np.maximum(high - low, TINY)[..., None]
        down = (high - boxes.focus)[:, GAIN, :, None] / width[:, GAIN]
        up = (boxes.focus - low)[:, OUTCOME, :, None] / width[:, OUTCOME]
        far = down + up > 1
        going_down = np.where(far, dearest - protecting, deterring - cheapest)
        going_up = np.where(far, dearest - deterring, protecting - cheapest)
        plane = np.where(far, dearest - going_down - going_up, cheapest) + going_down * down + going_up * up
        higher = (plane > need) & (payoffs.deterrence > 0) & (payoffs.protection > 0)
        by_gain = np.where(higher, -going_down / width[:, GAIN], -rate)
        return np.where(higher, plane, need), [by_gain, higher * going_up / width[:, OUTCOME]]

    def affordable_near_peaks(self, boxes: Boxes) -> Floats:
        """[box, site]: coverages within the cuts, on the way from each peak to the cheapest corner."""
        peak = boxes.peak.clip(boxes.low, boxes.high)
        way = np.stack([boxes.high[:, GAIN], boxes.low[:, OUTCOME]], axis=1) - peak

        def coverage(share: Floats) -> Floats:
            levels = peak + share[:, None, None] * way
            return self.needs.least(levels[:, GAIN], levels[:, OUTCOME])

        over = (self._weighed(coverage(np.zeros(len(boxes)))) - self._most).clip(min=0)
        share = np.ones(len(boxes))
        for _ in range(2):  # false position, which stays on the affordable side of a convex demand
            excess = self._weighed(coverage(share)) - self._most
            share *= (over / np.maximum(over - excess, TINY)).max(axis=1).clip(0, 1)
        return coverage(share)
