"""Turns a unit's own logs into the watches that an estimate learns from."""

import datetime
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

import numpy as np

from schemas.patrol_log.models import LoggedWatch
from schemas.region.models import Region
from worker.payoffs.geodesy import Floats
from worker.payoffs.learning.watches import Watch

DAYS_A_MONTH = 30.4
MIX_ARRESTS = 5  # what the region's mix of crimes is worth at a post


def logged_watches(
    logs: Sequence[Sequence[LoggedWatch]], reported: Sequence[Watch], night_hours: float | None
) -> list[Watch]:
    """A post's night that a report or an earlier log has already is left out."""
    known, rows = {(each.target, each.date) for each in reported}, list[LoggedWatch]()
    for log in logs:
        rows += (each for each in log if (each.target, each.date) not in known)
        known.update((each.target, each.date) for each in log)
    night_hours = night_hours or median([each.hours for each in rows if each.hours] or [1.0])
    return with_habits(
        [
            Watch(
                target=each.target,
                date=each.date,
                end_date=each.date + datetime.timedelta(1),
                nights=(each.hours or night_hours) / night_hours,
                findings=each.findings,
                unsorted=each.unsorted,
            )
            for each in rows
        ]
    )


def with_habits(watches: Sequence[Watch]) -> list[Watch]:
    """How often each post was watched, over the months that have any watch."""
    nights = Counter(target for target, _ in {(each.target, each.date) for each in watches})
    days = DAYS_A_MONTH * len({(each.date.year, each.date.month) for each in watches})
    return [replace(each, habit=min(1.0, nights[each.target] / days)) for each in watches]


def with_crimes_told(region: Region, watches: Sequence[Watch], arrests: Floats) -> list[Watch]:
    """Deals unsorted findings to the crimes, in the proportions of `arrests`, by post and crime."""
    if not any(each.unsorted for each in watches):
        return list(watches)
    overall = arrests.sum(axis=0) + 0.5
    mixes = arrests + MIX_ARRESTS * overall / overall.sum()
    mixes /= mixes.sum(axis=1, keepdims=True)
    posts, owed, told = {post.id: index for index, post in enumerate(region.targets)}, 0 * mixes, []
    for watch in watches:
        if watch.unsorted:
            due = owed[posts[watch.target]]  # fractions carry over to the post's next watch
            due += watch.unsorted * mixes[posts[watch.target]]
            ends = np.cumsum(due.clip(0))
            dealt = np.diff(np.round(watch.unsorted * ends / ends[-1]), prepend=0)
            due -= dealt
            own = {
                crime.id: watch.findings.get(crime.id, 0) + int(count)
                for crime, count in zip(region.crimes, dealt, strict=True)
            }
            watch = replace(watch, findings={**watch.findings, **own}, unsorted=0)
        told.append(watch)
    return told
