"""Solves a game again for each number of patrols in a range."""

import time
from dataclasses import replace
from functools import partial
from itertools import pairwise

from schemas.common.matching import disjoint_pairs
from schemas.common.problem import InputError
from schemas.common.progress import Progress, Watcher
from schemas.game.models import Game
from schemas.solution.models import Solution
from schemas.what_if.models import Obstacle, WhatIfPoint
from worker.equilibrium.solve import solve
from worker.equilibrium.strategy_space.averages import UNMET
from worker.equilibrium.strategy_space.rulebook import Layout, Rulebook
from worker.solving import checked_plan

Points = tuple[WhatIfPoint, ...]


def vary_patrols(
    game: Game, counts: range, seconds: float, solution: Solution | None, watcher: Watcher[Points]
) -> Points:
    """The game's `solution`, if it has one, is the point for its own number."""
    deadline = time.monotonic() + seconds
    most = _most_patrols(game, counts[-1])
    points = {count: _before_solving(game, count, most) for count in counts}
    if solution is not None and game.patrols in counts:
        points[game.patrols] = WhatIfPoint(
            patrols=game.patrols,
            status=solution.status,
            defender_value=solution.defender_value,
            bound=solution.bound,
            worst_case_value=solution.worst_case_value,
        )
    # Outward from the game's own number, so that a cancelled job has the points that matter most.
    waiting = [count for count in counts if points[count].status == "unsolved"]
    waiting.sort(key=lambda count: (abs(count - game.patrols), -count))
    for done, count in enumerate(waiting):
        watcher.keep(partial(_with_gains, tuple(points.values())))
        watcher.report(Progress(phase="solving", done=done, total=len(waiting)))
        now = time.monotonic()
        points[count] = _solved(game, count, now + (deadline - now) / (len(waiting) - done))
    return _with_gains(tuple(points.values()))


def _most_patrols(game: Game, wanted: int) -> int:
    """How many disjoint pairs with a legal plan there are, counted up to `wanted` or the fixed ones."""
    layout = Layout(replace(game, patrols=wanted))
    fixed = int(layout.fixed.sum())
    free = layout.ends[list(Rulebook(layout, game.rules).free_pairings())].tolist()
    return fixed + len(disjoint_pairs([(first, second) for first, second in free], max(wanted - fixed, 0)))


def _before_solving(game: Game, count: int, most: int) -> WhatIfPoint:
    fixed = sum(pairing.fixed for pairing in game.pairings)
    reason: Obstacle
    if count < fixed:
        reason, detail = "fewer_than_fixed_pairs", f"The game has {fixed} fixed pairs, which always go out."
    elif count > fixed and game.scope == "pairing":
        reason, detail = "scope_needs_fixed_pairs", "Under scope 'pairing' every patrol is a fixed pair."
    elif count > most:
        reason, detail = (
            "too_few_disjoint_pairs",
            f"The pairings and rules let at most {most} go out at once.",
        )
    else:
        return WhatIfPoint(patrols=count, status="unsolved")
    return WhatIfPoint(patrols=count, status="unstaffable", reason=reason, detail=detail)


def _solved(game: Game, count: int, deadline: float) -> WhatIfPoint:
    varied = replace(game, patrols=count, solver=replace(game.solver, formulation="auto"))
    try:
        found = checked_plan(varied, solve(varied, None, deadline))
    except InputError as error:
        if error.problem.code != UNMET:
            raise
        return WhatIfPoint(patrols=count, status="unstaffable", reason=UNMET, detail=error.problem.detail)
    return WhatIfPoint(
        patrols=count,
        status=found.status,
        defender_value=found.value,
        bound=found.bound,
        worst_case_value=found.worst_case_value,
    )


def _with_gains(points: Points) -> Points:
    return (points[0], *(_with_gain(before, point) for before, point in pairwise(points)))


def _with_gain(before: WhatIfPoint, point: WhatIfPoint) -> WhatIfPoint:
    if before.defender_value is None or point.defender_value is None:
        return point
    return replace(point, gain=point.defender_value - before.defender_value)
