"""An upload as text, whatever its encoding, without holding it in memory."""

import codecs
import io
import re
import shutil
from contextlib import suppress
from typing import Any, Protocol

from service.uploads.allowance import checkpoint

HEAD_BYTES = 2**18
STRAY_BYTES = "ronda-stray-bytes"

# Another code page, read as Windows-1252: a run of accents and signs, or a sign inside a word.
_GARBLED = re.compile("[\x80-\u017f\u2013-\u2122\ufffd]{3}|[a-z][\xa1-\xa5\u201a\u2021\u017d\ufffd][a-z]")
_CODE_PAGE = re.compile(r"utf-8$|cp[0-9]{3,4}$|iso8859|mac-|gb|big5|shift_jis|euc_|koi8")
_XML_ENCODING = re.compile(rb"\s*<\?xml[^>]{1,100}encoding\s*=\s*[\"']([\w-]{1,30})")


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


def declared_codec(name: str) -> str | None:
    """Python's codec for what a file calls its encoding, if that is a code page that holds ASCII."""
    with suppress(LookupError, ValueError):
        codec = codecs.lookup(name).name
        if _CODE_PAGE.match(codec) and b"<a>".decode(codec) == "<a>":
            return codec
    return None


def looks_garbled(text: str) -> bool:
    return bool(_GARBLED.search(text))


def _as_western(error: UnicodeError) -> tuple[str, int]:
    """A file that two programs have edited holds Windows-1252 bytes among its UTF-8."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    if error.encoding.startswith(("utf-16", "utf-32")):
        return "\ufffd", error.end
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error(STRAY_BYTES, _as_western)


class Upload(io.RawIOBase):
    """A stream whose `head` can be looked at before it is read from the start."""

    def __init__(self, source: Readable) -> None:
        self._source = source
        self.head = b""
        while len(self.head) < HEAD_BYTES and (more := source.read(HEAD_BYTES - len(self.head))):
            self.head += more
        self._unread = io.BytesIO(self.head)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        checkpoint()
        data = self._unread.read(len(buffer)) or self._source.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)

    def whole(self) -> bytes:
        """For a format that is not read from its start. In memory, since a file on disk could name people."""
        content = io.BytesIO()
        shutil.copyfileobj(self, content, HEAD_BYTES)
        return content.getvalue()


class Text:
    """An upload decoded. `head` is its start, for guessing, and `stream` is all of it."""

    def __init__(self, upload: Upload, encoding: str | None) -> None:
        self.encoding, codec = _marked(upload.head) or _unmarked(upload.head, encoding)
        self.head = upload.head.decode(codec, STRAY_BYTES)
        self.stream = io.TextIOWrapper(io.BufferedReader(upload, HEAD_BYTES), codec, STRAY_BYTES, newline="")


def _marked(head: bytes) -> tuple[str, str] | None:
    if head.startswith(codecs.BOM_UTF8):
        return "utf-8", "utf-8-sig"
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32", "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16", "utf-16"
    return None


def _unmarked(head: bytes, given: str | None) -> tuple[str, str]:
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if given == "utf-16" or (max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 40):
        return "utf-16", "utf-16-be" if even > odd else "utf-16-le"
    if given:
        return given, given
    text = head.decode("utf-8", "replace")
    broken = text.count("\ufffd") - head.count("\ufffd".encode())
    whole = len(text) - len(text.encode("ascii", "ignore")) - broken
    said = _XML_ENCODING.match(head)
    declared = declared_codec(said[1].decode()) if said else None
    if declared and declared not in ("utf-8", "iso8859-1") and (broken > 1 or not whole):
        return declared, declared
    # Windows-1252 reads Latin-1 too: they differ only in control codes.
    return ("windows-1252",) * 2 if broken > whole else ("utf-8",) * 2
