"""Stored things. Each has named parts, kept as the bytes that are served, and a summary for lists."""

import json
from collections.abc import Mapping
from functools import partial
from typing import Any, TypeVar

from schemas.common.documents import decode
from schemas.common.listing import Page, PageQuery
from worker.logs import timestamp
from worker.store.audit import Actor
from worker.store.errors import BorrowedError, NoResultError, NotFoundError
from worker.store.kinds import SECTORS, StoredKind
from worker.store.scope import Scope, mark_of
from worker.store.store import Store, key

T = TypeVar("T")

_LISTED = ("created", "summary", "result_summary", "parent", "job", "job_status", "note")


def part_fields(parts: Mapping[str, bytes]) -> dict[str, bytes]:
    return {f"part:{name}": content for name, content in parts.items()}


class Documents:
    def __init__(self, store: Store, scope: Scope | None = None) -> None:
        self._store, self._scope = store, scope

    def sees(self, kind: StoredKind, document_id: str) -> bool:
        """Whether the scope has it. Without a scope, whatever is asked for."""
        return all(self._seen(kind, [document_id]))

    def _seen(self, kind: StoredKind, ids: list[str], *, borrowing: bool = True) -> list[bool]:
        if (scope := self._scope) is None:
            return [True] * len(ids)
        rows = self._store.fields_of((key("document", kind.name, each) for each in ids), "parent", "sectors")
        return [
            scope.owns(mark_of(kind, each, *row)) or (borrowing and kind != SECTORS and scope.borrows(each))
            for each, row in zip(ids, rows, strict=True)
        ]

    def _admit(self, kind: StoredKind, document_id: str, *, to_change: bool = False) -> None:
        if not self.sees(kind, document_id):
            raise NotFoundError(kind.noun)
        if to_change and not all(self._seen(kind, [document_id], borrowing=False)):
            raise BorrowedError(kind.noun)

    def read(self, kind: StoredKind, document_id: str, part: str) -> bytes:
        """Raises NotFoundError, or NoResultError if its job has not made the part."""
        self._admit(kind, document_id)
        document = key("document", kind.name, document_id)

        def look() -> list[Any]:
            found: list[Any] = self._store.redis.hmget(document, f"part:{part}", "job", "job_status")
            return [] if found == [None] * 3 else found

        content, job_id, job_status = self._store.find(look) or [None] * 3
        if content is not None:
            return bytes(content)
        if job_id is None:
            raise NotFoundError(kind.noun)
        raise NoResultError(kind, job_id.decode(), job_status.decode())

    def load(self, kind: StoredKind, document_id: str, part: str, into: type[T]) -> T:
        return decode(self.read(kind, document_id, part), into)

    def require(self, kind: StoredKind, document_id: str, part: str | None = None) -> None:
        """Raises as `read` does, without fetching anything."""
        self._admit(kind, document_id)
        field = "created" if part is None else f"part:{part}"
        if not self._store.redis.hexists(key("document", kind.name, document_id), field):
            self.read(kind, document_id, part or "")

    def summary(self, kind: StoredKind, document_id: str) -> dict[str, Any]:
        """Its entry in lists."""
        self._admit(kind, document_id)
        if entries := self._entries(kind, [document_id]):
            return entries[0]
        raise NotFoundError(kind.noun)

    def page(self, kind: StoredKind, query: PageQuery, parent_id: str | None = None) -> Page:
        index = key("documents", kind.name)
        if kind.parent and parent_id is not None:
            self.require(kind.parent, parent_id)
            index = key("documents", kind.name, parent_id)
        ids, next_cursor = self._store.page(
            index, query.limit, query.cursor, partial(self._seen, kind) if self._scope else None
        )
        return Page(self._entries(kind, ids), next_cursor)

    def delete(self, kind: StoredKind, document_id: str, actor: Actor | None = None) -> None:
        """Its children go with it, and their jobs and its own are cancelled."""
        self._admit(kind, document_id, to_change=True)
        children = [child.name for child in kind.children]
        outcome = self._store.run(
            "delete_document", kind=kind.name, id=document_id, children=children, **vars(actor or Actor())
        )
        if outcome != b"deleted":
            raise NotFoundError(kind.noun)

    def is_drafted(self, schedule_id: str) -> bool:
        """Whether any sector has ever made a draft from this schedule."""
        return bool(self._store.run("is_drafted", id=schedule_id))

    def write_note(self, kind: StoredKind, document_id: str, note: str) -> None:
        self._admit(kind, document_id, to_change=True)
        if self._store.run("write_note", kind=kind.name, id=document_id, note=note) != b"written":
            raise NotFoundError(kind.noun)

    def _entries(self, kind: StoredKind, ids: list[str]) -> list[dict[str, Any]]:
        pipeline = self._store.redis.pipeline(transaction=False)
        for document_id in ids:
            pipeline.hmget(key("document", kind.name, document_id), _LISTED)
        rows = zip(ids, pipeline.execute(), strict=True)
        return [_entry(kind, document_id, row) for document_id, row in rows if row[0] is not None]


def _entry(kind: StoredKind, document_id: str, row: list[bytes | None]) -> dict[str, Any]:
    stored = {name: value.decode() for name, value in zip(_LISTED, row, strict=True) if value is not None}
    entry = {"id": document_id, "created_at": timestamp(int(stored["created"]) / 1e6)}
    if kind.parent:
        entry[kind.parent.id_field] = stored["parent"]
    if "job" in stored:
        entry |= {"job_id": stored["job"], "job_status": stored["job_status"]}
    if "note" in stored:
        entry["note"] = stored["note"]
    summary = json.loads(stored["summary"]) | json.loads(stored.get("result_summary", "{}"))
    return entry | {name: value for name, value in summary.items() if value is not None}
