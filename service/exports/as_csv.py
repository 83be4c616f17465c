"""A schedule as CSV, a row for each shift."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator
from itertools import islice

from service.exports.excerpt import Duty, Excerpt

COLUMNS = (
    "period",
    "day",
    "date",
    "starts_at",
    "ends_at",
    "precinct_1",
    "precinct_1_name",
    "precinct_2",
    "precinct_2_name",
    "target",
    "target_name",
    "lat",
    "lon",
)
_ROWS_AT_ONCE = 500


def write_csv(excerpt: Excerpt) -> Iterator[bytes]:
    yield codecs.BOM_UTF8 + _lines([COLUMNS])  # without the mark, Excel garbles accents
    rows = map(_row, excerpt.duties())
    while lines := _lines(islice(rows, _ROWS_AT_ONCE)):
        yield lines


def _lines(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def _row(duty: Duty) -> list[object]:
    shift, location = duty.shift, duty.target.location
    return [
        duty.period,
        shift.day,
        *(moment and moment.isoformat() for moment in (shift.date, shift.starts_at, shift.ends_at)),
        *(
            _as_text(text)
            for place in (*duty.precincts, duty.target)
            for text in (place.id, place.name or "")
        ),
        location and location.lat,
        location and location.lon,
    ]


def _as_text(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would run as a formula.

    Text that starts with an apostrophe gets one too, so taking one off always gives the original back.
    """
    risky = text.startswith(("'", "\t", "\r", "\n")) or text.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{text}" if risky else text
