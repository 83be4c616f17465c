"""A latitude or longitude that is split over columns: degrees, minutes, seconds and hemisphere."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from schemas.cells.angles import Axis
from schemas.cells.labels import unaccented
from service.uploads.header import Sample, is_blank
from service.uploads.vocabulary import DEGREES, keyword_score, name_words, names_part, qualifier

MOSTLY = 0.8
REACH = 20  # columns between the parts of one value

_WHOLE = re.compile(r"([nsewol]?)\s*([-+\u2212]?\s*[0-9]{1,3})(?:[.,]0+)?\s*[°\u00ba]?\s*([nsewol]?)", re.I)
_SIXTIETHS = re.compile(
    r"(-?)([0-5]?[0-9](?:[.,][0-9]+)?|60)\s*['\"\u2032\u2033\u2019\u201d\u00b4]*\s*([nsewol]?)", re.I
)
_HEMISPHERES: dict[Axis, dict[str, str]] = {
    "lat": dict.fromkeys(("n", "north", "norte"), "N") | dict.fromkeys(("s", "south", "sur", "sul"), "S"),
    "lon": dict.fromkeys(("e", "l", "east", "este", "leste"), "E")
    | dict.fromkeys(("w", "o", "west", "oeste"), "W"),
}


def hemisphere_in(cell: str, axis: Axis) -> str:
    """N, S, E or W, also from a cell for both axes such as SW or "Sur/Oeste". Empty if it names none."""
    text = unaccented(cell).strip(" .")
    said = list(text) if re.fullmatch("[ns][ewol]", text) else re.split(r"[\s/,;-]+", text)
    if not all(word in _HEMISPHERES["lat"] or word in _HEMISPHERES["lon"] for word in said):
        return ""
    return next((_HEMISPHERES[axis][word] for word in said if word in _HEMISPHERES[axis]), "")


@dataclass(frozen=True)
class AxisColumns:
    axis: Axis
    main: int
    minutes: int | None = None
    seconds: int | None = None
    hemisphere: int | None = None

    @property
    def further(self) -> list[int]:
        return [index for index in (self.minutes, self.seconds, self.hemisphere) if index is not None]

    def text(self, cells: list[str]) -> str:
        """As one cell would spell it."""
        text = cells[self.main].strip()
        if self.minutes is not None and text:
            seconds = "" if self.seconds is None else cells[self.seconds].strip()
            text = _joined(text, cells[self.minutes].strip(), seconds)
        if self.hemisphere is not None and text and not text[-1].isalpha() and not text[0].isalpha():
            letter = hemisphere_in(cells[self.hemisphere], self.axis)
            text = f"{text} {letter}" if letter or text[0] == "-" else "?"
        return text.strip()


def _joined(degrees: str, minutes: str, seconds: str) -> str:
    if is_blank(minutes):
        return "?" if _WHOLE.fullmatch(degrees) else degrees
    whole, first = _WHOLE.fullmatch(degrees), _SIXTIETHS.fullmatch(minutes)
    second = _SIXTIETHS.fullmatch("0" if is_blank(seconds) else seconds)
    if not (whole and first and second):
        return "?"
    # A spreadsheet has no -0, so just south of the equator the sign moves to the minutes.
    sign = "-" if (first[1] or second[1]) and whole[2][0].isdigit() else ""
    rest = f'{second[2]}"' if float(second[2].replace(",", ".")) else ""
    return f"{sign}{whole[2]}°{first[2]}'{rest}{whole[1] or whole[3] or first[3] or second[3]}"


def mostly(cells: list[str], test: Callable[[str], object]) -> bool:
    """One odd cell is allowed even among a few: a second row of the header, say."""
    passed = sum(bool(test(cell)) for cell in cells)
    return passed > 0 and passed >= min(MOSTLY * len(cells), max(len(cells) - 1, 2))


def axis_columns(sample: Sample, axis: Axis, main: int) -> AxisColumns:
    found = AxisColumns(axis, main)
    if mostly(sample.cells(main), _WHOLE.fullmatch):
        found = replace(found, minutes=_part(sample, found, "minutes", _SIXTIETHS.fullmatch))
    if found.minutes is not None:
        found = replace(found, seconds=_part(sample, found, "seconds", _SIXTIETHS.fullmatch))
    return replace(
        found, hemisphere=_part(sample, found, "hemisphere", lambda cell: hemisphere_in(cell, axis))
    )


def _part(sample: Sample, found: AxisColumns, part: str, fits: Callable[[str], object]) -> int | None:
    taken = [found.main, *found.further]
    nearby = range(max(found.main - REACH, 0), min(found.main + REACH, len(sample.names)))
    for index in sorted(nearby, key=lambda index: abs(index - taken[-1] - 0.6)):
        if index not in taken and _may_be(sample, found, index, part) and mostly(sample.cells(index), fits):
            return index
    return None


def _may_be(sample: Sample, found: AxisColumns, index: int, part: str) -> bool:
    """Named for the part and for this axis; or next in line, with a name that says nothing else."""
    name, own = sample.names[index], qualifier(sample.names[found.main])
    if keyword_score(name, "lon" if found.axis == "lat" else "lat") == DEGREES:
        return False
    of_axis, is_next = bool(keyword_score(name, found.axis)), index == [found.main, *found.further][-1] + 1
    if part == "hemisphere":
        if _names_hemisphere(name, found.axis) or (of_axis and qualifier(name) >= own):
            return True
        if any(cell.startswith("-") for cell in sample.cells(found.main)):
            return False
    if not is_next:
        return of_axis and names_part(name, part) and qualifier(name) <= own
    unnamed = not re.search(r"[^\W\d]", name) or name.lower().startswith("unnamed")
    return unnamed or of_axis or (names_part(name, part) and not qualifier(name))


def _names_hemisphere(name: str, axis: Axis) -> bool:
    """ "S/N" is yes or no in Spanish, and a bare "direction" is a vehicle's."""
    said = "".join(name_words(re.sub(r" \(\d+\)$", "", name)))
    both = ("ns", "nortesur", "northsouth") if axis == "lat" else ("ew", "eo", "we", "esteoeste", "eastwest")
    return "hem" in said or said in both
