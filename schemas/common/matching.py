"""Matchings: sets of disjoint pairs."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

import rustworkx

Node = TypeVar("Node", bound=Hashable)


def heaviest_matching(
    pairs: Iterable[tuple[int, Sequence[Node]]], weight_of: Callable[[int], int], *, largest: bool = False
) -> list[int]:
    """Of these numbered pairs, the numbers of the heaviest matching, or the heaviest of the `largest`."""
    place: dict[Node, int] = {}
    graph: rustworkx.PyGraph[None, int] = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(
        [
            (place.setdefault(first, len(place)), place.setdefault(second, len(place)), number)
            for number, (first, second) in pairs
        ]
    )
    matched = rustworkx.max_weight_matching(graph, max_cardinality=largest, weight_fn=weight_of)
    return [graph.get_edge_data(*ends) for ends in matched]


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
    return sorted(heaviest_matching(enumerate(pairs), lambda _: 1, largest=True))[:wanted]
