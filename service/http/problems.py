"""Every error becomes application/problem+json (RFC 9457)."""

import errno
import logging
from collections.abc import Iterable, Mapping
from http import HTTPStatus

from flask import Flask, Response, g
from redis import RedisError
from werkzeug.exceptions import HTTPException

from schemas.common.documents import encode
from schemas.common.problem import Fault, InputError, Problem
from worker.store.errors import (
    BorrowedError,
    FormatError,
    JobUnderWayError,
    KeyReusedError,
    NoResultError,
    NotFoundError,
    QueueFullError,
)
from worker.store.outages import explain, is_full

PROBLEM_JSON = "application/problem+json"
RETRY_SOON = {"Retry-After": "1"}
RETRY_LATER = {"Retry-After": "5"}

# Python renamed these in 3.13, and codes must not depend on its version.
_TITLES = {
    413: "Content Too Large",
    414: "URI Too Long",
    416: "Range Not Satisfiable",
    422: "Unprocessable Content",
}

log = logging.getLogger(__name__)


def title_of(status: int) -> str:
    return _TITLES.get(status) or HTTPStatus(status).phrase


class ProblemError(Exception):
    """Answers with any status. For a 422, `InputError` does the same and works in jobs too."""

    def __init__(
        self,
        status: int,
        code: str,
        detail: str,
        faults: Iterable[Fault] = (),
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(detail)
        errors = tuple(faults) or None
        self.problem = Problem(status=status, code=code, title=title_of(status), detail=detail, errors=errors)
        self.headers = headers


def plain_problem(status: int, detail: str, headers: Mapping[str, str] | None = None) -> ProblemError:
    """One whose code is its title: `method_not_allowed`, say."""
    return ProblemError(status, title_of(status).lower().replace(" ", "_"), detail, headers=headers)


def register_problems(app: Flask) -> None:
    app.register_error_handler(HTTPException, _answer)
    app.register_error_handler(Exception, _answer)


def _answer(error: Exception) -> Response:
    if isinstance(error, InputError):
        problem, headers = error.problem, None
    else:
        explained = _explained(error)
        problem, headers = explained.problem, explained.headers
    g.problem_code = problem.code
    return Response(encode(problem), problem.status, headers, content_type=PROBLEM_JSON)


def _explained(error: Exception) -> ProblemError:
    match error:
        case ProblemError():
            return error
        case HTTPException(code=int(status)):
            headers = {name: value for name, value in error.get_headers() if name != "Content-Type"}
            return plain_problem(status, error.description or title_of(status), headers)
        case NotFoundError():
            return ProblemError(404, "not_found", str(error))
        case NoResultError(under_way=True):
            return ProblemError(409, "not_ready", str(error), headers=RETRY_SOON)
        case NoResultError():
            return ProblemError(409, "no_result", str(error))
        case BorrowedError():
            return ProblemError(403, "forbidden", str(error))
        case JobUnderWayError():
            return ProblemError(409, "job_under_way", str(error))
        case KeyReusedError():
            return ProblemError(422, "idempotency_key_reused", str(error))
        case QueueFullError():
            return ProblemError(429, "queue_full", str(error), headers=RETRY_LATER)
        case FormatError():
            return ProblemError(503, "store_format", str(error), headers=RETRY_LATER)
        case RedisError() if is_full(error):
            return ProblemError(503, "store_full", explain(error), headers=RETRY_LATER)
        case OSError(errno=errno.ENOSPC | errno.EDQUOT):
            detail = "The disk of the service's temporary folder is full. Free some space on it."
            log.warning("temporary folder full", extra={"request_id": g.get("request_id")})
            return ProblemError(503, "store_full", detail, headers=RETRY_LATER)
        case RedisError():
            log.warning("store unavailable", extra={"request_id": g.get("request_id"), "cause": str(error)})
            return ProblemError(503, "store_unavailable", explain(error), headers=RETRY_LATER)
    log.error("request raised", exc_info=error, extra={"request_id": g.get("request_id")})
    detail = "The request met a fault in Ronda. The log has the traceback, under its X-Request-Id."
    return ProblemError(500, "internal_error", detail)
