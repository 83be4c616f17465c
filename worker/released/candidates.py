"""The sites that can still be a type's anchor within a box, and the coverage that each could have."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Self

import numpy as np

from worker.equilibrium.model.numeric import SLACK, Bools, Floats, Ints
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.search.sites import GAIN, OUTCOME, Needs
from worker.released.boxes import Boxes


@dataclass
class Candidates:
    """One long list, sorted by `group`, which is the box times the number of types, plus the type."""

    group: Ints
    site: Ints
    least: Floats
    most: Floats
    attacker_uncovered: Floats
    deterrence: Floats
    defender_uncovered: Floats
    protection: Floats

    @classmethod
    def within(cls, boxes: Boxes, floor: Floats, needs: Needs) -> Self:
        payoffs = needs.payoffs
        types, sites = payoffs.protection.shape
        # An anchor has the coverage that all types demand, pays the gain, and leaves the outcome.
        least = np.maximum(floor[:, None], needs.to_protect(boxes.low[:, OUTCOME] - SLACK)).ravel()
        most = np.minimum(needs.to_deter(boxes.low[:, GAIN] - SLACK), 1 + SLACK).ravel()
        possible = np.flatnonzero(least <= most)
        group, site = np.divmod(possible, sites)
        matrices = (
            payoffs.attacker_uncovered,
            payoffs.deterrence,
            payoffs.defender_uncovered,
            payoffs.protection,
        )
        entry = possible % (types * sites)
        found = cls(group, site, least[possible], most[possible], *(part.ravel()[entry] for part in matrices))
        # Against a type without tolerance, the outcome is that of the anchor and no less.
        ceiling = np.where(needs.tolerant, np.inf, boxes.high[:, OUTCOME] + SLACK)
        found.most = np.minimum(found.most, found.coverage_for(ceiling))
        return found[found.least <= found.most]

    def __getitem__(self, chosen: Bools) -> Self:
        return type(self)(*(getattr(self, part.name)[chosen] for part in fields(self)))

    def gain(self, coverage: Floats) -> Floats:
        return self.attacker_uncovered - self.deterrence * coverage

    def outcome(self, coverage: Floats) -> Floats:
        return self.defender_uncovered + self.protection * coverage

    def paid_to_all(self, payoffs: PayoffMatrices, chosen: Ints | slice) -> Floats:
        """[type, candidate]: one type's anchor is open to all, so each gains at least this."""
        site = self.site[chosen]
        return payoffs.attacker_uncovered[:, site] - payoffs.deterrence[:, site] * self.most[chosen]

    def own(self, by_box_and_type: Floats) -> Floats:
        """Each candidate's entry in an array [box, type]."""
        return by_box_and_type.ravel()[self.group]

    def coverage_for(self, outcome: Floats) -> Floats:
        return (self.own(outcome) - self.defender_uncovered) / np.maximum(self.protection, SLACK / 100)

    def with_boxes(self, boxes: Boxes, kept: Bools) -> tuple[Self, Boxes]:
        """Only the boxes that are `kept` and have a candidate for every type."""
        types = boxes.low.shape[2]
        counts = np.bincount(self.group, minlength=len(boxes) * types).reshape(-1, types)
        kept = kept & counts.all(axis=1)
        left, counts = self[kept[self.group // types]], counts[kept]
        left.group = np.repeat(np.arange(counts.size), counts.ravel())
        boxes = boxes[kept]
        boxes.decided = counts.max(axis=1) == 1
        return left, boxes

    @cached_property
    def starts(self) -> Ints:
        """Where each group begins."""
        return np.flatnonzero(np.diff(self.group, prepend=-1))

    def enclose(self, boxes: Boxes, payoffs: PayoffMatrices) -> None:
        """Shrink each box to the levels that its candidates allow."""
        low, high, (count, _, types) = boxes.low, boxes.high, boxes.low.shape

        def largest(values: Floats) -> Floats:
            return np.maximum.reduceat(values, self.starts).reshape(count, types)

        high[:, GAIN] = np.minimum(high[:, GAIN], largest(self.gain(self.least)) + SLACK)
        high[:, OUTCOME] = np.minimum(high[:, OUTCOME], largest(self.outcome(self.most)) + SLACK)
        worst = np.where(payoffs.tolerance > 0, -np.inf, -largest(-self.outcome(self.least)) - SLACK)
        low[:, OUTCOME] = np.maximum(low[:, OUTCOME], worst)
        paid = self.paid_to_all(payoffs, slice(None))
        forced = np.minimum.reduceat(paid, self.starts, axis=1).reshape(types, count, types).max(axis=2)
        low[:, GAIN] = np.maximum(low[:, GAIN], forced.T - SLACK)
