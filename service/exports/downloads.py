"""Sends what a writer makes, as a file."""

from collections.abc import Iterable, Iterator

from flask import Response, request

MEDIA_TYPES = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "ics": "text/calendar",
    "geojson": "application/geo+json",
    "pdf": "application/pdf",
}
BYTES = "application/octet-stream"
BINARY = {"type": "string", "format": "binary"}
_CHUNK_BYTES = 1 << 16


def attachment(content: Iterable[bytes], name: str, extension: str) -> Response:
    response = Response(chunks(content), mimetype=MEDIA_TYPES[extension])
    response.headers.set("Content-Disposition", "attachment", filename=f"{name}.{extension}")
    # Generated clients know no other binary type.
    offered = [MEDIA_TYPES[extension], BYTES]
    if extension in ("xlsx", "pdf") and request.accept_mimetypes.best_match(offered) == BYTES:
        response.mimetype = BYTES
    return response


def chunks(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """Gathers small pieces, each of which would otherwise be a write to the socket."""
    chunk = bytearray()
    for piece in pieces:
        chunk += piece
        if len(chunk) >= _CHUNK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    yield bytes(chunk)
