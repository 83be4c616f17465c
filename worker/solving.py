"""From a game to its checked solution and strategy."""

import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from schemas.common import limits
from schemas.common.problem import Notice
from schemas.common.progress import Progress, Watcher
from schemas.game.models import (
    Attacker,
    Game,
    Pair,
    Pairing,
    Payoff,
    Precinct,
    Target,
    floors_of,
    has_duty,
    without_duty,
)
from schemas.solution.models import (
    Attack,
    PairingProbability,
    PrecinctDuty,
    Slot,
    Solution,
    SolutionStatus,
    SolvedGame,
    Strategy,
)
from worker.equilibrium.milp.incumbent import allowed_gap
from worker.equilibrium.model.arrays import GameArrays, coverage_by_slot, slots_of
from worker.equilibrium.model.numeric import TIE, Floats
from worker.equilibrium.model.responses import response, value_of, worst_case_value_of
from worker.equilibrium.solve import Equilibrium, relaxed_value, solve
from worker.equilibrium.strategy_space.averages import eased_bounds
from worker.equilibrium.strategy_space.cut_tree import cut_tree
from worker.equilibrium.warnings import fragility, plan_warnings
from worker.sampling.leaves import heaviest_by_leaves
from worker.sampling.strategy import strategy_of
from worker.verification import Referee, WrongAnswerError

STRATEGY_SECONDS_A_PRECINCT = 0.001  # kept back from the search, to build and check the strategy


def load_solver() -> None:
    """Loads CBC and the compiled loops. The first time on a machine, it compiles them."""
    one = np.ones(1, dtype=np.intp)
    cut_tree(0 * one, one, one, 2)
    heaviest_by_leaves(np.array([[0, 1]]), one > 0, one, lambda pairs, _: pairs)
    payoff = Payoff(
        target="a", defender_covered=0, defender_uncovered=-1, attacker_covered=0, attacker_uncovered=1
    )
    game = Game(
        precincts=(Precinct(id="A"), Precinct(id="B")),
        pairings=(Pairing(precincts=("A", "B")),),
        patrols=1,
        targets=(Target(id="a", precinct="A"),),
        attackers=(Attacker(id="k", probability=1, payoffs=(payoff,)),),
    )
    solve(game)


def solve_game(game: Game, game_id: str, watcher: Watcher[SolvedGame]) -> SolvedGame:
    limit = game.solver.time_limit_seconds
    deadline = time.monotonic() + limit - min(limit / 4, STRATEGY_SECONDS_A_PRECINCT * len(game.precincts))
    game, unmet = eased_bounds(game) if game.solver.ease_bounds else (game, [])
    eased = tuple(
        Notice(code="bound_eased", detail=each.detail, pointer=each.pointer)
        for each in unmet[: limits.FAULTS]
    )

    def answer_to(so_far: Equilibrium) -> SolvedGame:
        solved = checked_answer(game, game_id, so_far)
        solution = replace(solved.solution, warnings=(*solved.solution.warnings, *eased))
        return SolvedGame(solution, solved.strategy, game if eased else None)

    def report(phase: str, so_far: Equilibrium) -> None:
        watcher.report(Progress(phase=phase, best_value=so_far.value, bound=so_far.bound))

    def on_change(so_far: Equilibrium) -> None:
        watcher.keep(partial(answer_to, so_far))
        report("searching", so_far)

    watcher.report(Progress(phase="preparing"))
    equilibrium = solve(game, on_change, deadline)
    report("building_strategy", equilibrium)
    answer = answer_to(equilibrium)
    watcher.keep(lambda: answer)
    for name, freer, floor in _relaxations(game, equilibrium):
        if time.monotonic() > deadline:
            break
        report(f"pricing_{name}", equilibrium)
        if (free := relaxed_value(freer, floor, equilibrium, deadline)) is not None:
            value: Any = max(free, answer.solution.defender_value)  # both are within the gap
            answer = replace(answer, solution=replace(answer.solution, **{f"value_without_{name}": value}))
            watcher.keep(partial(replace, answer))
    return answer


def _relaxations(game: Game, equilibrium: Equilibrium) -> Iterator[tuple[str, Game, Floats]]:
    """The game less one kind of demand, and its floors. Slots that only a rule closed are given none."""
    floor = np.repeat(floors_of(game), len(game.days or (None,))) * equilibrium.guardable
    if game.rules:
        yield "rules", replace(game, rules=()), floor
    if floor.any():
        yield "floors", game, np.zeros(len(floor))
    if has_duty(game):
        yield "duty", without_duty(game), floor


@dataclass(frozen=True)
class CheckedPlan:
    """All of it is worked out again from the strategy and the game."""

    arrays: GameArrays
    strategy: Strategy
    coverage: Floats
    outings: dict[Pair, float]
    duty: dict[str, float]
    value: float
    worst_case_value: float
    bound: float
    optimal: bool

    @property
    def status(self) -> SolutionStatus:
        return "optimal" if self.optimal else "feasible"


def checked_plan(game: Game, equilibrium: Equilibrium) -> CheckedPlan:
    """The final check, which every plan passes before its value is told."""
    arrays, referee = equilibrium.arrays, Referee(game)
    strategy = strategy_of(equilibrium.deployments)
    played, outings = referee.played(strategy)
    if (off := np.abs(played - equilibrium.coverage).max()) > TIE:
        raise WrongAnswerError(f"the strategy misses the coverage by {off:.2g}")
    played, duty = played.round(12).clip(0, 1), referee.duty(outings)
    if any(referee.slots_below_floor(played, equilibrium.guardable)):
        raise WrongAnswerError("the strategy misses a floor")
    if any(referee.duty_faults(duty)):
        raise WrongAnswerError("the strategy misses a duty")
    value, worst_case = value_of(arrays, played), worst_case_value_of(arrays, played)
    bound = max(equilibrium.bound, value)
    optimal = bound <= value + allowed_gap(value, game.solver.gap, arrays.defender_scale() or 1.0)
    return CheckedPlan(arrays, strategy, played, outings, duty, value, worst_case, bound, optimal)


def checked_answer(game: Game, game_id: str, equilibrium: Equilibrium) -> SolvedGame:
    plan, slots = checked_plan(game, equilibrium), slots_of(game)
    arrays, outings = plan.arrays, plan.outings
    coverage = coverage_by_slot(slots, plan.coverage)
    warnings = plan_warnings(game, equilibrium, coverage)
    if fragile := fragility(arrays, plan.value, plan.worst_case_value):
        warnings.insert(0, fragile[0])
    solution = Solution(
        game_id=game_id,
        status=plan.status,
        defender_value=plan.value,
        bound=plan.bound,
        worst_case_value=plan.worst_case_value,
        suggested_tolerance=fragile[1] if fragile else None,
        coverage=coverage,
        pairings=tuple(
            PairingProbability(precincts=p.precincts, probability=round(min(outings[p.precincts], 1.0), 12))
            for p in game.pairings
        ),
        duty=tuple(
            PrecinctDuty(precinct=precinct, probability=round(min(share, 1.0), 12))
            for precinct, share in plan.duty.items()
        ),
        attacks=_attacks(game, arrays, slots, plan.coverage),
        warnings=tuple(warnings),
    )
    return SolvedGame(solution, plan.strategy)


def _attacks(game: Game, arrays: GameArrays, slots: list[Slot], coverage: Floats) -> tuple[Attack, ...]:
    attacks = []
    for subgame in arrays.subgames:
        own = coverage[subgame.slots]
        gains, outcomes = subgame.payoffs.attacker(own), subgame.payoffs.defender(own)
        for k, taken in enumerate(response(subgame.payoffs, own).tolist()):
            slot = slots[subgame.slots[taken]]
            attacks.append(
                Attack(
                    attacker=game.attackers[k].id,
                    pairing=subgame.pairing,
                    target=slot.target,
                    day=slot.day,
                    attacker_value=float(gains[k, taken]),
                    defender_value=float(outcomes[k, taken]),
                )
            )
    return tuple(attacks)
