"""A table's names with its first rows, from which its columns are judged."""

from collections.abc import Sequence
from itertools import islice

from schemas.cells.labels import label_key
from schemas.common.problem import Fault, InputError, Notice
from schemas.incidents.models import FileLayout, ImportOptions
from service.uploads import shapes
from service.uploads.grid import GEOMETRY_COLUMNS, Row
from service.uploads.vocabulary import Role

NO_COLUMN = "0"
CELLS_CHECKED = 50
ROWS_COMPARED = 200
NAMES_LISTED = 60
RIVALS_LISTED = 5
ROLES: tuple[Role, ...] = ("lat", "lon", "location", "date", "crime")

_BLANKS = frozenset(
    ("", "na", "n/a", "nan", "null", "<null>", "(null)", "none", "-", "--", "s/d", "s/i", "#n/a")
)


def is_blank(cell: str) -> bool:
    return len(cell) < 7 and cell.lower() in _BLANKS


class Sample:
    def __init__(self, names: Sequence[str], rows: list[Row]) -> None:
        self.names, self._rows = names, rows
        self._cells: dict[int, list[str]] = {}

    def cells(self, index: int) -> list[str]:
        """The first of a column that hold something."""
        if index not in self._cells:
            column = (cells[index].strip() for _, cells in self._rows if index < len(cells))
            self._cells[index] = list(islice((cell for cell in column if not is_blank(cell)), CELLS_CHECKED))
        return self._cells[index]

    def rows(self) -> list[list[str]]:
        """Spread over the sample, since files are often sorted, and as wide as the header."""
        spread = self._rows[:: len(self._rows) // ROWS_COMPARED + 1]
        return [cells + [""] * (len(self.names) - len(cells)) for _, cells in spread]

    def title(self, indexes: Sequence[int]) -> str:
        return " + ".join(self.names[index] for index in indexes)


def asked_names(options: ImportOptions) -> dict[Role, str]:
    return {role: name for role in ROLES if (name := getattr(options, f"{role}_column")) is not None}


def index_by_name(names: Sequence[str], wanted: str) -> int | None:
    if wanted in names:
        return names.index(wanted)
    key = label_key(wanted)
    return next((index for index, name in enumerate(names) if name and label_key(name) == key), None)


def asked_columns(names: Sequence[str], options: ImportOptions) -> dict[Role, int]:
    """Those that the user gave, by name or by position, and that exist."""
    found = {}
    for role, wanted in asked_names(options).items():
        if (index := index_by_name(names, wanted)) is not None:
            found[role] = index
        elif wanted.isascii() and wanted.isdigit() and 0 < int(wanted) <= len(names):
            found[role] = int(wanted) - 1
    return found


def check_asked(layout: FileLayout, options: ImportOptions) -> None:
    found = asked_columns(layout.header, options)
    faults = [
        Fault(f"/{role}_column", f"No column is named {name!r}.")
        for role, name in asked_names(options).items()
        if role not in found and (role, name) != ("date", NO_COLUMN)
    ]
    if options.location_column and (options.lat_column or options.lon_column):
        faults.append(Fault("/location_column", "Give it, or lat_column and lon_column, not both."))
    if faults:
        details = (f"{fault.pointer[1:]}: {fault.detail}" for fault in faults)
        raise InputError("unknown_column", " ".join([*details, describe(layout)]), faults)


def describe(layout: FileLayout) -> str:
    if layout.header_row is None and layout.format != "json" and list(layout.header[:2]) != GEOMETRY_COLUMNS:
        return f"No header row was recognised, so give columns by position, from 1 to {len(layout.header)}."
    more = ", and more" if len(layout.header) > NAMES_LISTED else ""
    return f"The columns: {', '.join(map(repr, layout.header[:NAMES_LISTED]))}{more}."


def names_every_value(names: list[str], below: list[Row]) -> bool:
    """A row of data that holds no measurement has a blank, or the same "n/a", above each column of them."""
    measured = {i for _, cells in below[:5] for i, cell in enumerate(cells) if shapes.is_value(cell.strip())}
    return len({names[index] for index in measured if index < len(names)} - {""}) == len(measured)


_WHAT = {"lat": "place", "location": "place", "date": "date", "crime": "crime"}


def _option(role: Role) -> str:
    return "lat_column and lon_column, or location_column" if _WHAT[role] == "place" else f"{role}_column"


def rival_notice(role: Role, column: str, rivals: Sequence[str]) -> Notice:
    listed = tuple(rivals[:RIVALS_LISTED])
    detail = (
        f"The {_WHAT[role]} was read from {column!r}, but could also be in {', '.join(map(repr, listed))}. "
        f"If it is, upload the file again with {_option(role)}."
    )
    return Notice(
        code="rival_columns", detail=detail, pointer=f"/{role}_column", column=column, rivals=listed
    )


def doubt_notice(role: Role, column: str, why: str) -> Notice:
    detail = f"The {_WHAT[role]} was read from {column!r}, {why}. Check it, or give {_option(role)}."
    return Notice(code="doubtful_column", detail=detail, pointer=f"/{role}_column", column=column)
