"""Connections that follow the primary when it moves, and that wait for as long as a transfer moves.

The store and Celery both use them, so the two cannot read one URL in two ways.
"""

import math
import socket
import time
from contextlib import suppress
from functools import cache
from typing import Any

import redis
from redis.backoff import NoBackoff
from redis.retry import Retry
from redis.sentinel import Sentinel

from worker.store.address import Address, parse_address

CONNECT_TIMEOUT_SECONDS = 2
SOCKET_TIMEOUT_SECONDS = 10

# An old primary may go on answering after its address has moved, and nothing but connecting again shows it.
LONGEST_CONNECTION_SECONDS = 10
SENTINEL_ANSWER_SECONDS = 1  # for which Sentinel's word on the primary is taken

CHUNK_BYTES = 1 << 16
# What has been sent may still be in buffers on the way, where its progress cannot be seen.
BUFFERED_BYTES = 8 << 20
SLOWEST_BYTES_PER_SECOND = 1 << 17

# A worker waiting for a message sends nothing, so only probes can tell it that the connection is dead.
_KEEPALIVE = {
    getattr(socket, name): value
    for name, value in {"TCP_KEEPIDLE": 5, "TCP_KEEPINTVL": 2, "TCP_KEEPCNT": 3}.items()
    if hasattr(socket, name)
}
# No silent retries: a script whose answer was lost may have run.
_NO_RETRY = Retry(NoBackoff(), 0)


class _Primary:
    """What one process knows of where the primary is."""

    def __init__(self, address: Address) -> None:
        self.moved_at = -math.inf
        self._address = address
        self._endpoint: tuple[str, int] | None = None
        self._ask_at = -math.inf
        tls = {name: value for name, value in address.options.items() if name.startswith("ssl_")}
        options = {"socket_timeout": 1, "socket_connect_timeout": 1, "retry": _NO_RETRY, "ssl": address.tls}
        self._sentinel: Any = Sentinel(
            address.sentinels, sentinel_kwargs={**options, **tls, **address.sentinel_login}
        )

    def has_moved(self) -> None:
        self.moved_at, self._ask_at = time.monotonic(), -math.inf

    def endpoint(self) -> tuple[str, int] | None:
        """By Sentinel, if there is one. While none answers, the primary is taken to be where it was."""
        if self._address.sentinels and time.monotonic() >= self._ask_at:
            began = time.monotonic()
            try:
                self._endpoint = self._sentinel.discover_master(self._address.primary_name)
            except redis.ConnectionError:
                if self._endpoint is None:  # redis-py's own message can quote a password
                    raise redis.ConnectionError(
                        f"No Sentinel names a live primary called {self._address.primary_name}. "
                        "Check that name, their addresses and sentinel_password."
                    ) from None
            now = time.monotonic()
            self._ask_at = now + SENTINEL_ANSWER_SECONDS + 5 * (now - began)  # silent ones are asked less
        return self._endpoint


@cache
def primary_of(url: str) -> _Primary:
    return _Primary(parse_address(url))


@cache
def connection_class(url: str) -> type[redis.Connection]:
    """It connects to `url`, whatever place a pool gives it."""
    address, primary = parse_address(url), primary_of(url)
    options: dict[str, Any] = {
        "socket_connect_timeout": CONNECT_TIMEOUT_SECONDS,
        "socket_timeout": SOCKET_TIMEOUT_SECONDS,
        "retry": _NO_RETRY,
    }
    base: Any = redis.UnixDomainSocketConnection
    if "path" not in address.options:
        base = redis.SSLConnection if address.tls else redis.Connection
        options |= {"socket_keepalive": True, "socket_keepalive_options": _KEEPALIVE}
    options |= {name: value for name, value in address.options.items() if name != "max_connections"}

    class StoreConnection(base):  # type: ignore[misc]
        def __init__(self, **given: Any) -> None:
            for name in ("host", "port", "socket_keepalive", "socket_keepalive_options"):
                given.pop(name, None)
            super().__init__(**given | options)
            self._opened_at, self._sent_bytes, self._awaits_message = -math.inf, 0, False

        def connect(self) -> None:
            """A pool calls this before each use."""
            self._close_if_stale()
            super().connect()

        def _close_if_stale(self) -> None:
            if self._sock is None or "path" in options:
                return
            old = self._opened_at < max(primary.moved_at, time.monotonic() - LONGEST_CONNECTION_SECONDS)
            if old or primary.endpoint() not in (None, (self.host, self.port)):
                self.disconnect()

        def _connect(self) -> socket.socket:
            if endpoint := primary.endpoint():
                self.host, self.port = endpoint
            self._opened_at, self._sent_bytes = time.monotonic(), 0
            opened: socket.socket = super()._connect()
            with suppress(AttributeError, OSError):  # so that a write is held up no longer than a chunk takes
                opened.setsockopt(socket.IPPROTO_TCP, socket.TCP_NOTSENT_LOWAT, 2 * CHUNK_BYTES)
            return opened

        def send_command(self, *words: Any, **named: Any) -> None:
            super().send_command(*words, **named)
            self._awaits_message = words[0] == "BRPOP"

        def send_packed_command(self, command: Any, check_health: bool = True) -> None:
            """The timeout is for one write to the socket, so each chunk gets its own."""
            pieces = [memoryview(piece) for piece in command]
            chunks = [
                piece[start : start + CHUNK_BYTES]
                for piece in pieces
                for start in range(0, len(piece), CHUNK_BYTES)
            ]
            super().send_packed_command(chunks, check_health)
            self._sent_bytes = sum(map(len, pieces))

        def read_response(self, *arguments: Any, **named: Any) -> Any:
            sent_bytes, self._sent_bytes = self._sent_bytes, 0
            if sent_bytes > CHUNK_BYTES:
                self.can_read(min(sent_bytes, BUFFERED_BYTES) / SLOWEST_BYTES_PER_SECOND)
            try:
                response = super().read_response(*arguments, **named)
            except redis.ResponseError as error:
                if is_from_replica(error):
                    primary.has_moved()
                raise
            if self._awaits_message:  # Celery keeps this connection, and never returns it to a pool
                self._awaits_message = False
                self._close_if_stale()
            return response

    return StoreConnection


def is_from_replica(error: Exception) -> bool:
    """Whether the server refused, having done nothing, because it is not the primary."""
    return isinstance(error, redis.ReadOnlyError | redis.exceptions.MasterDownError) or str(error).startswith(
        "UNBLOCKED"
    )
