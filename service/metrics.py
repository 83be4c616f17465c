"""Prometheus metrics. Those of jobs are read from the store, so any API process gives them for all."""

import os
from collections.abc import Iterator
from typing import get_args

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.multiprocess import MultiProcessCollector
from prometheus_client.registry import Collector
from redis import RedisError

from schemas.common.status import JobStatus
from service.backend import Backend
from worker.jobs.catalog import JOB_KINDS, QUEUES, STORED_KINDS
from worker.jobs.counts import document_count, event_count, job_count

_REQUESTS = Counter("ronda_http_requests", "Requests answered.", ["method", "route", "status"], registry=None)
_SECONDS = Histogram("ronda_http_request_seconds", "Time to answer.", ["method", "route"], registry=None)


def count_request(method: str, route: str, status: int, seconds: float) -> None:
    _REQUESTS.labels(method, route, status).inc()
    _SECONDS.labels(method, route).observe(seconds)


def exposition(backend: Backend) -> bytes:
    registry = CollectorRegistry()
    if "PROMETHEUS_MULTIPROC_DIR" in os.environ:
        MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    else:
        registry.register(_REQUESTS)
        registry.register(_SECONDS)
    registry.register(_StoreCollector(backend))
    return generate_latest(registry)


class _StoreCollector(Collector):
    def __init__(self, backend: Backend) -> None:
        self._store, self._queues = backend.store, backend.queues

    def collect(self) -> Iterator[Metric]:
        try:
            metrics = [*self._jobs(), *self._queue_metrics(), self._documents()]
        except RedisError:
            metrics = []
        yield GaugeMetricFamily("ronda_store_up", "1 if the store answers.", value=bool(metrics))
        yield from metrics

    def _jobs(self) -> list[Metric]:
        held = GaugeMetricFamily("ronda_jobs", "Jobs in the store.", labels=["kind", "status"])
        ended = CounterMetricFamily("ronda_jobs_ended", "Jobs that have ended.", labels=["kind", "status"])
        crashed = CounterMetricFamily("ronda_job_crashes", "Attempts that were cut short.", labels=["kind"])
        for kind in JOB_KINDS:
            for status in get_args(JobStatus):
                held.add_metric([kind, status], job_count(self._store, kind, status))
            for status in ("succeeded", "failed", "cancelled"):
                ended.add_metric([kind, status], event_count(self._store, kind, status))
            crashed.add_metric([kind], event_count(self._store, kind, "crashed"))
        return [held, ended, crashed]

    def _queue_metrics(self) -> list[Metric]:
        length = GaugeMetricFamily("ronda_queue_length", "Jobs waiting.", labels=["queue"])
        workers = GaugeMetricFamily("ronda_workers", "Jobs that can run at once.", labels=["queue"])
        for queue in QUEUES:
            length.add_metric([queue], self._queues.length(queue))
            workers.add_metric([queue], len(self._queues.workers(queue)))
        return [length, workers]

    def _documents(self) -> Metric:
        stored = GaugeMetricFamily("ronda_documents", "Things in the store.", labels=["kind"])
        for kind in STORED_KINDS:
            stored.add_metric([kind.name], document_count(self._store, kind))
        return stored
