"""Solves a game again with one shift more for a precinct, whichever pair it goes out in."""

import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from schemas.common.problem import InputError
from schemas.game.models import Game
from schemas.solution.models import Solution
from schemas.what_if.models import ExtraShift
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.solve import solve
from worker.equilibrium.strategy_space.rulebook import Layout, Rulebook
from worker.evaluation.reasons import tempting_slots
from worker.evaluation.risk import slot_risks
from worker.solving import checked_plan


def extra_shifts(game: Game, solution: Solution, most: int, deadline: float) -> Iterator[ExtraShift]:
    """For the `most` precincts that are likeliest to help, while time lasts."""
    waiting = _candidates(game, solution)[:most]
    for done, (pairings, precincts) in enumerate(waiting):
        if (now := time.monotonic()) >= deadline:
            return
        longer = (
            replace(each, shifts=each.shifts + (index in pairings))
            for index, each in enumerate(game.pairings)
        )
        varied = replace(game, pairings=tuple(longer), solver=replace(game.solver, formulation="auto"))
        try:
            found = checked_plan(varied, solve(varied, None, now + (deadline - now) / (len(waiting) - done)))
        except InputError:  # the shift would have to go where a floor or a rule lets none
            continue
        yield ExtraShift(
            precincts=tuple(precincts),
            status=found.status,
            defender_value=found.value,
            gain=found.value - solution.defender_value,
        )


def _candidates(game: Game, solution: Solution) -> list[tuple[frozenset[int], list[str]]]:
    """The pairings that would work more, with the precincts for which that is so."""
    layout, arrays = Layout(game), GameArrays.of(game)
    rulebook, coverage = (
        Rulebook(layout, game.rules),
        np.array([each.probability for each in solution.coverage]),
    )
    at_stake = slot_risks(arrays) * (1 - coverage) * (1e-3 + tempting_slots(arrays, coverage))
    offered = {each: rulebook.options(each) for each in np.flatnonzero(layout.fixed).tolist()}
    worth, pairings_of = dict[int, float](), defaultdict[int, set[int]](set)
    for pairing, options in (offered | rulebook.free_pairings()).items():
        if len(set(layout.night[options.slots].tolist())) > layout.shifts[pairing]:
            outings = 1e-3 + solution.pairings[pairing].probability
            worth[pairing] = outings * at_stake[options.slots].max()
            for end in layout.ends[pairing].tolist():
                pairings_of[end].add(pairing)
    precincts = defaultdict(list)
    for end, pairings in sorted(pairings_of.items()):
        precincts[frozenset(pairings)].append(game.precincts[end].id)
    return sorted(precincts.items(), key=lambda entry: -sum(worth[each] for each in entry[0]))
