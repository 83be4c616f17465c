"""The lottery of greatest entropy over the paths of layered graphs, given how often each option is taken.

Each option has a weight, and a path is drawn in proportion to the product of its options' weights. The
weights minimise a convex function whose gradient is the miss in those rates, so Newton's method finds them.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array, diags_array
from scipy.sparse.linalg import splu

from worker.equilibrium.model.numeric import TIE, Floats, Ints
from worker.equilibrium.strategy_space.plan_graph import REST, Layer
from worker.sampling.randomness import Randomness, draw_within

PRECISION = TIE / 20  # of a rate
MOST_STEPS = 100  # where a rate is at its limit, weights go to infinity, and each step gains a factor of e
MOST_COLUMNS = 300  # a graph with more options keeps only the diagonal of its curvature
UNLISTED = 1e-11  # the probability below which a path is left out of a list


@dataclass(frozen=True)
class Graph:
    layers: Sequence[Layer]
    option_count: int
    mass: float = 1.0  # the probability that a path of it is drawn at all


class _Level:
    """One layer of every graph that has so many. Options are numbered through all graphs."""

    def __init__(self, parts: list[tuple[Ints, Ints, Ints]], size: int, next_size: int) -> None:
        self.source, self.option, self.target = map(np.concatenate, zip(*parts, strict=True))
        self.size, self.next_size = size, next_size
        self.inner, self.first, self.rank = np.unique(self.source, return_index=True, return_inverse=True)
        self.shares: Floats = np.zeros(len(self.source))  # of each step, at its source
        self.taking = np.flatnonzero(self.option != REST)
        self.options, own = np.unique(self.option[self.taking], return_inverse=True)
        # Carries amounts from this level's states to the next's, and below those, to its options.
        rows = np.concatenate([self.target, next_size + own])
        order = np.argsort(rows, kind="stable")
        self._steps = np.concatenate([np.arange(len(self.source)), self.taking])[order]
        starts = np.searchsorted(rows[order], np.arange(next_size + len(self.options) + 1))
        self._carrier = csr_array(
            (self.shares[self._steps], self.source[self._steps], starts), (len(starts) - 1, size)
        )

    def weigh(self, log_weights: Floats, ahead: Floats) -> Floats:
        """Sets the shares. `ahead` and the result are the logarithms of each state's paths' total weight."""
        scores = log_weights[self.option] + ahead[self.target]
        top = np.maximum.reduceat(scores, self.first)
        weights = np.exp(scores - top[self.rank])
        sums = np.add.reduceat(weights, self.first)
        self.shares = weights / sums[self.rank]
        here = np.zeros(self.size)
        here[self.inner] = top + np.log(sums)
        return here

    def carry(self, amounts: Floats) -> tuple[Floats, Floats]:
        self._carrier.data = self.shares[self._steps]
        carried = self._carrier @ amounts
        return carried[: self.next_size], carried[self.next_size :]


class PathLottery:
    def __init__(self, graphs: Sequence[Graph]) -> None:
        counts = np.array([graph.option_count for graph in graphs])
        self.first_options: Ints = counts.cumsum() - counts
        self.log_weights: Floats = np.zeros(counts.sum())
        self._masses = np.array([graph.mass for graph in graphs])
        self._graph_of = np.repeat(np.arange(len(graphs)), counts)
        self._column = np.arange(counts.sum()) - self.first_options[self._graph_of]
        self._widths = np.where(counts <= MOST_COLUMNS, counts, 0)[self._graph_of]
        self._levels: list[_Level] = []
        going, size = dict(enumerate(range(len(graphs)))), len(graphs)  # each graph's first state
        while going:
            parts, next_size, onward = [], 0, {}
            for index, start in going.items():
                layers = graphs[index].layers
                layer = layers[len(self._levels)]
                source = np.searchsorted(layer.first, np.arange(len(layer.option)), side="right") - 1
                option = np.where(layer.option == REST, REST, layer.option + self.first_options[index])
                parts.append((source + start, option, layer.target + next_size))
                if len(layers) > len(self._levels) + 1:
                    onward[index] = next_size
                next_size += int(layer.target.max()) + 1
            self._levels.append(_Level(parts, size, next_size))
            going, size = onward, next_size

    def fit(self, counted: csr_array, wanted: Floats, guess: Floats) -> bool:
        """Whether weights were found that make `rates @ counted` as wanted. `guess` is their logarithms."""
        logs, summed = guess, counted.T.tocsr()

        def cost(at: Floats) -> float:
            return self._weigh(counted @ at) - float(wanted @ at)

        now = cost(logs)
        for _ in range(MOST_STEPS):
            rates, curvature = self._moments()
            miss = summed @ rates - wanted
            if (worst := np.abs(miss).max()) <= PRECISION:
                return True
            damped = summed @ curvature @ counted + diags_array(np.abs(miss) / 5 + worst / 1000)
            step = splu(damped.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0).solve(-miss)
            rounding = 1e-13 * (1 + wanted @ np.abs(logs))
            while (then := cost(logs + step)) > now + miss @ step / 10 + rounding:
                step /= 2
            logs, now = logs + step, then
        return False

    def _weigh(self, log_weights: Floats) -> float:
        self.log_weights, ahead = log_weights, np.zeros(self._levels[-1].next_size)
        with_rest = np.append(log_weights, 0.0)
        for level in reversed(self._levels):
            ahead = level.weigh(with_rest, ahead)
        return float(self._masses @ ahead)

    def _moments(self) -> tuple[Floats, csr_array]:
        """How often each option is taken, and their covariances, each times its graph's mass."""
        count, width = len(self._column), int(self._widths.max())
        column = np.where(self._widths > 0, self._column + 1, width + 1)
        # For states, and then for options: the chance of reaching it, and of that after each earlier option.
        reached, taken = np.zeros((len(self._masses), width + 2)), np.zeros((count, width + 2))
        reached[:, 0] = self._masses
        for level in self._levels:
            steps = level.taking
            flows = reached[level.source[steps], 0] * level.shares[steps]
            reached, taken[level.options] = level.carry(reached)
            np.add.at(reached, (level.target[steps], column[level.option[steps]]), flows)
        rates, masses = taken[:, 0], self._masses[self._graph_of]
        later, place = np.nonzero(np.arange(width) < self._widths[:, None])
        earlier = later - self._column[later] + place
        half = taken[later, place + 1] - rates[later] * rates[earlier] / (2 * masses[later])
        own, each = rates * np.where(self._widths > 0, 1, 1 - rates / masses), np.arange(count)
        places = np.concatenate([later, earlier, each]), np.concatenate([earlier, later, each])
        return rates, csr_array((np.concatenate([half, half, own]), places), (count, count))

    def draw(self, graphs: Ints, randomness: Randomness) -> tuple[Ints, Ints]:
        """A path of each of these graphs: the number of options that each takes, and all those in order."""
        walkers, states, walked, options = np.arange(len(graphs)), graphs, [], []
        for level in self._levels:
            rank = np.searchsorted(level.inner, states).clip(max=len(level.inner) - 1)
            going = level.inner[rank] == states
            steps = draw_within(level.first, level.shares, rank[going], randomness)
            walkers, states, taking = walkers[going], level.target[steps], level.option[steps] != REST
            walked.append(walkers[taking])
            options.append(level.option[steps[taking]])
        takers = np.concatenate(walked)
        return np.bincount(takers, minlength=len(graphs)), np.concatenate(options)[
            takers.argsort(kind="stable")
        ]

    def listed(self, graph: int, labels: Sequence[int], most: int) -> dict[tuple[int, ...], float] | None:
        """Its paths, by their options' labels, with their probabilities. None if they are over `most`."""
        paths: dict[tuple[int, tuple[int, ...]], float] = {(graph, ()): 1.0}
        for level in self._levels:
            states = [state for state, _ in paths]
            own = slice(*np.searchsorted(level.source, [min(states), max(states) + 1]))
            if own.start == own.stop:
                break
            steps: dict[int, dict[tuple[int, tuple[int, ...]], float]] = defaultdict(
                lambda: defaultdict(float)
            )
            parts = (part[own].tolist() for part in (level.source, level.option, level.target, level.shares))
            for source, option, target, share in zip(*parts, strict=True):
                steps[source][target, () if option == REST else (labels[option],)] += share
            paths = {
                (target, path + more): odds * share
                for (state, path), odds in paths.items()
                for (target, more), share in steps[state].items()
                if odds * share > UNLISTED
            }
            if len(paths) > most:
                return None
        return {path: odds for (_, path), odds in paths.items()}
