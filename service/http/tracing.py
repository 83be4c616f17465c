"""Gives each request an id, a line in the log, a place in the metrics and the headers that all share."""

import logging
import re
import time
from collections.abc import Hashable

from flask import Flask, Response, g, request

from service.metrics import count_request
from worker.store.store import new_id

_REQUEST_ID = re.compile(r"[\w.-]{1,100}", re.ASCII)
_CHECKS = ("/healthz", "/readyz", "/metrics")
_POLLED = re.compile(
    r"/|/page/.*|/v1/(access|overview|people|invitations|invitation-form|jobs/<job_id>|sectors(/<sector_id>(/shifts(/ics)?|/report-form|/revisions|/drafts"
    r"|/unseen-changes|/contacts)?)?)"
)
FOLDED_SECONDS = 600

log = logging.getLogger(__name__)


def register_tracing(app: Flask) -> None:
    app.before_request(_begin)
    app.after_request(_end)


def _begin() -> None:
    given = request.headers.get("X-Request-Id", "")
    g.request_id = given if _REQUEST_ID.fullmatch(given) else new_id()
    g.began = time.monotonic()


def _end(response: Response) -> Response:
    response.headers["X-Request-Id"] = g.request_id
    if "cacheable" not in g:
        response.headers["Cache-Control"] = "no-store"
    response.headers["X-Content-Type-Options"] = "nosniff"

    # The route's pattern, since a path can hold a schedule's id and a query can hold a token.
    route = request.url_rule.rule if request.url_rule else "unknown"
    method = request.method if request.url_rule else "other"
    seconds = time.monotonic() - g.began
    count_request(method, route, response.status_code, seconds)
    details = {
        "request_id": g.request_id,
        "job_id": g.get("job_id"),
        "key_name": g.caller.name if "caller" in g else None,
        "method": request.method,
        "route": route,
        "status": response.status_code,
        "code": g.get("problem_code"),
        "seconds": round(seconds, 4),
    }
    level = logging.INFO
    if request.method == "GET" and (route in _CHECKS or _POLLED.fullmatch(route)):
        failed = response.status_code >= 400 and route not in _CHECKS
        repeats = _failures.fold((details["key_name"], route, details["code"])) if failed else None
        level, details["repeats"] = logging.DEBUG if repeats is None else logging.INFO, repeats or None
    log.log(level, "request", extra=details)
    return response


class _Repeats:
    """A poll that fails goes on failing, every few seconds."""

    def __init__(self) -> None:
        self._folded: dict[Hashable, tuple[float, int]] = {}

    def fold(self, failure: Hashable) -> int | None:
        """None if it is passed over; otherwise how many like it were, since the last line."""
        until, repeats = self._folded.get(failure, (0.0, 0))
        if time.monotonic() < until:
            self._folded[failure] = until, repeats + 1
            return None
        self._folded[failure] = time.monotonic() + FOLDED_SECONDS, 0
        return repeats


_failures = _Repeats()
