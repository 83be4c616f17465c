"""The last revision that each precinct has seen, and what has changed for it since."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from schemas.common.dates import days_after
from schemas.common.documents import decode, encode
from schemas.sector.models import Sector, StoredShift
from worker.logs import timestamp
from worker.store.sectors import Sectors
from worker.store.store import Store, key


@dataclass(frozen=True, kw_only=True)
class Seen:
    revision: int
    by: str | None = None
    at: str


class Receipts:
    def __init__(self, store: Store) -> None:
        self._store, self._sectors = store, Sectors(store)

    def add(self, sector_id: str, precincts: Iterable[str], revision: int, by: str | None) -> None:
        receipt = encode(Seen(revision=revision, by=by, at=timestamp(self._store.now()))).decode()
        self._store.run(
            "acknowledge", id=sector_id, precincts=list(precincts), revision=revision, receipt=receipt
        )

    def latest(self, sector_id: str) -> dict[str, Seen]:
        stored = self._store.redis.hgetall(key("receipts", sector_id))
        return {precinct.decode(): decode(each, Seen) for precinct, each in stored.items()}

    def unseen(self, sector: Sector) -> dict[str, list[StoredShift]]:
        seen = self.latest(sector.id)
        return self.changes(sector, lambda precinct: seen[precinct].revision if precinct in seen else 0)

    def changes(self, sector: Sector, since: Callable[[str], int]) -> dict[str, list[StoredShift]]:
        """By precinct, soonest first: its coming shifts that were added or removed after a revision.

        Those beyond the sector's notice are no change to anybody yet.
        """
        sectors, changed = self._sectors, defaultdict(list)
        now, numbering = sectors.now(), sectors.numbering(sector.id)
        today = sector.date_at(now)
        last = datetime.date.max if sector.notice_days is None else days_after(today, sector.notice_days)
        for shift in sectors.shifts(sector.id, days_after(today, -2), days_after(last, 1)):
            if now < shift.ends_at and shift.starts_on <= last and shift.added_in <= numbering.latest:
                for precinct in shift.precincts:
                    if since(precinct) < (shift.removed_in or shift.added_in):
                        changed[precinct].append(shift)
        return {
            precinct: sorted(shifts, key=lambda shift: shift.starts_at)
            for precinct, shifts in changed.items()
        }
