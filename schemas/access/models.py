"""Who is calling, and what each caller has done with schedules and orders."""

from dataclasses import dataclass
from typing import Literal

Role = Literal["planner", "reader", "reporter"]
Action = Literal[
    "made",
    "resampled",
    "read",
    "exported",
    "deleted",
    "expired",
    "created",
    "changed",
    "drafted",
    "published",
    "reported",
    "corrected",
]


@dataclass(frozen=True, kw_only=True)
class Access:
    """What a caller may do. Keyless use has no name; a reader without precincts sees every shift.

    With `sector_id` it sees that sector's orders alone, and without it a reader sees schedules alone.
    """

    role: Role
    key_required: bool = True
    name: str | None = None
    precincts: tuple[str, ...] | None = None
    sector_id: str | None = None
    expires_at: str | None = None
