"""Searches the attackers' levels."""

import numpy as np

from worker.equilibrium.integer_search import close_gap
from worker.equilibrium.record import Record
from worker.equilibrium.sites import Needs, Sites
from worker.equilibrium.supply import Legality
from worker.equilibrium.tightened import Remainder, tightened


def search_levels(record: Record, legality: Legality, search_until: float, deadline: float) -> None:
    patrols = legality.patrols
    sites = Sites.of(record.stakes, patrols)
    stakes, needs = sites.stakes, Needs(sites.stakes)
    budget = patrols.count * max(pair.shifts for pair in patrols.pairs)
    low, top = stakes.attacker(np.ones(1)).max(axis=1), stakes.attacker_uncovered.max(axis=1)
    high = top
    for _ in range(40):
        middle = (low + high) / 2
        enough = needs.to_deter(middle).clip(0) @ sites.size <= budget
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    worst, best = stakes.defender_uncovered.min(axis=1), stakes.defender(np.ones(1)).max(axis=1)
    remainder = Remainder(low, top, worst, best, stakes.attacker_uncovered >= low[:, None] - 1e-9)
    close_gap(tightened(sites, legality, remainder, deadline), record, search_until, elsewhere=-np.inf)
