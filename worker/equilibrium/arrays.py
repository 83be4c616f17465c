"""A game as the arrays that attackers' answers are worked out from."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from schemas.game import Border, Game, Pair
from schemas.solution import SlotCoverage
from schemas.strategy import Slot
from worker.equilibrium.numeric import Floats, Ints
from worker.equilibrium.stakes import Stakes

SUGGESTED_SHARE = 0.005


def slots_of(border: Border) -> list[Slot]:
    """Every slot, in the order that all arrays use."""
    return [Slot(target.id, day) for target in border.targets for day in border.days or (None,)]


def coverage_by_slot(slots: list[Slot], coverage: Floats) -> tuple[SlotCoverage, ...]:
    return tuple(
        SlotCoverage(target=slot.target, day=slot.day, probability=share)
        for slot, share in zip(slots, coverage.tolist(), strict=True)
    )


@dataclass(frozen=True)
class Arena:
    """The slots among which one attacker of each type chooses."""

    pairing: Pair | None
    slots: Ints
    stakes: Stakes


@dataclass(frozen=True)
class GameArrays:
    slot_count: int
    arenas: tuple[Arena, ...]

    def attacker_scales(self) -> Floats:
        scales: Floats = np.max([arena.stakes.attacker_scale() for arena in self.arenas], axis=0)
        return scales

    def defender_scale(self) -> float:
        """The most that the value can be in size."""
        return sum(float(arena.stakes.weight @ arena.stakes.defender_scale()) for arena in self.arenas)

    def suggested_tolerance(self) -> float:
        """One that costs little, even against the type with the smallest stakes."""
        scales = self.attacker_scales()
        smallest = min(scales[(self.arenas[0].stakes.weight > 0) & (scales > 0)], default=1.0)
        return float(f"{SUGGESTED_SHARE * smallest:.1g}")

    @classmethod
    def of(cls, game: Game) -> Self:
        stakes = Stakes.of(game)
        nights = len(game.days or (None,))
        slots = np.arange(len(game.targets) * nights)
        if game.scope == "border":
            return cls(len(slots), (Arena(None, slots, stakes),))
        fixed = [pairing.precincts for pairing in game.pairings if pairing.fixed]
        pair_of = {precinct: pair for pair in fixed for precinct in pair}
        targets: dict[Pair, list[int]] = {pair: [] for pair in fixed}
        for index, target in enumerate(game.targets):
            if target.precinct in pair_of:
                targets[pair_of[target.precinct]].append(index)
        own = {pair: slots.reshape(-1, nights)[indices].ravel() for pair, indices in targets.items()}
        return cls(len(slots), tuple(Arena(pair, own[pair], stakes.at(own[pair])) for pair in fixed))
