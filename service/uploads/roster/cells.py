"""Reads a roster's cells, however a person or a spreadsheet has spelt them."""

import datetime
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from schemas.cells import dates
from schemas.cells.dates import DateOrder
from schemas.cells.labels import label_key
from schemas.common.problem import Notice
from schemas.common.unchecked import quoted
from schemas.game.models import Day, Precinct, Target
from service.uploads.streams import looks_garbled

ROSTER_YEARS = range(dates.YEARS.start, datetime.MAXYEAR + 1)  # a roster may lie ahead, as a schedule may


class CellError(Exception):
    """Says what is wrong with a cell. It may quote a secret, so it must never reach a log."""


class AmbiguousDateError(CellError):
    """The day and the month could be either way round."""


def whole_number(cell: str) -> int | None:
    """Also as a spreadsheet rewrites it: 007, 7.0 and 7,0 are all 7."""
    match = re.fullmatch(r"([0-9]{1,9})(?:[.,]00?)?", cell)
    return int(match[1]) if match else None


def read_day(cell: str) -> Day:
    if day := dates.read_weekday(cell):
        return day
    raise CellError(f"{quoted(cell)} is not a day. Write mon, tue, wed, thu, fri, sat or sun.")


def _reading(cell: str) -> dates.Reading:
    return dates.read_date(cell.strip()[: dates.LONGEST], ROSTER_YEARS)


def _readings(cells: Iterable[str]) -> NDArray[np.int32]:
    read = [(*_reading(cell)[:2], dates.read_year_first(cell[: dates.LONGEST])) for cell in cells]
    return np.array(read, dtype=np.int32).reshape(-1, 3).T


def evident_order(cells: Iterable[str]) -> DateOrder | None:
    """The order that these dates must be in, if a number above 12 shows it, or their lying close together."""
    day_first, month_first, year_first = _readings(cells)
    settled = dates.settle_order(day_first, month_first, None)
    return dates.settle_year(settled, day_first, year_first, None, datetime.date.max)[0].order


class DateColumn:
    """Reads each date in the light of the others."""

    def __init__(self, cells: Iterable[str], given: DateOrder | None) -> None:
        counts = Counter(cells)
        day_first, month_first, _ = _readings(counts)
        settled = dates.settle_order(day_first, month_first, None)
        self._order = given or evident_order(counts)
        self._turned: dict[str, int] = {}
        self.notices: list[Notice] = []
        days, suspect = dates.settle_halves(settled.days, day_first, month_first)
        if self._order != "year_first" and suspect.any():
            self._turned = dict(compress(zip(counts, days.tolist(), strict=True), suspect))
            count = sum(counts[cell] for cell in self._turned)
            self.notices.append(dates.halves_notice(count, turned=days is not settled.days))

    def read(self, cell: str) -> datetime.date:
        date = read_date(cell, self._order)
        return datetime.date.fromordinal(self._turned[cell]) if cell in self._turned else date


def read_date(cell: str, order: DateOrder | None) -> datetime.date:
    reading = _reading(cell)
    if order == "year_first":
        turned = dates.read_year_first(cell[: dates.LONGEST])
        days = {turned} if turned else set(reading[:2])
    else:
        days = {getattr(reading, order)} if order else set(reading[:2])
    days -= {dates.UNDATED, dates.IMPOSSIBLE}
    if len(days) > 1:
        raise AmbiguousDateError(
            f"{quoted(cell)} can be two dates. Give date_order=day_first or month_first."
        )
    if not (days and reading.exact_day):
        raise CellError(f"{quoted(cell)} is not a date. Write it as YYYY-MM-DD.")
    return datetime.date.fromordinal(days.pop())


class Places:
    """Finds a precinct or target by its id, else by an id or a name that is spelt nearly so."""

    def __init__(self, noun: str, places: Sequence[Precinct | Target]) -> None:
        self._noun = noun
        self._ids = {place.id for place in places}
        self._by_id: dict[str, list[str]] = defaultdict(list)
        self._by_name: dict[str, list[str]] = defaultdict(list)
        for place in places:
            self._by_id[_loose(place.id)].append(place.id)
            if place.name:
                self._by_name[_loose(place.name)].append(place.id)

    def find(self, cell: str) -> str:
        unescaped = cell.removeprefix("'")  # the export's guard against formulas
        for exact in (unescaped, cell, unescaped.strip(), cell.strip()):
            if exact in self._ids:
                return exact
        if not cell.strip():
            raise CellError(f"The {self._noun} is missing.")
        key = _loose(unescaped)
        found = self._by_id.get(key) or self._by_name.get(key)
        if not found:
            hint = " If that looks garbled, give encoding=." if looks_garbled(cell) else ""
            raise CellError(f"Unknown {self._noun} {quoted(cell.strip())}.{hint}")
        if len(found) > 1:
            raise CellError(f"{quoted(cell)} could be {quoted(found[0])} or {quoted(found[1])}. Give the id.")
        return found[0]


def _loose(text: str) -> str:
    number = whole_number(text.strip())
    return label_key(text) if number is None else str(number)
