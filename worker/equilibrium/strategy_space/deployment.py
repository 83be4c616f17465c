"""A legal way to use the patrols, as probabilities."""

from dataclasses import dataclass

import numpy as np

from worker.equilibrium.model.numeric import Bools, Floats, totals
from worker.equilibrium.strategy_space.patrols import Patrols
from worker.equilibrium.strategy_space.plan_hull import Mixture


@dataclass(frozen=True)
class Postings:
    outings: Floats  # for each pair, the probability that it goes out: the paper's z
    posted: Floats  # for each posting, the probability that it is worked: the paper's g
    ruled_plans: dict[int, Mixture]  # for each pair with `require` rules, plans that yield `posted`


@dataclass(frozen=True)
class Deployment:
    patrols: Patrols
    postings: Postings
    coverage: Floats  # for each slot: the paper's c


def deploy(patrols: Patrols, postings: Postings, least: Floats, takes_spare: Bools) -> Deployment:
    """Give each slot `least`, and share out what its zone has beyond that."""
    zone_of, zones = patrols.zone_of, patrols.zone_count
    spare = patrols.zone_totals(postings.posted) - totals(zone_of, least, zones)
    takers = np.maximum(np.bincount(zone_of[takes_spare], minlength=zones), 1)
    return Deployment(patrols, postings, least + takes_spare * np.maximum(spare / takers, 0.0)[zone_of])


def some_deployment(patrols: Patrols) -> Deployment:
    """A legal deployment that takes no solving, to stand until there is a better one."""
    outings, posted = np.zeros(len(patrols.pairs)), np.zeros(len(patrols.posting_zone))
    ruled_plans: dict[int, Mixture] = {}
    for index in patrols.some_matching.tolist():
        pair = patrols.pairs[index]
        outings[index] = 1.0
        if pair.graph is not None:
            plan = pair.graph.best_plan(np.zeros(len(pair.postings)))
            ruled_plans[index] = [(1.0, plan)]
            posted[pair.postings[list(plan)]] = 1.0
        else:
            _, night, sizes = np.unique(patrols.nights(pair), return_inverse=True, return_counts=True)
            posted[pair.postings] = pair.shifts / len(sizes) / sizes[night]
    slots = len(patrols.zone_of)
    return deploy(
        patrols, Postings(outings, posted, ruled_plans), np.zeros(slots), np.ones(slots, dtype=bool)
    )
