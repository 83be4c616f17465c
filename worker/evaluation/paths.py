"""How often each item is picked by a path drawn uniformly from a layered graph, without listing the paths."""

from dataclasses import dataclass

import numpy as np

from worker.equilibrium.model.numeric import Bools, Floats, Ints

NOTHING = -1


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

    def pick_rates(self, goal: int) -> Floats:
        """Over the paths that end in the state `goal`."""
        ahead = np.where(self.states == goal, -self._log_paths, -np.inf)
        rates = np.zeros(len(self._log_ways))
        for layer in reversed(self._layers):
            onward = self._log_ways[layer.item] + ahead[layer.target]
            np.add.at(rates, layer.item, np.exp(layer.log_paths[layer.source] + onward))
            ahead = _log_totals(layer.source, onward, len(layer.log_paths))
        return rates[:NOTHING]


def _log_totals(labels: Ints, logs: Floats, count: int) -> Floats:
    sums = np.full(count, -np.inf)
    np.logaddexp.at(sums, labels, logs)
    return sums
