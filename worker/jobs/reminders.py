"""Finds what a sector's contacts are to be told."""

import datetime
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from schemas.common.dates import days_after
from schemas.common.listing import PageQuery
from schemas.contact.models import Topic
from schemas.sector.models import Sector
from worker.logs import timestamp
from worker.store.contacts import AddressBook, ContactNotice, Contacts
from worker.store.documents import Documents
from worker.store.errors import NotFoundError
from worker.store.kinds import DRAFTS
from worker.store.receipts import Receipts
from worker.store.sectors import Sectors
from worker.store.store import Store

REPORT_GRACE = datetime.timedelta(hours=8)  # a night's patrol sleeps first
REPORT_NIGHTS = 7
DRAFT_GRACE_SECONDS = 900  # its author is usually still looking at it

News = Iterator[tuple[str | None, Topic, str]]
"""For whom: a precinct, or else the planners; of what; and a text that sorts by how recent it is."""


def remind_where_due(store: Store) -> None:
    for sector in Sectors(store).every():
        with suppress(NotFoundError):
            if (book := Contacts(store).of(sector.id)).contacts:
                _remind(store, sector, book)


def _remind(store: Store, sector: Sector, book: AddressBook) -> None:
    sectors = Sectors(store)
    revision = sectors.latest(sector.id)
    news = [*_reports_due(sectors, sector, revision), *_drafts_due(store, sector)]
    if revision > book.revision:
        changed = Receipts(store).changes(sector, lambda _: book.revision)
        news += ((precinct, "orders_changed", f"{revision:012}") for precinct in changed)
    latest: dict[str | None, dict[Topic, str]] = defaultdict(dict)
    for whom, topic, as_of in sorted(news, key=lambda each: each[2]):
        latest[whom][topic] = as_of
    notices = [
        ContactNotice(sector_id=sector.id, contact_id=contact_id, topic=topic, as_of=as_of)
        for contact_id, contact in book.contacts.items()
        for topic, as_of in latest[contact.precinct].items()
        if book.told.get((contact_id, topic), "") < as_of
    ]
    if notices or revision > book.revision:
        Contacts(store).tell(sector.id, notices, revision)


def waiting_drafts(store: Store, sector_id: str) -> list[dict[str, Any]]:
    """Those that are made, and are for the orders and the setup as they stand."""
    revision, version = Sectors(store).latest(sector_id), Sectors(store).setup_version(sector_id)
    return [
        draft
        for draft in Documents(store).page(DRAFTS, PageQuery(), sector_id).items
        if (draft.get("base_revision"), draft.get("setup_version", version)) == (revision, version)
    ]


def _drafts_due(store: Store, sector: Sector) -> News:
    old_enough = timestamp(store.now() - DRAFT_GRACE_SECONDS)
    for draft in waiting_drafts(store, sector.id):
        if draft.get("automatic") or draft["created_at"] <= old_enough:
            yield None, "draft_waits", draft["created_at"]


def _reports_due(sectors: Sectors, sector: Sector, revision: int) -> News:
    now = sectors.now()
    recent = sectors.shifts(sector.id, days_after(sector.date_at(now), -REPORT_NIGHTS), sector.date_at(now))
    ended = [shift for shift in recent if shift.in_force(revision) and shift.ends_at + REPORT_GRACE <= now]
    reported = sectors.reports.latest(sector.id, (shift.id for shift in ended))
    for shift in (each for each in ended if each.id not in reported):
        yield from ((precinct, "report_due", str(shift.date)) for precinct in shift.precincts)
