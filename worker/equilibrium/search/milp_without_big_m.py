"""The game as a mixed-integer program without a big M, over the levels and anchors still in question."""

from dataclasses import dataclass
from functools import partial
from typing import Self

import mip
import numpy as np

from worker.equilibrium.milp.integer_search import MAGNIFY, IntegerProgram
from worker.equilibrium.model.numeric import ROUNDING, SAFE_TIE, TIE, Bools, Floats, groups
from worker.equilibrium.search.pile import Pile
from worker.equilibrium.search.sites import GAIN, OUTCOME, Sites
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Deployment, deploy
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP

MARGIN = 10 * TIE  # around the boxes, so that CBC's own tolerances cut nothing off


@dataclass(frozen=True)
class Remainder:
    """Every plan that may still beat the best one has its levels and anchors in here."""

    low: Floats  # [GAIN or OUTCOME, type]
    high: Floats
    floor: Floats  # [site]: the least coverage
    cap: Floats  # [type, site]: the most coverage of an anchor
    may_anchor: Bools  # [type, site]
    presses: Bools  # [type, site]: the floor may not be enough for this type

    @classmethod
    def of(cls, boxes: Pile, sites: Sites) -> Self:
        needs = sites.needs
        low, high = boxes.low.min(axis=0) - MARGIN, boxes.high.max(axis=0) + MARGIN
        floor = needs.least(high[GAIN], low[OUTCOME]).clip(max=1)
        cap = needs.to_deter(low[GAIN]).clip(max=1)
        may_anchor = np.maximum(floor, needs.to_protect(low[OUTCOME])) <= cap
        return cls(low, high, floor, cap, may_anchor, needs.by_type(low[GAIN], high[OUTCOME]) > floor)

    def choices(self, sites: Sites) -> int:
        """The number of binary variables in its program."""
        return int(self.may_anchor.sum() + self.presses[sites.payoffs.tolerance > 0].sum())


def milp_without_big_m(
    sites: Sites, cut_pool: CutPool, remainder: Remainder, deadline: float, *, may_lose: float = 0.0
) -> IntegerProgram:
    """It allows for near ties, and its plans give up `may_lose` so as not to lean on them."""
    builder = _Builder(sites, MasterLP(cut_pool, compact=True), remainder)
    weights = sites.payoffs.weight.tolist()
    value = mip.xsum(weight * builder.add_type(k) for k, weight in enumerate(weights))
    return IntegerProgram(
        builder.model, value, builder.choices, partial(builder.settle_safely, may_lose, deadline)
    )


class _Builder:
    def __init__(self, sites: Sites, master: MasterLP, remainder: Remainder) -> None:
        self.sites, self.master, self.model, self.remainder = sites, master, master.model, remainder
        self.model.cuts = self.model.preprocess = 0
        self.choices: list[mip.Var] = []
        self.floor = remainder.floor
        # The share of a tie that is used: between slots, and between the slots of one site.
        self.leaning = [self.model.add_var(ub=1) for _ in range(2)]
        self.tie = sites.widest_tie
        self.anchors = np.flatnonzero(remainder.may_anchor.any(axis=0))
        variable: Bools = np.any(remainder.may_anchor | remainder.presses, axis=0)
        self.coverage = {
            j: self.model.add_var(lb=self.floor[j], ub=1) for j in np.flatnonzero(variable).tolist()
        }

        patrols = master.cut_pool.patrols
        has_room = (
            np.bincount(patrols.zone_of[sites.takes_spare(self.anchors)], minlength=patrols.zone_count) > 0
        )
        for zone, members in enumerate(groups(sites.zone, patrols.zone_count)):
            varying, settled = members[variable[members]], members[~variable[members]]
            terms = [*master.into[zone], *(self.coverage[j] for j in varying.tolist())]
            coefficients = [1.0] * len(master.into[zone]) + (-sites.size[varying]).tolist()
            needed = float(sites.size[settled] @ self.floor[settled])
            cbc.add_row(self.model, terms, coefficients, ">" if has_room[zone] else "=", needed)

    def add_type(self, k: int) -> mip.Var:
        """Adds one attacker type, and returns the defender's outcome against him."""
        model, payoffs, remainder = self.model, self.sites.payoffs, self.remainder
        gain = model.add_var(lb=remainder.low[GAIN, k], ub=remainder.high[GAIN, k])
        outcome = model.add_var(lb=remainder.low[OUTCOME, k], ub=remainder.high[OUTCOME, k])

        candidates = np.flatnonzero(remainder.may_anchor[k])
        anchored = [model.add_var(var_type=mip.BINARY) for _ in candidates]  # q
        met = [model.add_var() for _ in candidates]  # y, which stands for c q
        self.choices += anchored
        cbc.add_row(model, anchored, [1.0] * len(anchored), "=", 1)
        for j, q, y in zip(candidates.tolist(), anchored, met, strict=True):
            c, floor = self.coverage[j], self.floor[j]
            cbc.add_row(model, [y, q], [1, -remainder.cap[k, j]], "<", 0)
            if floor > 0:
                cbc.add_row(model, [y, q], [1, -floor], ">", 0)
            uneven = self.sites.size[j] > 1 and payoffs.tolerance[k] == 0 and payoffs.deterrence[k, j] > 0
            more = self.tie[k] / payoffs.deterrence[k, j] if uneven else 0.0
            self._add_loosened([c, y, q], [1, -1, floor], floor, 1, more)
            cbc.add_row(model, [c, y, q], [1, -1, 1], "<", 1)
        pays = [*payoffs.attacker_uncovered[k, candidates], *-payoffs.deterrence[k, candidates], -1]
        cbc.add_row(model, [*anchored, *met, gain], pays, "=", 0)
        leaves = [*payoffs.defender_uncovered[k, candidates], *payoffs.protection[k, candidates], -1]
        cbc.add_row(model, [*anchored, *met, outcome], leaves, ">", 0)

        anchor_at = dict(zip(candidates.tolist(), anchored, strict=True))
        for j in np.flatnonzero(remainder.presses[k]).tolist():
            if payoffs.tolerance[k] > 0:
                self._add_reach(k, j, gain, outcome, anchor_at.get(j))
            else:
                row = [gain, self.coverage[j]], [1, payoffs.deterrence[k, j]]
                self._add_loosened(*row, payoffs.attacker_uncovered[k, j], 0, self.tie[k])
        return outcome

    def _add_loosened(
        self, terms: list[mip.Var], factors: list[float], least: float, by: int, most: float
    ) -> None:
        if most:
            terms, factors = [*terms, self.leaning[by]], [*factors, most]
        cbc.add_row(self.model, terms, factors, ">", least)

    def _add_reach(self, k: int, j: int, gain: mip.Var, outcome: mip.Var, anchored: mip.Var | None) -> None:
        """A site is a whole tolerance below the gain, or else it leaves the defender the outcome."""
        model, payoffs, c = self.model, self.sites.payoffs, self.coverage[j]
        gained, caught = payoffs.attacker_uncovered[k, j], payoffs.deterrence[k, j]
        lost, saved = payoffs.defender_uncovered[k, j], payoffs.protection[k, j]
        tolerance = payoffs.tolerance[k]
        harm = self.remainder.high[OUTCOME, k] - lost - saved * self.floor[j]
        lure = min(tolerance, gained - caught * self.floor[j] + tolerance - self.remainder.low[GAIN, k])
        in_reach = model.add_var(var_type=mip.BINARY)
        self.choices.append(in_reach)
        self._add_loosened([gain, c, in_reach], [1, caught, max(lure, 0)], gained + tolerance, 0, self.tie[k])
        cbc.add_row(model, [gain, c], [1, caught], ">", gained)  # but no site pays more than the gain
        cbc.add_row(model, [outcome, c, in_reach], [1, -saved, max(harm, 0)], "<", lost + max(harm, 0))
        if anchored is not None:
            cbc.add_row(model, [in_reach, anchored], [1, -1], ">", 0)

    def settle_safely(self, may_lose: float, deadline: float) -> Deployment | None:
        """A plan that leans on ties as little as will do. The model is left at its true optimum."""
        if (found := self.settle(deadline)) is None:
            return None
        enough = self.model.objective_value + MAGNIFY * may_lose
        for share in (0.0, (SAFE_TIE - 2 * ROUNDING) / self.tie.max()):
            self.leaning[0].ub, self.leaning[1].ub = share, 0.0
            if safer := self.settle(deadline):
                found = safer
                if self.model.objective_value <= enough:
                    break
        self.leaning[0].ub = self.leaning[1].ub = 1.0
        self.master.relax(deadline)
        return found

    def settle(self, deadline: float) -> Deployment | None:
        postings = self.master.solve(deadline)
        if postings is None:
            return None
        least = self.floor.copy()
        least[list(self.coverage)] = cbc.values(self.coverage.values()).clip(0, 1)
        patrols, sites = self.master.cut_pool.patrols, self.sites
        return deploy(patrols, postings, least[sites.of_slot], sites.takes_spare(self.anchors))
