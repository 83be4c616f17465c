"""The payoffs as arrays."""

from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Self

import numpy as np

from schemas.common.tolerance import payoff_scale
from schemas.game.models import Game
from worker.equilibrium.model.numeric import SAFE_TIE, TIE, Floats, Ints

_PAYOFFS = attrgetter("defender_uncovered", "defender_covered", "attacker_uncovered", "attacker_covered")


@dataclass(frozen=True)
class PayoffMatrices:
    """A row for each attacker type and a column for each slot."""

    weight: Floats  # of each type in the defender's value
    tolerance: Floats
    defender_uncovered: Floats
    protection: Floats  # what a patrol saves the defender: covered less uncovered
    attacker_uncovered: Floats
    deterrence: Floats  # what a patrol costs the attacker: uncovered less covered
    tie: float = TIE  # as a share of `attacker_scale`
    is_scaled: bool = False

    @classmethod
    def of(cls, game: Game) -> Self:
        """Slots run through the targets, and through the days within each."""
        target_index = {target.id: index for index, target in enumerate(game.targets)}
        days = game.days or (None,)
        table = np.zeros((len(game.attackers), len(game.targets), len(days), 4))
        for row, attacker in zip(table, game.attackers, strict=True):
            if usual := [payoff for payoff in attacker.payoffs if payoff.day is None]:
                targets = [target_index[payoff.target] for payoff in usual]
                row[targets] = np.array([_PAYOFFS(payoff) for payoff in usual])[:, None]
            for payoff in attacker.payoffs:
                if payoff.day is not None:
                    row[target_index[payoff.target], days.index(payoff.day)] = _PAYOFFS(payoff)
        lost, saved, gained, caught = table.reshape(len(game.attackers), -1, 4).transpose(2, 0, 1).copy()
        probability = np.array([attacker.probability for attacker in game.attackers], dtype=float)
        own = [attacker.tolerance for attacker in game.attackers]
        tolerance = np.array([game.attacker_tolerance if t is None else t for t in own], dtype=float)
        return cls(probability / probability.sum(), tolerance, lost, saved - lost, gained, gained - caught)

    def defender(self, coverage: Floats) -> Floats:
        return self.defender_uncovered + self.protection * coverage

    def attacker(self, coverage: Floats) -> Floats:
        return self.attacker_uncovered - self.deterrence * coverage

    def attacker_scale(self) -> Floats:
        if self.is_scaled:  # scaling also shifts the payoffs, so working it out again would give up to 2
            return np.ones(len(self.weight))
        worst = self.attacker_uncovered - self.deterrence
        return payoff_scale(self.attacker_uncovered.max(axis=1), worst.min(axis=1))

    def defender_scale(self) -> Floats:
        """The defender's largest payoff in size against each type."""
        best = (self.defender_uncovered + self.protection).max(axis=1)
        scale: Floats = np.maximum(best, -self.defender_uncovered.min(axis=1))
        return scale

    def at(self, slots: Ints) -> Self:
        return replace(
            self,
            defender_uncovered=self.defender_uncovered[:, slots],
            protection=self.protection[:, slots],
            attacker_uncovered=self.attacker_uncovered[:, slots],
            deterrence=self.deterrence[:, slots],
        )

    def scaled(self) -> tuple["PayoffMatrices", float]:
        """The types that matter, with payoffs of about 1; and what a value of 1 is in the game's units."""
        worth = self.weight * self.defender_scale()
        kept = np.flatnonzero(worth) if worth.any() else np.array([0])
        unit = float(worth.sum()) or 1.0
        defender, attacker = (
            np.where(scale > 0, scale, 1.0)[kept, None]
            for scale in (self.defender_scale(), self.attacker_scale())
        )
        gains = self.attacker_uncovered[kept]
        with np.errstate(over="ignore"):
            tolerance = self.tolerance[kept] / attacker[:, 0]
        # Scaled payoffs lie within 2 of each other, so a larger tolerance changes nothing.
        tolerance = np.where(self.tolerance[kept] > 0, np.clip(tolerance, 2 * TIE, 2.5), 0.0)
        scaled = PayoffMatrices(
            worth[kept] / unit,
            tolerance,
            self.defender_uncovered[kept] / defender,
            self.protection[kept] / defender,
            (gains - gains.max(axis=1, keepdims=True)) / attacker,
            self.deterrence[kept] / attacker,
            tie=SAFE_TIE,
            is_scaled=True,
        )
        return scaled, unit
