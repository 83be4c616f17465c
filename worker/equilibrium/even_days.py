"""Gives a post the same coverage on days that have the same payoffs and rules, wherever the patrols can."""

import numpy as np

from worker.equilibrium.model.numeric import TIE, Bools, Floats, Ints, groups, totals
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Deployment
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP
from worker.equilibrium.strategy_space.patrols import Patrols
from worker.equilibrium.strategy_space.rulebook import Layout

MOVING = 0.001  # the cost of moving coverage to another post, beside 1 for leaving it uneven


class EvenDays:
    """A *kind* is a post's days that are alike."""

    def __init__(self, payoffs: PayoffMatrices, cut_pool: CutPool, coverage: Floats) -> None:
        self._cut_pool, self._kind = cut_pool, _alike(payoffs, cut_pool.patrols)
        self._sizes = np.bincount(self._kind)
        self._means = self._mean(coverage)
        self.needed = bool(np.abs(coverage - self._means[self._kind]).max() > 10 * TIE)
        # What has to move goes where the largest loss is left.
        loss = self._mean(payoffs.weight @ payoffs.protection * (1 - coverage))
        self._dearness = 2 - loss / (loss.max() or 1)

    def _mean(self, amounts: Floats) -> Floats:
        return totals(self._kind, amounts, len(self._sizes)) / self._sizes

    def lowest(self, amounts: Floats) -> Floats:
        """For each slot, the least of its kind's."""
        lowest = np.full(len(self._sizes), np.inf)
        np.minimum.at(lowest, self._kind, amounts)
        return lowest[self._kind]

    def deployment(self, least: Floats, most: Floats, deadline: float) -> Deployment | None:
        """The most even one within these limits."""
        master, patrols = MasterLP(self._cut_pool), self._cut_pool.patrols
        model, keys = master.model, [self._kind, patrols.zone_of, least, most]
        # Slots that nothing here tells apart share a variable.
        _, first, shared, counts = np.unique(keys, True, True, True, axis=1)
        covered = [model.add_var(lb=least[slot], ub=most[slot]) for slot in first]
        for kind, own in enumerate(groups(self._kind[first], len(self._sizes))):
            moving = MOVING * self._sizes[kind]
            level = [model.add_var(obj=moving * self._dearness[kind]), model.add_var(obj=moving)]
            for each in own.tolist():
                apart = [model.add_var(obj=counts[each]) for _ in range(2 * (len(own) > 1))]
                terms = [covered[each], *level, *apart]
                cbc.add_row(model, terms, [1, -1, 1, -1, 1][: len(terms)], "=", self._means[kind])
        for postings, own in zip(
            master.into, groups(patrols.zone_of[first], patrols.zone_count), strict=True
        ):
            terms = [*postings, *(covered[each] for each in own.tolist())]
            cbc.add_row(model, terms, [1] * len(postings) + (-counts[own]).tolist(), "=", 0)
        master.free_count()
        placed = master.solve(deadline)
        if placed is None:
            return None
        return Deployment(patrols, placed, cbc.values(covered)[shared].clip(least, most))


def _alike(payoffs: PayoffMatrices, patrols: Patrols) -> Ints:
    """A number for each slot, which it shares with its post's days that have the same payoffs and rules."""
    slots, nights = np.arange(len(patrols.zone_of)), len(patrols.layout.border.days or (None,))
    stakes = payoffs.defender_uncovered, payoffs.protection, payoffs.attacker_uncovered, payoffs.deterrence
    keys = np.vstack([*stakes, patrols.guardable]).reshape(-1, len(slots) // nights, nights)
    same_rules = ~_told_apart(patrols.layout)[patrols.layout.home[::nights]]
    first_alike = ((keys[..., None] == keys[..., None, :]).all(axis=0) & same_rules).argmax(axis=2)
    return np.unique(slots - slots % nights + first_alike.ravel(), return_inverse=True)[1]


def _told_apart(layout: Layout) -> Bools:
    """[precinct, day, day]. Evening these out would spread a shift that a rule forces to other days."""
    days = layout.border.days or ()
    apart = np.zeros((len(layout.border.precincts), len(days), len(days)), dtype=bool)
    for rule in (each for each in layout.border.rules if each.days):
        if rule.pairing:
            bound = layout.ends[layout.pairing_index(rule.pairing)]
        else:
            homes = layout.home[layout.every_selected(rule)]
            bound = np.unique(layout.ends[np.isin(layout.ends, homes).any(axis=1)])
        named = np.isin(days, rule.days or ())
        apart[bound] |= named[:, None] != named
    return apart
