"""A sector's orders in the terms that the writers of schedules know."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from schemas.game.models import DAYS, Pair, Precinct
from schemas.schedule.models import Patrol, Period, Shift
from schemas.sector.models import Orders, StoredShift
from service.exports.excerpt import Duty
from service.exports.labels import label

BlankColumns = Mapping[str, Sequence[str]]
"""What a table adds for reports: headings, each with the words that its cells take, if they are few."""

DAY_STARTS = range(4, 17)  # the hours; the page has the same, for a phone without a signal
_NEVER = "1980-01-01T00:00:00Z"  # stands for the time of revision 0


@dataclass(frozen=True, kw_only=True)
class Order(Duty):
    """Its period is a week, counted from the first shift shown."""

    id: str
    date: datetime.date
    is_amended: bool
    event_id: str  # which a replacement inherits
    sequence: int  # rises with each change to that event

    @property
    def is_by_day(self) -> bool:
        starts_at, ends_at = self.shift.starts_at, self.shift.ends_at
        return bool(starts_at and ends_at and starts_at.hour in DAY_STARTS and ends_at.date() == self.date)


@dataclass(frozen=True, kw_only=True)
class OrdersExcerpt:
    name: str
    timezone: str
    revision: int
    issued_at: datetime.datetime
    span: tuple[datetime.date, datetime.date] | None
    precincts: Sequence[Precinct]  # those that get a sheet
    in_force: Sequence[Order]
    cancelled: Sequence[Order]
    blank_columns: BlankColumns

    def weeks(self) -> Iterator[Period]:
        weeks: dict[int, dict[Pair, list[Shift]]] = defaultdict(lambda: defaultdict(list))
        for order in self.in_force:
            weeks[order.period][order.precincts[0].id, order.precincts[1].id].append(order.shift)
        for number, pairs in weeks.items():
            start = _monday(self.in_force[0].date) + datetime.timedelta(weeks=number - 1)
            patrols = [Patrol(pair, shifts) for pair, shifts in sorted(pairs.items())]
            yield Period(number=number, start_date=start, patrols=patrols)


def _monday(date: datetime.date) -> datetime.date:
    return date - datetime.timedelta(date.weekday())


def excerpt_of(orders: Orders, blank_columns: BlankColumns | None = None) -> OrdersExcerpt:
    shifts, own = orders.shifts, orders.own_precincts
    start = _monday(shifts[0].starts_on) if shifts else orders.first_date

    def order(shift: StoredShift) -> Order:
        day = DAYS[shift.starts_on.weekday()]
        return Order(
            id=shift.id,
            period=(shift.starts_on - start).days // len(DAYS) + 1,
            precincts=(orders.precincts[shift.precincts[0]], orders.precincts[shift.precincts[1]]),
            target=orders.targets[shift.target],
            shift=Shift(shift.target, day, shift.starts_on, shift.starts_at, shift.ends_at),
            date=shift.starts_on,
            is_amended=bool(shift.by_hand or shift.replaces),
            event_id=f"{shift.uid}@ronda",
            sequence=orders.sequence(shift),
        )

    cancelled = orders.cancelled_events()
    sheets = {each for shift in (*shifts, *cancelled) for each in shift.precincts} if own is None else own
    last_date = orders.last_date or (shifts[-1].starts_on if shifts else None)
    return OrdersExcerpt(
        name=orders.sector.name or orders.sector.id,
        timezone=orders.sector.timezone,
        revision=orders.revision,
        issued_at=datetime.datetime.fromisoformat(orders.published_at or _NEVER),
        span=(orders.first_date, last_date) if last_date else None,
        precincts=sorted((orders.precincts.get(each) or Precinct(id=each) for each in sheets), key=label),
        in_force=[order(shift) for shift in shifts],
        cancelled=[order(shift) for shift in cancelled],
        blank_columns=blank_columns or {},
    )
