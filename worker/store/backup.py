"""Copies all of Ronda's keys as they were at one moment, while the service runs, and puts a copy back."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import IO, Any

from redis import RedisError

from worker.logs import timestamp
from worker.store.backup_file import VERSION, BackupError, Heading, Record, write_backup
from worker.store.errors import FormatError
from worker.store.store import FORMAT, Store, key, new_id

BATCH_ITEMS = 1000  # even, to keep a field with its value
BATCH_BYTES = 4 << 20
OCCUPIED = "The store is not empty. Add --replace to put the backup in the place of all that it holds."

_PREFIX = key("")
_STAGES = key("restoring", "")

Part = tuple[bytes, bytes]  # a document's key, and a field of it


def back_up(store: Store, target: IO[bytes]) -> None:
    stored_format = int(store.redis.get(key("format")) or FORMAT)
    write_backup(target, Heading(VERSION, stored_format, timestamp(store.now())), _records(store))


def _records(store: Store) -> Iterator[Record]:
    """Parts are fetched after the snapshot that names them.

    If one has gone by then, a second snapshot is taken, which brings with it the parts that are new.
    """
    snapshot = store.run("snapshot")
    named, copied = _parts(snapshot), set()
    for part, content in _fetched(store, sorted(named)):
        copied.add(part)
        yield Record(_short(part[0]), "hash", [part[1], content])
    if copied != named:
        by_key: dict[str, dict[str, bool]] = {}
        for name, field in copied:
            by_key.setdefault(name.decode(), {})[field.decode()] = True
        snapshot = store.run("snapshot", copied=by_key)
        named = _parts(snapshot)

    yield from (Record(_short(name), "deleted", [field]) for name, field in sorted(copied - named))
    for name, kind, milliseconds, items, _ in snapshot:
        if name.decode() == key("audit"):
            yield from _audit_log(store, last=items[1])
            continue
        for start in range(0, len(items), BATCH_ITEMS):
            left = None if milliseconds < 0 else milliseconds
            yield Record(_short(name), kind.decode(), items[start : start + BATCH_ITEMS], left)


def _parts(snapshot: list[Any]) -> set[Part]:
    return {(name, field) for name, *_, fields in snapshot for field in fields}


def _short(name: bytes) -> str:
    return name.decode().removeprefix(_PREFIX)


def _fetched(store: Store, parts: list[Part]) -> Iterator[tuple[Part, bytes]]:
    """Those that still exist."""

    def ask(command: str, batch: list[Part]) -> Iterator[tuple[Part, Any]]:
        pipeline = store.redis.pipeline(transaction=False)
        for part in batch:
            pipeline.execute_command(command, *part)
        return zip(batch, pipeline.execute(), strict=True)

    for start in range(0, len(parts), BATCH_ITEMS):
        sizes = dict(ask("HSTRLEN", parts[start : start + BATCH_ITEMS]))
        small = [part for part, size in sizes.items() if size <= 8 * BATCH_BYTES // BATCH_ITEMS]
        for batch in (small, *([part] for part in sorted(sizes.keys() - small))):
            yield from ((part, content) for part, content in ask("HGET", batch) if content is not None)


def _audit_log(store: Store, last: bytes) -> Iterator[Record]:
    after = "-inf"
    while scored := store.redis.zrangebyscore(key("audit"), after, last, 0, BATCH_ITEMS, withscores=True):
        yield Record("audit", "zset", [item for entry, score in scored for item in (entry, b"%d" % score)])
        after = f"({int(scored[-1][1])}"


def restore(store: Store, heading: Heading, records: Iterable[Record], *, replace: bool) -> None:
    """Loads beside what is there, and only then swaps the two, so that a failure changes nothing."""
    if heading.format > FORMAT:
        raise BackupError(str(FormatError(str(heading.format), FORMAT)).replace("store", "backup", 1))
    if not (replace or store.run("is_empty")):
        raise BackupError(OCCUPIED)
    _clear(store, _STAGES)  # of a restore that was killed
    stage = f"{_STAGES}{new_id()}:"
    try:
        count = _load(store, stage, records)
        outcome = store.run("restore", stage=stage, count=count, replace=replace)
    except BaseException:
        with suppress(RedisError):
            _clear(store, stage)
        raise
    if outcome != b"restored":
        _clear(store, stage)
        raise BackupError(OCCUPIED if outcome == b"occupied" else "Another restore is under way.")


def _load(store: Store, stage: str, records: Iterable[Record]) -> int:
    """Returns how many keys it made."""
    names: set[str] = set()
    pipeline, size = store.redis.pipeline(), 0  # a transaction, so that the disk is synced once for it

    def flush() -> None:
        if room := store.room():
            room.require(size, new_work=True)
        store.check_writable()  # a refused transaction does not say why
        pipeline.execute()

    for record in records:
        _add(pipeline, stage + record.key, record)
        (names.discard if record.type == "deleted" else names.add)(record.key)
        size += sum(map(len, record.items))
        if size >= BATCH_BYTES or len(pipeline) >= BATCH_ITEMS:
            flush()
            size = 0
    flush()
    return len(names)


def _add(pipeline: Any, name: str, record: Record) -> None:
    items = record.items
    if record.type == "zset":
        items = [
            item for member, score in zip(items[::2], items[1::2], strict=True) for item in (score, member)
        ]
    commands = {"string": "SET", "hash": "HSET", "zset": "ZADD", "set": "SADD", "list": "RPUSH"}
    pipeline.execute_command(commands.get(record.type, "HDEL"), name, *items)
    if record.milliseconds_left is not None:
        pipeline.pexpire(name, record.milliseconds_left + 3_600_000)  # or it could end before the swap


def _clear(store: Store, prefix: str) -> None:
    cursor = None
    while cursor != 0:
        cursor, names = store.redis.scan(cursor or 0, f"{prefix}*", BATCH_ITEMS)
        if names:
            store.redis.unlink(*names)
