"""Finds out who is calling, and admits him or not."""

import math
import re
import time
from contextlib import suppress
from typing import cast

from flask import Flask, g, request
from redis import RedisError

from schemas.access.models import Access
from service.backend import backend
from service.http.permissions import refusal_of
from service.http.problems import ProblemError
from worker.store.audit import Actor
from worker.store.errors import FormatError
from worker.store.scope import Scope

# None of these tells anything that is stored, beyond the counts in /metrics.
OPEN_PATHS = ("/", "/docs", "/openapi.json", "/openapi.yaml", "/healthz", "/readyz", "/metrics")
OPEN_FOLDERS = ("/page/", "/docs/", "/sign-in/")
REDEMPTIONS = "/v1/invitations/redemptions"  # its code stands for a key

SEEN_SECONDS = 300

_KEYLESS = Access(role="planner", key_required=False)
_LOOPBACK_HOST = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:[0-9]+)?")
_PROXY_HEADERS = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-Ip", "Via")


def register_access(app: Flask, *, allow_keyless: bool) -> None:
    @app.before_request
    def admit() -> None:
        if not _needs_key():
            return
        g.caller = _authenticate(allow_keyless)
        _count_request()
        view = (request.endpoint or "").rpartition(".")[2]
        if refusal := refusal_of(caller(), view, (request.view_args or {}).get("sector_id")):
            raise ProblemError(403, "forbidden", refusal)
        if sector_ids := caller().sectors:
            g.scope = Scope(sector_ids, backend().setups.borrowed_ids)


def caller() -> Access:
    return cast(Access, g.caller)


def actor() -> Actor:
    return Actor(key_name=caller().name, request_id=g.request_id)


def is_open(rule: str) -> bool:
    return rule in (*OPEN_PATHS, REDEMPTIONS) or rule.startswith(OPEN_FOLDERS)


def bearer_secret() -> str | None:
    scheme, _, secret = request.headers.get("Authorization", "").strip().partition(" ")
    return secret.strip() if scheme.lower() == "bearer" else None


def _needs_key() -> bool:
    if request.url_rule is None:  # no view will run
        return request.path.startswith("/v1/")
    return not is_open(request.url_rule.rule)


def _authenticate(allow_keyless: bool) -> Access:
    if (secret := bearer_secret()) and (key := backend().keys.find(secret)):
        _mark_seen(key.name)
        return Access(**key.as_fields(), name=key.name, expires_at=key.expires_at, signs_in=key.signs_in)
    if allow_keyless and not backend().keys.ever_created():
        _refuse_strangers()
        return _KEYLESS
    if secret is not None:
        challenge = {"WWW-Authenticate": 'Bearer error="invalid_token"'}
        raise ProblemError(
            401, "invalid_key", "This key is unknown, has expired, or was revoked.", headers=challenge
        )
    detail = "Send a key as Authorization: Bearer KEY. The operator makes one with `ronda keys create`."
    raise ProblemError(401, "key_required", detail, headers={"WWW-Authenticate": "Bearer"})


def _mark_seen(name: str) -> None:
    """Seldom, since each write waits for the disk, and phones poll every few seconds."""
    due, now = backend().next_marks, time.monotonic()
    if now >= due.get(name, 0):
        due[name] = now + SEEN_SECONDS
        with suppress(RedisError, FormatError):
            backend().keys.mark_seen(name)


def _refuse_strangers() -> None:
    """Loopback is also reached by any web page in a browser on this machine, and by a proxy's clients."""
    host = request.headers.get("Host", "").lower()
    advice = "Create a key with `ronda keys create` to allow that."
    if not _LOOPBACK_HOST.fullmatch(host) or any(name in request.headers for name in _PROXY_HEADERS):
        detail = f"Without keys, Ronda does not answer through a proxy or to another host name. {advice}"
        raise ProblemError(403, "foreign_host", detail)
    if request.headers.get("Origin", f"http://{host}").lower() != f"http://{host}":
        raise ProblemError(403, "foreign_origin", "Without keys, Ronda answers no web page but its own.")


def _count_request() -> None:
    rate_limiter = backend().rate_limiter
    if seconds := rate_limiter.spend(caller().name):
        detail = f"One key may make {rate_limiter.per_minute:,} requests a minute."
        raise ProblemError(429, "too_many_requests", detail, headers={"Retry-After": str(math.ceil(seconds))})
