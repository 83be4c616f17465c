"""A schedule as iCalendar (RFC 5545), an event for each shift."""

import datetime
from collections.abc import Iterator

from icalendar import Calendar, Event, vText

from schemas.schedule.models import ScheduleSummary
from service.exports.excerpt import Duty, Excerpt, undated
from service.exports.labels import label, pair_label, printable

_END = b"END:VCALENDAR\r\n"


def write_ics(excerpt: Excerpt) -> Iterator[bytes]:
    """Raises InputError at once, and not when the first bytes are read."""
    if excerpt.summary.start_date is None:
        raise undated("be a calendar")
    excerpt.check_fits("calendar")
    return _calendar(excerpt)


def _calendar(excerpt: Excerpt) -> Iterator[bytes]:
    calendar = Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", "-//Ronda//Patrol schedule//EN")
    calendar.add("x-wr-calname", _Text(printable(excerpt.summary.name or "Ronda")))
    yield calendar.to_ical().removesuffix(_END)
    for duty in excerpt.duties():
        yield _event(duty, excerpt.summary).to_ical()
    yield _END


def _event(duty: Duty, schedule: ScheduleSummary) -> Event:
    event = Event()
    event.add("uid", duty.uid(schedule.id))
    # In UTC, because a calendar program's own rules for the zone may be out of date.
    times = {"dtstamp": schedule.created_at, "dtstart": duty.shift.starts_at, "dtend": duty.shift.ends_at}
    for name, moment in times.items():
        event.add(name, moment and moment.astimezone(datetime.UTC))
    event.add("summary", _Text(printable(f"{label(duty.target)}: {pair_label(duty.precincts)}")))
    event.add("location", _Text(printable(label(duty.target))))
    event.add("class", "CONFIDENTIAL")
    if location := duty.target.location:
        event.add("geo", (location.lat, location.lon))
    return event


class _Text(vText):
    def to_ical(self) -> bytes:
        """The library reads a backslash before N as a line break; escaping the two apart keeps them."""
        return b"\\\\".join(vText(part).to_ical() for part in self.split("\\"))
