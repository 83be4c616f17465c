"""A schedule or orders as iCalendar (RFC 5545), an event for each shift."""

import datetime
from collections.abc import Iterator
from decimal import Decimal

from icalendar import Calendar, Event, Timezone, TimezoneStandard, vGeo, vText

from schemas.common import limits
from schemas.schedule.models import Language
from service.exports.excerpt import Duty, Excerpt, check_size, undated
from service.exports.labels import label, pair_label, printable
from service.exports.orders import Order, OrdersExcerpt
from service.exports.wording import WORDING, Wording

_END = b"END:VCALENDAR\r\n"


def write_ics(excerpt: Excerpt, language: Language = "en") -> Iterator[bytes]:
    """Raises InputError at once, and not when the first bytes are read."""
    summary = excerpt.summary
    if summary.start_date is None:
        raise undated("be a calendar")
    excerpt.check_fits("calendar")
    events = (_event(duty, duty.uid(summary.id), summary.created_at) for duty in excerpt.duties())
    return _calendar(summary.name, events, language)


def write_orders_ics(orders: OrdersExcerpt, language: Language = "en") -> Iterator[bytes]:
    """A cancelled shift stays as a cancelled event, since importing never removes what a file leaves out."""
    check_size("calendar", len(orders.in_force) + len(orders.cancelled), limits.DOCUMENT_SHIFTS)
    events = (
        _ordered(order, in_force, orders, WORDING[language])
        for in_force, listed in ((True, orders.in_force), (False, orders.cancelled))
        for order in listed
    )
    return _calendar(orders.name, events, language)


def _ordered(order: Order, in_force: bool, orders: OrdersExcerpt, words: Wording) -> Event:
    # Some calendar programs ignore the status.
    event = _event(order, order.event_id, orders.issued_at, "" if in_force else f"{words.cancelled}: ")
    event.add("sequence", order.sequence)
    event.add("status", "CONFIRMED" if in_force else "CANCELLED")
    said = filter(
        None,
        (
            printable(order.target.directions or ""),
            f"{words.revision} {orders.revision}. {words.confidential}.",
        ),
    )
    event.add("description", _Text("\n".join(said)))
    return event


def _calendar(name: str | None, events: Iterator[Event], language: Language) -> Iterator[bytes]:
    calendar = Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", f"-//Ronda//Patrol schedule//{language.upper()}")
    calendar.add("x-wr-calname", _Text(printable(name or "Ronda")))
    yield calendar.to_ical().removesuffix(_END)
    yield next(events, _utc()).to_ical()  # a calendar must hold some component
    for event in events:
        yield event.to_ical()
    yield _END


def _utc() -> Timezone:
    standard = TimezoneStandard()
    standard.add("dtstart", datetime.datetime(1970, 1, 1))
    standard.add("tzoffsetfrom", datetime.timedelta(0))
    standard.add("tzoffsetto", datetime.timedelta(0))
    zone = Timezone()
    zone.add("tzid", "UTC")
    zone.add_component(standard)
    return zone


def _event(duty: Duty, uid: str, written_at: datetime.datetime, prefix: str = "") -> Event:
    event = Event()
    event.add("uid", uid)
    # In UTC, because a calendar program's own rules for the zone may be out of date.
    times = {"dtstamp": written_at, "dtstart": duty.shift.starts_at, "dtend": duty.shift.ends_at}
    for name, moment in times.items():
        event.add(name, moment and moment.astimezone(datetime.UTC))
    event.add("summary", _Text(printable(f"{prefix}{label(duty.target)}: {pair_label(duty.precincts)}")))
    event.add("location", _Text(printable(label(duty.target))))
    event.add("class", "CONFIDENTIAL")
    if location := duty.target.location:
        event.add("geo", _Position((location.lat, location.lon)))
    return event


class _Text(vText):
    def to_ical(self) -> bytes:
        """The library reads a backslash before N as a line break; escaping the two apart keeps them."""
        return b"\\\\".join(vText(part).to_ical() for part in self.split("\\"))


class _Position(vGeo):
    def to_ical(self) -> str:
        """The library writes a small number with an exponent, which the format does not have."""
        return ";".join(f"{Decimal(repr(degrees)):f}" for degrees in (self.latitude, self.longitude))
