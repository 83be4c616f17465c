"""The audit log: which key did what with which schedule or orders. It holds ids, and nothing drawn."""

import hashlib
import json
import logging
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from redis import ResponseError

from schemas.common import limits
from schemas.common.documents import encode
from schemas.common.listing import Page, PageQuery
from worker.logs import timestamp
from worker.store.outages import explain, is_unwritable_disk
from worker.store.retention import DAY_SECONDS, expire_audit
from worker.store.scope import Scope
from worker.store.store import Store, key

_FIELDS = (
    "action",
    "schedule_id",
    "game_id",
    "sector_id",
    "revision",
    "setup_version",
    "draft_id",
    "shift_id",
    "count",
    "before",
    "after",
    "event",
    "person",
    "role",
    "key_name",
    "format",
    "request_id",
)
_ALWAYS = {"schedule_id": "", "game_id": ""}  # clients rely on every entry having these

log = logging.getLogger(__name__)


@dataclass(frozen=True, kw_only=True)
class Actor:
    """On whose behalf the store is changed."""

    key_name: str | None = None
    request_id: str | None = None


class AuditLog:
    def __init__(self, store: Store) -> None:
        self._store = store

    def record_reading(
        self, actor: Actor, schedule_id: str, game_id: str, export: str | None = None, shown: object = None
    ) -> None:
        self._record(actor, export, shown, schedule_id=schedule_id, game_id=game_id)

    def record_sector_reading(
        self, actor: Actor, sector_id: str, export: str | None, what: Mapping[str, str | int], shown: object
    ) -> None:
        self._record(actor, export, shown, more={"sector_id": sector_id, **what})

    def _record(self, actor: Actor, export: str | None, shown: object, **subject: object) -> None:
        """A key that is `shown` the same again is entered once a day, or polls would fill the store."""
        sight = hashlib.sha256(encode([actor.key_name, export, subject, shown])).hexdigest()[:32]
        if (
            0 <= self._store.redis.pttl(key("seen", sight)) <= 1000 * DAY_SECONDS
        ):  # more, if the clock was set back
            return
        entry = {"action": "exported" if export else "read", "format": export, **subject, **vars(actor)}
        try:
            self._store.run("audit", sight=sight, seconds=DAY_SECONDS, **entry)
        except ResponseError as error:  # a disk that takes no more must not keep patrols from their orders
            if not is_unwritable_disk(error):
                raise
            log.warning("read without an audit entry", extra={"cause": explain(error), "entry": entry})

    def page(self, query: PageQuery, scope: Scope | None = None) -> Page:
        def seen(entries: list[str]) -> Iterator[bool]:
            assert scope
            return (
                scope.owns(each.get("sector_id") or each.get("sectors")) for each in map(json.loads, entries)
            )

        entries, next_cursor = self._store.page(
            key("audit"), query.limit, query.cursor, seen if scope else None
        )
        return Page([_shown(json.loads(entry)) for entry in entries], next_cursor)

    def entries(self) -> Iterator[dict[str, Any]]:
        """Newest first."""
        page = self.page(PageQuery(limit=limits.PAGE_ITEMS))
        yield from page.items
        while page.next_cursor:
            page = self.page(PageQuery(limit=limits.PAGE_ITEMS, cursor=page.next_cursor))
            yield from page.items

    def expire(self, seconds: float) -> int:
        """Returns how many entries were older than that."""
        return expire_audit(self._store, seconds)


def _shown(stored: dict[str, Any]) -> dict[str, Any]:
    return {"at": timestamp(int(stored["at"]) / 1e6)} | {
        name: (_ALWAYS | stored)[name] for name in _FIELDS if name in stored or name in _ALWAYS
    }
