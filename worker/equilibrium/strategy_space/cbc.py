"""CBC through python-mip: quiet, on one thread, and with a deadline. Every model minimises."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import mip
import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, Floats

Status = mip.OptimizationStatus


class StoppedError(Exception):
    """The work cannot go on. Whoever holds the best plan so far returns it, unproven."""


class OutOfTimeError(StoppedError):
    """The deadline passed."""


class SolverError(StoppedError):
    """CBC gave up on a program."""


@dataclass(frozen=True)
class IntegerOutcome:
    found: bool  # the model holds a solution
    proven: bool  # the search ended by itself
    bound: float  # no solution has a lower objective


def new_model() -> mip.Model:
    model = mip.Model(solver_name=mip.CBC)
    # cffi looks a function up under a lock, which it also holds while parsing a type. If the collector
    # freed the first model just then, the thread would wait for itself.
    _ = mip.cbc.cbclib.Cbc_deleteModel
    model.verbose = 0
    model.threads = 1
    model.lp_method = mip.LP_Method.DUAL  # several times quicker on these programs than CBC's own choice
    model.infeas_tol = model.opt_tol = ROUNDING / 10
    model.integer_tol = ROUNDING
    # python-mip hands its tolerances to CBC for integer solves only.
    mip.cbc.cbclib.Cbc_setPrimalTolerance(model.solver._model, model.infeas_tol)
    mip.cbc.cbclib.Cbc_setDualTolerance(model.solver._model, model.opt_tol)
    return model


def add_row(
    model: mip.Model, variables: Sequence[mip.Var], coefficients: Iterable[float], sense: str, limit: float
) -> mip.Constr:
    """Several times faster than arithmetic on variables. `sense` is "<", "=" or ">"."""
    terms = dict(zip(variables, coefficients, strict=True))
    return model.add_constr(mip.LinExpr(expr=terms, const=-limit, sense=sense))


def values(variables: Iterable[mip.Var]) -> Floats:
    return np.array([variable.x for variable in variables], dtype=float)


def seconds_left(deadline: float) -> float:
    if (left := deadline - time.monotonic()) <= 0:
        raise OutOfTimeError
    return left


def solve_linear(model: mip.Model, deadline: float) -> bool:
    """Solve the relaxation, starting from the last basis. False if it is infeasible."""
    status = model.optimize(relax=True, max_seconds=seconds_left(deadline))
    if status == Status.TRUNCATED:
        raise OutOfTimeError
    if status not in (Status.OPTIMAL, Status.INFEASIBLE):
        raise SolverError(f"CBC ended a linear program with {status.name}")
    return bool(status == Status.OPTIMAL)


def solve_integer(model: mip.Model, deadline: float, gap: float = 0.0) -> IntegerOutcome:
    model.max_mip_gap = gap
    allowed = max(deadline - time.monotonic(), 0.01)
    status = model.optimize(max_seconds=allowed)
    # When time runs out in its first linear program, CBC may call the model infeasible.
    in_time = time.monotonic() < deadline
    if status in (Status.INFEASIBLE, Status.INT_INFEASIBLE):
        return IntegerOutcome(found=False, proven=in_time, bound=np.inf if in_time else -np.inf)
    if status == Status.OPTIMAL:
        bound = min(model.objective_bound, model.objective_value - gap * abs(model.objective_value))
        return IntegerOutcome(found=True, proven=True, bound=bound)
    if status == Status.FEASIBLE:
        return IntegerOutcome(
            found=True, proven=False, bound=min(model.objective_bound, model.objective_value)
        )
    if status == Status.NO_SOLUTION_FOUND:
        return IntegerOutcome(found=False, proven=False, bound=-np.inf)
    raise SolverError(f"CBC ended an integer program with {status.name}")
