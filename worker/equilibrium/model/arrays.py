"""A game as the arrays that attackers' answers are worked out from."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from schemas.common.tolerance import suggested_tolerance
from schemas.game.models import Border, Game, Pair
from schemas.solution.models import Slot, SlotCoverage
from worker.equilibrium.model.numeric import Floats, Ints
from worker.equilibrium.model.payoff_matrices import PayoffMatrices


def slots_of(border: Border) -> list[Slot]:
    """Every slot, in the order that all arrays use."""
    return [Slot(target.id, day) for target in border.targets for day in border.days or (None,)]


def coverage_by_slot(slots: list[Slot], coverage: Floats) -> tuple[SlotCoverage, ...]:
    return tuple(
        SlotCoverage(target=slot.target, day=slot.day, probability=share)
        for slot, share in zip(slots, coverage.tolist(), strict=True)
    )


@dataclass(frozen=True)
class Subgame:
    """The slots among which one attacker of each type chooses."""

    pairing: Pair | None
    slots: Ints
    payoffs: PayoffMatrices


@dataclass(frozen=True)
class GameArrays:
    slot_count: int
    subgames: tuple[Subgame, ...]

    def attacker_scales(self) -> Floats:
        scales: Floats = np.max([subgame.payoffs.attacker_scale() for subgame in self.subgames], axis=0)
        return scales

    def defender_scale(self) -> float:
        """The most that the value can be in size."""
        return sum(
            float(subgame.payoffs.weight @ subgame.payoffs.defender_scale()) for subgame in self.subgames
        )

    def suggested_tolerance(self) -> float:
        """One that costs little, even against the type with the smallest payoff scale."""
        scales = self.attacker_scales()
        smallest = min(scales[(self.subgames[0].payoffs.weight > 0) & (scales > 0)], default=1.0)
        return float(f"{suggested_tolerance(smallest):.1g}")

    @classmethod
    def of(cls, game: Game) -> Self:
        payoffs = PayoffMatrices.of(game)
        nights = len(game.days or (None,))
        slots = np.arange(len(game.targets) * nights)
        if game.scope == "border":
            return cls(len(slots), (Subgame(None, slots, payoffs),))
        fixed = [pairing.precincts for pairing in game.pairings if pairing.fixed]
        pair_of = {precinct: pair for pair in fixed for precinct in pair}
        targets: dict[Pair, list[int]] = {pair: [] for pair in fixed}
        for index, target in enumerate(game.targets):
            if target.precinct in pair_of:
                targets[pair_of[target.precinct]].append(index)
        own = {pair: slots.reshape(-1, nights)[indices].ravel() for pair, indices in targets.items()}
        return cls(len(slots), tuple(Subgame(pair, own[pair], payoffs.at(own[pair])) for pair in fixed))
