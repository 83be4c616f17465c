"""The API and the workers, as processes to supervise."""

import os
import socket
from collections.abc import Iterable

from service.runtime.supervisor import Part
from worker.jobs.catalog import Queue
from worker.running.lifetime import python_command


def api_part(listener: socket.socket, redis_url: str) -> Part:
    return Part(
        name="API",
        command=python_command("service.runtime.web", listener.fileno()),
        environment=os.environ | {"RONDA_REDIS_URL": redis_url},
        descriptors=(listener.fileno(),),
    )


def worker_parts(queues: Iterable[Queue], solvers: int, redis_url: str) -> list[Part]:
    return [
        Part(
            name=f"{queue} worker",
            command=python_command("worker.tasks", queue),
            environment=os.environ | {"RONDA_REDIS_URL": redis_url},
        )
        for queue in dict.fromkeys(queues)
        for _ in range(solvers if queue == "solving" else 1)
    ]
