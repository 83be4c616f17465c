"""Rows of cells, before it is known which of them is the header."""

from collections.abc import Iterator
from dataclasses import dataclass

from schemas.common.problem import InputError
from schemas.incidents.models import FileFormat

Row = tuple[int, list[str]]
"""Its number as a spreadsheet shows it, and its cells, which may be padded."""

SAMPLE_ROWS = 1_000
SAMPLE_CHARACTERS = 2**22


@dataclass(frozen=True, kw_only=True)
class Grid:
    """One way to see a file: a sheet of a workbook, or a text split at one delimiter."""

    format: FileFormat
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    names: list[str] | None = None  # where the format itself names the columns
    sample: list[Row]
    rows: Iterator[Row]  # all of them, the sample's too


def sampled(rows: Iterator[Row]) -> list[Row]:
    """Take the first rows that are not blank."""
    sample, size = [], 0
    for number, cells in rows:
        if text := "".join(cells).strip():
            sample.append((number, cells))
            size += len(text) + len(cells)
        if len(sample) == SAMPLE_ROWS or size > SAMPLE_CHARACTERS:
            break
    return sample


def unreadable(detail: str) -> InputError:
    return InputError("unreadable_file", detail)


def too_large(detail: str) -> InputError:
    return InputError("file_too_large", detail)
