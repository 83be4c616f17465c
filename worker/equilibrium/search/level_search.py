"""The `auto` method: branch and bound over the attackers' levels, with CBC to finish.

However large the border, there are only two levels for each type. Boxes of them are split, shrunk and
bounded; promising ones suggest profiles, whose best plans CBC finds exactly. What the boxes do not
settle goes to the integer program, which they have by then made small.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import replace
from typing import Generic, TypeVar

import numpy as np

from worker.equilibrium.milp.incumbent import Draft, Incumbent
from worker.equilibrium.milp.integer_search import close_gap
from worker.equilibrium.model.numeric import TIE, Floats
from worker.equilibrium.model.responses import anchors_of, outcomes
from worker.equilibrium.search.bound_tightening import tighten_bounds
from worker.equilibrium.search.boxes import GAIN, OUTCOME, Boxes
from worker.equilibrium.search.demand import Demand
from worker.equilibrium.search.diving import FAR
from worker.equilibrium.search.milp_without_big_m import Remainder, milp_without_big_m
from worker.equilibrium.search.pile import Diver, Pile
from worker.equilibrium.search.profiles import Profile, ProfileSolver
from worker.equilibrium.search.sites import Sites
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.capacity import Capacity
from worker.equilibrium.strategy_space.master_lp import CutPool

Open = TypeVar("Open", Boxes, Pile)

# Effort is counted in array entries (boxes times types times sites), not seconds, so that a game gets
# the same answer on a busy machine.
BATCH_EFFORT = 40_000
MOST_BATCH_EFFORT = 150_000
PROFILE_EFFORT = 150_000  # of bound tightening, between two looks for a better plan
DRAFT_EFFORT = 10_000_000
DIVE_STEPS = 100  # tightenings, before the best open box has its turn again
POLISH_EFFORT = 400_000
DIVING_SPEED = 8  # entries for the effort of one in NumPy
MOST_DIVE_EFFORT = 2_000_000  # between two looks at the clock
EFFORT_A_SQUARED_CHOICE = 1_000  # roughly what CBC needs, by the number of its binary variables
COLUMNS_A_CHOICE = 40  # continuous variables that slow CBC as much as one binary does
MOST_LEVELS = 10_000_000  # in open boxes, to bound memory
MOST_STALLED_BOXES = 3


def search_levels(
    incumbent: Incumbent,
    cut_pool: CutPool,
    search_until: float,
    deadline: float,
    capacity: Capacity | None = None,
) -> None:
    """Raises `OutOfTimeError` at `search_until`; CBC's last answer may be settled until `deadline`."""
    kind = _Drafting if isinstance(incumbent, Draft) else _Proving
    kind(incumbent, cut_pool, capacity or Capacity(cut_pool), search_until, deadline).run()


class _Search(ABC, Generic[Open]):
    near_ties: bool
    most_effort: float
    open: Open

    def __init__(
        self,
        incumbent: Incumbent,
        cut_pool: CutPool,
        capacity: Capacity,
        search_until: float,
        deadline: float,
    ) -> None:
        self.incumbent, self.cut_pool, self.capacity = incumbent, cut_pool, capacity
        self.search_until, self.deadline = search_until, deadline
        self.sites = Sites.of(incumbent.payoffs, cut_pool.patrols, near_ties=self.near_ties)
        self.loosest = self.sites.leaning(self.sites.widest_tie) if self.near_ties else self.sites
        self.profiles = ProfileSolver(self.sites, capacity, incumbent, search_until)
        self.effort = self.next_count = 0

    @abstractmethod
    def begin(self) -> None: ...

    @abstractmethod
    def branch(self) -> None: ...

    def learns_from(self, point: Open) -> bool:
        """Whether a box that is too small to split yields a new cut or a better plan."""
        return False

    def run(self) -> None:
        self.begin()
        stalled = 0
        while len(self.open) and not self._is_better_left_to_cbc():
            cbc.seconds_left(self.search_until)
            if self.effort > self.most_effort:
                return
            top = self.open[self.open.bound.argmax(axis=0, keepdims=True)]
            if (top.high - top.low).max() > TIE:
                self.branch()
            elif self.learns_from(top):
                continue
            # Boxes take it that spare patrols can be put somewhere harmless. Where not, splitting never ends.
            elif (stalled := stalled + 1) <= MOST_STALLED_BOXES:
                self._hand_over(1)
            else:
                break
        if len(self.open) and self._effort_in_cbc() <= 10 * self.most_effort:
            self._hand_over(len(self.open))

    def _take(self, count: int) -> Open:
        """Remove the boxes with the highest bounds."""
        order = np.argsort(-self.open.bound)
        taken, self.open = self.open[order[:count]], self.open[order[count:]]
        return taken

    def _prune(self) -> None:
        if not (hopeful := self.open.bound > self.incumbent.cutoff).all():
            self.open = self.open[hopeful]
        self.incumbent.prove(self.open.bound.max(initial=self.incumbent.cutoff))

    def _try(self, coverage: Floats) -> None:
        self.profiles.bound(Profile.answering(self.profiles.needs, coverage))

    def _polish(self, before: float) -> None:
        """A profile's best plan leaves attackers indifferent, and so borders on other profiles."""
        while self.incumbent.value > before:
            before = self.incumbent.value
            self._try(self.incumbent.best.coverage[self.sites.first])

    def _effort_in_cbc(self) -> int:
        columns = len(self.sites.size) + len(self.cut_pool.patrols.posting_zone)
        choices = Remainder.of(self.open, self.loosest).choices(self.sites) + columns // COLUMNS_A_CHOICE
        return EFFORT_A_SQUARED_CHOICE * choices**2

    def _is_better_left_to_cbc(self) -> bool:
        if self.open.low.size > MOST_LEVELS:
            return True
        if self.effort < self.next_count:
            return False
        self.next_count = max(self.effort + self.effort // 4, 10 * BATCH_EFFORT)
        return self.effort >= self._effort_in_cbc()

    def _hand_over(self, count: int) -> None:
        """Let CBC settle the best `count` boxes."""
        remainder = Remainder.of(self._take(count), self.loosest)
        may_lose = None
        if self.near_ties:
            self.incumbent.forgo_ties()
            may_lose = self.incumbent.allowed_gap / 10
        formulation = milp_without_big_m(
            self.sites, self.cut_pool, remainder, self.deadline, may_lose=may_lose
        )
        elsewhere = self.open.bound.max(initial=self.incumbent.cutoff)
        close_gap(formulation, self.incumbent, self.search_until, elsewhere=elsewhere)
        self._prune()


class _Proving(_Search[Pile]):
    """Dives into the best boxes, allowing for near ties."""

    near_ties, most_effort = True, math.inf

    def begin(self) -> None:
        self.open = Pile.whole(self.sites)
        self.diver = Diver(self.sites, self.capacity.cuts)
        self.leaning = ProfileSolver(
            self.sites, self.capacity, self.incumbent, self.search_until, leaning=True
        )
        self.dives, self.next_look = 0, PROFILE_EFFORT
        cbc.seconds_left(self.search_until)
        self._dive(1, 1)

    def branch(self) -> None:
        most = 1 + MOST_DIVE_EFFORT // (DIVE_STEPS * self.sites.payoffs.protection.size)
        self.dives += 1
        # More at a time when many boxes are open, so that sorting and copying them stays cheap.
        self._dive(max(min(self.dives // 4 + 1, 8, most), len(self.open) // 500), DIVE_STEPS)

    def learns_from(self, point: Pile) -> bool:
        # A dive can miss the plans of a box, and then never asks whether the patrols can cover them.
        before = self.incumbent.value, len(self.capacity.cuts)
        corner = np.array([point.high[0, GAIN], point.low[0, OUTCOME]])
        # That plan is not offered, since it may lean on the very edge of a tie.
        if self.profiles.covering(self.loosest.needs.least(*corner)):
            self._follow(point.bound[0], corner)
        if before == (self.incumbent.value, len(self.capacity.cuts)):
            return False
        known = len(self.open)
        self._dive(known, 1)
        return len(self.open) < known

    def _dive(self, count: int, steps: int) -> None:
        incumbent = self.incumbent
        if self.diver.cut_count < len(self.capacity.cuts):
            self.diver = Diver(self.sites, self.capacity.cuts)
        # Near ties alone are worth a little, and that is no find.
        least = max(incumbent.worth_having, incumbent.value + incumbent.allowed_gap / 4)
        # Now and then the best plan seen is polished even if it is no better, since polishing adds much.
        if self.effort >= self.next_look:
            least, self.next_look = -FAR, self.effort + POLISH_EFFORT
        dive = self.diver.dive(self._take(count), steps, least, incumbent.cutoff)
        self.effort += (dive.effort + BATCH_EFFORT) // DIVING_SPEED
        self.open += dive.left
        self._prune()
        if dive.value > least:
            self._follow(dive.value, dive.levels)
            self._prune()

    def _follow(self, value: float, levels: Floats) -> None:
        before, cuts = self.incumbent.value, len(self.capacity.cuts)
        coverage = self.loosest.needs.least(*levels)
        anchors = anchors_of(replace(self.sites.payoffs, tie=TIE / 10), coverage)
        profile = Profile.near(self.sites.needs, anchors, *levels)
        self.profiles.bound(profile)
        if value > self.incumbent.cutoff and cuts == len(self.capacity.cuts):
            self.incumbent.forgo_ties()
            if value > self.incumbent.cutoff:
                self.leaning.bound(profile)
        self._polish(before)


class _Drafting(_Search[Boxes]):
    """Splits the best boxes, many at a time in NumPy, for a limited effort.

    Its every step decides which of equally good plans comes out, and so what a seed draws. Leave it as it is.
    """

    near_ties, most_effort = False, DRAFT_EFFORT

    def begin(self) -> None:
        self.open, self.next_look = Boxes.whole(self.sites.payoffs), 0
        for _ in range(6):
            if len(self.open):
                cbc.seconds_left(self.search_until)
                self.open = tighten_bounds(self.open, self._demand(), self.incumbent.cutoff)
                self._prune()

    def _demand(self) -> Demand:
        return Demand(self.sites, self.capacity.cuts, self.open)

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
        self._polish(before)
