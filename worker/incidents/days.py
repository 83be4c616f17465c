"""Settles a file's dates as a whole: the order of their parts, their time zone and their placeholders."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray

from schemas.cells.dates import (
    UNDATED,
    UNIX_EPOCH,
    DateOrder,
    SettledDates,
    halves_notice,
    settle_halves,
    settle_order,
    settle_year,
)
from schemas.cells.places import listed
from schemas.cells.times import DAY, local_days
from schemas.common.problem import Notice
from schemas.incidents.models import ImportOptions
from worker.incidents.records import Records

NO_OFFSET = -(2**31)  # of a date that is taken as written
MODERN = date(1990, 1, 1).toordinal()


@dataclass(frozen=True)
class Days:
    days: NDArray[np.int32]
    order: DateOrder | None
    notices: list[Notice]


def settle_days(rows: Records, options: ImportOptions) -> Days:
    dates = settle_order(rows["day_first"], rows["month_first"], options.date_order)
    dates, doubtful = settle_year(
        dates, rows["day_first"], rows["year_first"], options.date_order, date.today()
    )
    days = dates.days.copy()
    if (known := days[days != UNDATED]).size and np.median(known) > MODERN:
        days[np.abs(days - UNIX_EPOCH.toordinal()) <= 1] = UNDATED  # what a database makes of no date
    notices = list(_unread(rows, days, dates))
    if "year_first" not in (options.date_order, dates.order):
        exact = np.where(rows["exact_day"], days, UNDATED)
        settled, suspect = settle_halves(exact, rows["day_first"], rows["month_first"])
        if suspect.any():
            notices.append(halves_notice(int(suspect.sum()), turned=settled is not exact))
            days[suspect] = settled[suspect]
    if doubtful:
        read_as = "5 March 2024" if dates.order == "year_first" else "24 March 2005"
        detail = (
            f"A year of two digits could come first or last. A date such as 24-03-05 was read as "
            f"{read_as}. If that is wrong, give date_order=year_first, day_first or month_first."
        )
        notices.append(Notice(code="two_digit_years", detail=detail, pointer="/date_order"))
    timed = (rows["offset"] != NO_OFFSET) & (days != UNDATED) & rows["exact_day"]
    if not rows["clock"][timed].any():
        return Days(days, dates.order, notices)  # midnight on every row is how ArcGIS writes a plain date
    if options.timezone:
        days[timed] = local_days(days[timed], (rows["clock"] - rows["offset"])[timed], options.timezone)
    elif (in_utc := timed & (rows["offset"] == 0) & (rows["clock"] % DAY != 0)).any():
        detail = (
            "The times are in UTC, so an arrest in the evening or at night may be counted on the wrong day. "
            "Upload the file again with its time zone, such as timezone=America/Santiago."
        )
        notices.append(Notice(code="utc_times", detail=detail, pointer="/timezone", count=int(in_utc.sum())))
    return Days(days, dates.order, notices)


def _unread(rows: Records, days: NDArray[np.int32], dates: SettledDates) -> Iterator[Notice]:
    if (numbers := rows["number"][dates.ambiguous]).size:
        detail = (
            "The order of day and month is ambiguous. Upload the file again with date_order=day_first or "
            f"date_order=month_first. Rows accepted without a date: {listed(numbers)}."
        )
        yield Notice(code="ambiguous_date_order", detail=detail, pointer="/date_order", count=len(numbers))
    if (numbers := rows["number"][rows["has_date"] & (days == UNDATED) & ~dates.ambiguous]).size:
        detail = f"Rows accepted without a date, because theirs cannot be read: {listed(numbers)}."
        yield Notice(code="unreadable_dates", detail=detail, pointer="/date_column", count=len(numbers))
