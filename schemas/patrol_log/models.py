"""All that is kept of a unit's own log: post, date, hours and counts."""

import datetime
from dataclasses import dataclass

import msgspec

from schemas.cells.dates import DateOrder
from schemas.common.problem import Notice


class LoggedWatch(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True):
    """`findings` names every crime that was counted. `unsorted` are findings whose crime is not told."""

    target: str
    date: datetime.date
    hours: float | None = None
    findings: dict[str, int]
    unsorted: int = 0


@dataclass(frozen=True, kw_only=True)
class PatrolLogOptions:
    region_id: str
    name: str | None = None
    date_order: DateOrder | None = None
    encoding: str | None = None
    sheet: str | None = None


@dataclass(frozen=True, kw_only=True)
class PatrolLog:
    id: str = ""
    name: str | None = None
    watches: int
    posts: int
    findings: int
    first_date: datetime.date
    last_date: datetime.date
    rows_skipped: int
    columns: tuple[str, ...]
    warnings: tuple[Notice, ...]
