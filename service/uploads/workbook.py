"""Excel workbooks, read a row at a time."""

import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from typing import Any

import openpyxl

from schemas import incident_limits
from schemas.incident_limits import MIB
from schemas.problem import Fault, InputError
from service.uploads.grid import Grid, Row, sampled, too_large, unreadable
from service.uploads.streams import Upload

SHEETS = 100
LAST_ROW = 2**20  # Excel's
ROW_BYTES = 4 * MIB


def workbook_grids(upload: Upload, wanted: str | None, cleanup: ExitStack) -> Iterator[Grid]:
    # A zip file is read from its end. The copy has no name, so not even a crash leaves it behind.
    copy = cleanup.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    shutil.copyfileobj(upload, copy)
    with _damage_reported():
        _check_sizes(zipfile.ZipFile(copy))
        book = openpyxl.load_workbook(copy, read_only=True, data_only=True, keep_links=False)
    cleanup.callback(book.close)
    sheets = sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")
    if wanted is not None:
        sheets = [sheet for sheet in sheets if sheet.title.casefold() == wanted.casefold()]
        if not sheets:
            detail = f"No sheet is named {wanted!r}. The sheets: {', '.join(book.sheetnames[:SHEETS])}."
            raise InputError("unknown_sheet", detail, [Fault("/sheet", detail)])
    for sheet in sheets[:SHEETS]:
        rows = _rows(sheet)
        sample = sampled(rows)
        yield Grid(format="xlsx", sheet=sheet.title, sample=sample, rows=chain(sample, rows))


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # openpyxl raises errors of every type, and their messages can quote a cell
        raise unreadable("This is not a whole xlsx workbook. Save it again, as xlsx or CSV.") from None


def _check_sizes(archive: zipfile.ZipFile) -> None:
    """`zipfile` never unpacks more than the size that a part declares."""
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > (most := incident_limits.XLSX_UNPACKED_BYTES):
        raise too_large(f"The workbook unpacks to more than {most // MIB:,} MiB, the limit. Save it as CSV.")
    for part in parts:
        name = part.filename.lower()
        if "worksheets/" in name and name.endswith(".xml"):
            _check_rows(archive, part)
        elif name.endswith((".xml", ".rels")) and "pivotcache" not in name and "calcchain" not in name:
            most = incident_limits.XLSX_TEXT_BYTES if "strings" in name else incident_limits.XLSX_PART_BYTES
            if part.file_size > most:
                raise too_large(
                    f"A part of the workbook is over {most // MIB} MiB, the limit. Save it as CSV."
                )


def _check_rows(archive: zipfile.ZipFile, sheet: zipfile.ZipInfo) -> None:
    """openpyxl holds a whole row in memory."""
    with archive.open(sheet) as content:
        while len(stretch := content.read(ROW_BYTES)) == ROW_BYTES:
            if b"row>" not in stretch and b"<row " not in stretch:
                raise too_large(f"A row of the workbook is over {ROW_BYTES // MIB} MiB. Save it as CSV.")


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs declare a size that cuts the data short
    with _damage_reported():
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            if number > LAST_ROW:
                raise too_large(f"The sheet runs past row {LAST_ROW:,}, the last that Excel has.")
            yield number, ["" if value is None else str(value) for value in values[: incident_limits.COLUMNS]]
