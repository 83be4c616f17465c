"""What each plan was worth against smugglers who know how it is really carried out.

The nights on which a post happened to be drawn are luck, which no smuggler can use. So the coverage as
carried out is the probability of each slot, times the share of such shifts that is spent on post.
"""

from dataclasses import fields
from datetime import date

import numpy as np

from schemas.review.models import PlanValues, PlanWorth, Worth
from worker.equilibrium.model.numeric import TINY, Floats, Ints, groups
from worker.equilibrium.model.responses import value_of
from worker.review.logbook import CANCELLED, DONE, GameInForce, Logbook
from worker.review.patterns import Pattern


def worth(logbook: Logbook, patterns: list[Pattern]) -> Worth:
    """Some shift has been reported."""
    on_post = logbook.share * (logbook.outcome == DONE)
    kept, usual = _shares_kept(logbook, on_post, patterns), float(on_post[logbook.reported].mean())
    rows = zip(
        logbook.by_plan(np.arange(len(on_post))), groups(logbook.odds.plan, len(logbook.plans)), strict=True
    )
    plans = [_plan_worth(logbook, plan, own, slot_rows, kept, usual) for (plan, own), slot_rows in rows]
    nights = [plan.nights for plan in plans]
    means = {
        field.name: float(np.average([getattr(plan, field.name) for plan in plans], weights=nights))
        for field in fields(PlanValues)
    }
    promised = means["planned"] - means["no_patrols"]
    # Shifts that were moved or placed by hand can gain more than was planned, and then all of it is kept.
    share = min((means["carried_out"] - means["no_patrols"]) / promised, 1.0) if promised > 0 else None
    return Worth(**means, share_kept=share, plans=tuple(plans))


def _shares_kept(logbook: Logbook, on_post: Floats, patterns: list[Pattern]) -> Floats:
    """By post and weekday. Each pattern has its own, and all other slots share one."""
    kept, left = np.full((len(logbook.targets), 7), np.nan), logbook.reported.copy()
    for pattern in patterns:
        own = pattern.holds(logbook) & left
        kept[pattern.covers(logbook) & np.isnan(kept)] = on_post[own].mean()
        left &= ~own
    # A precinct's pattern also holds shifts at its partners' posts, which must not drop out of the count.
    rest = logbook.reported & np.isnan(kept[logbook.post, logbook.weekday])
    return np.where(np.isnan(kept), on_post[rest if rest.any() else logbook.reported].mean(), kept)


def _plan_worth(
    logbook: Logbook, plan: GameInForce, rows: Ints, slot_rows: Ints, kept: Floats, usual: float
) -> PlanWorth:
    """`rows` are its own in the logbook, and `slot_rows` in the odds."""
    in_force = logbook.outcome[rows] != CANCELLED
    drawn = logbook.probability[rows] > 0
    standing = float(in_force[drawn].mean()) if drawn.any() else 1.0
    heard = float(logbook.reported[rows][in_force].mean()) if in_force.any() else 1.0

    # Shifts that were moved, or placed by hand, guard where they went, on any night alike.
    elsewhere = rows[(~drawn | (logbook.outcome[rows] != DONE)) & (logbook.went[rows] >= 0)]
    visits = np.bincount(logbook.went[elsewhere], logbook.share[elsewhere], len(logbook.targets))
    posts, weekdays = np.nonzero(plan.slot_at >= 0)
    slots, nights = plan.slot_at[posts, weekdays], plan.weekday_nights[weekdays]
    extra = visits[posts] / max(1, plan.weekday_nights[np.unique(weekdays)].sum())
    guessed = extra / (heard or 1)

    odds, sums = logbook.odds, np.zeros(plan.slot_at.shape)
    np.add.at(
        sums,
        (odds.post[slot_rows], odds.weekday[slot_rows]),
        odds.probability[slot_rows] * odds.nights[slot_rows],
    )
    # A weekday that these dates lack is taken as planned, or it would look unguarded.
    ordered = np.where(nights > 0, sums[posts, weekdays] / nights.clip(min=1), plan.coverage[slots])
    as_kept = ordered * standing * kept[posts, weekdays]

    def value(coverage: Floats) -> float:
        weights = nights + TINY  # for a game without days, whose slot is the mean of the weekdays
        by_slot = np.bincount(slots, coverage * weights) / np.bincount(slots, weights)
        return value_of(plan.arrays, by_slot.clip(0, 1))

    return PlanWorth(
        game_id=plan.game_id,
        first_date=date.fromordinal(plan.first_day),
        last_date=date.fromordinal(plan.last_day),
        nights=int(plan.weekday_nights.sum()),
        shift_spread=plan.shift_spread,
        planned=value_of(plan.arrays, plan.coverage),
        ordered=value(ordered),
        carried_out=value(as_kept + guessed),
        if_misses_were_scattered=value(ordered * standing * usual + guessed),
        if_unreported_were_missed=value(as_kept * heard + extra),
        no_patrols=value_of(plan.arrays, np.zeros(plan.arrays.slot_count)),
    )
