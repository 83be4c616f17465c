"""The `auto` method: branch and bound over the attackers' levels, with CBC to finish.

However large the border, there are only two levels for each type. Boxes of them are split, shrunk and
bounded; promising ones suggest profiles, whose best plans CBC finds exactly. What the boxes do not
settle goes to the integer program, which they have by then made small.
"""

import sys
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from worker.equilibrium.milp.incumbent import Incumbent
from worker.equilibrium.milp.integer_search import close_gap
from worker.equilibrium.model.numeric import TIE, Floats
from worker.equilibrium.model.responses import anchors_of
from worker.equilibrium.search.diving import FAR
from worker.equilibrium.search.milp_without_big_m import Remainder, milp_without_big_m
from worker.equilibrium.search.pile import Dive, Diver, Pile
from worker.equilibrium.search.profiles import Profile, ProfileSolver
from worker.equilibrium.search.sites import GAIN, OUTCOME, Sites
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.capacity import Capacity
from worker.equilibrium.strategy_space.master_lp import CutPool
from worker.equilibrium.strategy_space.proof import Proof

# Effort is counted in array entries (boxes times types times sites), not seconds, so that a game gets
# the same answer on a busy machine.
DIVE_OVERHEAD = 40_000  # of the Python around one call of the compiled loops
FIRST_COUNT_EFFORT = 400_000  # before the open boxes are weighed against CBC a second time
FIRST_POLISH_EFFORT = 150_000
DIVE_STEPS = 100  # tightenings, before the best open box has its turn again
POLISH_EFFORT = 400_000
DIVING_SPEED = 8  # entries for the effort of one in NumPy
BOXES_A_DIVE = 64  # that it may start on, if its effort lasts
MOST_DIVE_ENTRIES = 3_000_000  # between two looks at the clock
ENTRIES_AN_OPEN_BOX = 20  # so that sorting and copying many open boxes stays cheap beside the dive
ENTRIES_FOR_TWO_THREADS = 100_000
EFFORT_A_SQUARED_CHOICE = 1_000  # roughly what CBC needs, by the number of its binary variables
COLUMNS_A_CHOICE = 40  # continuous variables that slow CBC as much as one binary does
MOST_LEVELS = 10_000_000  # in open boxes, to bound memory
MOST_STALLED_BOXES = 3
EFFORT_WORTH_A_PROOF = 2_000_000  # below it, searching again is as quick as checking the cuts


def search_levels(incumbent: Incumbent, cut_pool: CutPool, search_until: float, deadline: float) -> None:
    """Raises `OutOfTimeError` at `search_until`; CBC's last answer may be settled until `deadline`."""
    with ThreadPoolExecutor(1) as second_thread:
        _Search(incumbent, cut_pool, search_until, deadline, second_thread).run()


class _Search:
    """Dives into the best boxes, allowing for near ties."""

    def __init__(
        self,
        incumbent: Incumbent,
        cut_pool: CutPool,
        search_until: float,
        deadline: float,
        second_thread: Executor,
    ) -> None:
        self.second_thread = second_thread
        self.incumbent, self.cut_pool, self.capacity = incumbent, cut_pool, Capacity(cut_pool)
        self.search_until, self.deadline = search_until, deadline
        self.sites = sites = Sites.of(incumbent.payoffs, cut_pool.patrols)
        self.loosest = sites.leaning(sites.widest_tie)
        self.profiles = ProfileSolver(sites, self.capacity, incumbent, search_until)
        self.leaning = ProfileSolver(sites, self.capacity, incumbent, search_until, leaning=True)
        self.open, self.divers = Pile.whole(sites), self._new_divers()
        self.effort = self.next_count = 0
        self.next_look = FIRST_POLISH_EFFORT

    def run(self) -> None:
        cbc.seconds_left(self.search_until)
        self._dive(1, 1)
        stalled = 0
        while len(self.open) and not self._is_better_left_to_cbc():
            cbc.seconds_left(self.search_until)
            top = self.open[self.open.bound.argmax(axis=0, keepdims=True)]
            if (top.high - top.low).max() > TIE:
                self._branch()
            elif self._learns_from(top):
                continue
            # Boxes take it that spare patrols can be put somewhere harmless. Where not, splitting never ends.
            elif (stalled := stalled + 1) <= MOST_STALLED_BOXES:
                self._hand_over(1)
            else:
                break
        if len(self.open):
            self._hand_over(len(self.open))
        elif not stalled and self.effort >= EFFORT_WORTH_A_PROOF:
            self.incumbent.proof = Proof(self.incumbent.cutoff, self.capacity.patrols, self.capacity.cuts)

    def _take(self, count: int) -> Pile:
        """Remove the boxes with the highest bounds."""
        order = np.argsort(-self.open.bound)
        taken, self.open = self.open[order[:count]], self.open[order[count:]]
        return taken

    def _prune(self) -> None:
        if not (hopeful := self.open.bound > self.incumbent.cutoff).all():
            self.open = self.open[hopeful]
        self.incumbent.prove(self.open.bound.max(initial=self.incumbent.cutoff))

    def _polish(self, before: float) -> None:
        """A profile's best plan leaves attackers indifferent, and so borders on other profiles."""
        while self.incumbent.value > before:
            before = self.incumbent.value
            coverage = self.incumbent.best.coverage[self.sites.first]
            self.profiles.bound(Profile.answering(self.profiles.needs, coverage))

    def _effort_in_cbc(self) -> int:
        columns = len(self.sites.size) + len(self.cut_pool.patrols.posting_zone)
        choices = Remainder.of(self.open, self.loosest).choices(self.sites) + columns // COLUMNS_A_CHOICE
        return EFFORT_A_SQUARED_CHOICE * choices**2

    def _is_better_left_to_cbc(self) -> bool:
        if self.open.low.size > MOST_LEVELS:
            return True
        if self.effort < self.next_count:
            return False
        self.next_count = max(self.effort + self.effort // 4, FIRST_COUNT_EFFORT)
        return self.effort >= self._effort_in_cbc()

    def _hand_over(self, count: int) -> None:
        """Let CBC settle the best `count` boxes."""
        remainder = Remainder.of(self._take(count), self.loosest)
        self.incumbent.forgo_ties()
        formulation = milp_without_big_m(
            self.sites, self.cut_pool, remainder, self.deadline, may_lose=self.incumbent.allowed_gap / 10
        )
        elsewhere = self.open.bound.max(initial=self.incumbent.cutoff)
        close_gap(formulation, self.incumbent, self.search_until, elsewhere=elsewhere)
        self._prune()

    def _branch(self) -> None:
        """Dives grow with the effort so far, so that an easy game hears of a better plan at once."""
        enough = max(min(self.effort, MOST_DIVE_ENTRIES), ENTRIES_AN_OPEN_BOX * len(self.open))
        self._dive(max(BOXES_A_DIVE, len(self.open) // 100), DIVE_STEPS, enough)

    def _learns_from(self, point: Pile) -> bool:
        """Whether a box that is too small to split yields a new cut or a better plan."""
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

    def _new_divers(self) -> list[Diver]:
        return [Diver(self.sites, self.capacity.cuts) for _ in range(2)]

    def _dive(self, count: int, steps: int, enough: int = sys.maxsize) -> None:
        incumbent = self.incumbent
        if self.divers[0].cut_count < len(self.capacity.cuts):
            self.divers = self._new_divers()
        # Near ties alone are worth a little, and that is no find.
        least = max(incumbent.worth_having, incumbent.value + incumbent.allowed_gap / 4)
        # Now and then the best plan seen is polished even if it is no better, since polishing adds much.
        if self.effort >= self.next_look:
            least, self.next_look = -FAR, self.effort + max(POLISH_EFFORT, self.effort // 4)
        dives = self._dive_in_halves(self._take(count), steps, enough, least)
        for dive in dives:
            self.effort += (dive.effort + DIVE_OVERHEAD) // DIVING_SPEED
            self.open += dive.left
        dive = max(dives, key=lambda each: each.value)
        self._prune()
        if dive.value > least:
            self._follow(dive.value, dive.levels)
            self._prune()

    def _dive_in_halves(self, boxes: Pile, steps: int, enough: int, least: float) -> list[Dive]:
        """The halves share nothing, so the result is the same whether or not a second core is free."""
        (ours, theirs), task = self.divers, (steps, enough, least, self.incumbent.cutoff)
        if enough < ENTRIES_FOR_TWO_THREADS or len(boxes) < 2:
            return [ours.dive(boxes, *task)]
        second = self.second_thread.submit(theirs.dive, boxes[1::2], *task)
        return [ours.dive(boxes[::2], *task), second.result()]

    def _follow(self, value: float, levels: Floats) -> None:
        before, cuts = self.incumbent.value, len(self.capacity.cuts)
        coverage = self.loosest.needs.least(*levels)
        # A near tie is usually an exact one that the box has blurred, but not always.
        for tie in (2 * TIE, TIE / 10):
            anchors = anchors_of(replace(self.sites.payoffs, tie=tie), coverage)
            profile = Profile.near(self.sites.needs, anchors, *levels)
            self.profiles.bound(profile)
        if value > self.incumbent.cutoff and cuts == len(self.capacity.cuts):
            self.incumbent.forgo_ties()
            if value > self.incumbent.cutoff:
                self.leaning.bound(profile)
        self._polish(before)
