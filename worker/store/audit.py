"""The audit log: which key did what with which schedule or orders. It holds ids, and nothing drawn."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from schemas.common import limits
from schemas.common.listing import Page, PageQuery
from worker.logs import timestamp
from worker.store.retention import expire_audit
from worker.store.store import Store, key

_FIELDS = (
    "action",
    "schedule_id",
    "game_id",
    "sector_id",
    "revision",
    "draft_id",
    "shift_id",
    "count",
    "key_name",
    "format",
    "request_id",
)
_ALWAYS = {"schedule_id": "", "game_id": ""}  # clients rely on every entry having these


@dataclass(frozen=True, kw_only=True)
class Actor:
    """On whose behalf the store is changed."""

    key_name: str | None = None
    request_id: str | None = None


class AuditLog:
    def __init__(self, store: Store) -> None:
        self._store = store

    def record_reading(self, actor: Actor, schedule_id: str, game_id: str, export: str | None = None) -> None:
        action = "exported" if export else "read"
        self._store.record(
            "audit", action=action, schedule_id=schedule_id, game_id=game_id, format=export, **vars(actor)
        )

    def record_sector_reading(
        self, actor: Actor, sector_id: str, export: str | None, what: Mapping[str, str | int]
    ) -> None:
        action, more = "exported" if export else "read", {"sector_id": sector_id, **what}
        self._store.record("audit", action=action, format=export, more=more, **vars(actor))

    def page(self, query: PageQuery) -> Page:
        entries, next_cursor = self._store.page(key("audit"), query.limit, query.cursor)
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


def _shown(stored: dict[str, str]) -> dict[str, str]:
    return {"at": timestamp(int(stored["at"]) / 1e6)} | {
        name: (_ALWAYS | stored)[name] for name in _FIELDS if name in stored or name in _ALWAYS
    }
