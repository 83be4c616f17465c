"""Checks a strategy against the game's own words. It shares nothing with the solver's models."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from schemas.game.models import Border, Pair, Rule, floors_of
from schemas.solution.models import Matching, PairPlan, Slot, Strategy
from worker.equilibrium.model.numeric import TIE, Bools, Floats


class WrongAnswerError(RuntimeError):
    """The solver's answer failed its check. The message names no shift, since it may be logged."""


def selects(rule: Rule, slot: Slot) -> bool:
    return (rule.targets is None or slot.target in rule.targets) and (
        rule.days is None or slot.day in rule.days
    )


class Referee:
    def __init__(self, border: Border, shift_spread: int = 0) -> None:
        self.border, self._spread = border, shift_spread
        self.home = {target.id: target.precinct for target in border.targets}
        self.pairings = {frozenset(pairing.precincts): pairing for pairing in border.pairings}
        self.fixed = [pairing.precincts for pairing in border.pairings if pairing.fixed]
        self._rules: dict[frozenset[str] | None, list[int]] = defaultdict(list)
        for index, rule in enumerate(border.rules):
            self._rules[rule.pairing and frozenset(rule.pairing)].append(index)

    def matching_faults(self, pairs: Sequence[Pair]) -> Iterator[tuple[str, Pair | None]]:
        """Codes for what is wrong with these pairs going out together, with the pair at fault."""
        if len(pairs) != self.border.patrols:
            yield "wrong_number_of_patrols", None
        if len({precinct for pair in pairs for precinct in pair}) != 2 * len(pairs):
            yield "precinct_in_two_pairs", None
        if self.fixed:
            out = set(map(frozenset, pairs))
            yield from (("fixed_pair_missing", pair) for pair in self.fixed if frozenset(pair) not in out)

    def plan_faults(self, pair: Pair, shifts: Sequence[Slot]) -> Iterator[tuple[str, int | None]]:
        """Codes for what is wrong with one pair's period, with the index of the rule at fault."""
        key = frozenset(pair)
        if key not in self.pairings:
            yield "pairing_not_allowed", None
        elif abs(len(shifts) - self.pairings[key].shifts) > self._spread:
            yield "wrong_number_of_shifts", None
        if any(self.home[shift.target] not in pair for shift in shifts):
            yield "target_out_of_reach", None
        if len(shifts) > 1 and len({shift.day or shift.target for shift in shifts}) != len(shifts):
            yield "two_shifts_at_once", None
        for index in (*self._rules.get(None, ()), *self._rules.get(key, ())):
            rule = self.border.rules[index]
            if any(selects(rule, shift) for shift in shifts) != (rule.type == "require"):
                yield "rule_broken", index

    def played(self, strategy: Strategy) -> tuple[Floats, dict[Pair, float]]:
        """The coverage that a strategy yields, and how often each pair goes out. Raises if it is illegal."""
        outings: dict[Pair, float] = defaultdict(float)
        _check_distribution(strategy.matchings)
        for matching in strategy.matchings:
            for code, _ in self.matching_faults(matching.pairings):
                raise WrongAnswerError(code)
            for pair in matching.pairings:
                outings[pair] += matching.probability

        row = {target: index for index, target in enumerate(self.home)}
        column = {day: index for index, day in enumerate(self.border.days or (None,))}
        coverage = [0.0] * (len(row) * len(column))
        plans = {pair.precincts: pair.plans for pair in strategy.pairings}
        for pair, outing in outings.items():
            _check_distribution(plans.get(pair, ()))
            for plan in plans[pair]:
                for code, _ in self.plan_faults(pair, plan.shifts):
                    raise WrongAnswerError(code)
                for shift in plan.shifts:
                    coverage[row[shift.target] * len(column) + column[shift.day]] += outing * plan.probability
        return np.array(coverage), outings

    def duty(self, outings: Mapping[Pair, float]) -> dict[str, float]:
        """How often each precinct goes out."""
        duty = {precinct.id: 0.0 for precinct in self.border.precincts}
        for pair, share in outings.items():
            for precinct in pair:
                duty[precinct] += share
        return duty

    def slots_below_floor(self, coverage: Floats, guardable: Bools) -> Iterator[tuple[int, float]]:
        """Each with its floor. A slot that no legal plan reaches has none."""
        floors = np.repeat(floors_of(self.border), len(self.border.days or (None,)))
        for slot in np.flatnonzero((coverage < floors - TIE) & guardable).tolist():
            yield slot, float(floors[slot])

    def duty_faults(self, duty: Mapping[str, float]) -> Iterator[tuple[int, str, float]]:
        """The index of each precinct that goes out too seldom or too often, with the field and its value."""
        for index, precinct in enumerate(self.border.precincts):
            if precinct.min_duty is not None and duty[precinct.id] < precinct.min_duty - TIE:
                yield index, "min_duty", precinct.min_duty
            if precinct.max_duty is not None and duty[precinct.id] > precinct.max_duty + TIE:
                yield index, "max_duty", precinct.max_duty


def _check_distribution(entries: Sequence[Matching | PairPlan]) -> None:
    shares = [entry.probability for entry in entries]
    if abs(sum(shares) - 1) > TIE / 10 or min(shares) < 0:
        raise WrongAnswerError("probabilities do not form a distribution")
