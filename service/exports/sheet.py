"""A worksheet that is ready to read and print, and in which text stays text."""

import datetime
from collections.abc import Container, Mapping, Sequence
from textwrap import wrap

from xlsxwriter import Workbook

Cell = str | int | float | datetime.date | None

_NARROWEST, _WIDEST = 6, 50  # in characters
_PADDING = 3
_LINE_HEIGHT, _TALLEST = 15, 400  # in points
_MOST_COLUMNS_ON_A_PAGE = 24
_A4 = 9


class Sheet:
    def __init__(
        self, workbook: Workbook, name: str, headings: Sequence[str], left_aligned: Container[int]
    ) -> None:
        self._sheet = workbook.add_worksheet(name)
        self._headings, self._left_aligned = headings, left_aligned
        self._rows = 0
        # Headings wrap, so only their longest word has to fit.
        self._widths = [max([_NARROWEST, *map(len, heading.split())]) for heading in headings]
        centred = {"align": "center", "valign": "vcenter", "text_wrap": True}
        self._centred = workbook.add_format(centred)
        self._left = workbook.add_format(centred | {"align": "left"})
        self._date = workbook.add_format(centred | {"num_format": "yyyy-mm-dd"})
        self._time = workbook.add_format(centred | {"num_format": "yyyy-mm-dd hh:mm"})
        self._heading = workbook.add_format(centred | {"bold": True, "bg_color": "#DDE5EE", "border": 1})

    def add(self, cells: Mapping[int, Cell]) -> None:
        """Append a row, given by column number."""
        self._rows += 1
        for column, cell in cells.items():
            if cell is None:
                continue
            if isinstance(cell, str):
                style = self._left if column in self._left_aligned else self._centred
                self._sheet.write_string(self._rows, column, cell, style)
            elif isinstance(cell, datetime.date):
                style = self._time if isinstance(cell, datetime.datetime) else self._date
                self._sheet.write_datetime(self._rows, column, cell, style)
            else:
                self._sheet.write_number(self._rows, column, cell, self._centred)
            self._widths[column] = max(self._widths[column], len(str(cell)))

    def offer(self, column: int, choices: Sequence[str]) -> None:
        """A list to choose from, in each row added so far."""
        rule = {"validate": "list", "source": list(choices)}
        self._sheet.data_validation(1, column, max(self._rows, 1), column, rule)
        self._widths[column] = max(self._widths[column], *map(len, choices))

    def head_pages(self, text: str) -> None:
        """On paper. `text` must be Ronda's own, since a header has codes."""
        self._sheet.set_header(f"&C{text}")

    def finish(self, frozen_columns: int) -> None:
        """Write the headings, size the columns to what they hold, and set the page up for printing."""
        sheet, lines = self._sheet, 1
        for column, heading in enumerate(self._headings):
            width = min(self._widths[column], _WIDEST)
            sheet.set_column(column, column, width + _PADDING)
            sheet.write_string(0, column, heading, self._heading)
            lines = max(lines, len(wrap(heading, width)) + heading.count("\n"))
        sheet.set_row(0, min(_LINE_HEIGHT * (lines + 0.5), _TALLEST))
        sheet.freeze_panes(1, frozen_columns)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.hide_gridlines(0)  # 0 shows them, on paper too
        sheet.repeat_rows(0)
        if len(self._headings) <= _MOST_COLUMNS_ON_A_PAGE:
            sheet.fit_to_pages(1, 0)
        elif frozen_columns:
            sheet.repeat_columns(0, frozen_columns - 1)
