"""The room on the store's disk. A store that cannot write its log stops, so some is kept back."""

import shutil
from dataclasses import dataclass
from pathlib import Path

from redis import ResponseError

LARGEST_RESERVE_BYTES = 256 << 20
RESERVE_SHARE = 0.1  # of a small disk


class DiskFullError(ResponseError):
    """Whatever waits for the store to come back waits for this too."""

    def __init__(self, room: "Room") -> None:
        super().__init__(
            f"The store's disk is nearly full: {room.free / 2**20:,.1f} MB are free, and the last "
            f"{room.reserve / 2**20:,.1f} MB are kept for work under way. Free some space on it."
        )


@dataclass(frozen=True)
class Room:
    free: int
    reserve: int

    def require(self, size: int, *, new_work: bool) -> None:
        """New work leaves the reserve alone. The results of what was accepted may take half."""
        if self.free - size < (self.reserve if new_work else self.reserve // 2):
            raise DiskFullError(self)


def room_in(folder: Path | str | None) -> Room | None:
    """None if it cannot be told."""
    if folder is None:
        return None
    try:
        total, _, free = shutil.disk_usage(folder)
    except OSError:
        return None
    return Room(free, min(LARGEST_RESERVE_BYTES, int(total * RESERVE_SHARE)))
