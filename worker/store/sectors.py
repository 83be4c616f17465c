"""Sectors and their orders. Reading takes no lock: it fixes the revision first, and a night serves any."""

import datetime
import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import islice, takewhile
from typing import Any, Literal, TypeVar
from urllib.parse import urlsplit

import msgspec

from schemas.common.documents import decode, encode
from schemas.common.listing import Page, PageQuery
from schemas.game.models import Game
from schemas.sector.models import (
    History,
    Night,
    Numbering,
    Places,
    Revision,
    RevisionQuery,
    Sector,
    Source,
    Standing,
    StoredNight,
    StoredShift,
)
from schemas.sector.outlook import Outlook, outlook_of
from schemas.solution.models import Solution
from worker.logs import timestamp
from worker.store.audit import Actor
from worker.store.errors import NotFoundError
from worker.store.kinds import SECTORS
from worker.store.reports import Reports
from worker.store.scope import Scope
from worker.store.store import Store, key

T = TypeVar("T")

Shelf = Literal[
    "night", "source", "places", "game", "solution", "estimate", "lottery", "odds", "setup", "setup_head"
]
"""What a sector keeps, each under a name: a date, the id of what it is a copy of, or a digest."""

PublicationResult = Literal["published", "repeated", "stale", "set_back", "begun", "no_draft"]

_FIELDS_AT_ONCE = 500


@dataclass(frozen=True, kw_only=True)
class Commit:
    """What publishing a draft checks and records."""

    base_revision: int
    number: int | None = None  # of the revision that it is to be. In format 2, the next after its base.
    publish_by: datetime.datetime | None = None
    dates: tuple[datetime.date, ...]
    drafted_by: str | None = None
    note: str | None = None
    schedule_id: str | None = None
    added: int
    removed: int
    closed: int
    lifted: int

    @property
    def revision(self) -> int:
        return self.number or self.base_revision + 1


@dataclass
class Writes:
    """All that a draft would store. It waits in the draft's parts, so publishing is only a copy."""

    parts: dict[str, bytes] = field(default_factory=dict)

    def put(self, shelf: Shelf, name: object, content: bytes) -> None:
        self.parts[f"put:{shelf}:{name}"] = content

    def seal(self, standing: Standing, commit: Commit) -> dict[str, bytes]:
        return self.parts | {"put:standing": encode(standing), "commit": encode(commit)}


class Sectors:
    def __init__(self, store: Store) -> None:
        self._store = store
        self.reports = Reports(store)

    def now(self) -> datetime.datetime:
        return datetime.datetime.fromtimestamp(self._store.now(), datetime.UTC)

    def create(self, sector: Sector, actor: Actor, request: str | None = None) -> bool:
        """False if its id is taken, unless by this very `request`, a digest."""
        given = {"settings": encode(sector).decode(), "after": _audited(sector), "request": request}
        return bool(self._store.run("create_sector", id=sector.id, **given, **vars(actor)))

    def change(self, sector_id: str, change: Callable[[Sector], Sector], actor: Actor) -> None:
        """`change` is called again if another change comes between reading and writing."""
        while True:
            read = self._head(sector_id, "settings")
            after = change(before := decode(read, Sector))
            given = {"settings": encode(after).decode(), "before": _audited(before), "after": _audited(after)}
            if self._store.run("change_sector", id=sector_id, read=read.decode(), **given, **vars(actor)):
                return

    def delete(self, sector_id: str, actor: Actor) -> None:
        """Its drafts and reviews go with it, and its keys are revoked."""
        outcome = self._store.run(
            "delete_document",
            kind=SECTORS.name,
            id=sector_id,
            children=[child.name for child in SECTORS.children],
            revoked_at=timestamp(self._store.now()),
            **vars(actor),
        )
        if outcome != b"deleted":
            raise NotFoundError(SECTORS.noun)

    def get(self, sector_id: str) -> Sector:
        return decode(self._head(sector_id, "settings"), Sector)

    def created_at(self, sector_id: str) -> str:
        return timestamp(int(self._head(sector_id, "created")) / 1e6)

    def ids(self, query: PageQuery, scope: Scope | None = None) -> tuple[list[str], str | None]:
        wanted = partial(map, scope.owns) if scope else None
        return self._store.page(key("documents", SECTORS.name), query.limit, query.cursor, wanted)

    def all_ids(self) -> list[str]:
        return [each.decode() for each in self._store.redis.zrange(key("documents", SECTORS.name), 0, -1)]

    def latest(self, sector_id: str) -> int:
        """The number of the revision in force."""
        return int(self._head(sector_id, "revision"))

    def setup_version(self, sector_id: str) -> int:
        return int(self._store.redis.hget(key("document", SECTORS.name, sector_id), "setup_version") or 0)

    def numbering(self, sector_id: str) -> Numbering:
        latest, skipped = self._store.redis.hmget(
            key("document", SECTORS.name, sector_id), "revision", "skipped"
        )
        if latest is None:
            raise NotFoundError(SECTORS.noun)
        gaps = (each.split(b"-") for each in (skipped or b"").split())
        return Numbering(int(latest), tuple(range(int(first), int(last) + 1) for first, last in gaps))

    def allow_for_failover(self) -> None:
        """Skips some revisions in every sector, once, if the store has been promoted from a replica."""
        if self._store.run("promotion"):
            self._store.run("failover", timestamp=timestamp(self._store.now()))

    def undone(self, sector_id: str) -> list[StoredShift]:
        """The shifts of revisions that a restore took back."""
        stored = self._store.redis.hget(key("orders", sector_id), "undone")
        return [] if stored is None else decode(stored, list[StoredShift])

    def standing(self, sector_id: str) -> Standing:
        stored = self._store.redis.hget(key("orders", sector_id), "standing")
        return Standing() if stored is None else decode(stored, Standing)

    def span(self, sector_id: str) -> tuple[datetime.date, datetime.date] | None:
        """The first and the last date that have orders."""
        ends = [self._store.redis.zrange(key("nights", sector_id), end, end) for end in (0, -1)]
        return (_date(ends[0][0]), _date(ends[1][0])) if all(ends) else None

    def dates(
        self, sector_id: str, first: datetime.date | None = None, last: datetime.date | None = None
    ) -> list[datetime.date]:
        """Those that have orders."""
        bounds = (first or datetime.date.min).toordinal(), (last or datetime.date.max).toordinal()
        return [_date(each) for each in self._store.redis.zrangebyscore(key("nights", sector_id), *bounds)]

    def nights(self, sector_id: str, dates: Iterable[datetime.date]) -> dict[datetime.date, StoredNight]:
        sector, stored = self.get(sector_id), self.load(sector_id, "night", dates, StoredNight)
        return {date: sector.in_own_time(night) for date, night in stored.items()}

    def shifts(
        self, sector_id: str, first: datetime.date, last: datetime.date | None = None
    ) -> list[StoredShift]:
        """Of every revision, for the nights between these dates."""
        nights = self.nights(sector_id, self.dates(sector_id, first, last)).values()
        return [shift for night in nights for shift in night.shifts]

    def places(self, sector_id: str, game_ids: Iterable[str]) -> dict[str, Places]:
        return self.load(sector_id, "places", game_ids, Places)

    def load(self, sector_id: str, shelf: Shelf, names: Iterable[Any], into: type[T]) -> dict[Any, T]:
        """In the order asked for, less those that it lacks."""
        decoder, waiting, found = msgspec.json.Decoder(into), iter(dict.fromkeys(names)), dict[Any, T]()
        while some := list(islice(waiting, _FIELDS_AT_ONCE)):
            stored = self._store.redis.hmget(key("orders", sector_id), [f"{shelf}:{name}" for name in some])
            found |= {name: decoder.decode(each) for name, each in zip(some, stored, strict=True) if each}
        return found

    def holds(self, sector_id: str, shelf: Shelf, name: str) -> bool:
        return bool(self._store.redis.hexists(key("orders", sector_id), f"{shelf}:{name}"))

    def read(self, sector_id: str, shelf: Shelf | Literal["revision", "draft"], name: object) -> bytes:
        stored = self._store.redis.hget(key("orders", sector_id), f"{shelf}:{name}")
        if stored is None:
            raise NotFoundError(shelf)
        return bytes(stored)

    def game(self, sector_id: str, game_id: str) -> Game:
        return decode(self.read(sector_id, "game", game_id), Game)

    def solution(self, sector_id: str, game_id: str) -> Solution:
        return decode(self.read(sector_id, "solution", game_id), Solution)

    def estimate(self, sector_id: str, estimate_id: str) -> bytes | None:
        """Its JSON, unless it had been deleted before the draft was made."""
        held = self.holds(sector_id, "estimate", estimate_id)
        return self.read(sector_id, "estimate", estimate_id) if held else None

    def source_of(self, sector_id: str, date: datetime.date) -> Source:
        schedule_id = decode(self.read(sector_id, "night", date), StoredNight).schedule_id
        return decode(self.read(sector_id, "source", schedule_id), Source)

    def last_published(self, sector_id: str) -> Source | None:
        """The schedule of the latest revision that brought one."""
        numbering = self.numbering(sector_id)
        revisions = (self.revision(sector_id, number) for number in numbering.down_from(numbering.latest))
        schedule_id = next(filter(None, (each.schedule_id for each in revisions)), None)
        return None if schedule_id is None else decode(self.read(sector_id, "source", schedule_id), Source)

    def outlook(self, sector: Sector) -> Outlook | None:
        """None if it never had orders."""
        span, today = self.span(sector.id), sector.date_at(self.now())
        return None if span is None else outlook_of(span[0], self.dates(sector.id, today), today)

    def every(self) -> Iterator[Sector]:
        for sector_id in self.all_ids():
            with suppress(NotFoundError):  # deleted meanwhile
                yield self.get(sector_id)

    def history(
        self, sector_id: str, first_date: datetime.date | None = None, last_date: datetime.date | None = None
    ) -> History:
        """Every night that has orders, with the odds that it was drawn with, and the latest reports."""
        sector, revision = self.get(sector_id), self.latest(sector_id)
        stored = self.nights(sector_id, self.dates(sector_id, first_date, last_date)).values()
        if self.latest(sector_id) != revision:  # odds, unlike shifts, are kept only as they now stand
            return self.history(sector_id, first_date, last_date)
        odds = self.load(sector_id, "odds", (night.odds for night in stored), dict[str, float])
        nights = [
            Night(
                date=night.date,
                schedule_id=night.schedule_id,
                period_start=night.period_start,
                shifts=night.in_force(revision),
                dropped=night.dropped(revision),
                odds=odds[night.odds],
            )
            for night in stored
        ]
        return History(
            sector=sector,
            revision=revision,
            now=self.now(),
            nights=nights,
            reports=self.reports.latest(sector_id, (each.id for night in nights for each in night.shifts)),
            sources=self.load(sector_id, "source", (night.schedule_id for night in nights), Source),
        )

    def revision(self, sector_id: str, number: int | str) -> Revision:
        return decode(self.read(sector_id, "revision", number), Revision)

    def revisions(self, sector_id: str, query: RevisionQuery) -> Page:
        numbering = self.numbering(sector_id)
        newest = numbering.latest if query.cursor is None else min(numbering.latest, int(query.cursor) - 1)
        wanted = takewhile(lambda number: number > query.after, numbering.down_from(newest))
        numbers = list(islice(wanted, query.limit + 1))
        fields = [f"revision:{number}" for number in numbers[: query.limit]]
        stored = self._store.redis.hmget(key("orders", sector_id), fields) if fields else []
        next_cursor = str(numbers[query.limit - 1]) if len(numbers) > query.limit else None
        return Page([decode(each, Revision) for each in stored if each], next_cursor)

    def publish(
        self,
        sector: Sector,
        draft_id: str,
        commit: Commit,
        actor: Actor,
        *,
        request: str | None = None,
        callback_url: str | None = None,
    ) -> PublicationResult:
        """Its work grows with the draft, and not with the sector's history."""
        counts = {name: value for name, value in vars(commit).items() if name in Revision.__annotations__}
        revision = Revision(
            revision=commit.revision,
            published_at=timestamp(self._store.now()),
            published_by=actor.key_name,
            draft_id=draft_id,
            **counts,
        )
        data = {"sector_id": sector.id, "revision": revision.revision}
        notice = {"type": "orders.published", "timestamp": revision.published_at, "data": data}
        outcome: PublicationResult = self._store.run(
            "publish",
            id=sector.id,
            draft_id=draft_id,
            base_revision=commit.base_revision,
            revision=commit.revision,
            timestamp=revision.published_at,
            publish_by=commit.publish_by and commit.publish_by.timestamp(),
            dates=[[date.toordinal(), date.isoformat()] for date in commit.dates],
            record=encode(revision).decode(),
            schedule_id=commit.schedule_id,
            request=request,
            callback_urls=list(dict.fromkeys(filter(None, (sector.callback_url, callback_url)))),
            notice=json.dumps(notice, separators=(",", ":")),
            **vars(actor),
        ).decode()
        return outcome

    def _head(self, sector_id: str, name: str) -> bytes:
        stored = self._store.redis.hget(key("document", SECTORS.name, sector_id), name)
        if stored is None:
            raise NotFoundError(SECTORS.noun)
        return bytes(stored)


def _audited(sector: Sector) -> dict[str, object]:
    address = urlsplit(sector.callback_url or "")
    settings = {
        "name": sector.name,
        "notice_days": sector.notice_days,
        "auto_draft": sector.auto_draft,
        "callback_url": sector.callback_url and f"{address.scheme}://{address.netloc}",
    }
    return {name: value for name, value in settings.items() if value is not None}


def _date(member: bytes) -> datetime.date:
    return datetime.date.fromisoformat(member.decode())
