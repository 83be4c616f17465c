"""From rows to places, each with an id of the user's own."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from shapely.geometry import shape

from schemas.cells.labels import label_key, unaccented, words
from schemas.common import limits
from schemas.common.problem import Notice
from schemas.game.models import Location
from schemas.layer.models import LayerKind, LayerPlace
from service.uploads.header import is_blank
from service.uploads.places.reading import Place
from service.uploads.region.columns import KM_IN, Role, heading_words
from service.uploads.table import ROWS_LISTED

_LEAST_METRES = 100  # a range of sight with no unit is in metres if none is below this
_DISTANCE = re.compile(r"((?:\d[\d ]*(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d\d?)?) ?([a-z]*)\.?")
_NOTES = {
    "repeated_rows": "Rows that repeat an earlier one were left out",
    "repeated_ids": "Rows share a code or a name, so their ids were numbered",
    "unnamed_rows": "Rows have no code or name, so their ids are their row numbers",
    "unplaced_stations": "Precincts have no place that can be read, so they are known by name alone",
    "unreadable_visibility": "Ranges of sight cannot be read, so those posts get the default",
}


def layer_places(
    rows: list[Place], columns: Mapping[Role, str], kind: LayerKind
) -> tuple[tuple[LayerPlace, ...], list[Notice]]:
    noted: defaultdict[str, list[int]] = defaultdict(list)
    km_in_unit, notices = _unit_of_sight(rows, columns.get("visibility"))
    places: list[LayerPlace] = []
    seen: set[tuple[str, Location | None, str | None]] = set()
    ids = _Ids()
    has_places = any(row.geometry or row.skip != "no_coordinates" for row in rows)
    for row in rows:
        cells = {role: _text(row.properties.get(name, "")) for role, name in columns.items()}
        for role in cells.keys() & ({"precinct"} if kind == "posts" else {"id"}):
            cells[role] = re.sub(r"^([0-9]+)[.,]00?$", r"\1", cells[role])  # as pandas writes 7
        own = (cells.get("id") or cells.get("name", ""))[: limits.ID_LENGTH - 10].strip()
        if not (words(own) or row.geometry):
            continue
        place = _placed(LayerPlace(id=own or str(row.number), name=cells.get("name") or None), row, kind)
        place = replace(place, precinct=cells.get("precinct") or None, crime=cells.get("crime") or None)
        if (likeness := (label_key(own), place.location, place.crime)) in seen:
            noted["repeated_rows"].append(row.number)
            continue
        seen.add(likeness)
        # A territory's pieces share their id, and an origin needs none.
        if kind in ("posts", "stations") and (free := ids.take(place.id)) != place.id:
            place = replace(place, id=free, name=place.name if cells.get("id") or not own else free)
            noted["repeated_ids"].append(row.number)
        if sight := cells.get("visibility"):
            place = replace(place, visibility_km=_kilometres(sight, km_in_unit))
            noted["unreadable_visibility"] += [row.number] * (place.visibility_km is None)
        noted["unnamed_rows"] += [row.number] * (not own and kind != "origins")
        noted["unplaced_stations"] += [row.number] * (has_places and place.location is None)
        places.append(place)
    return tuple(places), [*notices, *_notices(noted)]


class _Ids:
    def __init__(self) -> None:
        self._next: dict[str, int] = {}

    def take(self, wanted: str) -> str:
        free = wanted
        while free.casefold() in self._next:
            self._next[wanted.casefold()] += 1
            free = f"{wanted} ({self._next[wanted.casefold()]})"
        self._next[free.casefold()] = 1
        return free


def _text(cell: str) -> str:
    """On one line, and composed, so that the id which a user types is the one stored."""
    visible = re.sub(r"\x1b\[[\d;]*m|[\x00-\x1f\u200b\ufeff]", " ", cell[: limits.NAME_LENGTH])
    tidy = " ".join(unicodedata.normalize("NFC", visible).split())
    return "" if is_blank(tidy) else tidy[: limits.NAME_LENGTH].encode(errors="replace").decode()


def _placed(place: LayerPlace, row: Place, kind: LayerKind) -> LayerPlace:
    if row.geometry is None:
        return place
    inside = shape(row.geometry).representative_point()
    is_area = row.geometry["type"] != "Point" and kind in ("posts", "territories")
    location = Location(lat=round(inside.y, 7), lon=round(inside.x, 7))
    return replace(place, location=location, area=row.geometry if is_area else None)


def _unit_of_sight(rows: list[Place], column: str | None) -> tuple[float, list[Notice]]:
    if column is None:
        return 1, []
    if stated := sorted(heading_words(column) & KM_IN.keys()):
        return KM_IN[stated[0]], []
    cells = (_DISTANCE.fullmatch(unaccented(_text(row.properties.get(column, "")))) for row in rows)
    bare = [_number(found[1], in_metres=False) for found in cells if found and not found[2]]
    if not any(bare) or min(filter(None, bare)) < _LEAST_METRES:
        return 1, []
    detail = f"{column!r} names no unit. Its values are large, so they were read as metres."
    return KM_IN["m"], [Notice(code="visibility_in_metres", detail=detail, column=column)]


def _number(written: str, *, in_metres: bool) -> float:
    """Nobody gives a range of sight in millimetres, so "1.500" metres is fifteen hundred."""
    digits = written.replace(" ", "").replace(",", ".")
    return float(digits.replace(".", "") if in_metres and re.search(r"\.\d{3}$", digits) else digits)


def _kilometres(cell: str, km_in_unit: float) -> float | None:
    found = _DISTANCE.fullmatch(unaccented(cell))
    if not found or (found[2] and found[2] not in KM_IN):
        return None
    unit = KM_IN[found[2]] if found[2] else km_in_unit
    km = round(_number(found[1], in_metres=unit < 1) * unit, 6)
    return km if 0 < km <= limits.VISIBILITY_KM else None


def _notices(noted: Mapping[str, list[int]]) -> Iterator[Notice]:
    for code, numbers in noted.items():
        if numbers:
            listed = tuple(map(str, numbers[:ROWS_LISTED]))
            rows = ", ".join(listed) + " and more" * (len(numbers) > len(listed))
            yield Notice(code=code, detail=f"{_NOTES[code]}. Rows: {rows}.", count=len(numbers), names=listed)
