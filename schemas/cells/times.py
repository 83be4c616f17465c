"""The time of day in a date's cell. It matters only where it is in UTC, or has an offset."""

import re
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import NDArray

DAY = 86_400
QUARTER = 900  # seconds; every zone's offset changes on a quarter of an hour

_ZONED = re.compile(
    r"(?:(?<![0-9:+-])([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?|(?<=[0-9]{8})t([0-9]{2})([0-9]{2})([0-9]{2})?)"
    r"(?:[.,][0-9]+)?\s*(?:([ap])\.? ?m\.?\s*)?"
    r"(?:\(?(?:gmt|utc|z)?\s*([+-])([0-9]{1,2}):?([0-9]{2})?(?![0-9/.:-])|\(?(?:z|utc|gmt)(?![a-z]))"
)
_UNIX = re.compile(r"([0-9]{10})(?:[0-9]{3})?(?:[.,][0-9]+)?")
_MAY_BE_ZONED = re.compile(r"[ZzUuGg+]|:.*-|[0-9]{10}|T.*-")


def read_instant(cell: str) -> tuple[int, int] | None:
    """The seconds since the written date's midnight, and those by which that clock is ahead of UTC."""
    if len(cell) < 10 or not _MAY_BE_ZONED.search(cell):
        return None
    if unix := _UNIX.fullmatch(cell):
        return int(unix[1]) % DAY, 0
    if not (found := _ZONED.search(cell.lower())):
        return None
    hour, minute, second = (int(found[group] or found[group + 3] or 0) for group in (1, 2, 3))
    if found[7]:
        hour = hour % 12 + 12 * (found[7] == "p")
    offset = int(found[9] or 0) * 3600 + int(found[10] or 0) * 60
    if offset > 14 * 3600 or hour > 24:
        return None  # a span, such as 22:00-23:00
    return hour * 3600 + minute * 60 + second, -offset if found[8] == "-" else offset


def local_days(days: NDArray[np.int32], utc_seconds: NDArray[np.int32], zone: str) -> NDArray[np.int32]:
    """The dates in a time zone, of instants given as an ordinal and seconds since its midnight in UTC."""
    quarters, each = np.unique((days.astype(np.int64) * DAY + utc_seconds) // QUARTER, return_inverse=True)
    start, local = datetime(1, 1, 1, tzinfo=UTC), ZoneInfo(zone)
    found = [(start + timedelta(-1, quarter * QUARTER)).astimezone(local) for quarter in quarters.tolist()]
    return np.array([moment.toordinal() for moment in found], np.int32)[each]
