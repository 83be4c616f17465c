"""How long a sector's orders last."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from schemas.common.dates import days_after
from schemas.sector.models import PlanRequest

RUNNING_OUT_NIGHTS = 7
LONGEST_GAP_NIGHTS = 28  # that one plan is to fill


@dataclass(frozen=True)
class Outlook:
    nights_left: int
    gap: PlanRequest | None = None  # where later orders follow

    @property
    def running_out(self) -> bool:
        return self.nights_left <= RUNNING_OUT_NIGHTS


def outlook_of(first: datetime.date, coming: Sequence[datetime.date], today: datetime.date) -> Outlook:
    """Of orders that began on `first`, and have the dates `coming` from today on.

    Tonight does not make a gap, since it may be too late to plan.
    """
    covered, unplanned = set(coming), max(first, days_after(today, 1))
    while unplanned in covered:
        unplanned = days_after(unplanned, 1)
    left = (unplanned - today).days
    resumes = next((date for date in coming if date > unplanned), None)
    last = resumes and min(days_after(resumes, -1), days_after(unplanned, LONGEST_GAP_NIGHTS - 1))
    gap = PlanRequest(first_date=unplanned, last_date=last) if last else None
    return Outlook(0 if left == 1 and today not in covered else left, gap)
