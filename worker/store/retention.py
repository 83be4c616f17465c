"""Deletes what is older than the retention period."""

import json
from collections.abc import Callable, Container, Iterator

from worker.store.kinds import STORED_KINDS
from worker.store.store import Store, key

DAY_SECONDS = 86_400
BATCH = 1000

Times = Callable[[list[bytes]], list[int]]


def expire(store: Store, retention_days: float, now: float | None = None, spared: Container[str] = ()) -> int:
    """Returns how many things and jobs went. A parent stays for as long as any of its children does."""
    cutoff = _cutoff(store, retention_days * DAY_SECONDS, now)
    outcomes = []
    for kind in sorted(STORED_KINDS, key=lambda kind: kind.parent is None):
        children = [child.name for child in kind.children]
        created = _creation_times(store, "document", kind.name)
        outcomes += [
            store.run(
                "delete_document", kind=kind.name, id=old.decode(), children=children, ended_before=cutoff
            )
            for batch in _older(store, key("documents", kind.name), created, cutoff)
            for old in batch
            if old.decode() not in spared
        ]
    for batch in _older(store, key("jobs", "all", "all"), _creation_times(store, "job"), cutoff):
        outcomes += [store.run("delete_job", id=old.decode(), ended_before=cutoff) for old in batch]
    return outcomes.count(b"deleted")


def expire_audit(store: Store, seconds: float, now: float | None = None) -> int:
    """Returns how many entries were older than that."""

    def times(entries: list[bytes]) -> list[int]:
        return [int(json.loads(entry)["at"]) for entry in entries]

    batches = _older(store, key("audit"), times, _cutoff(store, seconds, now))
    return sum(
        store.run("expire_audit", entries=[each.decode() for each in batch]) for batch in batches if batch
    )


def _cutoff(store: Store, seconds: float, now: float | None) -> int:
    return max(0, int(((store.now() if now is None else now) - seconds) * 1e6))


def _creation_times(store: Store, *steps: str) -> Times:
    def times(ids: list[bytes]) -> list[int]:
        pipeline = store.redis.pipeline(transaction=False)
        for each in ids:
            pipeline.hget(key(*steps, each.decode()), "created")
        return [int(created or 0) for created in pipeline.execute()]

    return times


def _older(store: Store, index: str, times_of: Times, cutoff: int) -> Iterator[list[bytes]]:
    """An index is in the order of making, which is that of time but for what was made under a wrong clock.

    So the search ends at a batch that is all young, and goes on past one that is dated in the future.
    """
    after, now = "-inf", store.now() * 1e6
    while scored := store.redis.zrangebyscore(index, after, "+inf", 0, BATCH, withscores=True):
        members = [member for member, _ in scored]
        times = times_of(members)
        if all(cutoff <= time <= now for time in times):
            return
        yield [member for member, time in zip(members, times, strict=True) if time < cutoff]
        after = f"({int(scored[-1][1])}"
