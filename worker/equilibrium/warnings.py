"""What a planner should know about a solved game."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from schemas.common.problem import Notice, pointer
from schemas.game.models import Game
from schemas.solution.models import SlotCoverage
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.numeric import TIE, Bools
from worker.equilibrium.solve import Equilibrium

MOST_OF_A_KIND = 50
FRAGILE_DROP = 0.05  # of the value, should ties be broken against the police


def plan_warnings(game: Game, equilibrium: Equilibrium, coverage: tuple[SlotCoverage, ...]) -> list[Notice]:
    can_go_out: set[frozenset[str]] = set()
    for deployment in equilibrium.deployments:
        patrols = deployment.patrols
        pairings = patrols.layout.border.pairings
        can_go_out.update(
            frozenset(pairings[patrols.pairs[i].pairing].precincts) for i in patrols.usable.nonzero()[0]
        )
    kinds = (
        _certain_shifts(coverage),
        _unguardable_targets(game, np.any(equilibrium.guardable.reshape(len(game.targets), -1), axis=1)),
        _unusable_pairings(game, can_go_out),
    )
    return [notice for kind in kinds for notice in _shortened(list(kind))]


def fragility(arrays: GameArrays, value: float, worst_case: float) -> tuple[Notice, float] | None:
    """A warning and a tolerance to solve with, if the value leans on attackers' goodwill."""
    if value - worst_case <= FRAGILE_DROP * max(abs(value), 0.01 * arrays.defender_scale()):
        return None
    tolerance = arrays.suggested_tolerance()
    detail = (
        f"This plan is worth {value:.4g} only if indifferent attackers cross where it suits the police, "
        f"and {worst_case:.4g} if they do not. Solve again with an attacker_tolerance of about {tolerance:g}."
    )
    return Notice(code="fragile_plan", detail=detail, pointer=pointer("attacker_tolerance")), tolerance


def _shortened(notices: list[Notice]) -> list[Notice]:
    if (more := len(notices) - MOST_OF_A_KIND) <= 0:
        return notices
    last = notices[MOST_OF_A_KIND - 1]
    summary = replace(last, detail=f"{last.detail} The same holds for {more:,} more.", count=more + 1)
    return [*notices[: MOST_OF_A_KIND - 1], summary]


def _certain_shifts(coverage: tuple[SlotCoverage, ...]) -> Iterator[Notice]:
    for slot in coverage:
        if slot.probability >= 1 - TIE:
            when = f"every {slot.day}" if slot.day else "every night"
            detail = f"Target {slot.target!r} is guarded {when}, so smugglers can predict that shift."
            yield Notice(code="certain_shift", detail=detail, target=slot.target, day=slot.day)


def _unguardable_targets(game: Game, guardable: Bools) -> Iterator[Notice]:
    for index in np.flatnonzero(~guardable).tolist():
        target = game.targets[index].id
        detail = f"No legal plan guards target {target!r}."
        yield Notice(
            code="unguardable_target", detail=detail, pointer=pointer("targets", index), target=target
        )


def _unusable_pairings(game: Game, can_go_out: set[frozenset[str]]) -> Iterator[Notice]:
    for index, pairing in enumerate(game.pairings):
        if frozenset(pair := pairing.precincts) not in can_go_out:
            detail = f"The pair {pair[0]!r} and {pair[1]!r} can never go out."
            yield Notice(
                code="unusable_pairing", detail=detail, pointer=pointer("pairings", index), pairing=pair
            )
