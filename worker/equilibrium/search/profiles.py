"""Finds the best plan under which attackers answer in one given way.

That is a linear program. It is solved over the levels alone, a few variables however large the game:
what the patrols can cover comes in as cuts.
"""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from worker.equilibrium.milp.incumbent import Incumbent
from worker.equilibrium.model.numeric import ROUNDING, SAFE_TIE, Bools, Floats, Ints, totals
from worker.equilibrium.model.responses import anchors_of, outcomes
from worker.equilibrium.search.sites import Needs, Sites
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.capacity import BendersCut, Capacity
from worker.equilibrium.strategy_space.deployment import Deployment, deploy

MOST_ROUNDS = 200


@dataclass(frozen=True)
class Profile:
    anchors: Ints  # each type's site
    in_reach: Bools  # [type, site]: where he may cross, so that the defender must get the outcome there

    @classmethod
    def near(cls, needs: Needs, anchors: Ints, gain: Floats, outcome: Floats) -> "Profile":
        """A tolerant type keeps in reach the sites where that takes less coverage, at these levels."""
        to_exclude = needs.to_deter(gain - needs.payoffs.tolerance).clip(min=needs.floor)
        cheaper = needs.to_protect(outcome) <= to_exclude
        in_reach = cheaper & needs.tolerant[:, None]
        in_reach[np.arange(len(anchors)), anchors] = True
        return cls(anchors, in_reach)

    @classmethod
    def answering(cls, needs: Needs, coverage: Floats) -> "Profile":
        """The way that attackers answer this coverage of the sites."""
        payoffs = needs.payoffs
        gain = payoffs.attacker(coverage).max(axis=1)
        return cls.near(needs, anchors_of(payoffs, coverage), gain, outcomes(payoffs, coverage))


class ProfileSolver:
    def __init__(
        self,
        sites: Sites,
        capacity: Capacity,
        incumbent: Incumbent,
        deadline: float,
        *,
        leaning: bool = False,
    ) -> None:
        """With `leaning` its plans lean on attackers' ties, so only those that beat the cutoff are wanted."""
        self.leaning, sites = leaning, sites.leaning(SAFE_TIE - 2 * ROUNDING) if leaning else sites
        self.sites, self.capacity, self.incumbent, self.deadline = sites, capacity, incumbent, deadline
        self.needs = sites.needs
        self._bounds: dict[bytes, float] = {}

    def bound(self, profile: Profile) -> float:
        """Offers the profile's best plan if it beats the incumbent, and returns a bound on its value."""
        key = profile.anchors.tobytes() + np.packbits(profile.in_reach).tobytes()
        if key not in self._bounds:
            self._bounds[key] = np.inf
            with suppress(cbc.SolverError):  # the search can go on without this profile
                self._bounds[key] = self._solve(profile)
        return self._bounds[key]

    def covering(self, coverage: Floats) -> Deployment | None:
        """A plan with at least this coverage of the sites. If there is none, the capacity gains a cut."""
        patrols, least = self.capacity.patrols, coverage.clip(self.sites.floor, 1)[self.sites.of_slot]
        demand = totals(patrols.zone_of, least, patrols.zone_count)
        answer = self.capacity.meet(demand, np.zeros(len(demand), dtype=bool), self.deadline)
        if isinstance(answer, BendersCut):
            return None
        return deploy(patrols, answer, least, np.ones(len(least), dtype=bool))

    def _solve(self, profile: Profile) -> float:
        sites, patrols = self.sites, self.capacity.patrols
        program = _LevelProgram(sites, self.needs, profile)
        takes_spare = sites.takes_spare(profile.anchors)
        exact = np.bincount(patrols.zone_of[takes_spare], minlength=patrols.zone_count) == 0
        cuts = list(self.capacity.cuts)
        value = np.inf
        for _ in range(MOST_ROUNDS):
            if not cbc.solve_linear(program.model, self.deadline):
                return -np.inf
            value = -program.model.objective_value
            if value <= ROUNDING + (self.incumbent.cutoff if self.leaning else self.incumbent.worth_having):
                break
            least = program.read()
            demand = totals(patrols.zone_of, least, patrols.zone_count)
            broken = [cut for cut in cuts if cut.weights @ demand > cut.most + ROUNDING]
            if not broken:
                answer = self.capacity.meet(demand, exact, self.deadline)
                if not isinstance(answer, BendersCut):
                    self.incumbent.offer(deploy(patrols, answer, least, takes_spare))
                    break
                cuts.append(answer)
                broken = [answer]
            if sum(program.add_tangent(cut) for cut in broken) == 0:
                break
        return float(value)


class _LevelProgram:
    def __init__(self, sites: Sites, needs: Needs, profile: Profile) -> None:
        self.sites, self.payoffs = sites, sites.payoffs
        payoffs, in_reach = sites.payoffs, profile.in_reach
        self.model = model = cbc.new_model()
        # What each site would pay unguarded, plus the margin by which it must stay below the gain.
        self.lure = payoffs.attacker_uncovered + ~in_reach * payoffs.tolerance[:, None]
        self.per_gain = needs.per_gain * (payoffs.deterrence > 0)
        self.per_outcome = needs.per_outcome * (in_reach & (payoffs.protection > 0))
        self.gains = [model.add_var(lb=least) for least in (self.lure - payoffs.deterrence).max(axis=1)]
        best = np.where(in_reach, payoffs.defender(np.ones(1)), np.inf).min(axis=1)
        self.outcomes = [
            model.add_var(lb=-2, ub=d, obj=-w) for d, w in zip(best, payoffs.weight, strict=True)
        ]
        self.anchors = np.unique(profile.anchors)
        self.floor = np.zeros(len(sites.size)) + sites.floor
        self.covered = [model.add_var(lb=least, ub=1) for least in self.floor[self.anchors].tolist()]
        for site, c in zip(self.anchors.tolist(), self.covered, strict=True):
            for k, (gain, outcome) in enumerate(zip(self.gains, self.outcomes, strict=True)):
                sense = "=" if profile.anchors[k] == site else ">"
                cbc.add_row(model, [gain, c], [1, payoffs.deterrence[k, site]], sense, self.lure[k, site])
                if in_reach[k, site]:
                    lost, saved = payoffs.defender_uncovered[k, site], payoffs.protection[k, site]
                    cbc.add_row(model, [outcome, c], [1, -saved], "<", lost)
        self._tangents: set[bytes] = set()

    def read(self) -> Floats:
        """The least coverage of each slot at the program's solution."""
        self._point = cbc.values([*self.gains, *self.outcomes, *self.covered])
        gain, outcome, covered = np.split(self._point, [len(self.gains), 2 * len(self.gains)])
        pieces = np.vstack(
            [
                (self.lure - gain[:, None]) * self.per_gain,
                (outcome[:, None] - self.payoffs.defender_uncovered) * self.per_outcome,
            ]
        )
        self._pressing, self._least = pieces.argmax(axis=0), pieces.max(axis=0).clip(min=self.floor)
        least: Floats = self._least.clip(max=1)[self.sites.of_slot]
        least[self.sites.first[self.anchors]] = covered.clip(self.floor[self.anchors], 1)
        return least

    def add_tangent(self, cut: BendersCut) -> bool:
        """Add the cut's tangent at the solution last read. False if the program has it already."""
        weights = cut.weights[self.sites.zone]
        others = weights * self.sites.size
        others[self.anchors] -= weights[self.anchors]
        slopes = np.vstack([-self.per_gain, self.per_outcome])[self._pressing, np.arange(len(weights))]
        moving = self._least > self.floor
        by_level = totals(self._pressing, others * slopes * moving, 2 * len(self.gains))
        most = cut.most - others @ self._least + by_level @ self._point[: len(by_level)]
        row = np.concatenate([by_level, weights[self.anchors], [most]])
        key = row.round(12).tobytes()
        if key in self._tangents:
            return False
        self._tangents.add(key)
        cbc.add_row(self.model, [*self.gains, *self.outcomes, *self.covered], row[:-1].tolist(), "<", most)
        return True
