"""Zip and gzip, unpacked in memory and within limits. No name in an archive is ever used as a path."""

import gzip
import io
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from schemas.common import limits
from service.uploads.allowance import unpacked_bytes
from service.uploads.grid import too_large, unreadable
from service.uploads.layers import shapefile
from service.uploads.streams import Readable

DOUBTFUL = ("txt", "dat", "json")  # as likely to be notes about the data
READABLE = (*DOUBTFUL, "csv", "tsv", "psv", "xlsx", "xlsm", "xls", "ods", "geojson", "gpkg", "kml", "gpx")
PACKED = ("kmz", "zip", "gz")


class Allowance:
    """What one upload may still unpack, over all of its archives."""

    def __init__(self) -> None:
        self._bytes = self._most_bytes = unpacked_bytes(limits.UNPACKED_BYTES)
        self._sandboxes = limits.SANDBOXED_FILES

    def unpack(self, size: int) -> None:
        self._bytes -= size
        if self._bytes < 0:
            most = self._most_bytes // limits.MIB
            raise too_large(f"The file unpacks to more than {most:,} MiB, the limit. Split it.")

    def start_sandbox(self) -> None:
        self._sandboxes -= 1
        if self._sandboxes < 0:
            most = limits.SANDBOXED_FILES
            raise too_large(
                f"The zip holds over {most} layers or workbooks, the limit. Name one with sheet=."
            )


@contextmanager
def _damage_reported(what: str) -> Iterator[None]:
    try:
        yield
    except (
        BadZipFile,
        gzip.BadGzipFile,
        zlib.error,
        EOFError,
        ValueError,
        NotImplementedError,
        OverflowError,
    ):
        raise unreadable(f"This is not a whole {what}. Save it again.") from None


class Gunzipped:
    """A gzip file does not declare its size, so that is counted as it is read."""

    def __init__(self, source: IO[bytes], allowance: Allowance) -> None:
        self._file, self._allowance = gzip.GzipFile(fileobj=source, mode="rb"), allowance

    def read(self, size: int, /) -> bytes:
        with _damage_reported("gzip file"):
            content = self._file.read(size)
        self._allowance.unpack(len(content))
        return content


class _Member:
    def __init__(self, archive: ZipFile, member: ZipInfo) -> None:
        if member.flag_bits & 1:
            raise unreadable("The zip has a password. Zip the file without one.")
        # Python unpacks the other methods without a bound on each step.
        if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise unreadable("The zip is packed with Deflate64, bzip2 or LZMA. Pack it with plain Deflate.")
        with _damage_reported("zip file"):
            self._file = archive.open(member)

    def read(self, size: int, /) -> bytes:
        with _damage_reported("zip file"):
            return self._file.read(size)


class Archive:
    def __init__(self, content: bytes, allowance: Allowance) -> None:
        # Counted first, because listing a file costs twenty times the bytes of its entry.
        if content.count(b"PK\x01\x02") > limits.ARCHIVE_FILES:
            raise too_large(f"The zip holds more than {limits.ARCHIVE_FILES:,} files, the limit.")
        with _damage_reported("xlsx workbook or zip file"):
            self._zip = ZipFile(io.BytesIO(content))
        self._allowance = allowance
        self.members = {
            name: member
            for member in self._zip.infolist()
            if not (name := member.filename.replace("\\", "/")).endswith("/")
            and not PurePosixPath(name).name.startswith((".", "~$"))
            and not name.startswith("__MACOSX/")
        }

    def size(self) -> int:
        """`zipfile` never unpacks more than the size that a member declares."""
        return sum(member.file_size for member in self._zip.infolist())

    def open(self, name: str) -> Readable:
        self._allowance.unpack(self.members[name].file_size)
        return _Member(self._zip, self.members[name])

    def read(self, name: str) -> bytes:
        return self.open(name).read(self.members[name].file_size + 1)

    def files(self) -> list[str]:
        """Those that may hold a table. One that is alone needs no extension."""
        if len(self.members) == 1:
            return [name for name in self.members if extension(name) in ("", "xml", *READABLE, *PACKED)]
        return [name for name in self.members if extension(name) in (*READABLE, *PACKED)]

    def shapefiles(self) -> dict[str, dict[str, str]]:
        """For each .shp, the names of its parts by their extensions."""
        parts: dict[str, dict[str, str]] = defaultdict(dict)
        for name in self.members:
            if extension(name) in shapefile.PARTS:
                parts[name[:-4].casefold()][extension(name)] = name
        return {names["shp"][:-4]: names for names in parts.values() if "shp" in names}


def extension(name: str) -> str:
    return PurePosixPath(name).suffix[1:].lower()
