"""Finds the odd-set inequalities, the paper's (16), that are broken: Padberg and Rao's method."""

from collections.abc import Iterator

import networkx as nx
import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, connected_components, maximum_flow

from worker.equilibrium.model.numeric import ROUNDING, Bools, Floats, Ints, groups, totals

WHOLE = 10**9  # SciPy's maximum flow takes 32-bit capacities


def inside(ends: Ints, precincts: frozenset[int]) -> Ints:
    """The pairs with both ends among the precincts."""
    return np.flatnonzero(np.isin(ends, list(precincts)).all(axis=1))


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

    def violated(self, sets: Iterator[Ints]) -> Iterator[frozenset[int]]:
        for members in sets:
            if len(members) % 2 and len(members) > 1:
                within = np.isin(self.first, members) & np.isin(self.second, members)
                if self.outings[within].sum() > len(members) // 2 + ROUNDING:
                    yield frozenset(self.precincts[members].tolist())

    def clusters(self) -> Iterator[Ints]:
        """A quick guess: what holds together when the rarer pairs are left out."""
        for least in (0.0, 0.1, 0.2, 0.3, 0.4):
            kept = self.outings > least
            links = csr_array((self.outings[kept], (self.first[kept], self.second[kept])), (self.size,) * 2)
            yield from groups(connected_components(links, directed=False)[1].astype(np.intp), 0)

    def cut_sides(self) -> Iterator[Ints]:
        """U is violated when its idle time and the pairs that leave it sum to less than 1: a minimum cut.

        The smallest odd cut is among those of a Gomory-Hu tree, built here by Gusfield's algorithm.
        """
        outside, precincts = self.size, np.arange(self.size)
        busy = totals(self.first, self.outings, self.size) + totals(self.second, self.outings, self.size)
        tails = np.concatenate([self.first, precincts])
        heads = np.concatenate([self.second, np.full(self.size, outside)])
        capacities = (np.concatenate([self.outings, 1 - busy]).clip(min=0) * WHOLE).round().astype(np.int32)
        one_way = csr_array((capacities, (tails, heads)), (self.size + 1,) * 2)
        network = csr_array(one_way + one_way.T)

        parent = np.full(self.size + 1, outside)
        for precinct in range(self.size):
            other = int(parent[precinct])
            side = _source_side(network, precinct, other)
            parent[side & (parent == other)] = precinct
            parent[precinct] = other
            if other != outside and side[parent[other]]:
                parent[precinct], parent[other] = parent[other], precinct
        tree = csr_array((np.ones(self.size), (parent[:-1], precincts)), network.shape)
        for precinct in np.unique(parent[parent != outside]).tolist():
            yield breadth_first_order(tree, precinct, return_predecessors=False).astype(np.intp)


def _source_side(network: "csr_array[np.int32]", source: int, sink: int) -> Bools:
    """The source's side of a minimum cut."""
    residual = network - maximum_flow(network, source, sink).flow
    side = np.zeros(network.shape[0], dtype=bool)
    side[breadth_first_order(residual > 0, source, return_predecessors=False)] = True
    return side
