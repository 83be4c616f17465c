"""Writes the probabilities of pairs going out as a mixture of matchings of one size.

Each step takes a matching and as much weight as can be taken while the rest is still such a mixture,
which makes one more constraint tight: so there are at most as many steps as pairs, plus one. Steps are
chosen large, so a big game needs a few hundred matchings rather than one for each pair.
"""

from dataclasses import dataclass
from itertools import takewhile

import numpy as np
from scipy.sparse import coo_array, csr_array, vstack
from scipy.sparse.csgraph import connected_components

from schemas.common.matching import heaviest_matching
from worker.equilibrium.model.numeric import ROUNDING, Bools, Floats, Ints, groups, totals
from worker.equilibrium.strategy_space.odd_sets import inside, violated_odd_sets
from worker.sampling.leaves import heaviest_by_leaves

NEGLIGIBLE = ROUNDING / 100
MOST_DEAD_ENDS = 8  # after these, checking every step for odd sets is quicker than running into them
LEAST_MASS_CHECKED = 1e-5  # below it, rounding looks like a broken odd set
BATCH = 60  # pairs matched in one call: matching takes more than linear time, so the graph goes in pieces


def mixture_of_matchings(ends: Ints, outings: Floats, size: int) -> list[tuple[float, Ints]]:
    """Probabilities, each with the indices of `size` disjoint pairs."""
    support = np.flatnonzero(outings > NEGLIGIBLE)
    graph = _Graph(np.unique(ends[support], return_inverse=True)[1].reshape(-1, 2), size)
    steps: list[_Step] = []
    rest = start = _Step(np.zeros(len(support), dtype=bool), 0.0, outings[support], 1.0)
    aim, dead_ends = 1.0, 0
    while rest.mass > NEGLIGIBLE:
        if step := graph.step(rest, aim * rest.mass):
            wary = dead_ends >= MOST_DEAD_ENDS and step.mass > LEAST_MASS_CHECKED
            if not (wary and graph.learn_odd_sets(step)):
                steps.append(rest := step)
                aim = min(1.0, 1.3 * aim)
                continue
        elif aim * rest.mass > NEGLIGIBLE / 10:
            aim /= 2 if aim > 0.01 else 10
            continue
        elif graph.is_rounding(rest) or not graph.learn_odd_sets(rest):
            break  # what is left is rounding; the caller checks the mixture against the coverage
        else:
            aim, dead_ends = 1.0, dead_ends + 1
        # Some step went past an odd set that was not known then. Go back to before it.
        steps = list(takewhile(graph.allows, steps))
        rest = steps[-1] if steps else start
    total = sum(step.weight for step in steps)
    return [(step.weight / total, support[step.matching]) for step in steps]


@dataclass(frozen=True)
class _Step:
    matching: Bools
    weight: float
    outings: Floats  # left after it
    mass: float  # of probability left after it


class _Graph:
    """The pairs in use, and the known limits on them: one for each precinct, and some odd sets."""

    def __init__(self, ends: Ints, size: int) -> None:
        self.ends, self.size = ends, size
        self.precincts = int(ends.max()) + 1
        pairs = np.repeat(np.arange(len(ends)), 2)
        self.members = csr_array((np.ones(ends.size), (ends.ravel(), pairs)))
        self.limits = np.ones(self.precincts)
        self.odd_sets: set[frozenset[int]] = set()
        piece = self._pieces(np.ones(len(ends), dtype=bool))
        self.batches = [b for b in groups(np.cumsum(np.bincount(piece))[piece] // BATCH, 0) if len(b)]

    def _pieces(self, pairs: Bools) -> Ints:
        """For each of these pairs, a label of its connected component."""
        first, second = self.ends[pairs].T
        links = coo_array((np.ones(len(first)), (first, second)), shape=(self.precincts, self.precincts))
        piece: Ints = connected_components(links, directed=False)[1][first]
        return piece

    def _slack(self, rest: _Step) -> Floats:
        slack: Floats = self.limits * rest.mass - self.members @ rest.outings
        return slack

    def is_rounding(self, rest: _Step) -> bool:
        """What is left is little more than the error that came with the probabilities."""
        error = max(-self._slack(rest).min(), abs(rest.outings.sum() - self.size * rest.mass))
        return bool(rest.mass < min(10 * ROUNDING, 100 * error))

    def allows(self, rest: _Step) -> bool:
        return bool(self._slack(rest).min() >= -2 * ROUNDING * rest.mass)

    def learn_odd_sets(self, rest: _Step) -> bool:
        found = set(violated_odd_sets(self.ends, rest.outings / rest.mass)) - self.odd_sets
        for precincts in found:
            row = np.zeros((1, len(self.ends)))
            row[0, inside(self.ends, precincts)] = 1.0
            self.members = csr_array(vstack([self.members, csr_array(row)]))
            self.limits = np.append(self.limits, len(precincts) // 2)
        self.odd_sets |= found
        return bool(found)

    def step(self, rest: _Step, least: float) -> _Step | None:
        """A matching that can take about `least` of the probability, if there is one."""
        least *= 1 - 1e-9
        slack = self._slack(rest)
        tight = slack < least  # the matching must use these limits in full
        eligible = rest.outings >= least
        if eligible.sum() < self.size:
            return None
        urgency = (self.members.T @ tight).astype(np.intp) * 4 * len(self.ends)
        largest = self._heaviest(
            eligible, (urgency + 1) * 10**6 + (rest.outings / rest.mass * 1000).astype(int)
        )
        if largest.sum() < self.size or (self.members @ largest < self.limits)[tight].any():
            return None
        smallest = self._heaviest(eligible & (urgency > 0), urgency - 1)
        if smallest.sum() > self.size:
            return None
        matching = self._between(smallest, largest, rest.outings)
        unused = self.limits - self.members @ matching
        room = slack[unused > 0] / unused[unused > 0]
        weight = float(min(rest.outings[matching].min(), room.min(initial=rest.mass)))
        return _Step(matching, weight, rest.outings - weight * matching, rest.mass - weight)

    def _heaviest(self, eligible: Bools, weights: Ints) -> Bools:
        return heaviest_by_leaves(self.ends, eligible, weights, self._heaviest_in_batches)

    def _heaviest_in_batches(self, eligible: Bools, weights: Ints) -> Bools:
        matching = np.zeros(len(self.ends), dtype=bool)
        weight_of = weights.tolist().__getitem__
        for batch in self.batches:
            if len(pairs := batch[eligible[batch]]):
                numbered = zip(pairs.tolist(), self.ends[pairs].tolist(), strict=True)
                matching[heaviest_matching(numbered, weight_of)] = True
        return matching

    def _between(self, smallest: Bools, largest: Bools, outings: Floats) -> Bools:
        """Grow `smallest` to the right size along paths where the two differ; tight limits stay full."""
        differ = smallest ^ largest
        path = self._pieces(differ)
        added = largest[differ]
        growth = totals(path, np.where(added, 1.0, -1.0), 0)
        thinnest = np.full(len(growth), np.inf)
        np.minimum.at(thinnest, path[added], outings[differ][added])
        growing = np.flatnonzero(growth > 0)
        taken = growing[np.argsort(-thinnest[growing], kind="stable")][: self.size - smallest.sum()]
        matching = smallest.copy()
        matching[differ] ^= np.isin(path, taken)
        return matching
