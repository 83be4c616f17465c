"""Runs the API under gunicorn, on a socket that is already listening."""

import logging
import os
import socket
import sys
from contextlib import suppress
from typing import Any

from flask import Flask
from gunicorn import util
from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger
from kombu.exceptions import OperationalError
from redis import RedisError

from schemas.common import limits
from schemas.common.documents import encode
from service.app import create_app
from service.http.problems import PROBLEM_JSON, plain_problem
from service.metrics import share_counts
from worker.logs import configure_logging
from worker.running.lifetime import die_with
from worker.settings import Settings, read_settings

THREADS = limits.UPLOADS_AT_ONCE + 8
SWITCH_SECONDS = 0.0002  # for which a poll waits at each read of the store, while another thread is parsing
SHARED_MEMORY = "/dev/shm"


class _RootLogger(Logger):  # type: ignore[misc]
    """Sends gunicorn's own lines through the JSON log."""

    def setup(self, cfg: Any) -> None:
        self.error_log.propagate = True
        self.error_log.setLevel(logging.NOTSET)


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, settings: Settings, options: dict[str, Any], allow_keyless: bool) -> None:
        self._settings, self._options, self._allow_keyless = settings, options, allow_keyless
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            if name in self.cfg.settings:  # older versions have no control socket to disable
                self.cfg.set(name, value)

    def load(self) -> Flask:
        return create_app(self._settings, allow_keyless=self._allow_keyless)


def _connect(worker: Any) -> None:
    with suppress(OperationalError, RedisError):
        worker.wsgi.extensions["ronda"].queues.connect()


def _write_problem(client: socket.socket, status: int, reason: str, message: str) -> None:
    body = encode(plain_problem(status, message or reason).problem)
    head = (
        f"HTTP/1.1 {status} {reason}\r\nConnection: close\r\nCache-Control: no-store\r\n"
        f"Content-Type: {PROBLEM_JSON}\r\nContent-Length: {len(body)}\r\n\r\n"
    )
    util.write_nonblock(client, head.encode() + body)


def serve_api(descriptor: int, settings: Settings, *, allow_keyless: bool = False) -> None:
    util.write_error = _write_problem  # gunicorn has no hook for the requests that it refuses itself
    counts = share_counts(4 * settings.api_processes + 8)  # on a reload, new processes overlap the old

    def before_fork(arbiter: Any, worker: Any) -> None:
        taken = {each.table for each in arbiter.WORKERS.values()}
        worker.table = min(set(range(counts.tables)) - taken, default=None)

    def after_fork(_: Any, worker: Any) -> None:
        die_with(worker.ppid)
        sys.setswitchinterval(SWITCH_SECONDS)
        counts.write_to(worker.table)

    options = {
        "bind": f"fd://{descriptor}",
        "workers": settings.api_processes,
        "worker_class": "gthread",
        "threads": THREADS,
        "preload_app": True,
        "timeout": 120,
        "graceful_timeout": max(1, round(settings.drain_seconds)),
        "control_socket_disable": True,
        "logger_class": _RootLogger,
        "limit_request_line": limits.REQUEST_LINE_BYTES,
        "limit_request_field_size": limits.REQUEST_LINE_BYTES,
        "limit_request_fields": limits.HEADERS,
        "pre_fork": before_fork,
        "post_fork": after_fork,
        "post_worker_init": _connect,
        # Each new process needs a heartbeat file, and the temporary folder may be gone or full by then.
        "worker_tmp_dir": SHARED_MEMORY if os.access(SHARED_MEMORY, os.W_OK) else None,
    }
    _Server(settings, options, allow_keyless).run()


if __name__ == "__main__":  # as `ronda serve` starts it, on loopback
    configure_logging(read_settings().log_level)
    serve_api(int(sys.argv[1]), read_settings(), allow_keyless=True)
