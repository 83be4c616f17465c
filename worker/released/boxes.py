"""Boxes of attackers' levels, many at a time."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from worker.equilibrium.model.numeric import Bools, Floats, Ints
from worker.equilibrium.model.payoff_matrices import PayoffMatrices


@dataclass
class Boxes:
    """Levels are arrays [box, GAIN or OUTCOME, type]."""

    low: Floats
    high: Floats
    bound: Floats  # [box]: no plan in it is worth more
    peak: Floats  # the levels that reach the bound
    anchors: Ints  # [box, type]: the sites that reach it
    decided: Bools  # [box]: no other site can be an anchor
    focus: Floats  # where demand is linearised; it trails the peak
    pull: Floats  # how much a unit of each level weighs in the bound

    @classmethod
    def whole(cls, payoffs: PayoffMatrices) -> Self:
        """One box that holds every plan."""
        guarded = np.ones(1)
        low = np.array([[payoffs.attacker(guarded).max(axis=1), payoffs.defender_uncovered.min(axis=1)]])
        high = np.array([[payoffs.attacker_uncovered.max(axis=1), payoffs.defender(guarded).max(axis=1)]])
        anchors, decided = np.zeros((1, len(payoffs.weight)), dtype=np.intp), np.zeros(1, dtype=bool)
        return cls(low, high, np.full(1, np.inf), low, anchors, decided, (low + high) / 2, np.ones_like(low))

    def __len__(self) -> int:
        return len(self.bound)

    def __getitem__(self, chosen: Ints | Bools) -> Self:
        return type(self)(*(getattr(self, part.name)[chosen] for part in fields(self)))

    def __add__(self, other: Self) -> Self:
        parts = ((getattr(self, part.name), getattr(other, part.name)) for part in fields(self))
        return type(self)(*map(np.concatenate, parts))

    def halves(self) -> Self:
        """Each box cut in two, across the level whose range weighs most."""
        widest = ((self.high - self.low) * self.pull).reshape(len(self), -1).argmax(axis=1)
        box, (level, k) = np.arange(len(self)), np.divmod(widest, self.low.shape[2])
        both = self + self
        middle = (self.low[box, level, k] + self.high[box, level, k]) / 2
        both.high[box, level, k] = both.low[box + len(self), level, k] = middle
        return both
