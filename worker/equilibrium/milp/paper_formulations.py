"""The paper's two formulations as printed, for cross-checking and as baselines."""

from collections.abc import Callable, Iterator
from functools import reduce
from itertools import combinations, islice, product
from operator import or_

import mip
import numpy as np

from schemas.common import limits
from schemas.common.problem import Fault, InputError, pointer
from worker.equilibrium.milp.integer_search import IntegerProgram
from worker.equilibrium.model.numeric import totals
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Deployment, Postings
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP
from worker.equilibrium.strategy_space.patrols import LegalPairing, Patrols

MOST_DEAD_ENDS = 1_000_000


def border_patrol(payoffs: PayoffMatrices, cut_pool: CutPool, deadline: float) -> IntegerProgram:
    """(BP), equations (12) to (22). Every zone must be one slot."""
    master = MasterLP(cut_pool)
    model = master.model
    coverage = [model.add_var(lb=least, ub=1) for least in cut_pool.patrols.floor.tolist()]
    for covered, postings in zip(coverage, master.into, strict=True):
        model.add_constr(mip.xsum(postings) == covered)

    def payoff(uncovered: float, change: float, slot: int) -> mip.LinExpr:
        return uncovered + change * coverage[slot]

    def settle() -> Deployment | None:
        postings = master.solve(deadline)
        return _deployment(cut_pool.patrols, postings)

    return IntegerProgram(model, *_best_responses(model, payoffs, payoff), settle)


def listed_strategies(payoffs: PayoffMatrices, cut_pool: CutPool, deadline: float) -> IntegerProgram:
    """(D2), equations (1) to (5), with a variable for every pure strategy. Every zone must be one slot."""
    patrols = cut_pool.patrols
    most = min(limits.D2_STRATEGIES, limits.D2_COEFFICIENTS // payoffs.protection.size)
    strategies = list(islice(_pure_strategies(patrols, most), most + 1))
    if len(strategies) > most:
        raise _too_large(most)
    strategy_of = np.repeat(np.arange(len(strategies)), [len(postings) for postings in strategies])
    posting_of = np.concatenate(strategies)
    covers = np.zeros((patrols.zone_count, len(strategies)))
    covers[patrols.posting_zone[posting_of], strategy_of] = 1.0

    model = cbc.new_model()
    model.cuts = model.preprocess = 0  # on rows this dense they cost more than they save
    played = [model.add_var() for _ in strategies]
    model.add_constr(mip.xsum(played) == 1)
    for slot in np.flatnonzero(patrols.floor).tolist():
        cbc.add_row(model, played, covers[slot].tolist(), ">", patrols.floor[slot])
    for duty in patrols.duty_limits():
        out = np.isin(
            np.arange(len(played)), strategy_of[np.isin(patrols.posting_pair[posting_of], duty.pairs)]
        )
        cbc.add_row(model, played, out.astype(float).tolist(), duty.sense, duty.limit)

    def payoff(uncovered: float, change: float, slot: int) -> mip.LinExpr:
        return mip.LinExpr(played, (uncovered + change * covers[slot]).tolist())

    def settle() -> Deployment | None:
        if not cbc.solve_linear(model, deadline):
            return None
        posted = totals(posting_of, cbc.values(played).clip(0, 1)[strategy_of], len(patrols.posting_zone))
        shifts = [pair.shifts for pair in patrols.pairs]
        postings = cut_pool.certify(
            totals(patrols.posting_pair, posted, len(shifts)) / shifts, posted, deadline
        )
        return _deployment(patrols, postings)

    return IntegerProgram(model, *_best_responses(model, payoffs, payoff), settle)


def _deployment(patrols: Patrols, postings: Postings | None) -> Deployment | None:
    return None if postings is None else Deployment(patrols, postings, patrols.zone_totals(postings.posted))


def _best_responses(
    model: mip.Model, payoffs: PayoffMatrices, payoff: Callable[[float, float, int], mip.LinExpr]
) -> tuple[mip.LinExpr, list[mip.Var]]:
    """Rows (3) to (5), which are (13), (19) and (20), each with the least M that its slot allows."""
    best_outcome = payoffs.defender(np.ones(1)).max(axis=1)
    best_gain = payoffs.attacker_uncovered.max(axis=1)
    value, choices = mip.LinExpr(), []
    for k, weight in enumerate(payoffs.weight.tolist()):
        outcome, gain = model.add_var(lb=-mip.INF), model.add_var(lb=-mip.INF)  # f and s
        attacks = [model.add_var(var_type=mip.BINARY) for _ in payoffs.protection[k]]  # q
        model.add_constr(mip.xsum(attacks) == 1)
        for j, attack in enumerate(attacks):
            lost, saved = float(payoffs.defender_uncovered[k, j]), float(payoffs.protection[k, j])
            gained, caught = float(payoffs.attacker_uncovered[k, j]), float(payoffs.deterrence[k, j])
            model.add_constr(outcome <= payoff(lost, saved, j) + float(best_outcome[k] - lost) * (1 - attack))
            regret = gain - payoff(gained, -caught, j)
            model.add_constr(regret >= 0)
            model.add_constr(regret <= float(best_gain[k] - gained + caught) * (1 - attack))
        value += weight * outcome
        choices += attacks
    return value, choices


def _too_large(most: int) -> InputError:
    detail = f"'d2' lists every pure strategy, and can list {most:,} for a game of this size. Use 'auto'."
    return InputError("too_large_to_list", detail, [Fault(pointer("solver", "formulation"), detail)])


def _pure_strategies(patrols: Patrols, most: int) -> Iterator[list[int]]:
    """Each as the postings that it works."""
    plans: dict[int, list[tuple[int, ...]]] = {}
    for matching in _matchings(patrols, most):
        for index in set(matching) - plans.keys():
            plans[index] = list(islice(_plans(patrols, patrols.pairs[index], most), most + 1))
        for chosen in product(*(plans[index] for index in matching)):
            yield [posting for plan in chosen for posting in plan]


def _matchings(patrols: Patrols, most: int) -> Iterator[list[int]]:
    ends = patrols.ends.tolist()
    fixed = [index for index, pair in enumerate(patrols.pairs) if pair.fixed]
    stack = [(fixed, [index for index, pair in enumerate(patrols.pairs) if not pair.fixed])]
    effort = 0
    while stack:
        chosen, left = stack.pop()
        if (effort := effort + 1 + len(left)) > 10 * MOST_DEAD_ENDS:
            raise _too_large(most)
        if len(chosen) == patrols.count:
            yield chosen
        elif len(chosen) + len(left) >= patrols.count:
            first, *rest = left
            taken = set(ends[first])
            stack += [(chosen, rest), ([*chosen, first], [i for i in rest if taken.isdisjoint(ends[i])])]


def _plans(patrols: Patrols, pair: LegalPairing, most: int) -> Iterator[tuple[int, ...]]:
    nights = patrols.nights(pair)
    by_night = [np.flatnonzero(nights == night).tolist() for night in np.unique(nights)]
    meets, first = pair.meets.tolist(), int(pair.postings[0])
    every_rule = reduce(or_, meets)
    tried = (plan for worked in combinations(by_night, pair.shifts) for plan in product(*worked))
    for effort, plan in enumerate(tried):
        if effort > MOST_DEAD_ENDS:
            raise _too_large(most)
        if reduce(or_, (meets[option] for option in plan)) == every_rule:
            yield tuple(first + option for option in plan)
