"""Deletes what is older than the retention period."""

from collections.abc import Iterator

from schemas.common import limits
from worker.jobs.catalog import STORED_KINDS
from worker.jobs.store import Store, key

DAY_SECONDS = 86_400


def expire(store: Store, retention_days: float) -> int:
    """Returns how many things and jobs went. A parent stays for as long as any of its children does."""
    cutoff = max(0, int((store.now() - retention_days * DAY_SECONDS) * 1e6))
    outcomes = []
    for kind in sorted(STORED_KINDS, key=lambda kind: kind.parent is None):
        children = [child.name for child in kind.children]
        outcomes += [
            store.run("delete_document", kind=kind.name, id=old, children=children, ended_before=cutoff)
            for old in _created_before(store, key("documents", kind.name), cutoff)
        ]
    for old in _created_before(store, key("jobs", "all", "all"), cutoff):
        outcomes.append(store.run("delete_job", id=old, ended_before=cutoff))
    return outcomes.count(b"deleted")


def _created_before(store: Store, index: str, cutoff: int) -> Iterator[str]:
    cursor: str | None = str(cutoff)
    while cursor is not None:
        ids, cursor = store.page(index, limits.PAGE_ITEMS, cursor)
        yield from ids
