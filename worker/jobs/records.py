"""Job records, as clients see them."""

from collections.abc import Iterator
from typing import Any

from schemas.common.documents import decode
from schemas.common.listing import Page
from schemas.common.problem import Problem
from schemas.common.progress import Progress
from schemas.job.models import Job, JobQuery
from worker.jobs.catalog import JOB_KINDS
from worker.logs import timestamp
from worker.store.errors import JobUnderWayError, NotFoundError
from worker.store.scope import Scope, mark_of
from worker.store.store import Store, key


class Jobs:
    def __init__(self, store: Store, scope: Scope | None = None) -> None:
        self._store, self._scope = store, scope

    def _seen(self, ids: list[str]) -> Iterator[bool]:
        assert self._scope
        rows = self._store.fields_of((key("job", each) for each in ids), "kind", "parent_id", "sectors")
        for kind, *marks in rows:
            yield kind is not None and self._scope.owns(mark_of(JOB_KINDS[kind].makes, "", *marks))

    def _admit(self, job_id: str) -> None:
        if self._scope and not self._store.find(lambda: all(self._seen([job_id]))):
            raise NotFoundError("job")

    def get(self, job_id: str) -> Job:
        self._admit(job_id)
        if record := self._store.find(lambda: self._store.redis.hgetall(key("job", job_id))):
            return _job(job_id, record)
        raise NotFoundError("job")

    def page(self, query: JobQuery) -> Page:
        index = key("jobs", query.kind or "all", query.status or "all")
        ids, next_cursor = self._store.page(
            index, query.limit, query.cursor, self._seen if self._scope else None
        )
        pipeline = self._store.redis.pipeline(transaction=False)
        for job_id in ids:
            pipeline.hgetall(key("job", job_id))
        jobs = [
            _job(job_id, record) for job_id, record in zip(ids, pipeline.execute(), strict=True) if record
        ]
        # A job can move on between the two reads.
        return Page([job for job in jobs if query.status in (None, job.status)], next_cursor)

    def cancel(self, job_id: str) -> None:
        """A queued job ends now, and a running one when its worker sees the flag."""
        self._admit(job_id)
        self._store.run("cancel", id=job_id)

    def delete(self, job_id: str) -> None:
        self._admit(job_id)
        outcome = self._store.run("delete_job", id=job_id)
        if outcome == b"not_found":
            raise NotFoundError("job")
        if outcome == b"under_way":
            raise JobUnderWayError


def _job(job_id: str, record: dict[bytes, bytes]) -> Job:
    stored = {name.decode(): value.decode() for name, value in record.items()}
    kind = JOB_KINDS[stored["kind"]]
    shown: dict[str, Any] = {"status": stored["status"], kind.makes.id_field: stored["made_id"]}
    if kind.makes.parent:
        shown[kind.makes.parent.id_field] = stored["parent_id"]
    for event in ("created", "started", "ended"):
        if event in stored:
            shown[f"{event}_at"] = timestamp(int(stored[event]) / 1e6)
    return Job(
        id=job_id,
        kind=kind.name,
        attempts=int(stored["attempt"]),
        progress=decode(record[b"progress"], Progress) if "progress" in stored else None,
        error=decode(record[b"error"], Problem) if "error" in stored else None,
        result_url=kind.result_url(stored["made_id"]) if "has_result" in stored else None,
        **shown,
    )
