"""Copies all of Ronda's keys as they are at one moment, while the service runs.

They are read a little at a time, and meanwhile every script notes in a journal what it changes. That is then
copied again, until one read leaves nothing in the journal. The backup is of that moment.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import IO, Any

from redis import RedisError, ResponseError

from worker.logs import timestamp
from worker.store.backup_file import VERSION, BackupError, Heading, KeyType, Record, write_backup
from worker.store.connection import is_from_replica
from worker.store.outages import takes_no_writes
from worker.store.store import FORMAT, Store, key, new_id

BATCH_ITEMS = 1000
BATCH_BYTES = 4 << 20
KEYS_AT_ONCE = 100
JOURNAL_SECONDS = 600  # for which a killed backup's journal lasts, and a slow reader may stall

_PREFIX = key("")
_WITH_LARGE_VALUES = (key("document", ""), key("orders", ""), key("input", ""))
_DISTURBED = "The backup stalled, or the store was restored or failed over meanwhile. Make it again."


def back_up(store: Store, target: IO[bytes]) -> None:
    stored_format = int(store.redis.get(key("format")) or FORMAT)
    heading, journal = Heading(VERSION, stored_format, timestamp(store.now())), _Journal(store)
    try:
        journal.open()
    except ResponseError as error:
        if is_from_replica(error):  # which can keep no journal, but serves nobody who would mind a pause
            return write_backup(target, heading, _records_of(store, store.run("read_keys")))
        if takes_no_writes(error):
            return write_backup(target, heading, _while_unwritable(store))
        raise
    try:
        write_backup(target, heading, chain(journal.keeping(_every_key(store)), journal.changes()))
    finally:
        with suppress(RedisError):
            journal.close()


class _Journal:
    def __init__(self, store: Store) -> None:
        self._store, self._id, self._keep_at = store, new_id(), 0.0

    def open(self) -> None:
        self._store.run("journal", id=self._id, open=True, seconds=JOURNAL_SECONDS)
        self._promotion = self._store.run("promotion")

    def close(self) -> None:
        self._store.run("journal", id=self._id)

    def keeping(self, records: Iterable[Record]) -> Iterator[Record]:
        for record in records:
            if time.monotonic() >= self._keep_at:
                self._keep_at = time.monotonic() + JOURNAL_SECONDS / 100
                if not self._store.run("journal", id=self._id, seconds=JOURNAL_SECONDS):
                    raise BackupError(_DISTURBED)
            yield record

    def changes(self) -> Iterator[Record]:
        whole = False
        while not whole:
            read = self._store.run(
                "read_changes", id=self._id, most_items=BATCH_ITEMS, most_bytes=BATCH_BYTES
            )
            if read is None or self._store.run("promotion") != self._promotion:
                raise BackupError(_DISTURBED)
            whole, changes = read
            yield from self.keeping(chain.from_iterable(self._records(*change) for change in changes))

    def _records(self, name: bytes, kind: Any, milliseconds: int, items: list[bytes]) -> Iterable[Record]:
        if kind == b"large":
            return (_record(name, "hash", -1, some) for some in _fields(self._store, name, items))
        return [_record(name, kind.decode(), milliseconds, items)]


def _while_unwritable(store: Store) -> Iterator[Record]:
    """A store that can keep no journal takes no other write either."""
    clock = store.redis.get(key("clock"))
    yield from _every_key(store)
    try:
        store.check_writable()
    except RedisError as error:
        if takes_no_writes(error) and store.redis.get(key("clock")) == clock:
            return
    raise BackupError("The store took no writes at the start, and now it does. Make the backup again.")


def _record(name: bytes, kind: Any, milliseconds: int, items: list[bytes]) -> Record:
    return Record(
        name.decode().removeprefix(_PREFIX), kind, items, None if milliseconds < 0 else milliseconds
    )


def _every_key(store: Store) -> Iterator[Record]:
    names = (name.decode() for name in store.redis.scan_iter(f"{_PREFIX}*", BATCH_ITEMS))
    while some := list(islice(names, KEYS_AT_ONCE)):
        few = {"most_items": KEYS_AT_ONCE, "most_bytes": BATCH_BYTES // KEYS_AT_ONCE}
        yield from _records_of(store, store.run("read_keys", names=some, **few))


def _records_of(store: Store, keys: list[Any]) -> Iterator[Record]:
    for name, kind, milliseconds, items in keys:
        if kind == b"list":  # a scan may name a key twice
            yield _record(name, "dropped", -1, [])
        batches = (items[start : start + 2 * BATCH_ITEMS] for start in range(0, len(items), 2 * BATCH_ITEMS))
        for batch in batches if items else _in_batches(store, name, kind.decode()):
            yield _record(name, kind.decode(), milliseconds, batch)


def _in_batches(store: Store, name: bytes, kind: KeyType) -> Iterator[list[bytes]]:
    redis = store.redis
    if kind == "hash" and name.decode().startswith(_WITH_LARGE_VALUES):
        return _fields(store, name, redis.hkeys(name))
    readers: dict[str, Callable[[], Iterator[Iterable[bytes]]]] = {
        "hash": lambda: redis.hscan_iter(name, count=BATCH_ITEMS),
        "zset": lambda: redis.zscan_iter(name, count=BATCH_ITEMS, score_cast_func=bytes),
        "set": lambda: zip(redis.sscan_iter(name, count=BATCH_ITEMS)),
        "list": lambda: zip(redis.lrange(name, 0, -1)),
    }
    if kind not in readers:
        raise BackupError(f"The store has a {kind} among Ronda's keys, which Ronda did not put there.")
    entries = readers[kind]()
    return iter(lambda: list(chain.from_iterable(islice(entries, BATCH_ITEMS))), [])


def _fields(store: Store, name: bytes, fields: list[bytes]) -> Iterator[list[bytes]]:
    """Those that still exist, with their values. They are measured first, since one may be a whole game."""
    for start in range(0, len(fields), BATCH_ITEMS):
        some, pipeline = fields[start : start + BATCH_ITEMS], store.redis.pipeline(transaction=False)
        for field in some:
            pipeline.hstrlen(name, field)
        batches, size = [list[bytes]()], 0
        for field, length in zip(some, pipeline.execute(), strict=True):
            if size and size + length > BATCH_BYTES:
                batches, size = [*batches, []], 0
            batches[-1].append(field)
            size += length
        for batch in batches:
            values = zip(batch, store.redis.hmget(name, batch), strict=True)
            if items := [item for field, value in values if value is not None for item in (field, value)]:
                yield items
