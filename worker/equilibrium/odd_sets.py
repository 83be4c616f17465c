"""Finds the odd-set inequalities, the paper's (16), that are broken: Padberg and Rao's method."""

from collections.abc import Iterator
from typing import cast

import networkx as nx
import numpy as np

from worker.equilibrium.numeric import ROUNDING, Floats, Ints

WHOLE = 10**12  # minimum cuts are exact only on integers
OUTSIDE = -1


def inside(ends: Ints, precincts: frozenset[int]) -> Ints:
    """The pairs with both ends among the precincts."""
    return np.flatnonzero(np.isin(ends, list(precincts)).all(axis=1))


def violated_odd_sets(ends: Ints, outings: Floats) -> list[frozenset[int]]:
    """Odd sets U whose own pairs go out more than (|U| - 1) / 2 times: at least one, if there is any."""
    fractional = np.flatnonzero((outings > ROUNDING / 100) & (outings < 1 - ROUNDING / 100))
    support: nx.Graph[int] = nx.Graph()
    for (first, second), outing in zip(ends[fractional].tolist(), outings[fractional].tolist(), strict=True):
        support.add_edge(first, second, capacity=round(outing * WHOLE))
    # The sets that matter are 2-connected and hold an odd cycle, so each lies within one such block.
    blocks = (
        support.subgraph(cast(set[int], block)).copy()
        for block in nx.biconnected_components(support)
        if len(block) > 2
    )
    return [found for block in blocks if not nx.is_bipartite(block) for found in _in_block(block)]


def _in_block(block: "nx.Graph[int]") -> list[frozenset[int]]:
    def violated(precincts: frozenset[int]) -> bool:
        if len(precincts) % 2 == 0:
            return False
        within = block.subgraph(precincts).size("capacity") / WHOLE
        return bool(within > len(precincts) // 2 + ROUNDING)

    for search in (_clusters, _cut_sides):
        if found := [precincts for precincts in set(search(block)) if violated(precincts)]:
            return found
    return []


def _clusters(block: "nx.Graph[int]") -> Iterator[frozenset[int]]:
    """A quick guess: what holds together when the rarer pairs are left out."""
    for least in (0.0, 0.1, 0.2, 0.3, 0.4):
        frequent = nx.Graph([(a, b) for a, b in block.edges if block[a][b]["capacity"] > least * WHOLE])
        yield from map(frozenset, nx.connected_components(frequent))


def _cut_sides(block: "nx.Graph[int]") -> Iterator[frozenset[int]]:
    """U is violated when its idle time and the pairs that leave it sum to less than 1: a minimum cut."""
    network = block.copy()
    for precinct, busy in block.degree(weight="capacity"):
        network.add_edge(precinct, OUTSIDE, capacity=max(WHOLE - busy, 0))
    tree = nx.gomory_hu_tree(network)
    rooted = nx.bfs_tree(tree, OUTSIDE)
    for parent, child in rooted.edges:
        if tree[parent][child]["weight"] < WHOLE:
            yield frozenset(nx.descendants(rooted, child) | {child})
