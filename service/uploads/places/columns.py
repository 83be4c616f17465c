"""Chooses the columns of a table that hold its places, by their names and by their values."""

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from schemas.cells.coordinates import Position
from schemas.cells.points import NOT_A_POINT, point_in
from schemas.common.crs import system
from schemas.common.problem import Notice
from schemas.incidents.models import ImportOptions
from service.uploads import shapes
from service.uploads.grid import GEOMETRY_COLUMNS
from service.uploads.header import Sample, asked_columns, doubt_notice, rival_notice
from service.uploads.places.order import in_right_order
from service.uploads.places.parts import axis_columns
from service.uploads.places.source import PlaceSource
from service.uploads.places.systems import stated_system
from service.uploads.places.zones import split_zone
from service.uploads.vocabulary import DEGREES, METRES, Role, bearing, is_ruled_out, keyword_score, qualifier

UNNAMED = 4.5  # the score of a column that holds points under a name that does not say so
ELSEWHERE = -2.8  # a bearing below this names another place, such as the station's
APART_DEGREES = 0.01  # about a kilometre
MOST_COMPARED = 12

_FINE_PAIR = re.compile(r"[0-9][.,][0-9]{3}.*[0-9][.,][0-9]{3}|°.*°")


@dataclass(frozen=True)
class _Candidate:
    source: PlaceSource
    score: float
    bearing: float
    positions: dict[int, Position]  # by their row in the sample

    @property
    def elsewhere(self) -> bool:
        return self.bearing < ELSEWHERE

    @property
    def distinct(self) -> int:
        return len(set(self.positions.values()))


@dataclass(frozen=True)
class ChosenPlace:
    source: PlaceSource | None
    notices: tuple[Notice, ...] = ()


def is_point_cell(cell: str) -> bool:
    point = point_in(cell)
    return point == NOT_A_POINT or shapes.is_coordinate_pair(point) or bool(split_zone(cell))


def named_sources(sample: Sample, options: ImportOptions) -> Iterator[PlaceSource]:
    """Those that the user gave, or else those whose names suggest a place and whose cells allow it."""
    asked = asked_columns(sample.names, options)
    if "location" in asked:
        yield PlaceSource(sample=sample, location=asked["location"])
        return
    norths, easts = (
        [
            axis_columns(sample, axis, main)
            for main in ([asked[axis]] if axis in asked else _axes(sample, axis))
        ]
        for axis in ("lat", "lon")
    )
    parts = {index for axis in norths + easts for index in axis.further} - set(asked.values())
    norths, easts = ([axis for axis in axes if axis.main not in parts] for axes in (norths, easts))
    pairs = [(north, east) for north in norths for east in easts if north.main != east.main]
    taken: set[int] = set()
    for north, east in sorted(pairs, key=lambda pair: _mismatch(sample, pair[0].main, pair[1].main)):
        if taken.isdisjoint((north.main, east.main)):
            taken |= {north.main, east.main}
            yield PlaceSource(sample=sample, lat=north, lon=east)
    if asked.keys().isdisjoint({"lat", "lon"}):
        for index, name in enumerate(sample.names):
            if keyword_score(name, "location") and not is_ruled_out(name, "location"):
                cells = sample.cells(index)
                if any(map(is_point_cell, cells)) and 4 * sum(map(is_point_cell, cells)) >= len(cells):
                    yield PlaceSource(sample=sample, location=index)


def _axes(sample: Sample, role: Role) -> list[int]:
    found = []
    for index, name in enumerate(sample.names):
        if (score := keyword_score(name, role)) and not is_ruled_out(name, role):
            cells = sample.cells(index)
            # A plain "Latitude" is believed whatever lies below it: its rows are then skipped, with reasons.
            believed = score + bearing(name, role) > DEGREES - 1
            if believed or 2 * sum(map(shapes.is_coordinate, cells)) >= len(cells):
                found.append(index)
    return found[: 3 * MOST_COMPARED]


def _mismatch(sample: Sample, north: int, east: int) -> tuple[float, ...]:
    """A station's latitude goes with the station's longitude, and a northing with an easting."""
    lat, lon = sample.names[north], sample.names[east]
    kinds = abs(keyword_score(lat, "lat") - keyword_score(lon, "lon"))
    return len(qualifier(lat) ^ qualifier(lon)), kinds, abs(north - east)


def _unnamed_sources(sample: Sample) -> Iterator[PlaceSource]:
    for index, name in enumerate(sample.names):
        if not (name.isdigit() or keyword_score(name, "location") or is_ruled_out(name, "location")):
            cells = sample.cells(index)[:10]
            points = [cell for cell in cells if _FINE_PAIR.search(point_in(cell)) and is_point_cell(cell)]
            if 2 * len(points) > len(cells):
                yield PlaceSource(sample=sample, location=index)


def choose_place(sample: Sample, options: ImportOptions, about: Collection[str] = ()) -> ChosenPlace:
    is_asked = bool(options.location_column or options.lat_column or options.lon_column)
    sources = [*named_sources(sample, options), *(() if is_asked else _unnamed_sources(sample))]
    rows = sample.rows()
    notices: dict[str, list[Notice]] = {}
    candidates = []
    for source in sources[:MOST_COMPARED]:
        source, said = in_right_order(source, rows, is_asked=is_asked)
        if not _is_geometry(source):
            stated = stated_system(source, list(_positions(source, rows).values()), options.crs)
            source = replace(source, stated=stated)
        notices[source.title] = said
        candidates.append(_judged(source, rows, options.crs, about))
    if not candidates:
        return ChosenPlace(None)
    best = max(candidates, key=lambda each: (bool(each.positions), each.score))
    for other in sorted(candidates, key=lambda each: -each.score):
        if _outdoes(other, best):
            best = other
    doubts = () if is_asked and len(candidates) == 1 else _doubts(best, candidates)
    return ChosenPlace(best.source, (*doubts, *notices[best.source.title]))


def _is_geometry(source: PlaceSource) -> bool:
    return source.sample.names[source.main[0]] in GEOMETRY_COLUMNS


def _positions(source: PlaceSource, rows: list[list[str]]) -> dict[int, Position]:
    read = enumerate(map(source.position, rows))
    return {row: place for row, place in read if not isinstance(place, str) and place.north != place.east}


def _judged(
    source: PlaceSource, rows: list[list[str]], crs: str | None, about: Collection[str]
) -> _Candidate:
    roles: list[Role] = ["location"] if source.location is not None else ["lat", "lon"]
    names = [source.sample.names[index] for index in source.main]
    kind = min(keyword_score(name, role) for name, role in zip(names, roles, strict=True)) or UNNAMED
    leaning = min(bearing(name, role, about) for name, role in zip(names, roles, strict=True))
    positions = _positions(source, rows)
    in_metres = 2 * sum(place.projected for place in positions.values()) > len(positions)
    if _is_geometry(source):
        kind += DEGREES
    elif in_metres and crs and system(crs).is_projected:
        kind += METRES
    return _Candidate(source, kind + leaning, leaning, positions)


def _disagree(one: _Candidate, other: _Candidate) -> bool | None:
    """None if they cannot be compared: one is in metres, or no row has both."""
    shared = [(place, other.positions[row]) for row, place in one.positions.items() if row in other.positions]
    gaps = [
        math.dist(a[:2], b[:2]) / (1e5 if a.projected else 1) for a, b in shared if a.projected == b.projected
    ]
    return 4 * sum(gap > APART_DEGREES for gap in gaps) > len(gaps) if gaps else None


def _outdoes(other: _Candidate, best: _Candidate) -> bool:
    if other is best or other.elsewhere or not other.positions:
        return False
    if best.elsewhere:
        return True
    if _disagree(other, best) is False:
        return len(other.positions) > 1.2 * len(best.positions)
    if _disagree(other, best) and other.bearing > 0 >= best.bearing and not _is_geometry(best.source):
        return other.distinct >= best.distinct
    # A station or a county's centre repeats, whatever it is called, where the events themselves differ.
    shared = best.positions.keys() & other.positions.keys()
    own, others = (len({each.positions[row] for row in shared}) for each in (best, other))
    return others >= 2 * own > 0 and others > 2


def _doubts(best: _Candidate, candidates: list[_Candidate]) -> Iterator[Notice]:
    role: Role = "lat" if best.source.location is None else "location"
    rivals = [other.source.title for other in candidates if other is not best and _is_rival(other, best)]
    if rivals:
        yield rival_notice(role, best.source.title, rivals)
    elif best.elsewhere:
        yield doubt_notice(role, best.source.title, "whose name suggests another place than the event's")


def _is_rival(other: _Candidate, best: _Candidate) -> bool:
    if not other.positions or (other.elsewhere and not best.elsewhere and other.distinct <= best.distinct):
        return False
    if (disagree := _disagree(other, best)) is not None:
        return disagree or len(other.positions.keys() - best.positions.keys()) > len(best.positions) / 10
    # The same places in metres and in degrees are filled in the same rows, and repeat alike.
    return other.distinct > 1.2 * best.distinct or not other.positions.keys() & best.positions.keys()
