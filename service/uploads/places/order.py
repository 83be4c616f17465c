"""Tells from the values whether the longitude stands where the latitude was expected."""

from dataclasses import replace

import numpy as np

from schemas.cells.coordinates import Position, names_east_first, names_order
from schemas.cells.land import INHABITED, near_land
from schemas.common.problem import Notice
from service.uploads.places.source import PlaceSource
from service.uploads.vocabulary import DEGREES, keyword_score

NEARLY_ALL = 0.9


def in_right_order(
    source: PlaceSource, rows: list[list[str]], *, is_asked: bool
) -> tuple[PlaceSource, list[Notice]]:
    """Two columns that the user named are never swapped."""
    if source.lat and source.lon:
        if is_asked or source.further:
            return source, []
        swapped = replace(source, lat=replace(source.lon, axis="lat"), lon=replace(source.lat, axis="lon"))
    else:
        swapped = replace(source, east_first=not names_east_first(source.title))
    pairs = [(source.position(row), swapped.position(row)) for row in rows]
    differing = [pair for pair in pairs if pair[0] != pair[1]]
    readable = sum(not isinstance(pair[0], str) for pair in pairs if pair[0] == pair[1])
    if not differing or (source.lat and readable > len(differing)):
        return source, []
    # A latitude that is called so could be a patrol boat's, so only an impossible one is overruled.
    strict = source.lat is not None and keyword_score(source.sample.names[source.lat.main], "lat") == DEGREES
    as_written = _share([pair[0] for pair in differing], possible_is_enough=strict)
    other_way = _share([pair[1] for pair in differing], possible_is_enough=False)
    if as_written <= 1 - NEARLY_ALL and other_way > 0.5:
        detail = (
            f"In {source.title!r} the longitude was found where the latitude belongs, and was read as such: "
            "the other way round, the places would be at sea or off the map."
        )
        return swapped, [_notice("swapped_coordinates", detail, source)]
    if source.location is not None and other_way >= NEARLY_ALL and _may_be_east_first(source, rows):
        detail = (
            f"{source.title!r} does not say which coordinate comes first, and either could. The latitude was "
            "read first. If that is wrong, rename the column to 'lon, lat'."
        )
        return source, [_notice("ambiguous_coordinate_order", detail, source)]
    return source, []


def _may_be_east_first(source: PlaceSource, rows: list[list[str]]) -> bool:
    """People write the latitude first. GeoJSON's brackets, and KML's three numbers, have it second."""
    cells = [row[source.main[0]].strip() for row in rows]
    by_programs = any(cell.startswith("[") or (cell.count(",") == 2 and " " not in cell) for cell in cells)
    return by_programs and not names_order(source.title)


def _share(places: list[Position | str], *, possible_is_enough: bool) -> float:
    """Of places that could be real. Any in metres could."""
    read = np.array([place for place in places if not isinstance(place, str)], float).reshape(-1, 3)
    north, east, projected = read.T
    is_measured = (north % 1 != 0) | (east % 1 != 0)  # whole degrees are no evidence
    in_degrees = north > INHABITED[0] if possible_is_enough else near_land(north, east) & is_measured
    return float(np.where(projected, True, in_degrees).sum() / len(places))


def _notice(code: str, detail: str, source: PlaceSource) -> Notice:
    pointer = "/lat_column" if source.location is None else "/location_column"
    return Notice(code=code, detail=detail, pointer=pointer, column=source.title)
