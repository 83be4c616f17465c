"""xls and ods workbooks, inside the sandbox: calamine loads a whole sheet, and aborts if it cannot."""

import io
from collections.abc import Iterator

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from schemas.common import limits
from service.uploads.grid import cell_text
from service.uploads.sandbox.messages import Batch, Format, Record


def prepare(format: Format) -> None:
    """calamine needs no file of its own."""


def parts(format: Format, content: bytes, wanted: str | None) -> Iterator[tuple[Batch, Iterator[Record]]]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for sheet in sorted(book.sheets_metadata, key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible):
        if sheet.typ == SheetTypeEnum.WorkSheet and wanted in (None, sheet.name):
            yield Batch(sheet.name, []), _records(book.get_sheet_by_name(sheet.name))


def _records(sheet: CalamineSheet) -> Iterator[Record]:
    for number, values in enumerate(sheet.to_python(skip_empty_area=False), 1):
        cells = [cell_text(value) for value in values[: limits.COLUMNS]]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells, None
