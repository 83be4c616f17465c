"""What passes through the pipes: each message is its length, then MessagePack."""

from typing import IO, Literal

import msgspec

Format = Literal["shapefile", "geopackage", "kml", "gpx", "xls", "ods"]
DRIVERS = {"shapefile": "ESRI Shapefile", "geopackage": "GPKG", "kml": "LIBKML", "gpx": "GPX"}

Record = tuple[int, list[str], str | None]
"""Its number, its cells, and its geometry as GeoJSON. A point is in the first two cells instead."""


class Request(msgspec.Struct):
    """The file follows it. Without `part`, it asks for the start of every sheet or layer."""

    format: Format
    limits: dict[str, int]
    part: str | None = None


class Batch(msgspec.Struct, tag=True):
    part: str
    records: list[Record]
    names: list[str] | None = None
    crs: str | None = None
    whole: bool = False
    from_1904: bool = False


class Refusal(msgspec.Struct, tag=True):
    code: str
    detail: str


def send(pipe: IO[bytes], content: bytes) -> None:
    pipe.write(len(content).to_bytes(8))
    pipe.write(content)
    pipe.flush()


def receive(pipe: IO[bytes], most: int) -> bytes:
    """Empty at the end, or if the message is cut short."""
    if (size := int.from_bytes(pipe.read(8))) > most:
        raise MemoryError
    content = pipe.read(size)
    return content if len(content) == size else b""
