"""Scores a coverage against the best-responding, the tie-breaking, the tolerant and the logit attacker."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from schemas.common import limits
from schemas.evaluation.models import (
    CROSSINGS_LISTED,
    LEAST_GUARDED_LISTED,
    AttackerSetting,
    Crossing,
    EvaluationOptions,
    Score,
    ToleranceSource,
    WeakSlot,
)
from schemas.game.models import Game
from worker.equilibrium.model.arrays import GameArrays, Subgame, coverage_by_slot, slots_of
from worker.equilibrium.model.numeric import TIE, Floats
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.model.responses import value_of, worst_response
from worker.evaluation.risk import slot_risks

DEFAULT_RATIONALITY = (
    20.0  # over a type's payoff scale: a slot that pays 5% of them less is e times less likely
)


def logit_choices(payoffs: PayoffMatrices, coverage: Floats, rationality: Floats) -> Floats:
    """The probability that each type takes each slot."""
    gains = payoffs.attacker(coverage)
    with np.errstate(over="ignore", under="ignore"):  # both lead to a weight of 0
        weights = np.exp(rationality[:, None] * (gains - gains.max(axis=1, keepdims=True)))
    choices: Floats = weights / weights.sum(axis=1, keepdims=True)
    return choices


class Scorer:
    def __init__(self, game: Game, options: EvaluationOptions) -> None:
        self._attackers = [attacker.id for attacker in game.attackers]
        self.arrays = GameArrays.of(game)
        self.slots = slots_of(game)
        self.risks = slot_risks(self.arrays)
        self.tolerance_source, self._tolerance = _tolerances(self.arrays, options)
        self._rationality = _rationalities(self.arrays.attacker_scales(), options)

    def settings(self) -> tuple[AttackerSetting, ...]:
        used = zip(self._attackers, self._tolerance.tolist(), self._rationality.tolist(), strict=True)
        return tuple(AttackerSetting(attacker=a, tolerance=t, rationality=r) for a, t, r in used)

    def score(self, coverage: Floats) -> Score:
        exacting = self._with_tolerance(np.zeros(len(self._attackers)))
        logit_value, crossings = 0.0, list[Crossing]()
        for subgame in self.arrays.subgames:
            payoffs, own = subgame.payoffs, coverage[subgame.slots]
            choices = logit_choices(payoffs, own, self._rationality)
            logit_value += float(payoffs.weight @ (choices * payoffs.defender(own)).sum(axis=1))
            crossings += self._crossings(subgame, own, choices)
        return Score(
            defender_value=value_of(self.arrays, coverage),
            best_response_value=value_of(exacting, coverage),
            worst_tie_value=value_of(exacting, coverage, worst_response),
            tolerant_value=value_of(self._with_tolerance(self._tolerance), coverage),
            logit_value=logit_value,
            likeliest_crossings=tuple(crossings),
            least_guarded=tuple(self._least_guarded(coverage)),
            coverage=coverage_by_slot(self.slots, coverage),
        )

    def _with_tolerance(self, tolerance: Floats) -> GameArrays:
        subgames = (replace(a, payoffs=replace(a.payoffs, tolerance=tolerance)) for a in self.arrays.subgames)
        return replace(self.arrays, subgames=tuple(subgames))

    def _crossings(self, subgame: Subgame, coverage: Floats, choices: Floats) -> Iterator[Crossing]:
        """Each type's best slots; among equals, the worst for the defender first."""
        gains, outcomes = subgame.payoffs.attacker(coverage), subgame.payoffs.defender(coverage)
        shortfall = gains.max(axis=1, keepdims=True) - gains
        shortfall[shortfall <= TIE * subgame.payoffs.attacker_scale()[:, None]] = 0
        for k, order in enumerate(np.lexsort((outcomes, shortfall))):
            for taken in order[:CROSSINGS_LISTED].tolist():
                slot = self.slots[subgame.slots[taken]]
                yield Crossing(
                    attacker=self._attackers[k],
                    pairing=subgame.pairing,
                    target=slot.target,
                    day=slot.day,
                    probability=float(choices[k, taken]),
                    coverage=float(coverage[taken]),
                    attacker_value=float(gains[k, taken]),
                    defender_value=float(outcomes[k, taken]),
                )

    def _least_guarded(self, coverage: Floats) -> Iterator[WeakSlot]:
        in_play = np.concatenate([subgame.slots for subgame in self.arrays.subgames])
        order = np.lexsort((-self.risks[in_play], np.round(coverage[in_play] / TIE)))
        for index in in_play[order[:LEAST_GUARDED_LISTED]].tolist():
            slot, share, risk = self.slots[index], float(coverage[index]), float(self.risks[index])
            yield WeakSlot(target=slot.target, day=slot.day, coverage=share, risk=risk)


def _tolerances(arrays: GameArrays, options: EvaluationOptions) -> tuple[ToleranceSource, Floats]:
    own = arrays.subgames[0].payoffs.tolerance
    if options.attacker_tolerance is not None:
        return "request", np.full(len(own), float(options.attacker_tolerance))
    if own.any():
        return "game", own
    return "suggested", np.full(len(own), arrays.suggested_tolerance())


def _rationalities(scales: Floats, options: EvaluationOptions) -> Floats:
    if options.rationality is not None:
        return np.full(len(scales), float(options.rationality))
    payoffs = np.where(scales > 0, scales, 1.0).clip(min=DEFAULT_RATIONALITY / limits.RATIONALITY)
    rationalities: Floats = DEFAULT_RATIONALITY / payoffs
    return rationalities
