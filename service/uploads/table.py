"""Opens an upload as a table: its format, encoding, delimiter or sheet, and the header below any titles.

The caller says how well a row would serve as the header; nothing here knows what the columns mean.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from schemas.common import limits
from schemas.common.problem import InputError
from schemas.incidents.models import FileLayout
from service.uploads.grid import Grid, Row, too_large, unreadable
from service.uploads.layers.geojson import feature_grid
from service.uploads.streams import Readable, Text, Upload
from service.uploads.tables.delimited import delimited_grids
from service.uploads.tables.workbook import workbook_grids

TITLE_ROWS = 50  # at most, above the header

HeaderScore = Callable[[list[str], list[Row]], float]
"""How well these names would head these rows; 0 if they are not a header."""

_JSON = re.compile(r'\s*(?:(?://|```).*\s+)?(?:\{\s*["}]|\[\s*[{\[\]])')
_CONTROL_CODES = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")


@dataclass(frozen=True)
class Table:
    """Without a header, the columns are named by position, and no cell is ever taken for a name."""

    layout: FileLayout
    sample: list[Row]
    rows: Iterator[Row]  # below the header, blank ones left out
    other_sheets: list[str]  # that have as good a header


@dataclass(frozen=True)
class _Choice:
    grid: Grid
    score: float = 0
    header_row: int | None = None
    names: list[str] | None = None


@contextmanager
def open_table(
    source: Readable, score: HeaderScore, *, encoding: str | None = None, sheet: str | None = None
) -> Iterator[Table]:
    """Raises `InputError`, here or while the rows are read. Its message never quotes a cell."""
    with ExitStack() as cleanup:
        best: _Choice | None = None
        scores: dict[str | None, float] = {}
        for grid in _grids(Upload(source), encoding, sheet, cleanup):
            choice = _best_header(grid, score)
            scores[grid.sheet] = choice.score
            if best is None or _rank(choice) > _rank(best):
                best = choice
        if best is None or not best.grid.sample:
            raise InputError("empty_file", "The file is empty.")
        others = [
            name for name in scores if name and name != best.grid.sheet and scores[name] == best.score > 0
        ]
        yield _table(best, others)


def _grids(upload: Upload, encoding: str | None, sheet: str | None, cleanup: ExitStack) -> Iterator[Grid]:
    if upload.head.startswith(b"PK\x03\x04"):
        return workbook_grids(upload, sheet, cleanup)
    if upload.head.startswith(b"\xd0\xcf\x11\xe0"):
        raise unreadable("This is an old xls workbook, or one with a password. Save it as plain xlsx or CSV.")
    text = Text(upload, encoding)
    if _JSON.match(text.head):
        return iter([feature_grid(text)])
    if text.head.startswith("%PDF") or len(_CONTROL_CODES.findall(text.head)) > 10 + len(text.head) / 20:
        raise unreadable("This is not a CSV, xlsx or GeoJSON file.")
    return delimited_grids(text)


def _best_header(grid: Grid, score: HeaderScore) -> _Choice:
    if grid.names is not None:
        return _Choice(grid, names=grid.names)
    best = _Choice(grid)
    for index, (number, cells) in enumerate(grid.sample[:TITLE_ROWS]):
        names = [" ".join(cell.split()) for cell in cells[: limits.COLUMNS + 1]]
        if (found := score(names, grid.sample[index + 1 :])) > best.score:
            best = _Choice(grid, found, number, names)
    return best


def _usual_width(sample: list[Row]) -> tuple[int, float]:
    """The commonest number of cells, and the share of rows that have it."""
    width, count = Counter(len(cells) for _, cells in sample).most_common(1)[0] if sample else (0, 0)
    return width, count / max(len(sample), 1)


def _rank(choice: _Choice) -> tuple[float, ...]:
    """Between equal headers, the first sheet with data, or the delimiter that splits the rows most evenly."""
    grid = choice.grid
    if grid.delimiter is None:
        return choice.score, len(grid.sample) > (choice.header_row is not None)
    width, share = _usual_width(grid.sample)
    # A comma is the likeliest to be there for another reason, as a decimal mark.
    return choice.score, round(share, 1) if width > 1 else 0, grid.delimiter != ",", width


def _table(choice: _Choice, other_sheets: list[str]) -> Table:
    grid, start = choice.grid, choice.header_row or 0
    sample = [row for row in grid.sample if row[0] > start]
    names = choice.names or [""] * _usual_width(sample)[0]
    if grid.format == "xlsx":
        names = names + [""] * (max((len(cells) for _, cells in sample), default=0) - len(names))
    if len(names) > limits.COLUMNS:
        raise too_large(f"The file has more than {limits.COLUMNS:,} columns, the limit.")
    layout = FileLayout(
        format=grid.format,
        encoding=grid.encoding,
        delimiter=grid.delimiter,
        sheet=grid.sheet,
        header_row=choice.header_row,
        header=_distinct(names),
    )
    return Table(layout, sample, _body(grid, start), other_sheets)


def _distinct(names: list[str]) -> tuple[str, ...]:
    header: dict[str, None] = {}
    for position, given in enumerate(names, 1):
        name = given[: limits.LABEL_LENGTH] or str(position)
        while name in header:
            name = f"{name} ({position})"
        header[name] = None
    return tuple(header)


def _body(grid: Grid, header_row: int) -> Iterator[Row]:
    count = 0
    for number, cells in grid.rows:
        # A feature is a record even if it is empty. Ctrl-Z ends the files of some old programs.
        if number > header_row and (grid.names or "".join(cells).strip().strip("\x00\x1a")):
            count += 1
            yield number, cells
        if count > limits.ROWS or number > 2 * limits.ROWS:
            raise too_large(f"The file has more than {limits.ROWS:,} rows, the limit. Split it.")
