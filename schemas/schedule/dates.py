"""Puts a schedule's periods and shifts on the calendar."""

import datetime
from zoneinfo import ZoneInfo

from schemas.game.models import DAYS, Day
from schemas.schedule.models import ScheduleOptions, ScheduleSummary


def period_dates(schedule: ScheduleSummary, number: int) -> dict[Day | None, datetime.date | None]:
    """The date of each day of a period, in order. A game without days has the one day None."""
    start = schedule.start_date
    if start is None:
        return dict.fromkeys(DAYS if schedule.days else [None])
    if not schedule.days:
        return {None: start + datetime.timedelta(days=number - 1)}
    week = [start + datetime.timedelta(weeks=number - 1, days=offset) for offset in range(len(DAYS))]
    return {DAYS[date.weekday()]: date for date in week}


def shift_times(
    schedule: ScheduleSummary | ScheduleOptions, date: datetime.date
) -> tuple[datetime.datetime, datetime.datetime]:
    """When the shifts of a date start and end."""
    zone = ZoneInfo(schedule.timezone)
    start, end = (
        datetime.datetime.combine(date, datetime.time.fromisoformat(clock))
        for clock in (schedule.shift_start, schedule.shift_end)
    )
    if end <= start:
        end += datetime.timedelta(days=1)
    starts_at, ends_at = _instant(start, zone), _instant(end, zone)
    if ends_at <= starts_at:  # the clocks jumped over the start, and it moved past the end
        ends_at = starts_at + (end - start)
    return starts_at.astimezone(zone), ends_at.astimezone(zone)


def _instant(local: datetime.datetime, zone: ZoneInfo) -> datetime.datetime:
    """As in RFC 5545: a repeated time is its first occurrence, and a missing one moves on by the gap."""
    return local.replace(tzinfo=zone).astimezone(datetime.UTC)
