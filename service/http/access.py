"""Who may call what. A route that is not named here is for planners alone."""

import math
import re
from typing import cast

from flask import Flask, g, request

from schemas.access.models import Access
from service.backend import backend
from service.http.problems import ProblemError
from worker.store.audit import Actor

# None of these tells anything that is stored, beyond the counts in /metrics.
OPEN_PATHS = ("/", "/docs", "/openapi.json", "/openapi.yaml", "/healthz", "/readyz", "/metrics")
OPEN_FOLDERS = ("/page/", "/docs/")

READERS_ENDPOINTS = (
    "access.get_access",
    "schedules.list_schedules",
    "schedules.list_game_schedules",
    "schedules.get_schedule",
    "schedules.get_schedule_csv",
    "schedules.get_schedule_xlsx",
    "schedules.get_schedule_ics",
    "schedules.get_schedule_geojson",
)

# By their views' names. Where the path names a sector, it must be the key's own.
SECTOR_VIEWS = (
    "get_access",
    "list_sectors",
    "get_sector",
    "get_shifts",
    "get_shift_sketch",
    "get_shifts_csv",
    "get_shifts_xlsx",
    "get_shifts_ics",
    "get_shifts_geojson",
    "get_shifts_pdf",
)
REPORTERS_VIEWS = ("get_report_form", "put_report", "list_shift_reports", "create_reports", "upload_reports")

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
        if caller().sector_id is not None:
            _confine_to_sector()
        elif caller().role != "planner" and request.endpoint not in READERS_ENDPOINTS:
            raise ProblemError(403, "forbidden", "A reader's key can only list, read and export schedules.")


def caller() -> Access:
    return cast(Access, g.caller)


def actor() -> Actor:
    return Actor(key_name=caller().name, request_id=g.request_id)


def is_open(rule: str) -> bool:
    return rule in OPEN_PATHS or rule.startswith(OPEN_FOLDERS)


def _confine_to_sector() -> None:
    """Decided by the key alone, so that a refusal does not tell what exists."""
    own, reports = caller().sector_id, caller().role == "reporter"
    view = (request.endpoint or "").rpartition(".")[2]
    allowed = view in SECTOR_VIEWS or (reports and view in REPORTERS_VIEWS)
    if not allowed or (request.view_args or {}).get("sector_id", own) != own:
        can = "read and report on" if reports else "read"
        raise ProblemError(403, "forbidden", f"This key can only {can} the orders of the sector {own}.")


def _needs_key() -> bool:
    if request.url_rule is None:  # no view will run
        return request.path.startswith("/v1/")
    return not is_open(request.url_rule.rule)


def _authenticate(allow_keyless: bool) -> Access:
    scheme, _, secret = request.headers.get("Authorization", "").strip().partition(" ")
    if scheme.lower() == "bearer" and (key := backend().keys.find(secret.strip())):
        return Access(
            role=key.role,
            name=key.name,
            precincts=key.precincts,
            sector_id=key.sector_id,
            expires_at=key.expires_at,
        )
    if allow_keyless and not backend().keys.ever_created():
        _refuse_strangers()
        return _KEYLESS
    if scheme.lower() == "bearer":
        challenge = {"WWW-Authenticate": 'Bearer error="invalid_token"'}
        raise ProblemError(
            401, "invalid_key", "This key is unknown, has expired, or was revoked.", headers=challenge
        )
    detail = "Send a key as Authorization: Bearer KEY. The operator makes one with `ronda keys create`."
    raise ProblemError(401, "key_required", detail, headers={"WWW-Authenticate": "Bearer"})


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
