"""Finds the point in a cell that holds more, such as an address before it or an altitude after it."""

import re
import struct

LONGEST = 2_000

_NUMBER = r"[-+\u2212]?[0-9]{1,9}(?:\.[0-9]+)?"
_DECIMAL = r"[-+\u2212]?[0-9]{1,9}\.[0-9]+"
_COMMA_DECIMAL = r"[-+\u2212]?[0-9]{1,9},[0-9]+"
_BARE_PAIR = re.compile(rf"\(?{_DECIMAL}(?:, ?| ){_DECIMAL}\)?")
_OTHER_SHAPE = re.compile(r"\b(?:multi)?(?:linestring|polygon)\b[\szm\"']*[(,}]|geometrycollection", re.I)
_WKT = re.compile(rf"point\s*+[zm]{{0,2}}\s*+\(++\s*+({_NUMBER})\s+({_NUMBER})[^,()]*+\)(?!\s*,\s*\()", re.I)
_GEOJSON = re.compile(rf"coordinates[\"']?\s*:\s*\[\s*({_NUMBER})\s*,\s*({_NUMBER})", re.I)
_WKB = re.compile(r"(?:\\x)?01010000(?:[08]0|[2a]0[0-9a-f]{8})([0-9a-f]{32})(?:[0-9a-f]{16})?", re.I)
_LABEL = (
    r"(?<![a-z])(?:{})[\"']?[\s.:=]*+[\"']?({}(?:,[0-9]+(?![.0-9]))?)(?![0-9.]*+\s*[°\u00ba]|\s*[nsewo]\b)"
)
_LATITUDE = re.compile(_LABEL.format("lat|latitude?|y(?=[\"']?\\s*[:=])", _NUMBER), re.I)
_LONGITUDE = re.compile(_LABEL.format("long?|lng|longitude?|x(?=[\"']?\\s*[:=])", _NUMBER), re.I)
_BRACKETED = re.compile(rf"[(\[]\s*({_DECIMAL})°?\s*[,; ]\s*({_DECIMAL})°?\s*(?:,[^()\[\]]*+)?[)\]]")
_LEADING = (
    re.compile(rf"({_DECIMAL})[\s,;]+({_DECIMAL})[\s,;]+[-+±(a-z0-9].*", re.I | re.S),
    re.compile(rf"({_COMMA_DECIMAL})[\s;]+({_COMMA_DECIMAL})[\s;]+[-+±(a-z0-9].*", re.I | re.S),
)
_ANGLE = r"-?[0-9]{1,3}(?:[.,][0-9]+)?\s*+[°\u00ba][0-9\s.,'\"\u2032\u2033\u2019\u201d\u00b4]*+"
_FINE = r"[0-9]{1,3}[.,][0-9]{3,}\s*+"
_LETTERED = re.compile(
    rf"(?<![0-9.,])(?:(?:{_ANGLE}|{_FINE})[nsewol]\b[\s,;/]*+){{2}}"
    rf"|(?<![a-z])(?:[nsewol]\s*+(?:{_ANGLE}|{_FINE})[\s,;/]*+){{2}}",
    re.I,
)
_AMONG_WORDS = re.compile(
    r"(?<![0-9.+\u2212-])(?=([-+\u2212]?[0-9]{1,3}([.,])[0-9]++)"
    r"(?:\s*+[,;/]\s*+|\s++)([-+\u2212]?[0-9]{1,3}\2[0-9]++))"
)
_HEMISPHERE = re.compile(r"\b(?:[nsewo]|north|south|east|west|norte|su[rl]|oeste|l?este)\b", re.I)

NOT_A_POINT = "not a point"


def point_in(cell: str) -> str:
    """Only the part that is the position, or `NOT_A_POINT`. The cell itself if there is no such part."""
    if _BARE_PAIR.fullmatch(cell):
        return cell
    if _OTHER_SHAPE.search(cell[:LONGEST]) or _OTHER_SHAPE.search(cell[-100:]):
        return NOT_A_POINT
    text = cell[-LONGEST:]
    if found := _WKT.search(text) or _GEOJSON.search(text):
        return f"POINT({found[1]} {found[2]})"
    if found := _WKB.fullmatch(text):
        return "POINT({!r} {!r})".format(*struct.unpack("<2d", bytes.fromhex(found[1])))
    if (lat := _LATITUDE.search(text)) and (lon := _LONGITUDE.search(text)) and not _has_minutes(text, lat):
        return f"POINT({lon[1]} {lat[1]})"
    if found := _LETTERED.search(text):
        return found[0].strip(" ,;/\r\n")
    if found := _BRACKETED.search(text):
        return f"{found[1]}; {found[2]}"
    for pattern in _LEADING:
        if (found := pattern.fullmatch(text)) and not _HEMISPHERE.match(text[found.end(2) :].lstrip()):
            return f"{found[1]}; {found[2]}"
    return _among_words(text) or cell


def _has_minutes(text: str, degrees: re.Match[str]) -> bool:
    return bool(re.match(r"[\s:d'-]+[0-9]", text[degrees.end() :])) and degrees[1].lstrip("+-").isdigit()


def _among_words(text: str) -> str | None:
    """Of several pairs of numbers, the finest: a milestone or an altitude has fewer decimals."""
    pairs = [
        (
            sorted(len(number.partition(found[2])[2]) for number in found.group(1, 3)),
            f"{found[1]}; {found[3]}",
        )
        for found in _AMONG_WORDS.finditer(text)
        if not _HEMISPHERE.match(text[found.end(3) :].lstrip())
    ]
    decimals, finest = max(pairs, key=lambda pair: pair[0], default=([0], None))
    return finest if max(decimals) >= 3 else None
