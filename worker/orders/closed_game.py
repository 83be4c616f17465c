"""Solves a game again with closures as rules, giving up only what they make impossible."""

import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from schemas.common.matching import disjoint_pairs
from schemas.game.models import Game, Pairing, Rule
from worker.equilibrium.model.numeric import Floats
from worker.equilibrium.solve import Equilibrium, solve
from worker.equilibrium.strategy_space.averages import met_as_nearly_as_possible
from worker.equilibrium.strategy_space.cbc import StoppedError
from worker.orders.completions import some_completion
from worker.orders.ground import Closed, Ground
from worker.orders.replacement import nights_of


@dataclass(frozen=True)
class Optimum:
    coverage: Floats
    proven: bool = True
    bounds_eased: bool = False  # a floor or a duty could not be met
    found: tuple[Game, Equilibrium] | None = None  # unless nobody can go out


def solve_closed(ground: Ground, closed: Closed, seconds: float) -> Optimum | None:
    """None if the solver fails, which must not keep a post from being closed."""
    deadline = time.monotonic() + seconds
    game = closed_game(ground, closed)
    if game is None:
        return Optimum(np.zeros(len(ground.slots)))
    try:
        eased = met_as_nearly_as_possible(game)
        found = solve(eased, None, deadline)
    except StoppedError:
        return None
    return Optimum(found.coverage, found.optimal, eased != game, (eased, found))


def closed_game(ground: Ground, closed: Closed) -> Game | None:
    """Each pair keeps as many of its shifts and rules as it can. None if nobody can go out."""
    game, pairings, rules = ground.game, [], list(_closed_posts(ground, closed))
    rules += (rule for rule in game.rules if rule.pairing is None)
    forbidden = defaultdict(list)
    for rule in game.rules:
        if rule.pairing is not None and rule.type == "forbid":
            forbidden[ground.pairing(rule.pairing)].append(rule)
    for index in ground.usable:
        pairing = game.pairings[index]
        slots = [slot for slot in ground.reach(index) if not ground.bars(closed, index, slot)]
        if plan := some_completion(nights_of(ground, index, slots, ground.unmet(index, ())), pairing.shifts):
            pairings.append(replace(pairing, shifts=len(plan)))
            lost = ground.unmet(index, plan)
            rules += (rule for bit, rule in enumerate(ground.required(index)) if not lost >> bit & 1)
            rules += [*forbidden[index], *_days_away(game, closed, pairing)]

    fixed = [each.precincts for each in pairings if each.fixed]
    busy = {precinct for pair in fixed for precinct in pair}
    free = [each.precincts for each in pairings if busy.isdisjoint(each.precincts) and game.scope == "border"]
    patrols = len(fixed) + len(disjoint_pairs(free, game.patrols - len(fixed)))
    if patrols == 0:
        return None
    solver = replace(game.solver, formulation="auto")
    return replace(game, pairings=tuple(pairings), patrols=patrols, rules=tuple(rules), solver=solver)


def _closed_posts(ground: Ground, closed: Closed) -> Iterator[Rule]:
    targets = defaultdict(list)
    for slot in sorted(closed.slots):
        targets[ground.slots[slot].day].append(ground.slots[slot].target)
    for day, names in targets.items():
        yield Rule(type="forbid", targets=tuple(names), days=None if day is None else (day,))


def _days_away(game: Game, closed: Closed, pairing: Pairing) -> Iterator[Rule]:
    days = tuple(
        name
        for day, name in enumerate(game.days or ())
        if any((precinct, day) in closed.away for precinct in pairing.precincts)
    )
    if days:
        yield Rule(type="forbid", pairing=pairing.precincts, days=days)
