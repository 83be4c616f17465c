"""Open boxes in one array, as `diving` takes them, and the call that searches some of them."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, Bools, Floats, Ints
from worker.equilibrium.search import diving
from worker.equilibrium.search.sites import GAIN, Sites
from worker.equilibrium.strategy_space.capacity import BendersCut


@dataclass
class Pile:
    boxes: Floats
    bound: Floats

    @classmethod
    def whole(cls, sites: Sites) -> Self:
        """One box that holds every plan."""
        payoffs, guarded = sites.payoffs, np.ones(1)
        low = np.array([payoffs.attacker(guarded).max(axis=1), payoffs.defender_uncovered.min(axis=1)])
        high = np.array([payoffs.attacker_uncovered.max(axis=1), payoffs.defender(guarded).max(axis=1)])
        centre = (low + high) / 2
        low[GAIN] -= sites.widest_tie
        return cls(np.array([[low, high, centre, centre, np.ones_like(low)]]), np.full(1, diving.FAR))

    @property
    def low(self) -> Floats:
        return self.boxes[:, diving.LOW]

    @property
    def high(self) -> Floats:
        return self.boxes[:, diving.HIGH]

    def __len__(self) -> int:
        return len(self.bound)

    def __getitem__(self, chosen: Ints | Bools | slice) -> Self:
        return type(self)(self.boxes[chosen], self.bound[chosen])

    def __add__(self, other: Self) -> Self:
        return type(self)(
            np.concatenate([self.boxes, other.boxes]), np.concatenate([self.bound, other.bound])
        )


@dataclass(frozen=True)
class Dive:
    left: Pile
    effort: int  # in entries of the table
    value: float  # of the best plan that it saw, if the known cuts are all there are
    levels: Floats  # of that plan


class Diver:
    def __init__(self, sites: Sites, cuts: list[BendersCut]) -> None:
        payoffs, needs, tie = sites.payoffs, sites.needs, sites.widest_tie
        types, count = payoffs.protection.shape
        self.cut_count = len(cuts)
        rows = (payoffs.attacker_uncovered, payoffs.deterrence, needs.per_gain)
        self._table = diving.Table(
            np.ascontiguousarray([*rows, payoffs.defender_uncovered, payoffs.protection, needs.per_outcome]),
            np.array(
                [np.zeros(count) + sites.floor, *(cut.weights[sites.zone] * sites.size for cut in cuts)]
            ),
            np.array([cut.most for cut in cuts]) + ROUNDING,
            np.ascontiguousarray(payoffs.weight),
            lean=np.where(needs.tolerant, 0.0, tie),
            reach=np.where(needs.tolerant, payoffs.tolerance - tie, 0.0),
        )
        self._scratch = diving.Scratch(
            lines=np.zeros((6, count)),
            ranges=np.zeros((8, types, count)),
            candidates=np.zeros((types, count), dtype=np.uintp),
            counts=np.zeros(types, dtype=np.intp),
            used=np.zeros((2, len(cuts))),
            cost=np.zeros((2, types)),
            picks=np.zeros((3, 2, types)),
            anchors=np.zeros((3, types), dtype=np.uintp),
            best=np.zeros(types),
            regrets=np.zeros((types, diving.CELLS)),
            levels=np.zeros((2, types)),
        )

    def dive(self, pile: Pile, steps: int, enough: int, value: float, cutoff: float) -> Dive:
        """Gives boxes and their parts `steps` tightenings each, in their order, until the effort is `enough`.

        Plans up to `value` are passed over.
        """
        types, count = self._table.payoffs.shape[1:]
        room, shape = len(pile) + steps + 1, pile.boxes.shape[1:]
        stack = diving.Stack(
            np.concatenate([pile.boxes[::-1], np.empty((steps + 1, *shape))]),
            np.append(pile.bound[::-1], np.empty(steps + 1)),
            np.zeros((room, self.cut_count, types + 1)),
            np.full(room, count, dtype=np.intp),
        )
        most_left = len(pile) * (steps + 1)
        found = diving.Found(
            np.empty((most_left, *shape)), np.empty(most_left), np.full(1, value), np.zeros((2, types))
        )
        kept, effort = diving.dive(
            self._table, self._scratch, stack, len(pile), steps, enough, float(cutoff), found
        )
        return Dive(
            Pile(found.boxes[:kept], found.bounds[:kept]), effort, float(found.value[0]), found.levels
        )
