"""The mixed strategy that a period's shifts were drawn from. Pairings and slots are indices into its game."""

from collections import defaultdict
from collections.abc import Iterable, Set
from dataclasses import dataclass
from typing import Self, TypeVar

import msgspec
import numpy as np

from worker.equilibrium.model.numeric import Floats

Plan = tuple[int, ...]
"""One pair's slots, in rising order."""

Matching = tuple[int, ...]
"""Pairings, in rising order."""

T = TypeVar("T")

_Stored = tuple[list[tuple[Matching, float]], dict[int, list[tuple[Plan, float]]]]


def summed(shares: Iterable[tuple[T, float]]) -> dict[T, float]:
    totals: dict[T, float] = defaultdict(float)
    for outcome, share in shares:
        totals[outcome] += share
    return dict(totals)


@dataclass(frozen=True, eq=False)
class Lottery:
    """`plans` gives each pairing's odds, given that it goes out."""

    matchings: dict[Matching, float]
    plans: dict[int, dict[Plan, float]]

    def outings(self) -> dict[int, float]:
        return summed((pairing, share) for matching, share in self.matchings.items() for pairing in matching)

    def coverage(self, slot_count: int) -> Floats:
        coverage = [0.0] * slot_count
        for pairing, outing in self.outings().items():
            for plan, share in self.plans[pairing].items():
                for slot in plan:
                    coverage[slot] += outing * share
        return np.array(coverage)

    def without_slots(self, slots: Set[int]) -> "Lottery":
        plans = {
            pairing: summed((_less(plan, slots), share) for plan, share in own.items())
            for pairing, own in self.plans.items()
        }
        return Lottery(self.matchings, plans)

    def without_shift(self, pairing: int, plan: Plan, slot: int) -> "Lottery":
        """As if the planner would drop that shift whenever this plan is drawn."""
        own = summed(
            (_less(each, {slot}) if each == plan else each, share)
            for each, share in self.plans[pairing].items()
        )
        return Lottery(self.matchings, self.plans | {pairing: own})

    def to_bytes(self) -> bytes:
        plans = {pairing: list(own.items()) for pairing, own in self.plans.items()}
        return msgspec.json.encode((list(self.matchings.items()), plans))

    @classmethod
    def from_bytes(cls, stored: bytes) -> Self:
        matchings, plans = msgspec.json.decode(stored, type=_Stored)
        return cls(dict(matchings), {pairing: dict(own) for pairing, own in plans.items()})


def _less(plan: Plan, slots: Set[int]) -> Plan:
    return tuple(slot for slot in plan if slot not in slots)
