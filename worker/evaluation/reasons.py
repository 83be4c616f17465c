"""Why a solution guards each post as often as it does, and which posts hold it back."""

import math
from collections import Counter
from dataclasses import replace
from itertools import compress

import numpy as np

from schemas.common import limits
from schemas.evaluation.models import CoverageReason, PostReason
from schemas.game.models import Day, Game, Rule
from schemas.solution.models import Solution
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.numeric import Bools, Floats, Ints
from worker.equilibrium.strategy_space.patrols import Patrols
from worker.evaluation.risk import slot_risks

SLIGHT = 1e-4  # of a probability
CLOSE = 0.002  # of a type's payoff scale, which the solver's gap may leave between equal crossings
NEGLECTED = 0.5  # a post's share of the shifts, over its share of the risk


def tempting_slots(arrays: GameArrays, coverage: Floats) -> Bools:
    """Those that pay some type about his best."""
    tempting = np.zeros(arrays.slot_count, dtype=bool)
    for subgame in arrays.subgames:
        payoffs = subgame.payoffs
        gains = payoffs.attacker(coverage[subgame.slots])
        enough = gains.max(axis=1) - payoffs.tolerance - CLOSE * payoffs.attacker_scale()
        matters = payoffs.weight * payoffs.defender_scale() > 0
        tempting[subgame.slots] = (gains >= enough[:, None])[matters].any(axis=0)
    return tempting


class Reasons:
    def __init__(self, game: Game, arrays: GameArrays, patrols: Patrols, solution: Solution) -> None:
        self._game, self._layout, self._solution = game, patrols.layout, solution
        self._slots = coverage = np.array([slot.probability for slot in solution.coverage])
        by_post = len(game.targets), -1

        def on_some_night(slots: Bools) -> Bools:
            return np.asarray(slots.reshape(by_post).any(axis=1))

        risks = slot_risks(arrays).reshape(by_post).sum(axis=1)
        self._risk = risks / (risks.sum() or 1.0)
        self._coverage = coverage.reshape(by_post).mean(axis=1)
        self._neglected = self._coverage < NEGLECTED * self._risk * self._coverage.sum()
        self._guardable = on_some_night(patrols.guardable)
        self._always = ~on_some_night(coverage < 1 - SLIGHT)
        self._floor = on_some_night(patrols.floor > 0)
        self._above_floor = on_some_night(coverage > patrols.floor + SLIGHT)
        self._tempting_slots = tempting_slots(arrays, coverage)
        self._tempting = on_some_night(self._tempting_slots)
        self._home = self._layout.home.reshape(by_post)[:, 0]
        self._forbidding, self._requiring = self._binding_rules(patrols.guardable)
        self._worst = self._worst_posts_in_reach()

    def posts(self) -> tuple[PostReason, ...]:
        return tuple(self._post(post) for post in range(len(self._game.targets)))

    def limiting_targets(self) -> tuple[str, ...]:
        """Where smugglers still do best, the riskiest first."""
        order = np.argsort(-self._risk, kind="stable")
        listed = order[self._tempting[order]][: limits.LIMITING_POSTS]
        return tuple(self._game.targets[post].id for post in listed.tolist())

    def limiting_days(self) -> tuple[Day, ...] | None:
        """The nights on which they do, unless it is so on all."""
        days = self._game.days or ()
        tempting = self._tempting_slots.reshape(len(self._risk), -1).any(axis=0)
        return None if np.all(tempting) else tuple(compress(days, np.ravel(tempting)))

    def _post(self, post: int) -> PostReason:
        reason, targets = self._reason(post), self._game.targets
        rules = {"rule_forbids": self._forbidding, "rule_requires": self._requiring}.get(reason)
        return PostReason(
            target=targets[post].id,
            risk_share=float(self._risk[post]),
            coverage=float(self._coverage[post]),
            reason=reason,
            worse_target=targets[self._worst[post]].id if reason == "worse_post" else None,
            rule=rules[post] if rules else None,
        )

    def _reason(self, post: int) -> CoverageReason:
        """The first that holds."""
        tempting, above_floor, worst = self._tempting[post], self._above_floor[post], self._worst[post]
        has_worse = worst >= 0 and self._risk[worst] > self._risk[post]
        holding: dict[CoverageReason, object] = {
            "rule_forbids": post in self._forbidding,
            "out_of_reach": not self._guardable[post],
            "every_night": self._always[post],
            "rule_requires": above_floor and post in self._requiring,
            "duty_limit": tempting and self._is_at_most_duty(self._home[post]),
            "worse_post": has_worse and (self._neglected[post] or not above_floor),
            "best_crossing": tempting,
            "spare_shifts": above_floor,
            "floor": self._floor[post],
        }
        return next((reason for reason, holds in holding.items() if holds), "low_risk")

    def _is_at_most_duty(self, precinct: int) -> bool:
        most, duty = self._game.precincts[precinct].max_duty, self._solution.duty
        return bool(duty and most is not None and most < 1 and duty[precinct].probability > most - SLIGHT)

    def _binding_rules(self, guardable: Bools) -> tuple[dict[int, int], dict[int, int]]:
        """For a post, the rule that keeps patrols from it where that tells; and that which sends them."""
        forbidding, most_closed, requiring = dict[int, int](), Counter[int](), dict[int, int]()
        nights = len(self._game.days or (None,))
        wanted = ~guardable & (self._tempting_slots | ~self._guardable.repeat(nights))
        if wanted.any() and self._game.rules:  # no rule is to blame for a slot that no pair reaches anyway
            wanted &= Patrols(replace(self._game, rules=()), math.inf).guardable
        for number, rule in enumerate(self._game.rules):
            slots = self._slots_of(rule)
            if rule.type == "forbid":
                for post, closed in Counter((slots[wanted[slots]] // nights).tolist()).items():
                    if closed > most_closed[post]:
                        forbidding[post], most_closed[post] = number, closed
            elif rule.targets and self._slots[slots].sum() < 1 + SLIGHT:
                sent = slots[(self._slots[slots] > SLIGHT) & ~self._tempting_slots[slots]]
                requiring = dict.fromkeys((sent // nights).tolist(), number) | requiring
        return forbidding, requiring

    def _slots_of(self, rule: Rule) -> Ints:
        layout = self._layout
        if rule.pairing is None:
            return layout.every_selected(rule)
        slots = np.concatenate(
            [layout.slots_in[end] for end in layout.ends[layout.pairing_index(rule.pairing)]]
        )
        return slots[layout.selected(rule, slots)]

    def _worst_posts_in_reach(self) -> Ints:
        """For each post, the riskiest that the same pairs guard beyond its floor, or -1."""
        risk = np.append(self._risk, -1.0)
        own = np.full(len(self._game.precincts), -1)
        for post in np.argsort(self._risk, kind="stable").tolist():
            if self._above_floor[post]:
                own[self._home[post]] = post
        worst = own.copy()
        for ends, pairing in zip(self._layout.ends.tolist(), self._solution.pairings, strict=True):
            for here, there in (ends, ends[::-1]) if pairing.probability > SLIGHT else ():
                if risk[own[there]] > risk[worst[here]]:
                    worst[here] = own[there]
        return worst[self._home]
