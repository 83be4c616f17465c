"""Solves a formulation with CBC's branch and bound, and trusts none of its answers unchecked."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import mip

from worker.equilibrium.milp.incumbent import Incumbent
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Deployment

MAGNIFY = 1e4  # CBC takes objectives within 1e-5 of each other for equal


@dataclass(frozen=True)
class IntegerProgram:
    model: mip.Model
    value: mip.LinExpr  # the defender's, in scaled payoffs
    choices: list[mip.Var]  # every binary variable
    settle: Callable[[], Deployment | None]  # solves the relaxation over the legal deployments


def close_gap(
    formulation: IntegerProgram, incumbent: Incumbent, deadline: float, *, elsewhere: float
) -> None:
    """`elsewhere` bounds the plans that the formulation leaves out."""
    model, choices = formulation.model, formulation.choices
    model.objective = mip.minimize(-MAGNIFY * formulation.value)
    relaxed = formulation.settle()
    if relaxed is None:
        incumbent.prove(elsewhere)
        return
    incumbent.offer(relaxed)
    incumbent.prove(max(elsewhere, -model.objective_value / MAGNIFY))
    while not incumbent.closed:
        cutoff = incumbent.cutoff
        model.cutoff = -MAGNIFY * cutoff
        outcome = cbc.solve_integer(model, deadline, incumbent.gap / 2)
        bound = max(elsewhere, cutoff, -outcome.bound / MAGNIFY)
        if outcome.found:
            chosen = cbc.values(choices) > 0.5
            # Missing rows or rounding may have flattered these choices. Solve them exactly, and move on.
            elsewhere = max(elsewhere, _settle_choices(formulation, chosen.tolist(), incumbent))
            flipped = (1 - choice if taken else choice for choice, taken in zip(choices, chosen, strict=True))
            model.add_constr(mip.xsum(flipped) >= 1)
        incumbent.prove(bound)
        if not outcome.proven:
            raise cbc.OutOfTimeError
        if not outcome.found:
            return


def _settle_choices(formulation: IntegerProgram, chosen: list[bool], incumbent: Incumbent) -> float:
    """Offer the best plan under these choices, and return its value in the program."""
    limits = [(choice.lb, choice.ub) for choice in formulation.choices]
    for choice, taken in zip(formulation.choices, chosen, strict=True):
        choice.lb = choice.ub = float(taken)
    formulation.model.cutoff = mip.INF
    value = -math.inf
    if deployment := formulation.settle():
        value = -formulation.model.objective_value / MAGNIFY
        incumbent.offer(deployment)
    for choice, (lower, upper) in zip(formulation.choices, limits, strict=True):
        choice.lb, choice.ub = lower, upper
    return value
