"""Puts a backup back. It is loaded beside what is there and then swapped in, so a failure changes nothing."""

import datetime
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import msgspec
from msgspec.structs import replace as changed
from redis import RedisError

from schemas.sector.models import StoredNight
from worker.logs import timestamp
from worker.store.backup import BATCH_BYTES, BATCH_ITEMS
from worker.store.backup_file import BackupError, Heading, Record
from worker.store.errors import FormatError
from worker.store.kinds import SECTORS
from worker.store.sectors import Sectors
from worker.store.store import FORMAT, Store, key, new_id

OCCUPIED = "The store is not empty. Add --replace to put the backup in the place of all that it holds."
UNDONE_DAYS = 31  # before today. Older shifts are of no concern to a calendar or a poller.

_STAGES, _LEASE, _BEGUN = (key("restoring", name) for name in ("", "lease", "begun"))
_COMMANDS = {
    "string": "SET",
    "hash": "HSET",
    "zset": "ZADD",
    "set": "SADD",
    "list": "RPUSH",
    "deleted": "HDEL",
    "removed": "ZREM",
    "dropped": "UNLINK",
}


def restore(
    store: Store, heading: Heading, records: Iterable[Record], *, replace: bool, lease_seconds: float = 15
) -> None:
    if heading.format > FORMAT:
        raise BackupError(str(FormatError(str(heading.format), FORMAT)).replace("store", "backup", 1))
    if not (replace or store.run("is_empty")):
        raise BackupError(OCCUPIED)
    with _staging(store, lease_seconds) as stage:
        _load(store, stage, records)
        for sector_id in Sectors(store).all_ids():
            _keep_undone(store, stage, sector_id)
        outcome = store.run("restore", stage=stage, replace=replace, timestamp=timestamp(store.now()))
        if outcome != b"restored":
            raise BackupError(
                OCCUPIED if outcome == b"occupied" else "Another restore began, or this stalled."
            )


def clear_abandoned(store: Store, *, search: bool) -> None:
    """Deletes what a killed restore had loaded. Without `search`, only if one is known to have begun."""
    if not (search or (store.redis.exists(_BEGUN) and not store.redis.exists(_LEASE))):
        return
    cursor = None
    while cursor != 0:
        cursor, names = store.redis.scan(cursor or 0, f"{_STAGES}*:*", BATCH_ITEMS)
        holder = store.redis.get(_LEASE)  # after the scan, since a restore takes it before it loads anything
        if abandoned := [name for name in names if not (holder and name.startswith(holder))]:
            store.redis.unlink(*abandoned)
    if store.redis.exists(_BEGUN) and not store.redis.exists(_LEASE):
        store.redis.unlink(_BEGUN)  # a restore that has begun just now sets it again as it renews its lease


@contextmanager
def _staging(store: Store, seconds: float) -> Iterator[str]:
    """A thread keeps the lease, since the file may come slowly."""
    stage, ended = f"{_STAGES}{new_id()}:", threading.Event()

    def renew() -> None:
        while not ended.wait(seconds / 4):
            with suppress(RedisError, FormatError):
                store.run("lease_restore", stage=stage, seconds=seconds)

    store.run("lease_restore", stage=stage, seconds=seconds, begins=True)
    threading.Thread(target=renew, daemon=True).start()
    try:
        clear_abandoned(store, search=True)
        yield stage
    except BaseException:
        with suppress(RedisError):
            store.run("lease_restore", stage=stage)
            clear_abandoned(store, search=True)
        raise
    finally:
        ended.set()


def _load(store: Store, stage: str, records: Iterable[Record]) -> None:
    pipeline, size = store.redis.pipeline(), 0  # a transaction, so that the disk is synced once for it

    def flush() -> None:
        if room := store.room():
            room.require(size, new_work=True)
        store.check_writable()  # a refused transaction does not say why
        pipeline.execute()

    for record in records:
        _add(pipeline, stage + record.key, record)
        size += sum(map(len, record.items))
        if size >= BATCH_BYTES or len(pipeline) >= BATCH_ITEMS:
            flush()
            size = 0
    flush()


def _add(pipeline: Any, name: str, record: Record) -> None:
    items = record.items
    if record.type == "zset":
        items = [
            item for member, score in zip(items[::2], items[1::2], strict=True) for item in (score, member)
        ]
    pipeline.execute_command(_COMMANDS[record.type], name, *items)
    if record.milliseconds_left is not None:
        pipeline.pexpire(name, record.milliseconds_left + 3_600_000)  # or it could end before the swap


def _keep_undone(store: Store, stage: str, sector_id: str) -> None:
    """Shifts that were published after the backup stay as cancelled ones, for whoever was told of them."""
    sectors, head, staged = (
        Sectors(store),
        f"document:{SECTORS.name}:{sector_id}",
        f"{stage}orders:{sector_id}",
    )
    if store.redis.hget(stage + head, "created") != store.redis.hget(key(head), "created"):
        return
    since = sectors.now().date() - datetime.timedelta(UNDONE_DAYS)
    dates = sectors.dates(sector_id, since)
    shifts = [shift for night in sectors.nights(sector_id, dates).values() for shift in night.shifts]
    shifts += [shift for shift in sectors.undone(sector_id) if shift.date >= since]
    restored = (store.redis.hget(staged, f"night:{date}") for date in {shift.date for shift in shifts})
    known = {
        shift.id for each in restored if each for shift in msgspec.json.decode(each, type=StoredNight).shifts
    }
    if undone := [changed(shift, added_in=0, removed_in=0) for shift in shifts if shift.id not in known]:
        games = {shift.game_id for shift in undone}
        places = {f"places:{game_id}": sectors.read(sector_id, "places", game_id) for game_id in games}
        store.redis.hset(staged, mapping={"undone": msgspec.json.encode(undone), **places})
    else:
        store.redis.hdel(staged, "undone")
