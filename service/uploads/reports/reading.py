"""Reads accounts from a table with a row for each shift."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from schemas.cells.labels import unaccented
from schemas.common import limits
from schemas.common.problem import Fault, Notice, pointer
from schemas.common.unchecked import quoted
from schemas.game.models import Target
from schemas.report.models import Account, Finding, ReportFileOptions
from schemas.sector.ids import date_of
from schemas.sector.models import Named
from service.uploads.grid import too_large
from service.uploads.reports import vocabulary
from service.uploads.reports.cells import read_count, read_findings, read_hours, tidy_cell
from service.uploads.reports.columns import crime_names, find_columns, header_score
from service.uploads.reports.vocabulary import Role, spelling
from service.uploads.roster.cells import CellError, Places
from service.uploads.streams import Readable
from service.uploads.table import Table, open_table, refuse_other_sheets

T = TypeVar("T")


@dataclass
class ReportFile:
    accounts: list[Account] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)  # of each account, as a spreadsheet numbers them
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)
    blank: int = 0


def row_fault(row: int, column: object, detail: str) -> Fault:
    return Fault(pointer("rows", row, *([column] if column else [])), f"Row {row}: {detail}")


def read_reports(
    source: Readable, options: ReportFileOptions, targets: Sequence[Target], crimes: Sequence[Named]
) -> ReportFile:
    """Raises InputError if the file as a whole is at fault, and returns the faults of rows."""
    with open_table(source, header_score, encoding=options.encoding, sheet=options.sheet) as table:
        refuse_other_sheets(table, "reports")
        return _RowReader(table, targets, crimes).read()


class _RowReader:
    def __init__(self, table: Table, targets: Sequence[Target], crimes: Sequence[Named]) -> None:
        self._table, self._crimes = table, crimes
        self._columns, self._crime_names = find_columns(table.layout.header, crimes), crime_names(crimes)
        self._posts = Places("post", targets)
        self._found = ReportFile(warnings=self._columns.warnings)
        self._number, self._cells = 0, list[str]()
        self._any_count = False

    def read(self) -> ReportFile:
        found, width = self._found, len(self._table.layout.header)
        for self._number, self._cells in self._table.rows:  # noqa: B020
            if any(cell.strip() for cell in self._cells[width:]):
                detail = "It has more cells than the header. Put a cell with a comma in quotes."
                found.faults.append(row_fault(self._number, None, detail))
            else:
                self._read_row()
            if len(found.faults) >= limits.FAULTS:
                break
            if len(found.accounts) > limits.REPORTS:
                raise too_large(f"The file has more than {limits.REPORTS:,} reports, the limit. Split it.")
        if not self._any_count and any(account.outcome != "missed" for account in found.accounts):
            found.warnings.append(self._countless())
        return found

    def _countless(self) -> Notice:
        if self._columns.crimes or "findings" in self._columns.roles:
            detail = "No row has a count, so each is taken to have seen nothing. Write ? if nobody counted."
            return Notice(code="nothing_seen", detail=detail)
        detail = "No column counts a crime, so these reports do not say what the patrols saw."
        return Notice(code="nothing_counted", detail=detail)

    def _read_row(self) -> None:
        roles, found = self._columns.roles, self._found
        shift_id, outcome = (
            self._cell(roles["shift_id"]).removeprefix("'").lower(),
            self._cell(roles["outcome"]),
        )
        is_heading = spelling(outcome) == spelling(self._table.layout.header[roles["outcome"]])
        if date_of(shift_id) is None and (is_heading or not outcome):  # of a second page, or a total
            return
        faults = len(found.faults)
        reason, hours = self._field("reason", _reason), self._field("hours", read_hours)
        target, findings = self._field("moved_to", self._posts.find), self._findings()
        meaning = self._field("outcome", _outcome)
        if not outcome and (reason or hours or target or any(each.count for each in findings or ())):
            self._fault(roles["outcome"], "It says something of the shift, but not its outcome.")
        elif not outcome:
            found.blank += 1
        if meaning == "moved" and target is None and len(found.faults) == faults:
            target = self._field("target", self._posts.find)  # the ordered post may have been written over
        if meaning != "missed" and hours == 0 and outcome:
            self._fault(roles["hours"], "A shift with no hours on post was missed.")
        if meaning and len(found.faults) == faults:
            found.rows.append(self._number)
            found.accounts.append(
                Account(
                    shift_id=shift_id,
                    outcome=meaning,
                    target=target,
                    reason=reason,
                    hours=hours or None,
                    findings=findings,
                )
            )

    def _findings(self) -> tuple[Finding, ...] | None:
        """A blank cell counts as 0. None if the file has no such column, or nobody counted."""
        listed = self._columns.roles.get("findings")
        indices = [*self._columns.crimes.values(), *([] if listed is None else [listed])]
        cells = [unaccented(self._cell(index)) for index in indices]
        self._any_count |= any(cells)
        unknown = [
            index for index, cell in zip(indices, cells, strict=True) if cell in vocabulary.NOT_COUNTED
        ]
        findings = [
            Finding(crime, count)
            for crime, index in self._columns.crimes.items()
            if index not in unknown and (count := self._read(index, read_count))
        ]
        if listed not in unknown:
            findings += self._field("findings", self._listed) or ()
        if unknown and findings:
            self._fault(unknown[0], "Count every crime of a shift, or none.")
        return tuple(findings) if indices and not unknown else None

    def _listed(self, cell: str) -> list[Finding]:
        return read_findings(cell, self._crimes, self._crime_names)

    def _cell(self, index: int) -> str:
        return tidy_cell(self._cells, index)

    def _field(self, role: Role, read: Callable[[str], T]) -> T | None:
        index = self._columns.roles.get(role)
        return None if index is None else self._read(index, read)

    def _read(self, index: int, read: Callable[[str], T]) -> T | None:
        try:
            return read(cell) if (cell := self._cell(index)) else None
        except CellError as error:
            self._fault(index, str(error))
            return None

    def _fault(self, index: int, detail: str) -> None:
        self._found.faults.append(row_fault(self._number, self._table.layout.header[index], detail))


def _one_of(meanings: Mapping[str, T], noun: str) -> Callable[[str], T]:
    def read(cell: str) -> T:
        if (meaning := meanings.get(spelling(cell))) is None:
            known = ", ".join(map(str, dict.fromkeys(meanings.values())))
            raise CellError(f"{quoted(cell)} is not {noun}. Write one of {known}.")
        return meaning

    return read


_outcome, _reason = _one_of(vocabulary.OUTCOMES, "an outcome"), _one_of(vocabulary.REASONS, "a reason")
