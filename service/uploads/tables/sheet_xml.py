"""Streams the two large parts of a workbook: its shared strings and a sheet's cells.

openpyxl builds a tree for each row and takes minutes over a million of them.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import IO, Any
from xml.parsers import expat

from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel
from openpyxl.utils.escape import unescape

from schemas.common import limits
from schemas.common.limits import MIB
from service.uploads.allowance import checkpoint
from service.uploads.grid import Row, too_large
from service.uploads.merged import Merge

STEP_BYTES = 2**14
SURVEY_BYTES = 2**16

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_ITEM, _TEXT, _PHONETIC, _DATA, _ROW, _CELL, _VALUE = (
    f"{_MAIN} {name}" for name in ("si", "t", "rPh", "sheetData", "row", "c", "v")
)
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']""")


@dataclass(frozen=True)
class Lookups:
    """What a cell refers to."""

    strings: list[str]
    date_styles: set[str]
    epoch: datetime


class Survey:
    """Counts a workbook's XML, which is a hundred times quicker than parsing it."""

    def __init__(self) -> None:
        self._blanks_left = limits.XLSX_BLANKS

    def of(self, content: IO[bytes], *, whole: bool = False) -> tuple[int, set[Merge]]:
        """The bytes up to the part's last value, and its merged cells, which are listed after that.

        Formatting can leave millions of empty cells. Raises if too many come before that value, or lie in a
        part that is read `whole`.
        """
        filled = read = blanks = 0
        edge = tail = b""  # a tag may lie across two steps
        merges = set[Merge]()
        while step := content.read(SURVEY_BYTES):
            checkpoint()
            read, text = read + len(step), edge + step.replace(b"\0", b"")
            values = sum(text.count(end) for end in (b"/v>", b":v>", b"/t>", b":t>"))
            blanks += text.count(b"<") - text.count(b"</") - limits.XLSX_ELEMENTS_PER_VALUE * values
            if values or whole:
                filled, self._blanks_left, blanks = read, self._blanks_left - blanks, 0
            if self._blanks_left < 0:
                raise too_large(
                    f"The workbook has over {limits.XLSX_BLANKS:,} empty cells among its values, the limit. "
                    "Save it as CSV."
                )
            for letters, first, last in _MERGE.findall(tail + text[len(edge) :]):
                if first != last:
                    merges.add((int(first), int(last), column_index_from_string(letters.decode()) - 1))
            if len(merges) > limits.MERGES:
                raise too_large(f"A sheet has over {limits.MERGES:,} merged cells, the limit. Split it.")
            edge, tail = text[-2:], text[-60:]
        return filled, merges


class _Part:
    """Gathers the text of values, and hands on what subclasses put in `ready`."""

    def __init__(self) -> None:
        self.ready: list[Any] = []
        self.text = ""
        self.in_value = self.in_phonetic = self.finished = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self.in_phonetic = self.in_phonetic or name == _PHONETIC
        self.in_value = name == _TEXT and not self.in_phonetic

    def end(self, name: str) -> None:
        self.in_value = False
        self.in_phonetic = self.in_phonetic and name != _PHONETIC

    def characters(self, text: str) -> None:
        if self.in_value:
            self.text += text

    def read(self, content: IO[bytes], filled_bytes: float = math.inf) -> Iterator[Any]:
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.characters
        parser.StartDoctypeDeclHandler = _refuse_doctype
        pending = 0
        while not self.finished:
            checkpoint()
            step = content.read(STEP_BYTES)
            parser.Parse(step, not step)
            self.finished = self.finished or not step or (filled_bytes <= 0 and bool(self.ready))
            filled_bytes -= len(step)
            pending = 0 if self.ready else pending + len(step)
            if pending > limits.XLSX_ROW_BYTES:
                raise too_large(
                    f"A row of the workbook is over {limits.XLSX_ROW_BYTES // MIB} MiB. Save it as CSV."
                )
            yield from self.ready
            self.ready.clear()


def _refuse_doctype(*_: object) -> None:
    raise ValueError("Workbooks have no DTD, and its entities could expand without bound.")


class _Strings(_Part):
    def end(self, name: str) -> None:
        super().end(name)
        if name == _ITEM:
            self.ready.append(unescape(self.text) if "_x" in self.text else self.text)
            self.text = ""


class _Sheet(_Part):
    def __init__(self, lookups: Lookups) -> None:
        super().__init__()
        self.lookups = lookups
        self.number = self.column = 0
        self.cells: list[str] = []
        self.cell: dict[str, str] = {}

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == _CELL:
            self.cell, self.text = attributes, ""
        elif name == _VALUE:
            self.in_value = True
        elif name == _ROW:
            self.number = max(int(attributes.get("r", 0)), self.number + 1)
            self.cells, self.column = [], 0
        else:
            super().start(name, attributes)

    def end(self, name: str) -> None:
        if name == _VALUE:
            self.in_value = False
        elif name == _CELL:
            letters = self.cell.get("r", "").rstrip("0123456789")
            self.column = column_index_from_string(letters) if letters else self.column + 1
            if self.text and self.column <= limits.COLUMNS:
                self.cells += [""] * (self.column - len(self.cells))
                self.cells[self.column - 1] = self._value()
        elif name == _ROW:
            self.ready.append((self.number, self.cells))
        elif name == _DATA:
            self.finished = True
        else:
            super().end(name)

    def _value(self) -> str:
        kind = self.cell.get("t", "n")
        if kind == "s":
            return self.lookups.strings[int(self.text)]
        if kind == "n" and self.cell.get("s") in self.lookups.date_styles:
            with suppress(ValueError, OverflowError):
                return str(from_excel(float(self.text), self.lookups.epoch))
        return self.text


def shared_strings(content: IO[bytes]) -> list[str]:
    return list(_Strings().read(content))


def sheet_rows(content: IO[bytes], lookups: Lookups, filled_bytes: float = math.inf) -> Iterator[Row]:
    """Dates come as ISO text, and formulas as their last value."""
    return _Sheet(lookups).read(content, filled_bytes)
