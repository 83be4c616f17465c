"""The page's files, packed, and at addresses that change when they do, so that a phone fetches each once."""

import gzip
import hashlib
import mimetypes
from functools import cache
from pathlib import Path

from flask import Response, abort, g, request
from xstatic.pkg import leaflet

from service.http.answers import unless_known

# Browsers run a module only under its proper type, which some systems' own tables get wrong.
_TEXT_TYPES = {".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml"}
_FOLDERS = {"": Path(__file__).parent / "static", "leaflet/": Path(leaflet.BASE_DIR)}
_FOR_GOOD = "public, max-age=31536000, immutable"


@cache
def _paths() -> dict[str, Path]:
    return {
        prefix + path.relative_to(folder).as_posix(): path
        for prefix, folder in _FOLDERS.items()
        for path in sorted(folder.rglob("*"))
        if path.is_file()
    }


@cache
def _version() -> str:
    digests = b"".join(
        name.encode() + hashlib.sha256(path.read_bytes()).digest() for name, path in _paths().items()
    )
    return hashlib.sha256(digests).hexdigest()[:12]


@cache
def _content(name: str, packed: bool) -> bytes:
    content = _paths()[name].read_bytes()
    if name == "index.html":
        content = content.replace(b'"/page/', f'"/page/v/{_version()}/'.encode())
    return gzip.compress(content, mtime=0) if packed else content


def send(name: str, version: str | None = None) -> Response:
    """Under the present `version` a browser keeps it for good. Otherwise it checks at each use."""
    if name not in _paths():
        abort(404)
    text_type = _TEXT_TYPES.get(Path(name).suffix)
    packed = bool(text_type and request.accept_encodings["gzip"])
    media_type = text_type or mimetypes.guess_type(name)[0] or "application/octet-stream"
    response = Response(_content(name, packed), mimetype=media_type, headers={"Vary": "Accept-Encoding"})
    if packed:
        response.content_encoding = "gzip"
    response.headers["Cache-Control"], g.cacheable = _FOR_GOOD if version == _version() else "no-cache", True
    return unless_known(response)
