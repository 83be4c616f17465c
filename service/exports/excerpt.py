"""The part of a schedule that one request may see. Every format is written from it, and from nothing else."""

import datetime
import json
import uuid
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import dataclass

from schemas.common import limits
from schemas.common.problem import InputError, Notice
from schemas.game.models import Day, Precinct, Target
from schemas.schedule.dates import period_dates, shift_times
from schemas.schedule.models import (
    Accuracy,
    Patrol,
    Period,
    Schedule,
    ScheduleSummary,
    Shift,
    draw_warnings,
    summarize,
)


@dataclass(frozen=True, kw_only=True)
class Duty:
    """One shift with all that describes it: a row, an event or a feature."""

    period: int
    precincts: tuple[Precinct, Precinct]
    target: Target
    shift: Shift

    def uid(self, schedule_id: str) -> str:
        """The same in every export, whatever the filter."""
        key = [schedule_id, self.period, [each.id for each in self.precincts], self.target.id, self.shift.day]
        return str(uuid.uuid5(uuid.NAMESPACE_URL, "ronda:" + json.dumps(key)))


@dataclass(frozen=True, kw_only=True)
class Excerpt:
    summary: ScheduleSummary
    precincts: Mapping[str, Precinct]
    targets: Mapping[str, Target]
    shift_count: int
    periods: Callable[[], Iterator[Period]]  # made as they are read, to bound memory
    # These tell of the whole border, so an excerpt for some precincts, or for a reader, lacks them.
    seed: int | None
    accuracy: Accuracy | None
    every_target: tuple[Target, ...] | None
    warnings: tuple[Notice, ...] = ()

    def duties(self) -> Iterator[Duty]:
        """Every shift, by period and then by pair."""
        for period in self.periods():
            for patrol in period.patrols:
                pair = self.precincts[patrol.precincts[0]], self.precincts[patrol.precincts[1]]
                for shift in patrol.shifts:
                    yield Duty(
                        period=period.number, precincts=pair, target=self.targets[shift.target], shift=shift
                    )

    def check_fits(self, document: str) -> None:
        check_size(document, self.shift_count, limits.DOCUMENT_SHIFTS)


def check_size(document: str, shift_count: int, most: int) -> None:
    """Refuse a document too large to make quickly, or to open."""
    if shift_count > most:
        raise InputError(
            "export_too_large",
            f"This {document} would hold {shift_count:,} shifts; the limit is {most:,}. "
            "Filter by precinct or dates, or export CSV.",
        )


def select_shifts(
    schedule: Schedule,
    precincts: Set[str] | None = None,
    first_date: datetime.date | None = None,
    last_date: datetime.date | None = None,
    *,
    shifts_only: bool = False,
) -> Excerpt:
    """The shifts of pairs that include one of `precincts`, starting from `first_date` to `last_date`.

    None means no limit; an empty set of precincts means no shift.
    """
    if (first_date or last_date) and schedule.options.start_date is None:
        raise undated("be filtered by date")
    selection = _Selection(
        schedule, precincts, first_date or datetime.date.min, last_date or datetime.date.max
    )
    shown_precincts, shown_targets, shift_count = selection.survey()
    whole = precincts is None and not shifts_only
    return Excerpt(
        summary=summarize(schedule),
        precincts={each.id: each for each in schedule.precincts if each.id in shown_precincts},
        targets={each.id: each for each in schedule.targets if each.id in shown_targets},
        shift_count=shift_count,
        periods=selection.periods,
        seed=schedule.options.seed if whole else None,
        accuracy=schedule.draw.accuracy if whole else None,
        every_target=schedule.targets if whole else None,
        warnings=draw_warnings(schedule.options, schedule.draw) if whole else (),
    )


def undated(wish: str) -> InputError:
    return InputError(
        "schedule_has_no_dates",
        f"This schedule has no dates, so it cannot {wish}. Draw one with a start_date.",
    )


class _Selection:
    def __init__(
        self, schedule: Schedule, precincts: Set[str] | None, first: datetime.date, last: datetime.date
    ) -> None:
        self._summary, self._draw = summarize(schedule), schedule.draw
        self._first, self._last = first, last
        self._visible = {
            index: assignment
            for index, assignment in enumerate(schedule.draw.assignments)
            if precincts is None or not precincts.isdisjoint(assignment.precincts)
        }

    def _dates(self, number: int) -> dict[Day | None, datetime.date | None]:
        dates = period_dates(self._summary, number)
        return {day: date for day, date in dates.items() if date is None or self._first <= date <= self._last}

    def survey(self) -> tuple[set[str], set[str], int]:
        """The precincts and targets that `periods` will show, and how many shifts, without making them."""
        uses: dict[frozenset[Day | None], Counter[int]] = defaultdict(Counter)
        for number, drawn in enumerate(self._draw.periods, 1):
            if dates := self._dates(number):
                uses[frozenset(dates)].update(drawn)
        precincts: set[str] = set()
        targets: set[str] = set()
        shift_count = 0
        for days, counts in uses.items():
            for index in counts.keys() & self._visible.keys():
                assignment = self._visible[index]
                shown = [slot.target for slot in assignment.slots if slot.day in days]
                if shown or not assignment.slots:
                    precincts.update(assignment.precincts)
                    targets.update(shown)
                    shift_count += counts[index] * len(shown)
        return precincts, targets, shift_count

    def periods(self) -> Iterator[Period]:
        for number, drawn in enumerate(self._draw.periods, 1):
            if dates := self._dates(number):
                start_date = next(iter(period_dates(self._summary, number).values()))
                yield Period(number=number, start_date=start_date, patrols=list(self._patrols(drawn, dates)))

    def _patrols(self, drawn: list[int], dates: dict[Day | None, datetime.date | None]) -> Iterator[Patrol]:
        order = list(dates)
        times = {day: shift_times(self._summary, date) if date else () for day, date in dates.items()}
        for assignment in filter(None, map(self._visible.get, drawn)):
            shifts = [
                Shift(slot.target, slot.day, dates[slot.day], *times[slot.day])
                for slot in assignment.slots
                if slot.day in dates
            ]
            if len(shifts) > 1:
                shifts.sort(key=lambda shift: order.index(shift.day))
            if shifts or not assignment.slots:
                yield Patrol(assignment.precincts, shifts)
