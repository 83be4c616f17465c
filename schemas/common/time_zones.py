"""The names of time zones."""

import zoneinfo
from difflib import get_close_matches
from functools import cache

from marshmallow import ValidationError

from schemas.common import limits
from schemas.common.unchecked import quoted


@cache
def _time_zones() -> frozenset[str]:
    # These two are files in the zone folder, and mean something else on every machine.
    return frozenset(zoneinfo.available_timezones() - {"localtime", "Factory"})


def check_time_zone(name: str) -> None:
    if name not in _time_zones():
        close = get_close_matches(name[: limits.ID_LENGTH], _time_zones(), n=1)
        hint = f"Did you mean '{close[0]}'?" if close else "Use an IANA name, such as 'America/Santiago'."
        raise ValidationError(f"Unknown time zone {quoted(name)}. {hint}")
