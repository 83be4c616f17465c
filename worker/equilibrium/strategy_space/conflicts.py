"""Explains a game without a legal plan by a smallest set of rules that cannot all hold."""

import time
from collections.abc import Callable, Sequence
from functools import partial

import mip

from schemas.common.problem import Fault, InputError, pointer
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.rulebook import Layout, Rulebook

CanHold = Callable[[Sequence[int]], bool]
"""Whether the rules with these indices leave a legal plan."""


def refusal(rulebook: Rulebook, deadline: float) -> InputError:
    layout = rulebook.layout
    rules = layout.border.rules
    bound = [None if rule.pairing is None else layout.pairing_index(rule.pairing) for rule in rules]
    # Each fixed pair can fail on its own, and the free pairs together.
    causes: list[tuple[CanHold, list[int]]] = [
        (
            partial(_pair_has_plan, layout, pairing),
            [i for i, own in enumerate(bound) if own in (None, pairing)],
        )
        for pairing in layout.fixed.nonzero()[0].tolist()
        if not rulebook.has_plan(pairing, rulebook.options(pairing))
    ]
    if rulebook.some_matching(rulebook.free_pairings()) is None:
        suspects = [index for index, own in enumerate(bound) if own is None or not layout.fixed[own]]
        causes.append((partial(_enough_pairs, layout), suspects))
    conflict = min((_smallest(can_hold, suspects, deadline) for can_hold, suspects in causes), key=len)
    if not conflict:
        detail = f"{layout.border.patrols} disjoint pairs with a legal plan cannot be found."
        return InputError("no_legal_plan", detail, [Fault(pointer("patrols"), detail)])

    names = [repr(rules[index].name) if rules[index].name else pointer("rules", index) for index in conflict]
    if len(conflict) == 1:
        detail, part = f"No legal plan obeys rule {names[0]}.", "cannot hold"
    else:
        detail, part = f"These rules cannot all hold: {', '.join(names)}.", "is part of the conflict"
    faults = [
        Fault(pointer("rules", i), f"Rule {name} {part}.") for i, name in zip(conflict, names, strict=True)
    ]
    return InputError("rules_conflict", detail, faults)


def _pair_has_plan(layout: Layout, pairing: int, chosen: Sequence[int]) -> bool:
    rulebook = Rulebook(layout, [layout.border.rules[index] for index in chosen])
    return rulebook.has_plan(pairing, rulebook.options(pairing))


def _enough_pairs(layout: Layout, chosen: Sequence[int]) -> bool:
    rulebook = Rulebook(layout, [layout.border.rules[index] for index in chosen])
    return rulebook.some_matching(rulebook.free_pairings()) is not None


def _smallest(can_hold: CanHold, suspects: list[int], deadline: float) -> list[int]:
    """A conflict has a rule outside every set that can hold, so look for the fewest rules that do."""
    model = cbc.new_model()
    taken = {index: model.add_var(var_type=mip.BINARY, obj=1) for index in suspects}
    chosen: list[int] = []
    while can_hold(chosen):
        holding = set(_extended(can_hold, chosen, sorted(set(suspects) - set(chosen))))
        model.add_constr(mip.xsum(taken[index] for index in suspects if index not in holding) >= 1)
        if time.monotonic() > deadline or not cbc.solve_integer(model, deadline).proven:
            return _irreducible(can_hold, suspects)
        chosen = [index for index in suspects if taken[index].x > 0.5]
    return chosen


def _extended(can_hold: CanHold, held: list[int], others: list[int]) -> list[int]:
    """`held`, with as many of `others` as it can take."""
    if can_hold(held + others):
        return held + others
    if len(others) == 1:
        return held
    half = len(others) // 2
    return _extended(can_hold, _extended(can_hold, held, others[:half]), others[half:])


def _irreducible(can_hold: CanHold, suspects: list[int]) -> list[int]:
    """When time has run out: a conflict from which no rule can be dropped."""
    dropped = _extended(lambda out: not can_hold(sorted(set(suspects) - set(out))), [], suspects)
    return sorted(set(suspects) - set(dropped))
