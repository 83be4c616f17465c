"""Solves a game: the strong Stackelberg equilibrium, or the best plan against tolerant attackers."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from schemas.game import Game
from worker.equilibrium import printed
from worker.equilibrium.arrays import Arena, GameArrays
from worker.equilibrium.cbc import StoppedError
from worker.equilibrium.deployment import Deployment, some_deployment
from worker.equilibrium.integer_search import close_gap
from worker.equilibrium.level_search import search_levels
from worker.equilibrium.numeric import Floats
from worker.equilibrium.patrols import Patrols
from worker.equilibrium.record import Record, allowance
from worker.equilibrium.spare import place_spare_patrols
from worker.equilibrium.supply import Legality

SEARCH_SHARE = 0.9  # of the time; the rest is for settling the last answer and placing spare patrols


@dataclass(frozen=True)
class Equilibrium:
    arrays: GameArrays
    deployments: tuple[Deployment, ...]  # one for each arena
    value: float
    bound: float
    optimal: bool

    @property
    def coverage(self) -> Floats:
        coverage = np.zeros(self.arrays.slot_count)
        for arena, deployment in zip(self.arrays.arenas, self.deployments, strict=True):
            coverage[arena.slots] = deployment.coverage
        return coverage


def solve(
    game: Game, on_change: Callable[[Equilibrium], None] | None = None, deadline: float | None = None
) -> Equilibrium:
    """`on_change` hears of every better plan or bound. `deadline` is on `time.monotonic`."""
    if deadline is None:
        deadline = time.monotonic() + game.solver.time_limit_seconds
    arrays = GameArrays.of(game)
    records = [
        Record(arena.stakes, some_deployment(patrols), game.solver.gap)
        for arena, patrols in zip(arrays.arenas, arena_patrols(game, arrays, deadline), strict=True)
    ]

    def so_far() -> Equilibrium:
        value = sum(record.value * record.unit for record in records)
        bound = sum(record.bound * record.unit for record in records)
        optimal = bound <= value + allowance(value, game.solver.gap, sum(record.unit for record in records))
        return Equilibrium(arrays, tuple(record.best for record in records), value, bound, optimal)

    if on_change is not None:
        on_change(so_far())
        for record in records:
            record.on_change = lambda: on_change(so_far())
    _solve_in_turn(game, records, deadline)
    if len(records) > 1:
        # Slow arenas get the time that quick ones left. Then values of opposite signs may cancel, and
        # leave the sum with a larger gap than its parts.
        for gap in (game.solver.gap, 0.0):
            if not so_far().optimal:
                for record in records:
                    record.gap = gap
                _solve_in_turn(game, [record for record in records if not record.closed], deadline)
    return so_far()


def arena_patrols(game: Game, arrays: GameArrays, deadline: float) -> list[Patrols]:
    pooled = game.solver.formulation == "auto"
    whole = Patrols(game, deadline, pooled=pooled)  # refuses conflicting rules by their place in the game
    if game.scope == "border":
        return [whole]
    return [Patrols(_own_border(game, whole, arena), deadline, pooled=pooled) for arena in arrays.arenas]


def _own_border(game: Game, whole: Patrols, arena: Arena) -> Game:
    """The part of the border that one fixed pair guards."""
    assert arena.pairing is not None
    pairing, nights = whole.layout.pairing_index(arena.pairing), len(game.days or (None,))
    targets = tuple(game.targets[slot // nights] for slot in arena.slots[::nights].tolist())
    names = {target.id for target in targets}
    rules = (
        rule if rule.targets is None else replace(rule, targets=tuple(names.intersection(rule.targets)))
        for rule in game.rules
        if rule.pairing is None or whole.layout.pairing_index(rule.pairing) == pairing
    )
    return replace(
        game,
        precincts=tuple(game.precincts[end] for end in whole.layout.ends[pairing]),
        pairings=(game.pairings[pairing],),
        patrols=1,
        targets=targets,
        rules=tuple(rule for rule in rules if rule.targets != ()),
    )


def _solve_in_turn(game: Game, records: list[Record], deadline: float) -> None:
    for done, record in enumerate(records):
        now = time.monotonic()
        if now < deadline:
            with suppress(StoppedError):
                _solve_arena(game, record, now + (deadline - now) / (len(records) - done))


def _solve_arena(game: Game, record: Record, deadline: float) -> None:
    now = time.monotonic()
    search_until = now + SEARCH_SHARE * (deadline - now)
    legality = Legality(record.best.patrols)
    with suppress(StoppedError):
        if game.solver.formulation == "auto":
            search_levels(record, legality, search_until, deadline)
        else:
            formulate = (
                printed.border_patrol if game.solver.formulation == "bp" else printed.listed_strategies
            )
            close_gap(formulate(record.stakes, legality, deadline), record, search_until, elsewhere=-np.inf)
    place_spare_patrols(record, legality, deadline)
