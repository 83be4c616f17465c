"""A roster's coverage, and what it breaks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import islice

import numpy as np

from schemas.common import limits
from schemas.common.matching import disjoint_pairs
from schemas.common.problem import pointer
from schemas.game.models import Border, Pair
from schemas.roster.models import Roster, RosterPatrol, RosterReview, Violation
from schemas.solution.models import Slot
from worker.equilibrium.model.numeric import Floats
from worker.verification import Referee, selects


def roster_coverage(roster: Roster, slots: Sequence[Slot]) -> Floats:
    """The share of periods in which each slot is guarded, legally or not. A second patrol adds nothing."""
    guarded: Counter[Slot] = Counter()
    for period in roster.periods:
        guarded.update({shift for patrol in period.patrols for shift in patrol.shifts})
    return np.array([guarded[slot] / len(roster.periods) for slot in slots])


def review_roster(border: Border, roster: Roster) -> RosterReview:
    found = _Reviewer(border, roster.shift_spread if border.days else 0).violations(roster)
    listed = tuple(islice(found, limits.VIOLATIONS_LISTED))
    count = len(listed) + sum(1 for _ in found)
    return RosterReview(period_count=len(roster.periods), violation_count=count, violations=listed)


class _Reviewer:
    """Puts the referee's codes into words."""

    def __init__(self, border: Border, spread: int) -> None:
        self._border, self._spread, self._referee = border, spread, Referee(border, spread)
        self._index = {frozenset(pairing.precincts): index for index, pairing in enumerate(border.pairings)}
        self._may_rest = [
            each
            for each in border.pairings
            if spread and not any(self._referee.plan_faults(each.precincts, ()))
        ]

    def violations(self, roster: Roster) -> Iterator[Violation]:
        plan_faults = cache(lambda patrol: list(self._referee.plan_faults(patrol.precincts, patrol.shifts)))
        for position, period in enumerate(roster.periods, 1):
            number = position if period.number is None else period.number
            yield from self._of_matching(number, period.patrols)
            for patrol in period.patrols:
                yield from (self._of_plan(number, patrol, code, rule) for code, rule in plan_faults(patrol))

    def _of_matching(self, period: int, patrols: Sequence[RosterPatrol]) -> Iterator[Violation]:
        pairs = self._with_resting([patrol.precincts for patrol in patrols])
        for code, missing in self._referee.matching_faults(pairs):
            violation = partial(Violation, code=code, period=period)
            if missing is not None:
                place = pointer("pairings", self._index[frozenset(missing)], "fixed")
                yield violation(detail="This fixed pair does not go out.", pairing=missing, pointer=place)
            elif code == "wrong_number_of_patrols":
                detail = f"The number of patrols is {len(pairs)}, not {self._border.patrols}."
                yield violation(detail=detail, pointer=pointer("patrols"))
            else:
                [(precinct, _)] = Counter(end for pair in pairs for end in pair).most_common(1)
                yield violation(detail=f"Precinct {precinct!r} goes out more than once.", precinct=precinct)

    def _with_resting(self, pairs: list[Pair]) -> list[Pair]:
        """A table has no row for a pair whose week has no shift."""
        for fixed in (True, False):
            busy = {precinct for pair in pairs for precinct in pair}
            idle = [e.precincts for e in self._may_rest if e.fixed == fixed and busy.isdisjoint(e.precincts)]
            if idle and (lacking := self._border.patrols - len(pairs)) > 0:
                pairs = pairs + [idle[index] for index in disjoint_pairs(idle, lacking)]
        return pairs

    def _of_plan(self, period: int, patrol: RosterPatrol, code: str, rule_index: int | None) -> Violation:
        pair, shifts = patrol.precincts, patrol.shifts
        violation = partial(Violation, code=code, period=period, pairing=pair)
        if rule_index is not None:
            rule, place = self._border.rules[rule_index], pointer("rules", rule_index)
            violation = partial(violation, pointer=place, rule=rule.name)
            name = repr(rule.name) if rule.name else place
            if rule.type == "require":
                return violation(detail=f"No shift meets rule {name}.")
            shift = next(shift for shift in shifts if selects(rule, shift))
            detail = f"Rule {name} forbids the shift at {shift.target!r}."
        elif code == "pairing_not_allowed":
            return violation(
                detail="This pair is not one of the game's pairings.", pointer=pointer("pairings")
            )
        elif code == "wrong_number_of_shifts":
            index = self._index[frozenset(pair)]
            within = f"within {self._spread} of " if self._spread else ""
            detail = (
                f"The number of shifts is {len(shifts)}, not {within}{self._border.pairings[index].shifts}."
            )
            return violation(detail=detail, pointer=pointer("pairings", index, "shifts"))
        elif code == "target_out_of_reach":
            shift = next(shift for shift in shifts if self._referee.home[shift.target] not in pair)
            detail = f"Target {shift.target!r} is in neither of the pair's precincts."
        else:
            nights = Counter(shift.day or shift.target for shift in shifts)
            shift = next(shift for shift in shifts if nights[shift.day or shift.target] > 1)
            where = f"on {shift.day}" if shift.day else f"at {shift.target!r}"
            detail = f"The pair has more than one shift {where}."
        return violation(detail=detail, target=shift.target, day=shift.day)
