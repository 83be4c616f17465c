"""Keeps place, date and crime from an arrest file as it streams in. No other cell leaves this module."""

import unicodedata
from collections.abc import Iterator
from contextlib import AbstractContextManager
from functools import partial
from itertools import islice

from schemas.cells.dates import is_date
from schemas.common import limits
from schemas.common.problem import Fault, InputError, Notice
from schemas.incidents.extract import UNREADABLE, Extract, ExtractedRow, pack_rows
from schemas.incidents.models import FilePreview, ImportOptions
from service.uploads.arrests import shapes
from service.uploads.arrests.columns import Found, column_names, find_columns, header_score, require_columns
from service.uploads.layers.geojson import NOT_A_POINT
from service.uploads.streams import Readable
from service.uploads.table import Table, open_table

BATCH_ROWS = 10_000


def preview_file(source: Readable, options: ImportOptions) -> FilePreview:
    """How the file would be read, judging by its start."""
    with _opened(source, options) as table:
        found = find_columns(table.layout, table.sample, options)
        return FilePreview(file=table.layout, columns=column_names(table.layout, found))


def extract_incidents(source: Readable, options: ImportOptions) -> Extract:
    with _opened(source, options) as table:
        found = find_columns(table.layout, table.sample, options)
        require_columns(table.layout, found, options)
        labels = _Labels(options.crime)
        rows = _extracted(table, found, labels)
        batches, count = [], 0
        while batch := list(islice(rows, BATCH_ROWS)):
            batches.append(pack_rows(batch))
            count += len(batch)
    if not count:
        raise InputError("empty_file", "The file has a header, but no rows below it.")
    return Extract(
        options=options,
        file=table.layout,
        columns=column_names(table.layout, found),
        labels=tuple(labels.spellings),
        batches=tuple(batches),
        row_count=count,
        warnings=_sheet_notices(table),
    )


def _opened(source: Readable, options: ImportOptions) -> AbstractContextManager[Table]:
    return open_table(source, partial(header_score, options), encoding=options.encoding, sheet=options.sheet)


class _Labels:
    """Numbers the spellings of the crime column."""

    def __init__(self, default: str | None) -> None:
        self._default = default or ""
        self._numbers: dict[str, int] = {}
        self.spellings: dict[str, int] = {}

    def number(self, cell: str) -> int:
        cell = cell[: limits.LABEL_LENGTH]
        if cell not in self._numbers:
            if len(self._numbers) == (most := limits.CRIME_LABELS):
                detail = (
                    f"The crime column holds more than {most:,} different labels. Is it the right column?"
                )
                raise InputError("too_many_labels", detail, [Fault("/crime_column", detail)])
            visible = (cell or self._default).replace("\x00", "")
            spelling = " ".join(unicodedata.normalize("NFC", visible).split())
            self._numbers[cell] = self.spellings.setdefault(spelling, len(self.spellings))
        return self._numbers[cell]


def _extracted(table: Table, found: Found, labels: _Labels) -> Iterator[ExtractedRow]:
    """A cell that is not shaped as its column should be may have slipped from another, so it is not kept."""
    width = len(table.layout.header)
    can_shift = table.layout.format == "csv"
    north, east = found.get("lat", found.get("location", 0)), found.get("lon")
    date, crime = found.get("date"), found.get("crime")
    for number, cells in table.rows:
        if len(cells) < width:
            cells += [""] * (width - len(cells))
        elif len(cells) > width and can_shift and "".join(cells[width:]).strip():
            yield ExtractedRow(number, "extra_cells")
            continue
        lat, lon = cells[north].strip(), "" if east is None else cells[east].strip()
        if not lat or (east is not None and not lon):
            yield ExtractedRow(number, "no_coordinates")
        elif not shapes.is_coordinate(lat) or (lon and not shapes.is_coordinate(lon)):
            yield ExtractedRow(number, "not_a_point" if lat == NOT_A_POINT else "unreadable_coordinates")
        else:
            when = "" if date is None else cells[date].strip()
            label = labels.number("" if crime is None else cells[crime].strip())
            yield ExtractedRow(
                number, None, lat, lon, when and (when if is_date(when) else UNREADABLE), label
            )


def _sheet_notices(table: Table) -> tuple[Notice, ...]:
    if not table.other_sheets:
        return ()
    detail = (
        f"Only the sheet {table.layout.sheet!r} was read. Upload the file again with sheet= for each of "
        f"these, which have such columns too: {', '.join(map(repr, table.other_sheets))}."
    )
    return (Notice(code="other_sheets", detail=detail, pointer="/sheet", count=len(table.other_sheets)),)
