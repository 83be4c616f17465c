"""Solves a game: the strong Stackelberg equilibrium, or the best plan against tolerant attackers."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from schemas.game.models import Game
from worker.equilibrium.milp import paper_formulations
from worker.equilibrium.milp.incumbent import Incumbent, allowed_gap
from worker.equilibrium.milp.integer_search import close_gap
from worker.equilibrium.model.arrays import GameArrays, Subgame
from worker.equilibrium.model.numeric import Bools, Floats
from worker.equilibrium.search.level_search import search_levels
from worker.equilibrium.spare import place_spare_patrols
from worker.equilibrium.strategy_space.averages import first_deployment
from worker.equilibrium.strategy_space.cbc import StoppedError
from worker.equilibrium.strategy_space.deployment import Deployment
from worker.equilibrium.strategy_space.master_lp import CutPool
from worker.equilibrium.strategy_space.patrols import Patrols

SEARCH_SHARE = 0.9  # of the time; the rest is for settling the last answer and placing spare patrols


@dataclass(frozen=True)
class Equilibrium:
    arrays: GameArrays
    deployments: tuple[Deployment, ...]  # one for each subgame
    value: float
    bound: float
    optimal: bool

    @property
    def coverage(self) -> Floats:
        coverage = np.zeros(self.arrays.slot_count)
        for subgame, deployment in zip(self.arrays.subgames, self.deployments, strict=True):
            coverage[subgame.slots] = deployment.coverage
        return coverage

    @property
    def guardable(self) -> Bools:
        """The slots that some legal plan reaches."""
        guardable = np.zeros(self.arrays.slot_count, dtype=bool)
        for subgame, deployment in zip(self.arrays.subgames, self.deployments, strict=True):
            guardable[subgame.slots] = deployment.patrols.guardable
        return guardable


def solve(
    game: Game,
    on_change: Callable[[Equilibrium], None] | None = None,
    deadline: float | None = None,
    *,
    floor: Floats | None = None,
) -> Equilibrium:
    """`on_change` hears of every better plan or bound. `deadline` is on `time.monotonic`."""
    if deadline is None:
        deadline = time.monotonic() + game.solver.time_limit_seconds
    arrays = GameArrays.of(game)
    incumbents = [
        Incumbent(subgame.payoffs, first_deployment(CutPool(patrols)), game.solver.gap)
        for subgame, patrols in zip(
            arrays.subgames, subgame_patrols(game, arrays, deadline, floor), strict=True
        )
    ]

    def so_far() -> Equilibrium:
        value = sum(incumbent.value * incumbent.unit for incumbent in incumbents)
        bound = sum(incumbent.bound * incumbent.unit for incumbent in incumbents)
        optimal = bound <= value + allowed_gap(
            value, game.solver.gap, sum(incumbent.unit for incumbent in incumbents)
        )
        return Equilibrium(arrays, tuple(incumbent.best for incumbent in incumbents), value, bound, optimal)

    if on_change is not None:
        on_change(so_far())
        for incumbent in incumbents:
            incumbent.on_change = lambda: on_change(so_far())
    _solve_in_turn(game, incumbents, deadline)
    if len(incumbents) > 1:
        # Slow subgames get the time that quick ones left. Then values of opposite signs may cancel, and
        # leave the sum with a larger gap than its parts.
        for gap in (game.solver.gap, 0.0):
            if not so_far().optimal:
                for incumbent in incumbents:
                    incumbent.gap = gap
                _solve_in_turn(
                    game, [incumbent for incumbent in incumbents if not incumbent.closed], deadline
                )
    return so_far()


def subgame_patrols(
    game: Game, arrays: GameArrays, deadline: float, floor: Floats | None = None
) -> list[Patrols]:
    pooled = game.solver.formulation == "auto"
    # The whole border refuses what cannot hold by its place in the game.
    whole = Patrols(game, deadline, pooled=pooled, floor=floor)
    if game.scope == "border":
        return [whole]
    if whole.has_averages:
        first_deployment(CutPool(whole))
    return [
        Patrols(_own_border(game, whole, subgame), deadline, pooled=pooled, floor=whole.floor[subgame.slots])
        for subgame in arrays.subgames
    ]


def _own_border(game: Game, whole: Patrols, subgame: Subgame) -> Game:
    """The part of the border that one fixed pair guards."""
    assert subgame.pairing is not None
    pairing, nights = whole.layout.pairing_index(subgame.pairing), len(game.days or (None,))
    targets = tuple(game.targets[slot // nights] for slot in subgame.slots[::nights].tolist())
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


def _solve_in_turn(game: Game, incumbents: list[Incumbent], deadline: float) -> None:
    for done, incumbent in enumerate(incumbents):
        now = time.monotonic()
        if now < deadline:
            with suppress(StoppedError):
                _solve_subgame(game, incumbent, now + (deadline - now) / (len(incumbents) - done))


def _solve_subgame(game: Game, incumbent: Incumbent, deadline: float) -> None:
    now = time.monotonic()
    search_until = now + SEARCH_SHARE * (deadline - now)
    cut_pool = CutPool(incumbent.best.patrols)
    with suppress(StoppedError):
        if game.solver.formulation == "auto":
            search_levels(incumbent, cut_pool, search_until, deadline)
        else:
            formulate = (
                paper_formulations.border_patrol
                if game.solver.formulation == "bp"
                else paper_formulations.listed_strategies
            )
            close_gap(
                formulate(incumbent.payoffs, cut_pool, deadline), incumbent, search_until, elsewhere=-np.inf
            )
    place_spare_patrols(incumbent, cut_pool, deadline)
