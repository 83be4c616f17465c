"""Schedules: what is asked for, what is drawn and stored, and what is shown."""

import datetime
from dataclasses import dataclass
from typing import Any, Literal

import msgspec

from schemas.common.problem import Notice
from schemas.game.models import Border, Day, Pair, Precinct, Target
from schemas.solution.models import Slot

Method = Literal["exact", "two_stage"]
Language = Literal["en", "es"]


@dataclass(frozen=True, kw_only=True)
class ScheduleOptions:
    periods: int = 1
    pairing_periods: int = 1
    shift_spread: int = 0
    method: Method = "exact"
    seed: int | None = None
    start_date: datetime.date | None = None
    timezone: str = "UTC"
    shift_start: str = "22:00"
    shift_end: str = "04:00"


@dataclass(frozen=True, kw_only=True)
class ScheduleQuery:
    precinct: tuple[str, ...] | None = None
    first_date: datetime.date | None = None
    last_date: datetime.date | None = None


@dataclass(frozen=True, kw_only=True)
class ScheduleExportQuery(ScheduleQuery):
    language: Language = "en"


@dataclass(frozen=True)
class Assignment:
    """A pair with one of its plans."""

    precincts: Pair
    slots: tuple[Slot, ...]


@dataclass(frozen=True)
class Distance:
    """How far drawn frequencies lie from the probabilities of the solution."""

    largest_error: float
    kl_distance: float


@dataclass(frozen=True)
class Accuracy:
    slots: Distance
    pairings: Distance


@dataclass(frozen=True)
class Draw:
    """Each period lists indices into `assignments`, so that a million patrols take a few megabytes."""

    assignments: tuple[Assignment, ...]
    periods: list[list[int]]
    accuracy: Accuracy
    greatest_entropy: bool = False
    under_closures: bool | None = None  # some periods are not from its game's own solution


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """As stored. It holds all that it needs of its game, and is shown only through an excerpt."""

    id: str
    game_id: str
    created_at: datetime.datetime
    name: str | None = None
    days: tuple[Day, ...] | None = None
    precincts: tuple[Precinct, ...]
    targets: tuple[Target, ...]
    options: ScheduleOptions
    draw: Draw

    @classmethod
    def of(
        cls,
        game: Border,
        game_id: str,
        options: ScheduleOptions,
        draw: Draw,
        own_id: str,
        at: datetime.datetime,
    ) -> "Schedule":
        return cls(
            id=own_id,
            game_id=game_id,
            created_at=at,
            name=game.name,
            days=game.days,
            precincts=game.precincts,
            targets=game.targets,
            options=options,
            draw=draw,
        )


@dataclass(frozen=True, kw_only=True)
class ScheduleSummary:
    """What anyone who may see a part of the schedule may know."""

    id: str
    game_id: str
    created_at: datetime.datetime
    name: str | None = None
    days: tuple[Day, ...] | None = None
    method: Method
    period_count: int
    pairing_periods: int
    shift_spread: int = 0
    start_date: datetime.date | None = None
    timezone: str
    shift_start: str
    shift_end: str


def public_options(options: ScheduleOptions) -> dict[str, Any]:
    """The options as a summary shows them, which is without the seed."""
    return {
        "method": options.method,
        "period_count": options.periods,
        "pairing_periods": options.pairing_periods,
        "shift_spread": options.shift_spread,
        "start_date": options.start_date,
        "timezone": options.timezone,
        "shift_start": options.shift_start,
        "shift_end": options.shift_end,
    }


def draw_warnings(options: ScheduleOptions, draw: Draw) -> tuple[Notice, ...]:
    if draw.greatest_entropy or options.method == "two_stage":
        return ()
    detail = (
        "These shifts follow a pattern that a lookout can learn, as those of earlier releases did. "
        "Draw them again without a seed, or solve the game again."
    )
    return (Notice(code="patterned_draw", detail=detail),)


def summarize(schedule: Schedule) -> ScheduleSummary:
    return ScheduleSummary(
        id=schedule.id,
        game_id=schedule.game_id,
        created_at=schedule.created_at,
        name=schedule.name,
        days=schedule.days,
        **public_options(schedule.options),
    )


# One answer can hold millions of the next three, and structs are far quicker to make and encode.


class Shift(msgspec.Struct, frozen=True, omit_defaults=True):
    target: str
    day: Day | None = None
    date: datetime.date | None = None
    starts_at: datetime.datetime | None = None
    ends_at: datetime.datetime | None = None


class Patrol(msgspec.Struct, frozen=True):
    precincts: Pair
    shifts: list[Shift]


class Period(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True):
    number: int
    start_date: datetime.date | None = None
    patrols: list[Patrol]
