"""Times the service over HTTP, and the paper's (BP) in HiGHS."""

import json
import time
from dataclasses import dataclass
from itertools import combinations
from statistics import quantiles

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import lil_array

from tests.support.small_games import as_game
from worker.equilibrium.milp import paper_formulations
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.strategy_space.master_lp import CutPool
from worker.equilibrium.strategy_space.odd_sets import inside, violated_odd_sets
from worker.equilibrium.strategy_space.patrols import Patrols

LISTED_ODD_SETS_UP_TO = 12  # precincts; beyond that they are added when broken


@dataclass(frozen=True)
class Run:
    seconds: float
    optimal: bool
    value: float | None = None
    bound: float | None = None
    game_id: str | None = None
    priced: bool = True  # it says what the game's rules, floors and duty cost


def finish(client, path: str, body: dict) -> tuple[float, dict, dict | None]:
    """Seconds from the POST to the result in hand, the job, and that result."""
    content = json.dumps(body).encode()
    started = time.perf_counter()
    job = client.start(path, content=content, headers={"Content-Type": "application/json"})
    while "ended_at" not in job:
        time.sleep(0.005 + (time.perf_counter() - started) / 50)
        job = client.read(f"/v1/jobs/{job['id']}")
    result = client.read(job["result_url"]) if job["status"] == "succeeded" else None
    return time.perf_counter() - started, job, result


def in_ronda(client, game: dict, **solver) -> Run | None:
    """None if the game is refused, as `d2` refuses one that it cannot list."""
    seconds, job, solution = finish(client, "/v1/games", game | {"solver": solver})
    if solution is None:
        if job["error"]["code"] != "too_large_to_list":
            raise RuntimeError(job["error"]["detail"])
        return None
    optimal = solution["status"] == "optimal"
    asked = {
        "rules": game.get("rules"),
        "floors": game.get("min_coverage"),
        "duty": "max_duty" in game["precincts"][0],
    }
    priced = all(f"value_without_{name}" in solution for name, given in asked.items() if given)
    return Run(seconds, optimal, solution["defender_value"], solution["bound"], solution["game_id"], priced)


def in_highs(game: dict, time_limit: float) -> Run:
    """The solve alone, on one thread, of the rows that `bp` gives CBC: each M is the least that is valid."""
    loaded = as_game(game)
    payoffs, unit = PayoffMatrices.of(loaded).scaled()
    patrols = Patrols(loaded, np.inf, pooled=False)
    formulation = paper_formulations.border_patrol(payoffs, CutPool(patrols), np.inf)
    variables, rows = formulation.model.vars, [row.expr for row in formulation.model.constrs]

    def matrix(expressions) -> lil_array:
        coefficients = lil_array((len(expressions), len(variables)))
        for index, expression in enumerate(expressions):
            for variable, coefficient in expression.expr.items():
                coefficients[index, variable.idx] = coefficient
        return coefficients

    def odd_set_rows(sets) -> LinearConstraint:
        coefficients = lil_array((len(sets), len(variables)))
        for index, precincts in enumerate(sets):
            coefficients[index, inside(patrols.ends, precincts)] = 1  # the pairs are the first variables
        return LinearConstraint(coefficients, ub=[len(precincts) // 2 for precincts in sets])

    lower = [-np.inf if row.sense == "<" else -row.const for row in rows]
    upper = [np.inf if row.sense == ">" else -row.const for row in rows]
    constraints = [LinearConstraint(matrix(rows), lower, upper)]
    if (count := len(game["precincts"])) <= LISTED_ODD_SETS_UP_TO:
        sizes = range(3, count + 1, 2)
        constraints.append(odd_set_rows([set(u) for size in sizes for u in combinations(range(count), size)]))
    limits = np.array([(variable.lb, variable.ub) for variable in variables])
    limits[np.abs(limits) > 1e20] *= np.inf

    started = time.perf_counter()
    while True:
        result = milp(
            -unit * matrix([formulation.value]).toarray()[0],
            integrality=[variable.var_type != "C" for variable in variables],
            bounds=Bounds(*limits.T),
            constraints=constraints,
            options={"time_limit": max(started + time_limit - time.perf_counter(), 0.01), "threads": 1},
        )
        seconds = time.perf_counter() - started
        if not result.success:
            return Run(seconds, optimal=False)
        broken = violated_odd_sets(patrols.ends, result.x[: len(patrols.pairs)] * (1 - 1e-6))
        if not broken:
            return Run(seconds, True, -result.fun, -result.mip_dual_bound)
        constraints.append(odd_set_rows(broken))


def percentiles(seconds: list[float]) -> str:
    cuts = quantiles(seconds, n=100, method="inclusive")
    return ", ".join(f"{1000 * cuts[rank - 1]:.0f}" for rank in (50, 95, 99)) + " ms"
