"""The file of the current request, sent as the body or as the multipart field `file`."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask import request

from schemas.common.limits import MIB
from schemas.common.problem import Fault, InputError, pointer
from service.http.body import limited_body
from service.http.problems import ProblemError
from service.http.turns import in_turn, waiting
from service.uploads.allowance import ANY_FILE, FileKind, reading
from service.uploads.formats.foreign import FORMATS_READ
from service.uploads.streams import Readable

ANY_FORMAT = FORMATS_READ

# Browsers label a CSV file in many ways, so the bytes decide among the formats; these are none of them.
FOREIGN_TYPES = ("image/", "audio/", "video/", "application/pdf", "text/html")


def file_body(formats: str) -> dict[str, Any]:
    """The OpenAPI request body of a route that takes a file. Generators know no other binary type."""
    binary = {"type": "string", "format": "binary"}
    form = {"type": "object", "properties": {"file": binary}, "required": ["file"]}
    return {
        "description": f"{formats}. The bytes tell which, so its own type, such as `text/csv`, does as well.",
        "required": True,
        "content": {"multipart/form-data": {"schema": form}, "application/octet-stream": {"schema": binary}},
    }


@contextmanager
def request_file(formats: str, kind: FileKind = ANY_FILE) -> Iterator[Readable]:
    with limited_body(kind.body_bytes, "Split the file."), in_turn(), reading(kind):
        body = _Body()
        try:
            if request.mimetype.startswith(FOREIGN_TYPES):
                raise ProblemError(415, "unsupported_media_type", f"Send {formats}.")
            yield _form_file(body) if request.mimetype == "multipart/form-data" else body
        finally:
            # A client that is still sending would see a broken connection instead of the answer.
            while body.read(MIB):
                pass


class _Body:
    def read(self, size: int, /) -> bytes:
        with waiting():
            return request.stream.read(size)


def _form_file(body: Any) -> Readable:
    parser = request.make_form_data_parser()
    parser.stream_factory = _in_memory
    _, form, files = parser.parse(body, request.mimetype, request.content_length, request.mimetype_params)
    faults = [
        Fault(pointer(name), "The form takes only a file. Give options as query parameters.")
        for name in [*form, *files]
        if name != "file"
    ]
    if len(files.getlist("file")) != 1:
        faults.insert(0, Fault("/file", "The form needs exactly one part named 'file', with a filename."))
    if faults:
        raise InputError("invalid_input", faults[0].detail, faults)
    return files["file"].stream


def _in_memory(*_: object, **__: object) -> io.BytesIO:
    """Werkzeug would write the file, and the names in it, to the temporary folder."""
    return io.BytesIO()
