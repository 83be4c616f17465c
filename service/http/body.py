"""Reads a request's body up to a limit, whether its length is declared or it comes in chunks."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import request
from werkzeug.exceptions import RequestEntityTooLarge

from schemas.body_limits import MIB
from service.http.problems import ProblemError


@contextmanager
def limited_body(most_bytes: int, advice: str = "") -> Iterator[None]:
    """Within it, reading `request.stream` past the limit is a 413. A declared length is refused unread."""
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


def read_body(most_bytes: int) -> bytearray:
    """Not `request.get_data`, which would cut a chunked body short without a word."""
    body = bytearray()
    with limited_body(most_bytes):
        while piece := request.stream.read(MIB):
            body += piece
    return body
