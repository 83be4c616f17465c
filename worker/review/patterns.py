"""Whether shifts are missed or moved in a way that a smuggler could learn."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.stats import hypergeom

from schemas.game.models import DAYS
from schemas.review.models import MissPattern, Predictability
from worker.equilibrium.model.numeric import Bools, Floats, Ints
from worker.review.logbook import DONE, Logbook

FALSE_ALARMS = 0.05  # the chance of naming any pattern when misses fall at random
FEWEST_WEEKS = 3  # with a miss; one bad week is no habit
MOST_PATTERNS = 20


@dataclass(frozen=True)
class Pattern:
    post: int | None = None
    precinct: int | None = None
    weekday: int | None = None

    def holds(self, logbook: Logbook) -> Bools:
        """Which shifts it is about. A precinct's are all that it goes out on."""
        held = np.ones(len(logbook.day), bool)
        if self.post is not None:
            held &= logbook.post == self.post
        if self.precinct is not None:
            held &= (logbook.pair == self.precinct).any(axis=1)
        if self.weekday is not None:
            held &= logbook.weekday == self.weekday
        return held

    def covers(self, logbook: Logbook) -> Bools:
        """Which slots it is about, by post and weekday. A precinct's are its own posts, and those of its
        partners that it mostly shares."""
        posts = np.ones(len(logbook.targets), bool)
        if self.post is not None:
            posts = np.arange(len(posts)) == self.post
        if self.precinct is not None:
            shared = logbook.by_post(np.where(self.holds(logbook), 1.0, -1.0)) > 0
            posts = (logbook.precinct_of == self.precinct) | shared
        return np.outer(posts, [self.weekday in (None, day) for day in range(7)])


def find_patterns(logbook: Logbook) -> list[Pattern]:
    """The clearest first. Each one's shifts are then set aside, so that one cause is named once."""
    left, patterns = logbook.reported.copy(), list[Pattern]()
    while len(patterns) < MOST_PATTERNS and (left & (logbook.outcome != DONE)).any():
        tests = list(_tests(logbook, np.flatnonzero(left)))
        chance, pattern = min(((chance, pattern) for chance, _, pattern in tests), key=lambda test: test[0])
        if chance * sum(groups for _, groups, _ in tests) > FALSE_ALARMS:  # Bonferroni
            break
        patterns.append(pattern)
        left &= ~pattern.holds(logbook)
    return patterns


def predictability(logbook: Logbook, patterns: list[Pattern]) -> Predictability:
    left, away, named = logbook.reported.copy(), logbook.reported & (logbook.outcome != DONE), []
    for pattern in patterns:
        own = pattern.holds(logbook) & logbook.reported
        left &= ~own
        named.append(
            MissPattern(
                target=None if pattern.post is None else logbook.targets[pattern.post].id,
                precinct=None if pattern.precinct is None else logbook.precincts[pattern.precinct].id,
                day=None if pattern.weekday is None else DAYS[pattern.weekday],
                reported=int(own.sum()),
                away=int((own & away).sum()),
            )
        )
    return Predictability(
        predictable=bool(named), patterns=tuple(named), share_away_elsewhere=float(away[left].mean())
    )


def _tests(logbook: Logbook, rows: Ints) -> Iterator[tuple[float, int, Pattern]]:
    """For each way to group the shifts: the least chance, the number of groups, and the group that has it."""
    away, week = logbook.outcome[rows] != DONE, logbook.week[rows]
    post, weekday = logbook.post[rows], logbook.weekday[rows]
    chance, groups, at = _clearest(post[:, None], away, week)
    yield chance, groups, Pattern(post=at)
    chance, groups, at = _clearest(logbook.pair[rows], away, week)
    yield chance, groups, Pattern(precinct=at)
    chance, groups, at = _clearest(weekday[:, None], away, week, _storminess(logbook.day[rows], away))
    yield chance, groups, Pattern(weekday=at)
    chance, groups, at = _clearest((7 * post + weekday)[:, None], away, week)
    yield chance, groups, Pattern(post=at // 7, weekday=at % 7)


def _clearest(groups: Ints, away: Bools, week: Ints, together: float = 1) -> tuple[float, int, int]:
    """Fisher's exact test of each group against the rest. A shift has a row of groups."""
    sizes = np.bincount(groups.ravel())
    misses = np.bincount(groups[away].ravel(), minlength=len(sizes))
    span = week.max() + 1
    weeks = np.bincount(np.unique(groups[away] * span + week[away, None]) // span, minlength=len(sizes))
    suspect = np.flatnonzero((weeks >= FEWEST_WEEKS) & (misses > sizes * away.mean()))
    if not len(suspect):
        return 1.0, int(np.count_nonzero(sizes)), 0
    own, size, total, missed = (
        np.round(np.divide(count, together))
        for count in (misses[suspect], sizes[suspect], len(away), away.sum())
    )
    # Far out in the tail every chance rounds to 0, and the likelihood still tells which group is clearest.
    best = int(np.argmin(hypergeom.logpmf(own, total, missed, size)))
    chance = float(hypergeom.sf(own[best] - 1, total, missed, size[best]))
    return chance, int(np.count_nonzero(sizes)), int(suspect[best])


def _storminess(day: Ints, away: Bools) -> float:
    """How many shifts are missed as one: a storm on a Tuesday says little of Tuesdays (Rao and Scott)."""
    days, night = np.unique(day, return_inverse=True)
    shifts, misses, weekday = np.bincount(night), np.bincount(night, away), days % 7
    rate: Floats = np.bincount(weekday, misses)[weekday] / np.bincount(weekday, shifts)[weekday]
    binomial = float((shifts * rate * (1 - rate)).sum())
    return max(1.0, float(((misses - shifts * rate) ** 2).sum()) / binomial) if binomial else 1.0
