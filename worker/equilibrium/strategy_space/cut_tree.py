"""A Gomory-Hu tree, by Gusfield's algorithm. A library's flows cost more to call than these take to find."""

import numpy as np

from worker.equilibrium.model.compiling import compiled
from worker.equilibrium.model.numeric import Ints

UNSEEN, SOURCE = -1, -2


def cut_tree(tails: Ints, heads: Ints, capacities: Ints, count: int) -> Ints:
    """Each node's parent. The last node is the root, and its own."""
    # Edge e is the arcs 2e and 2e + 1, one each way.
    leaves, enters = np.column_stack([tails, heads]).ravel(), np.column_stack([heads, tails]).ravel()
    by_node = np.argsort(leaves, kind="stable")
    starts = np.searchsorted(leaves[by_node], np.arange(count + 1))
    parent = np.full(count, count - 1, dtype=np.intp)
    scratch = np.empty((3, max(count, len(leaves))), dtype=np.intp)
    _gusfield(by_node, starts, enters, capacities, parent, scratch)
    return parent


@compiled
def _gusfield(
    by_node: Ints, starts: Ints, enters: Ints, capacities: Ints, parent: Ints, scratch: Ints
) -> None:
    room, came_by, queue = scratch[0], scratch[1], scratch[2]
    root = len(parent) - 1
    for source in range(root):
        sink = parent[source]
        for arc in range(len(enters)):
            room[arc] = capacities[arc // 2]
        while True:  # along shortest paths, until what can be reached is the source's side of a minimum cut
            for node in range(len(parent)):
                came_by[node] = UNSEEN
            came_by[source], queue[0], done, queued = SOURCE, source, 0, 1
            while done < queued and came_by[sink] == UNSEEN:
                for place in range(starts[queue[done]], starts[queue[done] + 1]):
                    arc = by_node[place]
                    if room[arc] > 0 and came_by[enters[arc]] == UNSEEN:
                        came_by[enters[arc]], queue[queued], queued = arc, enters[arc], queued + 1
                done += 1
            if came_by[sink] == UNSEEN:
                break
            arc = came_by[sink]
            amount = room[arc]
            while arc != SOURCE:
                amount, arc = min(amount, room[arc]), came_by[enters[arc ^ 1]]
            arc = came_by[sink]
            while arc != SOURCE:
                room[arc], room[arc ^ 1] = room[arc] - amount, room[arc ^ 1] + amount
                arc = came_by[enters[arc ^ 1]]
        for node in range(root):
            if came_by[node] != UNSEEN and parent[node] == sink and node != source:
                parent[node] = source
        if sink != root and came_by[parent[sink]] != UNSEEN:
            parent[source], parent[sink] = parent[sink], source
