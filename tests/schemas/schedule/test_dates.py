import datetime
from dataclasses import replace

import pytest

from schemas.schedule.dates import period_dates, shift_times
from schemas.schedule.models import summarize
from tests.support.schedules import two_weeks

SUMMARY = summarize(two_weeks())


def test_a_week_is_the_seven_dates_from_its_start():
    dates = {day: date.day for day, date in period_dates(SUMMARY, 2).items()}
    assert list(dates.items()) == list(
        zip(["wed", "thu", "fri", "sat", "sun", "mon", "tue"], range(11, 18), strict=True)
    )


def test_without_days_a_period_is_one_night():
    assert period_dates(replace(SUMMARY, days=None), 29) == {None: datetime.date(2026, 4, 1)}


# Santiago's clocks go back from 24:00 to 23:00 on 4 April 2026, and on from 00:00 to 01:00 on 6 September.
@pytest.mark.parametrize(
    ("date", "start", "end", "starts_at", "ends_at"),
    [
        ("2026-03-31", "22:00", "04:00", "03-31T22:00-03:00", "04-01T04:00-03:00"),
        ("2026-03-31", "08:00", "14:00", "03-31T08:00-03:00", "03-31T14:00-03:00"),
        ("2026-03-31", "08:00", "08:00", "03-31T08:00-03:00", "04-01T08:00-03:00"),
        ("2026-04-04", "22:00", "04:00", "04-04T22:00-03:00", "04-05T04:00-04:00"),
        ("2026-04-04", "23:30", "00:00", "04-04T23:30-03:00", "04-05T00:00-04:00"),
        ("2026-09-05", "22:00", "04:00", "09-05T22:00-04:00", "09-06T04:00-03:00"),
        ("2026-09-05", "22:00", "00:00", "09-05T22:00-04:00", "09-06T01:00-03:00"),
        ("2026-09-06", "00:30", "06:00", "09-06T01:30-03:00", "09-06T06:00-03:00"),
        ("2026-09-06", "00:30", "01:15", "09-06T01:30-03:00", "09-06T02:15-03:00"),
    ],
)
def test_shifts_cross_midnight_and_changes_of_the_clock(date, start, end, starts_at, ends_at):
    times = shift_times(replace(SUMMARY, shift_start=start, shift_end=end), datetime.date.fromisoformat(date))
    assert [moment.isoformat(timespec="minutes") for moment in times] == [
        f"2026-{starts_at}",
        f"2026-{ends_at}",
    ]
