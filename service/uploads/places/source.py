"""One set of columns that could hold a row's place, and how its cells become a latitude and a longitude."""

import math
import re
from dataclasses import dataclass, field

from schemas.cells.coordinates import Position, PositionReader
from schemas.cells.points import NOT_A_POINT, point_in
from schemas.incidents.models import Columns, SkipCode
from service.uploads import shapes
from service.uploads.header import Sample
from service.uploads.places.parts import AxisColumns, hemisphere_in
from service.uploads.places.zones import Zones, split_zone

Cells = tuple[str, str]
"""What is kept of a place: both coordinates in the first, or one in each."""


@dataclass(frozen=True, kw_only=True)
class StatedSystem:
    """What the table says of its system: in columns, in the header, or before the numbers of one cell."""

    zones: Zones
    zone: int | None = None
    band: int | None = None
    hemisphere: int | None = None
    datum: int | None = None
    header_zone: str = ""
    header_datum: str = ""

    @property
    def columns(self) -> list[int]:
        return [index for index in (self.zone, self.band, self.hemisphere, self.datum) if index is not None]

    def converted(self, place: Position, zone: str, cells: list[str]) -> Cells | SkipCode:
        def cell(index: int | None) -> str:
            return "" if index is None else cells[index].strip()[:40]

        zone = zone or cell(self.zone) + cell(self.band) or self.header_zone
        side = hemisphere_in(cell(self.hemisphere), "lat")
        found = self.zones.convert(place, zone, side, cell(self.datum) or self.header_datum)
        if found is None:
            return "projected_coordinates"
        return (repr(found[0]), repr(found[1])) if all(map(math.isfinite, found)) else "outside_crs"


@dataclass(kw_only=True)
class PlaceSource:
    """Either `location`, or `lat` and `lon`."""

    sample: Sample = field(repr=False)
    lat: AxisColumns | None = None
    lon: AxisColumns | None = None
    location: int | None = None
    east_first: bool | None = None  # in one cell, where the values overrule the header
    stated: StatedSystem | None = None

    def __post_init__(self) -> None:
        self._reader = PositionReader(self.columns, projected=True, east_first=self.east_first)
        self._axes = (self.lat, self.lon) if self.lat and self.lon else None
        self._split = any(axis.further for axis in self._axes or ())

    @property
    def main(self) -> list[int]:
        return [self.lat.main, self.lon.main] if self.lat and self.lon else [self.location or 0]

    @property
    def further(self) -> list[int]:
        split = [index for axis in (self.lat, self.lon) if axis for index in axis.further]
        return list(dict.fromkeys(split + (self.stated.columns if self.stated else [])))

    @property
    def title(self) -> str:
        return self.sample.title(self.main)

    @property
    def columns(self) -> Columns:
        names = [self.sample.names[index] for index in self.main]
        return Columns(lat=names[0], lon=names[1]) if names[1:] else Columns(location=names[0])

    def kept(self, cells: list[str]) -> Cells | SkipCode:
        """A cell of another shape may have slipped from another column, so it is not kept."""
        zone = ""
        if self._axes:
            lat, lon = self._axes
            if self._split:
                north, east = lat.text(cells), lon.text(cells)
            else:
                north, east = cells[lat.main].strip(), cells[lon.main].strip()
            if not (north and east):
                return "no_coordinates"
        elif not (north := cells[self.location or 0].strip()):
            return "no_coordinates"
        elif self.stated and (zoned := split_zone(north)):
            zone, north, east = zoned[0], f"POINT({zoned[2]} {zoned[1]})", ""
        else:
            north, east = point_in(north), ""
        if not (shapes.is_coordinate(north) and (shapes.is_coordinate(east) if east else _is_pair(north))):
            return "not_a_point" if north == NOT_A_POINT else "unreadable_coordinates"
        if not self.stated:
            return north, east
        place = self._reader.read(north, east)
        found = place if isinstance(place, str) else self.stated.converted(place, zone, cells)
        return found if isinstance(found, str) or self._axes else (f"POINT({found[1]} {found[0]})", "")

    def position(self, cells: list[str]) -> Position | SkipCode:
        """For judging the columns. Metres are read as such, whether or not their system is known."""
        kept = self.kept(cells)
        return kept if isinstance(kept, str) else self._reader.read(*kept)


def _is_pair(cell: str) -> bool:
    """An address such as "100 N 1200 W" has only a coordinate's letters, and must not be kept either."""
    return not re.fullmatch(r"[0-9]+ [NSEW] [0-9]{3,4} [NSEW]", cell)
