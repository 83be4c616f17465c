"""Where a sector's notices go, and what became of the last."""

import hashlib
from dataclasses import dataclass
from typing import Literal

from schemas.schedule.models import Language

Topic = Literal["welcome", "orders_changed", "report_due", "draft_waits"]
DeliveryStatus = Literal["delivered", "retrying", "failed"]

EMAIL = "email"


@dataclass(frozen=True, kw_only=True)
class Contact:
    """One without a precinct is the planners'."""

    precinct: str | None = None
    channel: str = EMAIL
    address: str
    language: Language = "en"

    @property
    def id(self) -> str:
        return hashlib.sha256(repr((self.precinct, self.channel, self.address.lower())).encode()).hexdigest()[
            :32
        ]


@dataclass(frozen=True, kw_only=True)
class Delivery:
    topic: Topic
    status: DeliveryStatus
    tries: int
    at: str
