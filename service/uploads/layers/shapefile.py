"""Shapefiles. GDAL gets their three binary parts under names of ours, and the text parts are read here."""

import io
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack
from functools import partial
from zipfile import ZipFile

from schemas.common.crs import crs_of_wkt
from schemas.common.problem import Fault, InputError
from service.uploads.grid import Feature, Grid, Layer, layer_grid, unreadable
from service.uploads.sandbox.client import parts
from service.uploads.streams import STRAY_BYTES, declared_codec

NEEDED = ("shp", "shx", "dbf")
PARTS = (*NEEDED, "prj", "cpg")
_FILE_CODE = (9994).to_bytes(4)
_DOS_CODE_PAGES = {b"\x01": "cp437", b"\x02": "cp850"}  # by byte 29 of the dbf

Shapefile = Mapping[str, bytes]
"""Its parts by their extensions."""


def shapefile_grids(
    files: Mapping[str, Shapefile], encoding: str | None, cleanup: ExitStack
) -> Iterator[Grid]:
    packed = io.BytesIO()
    with ZipFile(packed, "w") as archive:
        for index, (title, file) in enumerate(files.items()):
            _check_whole(title, file)
            for extension in NEEDED:
                archive.writestr(f"{index}.{extension}", file[extension])
    found = {start.part: (start, rest) for start, rest in parts("shapefile", packed.getvalue(), cleanup)}
    for index, (title, file) in enumerate(files.items()):
        if str(index) not in found:
            raise _damaged(title)
        start, records = found[str(index)]
        codec = encoding or _declared_codec(file)
        layer = Layer(
            sample=list(_recoded(start.records, codec)),
            features=_recoded(records, codec),
            crs=partial(_stated, file.get("prj", b"")),
        )
        names = [_decoded(name, codec) for name in start.names or ()]
        yield layer_grid("shapefile", names, layer, sheet=title, encoding=codec)


def _check_whole(title: str, file: Shapefile) -> None:
    """GDAL would read on, and leave features without a shape, or give them the attributes of others."""
    for extension in NEEDED:
        if extension not in file:
            detail = f"The Shapefile {title!r} lacks its .{extension} file. Zip all its files."
            raise InputError("unreadable_file", detail, [Fault("/file", detail)])
    shp, shx, dbf = (file[extension] for extension in NEEDED)
    is_whole = shp.startswith(_FILE_CODE) and len(shp) >= 2 * int.from_bytes(shp[24:28])
    if not is_whole or (2 * int.from_bytes(shx[24:28]) - 100) // 8 != int.from_bytes(dbf[4:8], "little"):
        raise _damaged(title)


def _damaged(title: str) -> InputError:
    return unreadable(f"The Shapefile {title!r} is damaged, or its files do not match. Export it again.")


def _stated(prj: bytes) -> str | None:
    wkt = prj.decode("utf-8-sig", STRAY_BYTES).strip("\x00 \r\n")
    return crs_of_wkt(wkt) if wkt else None


def _declared_codec(file: Shapefile) -> str | None:
    said = file.get("cpg", b"")[:40].decode("ascii", "ignore").strip()
    said = re.sub(r"^(?:ANSI|OEM)\s*", "", re.sub(r"^8859-?", "iso8859-", said))
    return declared_codec(said) or _DOS_CODE_PAGES.get(file["dbf"][29:30])


def _recoded(features: Iterable[Feature], codec: str | None) -> Iterator[Feature]:
    for number, cells, geometry in features:
        yield number, [cell if cell.isascii() else _decoded(cell, codec) for cell in cells], geometry


def _decoded(cell: str, codec: str | None) -> str:
    """Bytes that are valid UTF-8 are hardly ever anything else, whatever the file declares."""
    content = cell.encode("latin-1", "replace")
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode(codec or "utf-8", STRAY_BYTES)
