"""What a cell looks like. The job decides what it means; these decide whether it may be kept at all."""

import re
import unicodedata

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

_VALUE = re.compile(r"[-+\u2212]?\d+[.,:/°-]\d[^a-z]*|[-+]?\d{5,}", re.IGNORECASE)


def is_coordinate(cell: str) -> bool:
    return len(cell) <= LONGEST and bool(
        _COORDINATE.fullmatch(cell) or _COORDINATE.fullmatch(unicodedata.normalize("NFKC", cell))
    )


def is_coordinate_pair(cell: str) -> bool:
    return is_coordinate(cell) and bool(_TWO_NUMBERS.search(cell))


def is_value(cell: str) -> bool:
    """Whether it is a measurement, a date or a long number, which no column is named."""
    return bool(_VALUE.fullmatch(cell)) or is_coordinate_pair(cell[:LONGEST])
