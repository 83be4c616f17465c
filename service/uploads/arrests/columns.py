"""Finds the header of an arrest file, and its columns of place, date and crime."""

from collections.abc import Callable, Sequence
from itertools import islice

from schemas.cells.dates import is_date
from schemas.cells.labels import label_key
from schemas.common.problem import Fault, InputError
from schemas.incidents.models import Columns, FileLayout, ImportOptions
from service.uploads.arrests import shapes
from service.uploads.arrests.vocabulary import DEGREES, METRES, Role, fitness, is_column_name
from service.uploads.grid import Row
from service.uploads.layers.geojson import GEOMETRY_COLUMNS

Found = dict[Role, int]
"""The index of each column that has a role."""

NO_COLUMN = "0"
CELLS_CHECKED = 50
NAMES_LISTED = 60

_SHAPES: dict[Role, Callable[[str], bool]] = {
    "lat": shapes.is_coordinate,
    "lon": shapes.is_coordinate,
    "location": shapes.is_coordinate_pair,
    "date": is_date,
    "crime": lambda cell: not shapes.is_value(cell),
}


def _asked(options: ImportOptions) -> dict[Role, str]:
    return {role: name for role in _SHAPES if (name := getattr(options, f"{role}_column")) is not None}


def _named(names: Sequence[str], wanted: str) -> int | None:
    if wanted in names:
        return names.index(wanted)
    key = label_key(wanted)
    return next((index for index, name in enumerate(names) if name and label_key(name) == key), None)


def _index(names: Sequence[str], wanted: str) -> int | None:
    index = _named(names, wanted)
    if index is None and wanted.isascii() and wanted.isdigit() and 0 < int(wanted) <= len(names):
        return int(wanted) - 1
    return index


def _cells(sample: list[Row], index: int) -> list[str]:
    column = (cells[index].strip() for _, cells in sample if index < len(cells))
    return list(islice(filter(None, column), CELLS_CHECKED))


def header_score(options: ImportOptions, names: list[str], below: list[Row]) -> float:
    """The header is published, so a row of somebody's data must never pass for it.

    It holds no measurement, and names the coordinates, or a column that the user named, or two common ones.
    """
    if any(map(shapes.is_value, names)):
        return 0
    named = sum(_named(names, name) is not None for name in _asked(options).values() if not name.isdigit())
    guessed = guess_columns(names, below, ImportOptions())
    known = sum(map(is_column_name, names))
    if not (named or has_coordinates(guessed) or (known >= 2 and _names_every_value(names, below))):
        return 0
    # Of a title, a header and a row of units, the header names the most.
    return 100 * named + 10 * has_coordinates(guessed) + len(guessed) + known / 1000


def _names_every_value(names: list[str], below: list[Row]) -> bool:
    """A row of data that holds no measurement has a blank, or the same "n/a", above each column of them."""
    measured = {i for _, cells in below[:5] for i, cell in enumerate(cells) if shapes.is_value(cell.strip())}
    return len({names[index] for index in measured if index < len(names)} - {""}) == len(measured)


def has_coordinates(found: Found) -> bool:
    return "location" in found or found.keys() >= {"lat", "lon"}


def find_columns(layout: FileLayout, sample: list[Row], options: ImportOptions) -> Found:
    """Those that the user named, and a guess at the rest. Some may be missing."""
    faults = [
        Fault(f"/{role}_column", f"No column is named {name!r}.")
        for role, name in _asked(options).items()
        if _index(layout.header, name) is None and (role, name) != ("date", NO_COLUMN)
    ]
    if options.location_column and (options.lat_column or options.lon_column):
        faults.append(Fault("/location_column", "Give it, or lat_column and lon_column, not both."))
    if faults:
        details = (f"{fault.pointer[1:]}: {fault.detail}" for fault in faults)
        raise InputError("unknown_column", " ".join([*details, _describe(layout)]), faults)
    return guess_columns(layout.header, sample, options)


def guess_columns(names: Sequence[str], sample: list[Row], options: ImportOptions) -> Found:
    asked = _asked(options)
    found = {role: index for role, name in asked.items() if (index := _index(names, name)) is not None}

    def guess(role: Role) -> None:
        if role not in asked and (index := _fittest(names, sample, role, found, options)) is not None:
            found[role] = index

    if "location" not in asked:
        guess("lat")
        guess("lon")
        if not has_coordinates(found) and asked.keys().isdisjoint({"lat", "lon"}):
            found = {role: index for role, index in found.items() if role not in ("lat", "lon")}
            guess("location")
    guess("date")
    if options.crime is None:
        guess("crime")
    return found


def _fittest(
    names: Sequence[str], sample: list[Row], role: Role, taken: Found, options: ImportOptions
) -> int | None:
    """The column whose name suits the role best, among those whose cells do not rule it out."""
    best, best_rank = None, (0, 0.0)
    for index, name in enumerate(names):
        if index in taken.values() or not (score := fitness(name, role)):
            continue
        cells = _cells(sample, index)
        fitting = sum(map(_SHAPES[role], cells))
        if name in GEOMETRY_COLUMNS:
            score += DEGREES
        elif options.crs and role in ("lat", "lon") and score <= METRES + 2:
            score += METRES
        # A plain "Latitude" is believed whatever lies below it: its rows are then skipped, with reasons.
        believed = role in ("lat", "lon") and score > DEGREES - 1
        if fitting and (believed or 2 * fitting >= len(cells)):
            rank = (2, score)
        elif believed or (not cells and role != "location"):
            rank = (1, score)
        else:
            continue
        if rank > best_rank:
            best, best_rank = index, rank
    return best


def require_columns(layout: FileLayout, found: Found, options: ImportOptions) -> None:
    if not has_coordinates(found):
        advice = "Name their columns with lat_column and lon_column, or location_column if one holds both."
        faults = [Fault(f"/{role}_column", "Not found.") for role in ("lat", "lon") if role not in found]
        raise InputError("no_coordinates", f"No coordinates were found. {advice} {_describe(layout)}", faults)
    if "crime" not in found and options.crime is None:
        advice = "Name it with crime_column, or give the type of every row with crime=."
        detail = f"No column of crime types was found. {advice} {_describe(layout)}"
        raise InputError("no_crime_column", detail, [Fault("/crime_column", advice)])


def column_names(layout: FileLayout, found: Found) -> Columns:
    return Columns(**{role: layout.header[index] for role, index in found.items()})


def _describe(layout: FileLayout) -> str:
    if layout.header_row is None and layout.format != "geojson":
        return f"No header row was recognised, so give columns by position, from 1 to {len(layout.header)}."
    more = ", and more" if len(layout.header) > NAMES_LISTED else ""
    return f"The columns: {', '.join(map(repr, layout.header[:NAMES_LISTED]))}{more}."
