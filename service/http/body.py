"""Reads a request's body up to a limit, whether its length is declared or it comes in chunks."""

import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO

from flask import Response, g, request
from gunicorn.http.errors import ParseException
from werkzeug.exceptions import ClientDisconnected, RequestEntityTooLarge

from schemas.common.limits import MIB
from service.http.problems import ProblemError
from service.http.turns import waiting

LINGER_SECONDS = 10
SILENCE_SECONDS = 2
_PIECE_BYTES = 2**16


@contextmanager
def limited_body(most_bytes: int, advice: str = "") -> Iterator[None]:
    """Read `request.stream` to its end within this. Too great a declared length is refused unread."""
    detail = f"The body is larger than {most_bytes // MIB} MiB, the limit of this route. {advice}".strip()
    too_large = ProblemError(413, "content_too_large", detail)
    if (request.content_length or 0) > most_bytes:
        raise too_large
    request.max_content_length = most_bytes + 1  # Werkzeug refuses a chunked body that reaches its limit
    try:
        yield
    except RequestEntityTooLarge:
        if request.mimetype == "multipart/form-data" and request.stream.tell() <= most_bytes:
            raise  # the form's own fields are too many or too long
        raise too_large from None
    except (ParseException, ClientDisconnected):  # gunicorn's message would quote the body
        raise _broken() from None
    if request.stream.tell() < (request.content_length or 0):
        raise _broken()  # gunicorn ends the stream quietly, and half a file would pass for a whole one


def _broken() -> ProblemError:
    g.broken_body = True
    return ProblemError(400, "incomplete_body", "The body broke off, or its chunks are malformed.")


def read_body(most_bytes: int) -> bytearray:
    """Not `request.get_data`, which would cut a chunked body short without a word."""
    body = bytearray()
    with limited_body(most_bytes), waiting():
        while piece := request.stream.read(MIB):
            body += piece
    return body


def linger(response: Response) -> Response:
    """Many clients read no answer until they have sent all, and would take a refusal for a broken connection.

    So what is left of a known caller's body is thrown away for a while, after the answer has gone.
    """
    connection = request.environ.get("gunicorn.socket")
    if connection and response.status_code >= 400 and "caller" in g:
        discard = partial(_discard, request.environ["wsgi.input"], connection)
        response.call_on_close(partial(_hang_up, connection) if "broken_body" in g else discard)
    return response


def _discard(body: IO[bytes], connection: socket.socket) -> None:
    deadline, usual = time.monotonic() + LINGER_SECONDS, connection.gettimeout()
    with suppress(OSError, ParseException):
        connection.settimeout(SILENCE_SECONDS)
        while time.monotonic() < deadline:
            if not body.read(_PIECE_BYTES):
                connection.settimeout(usual)
                return
    _hang_up(connection)


def _hang_up(connection: socket.socket) -> None:
    """Or the rest of a body could be read as another request."""
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)
