"""Which slots each pairing may guard, under a set of the game's rules."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from schemas.common.matching import disjoint_pairs
from schemas.game.models import Border, Pair, Rule
from schemas.solution.models import Slot
from worker.equilibrium.model.numeric import Bools, Ints, groups
from worker.equilibrium.strategy_space.plan_graph import PlanGraph


@dataclass(frozen=True)
class Options:
    """What one pairing may do."""

    slots: Ints  # those that it may guard
    meets: Ints  # for each, a bit for every `require` rule that a shift there meets
    rules: int  # the number of its `require` rules


class Layout:
    """A border's precincts, pairings and slots, by index."""

    def __init__(self, border: Border) -> None:
        self.border = border
        precinct_index = {precinct.id: index for index, precinct in enumerate(border.precincts)}
        self._target_index = {target.id: index for index, target in enumerate(border.targets)}
        self._pairing_index = {frozenset(p.precincts): index for index, p in enumerate(border.pairings)}
        self._days = border.days or (None,)
        self.ends: Ints = np.array([[precinct_index[end] for end in p.precincts] for p in border.pairings])
        self.shifts: Ints = np.array([pairing.shifts for pairing in border.pairings])
        self.fixed: Bools = np.array([pairing.fixed for pairing in border.pairings])
        self.home: Ints = np.repeat([precinct_index[t.precinct] for t in border.targets], len(self._days))
        self.slots_in = groups(self.home, len(border.precincts))
        # A pair works once a night. Without days it works once a slot, so each slot is its own night.
        self.night: Ints = np.arange(len(self.home)) % (len(self._days) if border.days else len(self.home))

    def pairing_index(self, pair: Pair) -> int:
        return self._pairing_index[frozenset(pair)]

    def slot_index(self, slot: Slot) -> int:
        return self._target_index[slot.target] * len(self._days) + self._days.index(slot.day)

    def shared_nights(self, pairings: Iterable[int]) -> Ints:
        """Each slot's night, or -1 where it does not matter, since these pairs have one shift there."""
        several = np.isin(self.home, self.ends[[each for each in pairings if self.shifts[each] > 1]])
        return np.where(several, self.night, -1)

    def selected(self, rule: Rule, slots: Ints) -> Bools:
        """Which of these slots the rule is about."""
        target, day = np.divmod(slots, len(self._days))
        chosen = np.ones(len(slots), dtype=bool)
        if rule.targets is not None:
            chosen &= np.isin(target, [self._target_index[name] for name in rule.targets])
        if rule.days is not None:
            chosen &= np.isin(day, [self._days.index(name) for name in rule.days])
        return chosen

    def every_selected(self, rule: Rule) -> Ints:
        """The slots that the rule is about, in time proportional to their number."""
        names = self._target_index if rule.targets is None else rule.targets
        targets = np.array([self._target_index[name] for name in names])
        days = np.array([self._days.index(day) for day in rule.days or self._days])
        slots: Ints = targets[:, None] * len(self._days) + days
        return slots.ravel()


class Rulebook:
    def __init__(self, layout: Layout, rules: Iterable[Rule]) -> None:
        self.layout = layout
        self.closed = np.zeros(len(layout.home), dtype=bool)  # slots forbidden to every pair
        self.own_rules: dict[int, list[Rule]] = defaultdict(list)
        for rule in rules:
            if rule.pairing is None:
                self.closed[layout.every_selected(rule)] = True
            else:
                self.own_rules[layout.pairing_index(rule.pairing)].append(rule)

    def options(self, pairing: int) -> Options:
        first, second = self.layout.ends[pairing]
        slots = np.concatenate([self.layout.slots_in[first], self.layout.slots_in[second]])
        allowed = ~self.closed[slots]
        meets = np.zeros(len(slots), dtype=np.intp)
        required = 0
        for rule in self.own_rules.get(pairing, ()):
            if rule.type == "forbid":
                allowed &= ~self.layout.selected(rule, slots)
            else:
                meets[self.layout.selected(rule, slots)] |= 1 << required
                required += 1
        return Options(slots[allowed], meets[allowed], required)

    def has_plan(self, pairing: int, options: Options) -> bool:
        shifts = int(self.layout.shifts[pairing])
        nights = self.layout.night[options.slots]
        if not options.rules:
            return len(set(nights.tolist())) >= shifts
        nights, meets = np.unique([nights, options.meets], axis=1)
        return PlanGraph(nights, meets, shifts, options.rules).has_plan

    def zones(self, offered: dict[int, Options], night: Ints) -> Ints:
        """A number for each slot, which it shares with those that no pairing, night or rule tells from it."""
        key = (self.layout.home * (night.max() + 2) + night + 1) * 2 + self.closed
        for pairing in offered.keys() & self.own_rules.keys():
            options = offered[pairing]
            parts = np.unique([key[options.slots], options.meets], axis=1, return_inverse=True)[1]
            key[options.slots] = key.max() + 1 + parts
        return np.unique(key, return_inverse=True)[1]

    def free_pairings(self) -> dict[int, Options]:
        """The pairings that are not fixed, have a legal plan, and need no precinct of a fixed pair."""
        ends, fixed = self.layout.ends, self.layout.fixed
        if fixed.sum() == self.layout.border.patrols:
            return {}
        idle = np.flatnonzero(~np.isin(ends, ends[fixed]).any(axis=1)).tolist()
        offered = ((pairing, self.options(pairing)) for pairing in idle)
        return {pairing: options for pairing, options in offered if self.has_plan(pairing, options)}

    def some_matching(self, free: Iterable[int]) -> list[int] | None:
        """Pairings that can go out together, if the fixed ones and `free` hold enough of them."""
        fixed, candidates = np.flatnonzero(self.layout.fixed).tolist(), list(free)
        wanted = self.layout.border.patrols - len(fixed)
        chosen = disjoint_pairs([(a, b) for a, b in self.layout.ends[candidates].tolist()], wanted)
        return fixed + [candidates[index] for index in chosen] if len(chosen) == wanted else None
