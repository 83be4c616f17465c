"""Keeps the embedded store alive on a disk that fills, whoever fills it.

The API refuses new work first (`worker.store.disk`). Past that, the log grows into blocks that were set aside
for it. When those are spent too, the store is told to refuse writes, where it would otherwise exit.
"""

import ctypes
import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from redis import RedisError

from service.runtime.store_log import current_log
from worker.store.disk import DiskFullError, Room, room_in
from worker.store.store import Store

TICK_SECONDS = 0.25
SET_ASIDE_SHARE = 1 / 8  # of the reserve

_KEEP_SIZE = 1  # fallocate's flag for blocks past the end of a file

log = logging.getLogger(__name__)


def sync_policy(data_dir: Path) -> str:
    """Valkey exits on a failed write under `always`. Under `everysec` it keeps it, and refuses more."""
    room = room_in(data_dir)
    if room is None or room.free >= room.reserve / 4:
        return "always"
    return "always" if _spare_bytes(data_dir) >= room.reserve * SET_ASIDE_SHARE / 4 else "everysec"


@contextmanager
def keeping_disk(data_dir: Path, store: Store) -> Iterator[None]:
    keeper, stopped = _Keeper(data_dir, store), threading.Event()

    def loop() -> None:
        while not stopped.is_set():
            with suppress(RedisError, OSError):
                keeper.tend()
            stopped.wait(TICK_SECONDS)

    threading.Thread(target=loop, daemon=True).start()
    try:
        yield
    finally:
        stopped.set()


class _Keeper:
    def __init__(self, data_dir: Path, store: Store) -> None:
        self._data_dir, self._redis = data_dir, store.redis
        self._was_short = False

    def tend(self) -> None:
        if (room := room_in(self._data_dir)) is None:
            return
        short = room.free < room.reserve
        if short and not self._was_short:
            log.warning("disk nearly full", extra={"cause": str(DiskFullError(room))})
        if self._was_short and not short:
            log.warning("disk has room again")
        self._was_short = short

        wanted = int(room.reserve * SET_ASIDE_SHARE)
        if room.free >= 2 * wanted and _spare_bytes(self._data_dir) < wanted / 2:
            _set_aside(self._data_dir, wanted)
        self._redis.config_set("appendfsync", sync_policy(self._data_dir))
        self._govern_rewrites(room)

    def _govern_rewrites(self, room: Room) -> None:
        """A rewrite drops what was deleted from the log, but first needs room for all that was not."""
        state = self._redis.info("memory") | self._redis.info("persistence")
        if state["loading"]:
            return
        fits = room.free - room.reserve / 4 > state["used_memory_dataset"]
        self._redis.config_set("auto-aof-rewrite-percentage", 100 if fits else 0)
        gain = state["aof_current_size"] - state["used_memory_dataset"]
        can_start = not state["aof_rewrite_in_progress"] and state["aof_last_bgrewrite_status"] == "ok"
        if fits and can_start and gain > max(room.reserve / 4, room.free - room.reserve):
            self._redis.bgrewriteaof()


def _spare_bytes(data_dir: Path) -> int:
    with suppress(OSError):
        if path := current_log(data_dir):
            status = path.stat()
            return status.st_blocks * 512 - status.st_size
    return 0


def _set_aside(data_dir: Path, size: int) -> None:
    """Where the file system cannot, nothing happens, and `sync_policy` sees that."""
    if sys.platform == "linux" and (path := current_log(data_dir)):
        with path.open("r+b") as file:
            end = ctypes.c_int64(file.seek(0, 2))
            ctypes.CDLL(None).fallocate(file.fileno(), _KEEP_SIZE, end, ctypes.c_int64(size))
