"""The layers and attribute tables of a GeoPackage."""

from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial

from schemas.common.crs import crs_of_wkt
from service.uploads.grid import Grid, Layer, is_wanted, layer_grid, unknown_sheet, unreadable
from service.uploads.sandbox.client import parts


def geopackage_grids(content: bytes, wanted: str | None, cleanup: ExitStack) -> Iterator[Grid]:
    layers = list(parts("geopackage", content, cleanup))
    if not layers:
        raise unreadable("The GeoPackage holds no vector layer.")
    if not any(is_wanted(start.part, wanted) for start, _ in layers):
        raise unknown_sheet(wanted, [start.part for start, _ in layers])
    for start, records in layers:
        if is_wanted(start.part, wanted):
            layer = Layer(sample=start.records, features=records, crs=partial(_stated, start.crs))
            yield layer_grid("geopackage", start.names or [], layer, sheet=start.part)


def _stated(crs: str | None) -> str | None:
    """The standard has two entries for a layer whose system nobody gave."""
    return None if crs is None or '["Undefined ' in crs[:40] else crs_of_wkt(crs)
