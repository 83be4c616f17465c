"""Who is calling, and what each caller has done with schedules and orders."""

from dataclasses import dataclass, fields
from typing import Any, Literal

Role = Literal["planner", "reader", "reporter", "commander", "admin"]
InvitedRole = Literal["planner", "reader", "reporter", "commander"]
PATROL_ROLES = ("reader", "reporter")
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
Event = Literal[
    "invited", "withdrawn", "joined", "signed_in", "removed", "readmitted", "contact_added", "contact_removed"
]


@dataclass(frozen=True, kw_only=True)
class Rights:
    """A patrol's key has one `sector_id`, and without it a reader sees schedules alone.

    The other roles have `sector_ids`, or else every sector. Without precincts a key sees every shift.
    """

    role: Role
    precincts: tuple[str, ...] | None = None
    sector_id: str | None = None
    sector_ids: tuple[str, ...] | None = None

    @property
    def sectors(self) -> tuple[str, ...] | None:
        return (self.sector_id,) if self.sector_id else self.sector_ids

    @property
    def oversees(self) -> bool:
        """Whether it sees orders whole, however far ahead."""
        return self.role in ("planner", "commander")

    def covers(self, other: "Rights") -> bool:
        """Whether it has every sector that the other has."""
        return self.sectors is None or bool(other.sectors and set(other.sectors) <= set(self.sectors))

    def as_fields(self) -> dict[str, Any]:
        return {each.name: getattr(self, each.name) for each in fields(Rights)}


@dataclass(frozen=True, kw_only=True)
class Access(Rights):
    """What a caller may do. Keyless use has no name."""

    key_required: bool = True
    name: str | None = None
    expires_at: str | None = None
    signs_in: bool | None = None


@dataclass(frozen=True, kw_only=True)
class InvitationRequest(Rights):
    name: str
    valid_hours: int = 72


@dataclass(frozen=True, kw_only=True)
class Invitation(Rights):
    id: str
    name: str
    invited_by: str
    created_at: str
    expires_at: str
    revoked_at: str | None = None  # when its only sector was deleted


@dataclass(frozen=True)
class Redemption:
    code: str
