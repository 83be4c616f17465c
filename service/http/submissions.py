"""Accepts what is posted. `Idempotency-Key` and `callback_url` work on every route that comes here."""

import hashlib
import json
import logging
from collections.abc import Callable, Mapping

import flask
from flask import Response, g
from kombu.exceptions import OperationalError
from redis import RedisError

from schemas.common import limits
from schemas.common.documents import encode
from schemas.common.problem import Fault, InputError
from service.backend import backend, documents, jobs, scope
from service.http.access import caller
from service.http.answers import answer, answer_job
from service.http.parser import CALLBACK_URL
from service.http.problems import ProblemError
from worker.jobs.callbacks import is_listed
from worker.jobs.catalog import JobKind
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.store.errors import NotFoundError
from worker.store.idempotency import Idempotency
from worker.store.kinds import StoredKind
from worker.store.store import new_id

log = logging.getLogger(__name__)


def start_job(
    kind: JobKind,
    *,
    parent_id: str | None = None,
    request: object = None,
    upload: bytes | None = None,
    parts: Mapping[str, bytes] | None = None,
    summary: Mapping[str, object] | None = None,
    time_limit_seconds: float | None = None,
) -> Response:
    """`request` and `upload` are kept until the job ends; `parts` and `summary` stay with what it makes."""
    signed = {"author": caller().name, **(summary or {})}
    if kind.makes.parent and not documents().sees(kind.makes.parent, parent_id or ""):
        raise NotFoundError(kind.makes.parent.noun)
    document = NewDocument(
        kind=kind.makes, parent_id=parent_id, parts=parts or {}, summary=signed, scope_mark=_mark()
    )
    job = NewJob(
        kind=kind,
        request=None if request is None else encode(request),
        upload=upload,
        time_limit_seconds=time_limit_seconds,
        callback_url=callback_url(),
        request_id=g.request_id,
        key_name=caller().name,
        longest_queue=backend().settings.queue_limit,
    )
    job_id = accept(backend().store, document, job, idempotency(upload or b"", job.request or b""))
    accepted = jobs().get(job_id)
    if job_id == job.id:
        try:
            backend().queues.wake(kind.queue)
        except (OperationalError, RedisError):
            log.warning("job stored without a message; a worker will send one", extra={"job_id": job_id})
    response = answer_job(accepted, 202)
    response.location = f"/v1/jobs/{job_id}"
    return response


def store_document(
    kind: StoredKind,
    part: str,
    content: Callable[[str], bytes],
    summary: Mapping[str, object],
    upload: bytes = b"",
    other_parts: Mapping[str, bytes] | None = None,
) -> Response:
    """Stores a thing that needs no job, and answers 201 with it. `content` is given the new id."""
    if callback_url() is not None:
        raise _bad_callback("This request starts no job, so there is nothing to give notice of.")
    document_id = new_id()
    parts = {part: content(document_id), **(other_parts or {})}
    document = NewDocument(kind=kind, id=document_id, parts=parts, summary=summary, scope_mark=_mark())
    stored_id = accept(backend().store, document, None, idempotency(upload))
    body = document.parts[part] if stored_id == document_id else documents().read(kind, stored_id, part)
    return answer(body, 201, {"Location": f"{kind.collection_url}/{stored_id}"})


def _mark() -> str | None:
    return own.mark if (own := scope()) else None


def callback_url() -> str | None:
    url = g.get("callback_url", flask.request.args.get(CALLBACK_URL))
    if url is None or (isinstance(url, str) and is_listed(url, backend().settings.callback_hosts)):
        return url
    raise _bad_callback("Must be an http or https URL, with no user name, on a host in RONDA_CALLBACK_HOSTS.")


def _bad_callback(detail: str) -> InputError:
    return InputError(
        "callback_not_allowed", f"{CALLBACK_URL}: {detail}", [Fault(f"/{CALLBACK_URL}", detail)]
    )


def idempotency(*inputs: bytes) -> Idempotency | None:
    """Requests are the same if they say the same: spacing, field order and multipart boundaries aside."""
    request = flask.request
    key = request.headers.get("Idempotency-Key")
    if key is None:
        return None
    if not 0 < len(key) <= limits.IDEMPOTENCY_KEY_LENGTH:
        detail = f"An Idempotency-Key has 1 to {limits.IDEMPOTENCY_KEY_LENGTH} characters."
        raise ProblemError(400, "invalid_idempotency_key", detail)
    said = [sorted(request.args.lists()), g.get("callback_url"), g.get("json_body")]
    scope = [caller().name, request.path, key]  # so that two callers' keys cannot collide
    if "json_body" in g:
        inputs = ()
    return Idempotency(_digest(scope), _digest(said, *inputs))


def _digest(value: object, *blobs: bytes) -> str:
    digest = hashlib.sha256(json.dumps(value, sort_keys=True).encode())
    for blob in blobs:
        digest.update(hashlib.sha256(blob).digest())
    return digest.hexdigest()
