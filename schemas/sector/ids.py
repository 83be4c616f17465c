"""A shift's id holds its date, so that it is found with no index."""

import datetime
import re
import secrets

_SHIFT_ID = re.compile(r"s([0-9]{8})-[0-9a-f]{12}")


def new_shift_id(date: datetime.date) -> str:
    """It starts with a letter, so that no spreadsheet takes it for a number."""
    return f"s{date:%Y%m%d}-{secrets.token_hex(6)}"


def date_of(shift_id: str) -> datetime.date | None:
    """None if this is no shift's id."""
    found = _SHIFT_ID.fullmatch(shift_id)
    try:
        return datetime.date.fromisoformat(found[1]) if found else None
    except ValueError:
        return None
