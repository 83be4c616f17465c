"""Successful answers. Stored documents go out as their bytes, with no second pass through a schema."""

from collections.abc import Mapping

from flask import Response, g, request

from schemas.common.documents import encode
from schemas.job.models import Job
from service.backend import documents
from service.http.access import actor
from service.http.problems import RETRY_SOON
from worker.store.kinds import StoredKind


def answer(value: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    """JSON from dataclasses, or from bytes that are JSON already."""
    body = value if isinstance(value, bytes) else encode(value)
    return Response(body, status, headers, content_type="application/json")


def given(**fields: object) -> dict[str, object]:
    """An answer has no null."""
    return {name: value for name, value in fields.items() if value is not None}


def answer_part(kind: StoredKind, document_id: str, part: str) -> Response:
    return answer(documents().read(kind, document_id, part))


def answer_job(job: Job, status: int = 200) -> Response:
    g.job_id = job.id
    return answer(job, status, RETRY_SOON if job.under_way else None)


def unless_known(response: Response) -> Response:
    """304 if the caller has it already. Its ETag is by default a digest of its body."""
    response.add_etag()
    if request.if_none_match.contains_weak(response.get_etag()[0] or ""):
        response.status_code = 304
    return response


def no_content() -> Response:
    response = Response(status=204)
    del response.headers["Content-Type"]
    return response


def delete_document(kind: StoredKind, document_id: str) -> Response:
    documents().delete(kind, document_id, actor())
    return no_content()
