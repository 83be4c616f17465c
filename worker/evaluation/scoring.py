"""Scores a coverage against the best-responding, the tie-breaking, the tolerant and the logit attacker."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from schemas.evaluation import (
    CROSSINGS_LISTED,
    LEAST_GUARDED_LISTED,
    MOST_RATIONALITY,
    AttackerSetting,
    Crossing,
    EvaluationOptions,
    Score,
    ToleranceSource,
    WeakSlot,
)
from schemas.game import Game
from worker.equilibrium.arrays import Arena, GameArrays, coverage_by_slot, slots_of
from worker.equilibrium.numeric import TIE, Floats
from worker.equilibrium.responses import value_of, worst_response
from worker.equilibrium.stakes import Stakes
from worker.evaluation.risk import slot_risks

DEFAULT_RATIONALITY = 20.0  # over a type's stakes: a slot that pays 5% of them less is e times less likely


def logit_choices(stakes: Stakes, coverage: Floats, rationality: Floats) -> Floats:
    """The probability that each type takes each slot."""
    gains = stakes.attacker(coverage)
    with np.errstate(over="ignore", under="ignore"):  # both lead to a weight of 0
        weights = np.exp(rationality[:, None] * (gains - gains.max(axis=1, keepdims=True)))
    choices: Floats = weights / weights.sum(axis=1, keepdims=True)
    return choices


class Scorer:
    def __init__(self, game: Game, options: EvaluationOptions) -> None:
        self._attackers = [attacker.id for attacker in game.attackers]
        self._arrays = GameArrays.of(game)
        self.slots = slots_of(game)
        self.risks = slot_risks(self._arrays)
        self.tolerance_source, self._tolerance = _tolerances(self._arrays, options)
        self._rationality = _rationalities(self._arrays.attacker_scales(), options)

    def settings(self) -> tuple[AttackerSetting, ...]:
        used = zip(self._attackers, self._tolerance.tolist(), self._rationality.tolist(), strict=True)
        return tuple(AttackerSetting(attacker=a, tolerance=t, rationality=r) for a, t, r in used)

    def score(self, coverage: Floats) -> Score:
        exacting = self._with_tolerance(np.zeros(len(self._attackers)))
        logit_value, crossings = 0.0, list[Crossing]()
        for arena in self._arrays.arenas:
            stakes, own = arena.stakes, coverage[arena.slots]
            choices = logit_choices(stakes, own, self._rationality)
            logit_value += float(stakes.weight @ (choices * stakes.defender(own)).sum(axis=1))
            crossings += self._crossings(arena, own, choices)
        return Score(
            defender_value=value_of(self._arrays, coverage),
            best_response_value=value_of(exacting, coverage),
            worst_tie_value=value_of(exacting, coverage, worst_response),
            tolerant_value=value_of(self._with_tolerance(self._tolerance), coverage),
            logit_value=logit_value,
            likeliest_crossings=tuple(crossings),
            least_guarded=tuple(self._least_guarded(coverage)),
            coverage=coverage_by_slot(self.slots, coverage),
        )

    def _with_tolerance(self, tolerance: Floats) -> GameArrays:
        arenas = (replace(a, stakes=replace(a.stakes, tolerance=tolerance)) for a in self._arrays.arenas)
        return replace(self._arrays, arenas=tuple(arenas))

    def _crossings(self, arena: Arena, coverage: Floats, choices: Floats) -> Iterator[Crossing]:
        """Each type's best slots; among equals, the worst for the defender first."""
        gains, outcomes = arena.stakes.attacker(coverage), arena.stakes.defender(coverage)
        shortfall = gains.max(axis=1, keepdims=True) - gains
        shortfall[shortfall <= TIE * arena.stakes.attacker_scale()[:, None]] = 0
        for k, order in enumerate(np.lexsort((outcomes, shortfall))):
            for taken in order[:CROSSINGS_LISTED].tolist():
                slot = self.slots[arena.slots[taken]]
                yield Crossing(
                    attacker=self._attackers[k],
                    pairing=arena.pairing,
                    target=slot.target,
                    day=slot.day,
                    probability=float(choices[k, taken]),
                    coverage=float(coverage[taken]),
                    attacker_value=float(gains[k, taken]),
                    defender_value=float(outcomes[k, taken]),
                )

    def _least_guarded(self, coverage: Floats) -> Iterator[WeakSlot]:
        in_play = np.concatenate([arena.slots for arena in self._arrays.arenas])
        order = np.lexsort((-self.risks[in_play], np.round(coverage[in_play] / TIE)))
        for index in in_play[order[:LEAST_GUARDED_LISTED]].tolist():
            slot, share, risk = self.slots[index], float(coverage[index]), float(self.risks[index])
            yield WeakSlot(target=slot.target, day=slot.day, coverage=share, risk=risk)


def _tolerances(arrays: GameArrays, options: EvaluationOptions) -> tuple[ToleranceSource, Floats]:
    own = arrays.arenas[0].stakes.tolerance
    if options.attacker_tolerance is not None:
        return "request", np.full(len(own), float(options.attacker_tolerance))
    if own.any():
        return "game", own
    return "suggested", np.full(len(own), arrays.suggested_tolerance())


def _rationalities(scales: Floats, options: EvaluationOptions) -> Floats:
    if options.rationality is not None:
        return np.full(len(scales), float(options.rationality))
    stakes = np.where(scales > 0, scales, 1.0).clip(min=DEFAULT_RATIONALITY / MOST_RATIONALITY)
    rationalities: Floats = DEFAULT_RATIONALITY / stakes
    return rationalities
