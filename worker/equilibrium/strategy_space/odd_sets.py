"""Finds the odd-set inequalities, the paper's (16), that are broken: Padberg and Rao's method."""

from collections.abc import Iterable, Iterator

import networkx as nx
import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, Bools, Floats, Ints, totals
from worker.equilibrium.strategy_space.cut_tree import cut_tree

WHOLE = 10**9  # capacities are whole numbers, so that flows are exact
SETS_AT_ONCE = 256


def inside(ends: Ints, precincts: frozenset[int]) -> Ints:
    """The pairs with both ends among the precincts."""
    among = np.zeros(max(ends.max(), *precincts) + 1, dtype=bool)
    among[list(precincts)] = True
    return np.flatnonzero(among[ends[:, 0]] & among[ends[:, 1]])


def violated_odd_sets(ends: Ints, outings: Floats) -> list[frozenset[int]]:
    """Odd sets U whose own pairs go out more than (|U| - 1) / 2 times: at least one, if there is any."""
    support: nx.Graph[int] = nx.Graph()
    for pair in np.flatnonzero((outings > ROUNDING / 100) & (outings < 1 - ROUNDING / 100)).tolist():
        support.add_edge(*ends[pair].tolist(), pair=pair)
    # The sets that matter are 2-connected and hold an odd cycle, so each lies within one such block.
    blocks = [
        _Block(ends, outings, [support.edges[edge]["pair"] for edge in edges])
        for edges in nx.biconnected_component_edges(support)
        if len(edges) > 2 and not nx.is_bipartite(nx.Graph(edges))
    ]
    guessed = {found for block in blocks for found in block.violated(block.clusters())}
    return list(guessed or {found for block in blocks for found in block.violated(block.cut_sides())})


class _Block:
    def __init__(self, ends: Ints, outings: Floats, pairs: list[int]) -> None:
        self.precincts, local = np.unique(ends[pairs], return_inverse=True)
        self.first, self.second = local.reshape(-1, 2).T
        self.outings, self.size = outings[pairs], len(self.precincts)

    def violated(self, families: Iterator[Bools]) -> Iterator[frozenset[int]]:
        """A family is an array [set, precinct]."""
        for sets in families:
            sizes = sets.sum(axis=1)
            sets, sizes = sets[odd := (sizes % 2 == 1) & (sizes > 1)], sizes[odd]
            within = (sets[:, self.first] & sets[:, self.second]) @ self.outings
            for members in sets[within > sizes // 2 + ROUNDING]:
                yield frozenset(self.precincts[members].tolist())

    def clusters(self) -> Iterator[Bools]:
        """A quick guess: what holds together when the rarer pairs are left out."""
        links = list(zip(self.first.tolist(), self.second.tolist(), self.outings.tolist(), strict=True))
        for least in (0.0, 0.1, 0.2, 0.3, 0.4):
            piece = _pieces(self.size, ((a, b) for a, b, share in links if share > least))
            for labels in _batches(np.flatnonzero(np.bincount(piece) > 2)):
                yield labels[:, None] == piece

    def cut_sides(self) -> Iterator[Bools]:
        """U is violated when its idle time and the pairs that leave it sum to less than 1: a minimum cut.

        The smallest odd cut is among those of a Gomory-Hu tree.
        """
        outside, precincts = self.size, np.arange(self.size)
        busy = totals(self.first, self.outings, self.size) + totals(self.second, self.outings, self.size)
        tails = np.concatenate([self.first, precincts])
        heads = np.concatenate([self.second, np.full(self.size, outside)])
        capacities = (np.concatenate([self.outings, 1 - busy]).clip(min=0) * WHOLE).round().astype(np.intp)
        parent = cut_tree(tails, heads, capacities, self.size + 1)
        for roots in _batches(np.unique(parent[parent != outside])):
            below, ancestor = np.zeros((len(roots) + 1, self.size), dtype=bool), precincts
            row = np.full(self.size + 1, len(roots))
            row[roots] = np.arange(len(roots))
            while (ancestor != outside).any():
                below[row[ancestor], precincts] = True
                ancestor = parent[ancestor]
            yield below[: len(roots)]


def _batches(items: Ints) -> Iterator[Ints]:
    return (items[start : start + SETS_AT_ONCE] for start in range(0, len(items), SETS_AT_ONCE))


def _pieces(count: int, links: Iterable[tuple[int, int]]) -> Ints:
    """For each node, the first one that is connected to it."""
    first = list(range(count))
    for a, b in links:
        while first[a] != a:
            first[a] = a = first[first[a]]
        while first[b] != b:
            first[b] = b = first[first[b]]
        first[max(a, b)] = min(a, b)
    for node in range(count):
        first[node] = first[first[node]]
    return np.array(first)
