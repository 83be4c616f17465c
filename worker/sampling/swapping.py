"""Draws matchings on a border too wide to sweep: the swap rounding of Chekuri, Vondrák and Zenklusen.

A mixture's matchings are merged one by one. Two matchings differ in separate paths and cycles, and a coin
for each says whose pairs stay. So every pair keeps its probability, and distant pairs get different coins.
"""

from collections.abc import Iterator

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from worker.equilibrium.model.numeric import Bools, Ints, totals
from worker.sampling.randomness import TICKETS, Randomness


def merged_matchings(
    ends: Ints, mixture: Iterator[tuple[Bools, float]], count: int, randomness: Randomness
) -> Bools:
    """[draw, pair]."""
    first, mass = next(mixture)
    held, precincts = np.tile(first, (count, 1)), int(ends.max()) + 1
    for matching, share in mixture:
        mass += share
        draw, pair = np.nonzero(held ^ matching)
        one, other = (ends[pair] + precincts * draw[:, None]).T
        links = coo_array((np.ones(len(pair)), (one, other)), shape=(count * precincts,) * 2)
        labels = connected_components(links, directed=False)[1][one]
        _, some, piece = np.unique(labels, return_index=True, return_inverse=True)
        taken = randomness.tickets(len(some)) < share / mass * TICKETS
        # A path that adds a pair shares its coin with one that takes a pair away, chosen at random.
        growth = totals(piece, np.where(matching[pair], 1.0, -1.0), len(some))
        order = np.lexsort((randomness.tickets(len(some)), draw[some]))
        taken[order[growth[order] < 0]] = taken[order[growth[order] > 0]]
        held[draw, pair] ^= taken[piece]
    return held
