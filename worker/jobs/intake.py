"""Accepts new things and their jobs, in one write that is on disk before anyone is told."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from schemas.common.documents import encode
from worker.jobs.catalog import JobKind
from worker.store.documents import part_fields
from worker.store.errors import KeyReusedError, NotFoundError, QueueFullError
from worker.store.idempotency import Idempotency
from worker.store.kinds import StoredKind
from worker.store.scope import mark_of
from worker.store.store import Store, new_id


@dataclass(frozen=True, kw_only=True)
class NewJob:
    kind: JobKind
    id: str = field(default_factory=new_id)
    request: bytes | None = None
    upload: bytes | None = None
    time_limit_seconds: float | None = None
    callback_url: str | None = None
    request_id: str | None = None
    key_name: str | None = None
    longest_queue: int | None = None


@dataclass(frozen=True, kw_only=True)
class NewDocument:
    kind: StoredKind
    id: str = field(default_factory=new_id)
    parent_id: str | None = None
    parts: Mapping[str, bytes] = field(default_factory=dict)
    summary: Mapping[str, object] = field(default_factory=dict)
    scope_mark: str | None = None  # of its maker

    def arguments(self) -> dict[str, Any]:
        """As `store_document` takes them, in Lua."""
        given = {"kind": self.kind.name, "id": self.id, "summary": encode(dict(self.summary)).decode()}
        parent = self.kind.parent
        if sectors := mark_of(self.kind, self.id, self.parent_id, self.scope_mark):
            given["sectors"] = sectors
        return given | ({"parent_kind": parent.name, "parent_id": self.parent_id} if parent else {})


def accept(
    store: Store, document: NewDocument, job: NewJob | None = None, idempotency: Idempotency | None = None
) -> str:
    """Returns the job's id, or without a job the document's. A repeated request gets the first one's."""
    parent = document.kind.parent
    if (parent is None) != (document.parent_id is None):
        raise ValueError(f"parent_id does not suit a {document.kind.noun}")
    blobs = part_fields(document.parts)
    arguments = document.arguments()
    if job:
        inputs = {"input:request": job.request, "input:upload": job.upload}
        blobs |= {name: content for name, content in inputs.items() if content is not None}
        arguments |= {
            "job_id": job.id,
            "job_kind": job.kind.name,
            "runner": job.kind.runner,
            "queue": job.kind.queue,
            "time_limit": job.time_limit_seconds,
            "callback_url": job.callback_url,
            "request_id": job.request_id,
            "key_name": job.key_name,
            "longest_queue": job.longest_queue,
        }
    if idempotency:
        arguments |= {"idempotency": idempotency.key, "fingerprint": idempotency.fingerprint}

    outcome, accepted_id = store.run("create", blobs, **arguments)
    if outcome == b"key_reused":
        raise KeyReusedError
    if job and job.longest_queue and outcome == b"queue_full":
        raise QueueFullError(job.kind.queue, job.longest_queue)
    if parent and outcome == b"no_parent":
        raise NotFoundError(parent.noun)
    return str(accepted_id.decode())
