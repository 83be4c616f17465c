"""Large bodies are read in turn, so that however many there are, they hold up no other request.

Python runs one thread at a time. A poll lets go of it at each read of the store, and would then wait behind
every thread that is parsing.
"""

import socket
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from multiprocessing.connection import wait

from flask import request

from schemas.common import limits
from service.http.problems import RETRY_LATER, ProblemError

TURN_SECONDS = 0.05
UNWATCHED_SECONDS = 1  # a sender may close its own half of the connection and still await a quick answer

_places = threading.BoundedSemaphore(limits.UPLOADS_AT_ONCE)
_queue: deque["_Turn"] = deque()
_moved = threading.Condition()
_own: ContextVar["_Turn | None"] = ContextVar("turn", default=None)


class _Turn:
    def __init__(self, sender: socket.socket | None) -> None:
        self.sender, self.watched_from, self.ends_at = sender, time.monotonic() + UNWATCHED_SECONDS, 0.0

    def take(self) -> None:
        with _moved:
            _queue.append(self)
            _moved.wait_for(lambda: _queue[0] is self)

    def leave(self) -> None:
        with _moved:
            _queue.remove(self)
            _moved.notify_all()


@contextmanager
def in_turn() -> Iterator[None]:
    if not _places.acquire(blocking=False):
        detail = f"The service is reading {limits.UPLOADS_AT_ONCE} uploads already. Try again later."
        raise ProblemError(429, "too_many_uploads", detail, headers=RETRY_LATER)
    turn = _Turn(request.environ.get("gunicorn.socket"))
    token = _own.set(turn)
    turn.take()
    try:
        yield
    finally:
        turn.leave()
        _own.reset(token)
        _places.release()


@contextmanager
def waiting() -> Iterator[None]:
    """Others have their turns while this waits, for its sender or for another process."""
    if turn := _own.get():
        turn.leave()
    try:
        yield
    finally:
        if turn:
            turn.take()


def give_way() -> None:
    """For long loops. Raises if nobody is left to answer."""
    if (turn := _own.get()) and time.monotonic() >= turn.ends_at:
        if turn.sender and time.monotonic() >= turn.watched_from and _has_left(turn.sender):
            raise ProblemError(400, "sender_left", "The connection was closed before the file had been read.")
        turn.leave()
        turn.take()
        turn.ends_at = time.monotonic() + TURN_SECONDS


def _has_left(sender: socket.socket) -> bool:
    try:
        return bool(wait([sender], 0)) and not sender.recv(1, socket.MSG_PEEK)
    except ConnectionError:
        return True
