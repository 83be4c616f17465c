"""Dates as people and programs write them. Here a date stays as written; `times` reads its offset."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from schemas.cells.labels import unaccented, words
from schemas.common.problem import Notice
from schemas.game.models import DAYS, Day

DateOrder = Literal["day_first", "month_first", "year_first"]


UNDATED = 0
IMPOSSIBLE = -1
LONGEST = 100  # characters in a date's cell


YEARS = range(1901, 2100)  # a spreadsheet shows an empty date as 1899 or 1900
SERIAL_YEARS = range(1954, 2100)  # a smaller number of five digits is more likely an id
SPREADSHEET_EPOCH = date(1899, 12, 30)
UNIX_EPOCH = date(1970, 1, 1)
CLOSER = 4  # times as close together under one reading, which then is the likely one
DECISIVE = 10  # times as many dates for one order as for the other, which are then slips
TELLING = 5  # dates in a form of their own, none of them after the 12th, are no accident

_MONTH_NAMES = (
    "january enero janeiro",
    "february febrero fevereiro",
    "march marzo marco",
    "april abril",
    "may mayo maio",
    "june junio junho",
    "july julio julho",
    "august agosto",
    "september septiembre setiembre setembro",
    "october octubre outubro",
    "november noviembre novembro",
    "december diciembre dezembro",
)
_MONTHS = {
    spelling: month
    for month, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for spelling in (name, name[:3], name[:4])
}
_DAY_NAMES = (
    "monday tuesday wednesday thursday friday saturday sunday",
    "lunes martes miercoles jueves viernes sabado domingo",
    "segunda terca quarta quinta sexta sabado domingo",
)
_DAYS: dict[str, Day] = {
    name[:length]: day
    for names in _DAY_NAMES
    for name, day in zip(names.split(), DAYS, strict=True)
    for length in range(3, len(name) + 1)
}
_DATE_STEMS = {name[:3] for name in (*_MONTHS, *_DAYS, "feira")}
_LONG_WORD = re.compile(r"[a-z]{4,}")
_TIME = re.compile(
    r"(?<![0-9])[0-9]{1,2}[:h][0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?(?![0-9])"
    r"(?:\s*(?:gmt|utc)?\s*[+-][0-9]{2}(?::?[0-9]{2})?(?![0-9/.-]))?"
)
_NUMERIC = re.compile(r"(?<![0-9])[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}(?![0-9])")
_STAMP = re.compile(rf"({_NUMERIC.pattern})(?:[ T][0-9]{{1,2}}:|$)")
_SHORT = re.compile(r"(?<![0-9:./-])([0-9]{2})([-/. ])([0-9]{1,2}|[a-z]{3,4})\2([0-9]{1,2})(?![0-9:./-])")
_SERIAL = re.compile(r"([0-9]{5})(?:[.,][0-9]+)?")


class Reading(NamedTuple):
    """A date as `date.toordinal` under each order; the two are equal unless the order matters."""

    day_first: int = UNDATED
    month_first: int = UNDATED
    exact_day: bool = True


def read_date(cell: str, years: range = YEARS) -> Reading:
    if stamp := _STAMP.match(cell):
        return _read(stamp[1], years)
    text = _TIME.sub(" ", unaccented(cell))
    numeric = _NUMERIC.search(text)
    return _read(numeric[0] if numeric else text.strip(), years)


def is_date(cell: str) -> bool:
    """Whether it holds a date and no other words, such as a person's name."""
    if len(cell) > LONGEST:
        return False
    foreign = (word for word in _LONG_WORD.findall(unaccented(cell)) if word[:3] not in _DATE_STEMS)
    if any(not word.startswith("hora") for word in foreign):
        return False
    reading = read_date(cell, SERIAL_YEARS if _SERIAL.fullmatch(cell) else YEARS)
    return max(reading.day_first, reading.month_first) != UNDATED or read_year_first(cell) > UNDATED


def read_year_first(cell: str) -> int:
    """24-03-05 as 5 March 2024. `IMPOSSIBLE` if it cannot be so, and `UNDATED` for any other form."""
    if len(cell) == 6 and cell.isdigit() and read_date(cell).exact_day:
        cell = f"{cell[:2]}-{cell[2:4]}-{cell[4:]}"
    if cell[:4].isdigit() or not (short := _SHORT.search(unaccented(cell))):
        return UNDATED
    return _ordinal(short[1], read_month(short[3]) or 0, int(short[4]), YEARS) or IMPOSSIBLE


def read_month(cell: str) -> int | None:
    """From 1 to 12, by its number or its name: 3, 03, 3.0, "marzo", "03 - Mar"."""
    said = words(cell[:LONGEST])
    if named := [_MONTHS[word] for word in said if word in _MONTHS]:
        return (
            named[0] if len(named) == 1 and all(len(word) < 3 or word in _MONTHS for word in said) else None
        )
    return number_within(cell, range(1, 13))


def number_within(cell: str, allowed: range) -> int | None:
    """A whole number, also as a spreadsheet rewrites it: 03, 3.0, 3,00 or 3E+00."""
    try:
        number = float(cell.replace(",", "."))
    except ValueError:
        return None
    return int(number) if number.is_integer() and int(number) in allowed else None


def serial_from_1904(cell: str) -> str:
    serial = _SERIAL.fullmatch(cell)
    return f"{int(serial[1]) + 1462}{cell[5:]}" if serial else cell


def read_weekday(cell: str) -> Day | None:
    name, *rest = words(cell) or [""]
    return _DAYS.get(name) if rest in ([], ["feira"]) else None


@lru_cache(maxsize=2**16)
def _read(text: str, years: range) -> Reading:
    if serial := _SERIAL.fullmatch(text):
        return _certain(SPREADSHEET_EPOCH + timedelta(int(serial[1])), years)
    numbers = re.findall(r"[0-9]+", text)
    if months := [_MONTHS[word] for word in re.findall(r"[a-z]+", text) if word in _MONTHS]:
        # The last, because "mar" is also Tuesday.
        return _with_month_name(months[-1], numbers[:2], text[0].isdigit(), years)
    return _numeric(numbers, years)


def _with_month_name(month: int, numbers: list[str], day_leads: bool, years: range) -> Reading:
    if len(numbers) == 1:
        # "ene-24" is how a spreadsheet writes a month; "24-ene" is a day without a year.
        return Reading() if day_leads and len(numbers[0]) < 4 else _month(numbers[0], month, years)
    if len(numbers) != 2:
        return Reading()
    year, day = numbers if len(numbers[0]) == 4 else reversed(numbers)
    ordinal = _ordinal(year, month, int(day), years)
    return Reading(ordinal, ordinal)


def _numeric(numbers: list[str], years: range) -> Reading:
    if numbers and len(numbers[0]) > 4:
        return _packed(numbers[0], years)
    if len(numbers) == 2:
        year, month = sorted(numbers, key=len, reverse=True)
        return _month(year, int(month), years) if len(year) == 4 else Reading()
    if len(numbers) < 3:
        return Reading()
    first, second, third = numbers[:3]
    if len(first) == 4:
        ordinal = _ordinal(first, int(second), int(third), years)
        return Reading(ordinal, ordinal)
    return Reading(
        _ordinal(third, int(second), int(first), years), _ordinal(third, int(first), int(second), years)
    )


def _packed(digits: str, years: range) -> Reading:
    """Digits run together: 202403, 050324, 20240305, 05032024, 20240305223000, or Unix time."""
    if len(digits) == 6:
        month = _month(digits[:4], int(digits[4:]), years)
        return month if month.day_first else _numeric([digits[:2], digits[2:4], digits[4:]], years)
    if len(digits) in (8, 12, 14) and (
        ordinal := _ordinal(digits[:4], int(digits[4:6]), int(digits[6:8]), years)
    ):
        return Reading(ordinal, ordinal)
    if len(digits) in (7, 8):
        return _numeric([digits[:-6], digits[-6:-4], digits[-4:]], years)
    if len(digits) in (10, 13):
        return _certain(UNIX_EPOCH + timedelta(seconds=int(digits[:10])), years)
    return Reading()


def _certain(day: date, years: range) -> Reading:
    return Reading(day.toordinal(), day.toordinal()) if day.year in years else Reading()


def _month(year: str, month: int, years: range) -> Reading:
    ordinal = _ordinal(year, month, 1, years)
    return Reading(ordinal, ordinal, exact_day=False)


def _ordinal(year: str, month: int, day: int, years: range) -> int:
    full = int(year)
    if len(year) == 2:
        full += 2000 if full < 69 else 1900
    try:
        return date(full, month, day).toordinal() if full in years else UNDATED
    except (ValueError, OverflowError):
        return UNDATED


@dataclass(frozen=True)
class SettledDates:
    days: NDArray[np.int32]
    order: DateOrder | None
    ambiguous: NDArray[np.bool_]


def settle_order(
    day_first: NDArray[np.int32], month_first: NDArray[np.int32], given: DateOrder | None
) -> SettledDates:
    """One order for the whole column. If nothing decides it, the dates that need it are left out."""
    differ = day_first != month_first
    only_day_first = np.count_nonzero(differ & (month_first == UNDATED))
    only_month_first = np.count_nonzero(differ & (day_first == UNDATED))
    order: DateOrder | None = None if given == "year_first" else given
    if order is None and only_day_first > DECISIVE * only_month_first:
        order = "day_first"
    elif order is None and only_month_first > DECISIVE * only_day_first:
        order = "month_first"
    if order is not None:
        return SettledDates(day_first if order == "day_first" else month_first, order, np.zeros_like(differ))
    ambiguous = differ & (day_first != UNDATED) & (month_first != UNDATED)
    return SettledDates(np.where(ambiguous, UNDATED, np.maximum(day_first, month_first)), None, ambiguous)


def settle_year(
    dates: SettledDates,
    day_first: NDArray[np.int32],
    year_first: NDArray[np.int32],
    given: DateOrder | None,
    latest: date,
) -> tuple[SettledDates, bool]:
    """Puts a year of two digits first if the whole column says so; and tells whether doubt remains.

    Days of the month taken for years are spread over decades, and some of them lie after `latest`.
    """
    short = year_first != UNDATED
    if not short.any() or given not in (None, "year_first"):
        return dates, False
    days = np.where(short, np.maximum(year_first, UNDATED), dates.days)
    turned = SettledDates(days, "year_first", dates.ambiguous & ~short)
    if given:
        return turned, False
    readings = np.where(dates.ambiguous, day_first, dates.days)[short], days[short]
    bad_last, bad_first = (np.count_nonzero((r == UNDATED) | (r > latest.toordinal() + 1)) for r in readings)
    span_last, span_first = (_span(reading[reading != UNDATED]) for reading in readings)
    if bad_first > bad_last + short.sum() / DECISIVE or CLOSER * span_last < span_first:
        return dates, False
    is_closer = CLOSER * span_first < span_last and len(np.unique(readings[1])) > 2
    return (turned if is_closer or (bad_first < bad_last and span_first <= span_last) else dates), True


def settle_halves(
    days: NDArray[np.int32], day_first: NDArray[np.int32], month_first: NDArray[np.int32]
) -> tuple[NDArray[np.int32], NDArray[np.bool_]]:
    """Undoes what a spreadsheet did that expected the other order; and tells which dates it may have changed.

    It converts each date whose day could be a month, the wrong way round, and leaves the rest as text.
    """
    is_text, suspect = day_first != month_first, np.zeros(len(days), bool)
    if not is_text.any() or np.minimum(day_first, month_first)[is_text].any():
        return days, suspect
    converted = ~is_text & (days != UNDATED)
    distinct, position = np.unique(days[converted], return_inverse=True)
    dates = [date.fromordinal(each) for each in distinct.tolist()]
    texts = days[is_text & (days != UNDATED)]
    if not texts.size or any(each.day > 12 for each in dates):
        return days, suspect
    turned = np.array([date(each.year, each.day, each.month).toordinal() for each in dates], np.int32)
    # The days that a spreadsheet converts lie within twelve of one that it does not.
    as_written, if_turned = (
        np.abs(each - each.clip(texts.min() - 12, texts.max() + 12)).sum() for each in (distinct, turned)
    )
    if if_turned > as_written:
        return days, suspect
    suspect[converted] = (turned != distinct)[position]
    if if_turned < as_written or np.count_nonzero(turned != distinct) >= TELLING:
        days = days.copy()
        days[converted] = turned[position]
    return days, suspect


def halves_notice(count: int, *, turned: bool) -> Notice:
    detail = (
        f"A spreadsheet seems to have converted {count:,} dates with day and month swapped, and left the "
        "rest as text. "
    )
    if turned:
        detail += "They were swapped back. To take them as written, give date_order=year_first."
    else:
        detail += "They are too few to tell, and were taken as written. Check them."
    code = "dates_swapped_back" if turned else "dates_may_be_swapped"
    return Notice(code=code, detail=detail, pointer="/date_order", count=count)


def _span(days: NDArray[np.int32]) -> float:
    """Without the few that may be slips."""
    return float(np.ptp(np.quantile(days, (0.02, 0.98), method="nearest"))) if days.size else np.inf
