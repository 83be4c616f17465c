"""Judges rows by their shape alone: which of them are no records, and which two make one header."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from service.uploads import shapes

_TAG = re.compile(r"#[a-z]\w*(?: ?\+ ?\w+)*", re.IGNORECASE)  # of HXL
_FOOT = r"(?:sub-?|grand? |suma )?tota(?:l|les|ls|is)\b|(?:fuente|fonte|source|not[ae]s?) ?:"
_NUMBER = re.compile(r"-?[0-9]+(?:[.,:][0-9]+)?")
_ASIDE = re.compile(rf"\s*(?:#[a-z]|```|[-=_*]{{4,}}$|{_FOOT})", re.IGNORECASE)


def is_record(cells: list[str], header: Sequence[str]) -> bool:
    """A row of tags, a total, a footnote, a ruled line and the header of a further page are none."""
    first = next(filter(None, cells), "")
    if first not in header and not _ASIDE.match(first):
        return True
    filled = [cell.strip() for cell in cells if cell.strip()]
    if measured := [cell for cell in filled if shapes.is_value(cell)]:
        is_sum = len(measured) == 1 and _NUMBER.fullmatch(measured[0])
        return not is_sum or first in header or first.lstrip().startswith("#")
    if first in header:
        return 2 * sum(cell.strip() == name for cell, name in zip(cells, header, strict=False)) < len(filled)
    if first.lstrip().startswith("#"):
        return not (len(filled) > 1 and all(map(_TAG.fullmatch, filled)))
    return not first.lstrip()[0].isalpha() and any(map(str.isalnum, "".join(filled[1:])))


def joined_headers(upper: list[str], lower: list[str]) -> Iterator[list[str]]:
    """Two rows read as one: first with a heading from above only where one is wanted, and then everywhere."""
    if sum(map(bool, upper)) < 2 or any(map(shapes.is_value, upper + lower)):
        return
    pairs, group = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        # A heading spans the columns to its right, for as long as each has a name of its own below.
        above = above or (group if below else "")
        group = above if below not in ("", above) else ""
        pairs.append((below, " ".join(dict.fromkeys(filter(None, (above, below))))))
    once = {name for name, count in Counter(lower).items() if name and count == 1}
    yield [below if below in once else both for below, both in pairs]
    yield [both for _, both in pairs]


def named_columns(names: list[str]) -> int:
    return len(set(names) - {""})
