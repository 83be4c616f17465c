"""Each pair's nights and posts, with the greatest entropy that the coverage and the rules allow.

A slot has one weight, whichever pair guards it, so the strategy's way of sharing it among pairs is not kept.
"""

from collections import Counter, defaultdict
from functools import cache
from itertools import accumulate, pairwise

import numpy as np
from scipy.sparse import csr_array

from worker.equilibrium.model.numeric import Ints, totals
from worker.equilibrium.strategy_space.plan_graph import PlanGraph
from worker.equilibrium.strategy_space.rulebook import Layout, Rulebook
from worker.sampling.entropy import Graph, PathLottery
from worker.sampling.lottery import MOST_PATTERNS, Bundle, Lottery, Pattern, Plan
from worker.sampling.randomness import Randomness, draw_within


class PlanLottery:
    """An option is a pair in a zone. Within the zone, a slot is drawn in proportion to its coverage."""

    def __init__(self, layout: Layout, proof: Lottery, spread: int) -> None:
        self._pairings = np.array(sorted(proof.outings))
        rulebook, coverage = Rulebook(layout, layout.border.rules), proof.coverage(len(layout.home))
        offered = {pairing: rulebook.options(pairing) for pairing in self._pairings.tolist()}
        night = layout.night if layout.border.days else layout.shared_nights(offered)

        guarded = np.flatnonzero(coverage > 0)
        zone_of = np.full(len(coverage), -1)
        zone_of[guarded] = np.unique(rulebook.zones(offered, night)[guarded], return_inverse=True)[1]
        wanted = totals(zone_of[guarded], coverage[guarded], 0)
        self._slots = guarded[zone_of[guarded].argsort(kind="stable")]
        self._first_slots = np.searchsorted(zone_of[self._slots], np.arange(len(wanted) + 1))
        self._shares = coverage[self._slots] / wanted[zone_of[self._slots]]

        @cache
        def plan_graph(kinds: tuple[tuple[int, int], ...], shifts: int, rules: int) -> PlanGraph:
            nights, meets = np.array(kinds).T
            return PlanGraph(nights, meets, shifts, rules, spread)

        graphs, zones = [], []
        self._kinds: list[tuple[int, int]] = []  # each option's night, and the rules that it meets
        for pairing, options in offered.items():
            slots = options.slots
            kinds = zip(night[slots].tolist(), options.meets.tolist(), strict=True)
            kind_of = dict(zip(zone_of[slots].tolist(), kinds, strict=True))
            own = sorted(kind_of.keys() - {-1}, key=kind_of.__getitem__)
            own_kinds = tuple(kind_of[zone] for zone in own)
            layers = plan_graph(own_kinds, int(layout.shifts[pairing]), options.rules).layers
            graphs.append(Graph(layers, len(own), proof.outings[pairing]))
            zones += own
            self._kinds += own_kinds
        self._zones, self._paths = np.array(zones), PathLottery(graphs)

        graph_of = np.repeat(np.arange(len(graphs)), [graph.option_count for graph in graphs])
        masses = np.array([graph.mass for graph in graphs])
        guess = np.log(wanted / totals(self._zones, masses[graph_of], len(wanted)))
        counts = [self._zones]
        if spread:  # each pair's shifts are counted too, so that their average stays
            counts.append(len(wanted) + graph_of)
            wanted = np.append(wanted, masses * layout.shifts[self._pairings])
            guess = np.append(guess, np.zeros(len(graphs)))
        places = np.tile(np.arange(len(zones)), len(counts)), np.concatenate(counts)
        counted = csr_array((np.ones(len(places[0])), places), (len(zones), len(wanted)))
        self.fitted = self._paths.fit(counted, wanted, guess)

    def draw(self, pairings: Ints, randomness: Randomness) -> list[Plan]:
        """A plan for each of these, with its slots in order of night."""
        counts, options = self._paths.draw(np.searchsorted(self._pairings, pairings), randomness)
        drawn = draw_within(self._first_slots[:-1], self._shares, self._zones[options], randomness)
        return _split(self._slots[drawn], counts)

    def listed(self, randomness: Randomness) -> tuple[dict[int, dict[Pattern, float]], frozenset[int]]:
        """Each pairing's patterns, and the pairings of which they are only a sample."""
        bundles: list[Bundle] = []
        labels = [0] * len(self._zones)
        plans, sampled = {}, set()
        for graph, (start, end) in enumerate(pairwise([*self._paths.first_options.tolist(), len(labels)])):
            alike = defaultdict(list)
            for option in range(start, end):
                alike[self._kinds[option]].append(option)
            for options in alike.values():
                for option in options:
                    labels[option] = len(bundles)
                bundles.append(self._bundle(options))
            pairing, paths = int(self._pairings[graph]), self._paths.listed(graph, labels, MOST_PATTERNS)
            if paths is None:
                sampled.add(pairing)
                counts, drawn = self._paths.draw(np.full(MOST_PATTERNS, graph), randomness)
                seen = Counter(_split(np.array(labels)[drawn], counts))
                paths = {path: times / MOST_PATTERNS for path, times in seen.items()}
            plans[pairing] = {
                tuple(sorted(bundles[each] for each in path)): odds for path, odds in paths.items()
            }
        return plans, frozenset(sampled)

    def _bundle(self, options: list[int]) -> Bundle:
        logs, weights = self._paths.log_weights[options], dict[int, float]()
        for zone, weight in zip(
            self._zones[options].tolist(), np.exp(logs - logs.max()).tolist(), strict=True
        ):
            own = slice(*self._first_slots[zone : zone + 2])
            weights |= zip(self._slots[own].tolist(), (weight * self._shares[own]).tolist(), strict=True)
        return Bundle.of({slot: weight for slot, weight in sorted(weights.items()) if weight})


def _split(numbers: Ints, counts: Ints) -> list[tuple[int, ...]]:
    listed = numbers.tolist()
    return [tuple(listed[start:end]) for start, end in pairwise(accumulate(counts.tolist(), initial=0))]
