"""How a period's shifts give way to closures.

The odds of each replacement are settled for every draw that the period's lottery could have made, before the
real one is looked at. So the lottery can be put through them, and the new coverage is exact.
"""

import random
from collections import defaultdict
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, replace
from functools import cache, partial
from math import exp
from typing import TypeVar

import numpy as np

from schemas.common.matching import disjoint_pairs
from schemas.game.models import Pair
from worker.equilibrium.model.numeric import Floats
from worker.orders.completions import Nights, completions, some_completion
from worker.orders.fitting import Aim, Vacancy, odds_by_weight
from worker.orders.ground import Closed, Ground
from worker.sampling.lottery import (
    MOST_PATTERNS,
    Bundle,
    Lottery,
    Matching,
    Pattern,
    Plan,
    most_matchings,
    remains,
    slot_rates,
    summed,
    thinned,
)

CHOICES = 20_000  # shared among the needs, which bounds the work of a fit
FEWEST_CHOICES = 35  # of one need: as many as there can be ways to pick some of a week's nights

T = TypeVar("T")


@dataclass(frozen=True)
class Situation:
    """What limits the replacements in one period."""

    closed: Closed
    open_days: frozenset[int]  # its own, that have not begun
    placed: frozenset[tuple[Pair, int]] = frozenset()  # by hand: pairs, each with a slot
    dropped: frozenset[tuple[Pair, int]] = frozenset()  # likewise; they get those nights off
    imminent_days: frozenset[int | None] = frozenset()


@dataclass(frozen=True)
class _Gap:
    """What a pair lacks. Plans with the same gap share their odds."""

    pairing: int
    wanted: int
    taken: frozenset[int]  # nights
    unmet: int


@dataclass(frozen=True)
class _Absence:
    """Free pairs that cannot go out at all, and the idle ones that could instead."""

    wanted: int
    idle: tuple[int, ...]


class Replacement:
    """A gap is filled by bundles, one a night, and an absence by pairs, each of which has a whole gap."""

    def __init__(
        self, ground: Ground, lottery: Lottery, situation: Situation, aim: Floats, chance: random.Random
    ) -> None:
        self._ground, self._before, self._situation, self._chance = ground, lottery, situation, chance
        self._bundles: list[list[int]] = []  # the slots of each, before they are weighed
        self._free, self._own_bundles = cache(self._free_slots), cache(self._number_bundles)
        self._completions, self._teams = cache(self._list_completions), cache(self._list_teams)
        self._bundle, self._filling = cache(self._weigh_bundle), cache(self._weigh_filling)
        self._gap, self._whole_gap = cache(self._gap_of), cache(self._gap_of_stand_in)
        self._remains = {
            pairing: remains(lottery.plans[pairing], partial(ground.bars, situation.closed, pairing))
            for pairing in lottery.outings
        }
        self.absent = {pairing for pairing in lottery.outings if self._cannot_go(pairing)}
        self._stand_ins = [each for each in ground.usable if self._can_stand_in(each)] if self.absent else []
        for pairing in self.absent:
            del self._remains[pairing]

        gaps = summed(
            (self._gap_after(pairing, kept, lost), lottery.outings[pairing] * share)
            for pairing, own in self._remains.items()
            for (kept, lost), share in own.items()
            if lost
        )
        absences = summed(
            (absence, share) for each, share in lottery.matchings.items() if (absence := self._absence(each))
        )
        self._most = max(FEWEST_CHOICES, CHOICES // max(len(gaps) + len(absences), 1))
        self.estimated = bool(self.absent and lottery.sampled_matchings) or any(
            gap.pairing in lottery.sampled_plans for gap in gaps
        )
        self.coverage = np.zeros(len(ground.slots))
        for pairing, own in self._remains.items():
            self._cover(summed((kept, share) for (kept, _), share in own.items()), lottery.outings[pairing])
        self._aim = Aim(aim, self.coverage)
        self._fit(gaps, absences)

        standing_in = summed(
            (pairing, mass * odds)
            for absence, mass in absences.items()
            for team, odds in self._team_odds(absence).items()
            for pairing in team
        )
        for gap, mass in (
            *gaps.items(),
            *((self._whole_gap(each), mass) for each, mass in standing_in.items()),
        ):
            self._cover(self._filling(gap)[0], mass)
        self.lottery = self._after(standing_in)

    def draw(self, matching: Matching, plans: dict[int, Plan]) -> tuple[Matching, dict[int, Plan]]:
        """The new matching, and the slots that each of its pairs gains."""
        gaps = []
        for pairing in (each for each in matching if each not in self.absent):
            plan, closed = plans[pairing], self._situation.closed
            kept = tuple(slot for slot in plan if not self._ground.bars(closed, pairing, slot))
            if kept != plan:
                gaps.append(self._gap(pairing, kept, len(plan) - len(kept)))
        if absence := self._absence(matching):
            gaps += map(self._whole_gap, self._one_of(self._team_odds(absence)))
        gained = {gap.pairing: self._drawn(gap) for gap in gaps}
        return tuple(sorted({*matching, *gained} - self.absent)), gained

    def draw_beside(self, pairing: int, slots: Sequence[int], busy_days: Set[int], wanted: int) -> Plan:
        """For shifts that were placed by hand, which no lottery holds."""
        ground, gap = self._ground, self._gap(pairing, tuple(slots), wanted)
        busy = {ground.night(slot) for slot in self._free(pairing) if slot % ground.day_count in busy_days}
        return self._drawn(replace(gap, taken=gap.taken | busy))

    def _drawn(self, gap: _Gap) -> Plan:
        return tuple(sorted(self._one_of(dict(each.items())) for each in self._one_of(self._filling(gap)[0])))

    def _one_of(self, odds: dict[T, float]) -> T:
        return self._chance.choices(list(odds), list(odds.values()))[0]

    def _cover(self, patterns: dict[Pattern, float], mass: float) -> None:
        for slot, rate in slot_rates(patterns).items():
            self.coverage[slot] += mass * rate

    def _fit(self, gaps: dict[_Gap, float], absences: dict[_Absence, float]) -> None:
        wholes = {pairing: self._whole_gap(pairing) for pairing in self._stand_ins}
        gaps = dict.fromkeys(wholes.values(), 0.0) | gaps
        place = {pairing: index for index, pairing in enumerate(wholes)}
        fillings = [Vacancy(mass, self._completions(gap)) for gap, mass in gaps.items()]
        teams = [
            Vacancy(mass, [tuple(map(place.__getitem__, team)) for team in self._teams(absence)])
            for absence, mass in absences.items()
        ]
        if self._bundles:
            self._aim.fit(self._bundles, fillings, teams)

    def _weigh_bundle(self, number: int) -> tuple[Bundle, float]:
        odds, log_weight = odds_by_weight(
            {slot: self._aim.log_weights[slot] for slot in self._bundles[number]}
        )
        return Bundle.of(odds), log_weight

    def _weigh_filling(self, gap: _Gap) -> tuple[dict[Pattern, float], float]:
        choices = ([self._bundle(number) for number in each] for each in self._completions(gap))
        return odds_by_weight(
            {tuple(sorted(bundle for bundle, _ in each)): sum(log for _, log in each) for each in choices}
        )

    def _team_odds(self, absence: _Absence) -> dict[tuple[int, ...], float]:
        logs = {each: self._filling(self._whole_gap(each))[1] for each in absence.idle}
        return odds_by_weight({team: sum(logs[each] for each in team) for team in self._teams(absence)})[0]

    def _placed(self, pairing: int) -> list[int]:
        return [slot for pair, slot in self._situation.placed if self._ground.pairing(pair) == pairing]

    def _free_slots(self, pairing: int) -> list[int]:
        ground, situation = self._ground, self._situation
        busy = {
            slot % ground.day_count
            for pair, slot in situation.placed
            if ground.pairing(pair) != pairing and set(pair) & set(ground.pair(pairing))
        }
        days = situation.open_days - busy
        off = {ground.night(slot) for pair, slot in situation.dropped if ground.pairing(pair) == pairing}
        return [
            slot
            for slot in ground.reach(pairing)
            if slot % ground.day_count in days
            and ground.night(slot) not in off
            and not ground.bars(situation.closed, pairing, slot)
        ]

    def _cannot_go(self, pairing: int) -> bool:
        # Without a spread, a plan that is empty already has lost its shifts by hand, or to another draw.
        goes = any(kept or not (lost or self._before.spread) for kept, lost in self._remains[pairing])
        return not (goes or self._ground.game.pairings[pairing].fixed or self._free(pairing))

    def _can_stand_in(self, pairing: int) -> bool:
        ground, entry = self._ground, self._ground.game.pairings[pairing]
        if entry.fixed or self._placed(pairing):
            return False
        if any(ground.game.precincts[end].max_duty == 0 for end in ground.layout.ends[pairing]):
            return False
        return len({ground.night(slot) for slot in self._free(pairing)}) >= entry.shifts

    def _gap_after(self, pairing: int, kept: Pattern, lost: int) -> _Gap:
        return self._gap(pairing, tuple(bundle.slots[0] for bundle in kept), lost)

    def _gap_of_stand_in(self, pairing: int) -> _Gap:
        return self._gap_of(pairing, (), self._ground.game.pairings[pairing].shifts)

    def _gap_of(self, pairing: int, kept: Iterable[int], wanted: int) -> _Gap:
        ground, held = self._ground, [*kept, *self._placed(pairing)]
        return _Gap(pairing, wanted, frozenset(map(ground.night, held)), ground.unmet(pairing, held))

    def _absence(self, matching: Matching) -> _Absence | None:
        staying = [pairing for pairing in matching if pairing not in self.absent]
        if len(staying) == len(matching):
            return None
        busy = {precinct for pairing in staying for precinct in self._ground.pair(pairing)}
        idle = tuple(each for each in self._stand_ins if busy.isdisjoint(self._ground.pair(each)))
        return _Absence(len(matching) - len(staying), idle)

    def _list_teams(self, absence: _Absence) -> list[tuple[int, ...]]:
        pairs = [self._ground.pair(each) for each in absence.idle]
        size = len(disjoint_pairs(pairs, absence.wanted)) if pairs else 0
        if size == 0:
            return [()]
        if size == 1:
            return [(each,) for each in self._chance.sample(absence.idle, min(self._most, len(pairs)))]
        return sorted({tuple(self._team(absence.idle, size)) for _ in range(min(self._most, CHOICES // 20))})

    def _team(self, idle: Sequence[int], size: int) -> list[int]:
        """So many disjoint pairings, at random."""
        order = self._chance.sample(idle, len(idle))
        team: list[int] = []
        busy: set[str] = set()
        for pairing in order:
            if len(team) < size and busy.isdisjoint(self._ground.pair(pairing)):
                team.append(pairing)
                busy.update(self._ground.pair(pairing))
        if len(team) < size:
            team = [
                order[index] for index in disjoint_pairs([self._ground.pair(each) for each in order], size)
            ]
        return sorted(team)

    def _number_bundles(self, pairing: int) -> range:
        alike, reach, first = defaultdict(list), self._ground.reach(pairing), len(self._bundles)
        for slot in sorted(self._free(pairing)):
            alike[self._ground.night(slot), reach[slot]].append(slot)
        self._bundles += alike.values()
        return range(first, len(self._bundles))

    def _list_completions(self, gap: _Gap) -> list[tuple[int, ...]]:
        """By the numbers of their bundles, for each of which its first slot stands."""
        numbers = {self._bundles[number][0]: number for number in self._own_bundles(gap.pairing)}
        logs = {
            slot: float(np.logaddexp.reduce(self._aim.log_weights[self._bundles[number]]))
            for slot, number in numbers.items()
            if self._ground.night(slot) not in gap.taken
        }
        logs = {slot: logs[slot] for slot in self._with_notice(gap, list(logs))}
        top, nights = max(logs.values(), default=0.0), nights_of(self._ground, gap.pairing, logs, gap.unmet)
        weights = {slot: exp(log - top) for slot, log in logs.items()}
        found = completions(nights, gap.wanted, self._most, weights, self._chance)
        return [tuple(numbers[slot] for slot in each) for each in found]

    def _with_notice(self, gap: _Gap, slots: list[int]) -> list[int]:
        """Less those of nights that are about to begin, unless a shift or a rule would then be lost."""
        ground, imminent = self._ground, self._situation.imminent_days
        later = [slot for slot in slots if slot % ground.day_count not in imminent]

        def best(among: list[int]) -> tuple[int, int]:
            plan = some_completion(nights_of(ground, gap.pairing, among, gap.unmet), gap.wanted)
            return len(plan), (gap.unmet & ground.unmet(gap.pairing, plan)).bit_count()

        return later if 0 < len(later) < len(slots) and best(later) == best(slots) else slots

    def _after(self, standing_in: dict[int, float]) -> Lottery:
        before, sampled = self._before, set(self._before.sampled_plans)
        outings = summed([*((each, before.outings[each]) for each in self._remains), *standing_in.items()])
        plans = {}
        for pairing, outing in outings.items():
            own = self._remains.get(pairing, {})
            fewer = thinned(own, MOST_PATTERNS, self._chance)
            parts = [(kept, lost, before.outings[pairing] * share) for (kept, lost), share in fewer.items()]
            if pairing in standing_in:
                parts.append(((), self._whole_gap(pairing).wanted, standing_in[pairing]))
            filled = summed(
                (tuple(sorted(kept + gained)), mass * odds / outing)
                for kept, lost, mass in parts
                for gained, odds in (
                    self._filling(self._gap_after(pairing, kept, lost))[0].items() if lost else [((), 1.0)]
                )
            )
            plans[pairing] = thinned(filled, MOST_PATTERNS, self._chance)
            if max(len(own), len(filled)) > MOST_PATTERNS:
                sampled.add(pairing)
        matchings = summed(
            (tuple(sorted({*matching, *team} - self.absent)), share * odds)
            for matching, share in before.matchings.items()
            for team, odds in self._team_odds(self._absence(matching) or _Absence(0, ())).items()
        )
        most = most_matchings(self._ground.game.patrols)
        return replace(
            before,
            outings=outings,
            matchings=thinned(matchings, most, self._chance),
            plans=plans,
            sampled_matchings=before.sampled_matchings or len(matchings) > most,
            sampled_plans=frozenset(sampled),
        )


def nights_of(ground: Ground, pairing: int, slots: Iterable[int], unmet: int) -> Nights:
    nights, reach = defaultdict(list), ground.reach(pairing)
    for slot in slots:
        nights[ground.night(slot)].append((slot, reach[slot] & unmet))
    return list(nights.values())
