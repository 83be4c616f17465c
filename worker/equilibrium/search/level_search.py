"""The `auto` method: branch and bound over the attackers' levels, with CBC to finish.

However large the border, there are only two levels for each type. Boxes of them are split, shrunk and
bounded in NumPy; promising ones suggest profiles, whose best plans CBC finds exactly. What the boxes
do not settle goes to the integer program, which they have by then made small.
"""

import numpy as np

from worker.equilibrium.milp.incumbent import Incumbent
from worker.equilibrium.milp.integer_search import close_gap
from worker.equilibrium.model.numeric import TIE, Floats
from worker.equilibrium.model.responses import outcomes
from worker.equilibrium.search.bound_tightening import tighten_bounds
from worker.equilibrium.search.boxes import Boxes
from worker.equilibrium.search.demand import Demand
from worker.equilibrium.search.milp_without_big_m import Remainder, milp_without_big_m
from worker.equilibrium.search.profiles import Profile, ProfileSolver
from worker.equilibrium.search.sites import Sites
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.capacity import Capacity
from worker.equilibrium.strategy_space.master_lp import CutPool

# Effort is counted in array entries (boxes times types times sites), not seconds, so that a game gets
# the same answer on a busy machine.
BATCH_EFFORT = 40_000
MOST_BATCH_EFFORT = 150_000
PROFILE_EFFORT = 150_000  # of bound tightening, between two looks for a better plan
EFFORT_A_SQUARED_CHOICE = 1_000  # roughly what CBC needs, by the number of its binary variables
COLUMNS_A_CHOICE = 40  # continuous variables that slow CBC as much as one binary does
MOST_LEVELS = 10_000_000  # in open boxes, to bound memory
MOST_STALLED_BOXES = 3


def search_levels(incumbent: Incumbent, cut_pool: CutPool, search_until: float, deadline: float) -> None:
    """Raises `OutOfTimeError` at `search_until`; CBC's last answer may be settled until `deadline`."""
    search = _Search(incumbent, cut_pool, search_until, deadline)
    stalled = 0
    while len(search.open) and not search.is_better_left_to_cbc():
        cbc.seconds_left(search_until)
        top = search.open[search.open.bound.argmax(axis=0, keepdims=True)]
        if (top.high - top.low).max() > TIE:
            search.branch()
        # Boxes take it that spare patrols can be put somewhere harmless. Where not, splitting never ends.
        elif (stalled := stalled + 1) <= MOST_STALLED_BOXES:
            search.hand_over(1)
        else:
            break
    if len(search.open):
        search.hand_over(len(search.open))


class _Search:
    def __init__(self, incumbent: Incumbent, cut_pool: CutPool, search_until: float, deadline: float) -> None:
        self.incumbent, self.cut_pool, self.search_until, self.deadline = (
            incumbent,
            cut_pool,
            search_until,
            deadline,
        )
        self.sites = Sites.of(incumbent.payoffs, cut_pool.patrols)
        self.capacity = Capacity(cut_pool)
        self.profiles = ProfileSolver(self.sites, self.capacity, incumbent, search_until)
        self.open = Boxes.whole(self.sites.payoffs)
        self.effort = self.next_look = self.next_count = 0
        for _ in range(6):
            if len(self.open):
                cbc.seconds_left(search_until)
                self.open = tighten_bounds(self.open, self._demand(), incumbent.cutoff)
                self._prune()

    def _demand(self) -> Demand:
        return Demand(self.sites, self.capacity.cuts, self.open)

    def _take(self, count: int) -> Boxes:
        """Remove the boxes with the highest bounds."""
        order = np.argsort(-self.open.bound)
        taken, self.open = self.open[order[:count]], self.open[order[count:]]
        return taken

    def _prune(self) -> None:
        self.open = self.open[self.open.bound > self.incumbent.cutoff]
        self.incumbent.prove(self.open.bound.max(initial=self.incumbent.cutoff))

    def branch(self) -> None:
        demand = self._demand()
        entries = demand.payoffs.protection.size
        # Larger batches when many boxes are open, so that sorting and copying them stays cheap.
        wanted = max(4, min(BATCH_EFFORT // entries, 200), len(self.open) // 30)
        batch = self._take(min(wanted, 1 + MOST_BATCH_EFFORT // entries)).halves()
        self.effort += len(batch) * entries + BATCH_EFFORT
        for _ in range(2):
            batch = tighten_bounds(batch, demand, self.incumbent.cutoff)
        if len(batch) and self.effort >= self.next_look:
            self._look_for_plans(batch, demand)
            self.next_look = self.effort + min(PROFILE_EFFORT + 20 * entries, self.effort // 2)
        self.open += batch
        self._prune()

    def _look_for_plans(self, batch: Boxes, demand: Demand) -> None:
        incumbent, before = self.incumbent, self.incumbent.value
        coverages = demand.affordable_near_peaks(batch)
        values = outcomes(demand.payoffs, coverages[:, None]) @ demand.payoffs.weight
        coverage = np.zeros(len(self.sites.size)) + self.sites.floor
        coverage[demand.sites] = coverages[values.argmax()]
        if values.max() > (incumbent.value + incumbent.bound) / 2:  # worth having even before it is polished
            self.profiles.offer(coverage)
        self._try(coverage)
        for box in {int(batch.bound.argmax()), int(np.where(batch.decided, batch.bound, -np.inf).argmax())}:
            bound = self.profiles.bound(
                Profile.near(self.profiles.needs, batch.anchors[box], *batch.peak[box])
            )
            if batch.decided[box] and not demand.needs.tolerant.any():
                batch.bound[box] = min(batch.bound[box], bound)
        # A profile's best plan leaves attackers indifferent, and so borders on other profiles.
        while incumbent.value > before:
            before = incumbent.value
            self._try(incumbent.best.coverage[self.sites.first])

    def _try(self, coverage: Floats) -> None:
        self.profiles.bound(Profile.answering(self.profiles.needs, coverage))

    def is_better_left_to_cbc(self) -> bool:
        if self.open.low.size > MOST_LEVELS:
            return True
        if self.effort < self.next_count:
            return False
        self.next_count = max(self.effort + self.effort // 4, 10 * BATCH_EFFORT)
        columns = len(self.sites.size) + len(self.cut_pool.patrols.posting_zone)
        choices = Remainder.of(self.open, self.sites).choices(self.sites) + columns // COLUMNS_A_CHOICE
        return self.effort >= EFFORT_A_SQUARED_CHOICE * choices**2

    def hand_over(self, count: int) -> None:
        """Let CBC settle the best `count` boxes."""
        remainder = Remainder.of(self._take(count), self.sites)
        formulation = milp_without_big_m(self.sites, self.cut_pool, remainder, self.deadline)
        elsewhere = self.open.bound.max(initial=self.incumbent.cutoff)
        close_gap(formulation, self.incumbent, self.search_until, elsewhere=elsewhere)
        self._prune()
