"""Keeps place, date and crime from an arrest file as it streams in. No other cell leaves this module."""

import unicodedata
from collections.abc import Iterator
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from functools import partial
from itertools import islice

from schemas.common import limits
from schemas.common.crs import crs_label
from schemas.common.problem import Fault, InputError
from schemas.incidents.extract import Extract, ExtractedRow, pack_rows
from schemas.incidents.models import FilePreview, ImportOptions
from service.uploads.arrests.columns import ChosenColumns, choose_columns, header_score, require_columns
from service.uploads.grid import Layer
from service.uploads.header import RIVALS_LISTED, check_asked
from service.uploads.places.stated import cells_crs, layer_crs
from service.uploads.streams import Readable
from service.uploads.table import Table, encoding_notices, open_table, sheet_notices

BATCH_ROWS = 10_000


def preview_file(source: Readable, options: ImportOptions) -> FilePreview:
    """How the file would be read, judging by its start."""
    with _opened(source, options) as table:
        chosen, layout = _chosen(table, options), table.layout
        with suppress(InputError):  # the user is about to be asked for it
            stated = layer_crs(table, options.crs)
            layout = replace(layout, crs=stated and crs_label(stated))
        warnings = (*sheet_notices(table), *chosen.notices)
        return FilePreview(file=layout, columns=chosen.named(layout), warnings=warnings or None)


def extract_incidents(source: Readable, options: ImportOptions) -> Extract:
    with _opened(source, options) as table:
        chosen = _chosen(table, options)
        require_columns(table.layout, chosen.found, options)
        labels = _Labels(options.crime)
        rows = _extracted(table, chosen, labels)
        batches, count = [], 0
        while batch := list(islice(rows, BATCH_ROWS)):
            batches.append(pack_rows(batch))
            count += len(batch)
        stated = layer_crs(table, options.crs)
    if not count:
        raise InputError("empty_file", "The file has a header, but no rows below it.")
    crs, notices = cells_crs(chosen.place.source, stated, options.crs)
    notices += encoding_notices(table.layout, options.encoding, labels.spellings)
    return Extract(
        options=options,
        file=replace(table.layout, crs=stated and crs_label(stated)),
        columns=chosen.named(table.layout),
        labels=tuple(labels.spellings),
        batches=tuple(batches),
        row_count=count,
        warnings=(*sheet_notices(table), *chosen.notices, *notices),
        crs=crs,
        east_first=chosen.place.source.east_first if chosen.place.source else None,
        other_dates=chosen.date.unused[:RIVALS_LISTED],
    )


def _chosen(table: Table, options: ImportOptions) -> ChosenColumns:
    check_asked(table.layout, options)
    return choose_columns(table.layout.header, table.sample, options)


def _may_hold_points(layer: Layer) -> bool:
    return any(geometry is None for _, _, geometry in layer.sample)


def _opened(source: Readable, options: ImportOptions) -> AbstractContextManager[Table]:
    score = partial(header_score, options)
    return open_table(source, score, encoding=options.encoding, sheet=options.sheet, suits=_may_hold_points)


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


def _extracted(table: Table, chosen: ChosenColumns, labels: _Labels) -> Iterator[ExtractedRow]:
    width = len(table.layout.header)
    can_shift = table.layout.format == "csv"
    place, date, crime = chosen.place.source, chosen.date.source, chosen.crime.index
    for number, cells in table.dated_rows(date.main if date else None):
        if table.set_aside:
            yield from _set_aside(table)
        if len(cells) < width:
            cells += [""] * (width - len(cells))
        elif len(cells) > width and can_shift and "".join(cells[width:]).strip():
            yield ExtractedRow(number, "extra_cells")
            continue
        if isinstance(kept := place.kept(cells) if place else "no_coordinates", str):
            yield ExtractedRow(number, kept)
        else:
            label = labels.number("" if crime is None else cells[crime].strip())
            yield ExtractedRow(number, None, *kept, date.kept(cells) if date else "", label)
    yield from _set_aside(table)


def _set_aside(table: Table) -> Iterator[ExtractedRow]:
    """Every row of an arrest file is accounted for, a total too."""
    yield from (ExtractedRow(number, "no_coordinates") for number in table.set_aside)
    table.set_aside.clear()
