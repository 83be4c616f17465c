"""Shapefile, GeoPackage, KML and GPX, inside the sandbox."""

import io
import re
import sqlite3
import warnings
from collections.abc import Iterator
from contextlib import closing
from itertools import count
from typing import Any

import numpy as np
import pyogrio
import shapely
from pyogrio import raw

from schemas.cells.points import NOT_A_POINT
from schemas.common import limits
from service.uploads.grid import FOLDERS_COLUMN, SAMPLE_ROWS, cell_text, too_large, unreadable
from service.uploads.sandbox.kml_folders import folder_documents
from service.uploads.sandbox.messages import DRIVERS, Batch, Format, Record

CHUNK_FEATURES = 100_000
# How a feature is drawn, which says nothing of it.
_KML_STYLE = {"altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon", "id"}
_DEEPEST = 5  # of the folders around a feature
_GPX_LAYERS = ("waypoints", "routes", "tracks")
_SAMPLES = {
    "kml": b"<kml><Document><Placemark/></Document></kml>",
    "gpx": b'<gpx version="1.1"><wpt lat="0" lon="0"/></gpx>',
}
_GDAL_NAMING = re.compile(r" \(#\d+\)$|^pyogrio_\w+$|^Layer ?#?\d*$")  # of a namesake, or of no name
_STORED = re.compile(r"CREATE\s+(?:TABLE|(?:UNIQUE\s+)?INDEX)\b", re.IGNORECASE)

Cells = dict[str, list[str]]


def prepare(format: Format) -> None:
    """Opens PROJ's database and loads what is imported late, while files can still be opened."""
    if set(pyogrio.list_drivers()) != {DRIVERS[format]}:
        raise RuntimeError("GDAL has other drivers than the one allowed.")
    warnings.simplefilter("ignore")
    point = shapely.to_wkb([shapely.Point(0, 0)])
    sample = io.BytesIO()
    if format == "geopackage":
        raw.write(sample, point, [], [], driver="GPKG", geometry_type="Point", crs="EPSG:32719", layer="a")
        _read(sample.getvalue(), "a")
    elif format != "shapefile":
        _read(_SAMPLES[format], 0)
    b"a".decode("ISO-8859-1")
    shapely.to_geojson(shapely.from_wkb(point))


def parts(format: Format, content: bytes, wanted: str | None) -> Iterator[tuple[Batch, Iterator[Record]]]:
    if format in ("kml", "gpx"):
        yield _merged(format, content)
        return
    # The caller decodes a Shapefile's text, since the encoding that one declares is often wrong.
    options: dict[str, str] = {"encoding": "ISO-8859-1"} if format == "shapefile" else {}
    if format == "geopackage":
        content = _tables_only(content)
    for name, _ in pyogrio.list_layers(content).tolist():
        if wanted in (None, name) and name != "layer_styles":
            crs, shapes, cells = _read(content, name, max_features=SAMPLE_ROWS, **options)
            records = _chunks(content, name, options) if wanted else _records(shapes, cells, count(1))
            yield Batch(name, [], list(cells), crs), records


def _tables_only(content: bytes) -> bytes:
    """Views, triggers and virtual tables run code when they are read, so GDAL gets a copy without them."""
    with closing(sqlite3.connect(":memory:")) as database:
        # Bytes 18 and 19 ask for a write-ahead log, which a database in memory cannot have.
        database.deserialize(content[:18] + b"\x01\x01" + content[20:])
        database.execute("PRAGMA writable_schema = ON")
        schema = database.execute("SELECT rowid, name, sql FROM sqlite_master").fetchall()
        computed = {row: str(name).lower() for row, name, sql in schema if sql and not _STORED.match(sql)}
        if "gpkg_contents" in computed.values():
            raise unreadable("The GeoPackage lists its layers in a view. Export it again.")
        for (layer,) in database.execute("SELECT table_name FROM gpkg_contents").fetchall():
            if str(layer).lower() in computed.values():
                raise unreadable(f"The layer {str(layer)[:60]!r} is a view or a virtual table. Export it.")
        database.executemany("DELETE FROM sqlite_master WHERE rowid = ?", [(row,) for row in computed])
        database.commit()
        return database.serialize()


def _read(content: bytes, layer: str | int, **options: Any) -> tuple[str | None, Any, Cells]:
    meta, _, wkb, fields = raw.read(content, layer=layer, force_2d=True, datetime_as_string=True, **options)
    if len(fields) > limits.COLUMNS:
        raise too_large(f"The file has more than {limits.COLUMNS:,} columns, the limit.")
    cells = {
        str(name): list(map(cell_text, values.tolist()))
        for name, values in zip(meta["fields"], fields, strict=True)
    }
    if wkb is None:
        return None, np.full(len(fields[0]) if len(fields) else 0, None), cells
    return meta["crs"], shapely.from_wkb(wkb, on_invalid="fix"), cells


def _chunks(content: bytes, layer: str, options: dict[str, str]) -> Iterator[Record]:
    numbers = count(1)
    for start in count(0, CHUNK_FEATURES):
        _, shapes, cells = _read(content, layer, skip_features=start, max_features=CHUNK_FEATURES, **options)
        yield from _records(shapes, cells, numbers)
        if len(shapes) < CHUNK_FEATURES:
            return


def _records(shapes: Any, cells: Cells, numbers: Iterator[int]) -> Iterator[Record]:
    vertices, corners = shapely.get_num_coordinates(shapes).tolist(), shapely.bounds(shapes).tolist()
    for shape, size, corner, *properties in zip(shapes, vertices, corners, *cells.values(), strict=True):
        if size > 1:
            yield next(numbers), [NOT_A_POINT, NOT_A_POINT, *properties], shapely.to_geojson(shape)
        else:
            yield next(numbers), [cell_text(corner[0]), cell_text(corner[1]), *properties], None


def _merged(format: Format, content: bytes) -> tuple[Batch, Iterator[Record]]:
    """GDAL makes a layer of each KML folder, and of each kind of GPX feature. To a user they are one."""
    found: list[tuple[Any, Cells]] = []
    for path, document in folder_documents(content) if format == "kml" else [([], content)]:
        for index, name in enumerate(
            _GPX_LAYERS if format == "gpx" else pyogrio.list_layers(document)[:, 0].tolist()
        ):
            _, shapes, cells = _read(document, index)
            if format == "kml":
                cells = {column: values for column, values in cells.items() if column not in _KML_STYLE}
                cells.setdefault("folder", [_GDAL_NAMING.sub("", name)] * len(shapes))
                cells[FOLDERS_COLUMN] = ["\n".join(path[-_DEEPEST:])] * len(shapes)
            found.append((shapes, cells))
    names = list({name: None for _, cells in found for name, values in cells.items() if any(values)})
    names.sort(key=lambda name: name == FOLDERS_COLUMN)
    numbers = count(1)
    records = (
        record
        for shapes, cells in found
        for record in _records(shapes, {name: cells.get(name, [""] * len(shapes)) for name in names}, numbers)
    )
    return Batch(format, [], names), records
