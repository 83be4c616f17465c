"""What lets the store tell a retry from a new request."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Idempotency:
    """Digests of the client's key and of the request that it came with."""

    key: str
    fingerprint: str
