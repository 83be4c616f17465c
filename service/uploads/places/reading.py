"""Any upload as rows with a geometry in WGS 84. It keeps every column, so it is not for arrests."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from schemas.cells.coordinates import Position, PositionReader
from schemas.cells.places import crs_required, listed, settle_places
from schemas.common import limits
from schemas.common.crs import WGS84, crs_label, system
from schemas.common.geojson import GeoJson
from schemas.common.problem import InputError, Notice
from schemas.incidents.models import Columns, FileLayout, ImportOptions, SkipCode
from service.uploads.grid import GEOMETRY_COLUMNS, SAMPLE_ROWS, Feature, Layer, Row, Shape, too_large
from service.uploads.header import Sample, check_asked
from service.uploads.places import geometry
from service.uploads.places.columns import choose_place
from service.uploads.places.scoring import place_header_score
from service.uploads.places.source import Cells, PlaceSource
from service.uploads.places.stated import cells_crs, layer_crs
from service.uploads.streams import Readable
from service.uploads.table import HeaderScore, Table, encoding_notices, open_table, row_notices, sheet_notices


@dataclass
class Place:
    number: int
    properties: dict[str, str]
    geometry: GeoJson | None = None
    skip: SkipCode | None = None  # why it has no geometry
    folders: tuple[str, ...] = ()  # of KML


@dataclass(frozen=True, kw_only=True)
class PlaceFile:
    layout: FileLayout
    columns: Columns
    names: tuple[str, ...]
    places: list[Place]
    passed_over: dict[Shape, int]
    warnings: tuple[Notice, ...]


def read_places(
    source: Readable,
    options: ImportOptions,
    shapes: Sequence[Shape] = ("point",),
    header_score: HeaderScore | None = None,
    about: Collection[str] = (),
) -> PlaceFile:
    """Features of other `shapes` are passed over. `about` says what the rows are, such as "station"."""

    def score(names: list[str], below: list[Row]) -> float:
        return place_header_score(options, names, below) + (header_score(names, below) if header_score else 0)

    suits = partial(_holds, shapes)
    with open_table(source, score, encoding=options.encoding, sheet=options.sheet, suits=suits) as table:
        check_asked(table.layout, options)
        chosen = choose_place(Sample(table.layout.header, table.sample), options, about)
        gathered = _Gathered(table, chosen.source, shapes)
        stated = layer_crs(table, options.crs)
    if not (gathered.places or gathered.passed_over):
        raise InputError("empty_file", "The file has a header, but no rows below it.")
    crs, notices = cells_crs(chosen.source, stated, options.crs)
    if chosen.source:
        notices += _place_points(gathered.points, chosen.source, crs)
    notices += _place_figures(gathered.figures, options.crs or stated)
    texts = (text for place in gathered.places[:SAMPLE_ROWS] for text in place.properties.values())
    notices += encoding_notices(table.layout, options.encoding, texts)
    return PlaceFile(
        layout=replace(table.layout, crs=stated and crs_label(stated)),
        columns=chosen.source.columns if chosen.source else Columns(),
        names=tuple(name for name in table.layout.header if name not in GEOMETRY_COLUMNS),
        places=gathered.places,
        passed_over=dict(gathered.passed_over),
        warnings=(
            *sheet_notices(table),
            *row_notices(table),
            *(chosen.notices if "point" in shapes else ()),
            *notices,
        ),
    )


def _holds(shapes: Collection[Shape], layer: Layer) -> bool:
    """A table of attributes has no shape at all, and may have its points in columns."""
    found: set[Shape] = set()
    for _, cells, figure in layer.sample[:50]:
        if figure is not None and (parsed := geometry.parsed(figure)):
            found |= geometry.by_shape(parsed).keys()
        elif cells[0]:
            found.add("point")
    return not (found or {"point"}).isdisjoint(shapes)


class _Gathered:
    """The rows, and what each has for a geometry, still in the file's own system."""

    def __init__(self, table: Table, source: PlaceSource | None, shapes: Collection[Shape]) -> None:
        self.places: list[Place] = []
        self.points: list[tuple[Place, Cells]] = []
        self.figures: list[tuple[Place, BaseGeometry]] = []
        self.passed_over: Counter[Shape] = Counter()
        self._shapes = shapes
        header, size = table.layout.header, 0
        for number, cells, figure in _features(table):
            # A cell takes some sixty bytes more than its text.
            if (size := size + sum(map(len, cells)) + 60 * len(header)) > (most := limits.UNPACKED_BYTES):
                raise too_large(
                    f"The rows take more than {most // limits.MIB:,} MiB, the limit. Split the file."
                )
            shifted = table.layout.format == "csv" and "".join(cells[len(header) :]).strip()
            cells += [""] * (len(header) - len(cells))
            named = zip(header, cells, strict=False)
            place = Place(
                number, {name: cell.strip() for name, cell in named if name not in GEOMETRY_COLUMNS}
            )
            place.folders = table.layer.folders.get(number, ()) if table.layer else ()
            kept = "extra_cells" if shifted else source.kept(cells) if source else "no_coordinates"
            if kept == "not_a_point" and figure is None and source:
                figure = cells[source.main[0]]
            self._add(place, kept, figure)

    def _add(self, place: Place, kept: Cells | SkipCode, figure: Any) -> None:
        parsed = None if figure is None else geometry.parsed(figure)
        parts = geometry.by_shape(parsed) if parsed else {}
        wanted = [
            parts[shape] for shape in reversed(geometry.SHAPES) if shape in parts and shape in self._shapes
        ]
        if wanted:
            self.figures.append((place, wanted[0]))
        elif not isinstance(kept, str) and "point" in self._shapes:
            self.points.append((place, kept))
        elif parts or not isinstance(kept, str):
            self.passed_over[list(parts)[-1] if parts else "point"] += 1
            return
        elif kept == "not_a_point":
            place.skip = "unreadable_coordinates" if parsed is None else "no_coordinates"
        else:
            place.skip = kept
        self.places.append(place)


def _features(table: Table) -> Iterator[Feature]:
    return table.layer.features if table.layer else ((number, cells, None) for number, cells in table.rows)


def _place_figures(figures: list[tuple[Place, BaseGeometry]], crs: str | None) -> list[Notice]:
    converted, far = geometry.in_wgs84([shape for _, shape in figures], crs)
    lost: SkipCode = "outside_crs" if crs and crs != WGS84 else "coordinates_out_of_range"
    for (place, _), figure in zip(figures, converted, strict=True):
        place.geometry, place.skip = figure, None if figure else lost
    if not (crs and far):
        return []
    rows = listed(np.array([figures[index][0].number for index in far]))
    detail = f"Rows that reach far outside the area of {crs_label(crs)}. Check them on the map: {rows}."
    return [Notice(code="far_from_crs", detail=detail, pointer="/crs", count=len(far))]


def _place_points(points: list[tuple[Place, Cells]], source: PlaceSource, crs: str | None) -> list[Notice]:
    projected = crs is not None and system(crs).is_projected
    reader = PositionReader(source.columns, projected=projected, east_first=source.east_first)
    read: list[tuple[Place, Position]] = []
    for place, cells in points:
        if isinstance(position := reader.read(*cells), str):
            place.skip = position
        else:
            read.append((place, position))
    if sum(place.skip == "projected_coordinates" for place, _ in points) > len(read):
        raise crs_required()
    north, east, in_metres = np.array([position for _, position in read], float).reshape(-1, 3).T
    numbers = np.array([place.number for place, _ in read], np.int32)
    settled = settle_places(numbers, north, east, in_metres.astype(bool), crs)
    for index, (place, _) in enumerate(read):
        place.skip = next((code for code, faulty in settled.faults.items() if faulty[index]), None)
        if not place.skip:
            lon_lat = [round(float(settled.lon[index]), 7), round(float(settled.lat[index]), 7)]
            place.geometry = {"type": "Point", "coordinates": lon_lat}
    return settled.notices
