"""A heaviest matching of a graph that is mostly trees, which need no general algorithm."""

from collections.abc import Callable

import numpy as np

from worker.equilibrium.model.compiling import compiled
from worker.equilibrium.model.numeric import Bools, Ints


def heaviest_by_leaves(
    ends: Ints, eligible: Bools, weights: Ints, general: Callable[[Bools, Ints], Bools]
) -> Bools:
    """Folds each leaf into its neighbour, leaves the cycles to `general`, and unfolds."""
    left, folded = eligible.copy(), np.empty(len(ends), dtype=np.intp)
    nodes = np.zeros((3, ends.max() + 1), dtype=np.intp)
    count = _fold(ends, weights, left, nodes, folded)
    net = weights - nodes[0, ends[:, 0]] - nodes[0, ends[:, 1]]
    matching = general(left & (net > 0), net)
    taken = np.zeros(nodes.shape[1], dtype=bool)
    taken[ends[matching]] = True
    _unfold(ends, folded[:count], taken, matching)
    return matching


@compiled
def _fold(ends: Ints, weights: Ints, left: Bools, nodes: Ints, folded: Ints) -> int:
    """A node's worth is what it earns from its folded pairs, if no other takes it."""
    worth, degree, pair_sum, count = nodes[0], nodes[1], nodes[2], 0
    for pair in range(len(ends)):
        for end in range(2 if left[pair] else 0):
            degree[ends[pair, end]] += 1
            pair_sum[ends[pair, end]] += pair
    for first in range(len(degree)):
        leaf = first
        while degree[leaf] == 1:
            pair = pair_sum[leaf]
            other = ends[pair, 0] + ends[pair, 1] - leaf
            left[pair], degree[leaf] = False, 0
            degree[other], pair_sum[other] = degree[other] - 1, pair_sum[other] - pair
            if weights[pair] - worth[leaf] > worth[other]:
                worth[other] = weights[pair] - worth[leaf]
                folded[count], count = pair, count + 1
            leaf = other
    return count


@compiled
def _unfold(ends: Ints, folded: Ints, taken: Bools, matching: Bools) -> None:
    for place in range(len(folded) - 1, -1, -1):
        pair = folded[place]
        if not (taken[ends[pair, 0]] or taken[ends[pair, 1]]):
            matching[pair] = taken[ends[pair, 0]] = taken[ends[pair, 1]] = True
