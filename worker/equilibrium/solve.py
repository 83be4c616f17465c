"""Solves a game: the strong Stackelberg equilibrium, or the best plan against tolerant attackers."""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from schemas.game.models import Game
from worker.equilibrium.milp import paper_formulations
from worker.equilibrium.milp.incumbent import ExactTiesIncumbent, Incumbent
from worker.equilibrium.milp.integer_search import close_gap
from worker.equilibrium.model.arrays import GameArrays, Subgame
from worker.equilibrium.model.numeric import Bools, Floats
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.search.level_search import search_levels
from worker.equilibrium.spare import place_spare_patrols
from worker.equilibrium.strategy_space.averages import first_deployment
from worker.equilibrium.strategy_space.cbc import StoppedError
from worker.equilibrium.strategy_space.deployment import Deployment
from worker.equilibrium.strategy_space.master_lp import CutPool
from worker.equilibrium.strategy_space.patrols import Patrols
from worker.equilibrium.strategy_space.proof import Proof

SEARCH_SHARE = 0.9  # of the time; the rest is for settling the last answer and placing spare patrols


@dataclass(frozen=True)
class Equilibrium:
    arrays: GameArrays
    deployments: tuple[Deployment, ...]  # one for each subgame
    value: float
    bound: float
    optimal: bool
    proofs: tuple[Proof | None, ...] = ()  # one for each subgame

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
) -> Equilibrium:
    """`on_change` hears of every better plan or bound. `deadline` is on `time.monotonic`."""
    if deadline is None:
        deadline = time.monotonic() + game.solver.time_limit_seconds
    arrays = GameArrays.of(game)
    tasks = [
        _Task(game, subgame.payoffs, CutPool(patrols))
        for subgame, patrols in zip(arrays.subgames, subgame_patrols(game, arrays, deadline), strict=True)
    ]
    incumbents = [task.incumbent for task in tasks]
    if on_change is not None:
        on_change(_so_far(game, arrays, incumbents))
        for incumbent in incumbents:
            incumbent.on_change = lambda: on_change(_so_far(game, arrays, incumbents))
    if game.solver.formulation != "auto":
        _close(game, [task.printed for task in tasks], [task.solve_as_printed for task in tasks], deadline)
    _close(game, incumbents, [task.prove for task in tasks], deadline)
    return _so_far(game, arrays, incumbents)


def relaxed_value(game: Game, floor: Floats, known: Equilibrium, deadline: float) -> float | None:
    """The optimum of a game that has these floors and allows the `known` plan. None if time ran out."""
    game = replace(game, solver=replace(game.solver, formulation="auto"))
    arrays, incumbents, steps = known.arrays, [], []
    freer = subgame_patrols(game, arrays, deadline, floor)
    for subgame, patrols, first, proof in zip(
        arrays.subgames, freer, known.deployments, known.proofs, strict=True
    ):
        incumbents.append(incumbent := Incumbent(subgame.payoffs, first, game.solver.gap))
        incumbent.prefer()
        steps.append(partial(_search_unless_proven, incumbent, CutPool(patrols), proof))
    _close(game, incumbents, steps, deadline)
    found = _so_far(game, arrays, incumbents)
    return found.value if found.optimal else None


def _search_unless_proven(
    incumbent: Incumbent, cut_pool: CutPool, proof: Proof | None, deadline: float
) -> None:
    if proof is not None and proof.holds_for(cut_pool, deadline):
        incumbent.prove(proof.bound)
        if incumbent.closed:
            return
    search_levels(incumbent, cut_pool, deadline, deadline)


def _so_far(game: Game, arrays: GameArrays, incumbents: Sequence[Incumbent]) -> Equilibrium:
    value = sum(incumbent.value * incumbent.unit for incumbent in incumbents)
    bound = sum(incumbent.bound * incumbent.unit for incumbent in incumbents)
    deployments = tuple(incumbent.best for incumbent in incumbents)
    proofs = tuple(incumbent.proof for incumbent in incumbents)
    return Equilibrium(arrays, deployments, value, bound, _within_gap(game, incumbents), proofs)


def _within_gap(game: Game, incumbents: Sequence[Incumbent]) -> bool:
    value, bound, least = np.sum(
        [each.unit * np.array([each.value, each.bound, each.least_gap]) for each in incumbents], axis=0
    )
    return bool(bound <= value + max(game.solver.gap * abs(value), least))


def _close(
    game: Game, incumbents: Sequence[Incumbent], steps: Sequence[Callable[[float], None]], deadline: float
) -> None:
    """Each subgame's step gets an equal share of the time that is left."""

    def take_turns(waiting: Sequence[Callable[[float], None]]) -> None:
        for done, step in enumerate(waiting):
            if (now := time.monotonic()) < deadline:
                with suppress(StoppedError):
                    step(now + (deadline - now) / (len(waiting) - done))

    take_turns(steps)
    # Slow subgames get the time that quick ones left. Then values of opposite signs may cancel, and
    # leave the sum with a larger gap than its parts.
    for gap in (game.solver.gap, 0.0) if len(steps) > 1 else ():
        if not _within_gap(game, incumbents):
            for incumbent in incumbents:
                incumbent.gap = gap
            take_turns([step for step, each in zip(steps, incumbents, strict=True) if not each.closed])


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


def _part_way(share: float, deadline: float) -> float:
    now = time.monotonic()
    return now + share * (deadline - now)


class _Task:
    """One subgame."""

    def __init__(self, game: Game, payoffs: PayoffMatrices, cut_pool: CutPool) -> None:
        self.formulation, self.payoffs, self.cut_pool = game.solver.formulation, payoffs, cut_pool
        self.incumbent = Incumbent(payoffs, first_deployment(cut_pool), game.solver.gap)
        self.placed: Deployment | None = None  # the plan whose spare patrols have been placed

    @cached_property
    def printed(self) -> Incumbent:
        """What the paper's formulation has found."""
        printed = ExactTiesIncumbent(self.payoffs, self.incumbent.best, self.incumbent.gap)
        printed.on_change = lambda: self.incumbent.offer(printed.best)
        return printed

    def solve_as_printed(self, deadline: float) -> None:
        build = {"bp": paper_formulations.border_patrol, "d2": paper_formulations.listed_strategies}
        program = build[self.formulation](self.printed.payoffs, self.cut_pool, deadline)
        close_gap(program, self.printed, _part_way(SEARCH_SHARE, deadline), elsewhere=-np.inf)

    def prove(self, deadline: float) -> None:
        incumbent = searcher = self.incumbent
        if self.formulation != "auto" and not self.printed.closed:
            # The paper's formulation was asked for, so its plan and bound stand, if that bound is true.
            searcher = Incumbent(self.payoffs, incumbent.best, incumbent.gap)
        with suppress(StoppedError):
            search_levels(searcher, self.cut_pool, _part_way(SEARCH_SHARE, deadline), deadline)
        if searcher is not incumbent:
            incumbent.prove(max(searcher.bound, self.printed.bound))
        if incumbent.best is not self.placed:
            place_spare_patrols(incumbent, self.cut_pool, deadline)
            self.placed = incumbent.best
