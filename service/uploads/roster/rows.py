"""Reads the rows of a roster's table, each a shift."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from schemas.cells.dates import DateOrder
from schemas.cells.labels import label_key
from schemas.common import limits
from schemas.common.problem import Fault, InputError, pointer
from schemas.evaluation.checks import day_fault, refuse_faults
from schemas.game.models import DAYS, Border, Day, Pair
from schemas.roster.models import TOO_MANY_SHIFTS
from schemas.solution.models import Slot
from service.uploads.grid import too_large
from service.uploads.roster.cells import CellError, DateColumn, Places, read_day, whole_number
from service.uploads.roster.columns import NEEDED, Role, find_columns
from service.uploads.table import Table

T = TypeVar("T")
PeriodMark = int | str | datetime.date
"""What tells a row's period: a number, a label, or the shift's date."""


@dataclass(frozen=True)
class RosterShift:
    mark: PeriodMark
    precincts: Pair
    slot: Slot


class RowReader:
    def __init__(self, table: Table, border: Border, date_order: DateOrder | None) -> None:
        self._table, self._border = table, border
        self._columns = find_columns(table.layout.header)
        self._precincts, self._targets = (
            Places("precinct", border.precincts),
            Places("target", border.targets),
        )
        self._date_order = date_order
        self._faults: list[Fault] = []
        self._nights: dict[PeriodMark, str] = {}
        self._row = 0
        self._cells: dict[Role, str] = {}

    def duties(self) -> list[RosterShift]:
        self._check_columns()
        duties = []
        some = islice(self._table.dated_rows(self._columns.get("date")), limits.ROSTER_SHIFTS + 1)
        if len(rows := [(row, self._picked(cells)) for row, cells in some]) > limits.ROSTER_SHIFTS:
            raise too_large(TOO_MANY_SHIFTS)
        self._dates = DateColumn((cells.get("date", "") for _, cells in rows), self._date_order)
        for self._row, self._cells in rows:
            if duty := self._duty():
                duties.append(duty)
            if len(self._faults) >= limits.FAULTS:
                break
        refuse_faults("roster", iter(self._faults))
        if not duties:
            raise InputError("empty_file", "The file has a header and no shifts.")
        return duties

    def _picked(self, cells: list[str]) -> dict[Role, str]:
        return {role: cells[index] if index < len(cells) else "" for role, index in self._columns.items()}

    def _check_columns(self) -> None:
        missing = [role for role in NEEDED if role not in self._columns]
        if self._border.days and not self._columns.keys() & {"day", "date"}:
            missing.append("day")
        if missing:
            detail = f"A roster has a row for each shift. This file lacks the columns: {', '.join(missing)}."
            faults = (Fault(pointer("columns", role), f"No column is headed '{role}'.") for role in missing)
            raise InputError("columns_not_found", detail, faults)

    def _duty(self) -> RosterShift | None:
        first = self._read("precinct_1", self._precincts.find)
        second = self._read("precinct_2", self._precincts.find)
        target = self._read("target", self._targets.find)
        day = self._day() if self._border.days else None
        mark = self._mark()
        if first is None or second is None or target is None or mark is None:
            return None
        return RosterShift(mark, (first, second), Slot(target, day))

    def _day(self) -> Day | None:
        """From its own cell, or else from the date."""
        if self._cells.get("day", "").strip():
            return self._read("day", lambda cell: self._checked(read_day(cell)))
        if self._cells.get("date", "").strip():
            return self._read("date", lambda cell: self._checked(DAYS[self._dates.read(cell).weekday()]))
        self._fault("day", "The day is missing.")
        return None

    def _checked(self, day: Day) -> Day:
        if detail := day_fault(self._border, day):
            raise CellError(detail)
        return day

    def _mark(self) -> PeriodMark | None:
        if "period" in self._columns:
            return self._read("period", self._period)
        if "date" in self._columns:
            return self._read("date", self._dates.read)
        if "day" in self._columns and not self._border.days:
            return self._read("day", read_day)
        return 1

    def _period(self, cell: str) -> PeriodMark:
        if not cell.strip():
            raise CellError("The period is missing.")
        number = whole_number(cell.strip())
        mark = label_key(cell) if number is None else number
        if not self._border.days:
            night = label_key(self._cells.get("day") or self._cells.get("date", "")[:10])
            if night and self._nights.setdefault(mark, night) != night:
                raise CellError("The game has no days, so a period is one night. This one has several.")
        return mark

    def _read(self, role: Role, read: Callable[[str], T]) -> T | None:
        try:
            return read(self._cells[role])
        except CellError as error:
            self._fault(role, str(error))
            return None

    def _fault(self, role: Role, detail: str) -> None:
        fault = Fault(pointer("rows", self._row, role), f"Row {self._row}: {detail}")
        if fault not in self._faults[-2:]:  # a date can be read twice, for the day and for the period
            self._faults.append(fault)
