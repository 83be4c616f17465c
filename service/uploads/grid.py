"""Rows of cells, before it is known which of them is the header."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from schemas.common import limits
from schemas.common.problem import Fault, InputError
from schemas.incidents.models import FileFormat
from service.uploads.allowance import checkpoint
from service.uploads.allowance import too_large as too_large

Row = tuple[int, list[str]]
"""Its number as a spreadsheet shows it, and its cells, which may be padded."""

Feature = tuple[int, list[str], Any]
"""A row, and its geometry unless that is a point: GeoJSON, parsed or as text."""

Shape = Literal["point", "line", "polygon"]

SAMPLE_ROWS = 1_000
SAMPLE_CHARACTERS = 2**22
GEOMETRY_COLUMNS = ["geometry.lon", "geometry.lat"]  # the first two of a layer
FOLDERS_COLUMN = "\0folders"  # the last of KML as it leaves the sandbox: their names, a line each


@dataclass(frozen=True, kw_only=True)
class Layer:
    """What a GIS format holds beside its rows."""

    sample: list[Feature]
    features: Iterator[Feature]  # the grid's rows are drawn from these, so only one of them can be read
    crs: Callable[[], str | None]  # GeoJSON may state it after its last feature. Raises `CrsError`.
    folders: Mapping[int, tuple[str, ...]] = field(default_factory=dict)  # of KML features, outermost first


@dataclass(frozen=True, kw_only=True)
class Grid:
    """One way to see a file: a sheet of a workbook, a layer, or a text split at one delimiter."""

    format: FileFormat
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    names: list[str] | None = None  # where the format itself names the columns
    sample: list[Row]
    rows: Iterator[Row]  # all of them, the sample's too
    layer: Layer | None = None
    from_1904: bool = False  # the year from which a workbook counts its days, if it is not 1900


def layer_grid(
    format: FileFormat,
    names: list[str],
    layer: Layer,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Grid:
    return Grid(
        format=format,
        names=GEOMETRY_COLUMNS + names,
        sample=[feature[:2] for feature in layer.sample],
        rows=(feature[:2] for feature in layer.features),
        layer=layer,
        encoding=encoding,
        sheet=sheet,
    )


def sampled(rows: Iterator[Row]) -> list[Row]:
    """Take the first rows that are not blank."""
    checkpoint()
    sample, size = [], 0
    for number, cells in rows:
        if text := "".join(cells).strip():
            sample.append((number, cells))
            size += len(text) + len(cells)
        if len(sample) == SAMPLE_ROWS or size > SAMPLE_CHARACTERS:
            break
    return sample


def cell_text(value: object) -> str:
    """A typed value as a CSV file would hold it."""
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        return "" if value != value else repr(value).removesuffix(".0")
    return "" if value is None or isinstance(value, dict | list | bytes) else str(value)


def is_wanted(title: str, wanted: str | None) -> bool:
    return wanted is None or title.casefold() == wanted.casefold()


def unknown_sheet(wanted: str | None, titles: list[str]) -> InputError:
    detail = f"No sheet is named {wanted!r}. The sheets: {', '.join(titles[: limits.SHEETS])}."
    return InputError("unknown_sheet", detail, [Fault("/sheet", detail)])


def unreadable(detail: str) -> InputError:
    return InputError("unreadable_file", detail)
