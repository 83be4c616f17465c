"""Counts for monitoring."""

from worker.store.kinds import StoredKind
from worker.store.store import Store, key


def job_count(store: Store, kind: str, status: str) -> int:
    return int(store.redis.zcard(key("jobs", kind, status)))


def document_count(store: Store, kind: StoredKind) -> int:
    return int(store.redis.zcard(key("documents", kind.name)))


def event_count(store: Store, kind: str, event: str) -> int:
    """How many jobs of a kind ever ended with a status, or how many attempts `crashed`."""
    return int(store.redis.hget(key("totals"), f"{kind}:{event}") or 0)
