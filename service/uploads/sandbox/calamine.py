"""xls and ods workbooks, inside the sandbox: calamine loads a whole sheet, and aborts if it cannot."""

import io
import re
from collections import defaultdict
from collections.abc import Iterator
from xml.parsers import expat
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from schemas.common import limits
from service.uploads.grid import Row, cell_text
from service.uploads.merged import Merge, unmerged
from service.uploads.sandbox.messages import Batch, Format, Record

# calamine applies a workbook's first year to the cells that look like dates, but does not tell it.
_FROM_1904 = re.compile(rb'\x22\x00\x02\x00\x01\x00[\x0e\xb7]|null-date [^>]{0,99}date-value="1904')


def prepare(format: Format) -> None:
    """Loads what `zipfile` imports late, while files can still be opened."""
    b"a".decode("cp437")


def parts(format: Format, content: bytes, wanted: str | None) -> Iterator[tuple[Batch, Iterator[Record]]]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    body = ZipFile(io.BytesIO(content)).read("content.xml") if format == "ods" else content
    spans = _ods_merges(body) if format == "ods" and b"number-rows-spanned" in body else {}
    from_1904 = bool(_FROM_1904.search(body))
    for each in sorted(book.sheets_metadata, key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible):
        if each.typ == SheetTypeEnum.WorkSheet and wanted in (None, each.name):
            sheet = book.get_sheet_by_name(each.name)
            ranges = sheet.merged_cell_ranges or ()
            merges = spans.get(each.name) or [(top + 1, end + 1, left) for (top, left), (end, _) in ranges]
            records = ((number, cells, None) for number, cells in unmerged(_rows(sheet), merges))
            yield Batch(each.name, [], from_1904=from_1904), records


def _rows(sheet: CalamineSheet) -> Iterator[Row]:
    for number, values in enumerate(sheet.to_python(skip_empty_area=False), 1):
        cells = [cell_text(value) for value in values[: limits.COLUMNS]]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def _ods_merges(body: bytes) -> dict[str, list[Merge]]:
    """By sheet. calamine lists those of xls alone."""
    merges = defaultdict[str, list[Merge]](list)
    sheet, row, next_row, column = "", 1, 1, 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal sheet, row, next_row, column
        if name == "table:table":
            sheet, next_row = attributes.get("table:name", ""), 1
        elif name == "table:table-row":
            row, column = next_row, 0
            next_row += int(attributes.get("table:number-rows-repeated", 1))
        elif name in ("table:table-cell", "table:covered-table-cell"):
            if (spanned := int(attributes.get("table:number-rows-spanned", 1))) > 1:
                merges[sheet].append((row, row + spanned - 1, column))
            column += int(attributes.get("table:number-columns-repeated", 1))

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.Parse(body, True)
    return merges
