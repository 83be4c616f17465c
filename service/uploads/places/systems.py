"""Finds what a table says of its coordinate system."""

import re
from collections.abc import Callable

from schemas.cells.coordinates import Position
from schemas.common.crs import WGS84, system
from service.uploads.places.parts import hemisphere_in, mostly
from service.uploads.places.source import PlaceSource, StatedSystem
from service.uploads.places.zones import (
    EASTINGS,
    Zones,
    datum_in,
    is_code,
    split_zone,
    zone_in_name,
    zone_number,
)
from service.uploads.vocabulary import name_words, names_part

ZONES_SPANNED = 3


def stated_system(source: PlaceSource, positions: list[Position], crs: str | None) -> StatedSystem | None:
    """The user's `crs` overrules the header, but not a column, which can differ from row to row."""
    sample = source.sample

    def column(part: str, fits: Callable[[str], object]) -> int | None:
        named = (index for index, name in enumerate(sample.names) if names_part(name, part))
        return next((i for i in named if i not in source.main and mostly(sample.cells(i), fits)), None)

    in_metres = [place for place in positions if place.projected]
    in_cell = source.location is not None and mostly(sample.cells(source.location), split_zone)
    zone = _zone_column(source, in_metres, crs) if in_metres else None
    header_zone = ""
    if in_metres and not crs:
        header_zone = zone_in_name(source.title) or _srid(sample.cells(source.main[0]))
    datum = column("datum", datum_in)
    header_datum = "" if crs else source.title
    datums = {datum_in(cell) for cell in ([header_datum] if datum is None else sample.cells(datum))}
    if not (in_cell or zone is not None or header_zone) and (
        datums <= {None, WGS84} or (in_metres and not crs)
    ):
        return None
    return StatedSystem(
        zones=Zones(crs),
        zone=zone,
        band=column("band", re.compile("[C-Xc-x]").fullmatch) if zone is not None else None,
        hemisphere=column("hemisphere", lambda cell: hemisphere_in(cell, "lat")) if in_metres else None,
        datum=datum,
        header_zone=header_zone,
        header_datum=header_datum,
    )


def _srid(cells: list[str]) -> str:
    found = re.match(r"srid=([0-9]{4,6});", cells[0].lower()) if cells else None
    return found[1] if found else ""


def _zone_column(source: PlaceSource, in_metres: list[Position], crs: str | None) -> int | None:
    sample = source.sample
    could_be_utm = 2 * sum(EASTINGS[0] < place.east < EASTINGS[1] for place in in_metres) > len(in_metres)
    for index, name in enumerate(sample.names):
        said = set(name_words(name))
        if index in source.main or not (names_part(name, "zone") or said == {"utm"} or "crs" in said):
            continue
        cells = sample.cells(index)
        if said & {"epsg", "srid", "crs"} and mostly(cells, is_code):
            return index
        is_zone = could_be_utm and mostly(cells, zone_number)
        if is_zone and (said & {"utm", "huso", "fuso"} or _is_no_police_zone(source, index, crs)):
            return index
    return None


def _is_no_police_zone(source: PlaceSource, index: int, crs: str | None) -> bool:
    cells = source.sample.cells(index)
    numbers = {number for cell in cells if (number := zone_number(cell))}
    if max(numbers) - min(numbers) >= ZONES_SPANNED:
        return False
    if crs and system(crs).is_projected:
        given = system(crs).utm_zone
        return (
            given is not None and min(numbers) - 1 <= int(given[:-1]) <= max(numbers) + 1 and min(numbers) > 3
        )
    beside = min(abs(index - main) for main in source.main) <= 2
    return min(numbers) > 3 and (beside or cells[0][-1].isalpha())
