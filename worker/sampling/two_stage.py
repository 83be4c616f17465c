"""The approximate sampling of the paper's section 3. docs/method/drawing.md says how its steps are read."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from schemas.common.matching import heaviest_matching
from schemas.common.progress import Progress, Watcher
from schemas.game.models import Border, Pair
from schemas.solution.models import PairPlan, PairPlans, Slot, SlotCoverage, Solution
from worker.sampling.randomness import TICKET_BITS, TICKETS, Integers, Randomness, ticket_bounds

_WEIGHT_STEPS = 10**9  # probabilities closer than one step are a tie
_TIE_BITS = TICKET_BITS + 16  # holds the sum of a ticket for each pair of a matching


class TwoStage:
    """`pairings` holds the second stage, and `draw_matchings` is the first."""

    def __init__(self, game: Border, solution: Solution) -> None:
        stated = {frozenset(pairing.precincts): pairing.probability for pairing in solution.pairings}
        fixed = {pairing.precincts for pairing in game.pairings if pairing.fixed}
        taken = {precinct for pair in fixed for precinct in pair}
        slots = _slots_by_precinct(game, solution)
        pairs = [
            pair
            for pair in (pairing.precincts for pairing in game.pairings)
            if pair in fixed
            or (stated[frozenset(pair)] > 0 and taken.isdisjoint(pair) and (slots[pair[0]] or slots[pair[1]]))
        ]
        self.pairings = tuple(PairPlans(pair, _plans(slots[pair[0]] + slots[pair[1]])) for pair in pairs)
        self._fixed = [index for index, pair in enumerate(pairs) if pair in fixed]
        self._free = [index for index, pair in enumerate(pairs) if pair not in fixed]
        self._first_stage = _FirstStage(
            [pairs[index] for index in self._free],
            [stated[frozenset(pairs[index])] for index in self._free],
            game.patrols - len(fixed),
        )

    def draw_matchings(self, count: int, randomness: Randomness, watcher: Watcher[Any]) -> Integers:
        """A row for each draw, of indices into `pairings`."""
        rows = []
        for done in range(count):
            watcher.report(Progress(phase="drawing", done=done, total=count))
            rows.append(
                sorted(self._fixed + [self._free[edge] for edge in self._first_stage.draw(randomness)])
            )
        return np.array(rows, dtype=np.int64)


def _slots_by_precinct(game: Border, solution: Solution) -> dict[str, list[SlotCoverage]]:
    home = {target.id: target.precinct for target in game.targets}
    slots = defaultdict(list)
    for slot in solution.coverage:
        slots[home[slot.target]].append(slot)
    return slots


def _plans(slots: Sequence[SlotCoverage]) -> tuple[PairPlan, ...]:
    """Each slot's share of the coverage of both precincts; equal shares where there is none."""
    weighted = [(slot, slot.probability) for slot in slots if slot.probability > 0]
    weighted = weighted or [(slot, 1.0) for slot in slots]
    total = sum(weight for _, weight in weighted)
    return tuple(PairPlan(weight / total, (Slot(slot.target, slot.day),)) for slot, weight in weighted)


class _FirstStage:
    """Samples edges by their probabilities until they hold a matching of `size`, and takes the heaviest."""

    def __init__(self, edges: Sequence[Pair], probabilities: Sequence[float], size: int) -> None:
        self._edges, self._size = edges, size
        self._probabilities = np.array(probabilities)
        self._weights = [round(probability * _WEIGHT_STEPS) << _TIE_BITS for probability in probabilities]

    def draw(self, randomness: Randomness) -> list[int]:
        if self._size == 0:
            return []
        # Chance settles ties in weight, so that a seed's draw does not hang on the matching library.
        tie_breaks = randomness.tickets(len(self._edges)).tolist()
        weights = [weight + tie_break for weight, tie_break in zip(self._weights, tie_breaks, strict=True)]
        sampled = self._comb(randomness)
        while len(matching := self._heaviest_largest_matching(sampled, weights)) < self._size:
            # An edge adds at most one pair, so the paper's problem is infeasible until this many are added.
            sampled += self._further_edges(sampled, self._size - len(matching), randomness)
        return matching

    def _comb(self, randomness: Randomness) -> list[int]:
        """The edges under `size` evenly spaced points, which takes each with exactly its probability."""
        points = (randomness.tickets(1) + TICKETS * np.arange(self._size)) // self._size
        edges = np.searchsorted(ticket_bounds(self._probabilities), points, side="right")
        return sorted(set(edges.tolist()))

    def _further_edges(self, sampled: list[int], number: int, randomness: Randomness) -> list[int]:
        if len(sampled) + number > len(self._edges):
            raise ValueError("The solution's pairings hold no matching of the game's size.")
        left = self._probabilities.copy()
        left[sampled] = 0
        edges = []
        for ticket in randomness.tickets(number):
            edges.append(int(ticket_bounds(left).searchsorted(ticket, side="right")))
            left[edges[-1]] = 0
        return edges

    def _heaviest_largest_matching(self, edges: list[int], weights: list[int]) -> list[int]:
        numbered = ((edge, self._edges[edge]) for edge in edges)
        return heaviest_matching(numbered, weights.__getitem__, largest=True)
