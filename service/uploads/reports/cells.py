"""Reads the hours and the counts of a report or a log, however they were written."""

import re
from collections.abc import Mapping, Sequence

from schemas.common import limits
from schemas.common.unchecked import quoted
from schemas.report.models import Finding
from schemas.sector.models import Named
from service.uploads.reports import vocabulary
from service.uploads.reports.vocabulary import spelling
from service.uploads.roster.cells import CellError, whole_number

_BLANK = re.compile(r"[-\u2010-\u2015]*")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\x00\x1a"))
_DECIMAL_HOURS = re.compile(
    r"([0-9]{1,3}(?:[.,][0-9]+)?(?:e[+-][0-9]{1,2})?|[.,][0-9]+) ?(?:h|hrs?|hours?|horas?)?\.?"
)
_CLOCK_HOURS = re.compile(r"([0-9]{1,2})[:h]([0-5][0-9])(?::00)?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:\s[0-9]{3}|[.,](?!000)[0-9]{3})")
_NAMED_COUNT = re.compile(r"(.+?)[ :=]+([0-9]+)|([0-9]+) (.+)")


def tidy_cell(cells: Sequence[str], index: int) -> str:
    cell = cells[index].translate(_INVISIBLE).strip() if index < len(cells) else ""
    return "" if _BLANK.fullmatch(cell) else cell


def read_hours(cell: str) -> float:
    text, hours = " ".join(cell.lower().split()), None
    if clock := _CLOCK_HOURS.fullmatch(text):
        hours = int(clock[1]) + int(clock[2]) / 60
    elif decimal := _DECIMAL_HOURS.fullmatch(text):
        hours = float(decimal[1].replace(",", "."))
    if hours is None or hours > limits.REPORT_HOURS:
        raise CellError(
            f"{quoted(cell)} is not a number of hours up to {limits.REPORT_HOURS}, such as 4.5 or 4:30."
        )
    return hours


def _ungrouped(cell: str) -> str:
    """A count is whole, so 1.200 can only be thousands. 1.000 could also be one, and is refused."""
    return re.sub(r"\D", "", cell) if _GROUPED.fullmatch(cell) else cell


def read_count(cell: str) -> int:
    count = 0 if spelling(cell) in vocabulary.NONE_SEEN else whole_number(_ungrouped(cell))
    if count is None or count > limits.FINDINGS:
        raise CellError(f"{quoted(cell)} is not a count. Write digits alone, up to {limits.FINDINGS}.")
    return count


def read_findings(cell: str, crimes: Sequence[Named], names: Mapping[str, list[str]]) -> list[Finding]:
    """Such as "drugs: 2; goods: 1"."""
    if spelling(cell) in vocabulary.NONE_SEEN or cell == "[]" or whole_number(cell) == 0:
        return []
    if len(crimes) == 1 and whole_number(cell):
        return [Finding(crimes[0].id, read_count(cell))]
    findings = []
    for part in filter(None, map(str.strip, re.split(r"[;,|\n]", cell[: limits.NAME_LENGTH * 10]))):
        match = _NAMED_COUNT.fullmatch(part[: limits.NAME_LENGTH])
        meant = names.get(spelling(match[1] or match[4]), []) if match else []
        if not match or len(meant) != 1:
            example = crimes[0].id if crimes else "crime"
            raise CellError(f"{quoted(part)} is not a crime and its count, such as '{example}: 2'.")
        findings.append(Finding(meant[0], read_count(match[2] or match[3])))
    return findings
