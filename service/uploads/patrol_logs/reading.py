"""Reads watches from a table with a row for each, or with a row for each crime that one found."""

import datetime
import re
from collections.abc import Callable, Iterator
from typing import TypeVar

from msgspec.structs import replace

from schemas.cells.labels import unaccented
from schemas.common import limits
from schemas.common.problem import Fault, InputError, Notice, pointer
from schemas.estimate.checks import RegionOutline
from schemas.patrol_log.models import LoggedWatch, PatrolLog, PatrolLogOptions
from schemas.sector.models import Named
from service.uploads.grid import too_large
from service.uploads.patrol_logs.columns import Role, find_columns, header_score
from service.uploads.reports import vocabulary
from service.uploads.reports.cells import read_count, read_findings, read_hours, tidy_cell
from service.uploads.reports.columns import crime_names
from service.uploads.reports.reading import row_fault
from service.uploads.reports.vocabulary import spelling
from service.uploads.roster.cells import AmbiguousDateError, CellError, DateColumn, Places
from service.uploads.streams import Readable
from service.uploads.table import Table, open_table, refuse_other_sheets

T = TypeVar("T")

_CLOCK = re.compile(
    r"(?:^|[ T])([0-9]{1,2})[:.h]?([0-5][0-9])(?::[0-9]{2})?\s*(?:([ap])\.? ?m\.?|h|hrs?\.?)?$", re.I
)
_SKIPPED = {
    "log_post_unknown": "their post is not one of the region's",
    "log_date_unread": "their date is missing, cannot be read, or lies ahead",
    "log_hours_unread": "their hours cannot be read",
    "log_not_counted": "nobody was on post, or nobody counted",
}


class _SkipError(Exception):
    def __init__(self, code: str, cause: str = "") -> None:
        self.code, self.cause = code, cause


def read_log(
    source: Readable, options: PatrolLogOptions, region: RegionOutline
) -> tuple[PatrolLog, list[LoggedWatch]]:
    with open_table(source, header_score, encoding=options.encoding, sheet=options.sheet) as table:
        refuse_other_sheets(table, "a log")
        return _LogReader(table, options, region).read()


class _LogReader:
    def __init__(self, table: Table, options: PatrolLogOptions, region: RegionOutline) -> None:
        self._table, self._options, self._posts = table, options, Places("post", region.targets)
        self._crimes = [Named(id=crime.id, name=crime.name) for crime in region.crimes]
        labels = {spelling(label): [crime.id] for crime in region.crimes for label in crime.labels}
        self._names = labels | crime_names(self._crimes)
        self._columns = find_columns(table.layout.header, self._names)
        self._row: dict[int, str] = {}
        self._other_crimes = 0

    def read(self) -> tuple[PatrolLog, list[LoggedWatch]]:
        rows, dated = [], self._columns.roles["date"]
        wanted = sorted({*self._columns.roles.values(), *self._columns.crimes.values()})
        for number, cells in self._table.dated_rows(dated):
            rows.append((number, {index: tidy_cell(cells, index) for index in wanted}))
            if len(rows) > limits.REPORTS:
                raise too_large(f"The log has more than {limits.REPORTS:,} rows, the limit. Split it.")
        self._dates = DateColumn((cells[dated] for _, cells in rows), self._options.date_order)
        watches, faults, skips = list[LoggedWatch](), list[Fault](), dict[str, list[tuple[int, str]]]()
        for number, self._row in rows:
            try:
                if self._cell("post") or self._cell("date"):
                    watches.append(self._watch())
            except _SkipError as skip:
                skips.setdefault(skip.code, []).append((number, skip.cause))
            except CellError as error:  # to skip those that found something would make posts look quiet
                faults.append(row_fault(number, None, str(error)))
        if faults:
            raise InputError("invalid_input", faults[0].detail, faults[: limits.FAULTS])
        skipped = [_skipped(code, found) for code, found in skips.items()]
        if not watches:
            causes = " ".join(notice.detail for notice in skipped) or "It has only a header."
            raise InputError("no_watches", f"The log holds no watch that can be used. {causes}")
        watches = _joined(watches) if "crime" in self._columns.roles else watches
        found = [sum(each.findings.values()) + each.unsorted for each in watches]
        log = PatrolLog(
            name=self._options.name,
            watches=len(watches),
            posts=len({each.target for each in watches}),
            findings=sum(found),
            first_date=min(each.date for each in watches),
            last_date=max(each.date for each in watches),
            rows_skipped=sum(map(len, skips.values())),
            columns=tuple(self._table.layout.header[index] for index in wanted),
            warnings=(*skipped, *self._dates.notices, *self._doubts(watches, all(found))),
        )
        return log, watches

    def _watch(self) -> LoggedWatch:
        moved = self._cell("moved_to")
        target = _or_skip(
            "log_post_unknown", lambda: self._posts.find(moved or self._cell("post")), quote=True
        )
        date, hours = self._date(), _or_skip("log_hours_unread", self._hours)
        counts = [self._cell("findings"), *(self._row[index] for index in self._columns.crimes.values())]
        missed = hours == 0 or vocabulary.OUTCOMES.get(spelling(self._cell("outcome"))) == "missed"
        if missed or any(unaccented(cell) in vocabulary.NOT_COUNTED for cell in counts):
            raise _SkipError("log_not_counted")
        findings, unsorted = self._findings()
        return LoggedWatch(target=target, date=date, hours=hours, findings=findings, unsorted=unsorted)

    def _date(self) -> datetime.date:
        try:
            date = self._dates.read(self._cell("date"))
        except AmbiguousDateError as error:
            raise InputError(
                "log_dates_ambiguous", str(error), [Fault(pointer("date_order"), str(error))]
            ) from None
        except CellError:
            raise _SkipError("log_date_unread") from None
        if date > datetime.date.today() + datetime.timedelta(1):
            raise _SkipError("log_date_unread")
        return date

    def _hours(self) -> float | None:
        if given := self._cell("hours"):
            return read_hours(given)
        start, end = self._cell("start"), self._cell("end")
        return (_clock(end) - _clock(start)) % 24 or 24 if start and end else None

    def _findings(self) -> tuple[dict[str, int], int]:
        if columns := self._columns.crimes:
            return {crime: read_count(self._row[index] or "0") for crime, index in columns.items()}, 0
        counts = dict.fromkeys((crime.id for crime in self._crimes), 0)
        cell, label = self._cell("findings"), self._cell("crime")
        if label and spelling(label) not in vocabulary.NONE_SEEN:
            if len(meant := self._names.get(spelling(label) or label, [])) == 1:
                counts[meant[0]] = read_count(cell or "1")
            self._other_crimes += len(meant) != 1
        elif len(counts) > 1 and re.fullmatch(r"[0-9.,\s]+", cell):
            return counts, read_count(cell)
        else:
            for finding in read_findings(cell, self._crimes, self._names):
                counts[finding.crime] += finding.count
        return counts, 0

    def _cell(self, role: Role) -> str:
        return self._row.get(self._columns.roles.get(role, -1), "")

    def _doubts(self, watches: list[LoggedWatch], all_found: bool) -> Iterator[Notice]:
        if count := sum(each.hours is None for each in watches):
            detail = f"Watches without hours, which count as one whole night each: {count:,}."
            yield Notice(code="log_without_hours", detail=detail, count=count)
        if all_found and len(watches) >= 20:
            detail = "Every watch found something. If the log leaves out quiet nights, it will mislead."
            yield Notice(code="log_without_quiet_watches", detail=detail)
        if count := self._other_crimes:
            detail = (
                f"Rows whose crime is not one of the region's, and whose findings are left out: {count:,}."
            )
            yield Notice(code="log_crime_unknown", detail=detail, count=count)
        for crime in (each.id for each in self._crimes if each.id not in watches[0].findings):
            detail = f"No column counts {crime!r}, so the log says nothing of it."
            yield Notice(code="log_crime_uncounted", detail=detail, crime=crime)
        if count := sum(each.unsorted for each in watches):
            detail = (
                f"Findings of no named crime, shared among the crimes as each post's arrests are: {count:,}."
            )
            yield Notice(code="log_crimes_unsorted", detail=detail, count=count)


def _or_skip(code: str, read: Callable[[], T], *, quote: bool = False) -> T:
    """The cause is stored, so it may `quote` only a cell that is meant to name a place."""
    try:
        return read()
    except CellError as error:
        raise _SkipError(code, str(error) if quote else "") from None


def _skipped(code: str, rows: list[tuple[int, str]]) -> Notice:
    number, cause = rows[0]
    detail = f"Rows skipped because {_SKIPPED[code]}: {len(rows):,}. The first is row {number}. {cause}"
    return Notice(code=code, detail=detail.strip(), pointer=pointer("rows", number), count=len(rows))


def _clock(cell: str) -> float:
    if not (found := _CLOCK.search(cell[-40:])) or int(found[1]) > 24:
        raise CellError("It is not a time of day.")
    hour = int(found[1]) % 12 + 12 * (found[3].lower() == "p") if found[3] else int(found[1])
    return hour + int(found[2]) / 60


def _joined(rows: list[LoggedWatch]) -> list[LoggedWatch]:
    """Rows of one post and date are one watch, which found several crimes."""
    watches: dict[tuple[str, datetime.date], LoggedWatch] = {}
    for row in rows:
        if (first := watches.setdefault((row.target, row.date), row)) is not row:
            watches[row.target, row.date] = replace(
                first,
                hours=max(first.hours or 0, row.hours or 0) or None,
                findings={crime: count + row.findings[crime] for crime, count in first.findings.items()},
                unsorted=first.unsorted + row.unsorted,
            )
    return list(watches.values())
