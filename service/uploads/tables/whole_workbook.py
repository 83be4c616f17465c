"""xls and ods workbooks, which are read whole."""

from collections.abc import Iterator
from contextlib import ExitStack
from typing import Literal

from service.uploads.grid import Grid, is_wanted, unknown_sheet
from service.uploads.sandbox.client import parts


def whole_workbook_grids(
    format: Literal["xls", "ods"], content: bytes, wanted: str | None, cleanup: ExitStack
) -> Iterator[Grid]:
    sheets = list(parts(format, content, cleanup))
    if wanted is not None and not any(is_wanted(start.part, wanted) for start, _ in sheets):
        raise unknown_sheet(wanted, [start.part for start, _ in sheets])
    for start, records in sheets:
        if is_wanted(start.part, wanted):
            sample = [record[:2] for record in start.records]
            rows = (record[:2] for record in records)
            yield Grid(format=format, sheet=start.part, sample=sample, rows=rows, from_1904=start.from_1904)
