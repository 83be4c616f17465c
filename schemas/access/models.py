"""Who is calling, and what each caller has done with schedules."""

from dataclasses import dataclass
from typing import Literal

Role = Literal["planner", "reader"]
Action = Literal["made", "resampled", "read", "exported", "deleted", "expired"]


@dataclass(frozen=True, kw_only=True)
class Access:
    """What a caller may do. Keyless use has no name; a reader without precincts sees every shift."""

    role: Role
    key_required: bool = True
    name: str | None = None
    precincts: tuple[str, ...] | None = None
