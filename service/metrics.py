"""Prometheus metrics. Those of jobs are read from the store, so any API process gives them for all."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import get_args

from prometheus_client import CollectorRegistry, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector
from prometheus_client.utils import floatToGoString
from redis import RedisError

from schemas.common.status import JobStatus
from schemas.sector.outlook import RUNNING_OUT_NIGHTS
from service.backend import Backend
from service.request_counts import BUCKETS, RequestCounts
from worker.jobs.catalog import JOB_KINDS, QUEUES
from worker.jobs.counts import document_count, event_count, job_count
from worker.store.errors import FormatError
from worker.store.kinds import STORED_KINDS
from worker.store.outages import is_full
from worker.store.sectors import Sectors

_counts = RequestCounts()


def share_counts(processes: int) -> RequestCounts:
    """To be called before they fork. Each must then be told its table."""
    global _counts
    _counts = RequestCounts(processes)
    return _counts


def count_request(method: str, route: str, status: int, seconds: float) -> None:
    _counts.add((method, route, str(status)), seconds)


def exposition(backend: Backend) -> bytes:
    registry = CollectorRegistry()
    registry.register(_RequestCollector())
    registry.register(_StoreCollector(backend))
    return generate_latest(registry)


class _RequestCollector(Collector):
    def collect(self) -> Iterator[Metric]:
        answered: dict[tuple[str, ...], float] = defaultdict(float)
        timed: dict[tuple[str, ...], list[float]] = defaultdict(lambda: [0.0] * (1 + len(BUCKETS)))
        for labels, seconds, counts in _counts.read():
            answered[labels] += sum(counts)
            timed[labels[:2]] = [a + b for a, b in zip(timed[labels[:2]], (seconds, *counts), strict=True)]

        names = ["method", "route", "status"]
        requests = CounterMetricFamily("ronda_http_requests", "Requests answered.", labels=names)
        for values, count in answered.items():
            requests.add_metric(values, count)
        times = HistogramMetricFamily("ronda_http_request_seconds", "Time to answer.", labels=names[:2])
        bounds = [floatToGoString(bound) for bound in BUCKETS]  # type: ignore[no-untyped-call]
        for values, (seconds, *counts) in timed.items():
            times.add_metric(values, list(zip(bounds, accumulate(counts), strict=True)), seconds)
        yield from (requests, times)


class _StoreCollector(Collector):
    def __init__(self, backend: Backend) -> None:
        self._store, self._queues = backend.store, backend.queues

    def collect(self) -> Iterator[Metric]:
        try:
            metrics = [
                self._fullness(),
                *self._jobs(),
                *self._queue_metrics(),
                self._documents(),
                *self._orders(),
            ]
        except (RedisError, FormatError):
            metrics = []
        yield GaugeMetricFamily("ronda_store_up", "1 if the store answers as a primary.", value=bool(metrics))
        yield from metrics
        if room := self._store.room():
            yield GaugeMetricFamily(
                "ronda_store_disk_room_bytes", "Left for new work.", value=max(0, room.free - room.reserve)
            )

    def _fullness(self) -> Metric:
        """Raises if the store refuses writes for any other reason."""
        full = False
        try:
            self._store.check_writable()
        except RedisError as error:
            if not (full := is_full(error)):
                raise
        return GaugeMetricFamily("ronda_store_full", "1 if it lacks memory or disk for new work.", value=full)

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

    def _orders(self) -> list[Metric]:
        """Counts alone, since anybody may ask."""
        sectors = Sectors(self._store)
        outlooks = list(filter(None, map(sectors.outlook, sectors.every())))
        soon = f"Sectors with orders for {RUNNING_OUT_NIGHTS} more nights or fewer, or none."
        ended = sum(each.nights_left == 0 for each in outlooks)
        return [
            GaugeMetricFamily(
                "ronda_sectors_running_out", soon, value=sum(each.running_out for each in outlooks)
            ),
            GaugeMetricFamily("ronda_sectors_run_out", "Sectors whose orders have ended.", value=ended),
        ]
