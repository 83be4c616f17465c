"""Excel workbooks, read a row at a time."""

import io
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from typing import Any
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring
from openpyxl.packaging.relationship import get_rels_path
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS, SHEET_MAIN_NS

from schemas.common import limits
from schemas.common.limits import MIB
from schemas.common.problem import InputError
from service.http.problems import ProblemError
from service.uploads.allowance import unpacked_bytes
from service.uploads.grid import Grid, Row, is_wanted, sampled, too_large, unknown_sheet, unreadable
from service.uploads.merged import unmerged
from service.uploads.streams import Upload
from service.uploads.tables.sheet_xml import Lookups, Survey, shared_strings, sheet_rows


def workbook_grids(upload: Upload, wanted: str | None, cleanup: ExitStack) -> Iterator[Grid]:
    copy = io.BytesIO(upload.whole())
    with _damage_reported():
        reader = ExcelReader(copy, keep_links=False)
        archive = cleanup.enter_context(reader.archive)
        survey = Survey()
        sheets, lookups = _contents(reader, survey)
    titles = [title for title in sheets if is_wanted(title, wanted)]
    if wanted is not None and not titles:
        raise unknown_sheet(wanted, list(sheets))
    from_1904 = lookups.epoch.year == 1904
    for title in titles[: limits.SHEETS]:
        rows = _rows(archive, sheets[title], lookups, survey)
        sample = sampled(rows)
        yield Grid(format="xlsx", sheet=title, sample=sample, rows=chain(sample, rows), from_1904=from_1904)


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except (InputError, ProblemError):
        raise
    except Exception:  # openpyxl raises errors of every type, and their messages can quote a cell
        raise unreadable("This is not a whole xlsx workbook. Save it again, as xlsx or CSV.") from None


def _contents(reader: Any, survey: Survey) -> tuple[dict[str, str], Lookups]:
    """Each sheet's part by its title, visible ones first; and what their cells refer to."""
    archive = reader.archive
    _check_sizes(archive)
    reader.read_manifest()
    # The manifest may give the workbook's own part any name.
    for part in reader.package.Override:
        if part.ContentType.endswith(".main+xml"):
            for name in {part.PartName[1:], get_rels_path(part.PartName[1:])}:  # type: ignore[no-untyped-call]
                _check_size(archive, name, limits.XLSX_PART_BYTES)
    reader.read_workbook()
    strings = []
    if part := reader.package.find(SHARED_STRINGS):
        _check_size(archive, part.PartName[1:], limits.XLSX_TEXT_BYTES)
        survey.of(archive.open(part.PartName[1:]), whole=True)
        strings = shared_strings(archive.open(part.PartName[1:]))
    found = sorted(reader.parser.find_sheets(), key=lambda found: found[0].state != "visible")
    sheets = {sheet.name: link.target for sheet, link in found if link.Type.endswith("/worksheet")}
    if len(set(sheets.values())) < len(sheets):
        raise ValueError("Sheets that share a part would each be read, past the limit on its size.")
    return sheets, Lookups(strings, _date_styles(archive), reader.wb.epoch)


def _date_styles(archive: ZipFile) -> set[str]:
    """The positions of the cell styles that show a number as a date or a time."""
    if ARC_STYLE not in archive.namelist():
        return set()
    styles, names = fromstring(archive.read(ARC_STYLE)), {"": SHEET_MAIN_NS}
    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    codes |= {own.get("numFmtId"): own.get("formatCode") for own in styles.findall("numFmts/numFmt", names)}
    return {
        str(position)
        for position, style in enumerate(styles.findall("cellXfs/xf", names))
        if is_date_format(codes.get(style.get("numFmtId"), ""))
    }


def _check_sizes(archive: ZipFile) -> None:
    """`zipfile` never unpacks more than the size that a part declares."""
    if sum(part.file_size for part in archive.infolist()) > (
        most := unpacked_bytes(limits.XLSX_UNPACKED_BYTES)
    ):
        raise too_large(f"The workbook unpacks to more than {most // MIB:,} MiB, the limit. Save it as CSV.")
    for name in archive.namelist():
        if name.endswith(("[Content_Types].xml", "workbook.xml", "styles.xml", "workbook.xml.rels")):
            _check_size(archive, name, limits.XLSX_PART_BYTES)


def _check_size(archive: ZipFile, name: str, most: int) -> None:
    if archive.getinfo(name).file_size > most:
        raise too_large(f"A part of the workbook is over {most // MIB} MiB, the limit. Save it as CSV.")


def _rows(archive: ZipFile, part: str, lookups: Lookups, survey: Survey) -> Iterator[Row]:
    with _damage_reported(), archive.open(part) as content:
        filled_bytes, merges = survey.of(archive.open(part))
        rows = sheet_rows(content, lookups, filled_bytes)
        yield from unmerged(rows, merges) if merges else rows
