"""A period's lottery as lists, for amendments and evaluations. Pairings and slots are indices into its game.

A pair can have millions of plans, so they are listed as patterns: a bundle of slots for each shift, from
which the slot is drawn by itself.
"""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from math import prod
from typing import Self, TypeVar

import msgspec
import numpy as np

from schemas.solution.models import Slot, Strategy
from worker.equilibrium.model.numeric import Floats
from worker.equilibrium.strategy_space.rulebook import Layout

MOST_PATTERNS = 20_000  # of one pair; beyond, a sample stands for them
MOST_MATCHINGS = 2_000  # likewise
MOST_OUTINGS = 100_000  # in all listed matchings

T = TypeVar("T")


class Bundle(msgspec.Struct, frozen=True, order=True, cache_hash=True, array_like=True):
    """Slots that are alike to one pair: they share a night, and meet the same rules."""

    slots: tuple[int, ...]
    shares: tuple[float, ...] = (1.0,)

    @classmethod
    def of(cls, weights: dict[int, float]) -> Self:
        total = sum(weights.values())
        return cls(tuple(weights), tuple(weight / total for weight in weights.values()))

    def items(self) -> Iterator[tuple[int, float]]:
        return zip(self.slots, self.shares, strict=True)


Plan = tuple[int, ...]
"""One pair's slots, in rising order."""

Pattern = tuple[Bundle, ...]
"""In rising order."""

Matching = tuple[int, ...]
"""Pairings, in rising order."""


def summed(shares: Iterable[tuple[T, float]]) -> dict[T, float]:
    totals: dict[T, float] = defaultdict(float)
    for outcome, share in shares:
        totals[outcome] += share
    return dict(totals)


def most_matchings(size: int) -> int:
    return min(MOST_MATCHINGS, MOST_OUTINGS // max(size, 1) + 1)


def thinned(odds: dict[T, float], most: int, chance: random.Random) -> dict[T, float]:
    """A sample of them, if they are more than `most`."""
    if len(odds) <= most:
        return odds
    return summed((each, 1 / most) for each in chance.choices(list(odds), list(odds.values()), k=most))


def slot_rates(patterns: dict[Pattern, float]) -> dict[int, float]:
    bundles = summed((bundle, share) for pattern, share in patterns.items() for bundle in pattern)
    return summed((slot, share * part) for bundle, share in bundles.items() for slot, part in bundle.items())


def remains(
    patterns: dict[Pattern, float], barred: Callable[[int], bool]
) -> dict[tuple[Pattern, int], float]:
    """What is left of a plan without the barred slots, and how many shifts it loses."""

    @cache
    def fates(bundle: Bundle) -> list[tuple[Pattern, float]]:
        kept = {slot: share for slot, share in bundle.items() if not barred(slot)}
        if len(kept) == len(bundle.slots):
            return [((bundle,), 1.0)]
        lost = sum(share for slot, share in bundle.items() if slot not in kept)
        return [((), lost), *([((Bundle.of(kept),), sum(kept.values()))] if kept else [])]

    left: dict[tuple[Pattern, int], float] = defaultdict(float)
    for pattern, share in patterns.items():
        for fate in product(*map(fates, pattern)):
            kept = tuple(sorted(bundle for part, _ in fate for bundle in part))
            left[kept, len(pattern) - len(kept)] += share * prod(odds for _, odds in fate)
    return dict(left)


@dataclass(frozen=True, eq=False, kw_only=True)
class Lottery:
    outings: dict[int, float]
    matchings: dict[Matching, float]
    plans: dict[int, dict[Pattern, float]]  # given that the pair goes out
    spread: int = 0
    sampled_matchings: bool = False  # the outings are exact all the same
    sampled_plans: frozenset[int] = frozenset()  # pairings

    @classmethod
    def of(cls, layout: Layout, strategy: Strategy) -> Self:
        """The strategy itself."""
        pairing = cache(layout.pairing_index)
        matchings = summed(
            (tuple(sorted(map(pairing, each.pairings))), each.probability) for each in strategy.matchings
        )

        def plan(shifts: Iterable[Slot]) -> Plan:
            return tuple(sorted(map(layout.slot_index, shifts)))

        plans = {
            pairing(own.precincts): [(plan(each.shifts), each.probability) for each in own.plans]
            for own in strategy.pairings
        }
        return cls._of_plans(matchings, plans)

    @classmethod
    def _of_plans(cls, matchings: dict[Matching, float], plans: dict[int, list[tuple[Plan, float]]]) -> Self:
        matchings = {matching: share for matching, share in matchings.items() if share > 0}
        alone = cache(lambda slot: Bundle((slot,)))
        return cls(
            outings=summed((pairing, share) for matching, share in matchings.items() for pairing in matching),
            matchings=matchings,
            plans={
                pairing: summed((tuple(map(alone, plan)), share) for plan, share in own)
                for pairing, own in plans.items()
            },
        )

    def coverage(self, slot_count: int) -> Floats:
        coverage = [0.0] * slot_count
        for pairing, outing in self.outings.items():
            for slot, rate in slot_rates(self.plans[pairing]).items():
                coverage[slot] += outing * rate
        return np.array(coverage)

    def without(self, barred: Callable[[int], bool], pairings: Iterable[int]) -> "Lottery":
        """These pairs' shifts at the barred slots are dropped whenever they are drawn."""
        plans = {
            each: summed((kept, share) for (kept, _), share in remains(self.plans[each], barred).items())
            for each in self.plans.keys() & pairings
        }
        return replace(self, plans=self.plans | plans)

    def renumbered(self, places: Sequence[int]) -> "Lottery":
        """For a game that has these pairings at these places, and others between them."""
        return replace(
            self,
            outings={places[each]: share for each, share in self.outings.items()},
            matchings={tuple(places[each] for each in own): share for own, share in self.matchings.items()},
            plans={places[each]: own for each, own in self.plans.items()},
            sampled_plans=frozenset(places[each] for each in self.sampled_plans),
        )

    def to_bytes(self) -> bytes:
        numbers: dict[Bundle, int] = {}
        plans = {
            pairing: [
                ([numbers.setdefault(bundle, len(numbers)) for bundle in pattern], share)
                for pattern, share in own.items()
            ]
            for pairing, own in self.plans.items()
        }
        listed = {"matchings": list(self.matchings.items()), "plans": plans, "bundles": list(numbers)}
        return msgspec.json.encode(vars(self) | listed)

    @classmethod
    def from_bytes(cls, content: bytes) -> Self:
        stored = msgspec.json.decode(content, type=_Stored | _Format2)
        if isinstance(stored, tuple):
            return cls._of_plans(dict(stored[0]), stored[1])
        plans = {
            pairing: {tuple(stored.bundles[each] for each in pattern): share for pattern, share in own}
            for pairing, own in stored.plans.items()
        }
        return cls(
            outings=stored.outings,
            matchings=dict(stored.matchings),
            plans=plans,
            spread=stored.spread,
            sampled_matchings=stored.sampled_matchings,
            sampled_plans=stored.sampled_plans,
        )


_Listed = list[tuple[tuple[int, ...], float]]
_Format2 = tuple[_Listed, dict[int, _Listed]]  # matchings, and each pairing's plans


class _Stored(msgspec.Struct):
    outings: dict[int, float]
    matchings: _Listed
    bundles: list[Bundle]
    plans: dict[int, _Listed]
    spread: int
    sampled_matchings: bool
    sampled_plans: frozenset[int]
