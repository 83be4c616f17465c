"""Gives each request an id, a line in the log, a place in the metrics and the headers that all share."""

import logging
import re
import time

from flask import Flask, Response, g, request

from service.metrics import count_request
from worker.store.store import new_id

_REQUEST_ID = re.compile(r"[\w.-]{1,100}", re.ASCII)
_POLLED = ("/healthz", "/readyz", "/metrics", "/v1/jobs/<job_id>")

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
    routine = request.method == "GET" and route in _POLLED
    log.log(logging.DEBUG if routine else logging.INFO, "request", extra=details)
    return response
