"""From a game to its checked solution and strategy."""

import time
from dataclasses import replace
from functools import partial

import numpy as np

from schemas.common.progress import Progress, Watcher
from schemas.game.models import Game
from schemas.solution.models import Attack, PairingProbability, Slot, Solution, SolvedGame
from worker.equilibrium.milp.incumbent import allowed_gap
from worker.equilibrium.model.arrays import GameArrays, coverage_by_slot, slots_of
from worker.equilibrium.model.numeric import TIE, Floats
from worker.equilibrium.model.responses import response, value_of, worst_case_value_of
from worker.equilibrium.solve import Equilibrium, solve
from worker.equilibrium.warnings import fragility, plan_warnings
from worker.sampling.strategy import strategy_of
from worker.verification import Referee, WrongAnswerError

STRATEGY_SECONDS_A_PRECINCT = 0.003  # kept back from the search, to build and check the strategy


def solve_game(game: Game, game_id: str, watcher: Watcher[SolvedGame]) -> SolvedGame:
    limit = game.solver.time_limit_seconds
    deadline = time.monotonic() + limit - min(limit / 2, STRATEGY_SECONDS_A_PRECINCT * len(game.precincts))

    def report(phase: str, so_far: Equilibrium) -> None:
        watcher.report(Progress(phase=phase, best_value=so_far.value, bound=so_far.bound))

    def on_change(so_far: Equilibrium) -> None:
        watcher.keep(partial(checked_answer, game, game_id, so_far))
        report("searching", so_far)

    watcher.report(Progress(phase="preparing"))
    equilibrium = solve(game, on_change, deadline)
    report("building_strategy", equilibrium)
    answer = checked_answer(game, game_id, equilibrium)
    watcher.keep(lambda: answer)
    if not game.rules or time.monotonic() > deadline:
        return answer

    report("pricing_rules", equilibrium)
    unruled = solve(replace(game, rules=(), solver=replace(game.solver, formulation="auto")), None, deadline)
    if not unruled.optimal:
        return answer
    without_rules = max(unruled.value, answer.solution.defender_value)  # both are within the gap
    return replace(answer, solution=replace(answer.solution, value_without_rules=without_rules))


def checked_answer(game: Game, game_id: str, equilibrium: Equilibrium) -> SolvedGame:
    """Everything stated is worked out again from the strategy and the game."""
    arrays, slots = equilibrium.arrays, slots_of(game)
    strategy = strategy_of(equilibrium.deployments)
    played, outings = Referee(game).played(strategy)
    if (off := np.abs(played - equilibrium.coverage).max()) > TIE:
        raise WrongAnswerError(f"the strategy misses the coverage by {off:.2g}")
    played = played.round(12).clip(0, 1)
    value, worst_case = value_of(arrays, played), worst_case_value_of(arrays, played)
    proven = equilibrium.bound <= value + allowed_gap(
        value, game.solver.gap, 2 * arrays.defender_scale() or 1.0
    )

    coverage = coverage_by_slot(slots, played)
    warnings = plan_warnings(game, equilibrium, coverage)
    if fragile := fragility(arrays, value, worst_case):
        warnings.insert(0, fragile[0])
    solution = Solution(
        game_id=game_id,
        status="optimal" if proven else "feasible",
        defender_value=value,
        bound=max(equilibrium.bound, value),
        worst_case_value=worst_case,
        suggested_tolerance=fragile[1] if fragile else None,
        coverage=coverage,
        pairings=tuple(
            PairingProbability(precincts=p.precincts, probability=round(min(outings[p.precincts], 1.0), 12))
            for p in game.pairings
        ),
        attacks=_attacks(game, arrays, slots, played),
        warnings=tuple(warnings),
    )
    return SolvedGame(solution, strategy)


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
