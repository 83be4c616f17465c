"""A sector's history as arrays, with a row for each shift that has begun. Weekdays count from Monday."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from schemas.game.models import Precinct, Target
from schemas.sector.models import Named
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.numeric import Bools, Floats, Ints, groups

DONE, MOVED, MISSED, UNREPORTED, CANCELLED = range(5)


@dataclass(frozen=True)
class SlotOdds:
    """The slots of probability above 0. A row stands for all `nights` that are alike."""

    plan: Ints
    post: Ints
    weekday: Ints
    probability: Floats
    nights: Ints


@dataclass(frozen=True)
class GameInForce:
    """A game, over the nights that were drawn from it."""

    game_id: str
    first_day: int
    last_day: int
    weekday_nights: Ints
    shift_spread: int
    arrays: GameArrays
    slot_at: Ints  # by post and weekday, or -1. A game without days has one slot for all seven.
    coverage: Floats  # of the solution, by slot
    crimes: Ints  # of its attackers
    flow_shares: Floats  # by attacker and slot: what he gains there, as a share of a mean night's gains


@dataclass(frozen=True)
class Logbook:
    precincts: Sequence[Precinct]
    targets: Sequence[Target]
    crimes: Sequence[Named]
    precinct_of: Ints  # each post's
    plans: Sequence[GameInForce]
    odds: SlotOdds

    day: Ints  # `date.toordinal`
    plan: Ints
    pair: Ints  # two columns
    post: Ints  # as ordered
    outcome: Ints
    reason: Ints  # in REASONS, or past them
    went: Ints  # the post that was watched, or -1
    counted: Bools  # its report says what was found, be it nothing
    outing: Ints  # shifts share one if a single draw of pairs sent them all
    probability: Floats  # with which it was drawn; 0 if it was placed by hand
    outing_probability: Floats
    went_probability: Floats
    share: Floats  # of the shift's hours, spent at `went`
    found: NDArray[np.int64]  # by `columns`

    @property
    def columns(self) -> list[str | None]:
        """Each crime, and then all together."""
        return [*(crime.id for crime in self.crimes), None]

    @property
    def weekday(self) -> Ints:
        return (self.day - 1) % 7

    @property
    def week(self) -> Ints:
        return (self.day - 1) // 7

    @property
    def reported(self) -> Bools:
        return self.outcome < UNREPORTED

    def by_post(self, amounts: Floats) -> Floats:
        return np.bincount(self.post, amounts, len(self.targets)).astype(float)

    def by_plan(self, rows: Ints) -> Iterator[tuple[GameInForce, Ints]]:
        """Each plan, with the positions of its own among these rows."""
        return zip(self.plans, groups(self.plan[rows], len(self.plans)), strict=True)
