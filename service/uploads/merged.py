"""A cell that is merged down several rows speaks for each of them."""

from collections.abc import Iterable, Iterator

from schemas.common import limits
from service.uploads.grid import Row

Merge = tuple[int, int, int]
"""Its first row, its last row, and the index of its first column."""


def unmerged(rows: Iterable[Row], merges: Iterable[Merge]) -> Iterator[Row]:
    """A row with no cell of its own stays blank: it is only the lower half of the record above it."""
    waiting = sorted(
        (each for each in merges if each[1] > each[0] and each[2] < limits.COLUMNS), reverse=True
    )
    reaching: dict[int, tuple[int, str]] = {}
    for number, cells in rows:
        if reaching and any(cells):
            reaching = {column: held for column, held in reaching.items() if held[0] >= number}
            cells += [""] * (max(reaching, default=0) + 1 - len(cells))
            for column, (_, value) in reaching.items():
                cells[column] = value
        while waiting and waiting[-1][0] <= number:
            first, last, column = waiting.pop()
            if first == number and column < len(cells) and cells[column]:
                reaching[column] = last, cells[column]
        yield number, cells
