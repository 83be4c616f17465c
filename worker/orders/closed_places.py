"""What a sector's closures bar, on a date and in a period."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from schemas.sector.models import Closure, StoredShift
from worker.orders.ground import Closed, Ground


@dataclass(frozen=True)
class _OnDate:
    targets: set[str]
    precincts: set[str]
    everything: bool


class ClosedPlaces:
    def __init__(self, closures: Sequence[Closure]) -> None:
        self._closures = closures
        self._on = cache(self._gather)

    def hits(self, shift: StoredShift) -> bool:
        closed = self._on(shift.starts_on)
        return (
            closed.everything
            or shift.target in closed.targets
            or not closed.precincts.isdisjoint(shift.precincts)
        )

    def in_period(self, ground: Ground, starts: Mapping[datetime.date, datetime.date]) -> Closed:
        """`starts` has, for each of its nights, the date on which that starts in the sector."""
        slots, away = set[int | None](), set[tuple[str, int]]()
        for date, starts_on in starts.items():
            if (day := ground.day(date)) is not None:
                closed = self._on(starts_on)
                targets = {each.id for each in ground.game.targets} if closed.everything else closed.targets
                slots.update(ground.slot(target, date) for target in targets)
                away.update((precinct, day) for precinct in closed.precincts)
        return Closed(frozenset(slot for slot in slots if slot is not None), frozenset(away))

    def _gather(self, date: datetime.date) -> _OnDate:
        closures = [closure for closure in self._closures if closure.covers(date)]
        return _OnDate(
            {target for closure in closures for target in closure.targets or ()},
            {precinct for closure in closures for precinct in closure.precincts or ()},
            any(closure.whole_sector for closure in closures),
        )
