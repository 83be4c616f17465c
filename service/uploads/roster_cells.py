"""Reads a roster's cells, however a person or a spreadsheet has spelt them."""

import datetime
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress

from schemas.game import DAYS, Day, Precinct, Target
from schemas.incident_labels import label_key, words
from schemas.incident_set import DateOrder
from schemas.unchecked import quoted

_YEAR_FIRST = re.compile(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})(?:[T ].*)?")
_YEAR_LAST = re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})(?: .*)?")
_DAY_NAMES = (
    "monday tuesday wednesday thursday friday saturday sunday",
    "lunes martes miercoles jueves viernes sabado domingo",
    "segunda terca quarta quinta sexta sabado domingo",
)
_DAY_OF: dict[str, Day] = {
    name[:length]: day
    for names in _DAY_NAMES
    for name, day in zip(names.split(), DAYS, strict=True)
    for length in range(3, len(name) + 1)
}


class CellError(Exception):
    """Says what is wrong with a cell. It may quote a secret, so it must never reach a log."""


def whole_number(cell: str) -> int | None:
    """Also as a spreadsheet rewrites it: 007, 7.0 and 7,0 are all 7."""
    match = re.fullmatch(r"([0-9]{1,9})(?:[.,]00?)?", cell)
    return int(match[1]) if match else None


def read_day(cell: str) -> Day:
    name, *rest = words(cell) or [""]
    if name not in _DAY_OF or rest not in ([], ["feira"]):
        raise CellError(f"{quoted(cell)} is not a day. Write mon, tue, wed, thu, fri, sat or sun.")
    return _DAY_OF[name]


def evident_order(cells: Iterable[str]) -> DateOrder | None:
    """The order that these dates must be in, if a number above 12 shows it."""
    dates = [match for cell in cells if (match := _YEAR_LAST.fullmatch(cell.strip()))]
    day_first, month_first = (any(int(date[part]) > 12 for date in dates) for part in (1, 2))
    if day_first == month_first:
        return None
    return "day_first" if day_first else "month_first"


def read_date(cell: str, order: DateOrder | None) -> datetime.date:
    with suppress(ValueError):
        if match := _YEAR_FIRST.fullmatch(cell.strip()):
            return datetime.date(*map(int, match.groups()))
        if match := _YEAR_LAST.fullmatch(cell.strip()):
            if order is None:
                raise CellError(f"{quoted(cell)} can be two dates. Give date_order=day_first or month_first.")
            day, month = (match[1], match[2]) if order == "day_first" else (match[2], match[1])
            return datetime.date(int(match[3]), int(month), int(day))
    raise CellError(f"{quoted(cell)} is not a date. Write it as YYYY-MM-DD.")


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
            raise CellError(f"Unknown {self._noun} {quoted(cell.strip())}.")
        if len(found) > 1:
            raise CellError(f"{quoted(cell)} could be {quoted(found[0])} or {quoted(found[1])}. Give the id.")
        return found[0]


def _loose(text: str) -> str:
    number = whole_number(text.strip())
    return label_key(text) if number is None else str(number)
