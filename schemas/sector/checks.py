"""Whether a draft can be made of the orders as they stand."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cached_property

from schemas.common import limits
from schemas.common.dates import days_after
from schemas.common.problem import Fault, Flaw, InputError, pointer
from schemas.common.unchecked import quoted
from schemas.game.models import Pair
from schemas.schedule.models import Schedule
from schemas.sector.ids import date_of
from schemas.sector.models import (
    Addition,
    Closure,
    DraftRequest,
    Move,
    Places,
    Standing,
    StoredNight,
    StoredShift,
)

_Placed = dict[datetime.date, list[tuple[Pair, str, datetime.date | None]]]
"""The shifts that each night will have: their pairs and posts, and the nights that they were drawn for."""

_MOST_SEARCHED = 2_000  # ids, for one that a mistyped id resembles


def unknown(noun: str, given: str, known: Collection[str]) -> str:
    close = get_close_matches(given, known, n=1) if len(known) <= _MOST_SEARCHED else []
    return f"Unknown {noun} {quoted(given)}." + (f" Did you mean {quoted(close[0])}?" if close else "")


def schedule_dates(schedule: Schedule) -> tuple[datetime.date, datetime.date]:
    """The first and the last. Raises InputError if the schedule cannot become orders."""
    start, draw = schedule.options.start_date, schedule.draw
    nights = schedule.options.periods * (7 if schedule.days else 1)
    if start is None:
        raise schedule_fault(
            "This schedule has no dates. Draw one with a start_date.", "schedule_has_no_dates"
        )
    if nights > limits.DRAFT_NIGHTS:
        raise schedule_fault(f"It spans {nights:,} nights; a draft takes {limits.DRAFT_NIGHTS:,}.")
    shifts = sum(len(draw.assignments[index].slots) for period in draw.periods for index in period)
    if shifts > limits.DRAFT_SHIFTS:
        raise schedule_fault(f"It has {shifts:,} shifts; a draft takes {limits.DRAFT_SHIFTS:,}.")
    return start, start + datetime.timedelta(nights - 1)


def schedule_fault(detail: str, code: str = "invalid_input") -> InputError:
    return InputError(code, detail, [Fault("/schedule_id", detail)])


def named_dates(request: DraftRequest) -> set[datetime.date]:
    """Those of the shifts that it cancels or moves, and those on which it places any."""
    shift_ids = [*request.cancel, *(move.shift_id for move in request.moves)]
    return {*filter(None, map(date_of, shift_ids)), *_placing_dates(request)}


def _placing_dates(request: DraftRequest) -> list[datetime.date]:
    return [*(move.date for move in request.moves if move.date), *(each.date for each in request.additions)]


def with_nights_dates(
    request: DraftRequest, nights: Callable[[Iterable[datetime.date]], Mapping[datetime.date, StoredNight]]
) -> DraftRequest:
    """People name the date on which a night starts. One drawn in another zone may be kept under the next."""
    near = {days_after(date, days) for date in _placing_dates(request) for days in (-1, 0, 1)}
    dates: dict[object, datetime.date] = {night.starts_on: date for date, night in nights(near).items()}
    moves = tuple(replace(move, date=dates.get(move.date, move.date)) for move in request.moves)
    additions = tuple(replace(each, date=dates.get(each.date, each.date)) for each in request.additions)
    return replace(request, moves=moves, additions=additions)


@dataclass(frozen=True, kw_only=True)
class DraftCheck:
    request: DraftRequest
    standing: Standing
    schedule: Schedule | None
    nights: Mapping[datetime.date, StoredNight]  # at least the `named_dates` that have orders
    places: Mapping[str, Places]  # of their games
    now: datetime.datetime

    def run(self) -> None:
        """Raises InputError with every reason why the draft cannot be made."""
        if self.schedule:
            schedule_dates(self.schedule)
        if self.schedule and self.schedule.draw.under_closures:
            raise schedule_fault("It was drawn under the closures of its own draft. Ask for a new plan.")
        faults = [*self._closure_faults(), *self._hand_faults()]
        if faults:
            raise InputError("invalid_input", f"{faults[0].pointer}: {faults[0].detail}", faults)

    @cached_property
    def _closures(self) -> list[Closure]:
        lifted = set(self.request.lift)
        return [*(each for each in self.standing.closures if each.id not in lifted), *self.request.closures]

    @cached_property
    def _shifts(self) -> dict[str, StoredShift]:
        revision = self.standing.revision
        return {shift.id: shift for night in self.nights.values() for shift in night.in_force(revision)}

    def _closure_faults(self) -> Iterator[Fault]:
        sources = [self.standing, self.schedule] if self.schedule else [self.standing]
        known = {
            "targets": {each.id for source in sources for each in source.targets},  # type: ignore[attr-defined]
            "precincts": {each.id for source in sources for each in source.precincts},  # type: ignore[attr-defined]
        }
        hint = "" if known["targets"] else " The sector has no orders yet."
        unknowns = [
            (pointer("closures", index, field, place), given, field)
            for index, closure in enumerate(self.request.closures)
            for field in known
            for place, given in enumerate(getattr(closure, field) or ())
            if given not in known[field]
        ]
        for number, (where, given, field) in enumerate(unknowns[: limits.FAULTS]):
            yield Fault(where, unknown(field[:-1], given, known[field] if number < 10 else ()) + hint)
        standing = {closure.id for closure in self.standing.closures}
        for index, closure_id in enumerate(self.request.lift):
            if closure_id not in standing:
                yield Fault(pointer("lift", index), "No closure in force has this id.")
        if len(self._closures) > limits.CLOSURES:
            yield Fault("/closures", f"A sector keeps {limits.CLOSURES:,} closures. Lift some that are over.")

    def _hand_faults(self) -> Iterator[Fault]:
        named = [(pointer("cancel", index), each) for index, each in enumerate(self.request.cancel)]
        named += [
            (pointer("moves", index, "shift_id"), move.shift_id)
            for index, move in enumerate(self.request.moves)
        ]
        times = Counter(shift_id for _, shift_id in named)
        faults = [
            Fault(where, detail)
            for where, shift_id in named
            if (detail := self._why_fixed(shift_id) or (times[shift_id] > 1 and "This shift is named twice."))
        ]
        yield from faults
        if faults:
            return
        placed: _Placed = defaultdict(list)
        for shift in self._shifts.values():
            if shift.id not in times:
                placed[shift.date].append((shift.precincts, shift.target, shift.date))
        for index, move in enumerate(self.request.moves):
            if flaw := self._move_flaw(move, placed):
                yield Fault(pointer("moves", index, *flaw[0]), flaw[1])
        for index, addition in enumerate(self.request.additions):
            if flaw := self._addition_flaw(addition, placed):
                yield Fault(pointer("additions", index, *flaw[0]), flaw[1])

    def _why_fixed(self, shift_id: str) -> str | None:
        shift = self._shifts.get(shift_id)
        if shift is None:
            return "No shift in force has this id."
        if shift.starts_at <= self.now:
            return "This shift has begun, so it cannot be changed. Report what became of it."
        return self._why_redrawn(shift.date)

    def _why_redrawn(self, date: datetime.date) -> str | None:
        if self.schedule and self._redrawn[0] <= date <= self._redrawn[1]:
            return f"The schedule replaces the orders of {date}. Publish it first, and then amend it."
        return None

    @cached_property
    def _redrawn(self) -> tuple[datetime.date, datetime.date]:
        assert self.schedule
        return schedule_dates(self.schedule)

    def _move_flaw(self, move: Move, placed: _Placed) -> Flaw | None:
        shift = self._shifts[move.shift_id]
        target, date = move.target or shift.target, move.date or shift.date
        if (target, date) == (shift.target, shift.date):
            return (), "Give another `target`, another `date`, or both."
        return self._date_flaw(date) or self._place(shift.precincts, target, date, shift.date, placed)

    def _addition_flaw(self, addition: Addition, placed: _Placed) -> Flaw | None:
        if flaw := self._date_flaw(addition.date):
            return flaw
        pair, pairs = addition.precincts, self.places[self.nights[addition.date].game_id].pairs
        if pair not in pairs and pair[::-1] not in pairs:
            return ("precincts",), f"{quoted(pair[0])} and {quoted(pair[1])} are not one of the pairings."
        return self._place(pair, addition.target, addition.date, None, placed)

    def _date_flaw(self, date: datetime.date) -> Flaw | None:
        night = self.nights.get(date)
        if night is None:
            return ("date",), f"The sector has no orders for {date}."
        why = self._why_redrawn(date) or (night.starts_at <= self.now and f"The night of {date} has begun.")
        return (("date",), why) if why else None

    def _place(
        self, pair: Pair, target: str, date: datetime.date, drawn_for: datetime.date | None, placed: _Placed
    ) -> Flaw | None:
        """Enters the shift in `placed`, unless something speaks against it."""
        night = self.nights[date]
        homes = {each.id: each.precinct for each in self.places[night.game_id].targets}
        if target not in homes:
            return ("target",), unknown("target", target, homes)
        if homes[target] not in pair:
            return ("target",), f"{quoted(target)} is in {quoted(homes[target])}, which is not of this pair."
        if any(closure.bars(pair, target, night.starts_on) for closure in self._closures):
            return (), f"A closure keeps this pair from {quoted(target)} on {date}. Lift it first."
        for other_pair, other_target, other_drawn_for in placed[date]:
            # Without days a pair can have several posts in its one night.
            together = set(other_pair) == set(pair) and other_drawn_for == drawn_for == date
            shared = set(other_pair) & set(pair)
            if shared and (other_target == target or not together):
                return (), f"{quoted(min(shared))} already has a shift on {date}, at {quoted(other_target)}."
        placed[date].append((pair, target, drawn_for))
        return None
