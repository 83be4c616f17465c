"""What a cell looks like. The job decides what it means; these decide whether it may be kept at all."""

import re
import unicodedata

from schemas.incident_labels import unaccented

LONGEST = 100

_COORDINATE_WORDS = (
    r"lat(?:itude?)?|long?(?:itude?)?|lng|point|srid|north|south|east|west|norte|su[rl]|oeste|l?este"
    r"|m[ens]|s[nsewol]|[nsewoldmz]"
)
_MARKS = (
    "\\-+.,:;/|=()\\[\\]'\"`°\u00ba\u02da\u00b4\u00a8\u2010-\u2014\u2018\u2019\u201c\u201d\u2032\u2033\u2212"
)
_COORDINATE = re.compile(
    rf"(?=\D*\d)(?:[\d\s\x00{_MARKS}]++|(?:{_COORDINATE_WORDS})(?![a-z]))++", re.IGNORECASE
)
_TWO_NUMBERS = re.compile(
    r"(?:\d[.,]\d|[°\u00ba]|\dd|\d{6}|\d\s*[ns]|^[ns]\s*\d).*[\s,;/|ns-]\D*\d", re.DOTALL | re.IGNORECASE
)

_DATE_WORDS = frozenset(
    """jan ene feb fev mar apr abr may mai jun jul aug ago sep set oct out nov dec dic dez
    mon tue wed thu fri sat sun lun mie jue vie sab dom seg ter qua qui sex fei""".split()  # noqa: SIM905
)
_DATE = re.compile(
    r"\d[-/. ]+\d+[-/. ]+\d|^\d{4}[-/.]\d\d?$|^\d\d?[-/.]\d{4}$"
    r"|^[2-7]\d{4}(?:[.,]\d+)?$|^\d{6,8}(?:T|$)|^\d{10,14}$"
)
_LONG_WORD = re.compile(r"[a-z]{4,}")
_NUMERIC_DATE = re.compile(r"[0-9][-0-9/.,:+ TZ]*")
_VALUE = re.compile(r"[-+\u2212]?\d+[.,:/°-]\d[^a-z]*|[-+]?\d{5,}", re.IGNORECASE)


def is_coordinate(cell: str) -> bool:
    return len(cell) <= LONGEST and bool(
        _COORDINATE.fullmatch(cell) or _COORDINATE.fullmatch(unicodedata.normalize("NFKC", cell))
    )


def is_coordinate_pair(cell: str) -> bool:
    return is_coordinate(cell) and bool(_TWO_NUMBERS.search(cell))


def is_date(cell: str) -> bool:
    if len(cell) > LONGEST:
        return False
    if _NUMERIC_DATE.fullmatch(cell):
        return bool(_DATE.search(cell))
    text = unaccented(cell)
    named = any(word[:3] in _DATE_WORDS for word in re.findall(r"[a-z]{3,}", text))
    foreign = any(word[:3] not in _DATE_WORDS and word[:4] != "hora" for word in _LONG_WORD.findall(text))
    return not foreign and bool(_DATE.search(text) or (named and re.search(r"\d\d", text)))


def is_value(cell: str) -> bool:
    """Whether it is a measurement, a date or a long number, which no column is named."""
    return bool(_VALUE.fullmatch(cell)) or is_coordinate_pair(cell[:LONGEST])
