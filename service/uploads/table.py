"""Opens an upload as a table: its format, encoding, delimiter or sheet, and the header below any titles.

The caller says how well a row would serve as the header; nothing here knows what the columns mean.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from typing import TypeVar

from schemas.cells.dates import serial_from_1904
from schemas.common import limits
from schemas.common.problem import Fault, InputError, Notice, pointer
from schemas.incidents.models import FileLayout
from service.uploads.allowance import checkpoint
from service.uploads.formats.opening import Opener
from service.uploads.grid import Feature, Grid, Layer, Row, too_large
from service.uploads.outline import is_record, joined_headers, named_columns
from service.uploads.streams import Readable, looks_garbled

TITLE_ROWS = 50  # at most, above the header
ROWS_LISTED = 10

HeaderScore = Callable[[list[str], list[Row]], float]
"""How well these names would head these rows; 0 if they are not a header."""

LayerTest = Callable[[Layer], bool]
Numbered = TypeVar("Numbered", Row, Feature)


@dataclass(frozen=True)
class Table:
    """Without a header, the columns are named by position, and no cell is ever taken for a name."""

    layout: FileLayout
    sample: list[Row]
    rows: Iterator[Row]  # below the header, blank ones left out
    other_sheets: list[str]  # that have as good a header
    layer: Layer | None = None  # of a GIS format
    from_1904: bool = False
    set_aside: list[int] = field(default_factory=list)  # the rows so far that were no records

    def dated_rows(self, column: int | None) -> Iterator[Row]:
        """The rows, with the bare serials of that column counted from 1900, as other files count them."""
        for number, cells in self.rows:
            if self.from_1904 and column is not None and column < len(cells):
                cells[column] = serial_from_1904(cells[column])
            yield number, cells


@dataclass(frozen=True)
class _Choice:
    grid: Grid
    score: float = 0
    header_row: int | None = None
    names: list[str] | None = None


@contextmanager
def open_table(
    source: Readable,
    score: HeaderScore,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    suits: LayerTest | None = None,
) -> Iterator[Table]:
    """Raises `InputError`, here or while the rows are read. Its message never quotes a cell."""
    with ExitStack() as cleanup:
        best: _Choice | None = None
        scores: dict[str | None, float] = {}
        for grid in Opener(encoding, cleanup).grids(source, sheet):
            choice = _best_header(grid, score, suits)
            scores[grid.sheet] = max(int(choice.score), scores.get(grid.sheet, 0))
            if best is None or _is_better(choice, best):
                best = choice
        if best is None or not best.grid.sample:
            raise InputError("empty_file", "The file is empty.")
        others = [
            name
            for name in scores
            if name and name != best.grid.sheet and scores[name] == int(best.score) > 0
        ]
        yield _table(best, others)


def sheet_notices(table: Table) -> tuple[Notice, ...]:
    if not table.other_sheets:
        return ()
    others = tuple(table.other_sheets)
    detail = (
        f"Only the sheet {table.layout.sheet!r} was read. Upload the file again with sheet= for each of "
        f"these, which have such columns too: {', '.join(map(repr, others))}."
    )
    return (Notice(code="other_sheets", detail=detail, pointer="/sheet", count=len(others), rivals=others),)


def refuse_other_sheets(table: Table, held: str) -> None:
    if table.other_sheets:
        sheets = ", ".join(map(repr, [table.layout.sheet, *table.other_sheets]))
        detail = f"Several sheets hold {held}: {sheets}. Choose one with sheet=."
        raise InputError("invalid_input", detail, [Fault(pointer("sheet"), detail)])


def row_notices(table: Table) -> tuple[Notice, ...]:
    """Once the rows have been read."""
    if not table.set_aside:
        return ()
    rows = tuple(map(str, table.set_aside[:ROWS_LISTED]))
    detail = f"Rows left out, as they hold totals, tags, notes or the header again: {', '.join(rows)}."
    return (Notice(code="not_records", detail=detail, count=len(table.set_aside), names=rows),)


def encoding_notices(layout: FileLayout, given: str | None, texts: Iterable[str]) -> tuple[Notice, ...]:
    """`texts` are those that are kept. Nothing in a file tells one old code page from another."""
    is_guess = layout.encoding == "windows-1252" or (layout.format == "shapefile" and not layout.encoding)
    if given or not is_guess or not any(map(looks_garbled, texts)):
        return ()
    detail = (
        "The text was read as Windows-1252, and looks garbled. Save the file as UTF-8, or name its "
        "encoding, such as encoding=windows-1251 or encoding=cp850."
    )
    return (Notice(code="doubtful_encoding", detail=detail, pointer="/encoding"),)


def _best_header(grid: Grid, score: HeaderScore, suits: LayerTest | None) -> _Choice:
    if grid.names is not None:
        unsuited = not grid.sample or (suits and grid.layer and not suits(grid.layer))
        return _Choice(grid, 0 if unsuited else score(grid.names, grid.sample), names=grid.names)
    best = _Choice(grid)
    above = best
    for index, (number, cells) in enumerate(grid.sample[:TITLE_ROWS]):
        if best.score and not is_record(cells, ()):
            continue
        names, below = (
            [" ".join(cell.split()) for cell in cells[: limits.COLUMNS + 1]],
            grid.sample[index + 1 :],
        )
        alone = choice = _Choice(grid, score(names, below), number, names)
        upper = above.names if above.names and above.header_row == number - 1 else []
        for joined in joined_headers(upper, names):
            found = score(joined, below)
            # The lower row must add a meaning to the upper, so that nobody's data is published as a header.
            is_fuller = (int(found), named_columns(joined)) > (
                int(choice.score),
                named_columns(choice.names or []),
            )
            if is_fuller and int(found) > int(above.score):
                choice = _Choice(grid, max(found, choice.score), number, joined)
        best, above = choice if choice.score > best.score else best, alone
    return best


def _usual_width(sample: list[Row]) -> tuple[int, float]:
    """The commonest number of cells, and the share of rows that have it."""
    width, count = Counter(len(cells) for _, cells in sample).most_common(1)[0] if sample else (0, 0)
    return width, count / max(len(sample), 1)


def _is_better(choice: _Choice, best: _Choice) -> bool:
    """Between equal headers, the first sheet with data, or the delimiter that splits the rows most evenly."""
    rank = _delimiter_rank if choice.grid.sheet == best.grid.sheet else _sheet_rank
    return rank(choice) > rank(best)


def _sheet_rank(choice: _Choice) -> tuple[float, ...]:
    return choice.score, len(choice.grid.sample) > (choice.header_row is not None)


def _delimiter_rank(choice: _Choice) -> tuple[float, ...]:
    width, share = _usual_width(choice.grid.sample)
    # A comma is the likeliest to be there for another reason, as a decimal mark.
    return choice.score, round(share, 1) if width > 1 else 0, choice.grid.delimiter != ",", width


def _table(choice: _Choice, other_sheets: list[str]) -> Table:
    grid, start = choice.grid, choice.header_row or 0
    header = choice.names or []
    sample = [row for row in grid.sample if row[0] > start and (grid.names or is_record(row[1], header))]
    names = choice.names or [""] * _usual_width(sample)[0]
    if grid.format in ("xlsx", "xls", "ods"):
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
    set_aside: list[int] = []
    layer = grid.layer and replace(grid.layer, features=_body(grid.layer.features, choice, set_aside))
    rows = _body(grid.rows, choice, set_aside)
    return Table(layout, sample, rows, other_sheets, layer, grid.from_1904, set_aside)


def _distinct(names: list[str]) -> tuple[str, ...]:
    header: dict[str, None] = {}
    for position, given in enumerate(names, 1):
        name = given[: limits.LABEL_LENGTH] or str(position)
        while name in header:
            name = f"{name} ({position})"
        header[name] = None
    return tuple(header)


def _body(rows: Iterator[Numbered], choice: _Choice, set_aside: list[int]) -> Iterator[Numbered]:
    grid, header_row, header, count = choice.grid, choice.header_row or 0, choice.names or [], 0
    for row in rows:
        number, cells = row[0], row[1]
        if number % 256 == 0:
            checkpoint()
        # A feature is a record even if it is empty. Ctrl-Z ends the files of some old programs.
        if number > header_row and (grid.names or "".join(cells).strip().strip("\x00\x1a")):
            count += 1
            if grid.names or is_record(cells, header):
                yield row
            else:
                set_aside.append(number)
        if count > limits.ROWS or number > 2 * limits.ROWS:
            raise too_large(f"The file has more than {limits.ROWS:,} rows, the limit. Split it.")
