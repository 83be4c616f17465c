"""Ordered against done."""

from datetime import date
from typing import Literal

import numpy as np

from schemas.report.models import REASONS
from schemas.review.models import ReasonCount, ReviewedWeek, ShiftTotals, Tally
from worker.equilibrium.model.numeric import TIE, Ints
from worker.review.logbook import CANCELLED, MISSED, MOVED, Logbook

_AWAY: dict[Literal["moved", "missed"], int] = {"missed": MISSED, "moved": MOVED}


def _table(groups: Ints, count: int, kinds: Ints, kind_count: int) -> Ints:
    """How many shifts of each kind are in each group. A shift is in one group, or has a row of them."""
    cells = groups.T * kind_count + kinds
    return np.bincount(cells.ravel(), minlength=count * kind_count).reshape(count, kind_count)


def tallies(logbook: Logbook, groups: Ints, count: int) -> list[Tally]:
    return [
        Tally(
            ordered=done + moved + missed + silent, done=done, moved=moved, missed=missed, unreported=silent
        )
        for done, moved, missed, silent, _ in _table(groups, count, logbook.outcome, CANCELLED + 1).tolist()
    ]


def reasons(logbook: Logbook, groups: Ints, count: int) -> list[tuple[ReasonCount, ...]]:
    """Each group's, the commonest first."""
    found: list[list[ReasonCount]] = [[] for _ in range(count)]
    names = (*REASONS, None)
    for outcome, code in _AWAY.items():
        own = logbook.outcome == code
        table = _table(groups[own], count, logbook.reason[own], len(names))
        for group, reason in np.argwhere(table).tolist():
            found[group].append(
                ReasonCount(outcome=outcome, reason=names[reason], shifts=int(table[group, reason]))
            )
    return [tuple(sorted(own, key=lambda each: -each.shifts)) for own in found]


def shift_totals(logbook: Logbook, upcoming: int) -> ShiftTotals:
    went = logbook.went >= 0
    return ShiftTotals(
        **vars(tallies(logbook, np.zeros_like(logbook.day), 1)[0]),
        shortened=int((went & (logbook.share < 1 - TIE)).sum()),
        uncounted=int((went & ~logbook.counted).sum()),
        cancelled=int((logbook.outcome == CANCELLED).sum()),
        upcoming=upcoming,
    )


def weeks(logbook: Logbook) -> tuple[ReviewedWeek, ...]:
    numbers, week = np.unique(logbook.week, return_inverse=True)
    found = np.bincount(week, logbook.found[:, -1]).tolist()
    return tuple(
        ReviewedWeek(first_date=date.fromordinal(7 * number + 1), shifts=tally, found=round(count))
        for number, tally, count in zip(
            numbers.tolist(), tallies(logbook, week, len(numbers)), found, strict=True
        )
    )
