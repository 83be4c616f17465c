"""The legal deployments as rows of a linear program: the paper's (14) to (18), with shifts, rules and duty.

The odd sets and the hulls of ruled plans have too many rows to list. Those are added when a solution
breaks them, and remembered for every later program of the same game.
"""

from dataclasses import dataclass
from itertools import chain, compress, repeat

import mip
import numpy as np

from worker.equilibrium.model.numeric import Bools, Floats, groups, totals
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Postings
from worker.equilibrium.strategy_space.odd_sets import inside, violated_odd_sets
from worker.equilibrium.strategy_space.patrols import LegalPairing, Patrols
from worker.equilibrium.strategy_space.plan_hull import Mixture, PlanHull, Separation

MOST_POSTINGS_UNPRESOLVED = 10_000  # beyond, presolving saves more than it costs each time


@dataclass(frozen=True)
class Constraint:
    """Columns number the pairs, and then the postings."""

    columns: list[int]
    coefficients: list[float]
    sense: str
    limit: float
    defines: int | None = None  # the pair that this row ties to the sum of its postings


def _sum_row(columns: list[int], sense: str, limit: float) -> Constraint:
    return Constraint(columns, [1.0] * len(columns), sense, limit)


class CutPool:
    """The rows known so far, and the search for more."""

    def __init__(self, patrols: Patrols, *, with_duty: bool = True) -> None:
        self.patrols = patrols
        self.rows = [_sum_row(list(range(len(patrols.pairs))), "=", patrols.count)]
        for touching in groups(patrols.ends.ravel(), 0):
            if len(touching) > 1:
                self.rows.append(_sum_row((touching // 2).tolist(), "<", 1))
        self._hulls: dict[int, PlanHull] = {}
        for index, pair in enumerate(patrols.pairs):
            self._add_pair(index, pair)
        if with_duty:
            self.rows += [_sum_row(duty.pairs, duty.sense, duty.limit) for duty in patrols.duty_limits()]

    def _add_pair(self, index: int, pair: LegalPairing) -> None:
        columns = pair.postings + len(self.patrols.pairs)
        self.rows.append(
            Constraint([*columns.tolist(), index], [1.0] * len(columns) + [-pair.shifts], "=", 0, index)
        )
        if pair.shifts > 1:
            nights = self.patrols.nights(pair)
            for night in np.unique(nights):
                tonight = columns[nights == night].tolist()
                self.rows.append(Constraint([*tonight, index], [1.0] * len(tonight) + [-1.0], "<", 0))
        if pair.graph is not None:
            self._hulls[index] = PlanHull(pair.graph, len(columns))
            for rule in range(int(pair.meets.max()).bit_length()):
                self.rows.append(_sum_row(columns[pair.meets >> rule & 1 == 1].tolist(), ">", 1))
            if len(unusable := np.delete(columns, pair.graph.usable_options())):
                self.rows.append(_sum_row(unusable.tolist(), "<", 0))

    def certify(self, outings: Floats, posted: Floats, deadline: float) -> Postings | None:
        """The postings, if a mixed strategy yields them. If none does, rows that say why are added."""
        known = len(self.rows)
        for precincts in violated_odd_sets(self.patrols.ends, outings):
            self.rows.append(
                _sum_row(inside(self.patrols.ends, precincts).tolist(), "<", len(precincts) // 2)
            )
        ruled_plans: dict[int, Mixture] = {}
        for index, hull in self._hulls.items():
            postings = self.patrols.pairs[index].postings
            found = hull.split(posted[postings], deadline)
            if isinstance(found, Separation):
                used = np.flatnonzero(found.weights)
                columns = postings[used] + len(self.patrols.pairs)
                self.rows.append(Constraint(columns.tolist(), found.weights[used].tolist(), "<", found.limit))
            else:
                ruled_plans[index] = found
        return Postings(outings, posted, ruled_plans) if len(self.rows) == known else None


def _summable(patrols: Patrols) -> Bools:
    """The free pairs of one shift that share a precinct with another pair, whose row keeps them under 1."""
    shared = np.bincount(patrols.ends.ravel())[patrols.ends].max(axis=1) > 1
    return np.asarray(shared & np.array([pair.shifts == 1 and not pair.fixed for pair in patrols.pairs]))


class MasterLP:
    """A linear program whose first variables are a legal deployment, under the pool's rows."""

    def __init__(self, cut_pool: CutPool, *, compact: bool = False) -> None:
        """With `compact`, most pairs of one shift have no variable in `outings`, which is much quicker."""
        self.cut_pool = cut_pool
        self.model = model = cbc.new_model()
        patrols = cut_pool.patrols
        self._summed = summed = _summable(patrols) & compact
        self._presolve = bool((~summed)[patrols.posting_pair].sum() > MOST_POSTINGS_UNPRESOLVED) or None
        model.lp_reopt_presolve = self._presolve
        self.outings = [
            model.add_var(lb=float(pair.fixed), ub=1) for pair in compress(patrols.pairs, ~summed)
        ]
        self.posted = [model.add_var(ub=1 if each else mip.INF) for each in summed[patrols.posting_pair]]
        own = iter(self.outings)
        # For each of the pool's columns, the variables that add up to it.
        self._parts = [
            [self.posted[posting] for posting in pair.postings.tolist()] if is_summed else [next(own)]
            for pair, is_summed in zip(patrols.pairs, summed, strict=True)
        ] + [[variable] for variable in self.posted]
        self.into: list[list[mip.Var]] = [[] for _ in range(patrols.zone_count)]  # the postings in each zone
        for zone, variable in zip(patrols.posting_zone.tolist(), self.posted, strict=True):
            self.into[zone].append(variable)
        self._rows_added = 0
        self._unsent: mip.Var | None = None  # by how many the pairs that go out fall short of the count
        self.catch_up()

    def catch_up(self) -> None:
        """Add the rows that were found since the last call."""
        for row in self.cut_pool.rows[self._rows_added :]:
            if row.defines is None or not self._summed[row.defines]:
                parts = [self._parts[column] for column in row.columns]
                coefficients = chain.from_iterable(map(repeat, row.coefficients, map(len, parts)))
                cbc.add_row(self.model, list(chain.from_iterable(parts)), coefficients, row.sense, row.limit)
        self._rows_added = len(self.cut_pool.rows)

    def add_floors(self) -> None:
        """For a program with no coverage of its own to hold to them."""
        patrols = self.cut_pool.patrols
        needed = totals(patrols.zone_of, patrols.floor, patrols.zone_count)
        for postings, least in zip(self.into, needed.tolist(), strict=True):
            if least > 0:
                cbc.add_row(self.model, postings, [1.0] * len(postings), ">", least)

    def free_count(self, price: float = 0.0) -> None:
        """Let any number of pairs go out, each at this price, until a solution is first to be certified.

        The count ties the whole border together, which makes each pivot slow. Few are left to make by then.
        """
        column = mip.Column([self.model.constrs[0]], [1.0])
        self._unsent = self.model.add_var(lb=-mip.INF, obj=-price, column=column)

    def _restore_count(self, unsent: mip.Var) -> None:
        """The next solve keeps the basis. The dual method is quicker only from a price that was near."""
        near = unsent.obj and abs(unsent.x) < self.cut_pool.patrols.count / 2
        self.model.lp_reopt_method = mip.LP_Method.DUAL if near else mip.LP_Method.PRIMAL
        self.model.lp_reopt_presolve, self._unsent = False, None
        unsent.lb = unsent.ub = 0.0

    def relax(self, deadline: float) -> bool:
        """Solve under the rows known so far. False if that is infeasible."""
        self.catch_up()
        feasible = cbc.solve_linear(self.model, deadline)
        self.model.lp_reopt_method, self.model.lp_reopt_presolve = mip.LP_Method.AUTO, self._presolve
        return feasible

    def certify(self, deadline: float) -> Postings | None:
        """The solution, if it is legal. Otherwise the program has been tightened."""
        if self._unsent is not None:
            self._restore_count(self._unsent)
            return None
        posted = cbc.values(self.posted).clip(0, 1)
        outings = totals(self.cut_pool.patrols.posting_pair, posted, len(self._summed))
        outings[~self._summed] = cbc.values(self.outings)
        return self.cut_pool.certify(outings.clip(0, 1), posted, deadline)

    def solve(self, deadline: float) -> Postings | None:
        """The linear program's optimum over the legal deployments, or None if it is infeasible."""
        while self.relax(deadline):
            if postings := self.certify(deadline):
                return postings
        return None
