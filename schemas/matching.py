"""How many disjoint pairs a set of pairings allows."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import TypeVar

import rustworkx

Node = TypeVar("Node", bound=Hashable)


def disjoint_pairs(pairs: Sequence[tuple[Node, Node]], wanted: int) -> list[int]:
    """The indices of `wanted` disjoint pairs, or of as many as there can be."""
    degree = Counter(node for pair in pairs for node in pair)
    taken: set[Node] = set()
    chosen: list[int] = []
    # Serving the precincts with the fewest partners first nearly always suffices, in linear time.
    for index in sorted(range(len(pairs)), key=lambda index: sorted(degree[node] for node in pairs[index])):
        if len(chosen) < wanted and taken.isdisjoint(pairs[index]):
            taken.update(pairs[index])
            chosen.append(index)
    if len(chosen) in (wanted, len(degree) // 2):
        return chosen

    graph: rustworkx.PyGraph[Node, int] = rustworkx.PyGraph()
    place = {node: graph.add_node(node) for node in degree}
    graph.add_edges_from(
        [(place[first], place[second], index) for index, (first, second) in enumerate(pairs)]
    )
    largest = rustworkx.max_weight_matching(graph, max_cardinality=True)
    return sorted(graph.get_edge_data(*edge) for edge in largest)[:wanted]
