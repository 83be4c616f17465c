"""Comma, semicolon, tab and bar separated text."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from typing import TextIO

from schemas.common import limits
from service.uploads.grid import Grid, Row, sampled, too_large, unreadable
from service.uploads.streams import Text

DELIMITERS = ",;\t|"
LINES_IN_A_ROW = 200  # a quoted cell that runs on longer has lost its closing quote
STRAY_QUOTES = 10_000

csv.field_size_limit(max(csv.field_size_limit(), 2 * limits.LINE_CHARACTERS))


def delimited_grids(text: Text) -> Iterator[Grid]:
    """The text split at each delimiter that it holds. Only one of them can be read on."""
    for delimiter in [each for each in DELIMITERS if each in text.head] or ",":
        yield Grid(
            format="csv",
            encoding=text.encoding,
            delimiter=delimiter,
            sample=sampled(_rows(io.StringIO(text.head, newline=""), delimiter)),
            rows=_rows(text.stream, delimiter),
        )


class _Lines:
    """Feeds the csv module, and remembers the lines of the current row so that they can be read again."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self.again: deque[str] = deque()
        self.taken: list[str] = []

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> str:
        most = limits.LINE_CHARACTERS
        if self.taken and (len(self.taken) == LINES_IN_A_ROW or sum(map(len, self.taken)) > most):
            raise StopIteration
        line = self.again.popleft() if self.again else self._stream.readline(most + 1)
        if len(line) > most:
            raise too_large(f"A line is longer than {most:,} characters, the limit. Is this a CSV file?")
        if not line:
            raise StopIteration
        self.taken.append(line)
        return line


def _rows(stream: TextIO, delimiter: str) -> Iterator[Row]:
    """A quote that is never closed would swallow the rows below it, so it is read as plain text."""
    mark = re.escape(delimiter)
    cell = rf'(?: *+"(?:[^"]++|"")*+" *+|(?! *")[^{mark}\r\n]*+)'
    well_formed = re.compile(rf"{cell}(?:{mark}{cell})*+[\r\n]*")
    lines = _Lines(stream)
    repairs = 0
    for number, cells in enumerate(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1):
        first, *rest = lines.taken
        if (rest or (cells and cells[-1].endswith("\n"))) and not well_formed.fullmatch("".join(lines.taken)):
            if (repairs := repairs + 1) > STRAY_QUOTES:
                raise unreadable(f"Too many quotes are never closed; the last is in row {number:,}.")
            lines.again.extendleft(reversed(rest))
            cells = [part.strip('" \r\n') for part in first.split(delimiter)]
        lines.taken.clear()
        yield number, cells
