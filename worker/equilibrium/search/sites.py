"""Slots merged into sites, and the coverage that holds attackers to given levels there.

Two numbers describe how a type answers a coverage: his gain u, the most that he can get, and the
outcome d that the defender gets against him. Given the levels of all types, each slot has a least
coverage that keeps them true. Each type also has an anchor: a slot that really pays him u.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, SLACK, TIE, Bools, Floats, Ints
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.strategy_space.patrols import Patrols

GAIN, OUTCOME = 0, 1  # the two levels, as an index

FLAT = 10 * ROUNDING
"""A patrol that changes a scaled payoff by less than this does not change it."""

STEEP = 4.0  # protection over deterrence


@dataclass(frozen=True)
class Sites:
    """A site is the slots of one zone that have the same payoffs and floor, such as a target's seven days.

    Its coverage is that of its first slot, which serves as the anchor. The others have at least as
    much, and take the zone's spare patrols, so an uneven spread over equal days is not lost.
    """

    payoffs: PayoffMatrices
    zone: Ints
    size: Floats
    first: Ints
    of_slot: Ints
    floor: Floats | float = 0.0

    @classmethod
    def of(cls, payoffs: PayoffMatrices, patrols: Patrols) -> Self:
        payoffs = replace(
            payoffs,
            protection=np.where(payoffs.protection > FLAT, payoffs.protection, 0.0),
            deterrence=np.where(payoffs.deterrence > FLAT, payoffs.deterrence, 0.0),
        )
        # An undeterred attacker can be drawn to the best guarded of equal slots, so those stay apart.
        undeterred = ((payoffs.deterrence == 0) & (payoffs.protection > 0)).any(axis=0)
        # So can one who is hardly deterred, since nearly equal will do.
        undeterred |= (payoffs.protection > STEEP * payoffs.deterrence)[payoffs.tolerance == 0].any(axis=0)
        apart = np.where(undeterred, np.arange(len(undeterred)), -1)
        matrices = (
            payoffs.defender_uncovered,
            payoffs.protection,
            payoffs.attacker_uncovered,
            payoffs.deterrence,
        )
        keys = np.vstack([*matrices, apart, patrols.floor, patrols.zone_of])
        order = np.lexsort(keys)
        starts = np.append(True, (np.diff(keys[:, order]) != 0).any(axis=0))
        of_slot = np.empty_like(order)
        of_slot[order] = np.cumsum(starts) - 1
        first = order[starts]
        size = np.bincount(of_slot).astype(float)
        return cls(payoffs.at(first), patrols.zone_of[first], size, first, of_slot, patrols.floor[first])

    @cached_property
    def needs(self) -> "Needs":
        return Needs(self.payoffs, self.floor)

    @property
    def widest_tie(self) -> Floats:
        """For each type, the tie that a bound must allow for, since `FLAT` may hide a little of one."""
        tie: Floats = TIE + FLAT * (self.payoffs.deterrence == 0).any(axis=1)
        return tie

    def leaning(self, tie: Floats | float) -> Self:
        """With each tolerance less this tie. A negative one lets slots pay that much more than the anchor."""
        return replace(self, payoffs=replace(self.payoffs, tolerance=self.payoffs.tolerance - tie))

    def takes_spare(self, anchors: Ints) -> Bools:
        """Every slot but these sites' first ones."""
        free = np.ones(len(self.of_slot), dtype=bool)
        free[self.first[anchors]] = False
        return free


@dataclass(frozen=True)
class Needs:
    """Coverage as a function of levels. Levels are arrays [..., type]; results are [..., type, site]."""

    payoffs: PayoffMatrices
    floor: Floats | float = 0.0  # [site]: the coverage that is due whatever the levels

    @cached_property
    def per_gain(self) -> Floats:
        return 1 / np.maximum(self.payoffs.deterrence, SLACK / 100)

    @cached_property
    def per_outcome(self) -> Floats:
        return 1 / np.maximum(self.payoffs.protection, SLACK / 100)

    @cached_property
    def tolerant(self) -> Bools:
        return self.payoffs.tolerance > 0

    def to_deter(self, gain: Floats) -> Floats:
        """The coverage at which a site pays each type `gain`."""
        return (self.payoffs.attacker_uncovered - gain[..., None]) * self.per_gain

    def to_protect(self, outcome: Floats) -> Floats:
        """The coverage at which a site leaves the defender `outcome` against each type."""
        return (outcome[..., None] - self.payoffs.defender_uncovered) * self.per_outcome

    def by_type(self, gain: Floats, outcome: Floats) -> Floats:
        """No site pays more than the gain. For a tolerant type, each is also out of reach or harmless."""
        need = self.to_deter(gain - self.payoffs.tolerance.clip(max=0))
        if self.tolerant.any():
            safe = np.minimum(self.to_deter(gain - self.payoffs.tolerance), self.to_protect(outcome))
            need = np.maximum(need, safe)
        return need

    def least(self, gain: Floats, outcome: Floats) -> Floats:
        """The least coverage of each site, [..., site], with the benefit of rounding."""
        least: Floats = self.by_type(gain + SLACK, outcome - SLACK).max(axis=-2).clip(min=self.floor)
        return least
