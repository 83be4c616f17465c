"""Any table or GIS file as a layer. Only the place, and the few columns that a region uses, are kept."""

import io
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

import shapely
from shapely.geometry import shape

from schemas.common import limits
from schemas.common.geojson import GeoJson
from schemas.common.problem import Fault, InputError, Notice, naming
from schemas.incidents.models import SKIP_REASONS, SkipCode, SkipReason
from schemas.layer.models import Layer, LayerColumns, LayerKind, LayerOptions, spoken
from service.uploads.grid import Shape, too_large
from service.uploads.header import describe
from service.uploads.places.reading import Place, PlaceFile, read_places
from service.uploads.region.columns import NOUNS, choose_columns, header_score, heading_words
from service.uploads.region.places import layer_places
from service.uploads.streams import Readable

# In the order in which they are tried. A file of posts that has no points may have their action areas.
_SHAPES: dict[LayerKind, tuple[Shape, ...]] = {
    "posts": ("point", "polygon"),
    "stations": ("point", "polygon"),
    "origins": ("point", "polygon"),
    "territories": ("polygon",),
    "roads": ("line",),
}


def read_layer(source: Readable, options: LayerOptions) -> Layer:
    content = io.BytesIO()
    while chunk := source.read(limits.MIB):
        content.write(chunk)
    found = _best_reading(content, options)
    _check_size(found, options.kind)
    chosen = choose_columns(found, options)
    # A station can be known by its name alone.
    named = options.kind == "stations" and bool(chosen.names)
    rows = [place for place in found.places if place.geometry or named]
    places, notices = ((), []) if options.kind == "roads" else layer_places(rows, chosen.names, options.kind)
    if not (rows if options.kind == "roads" else places):
        raise _nothing_usable(found, options.kind)
    used = (
        found.columns if _SHAPES[options.kind][0] == "point" else replace(found.columns, lat=None, lon=None)
    )
    return Layer(
        kind=options.kind,
        name=options.name,
        file=found.layout,
        columns=LayerColumns(lat=used.lat, lon=used.lon, location=used.location, **chosen.names),
        rows_read=len(found.places) + sum(found.passed_over.values()),
        rows_accepted=len(places or rows),
        skip_reasons=() if named else tuple(_skip_reasons(found.places)),
        places=places,
        roads=_roads(rows) if options.kind == "roads" else None,
        warnings=(*found.warnings, *_passed_over(found), *chosen.notices, *notices),
    )


def _best_reading(content: io.BytesIO, options: LayerOptions) -> PlaceFile:
    """One workbook or GeoPackage often holds posts and stations, on sheets that are named for them."""
    found = _reading(content, options)
    nouns = NOUNS[options.kind]
    if options.sheet:
        return found
    if len({place.folders for place in found.places}) > 1:
        return _own_folders(found, options.kind)
    if heading_words(found.layout.sheet or "") & nouns:
        return found
    others = [name for each in found.warnings if each.code == "other_sheets" for name in each.rivals or ()]
    for sheet in [name for name in others if heading_words(name) & nouns][:1]:
        with suppress(InputError):
            named = _reading(content, replace(options, sheet=sheet))
            if _has_geometry(named) or options.kind == "stations":
                warnings = tuple(each for each in named.warnings if each.code != "other_sheets")
                return replace(named, warnings=warnings)
    return found


def _kinds_named(folders: tuple[str, ...]) -> set[LayerKind]:
    """By the innermost folder that names one. "Retén Tolar" is one station's folder, and names none."""
    for said in map(heading_words, reversed(folders)):
        plurals = {word for word in said if word.endswith("s") or len(said) == 1}
        if kinds := {kind for kind, nouns in NOUNS.items() if plurals & nouns}:
            return kinds
    return set()


def _own_folders(found: PlaceFile, kind: LayerKind) -> PlaceFile:
    """Those named for the kind, or else those named for no other."""
    named = {path: _kinds_named(path) for path in dict.fromkeys(place.folders for place in found.places)}
    own = [path for path, kinds in named.items() if kind in kinds]
    kept = dict.fromkeys(own or [path for path, kinds in named.items() if not kinds] or named)
    places = [place for place in found.places if place.folders in kept]
    notices = []
    if others := [path[-1] if path else "-" for path in named if path not in kept]:
        notices.append(naming("other_folders", "/sheet", "These folders were not read", others))
    if len(kept) > 1 and not own:
        said = f"All of these folders were read as {spoken(kind)}. To read one of them, give sheet="
        notices.append(naming("several_folders", "/sheet", said, [path[-1] for path in kept if path]))
    return replace(found, places=places, warnings=(*found.warnings, *notices))


def _reading(content: io.BytesIO, options: LayerOptions) -> PlaceFile:
    def read(wanted: Shape) -> PlaceFile:
        content.seek(0)
        of_places = replace(options, crime_column=None)
        score = partial(header_score, options.kind)
        return read_places(content, of_places, (wanted,), score, NOUNS[options.kind])

    first, *others = _SHAPES[options.kind]
    found = read(first)
    for instead in others:
        if not _has_geometry(found) and instead in found.passed_over:
            found = read(instead)
    return found


def _has_geometry(found: PlaceFile) -> bool:
    return any(place.geometry for place in found.places)


def _check_size(found: PlaceFile, kind: LayerKind) -> None:
    if kind != "roads" and len(found.places) > (most := limits.LAYER_PLACES):
        raise too_large(f"The file has {len(found.places):,} {spoken(kind)}; the limit is {most:,}.")
    figures = [place for place in found.places if place.geometry and place.geometry["type"] != "Point"]
    vertices = [int(shapely.get_num_coordinates(shape(place.geometry or {}))) for place in figures]
    if sum(vertices) > (most := limits.ROAD_VERTICES):
        detail = (
            f"The {spoken(kind)} have {sum(vertices):,} vertices; the limit is {most:,}. "
            "Clip or simplify them."
        )
        raise too_large(detail)
    for place, count in zip(figures, vertices, strict=True):
        if kind == "posts" and count > (most := limits.AREA_VERTICES):
            raise too_large(f"The area in row {place.number} has {count:,} vertices; the limit is {most:,}.")


def _roads(rows: list[Place]) -> GeoJson:
    features = [{"type": "Feature", "properties": {}, "geometry": place.geometry} for place in rows]
    return {"type": "FeatureCollection", "features": features}


def _skip_reasons(places: list[Place]) -> Iterator[SkipReason]:
    rows: defaultdict[SkipCode, list[int]] = defaultdict(list)
    for place in places:
        if place.skip:
            rows[place.skip].append(place.number)
    for code, numbers in rows.items():
        listed = tuple(numbers[: limits.SKIPPED_LISTED])
        yield SkipReason(code=code, reason=SKIP_REASONS[code], count=len(numbers), rows=listed)


def _shapes_in(found: PlaceFile) -> str:
    return " and ".join(f"{count:,} {name}{'s' * (count > 1)}" for name, count in found.passed_over.items())


def _passed_over(found: PlaceFile) -> Iterator[Notice]:
    if count := sum(found.passed_over.values()):
        yield Notice(code="other_shapes", detail=f"Passed over: {_shapes_in(found)}.", count=count)


def _nothing_usable(found: PlaceFile, kind: LayerKind) -> InputError:
    wanted = _SHAPES[kind][0]
    if found.passed_over or wanted != "point":
        has = _shapes_in(found) or "none that can be read"
        return InputError("wrong_shapes", f"A file of {spoken(kind)} needs {wanted}s. This one has {has}.")
    if not (found.columns.lat or found.columns.location):
        detail = (
            f"No coordinates were found. {describe(found.layout)} "
            "Give lat_column= and lon_column=, or location_column=."
        )
        return InputError("no_coordinates", detail, [Fault("/lat_column", detail)])
    [(code, _)] = Counter(place.skip or "no_coordinates" for place in found.places).most_common(1)
    return InputError(
        "no_usable_rows", f"None of the {len(found.places):,} rows can be used. {SKIP_REASONS[code]}"
    )
