"""Tells a repeated request from another, for the writes that can happen only once."""

from service.http.submissions import idempotency


def request_digest() -> str | None:
    """The same for the same caller, `Idempotency-Key` and request."""
    given = idempotency()
    return given.key + given.fingerprint if given else None
