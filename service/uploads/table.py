"""Opens an upload as a table: its format, encoding, delimiter or sheet, and the header below any titles.

The caller says how well a row would serve as the header; nothing here knows what the columns mean.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from typing import TypeVar

from schemas.common import limits
from schemas.common.problem import InputError, Notice
from schemas.incidents.models import FileLayout
from service.uploads.allowance import checkpoint
from service.uploads.formats.opening import Opener
from service.uploads.grid import Feature, Grid, Layer, Row, too_large
from service.uploads.streams import Readable, looks_garbled

TITLE_ROWS = 50  # at most, above the header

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
    for index, (number, cells) in enumerate(grid.sample[:TITLE_ROWS]):
        names = [" ".join(cell.split()) for cell in cells[: limits.COLUMNS + 1]]
        if (found := score(names, grid.sample[index + 1 :])) > best.score:
            best = _Choice(grid, found, number, names)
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
    sample = [row for row in grid.sample if row[0] > start]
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
    layer = grid.layer and replace(grid.layer, features=_body(grid.layer.features, grid, start))
    return Table(layout, sample, _body(grid.rows, grid, start), other_sheets, layer)


def _distinct(names: list[str]) -> tuple[str, ...]:
    header: dict[str, None] = {}
    for position, given in enumerate(names, 1):
        name = given[: limits.LABEL_LENGTH] or str(position)
        while name in header:
            name = f"{name} ({position})"
        header[name] = None
    return tuple(header)


def _body(rows: Iterator[Numbered], grid: Grid, header_row: int) -> Iterator[Numbered]:
    count = 0
    for row in rows:
        number, cells = row[0], row[1]
        if number % 256 == 0:
            checkpoint()
        # A feature is a record even if it is empty. Ctrl-Z ends the files of some old programs.
        if number > header_row and (grid.names or "".join(cells).strip().strip("\x00\x1a")):
            count += 1
            yield row
        if count > limits.ROWS or number > 2 * limits.ROWS:
            raise too_large(f"The file has more than {limits.ROWS:,} rows, the limit. Split it.")
