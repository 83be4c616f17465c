"""How a period's shifts give way to closures.

The odds of each replacement are settled for every draw that the period's lottery could have made, before the
real one is looked at. So the lottery can be put through them, and the new coverage is exact.
"""

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain

from schemas.common.matching import disjoint_pairs
from schemas.game.models import Pair
from worker.equilibrium.model.numeric import Floats
from worker.orders.completions import Nights, completions
from worker.orders.fitting import Aim, Vacancy
from worker.orders.ground import Closed, Ground
from worker.orders.lottery import Lottery, Matching, Plan, summed

CHOICES = 20_000  # shared among the plans that are hit, which bounds the growth of the lottery
FEWEST_CHOICES = 8  # of one plan

Outing = tuple[int, Plan]
"""A pairing with slots that it gets."""

Choice = tuple[Outing, ...]


@dataclass(frozen=True)
class Situation:
    """What limits the replacements in one period."""

    closed: Closed
    open_days: frozenset[int]  # its own, that have not begun
    placed: frozenset[tuple[Pair, int]] = frozenset()  # by hand: pairs, each with a slot
    dropped: frozenset[tuple[Pair, int]] = frozenset()  # likewise; they get those nights off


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
    def __init__(
        self, ground: Ground, lottery: Lottery, situation: Situation, aim: Floats, chance: random.Random
    ) -> None:
        self._ground, self._before, self._situation, self._chance = ground, lottery, situation, chance
        self._free = cache(self._free_slots)
        self._outings = lottery.outings()
        self._absent = {pairing for pairing in self._outings if self._cannot_go(pairing)}
        self._stand_ins = [each for each in ground.usable if self._can_stand_in(each)] if self._absent else []

        needs = list(self._needs())
        masses = summed(needs)
        kept = Lottery(lottery.matchings, {each: self._kept_plans(each) for each in self._outings})
        self._aim = Aim(aim, kept.coverage(len(ground.slots)))
        self._most = max(FEWEST_CHOICES, CHOICES // max(len(needs), 1))
        choices = {need: self._choices(need) for need in masses}
        vacancies = [
            Vacancy(mass, [tuple(chain(*(plan for _, plan in choice))) for choice in choices[need]])
            for need, mass in masses.items()
        ]
        fitted = self._aim.fit(vacancies) if vacancies else []
        self._odds = {
            need: {choice: share for choice, share in zip(choices[need], odds.tolist(), strict=True) if share}
            for need, odds in zip(masses, fitted, strict=True)
        }
        self.lottery = self._after()

    def draw(self, matching: Matching, plans: dict[int, Plan]) -> tuple[Matching, dict[int, Plan]]:
        """The new matching, and the slots that each of its pairs gains."""
        needs = [self._gap(pairing, plans[pairing]) for pairing in matching if pairing not in self._absent]
        gained = dict(chain(*(self._drawn(need) for need in (*needs, self._absence(matching)) if need)))
        return tuple(sorted({*matching, *gained} - self._absent)), gained

    def draw_beside(self, pairing: int, slots: Sequence[int], busy_days: Set[int], wanted: int) -> Plan:
        """For shifts that were placed by hand, which no lottery holds."""
        ground, gap = self._ground, self._gap_of(pairing, slots, wanted)
        busy = {ground.night(slot) for slot in self._free(pairing) if slot % ground.day_count in busy_days}
        [(_, plan)] = self._drawn(replace(gap, taken=gap.taken | busy))
        return plan

    def _drawn(self, need: _Gap | _Absence) -> Choice:
        odds = self._odds.get(need)
        if odds is None:  # a draw that the lottery does not list
            choices = self._choices(need)
            [shares] = self._aim.fit(
                [Vacancy(0.0, [tuple(chain(*(p for _, p in each))) for each in choices])]
            )
            odds = dict(zip(choices, shares.tolist(), strict=True))
        return self._chance.choices(list(odds), list(odds.values()))[0]

    def _kept(self, pairing: int, plan: Plan) -> Plan:
        return tuple(slot for slot in plan if not self._ground.bars(self._situation.closed, pairing, slot))

    def _kept_plans(self, pairing: int) -> dict[Plan, float]:
        return summed(
            (self._kept(pairing, plan), share) for plan, share in self._before.plans[pairing].items()
        )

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
        plans = self._before.plans[pairing]
        return not (
            self._ground.game.pairings[pairing].fixed
            or any(not plan or self._kept(pairing, plan) for plan in plans)
            or self._free(pairing)
        )

    def _can_stand_in(self, pairing: int) -> bool:
        ground, entry = self._ground, self._ground.game.pairings[pairing]
        if entry.fixed or self._placed(pairing):
            return False
        if any(ground.game.precincts[end].max_duty == 0 for end in ground.layout.ends[pairing]):
            return False
        return len({ground.night(slot) for slot in self._free(pairing)}) >= entry.shifts

    def _gap(self, pairing: int, plan: Plan) -> _Gap | None:
        kept = self._kept(pairing, plan)
        return self._gap_of(pairing, kept, len(plan) - len(kept)) if kept != plan else None

    def _gap_of(self, pairing: int, kept: Iterable[int], wanted: int) -> _Gap:
        ground, held = self._ground, [*kept, *self._placed(pairing)]
        return _Gap(pairing, wanted, frozenset(map(ground.night, held)), ground.unmet(pairing, held))

    def _absence(self, matching: Matching) -> _Absence | None:
        staying = [pairing for pairing in matching if pairing not in self._absent]
        if len(staying) == len(matching):
            return None
        busy = {precinct for pairing in staying for precinct in self._ground.pair(pairing)}
        idle = tuple(each for each in self._stand_ins if busy.isdisjoint(self._ground.pair(each)))
        return _Absence(len(matching) - len(staying), idle)

    def _needs(self) -> Iterator[tuple[_Gap | _Absence, float]]:
        for pairing in self._outings.keys() - self._absent:
            for plan, share in self._before.plans[pairing].items():
                if gap := self._gap(pairing, plan):
                    yield gap, self._outings[pairing] * share
        if self._absent:
            for matching, share in self._before.matchings.items():
                if absence := self._absence(matching):
                    yield absence, share

    def _choices(self, need: _Gap | _Absence) -> list[Choice]:
        if isinstance(need, _Gap):
            return [((need.pairing, plan),) for plan in self._completions(need, self._most)]
        pairs = [self._ground.pair(each) for each in need.idle]
        size = len(disjoint_pairs(pairs, need.wanted)) if pairs else 0
        if size == 0:
            return [()]
        most = max(FEWEST_CHOICES, self._most // len(need.idle))
        whole = {
            each: self._completions(self._gap_of(each, (), self._ground.game.pairings[each].shifts), most)
            for each in need.idle
        }
        if size == 1:
            return [((pairing, plan),) for pairing, plans in whole.items() for plan in plans]
        teams = (self._team(need.idle, size) for _ in range(min(self._most, CHOICES // 20)))
        return sorted({tuple((each, self._chance.choice(whole[each])) for each in team) for team in teams})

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

    def _completions(self, gap: _Gap, most: int) -> list[Plan]:
        ground = self._ground
        slots = [slot for slot in self._free(gap.pairing) if ground.night(slot) not in gap.taken]
        weights = dict(zip(slots, self._aim.weights[slots].tolist(), strict=True))
        return completions(
            nights_of(ground, gap.pairing, slots, gap.unmet), gap.wanted, most, weights, self._chance
        )

    def _after(self) -> Lottery:
        joint: dict[int, dict[Plan, float]] = defaultdict(lambda: defaultdict(float))
        for pairing in self._outings.keys() - self._absent:
            for plan, share in self._before.plans[pairing].items():
                gap, kept = self._gap(pairing, plan), self._kept(pairing, plan)
                for [(_, gained)], odds in (self._odds[gap] if gap else {((pairing, ()),): 1.0}).items():
                    joint[pairing][tuple(sorted(kept + gained))] += self._outings[pairing] * share * odds
        matchings: dict[Matching, float] = defaultdict(float)
        for matching, share in self._before.matchings.items():
            absence, staying = self._absence(matching), set(matching) - self._absent
            for choice, odds in (self._odds[absence] if absence else {(): 1.0}).items():
                matchings[tuple(sorted(staying.union(pairing for pairing, _ in choice)))] += share * odds
                for pairing, plan in choice:
                    joint[pairing][plan] += share * odds
        totals = {pairing: sum(own.values()) or 1.0 for pairing, own in joint.items()}
        plans = {
            each: {plan: mass / totals[each] for plan, mass in own.items()} for each, own in joint.items()
        }
        return Lottery(dict(matchings), plans)


def nights_of(ground: Ground, pairing: int, slots: Iterable[int], unmet: int) -> Nights:
    nights, reach = defaultdict(list), ground.reach(pairing)
    for slot in slots:
        nights[ground.night(slot)].append((slot, reach[slot] & unmet))
    return list(nights.values())
