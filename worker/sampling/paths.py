"""How often each item is picked by a path drawn uniformly from a layered graph, without listing the paths."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from worker.equilibrium.model.numeric import Bools, Floats, Ints, groups
from worker.equilibrium.strategy_space.plan_graph import REST, Layer, live_layers

NOTHING = REST
WINDOW = 46  # bits of a state that mark the next precincts as taken; those above count the pairs


@dataclass(frozen=True)
class _Layer:
    source: Ints
    target: Ints
    item: Ints
    log_paths: Floats  # that reach each source; as logarithms, since the counts overflow a float


class Paths:
    """Starts in the state 0. States are whole numbers that mean what the caller likes."""

    def __init__(self, ways: Floats) -> None:
        """Item i can be picked in `ways[i]` ways."""
        self._log_ways = np.append(np.log(ways), 0.0)
        self._layers: list[_Layer] = []
        self._log_paths = np.zeros(1)
        self.states: Ints = np.zeros(1, dtype=np.intp)
        self.step_count = 0

    def extend(self, items: Ints, reached: Ints, allowed: Bools) -> None:
        """Add a layer, in which picking `items[j]` in `states[i]` leads to `reached[i, j]`."""
        source, choice = np.nonzero(allowed)
        self.states, target = np.unique(reached[source, choice], return_inverse=True)
        layer = _Layer(source, target, items[choice], self._log_paths)
        self._layers.append(layer)
        arriving = layer.log_paths[source] + self._log_ways[layer.item]
        self._log_paths = _log_totals(target, arriving, len(self.states))
        self.step_count += len(source)

    def layers_to(self, goal: int) -> list[Layer]:
        steps = [(layer.source, layer.item, layer.target) for layer in self._layers]
        return live_layers(steps, np.flatnonzero(self.states == goal))

    def pick_rates(self, goal: int) -> Floats:
        """Over the paths that end in the state `goal`."""
        ahead = np.where(self.states == goal, -self._log_paths, -np.inf)
        rates = np.zeros(len(self._log_ways))
        for layer in reversed(self._layers):
            onward = self._log_ways[layer.item] + ahead[layer.target]
            np.add.at(rates, layer.item, np.exp(layer.log_paths[layer.source] + onward))
            ahead = _log_totals(layer.source, onward, len(layer.log_paths))
        return rates[:NOTHING]


def matching_paths(
    ends: Ints, size: int, most_steps: int, busy: Bools | None = None
) -> tuple[Paths, int] | None:
    """The matchings of `size` pairs, as paths along the border, and their goal. None if it is too tangled.

    The `busy` precincts are in every one.
    """
    precincts = int(ends.max()) + 1
    links = csr_array((np.ones(len(ends)), (ends[:, 0], ends[:, 1])), shape=(precincts, precincts))
    place = np.argsort(reverse_cuthill_mckee(links + links.T, symmetric_mode=True))
    first, second = np.sort(place[ends], axis=1).T
    if (second - first).max() >= WINDOW:
        return None
    paths, never_idle = Paths(np.ones(len(ends))), set(() if busy is None else place[busy].tolist())
    for precinct, pairs in enumerate(groups(first, precincts)):
        if paths.step_count + len(paths.states) * (len(pairs) + 1) > most_steps:
            return None
        needed = np.append(1 | 1 << second[pairs] - precinct, 0)
        taken = paths.states[:, None] & (1 << WINDOW) - 1
        count = (paths.states[:, None] >> WINDOW) + (needed > 0)
        hopeful = (count <= size) & (count + (precincts - precinct - 1) // 2 >= size)
        if precinct in never_idle:
            hopeful[:, -1] &= taken[:, 0] & 1 == 1
        reached = count << WINDOW | (taken | needed) >> 1
        paths.extend(np.append(pairs, NOTHING), reached, hopeful & (taken & needed == 0))
    return paths, size << WINDOW


def _log_totals(labels: Ints, logs: Floats, count: int) -> Floats:
    sums = np.full(count, -np.inf)
    np.logaddexp.at(sums, labels, logs)
    return sums
