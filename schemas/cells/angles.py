"""Latitudes and longitudes as people write them."""

import re
import unicodedata
from typing import Literal, NamedTuple

Axis = Literal["lat", "lon"]

_MARKS = str.maketrans(
    dict.fromkeys("\u00ba\u02da", "°")
    | dict.fromkeys("\u2032\u2018\u2019\u00b4`", "'")
    | dict.fromkeys("\u2033\u201c\u201d\u00a8", '"')
    | dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-")
    | dict.fromkeys("()[]{}\x00", " ")
)
# Oeste and Leste are west and east in Spanish and Portuguese.
_HEMISPHERE_WORDS = re.compile(r"(?<![a-z])(north|south|east|west|norte|sur|sul|oeste|este|leste)(?![a-z])")
_AXIS_WORDS = re.compile(r"(?<![a-z])(?:lat|lon|lng)[a-z]*\.?\s*[:=]?")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_ACCOUNTANTS_NEGATIVE = re.compile(rf"\(\s*{_NUMBER}\s*\)|{_NUMBER}-")
_SCIENTIFIC = re.compile(rf"[+-]?{_NUMBER}e[+-]?[0-9]+")
_TRAILING_QUOTE = re.compile(r'(?<=[nsewol])"$')
_UNIT_LETTERS = re.compile(
    rf"({_NUMBER})\s*[d°]\s*({_NUMBER})\s*m(?:\s*({_NUMBER})\s*s)?|(?<=[0-9])[do](?=[0-9]+(?:[.,][0-9]+)?')"
)
_HEMISPHERES: dict[str, tuple[Axis, int]] = {
    "n": ("lat", 1),
    "s": ("lat", -1),
    "e": ("lon", 1),
    "l": ("lon", 1),
    "w": ("lon", -1),
    "o": ("lon", -1),
}
_ANGLE = re.compile(
    rf"""'?(?P<before>[nsewol])?[\s.:]*?(?P<sign>[+-])?\s*(?P<degrees>{_NUMBER}|[.,][0-9]+)
    (?:(?:\s*[°:d-]\s*|\s+)(?P<minutes>{_NUMBER})(?:(?:\s*[':-]\s*|\s+)(?P<seconds>{_NUMBER}))?)?
    [\s°'"]*(?P<after>[nsewol])?\.?""",
    re.VERBOSE,
)
_SPLITS = (
    r"(.+?)\s*[;/|]\s*(.+)",
    r"([^a-z]+[nsewol])\.?[\s,]*([^a-z]+[nsewol])\.?",
    r"([nsewol][^a-z]+?)[\s,]*([nsewol][^a-z]+)",
    r"(.+?)\s*,\s+(.+)",
    r"(.+?)[\s,]+([+-].+)",
    r"([^,]+[.°'\"][^,]*),([^,]+)",
    r"([+-]?[0-9]+,[0-9]+),([0-9]+,[0-9]+)",
    r"(.+?['\"°])[\s,]+([0-9.,]+\s*°.*)",
    r"(\S*[0-9][.,][0-9]+|[0-9]{5,})\s+(\S+)",
)
_PAIRS = [re.compile(split) for split in _SPLITS]


class Angle(NamedTuple):
    degrees: float
    axis: Axis | None = None  # known if it has a hemisphere letter


def tidied(cell: str) -> str:
    """In lower case, with one spelling of each mark and hemisphere."""
    text = cell.translate(_MARKS).lower()
    if _ACCOUNTANTS_NEGATIVE.fullmatch(cell):
        return "-" + text.strip(" -")
    if not text.replace("°", "").isascii():
        text = unicodedata.normalize("NFKC", text)
    text = _HEMISPHERE_WORDS.sub(lambda word: word[0][0], _AXIS_WORDS.sub(" ", text))
    # A quoted cell whose own quote was not doubled, "18°28'30"S", arrives with a quote at its end.
    return _TRAILING_QUOTE.sub("", _UNIT_LETTERS.sub(_marked, text).strip())


def _marked(letters: re.Match[str]) -> str:
    """18d28m30s as 18°28'30", so that its s is not taken for south."""
    if letters[1] is None:
        return "°"
    return f"{letters[1]}°{letters[2]}'" + (f'{letters[3]}"' if letters[3] else "")


def halves(text: str) -> tuple[str, str] | None:
    """The two coordinates of a tidied cell, in the order written."""
    for pair in _PAIRS:
        if found := pair.fullmatch(text):
            return found[1].strip(" ,"), found[2].strip()
    return None


def angle(text: str) -> Angle | None:
    """Of a tidied cell. The range of the degrees is not checked."""
    if _SCIENTIFIC.fullmatch(text):
        return Angle(float(text.replace(",", ".")))
    found = _ANGLE.fullmatch(text)
    if not found or (found["before"] and found["after"]):
        return None
    letter = found["before"] or found["after"]
    written = [part.replace(",", ".") for part in found.group("degrees", "minutes", "seconds") if part]
    if letter and len(written) == 1:
        written = _unpacked(written[0], _HEMISPHERES[letter][0])
    parts = [float(part) for part in written]
    if any(part > 60 for part in parts[1:]) or not all(part.is_integer() for part in parts[:-1]):
        return None
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    negative = found["sign"] == "-"
    if not letter:
        return Angle(-degrees if negative else degrees)
    axis, sign = _HEMISPHERES[letter]
    return None if negative and sign > 0 else Angle(sign * degrees, axis)


def _unpacked(number: str, axis: Axis) -> list[str]:
    """182830S and 0701830W are degrees, minutes and seconds run together, as aviators write them."""
    whole = len(number.partition(".")[0])
    if whole == 6 or (whole == 7 and axis == "lon"):
        return [number[: whole - 4], number[whole - 4 : whole - 2], number[whole - 2 :]]
    if whole in (4, 5) and len(number) > whole + 2:  # 1828.500S, as a GPS receiver sends it
        return [number[: whole - 2], number[whole - 2 :]]
    return [number]
