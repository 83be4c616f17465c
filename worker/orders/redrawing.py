"""When it is worth drawing the coming weeks again, in place of amending them."""

import datetime
from collections.abc import Iterable, Sequence

from schemas.sector.models import Closure, Cost, PlanRequest, StoredNight
from worker.orders.closing import Closing
from worker.orders.ledger import SHORT_NOTICE, Ledger
from worker.orders.losses import Amended

WORTHWHILE = 0.05  # of the amended value: every patrol's plans are upset for it


def nights_reopened(ledger: Ledger, lifted: Sequence[Closure]) -> list[StoredNight]:
    """Those to come that were drawn, or amended, under these closures."""
    return [
        night
        for date, night in ledger.nights.items()
        if ledger.is_open(date)
        and night.drawn_in < ledger.revision
        and any(closure.covers(night.starts_on) for closure in lifted)
    ]


def nights_patched(closing: Closing, amended: Iterable[Amended], cost: Cost | None) -> list[StoredNight]:
    """The nights that closures amended, if drawing them anew would do much better."""
    if cost is None or cost.best is None or cost.best - cost.after <= WORTHWHILE * abs(cost.after):
        return []
    return [night for period in amended if closing.closed(period.after) for night in period.after]


def worth_redrawing(ledger: Ledger, nights: Iterable[StoredNight]) -> PlanRequest | None:
    """Their periods, whole, but for those that begin too soon to tell the patrols."""
    dates: list[datetime.date] = []
    for period in (ledger.period(night.date) for night in nights):
        if period[0].date == period[0].period_start and ledger.now + SHORT_NOTICE <= period[0].starts_at:
            dates += (period[0].date, period[-1].date)
    return PlanRequest(first_date=min(dates), last_date=max(dates)) if dates else None
