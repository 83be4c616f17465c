"""What the police can do, in terms of zones.

A zone is a set of slots that no pairing, night or rule tells apart, and that never gets two shifts in
one period. Any split of a zone's coverage among its slots can be played, so programs need only a
variable for each posting: a pairing in a zone. With one shift and no rules, a zone is a precinct.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from schemas.common.matching import disjoint_pairs, heaviest_matching
from schemas.game.models import Border, floors_of, has_duty
from worker.equilibrium.model.numeric import Bools, Floats, Ints, groups, totals
from worker.equilibrium.strategy_space.conflicts import refusal
from worker.equilibrium.strategy_space.plan_graph import PlanGraph
from worker.equilibrium.strategy_space.rulebook import Layout, Rulebook


@dataclass(frozen=True)
class LegalPairing:
    """A pairing that has a legal plan."""

    pairing: int
    shifts: int
    fixed: bool
    postings: Ints  # consecutive, and in order of night
    meets: Ints  # for each posting, a bit for every `require` rule that it meets
    graph: PlanGraph | None  # its plans, if it has such rules


class DutyLimit(NamedTuple):
    precinct: int
    name: str
    sense: str
    limit: float
    pairs: list[int]  # that the precinct is in


class Patrols:
    def __init__(
        self, border: Border, deadline: float, *, pooled: bool = True, floor: Floats | None = None
    ) -> None:
        """Without `pooled` every slot is its own zone, as in the paper. `floor` replaces the border's."""
        self.layout = layout = Layout(border)
        self.count = border.patrols
        rulebook = Rulebook(layout, border.rules)
        fixed = {pairing: rulebook.options(pairing) for pairing in np.flatnonzero(layout.fixed).tolist()}
        free = rulebook.free_pairings()
        matching = rulebook.some_matching(free)
        if matching is None or not all(rulebook.has_plan(*entry) for entry in fixed.items()):
            raise refusal(rulebook, deadline)
        offered = dict(sorted((fixed | free).items()))

        night = layout.shared_nights(offered)
        self.zone_of: Ints = rulebook.zones(offered, night) if pooled else np.arange(len(night))
        self.zone_count = int(self.zone_of.max()) + 1
        self.zone_night = np.zeros(self.zone_count, dtype=np.intp)
        self.zone_night[self.zone_of] = night
        self.zone_home = np.zeros(self.zone_count, dtype=np.intp)
        self.zone_home[self.zone_of] = layout.home

        self.pairs: list[LegalPairing] = []
        posting_zones: list[int] = []
        nights = self.zone_night.tolist()
        for pairing, options in offered.items():
            met_in = dict(zip(self.zone_of[options.slots].tolist(), options.meets.tolist(), strict=True))
            zones = sorted(met_in, key=nights.__getitem__)
            meets, shifts = np.array([met_in[zone] for zone in zones]), int(layout.shifts[pairing])
            graph = PlanGraph(self.zone_night[zones], meets, shifts, options.rules) if options.rules else None
            postings = np.arange(len(posting_zones), len(posting_zones) + len(zones))
            self.pairs.append(LegalPairing(pairing, shifts, pairing in fixed, postings, meets, graph))
            posting_zones += zones
        self.posting_zone: Ints = np.array(posting_zones)
        self.posting_pair: Ints = np.repeat(np.arange(len(offered)), [len(p.postings) for p in self.pairs])
        self.ends: Ints = layout.ends[list(offered)]
        self.some_matching: Ints = np.searchsorted(list(offered), matching)
        if floor is None:
            floor = np.repeat(floors_of(border), len(night) // len(border.targets))
            floor = floor * self.guardable if floor.any() else floor
        self.floor: Floats = floor  # each slot's least coverage
        self.has_averages = bool(floor.any()) or has_duty(border)

    @cached_property
    def usable(self) -> Bools:
        """The pairs that are in some matching of the right size."""
        ends = [(first, second) for first, second in self.ends.tolist()]
        if len(disjoint_pairs(ends, self.count + 1)) > self.count:
            return np.ones(len(ends), dtype=bool)  # any pair can replace the two that it touches
        usable = np.zeros(len(ends), dtype=bool)
        while True:
            chosen = heaviest_matching(enumerate(ends), lambda index: int(not usable[index]), largest=True)
            if usable[chosen].all():
                return usable
            usable[chosen] = True

    @cached_property
    def guardable(self) -> Bools:
        """The slots that some legal plan reaches."""
        worked = self.usable[self.posting_pair]
        for pair in self.pairs:
            if pair.graph is not None:
                worked[np.delete(pair.postings, pair.graph.usable_options())] = False
        return np.isin(self.zone_of, self.posting_zone[worked])

    def duty_limits(self) -> Iterator[DutyLimit]:
        precincts = self.layout.border.precincts
        touching = groups(self.ends.ravel(), len(precincts)) if has_duty(self.layout.border) else []
        for index, (precinct, ends) in enumerate(zip(precincts, touching, strict=False)):
            if precinct.min_duty:
                yield DutyLimit(index, "min_duty", ">", precinct.min_duty, (ends // 2).tolist())
            if precinct.max_duty is not None and precinct.max_duty < 1 and len(ends):
                yield DutyLimit(index, "max_duty", "<", precinct.max_duty, (ends // 2).tolist())

    def nights(self, pair: LegalPairing) -> Ints:
        return self.zone_night[self.posting_zone[pair.postings]]

    def zone_totals(self, posted: Floats) -> Floats:
        return totals(self.posting_zone, posted, self.zone_count)
