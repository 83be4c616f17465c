"""Turns a deployment's probabilities into a short mixed strategy, which proves that they can be had."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from schemas.solution.models import Matching, PairPlan, PairPlans, Slot, Strategy
from worker.equilibrium.model.arrays import slots_of
from worker.equilibrium.model.numeric import Floats, Ints, groups
from worker.equilibrium.strategy_space.deployment import Deployment
from worker.equilibrium.strategy_space.plan_hull import Mixture
from worker.sampling.matchings import mixture_of_matchings

SLIVER = 1e-12


def strategy_of(deployments: Sequence[Deployment]) -> Strategy:
    """Several deployments are those of fixed pairs, each in its own game."""
    parts = [_strategy(deployment) for deployment in deployments]
    if len(parts) == 1:
        return parts[0]
    plans = tuple(pair for part in parts for pair in part.pairings)
    return replace(
        parts[0], matchings=(Matching(1.0, tuple(pair.precincts for pair in plans)),), pairings=plans
    )


def _strategy(deployment: Deployment) -> Strategy:
    patrols, postings = deployment.patrols, deployment.postings
    border = patrols.layout.border
    names = [border.pairings[pair.pairing].precincts for pair in patrols.pairs]
    matchings = mixture_of_matchings(patrols.ends, postings.outings, patrols.count)
    slots = slots_of(border)
    zones = [_Zone(members, deployment.coverage) for members in groups(patrols.zone_of, patrols.zone_count)]

    pair_plans = []
    for index in sorted({index for _, pairs in matchings for index in pairs.tolist()}):
        pair = patrols.pairs[index]
        mixture = postings.ruled_plans.get(index) or _evenly_spaced(
            postings.posted[pair.postings], patrols.nights(pair), pair.shifts
        )
        own_zones = [zones[zone] for zone in patrols.posting_zone[pair.postings].tolist()]
        pair_plans.append(
            PairPlans(names[index], _slot_plans(mixture, own_zones, slots, patrols.layout.night))
        )
    return Strategy(
        tuple(Matching(share, tuple(names[i] for i in pairs.tolist())) for share, pairs in matchings),
        tuple(pair_plans),
        seeded_draws="greatest_entropy",
    )


def _evenly_spaced(posted: Floats, nights: Ints, shifts: int) -> Mixture:
    """Lay the postings end to end, night by night, and pick at points one apart: never two on a night."""
    if shifts == 1:
        shares = posted.tolist() if posted.any() else [1.0]
        return [(share, (option,)) for option, share in enumerate(shares) if share > 0]
    ends = np.cumsum(posted) * shifts / (posted.sum() or 1.0)
    cuts = np.unique(np.concatenate([[0.0, 1.0], ends % 1]))
    points = (cuts[:-1] + cuts[1:])[:, None] / 2 + np.arange(shifts)
    picks = np.searchsorted(ends, points).clip(max=len(ends) - 1)
    legal = (np.diff(nights[picks]) > 0).all(axis=1)  # false only on slivers of rounding
    mixture = [
        (w, tuple(plan)) for w, plan in zip(np.diff(cuts)[legal].tolist(), picks[legal].tolist(), strict=True)
    ]
    # A pair that goes out only by rounding has no coverage to follow, and any legal plan will do.
    return mixture or [(1.0, tuple(np.unique(nights, return_index=True)[1][:shifts].tolist()))]


class _Zone:
    """A zone's slots laid end to end on [0, 1], each as long as its share of the zone's coverage."""

    def __init__(self, members: Ints, coverage: Floats) -> None:
        shares = coverage[members].tolist()
        kept = [(slot, share) for slot, share in zip(members.tolist(), shares, strict=True) if share > 0]
        kept = kept or [(int(members[0]), 1.0)]
        total = sum(share for _, share in kept)
        self.slots: list[int] = [slot for slot, _ in kept]
        self.borders = list(accumulate(share / total for _, share in kept[:-1]))

    def slot_at(self, point: float) -> int:
        return self.slots[bisect_right(self.borders, point)]


def _slot_plans(mixture: Mixture, zones: list[_Zone], slots: list[Slot], night: Ints) -> tuple[PairPlan, ...]:
    """The plans that work a zone take consecutive stretches of it, and split where its slots change."""
    worked: dict[int, float] = defaultdict(float)
    for share, options in mixture:
        for option in options:
            worked[option] += share
    used = dict.fromkeys(worked, 0.0)
    total = sum(share for share, _ in mixture)
    plans: dict[tuple[int, ...], float] = defaultdict(float)
    for share, options in mixture:
        crossings = (border * worked[o] - used[o] for o in options for border in zones[o].borders)
        for start, end in pairwise([0.0, *sorted(cut for cut in crossings if 0 < cut < share), share]):
            if end - start > SLIVER * total:
                middle = (start + end) / 2
                plan = tuple(zones[o].slot_at((used[o] + middle) / worked[o]) for o in options)
                plans[plan] += (end - start) / total
        for option in options:
            used[option] += share
    return tuple(
        PairPlan(min(share, 1.0), tuple(slots[slot] for slot in sorted(plan, key=night.item)))
        for plan, share in plans.items()
    )
