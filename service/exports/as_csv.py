"""A schedule or orders as CSV, a row for each shift."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator
from itertools import islice

from schemas.schedule.models import Language
from service.exports.excerpt import Duty, Excerpt
from service.exports.orders import OrdersExcerpt
from service.exports.wording import WORDING, Wording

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
ORDERS_COLUMNS = ("shift_id", "revision", *COLUMNS[1:])
_ROWS_AT_ONCE = 500


def write_csv(excerpt: Excerpt, language: Language = "en") -> Iterator[bytes]:
    words = WORDING[language]
    rows = ([duty.period, *_cells(duty, words)] for duty in excerpt.duties())
    return _table(map(words.column, COLUMNS), rows)


def write_orders_csv(orders: OrdersExcerpt, language: Language = "en") -> Iterator[bytes]:
    words, blank = WORDING[language], [""] * len(orders.blank_columns)
    rows = ([order.id, orders.revision, *_cells(order, words), *blank] for order in orders.in_force)
    return _table([*map(words.column, ORDERS_COLUMNS), *map(_as_text, orders.blank_columns)], rows)


def _table(headings: Iterable[str], rows: Iterator[list[object]]) -> Iterator[bytes]:
    yield codecs.BOM_UTF8 + _lines([headings])  # without the mark, Excel garbles accents
    while lines := _lines(islice(rows, _ROWS_AT_ONCE)):
        yield lines


def _lines(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def _cells(duty: Duty, words: Wording) -> list[object]:
    shift, location = duty.shift, duty.target.location
    return [
        shift.day and words.day_code(shift.day),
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
