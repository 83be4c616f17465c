"""The Celery queues, and who serves them.

A message names no job: it tells a worker to claim the oldest one waiting. So a message that comes twice
does no harm, any message can stand in for a lost one, and an interrupted job goes first.
"""

import socket
from typing import Any

from celery import Celery
from kombu.transport import redis as kombu_redis

from worker.jobs.catalog import QUEUES, Queue
from worker.store.connection import SOCKET_TIMEOUT_SECONDS, connection_class
from worker.store.store import Store, key, new_id

TASK = "ronda.run_next_job"


class _Channel(kombu_redis.Channel):
    @property
    def connection_class(self) -> Any:  # type: ignore[override]
        return connection_class(self.connection.client.transport_options["store_url"])


class _Transport(kombu_redis.Transport):
    """Connects as the store does. Celery is given no address, since it would read one in its own way."""

    Channel = _Channel


def celery_app(redis_url: str, **transport_options: object) -> Celery:
    app = Celery("ronda", set_as_current=False)
    app.conf.update(
        broker_url="redis://localhost",  # never connected to
        broker_transport=f"{__name__}:{_Transport.__name__}",
        broker_transport_options={
            "store_url": redis_url,
            "global_keyprefix": key("celery", ""),
            "ack_emulation": False,  # leases do this job, without two more writes for each message
            "health_check_interval": SOCKET_TIMEOUT_SECONDS,
            **transport_options,
        },
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        broker_channel_error_retry=True,
        accept_content=["json"],
        task_serializer="json",
        task_ignore_result=True,
        task_acks_late=True,
        task_publish_retry=False,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_cancel_long_running_tasks_on_connection_loss=True,  # none runs then, and it spares a warning
    )
    return app


class Queues:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._celery = celery_app(store.url, max_retries=0)

    def connect(self) -> None:
        """Spares the first message the cost of Celery's set-up."""
        with self._celery.producer_or_acquire() as producer:
            producer.connection.ensure_connection(max_retries=0)

    def wake(self, queue: Queue) -> None:
        self._celery.send_task(TASK, queue=queue, ignore_result=True)

    def top_up(self, queue: Queue) -> None:
        """Sends a message for each waiting job that lacks one."""
        pipeline = self._store.redis.pipeline()
        waiting, messages = pipeline.zcard(key("waiting", queue)).llen(key("celery", queue)).execute()
        for _ in range(waiting - messages):
            self.wake(queue)

    def length(self, queue: Queue) -> int:
        return int(self._store.redis.zcard(key("waiting", queue)))

    def announce(self, queue: Queue, worker: str, seconds: float) -> None:
        """Counts the worker as ready for so many seconds."""
        self._store.run("announce", queue=queue, worker=worker, seconds=seconds)

    def forget_workers(self) -> None:
        self._store.redis.delete(*(key("workers", queue) for queue in QUEUES))

    def workers(self, queue: Queue) -> list[str]:
        """The names of those that are ready."""
        ready = self._store.redis.zrangebyscore(key("workers", queue), int(self._store.now() * 1e6), "+inf")
        return [name.decode() for name in ready]


def worker_name() -> str:
    return f"{new_id()}@{socket.gethostname()}"


def is_on_this_machine(worker: str) -> bool:
    return worker.partition("@")[2] == socket.gethostname()
