"""A coordinate system that a table states itself: a UTM zone, an EPSG code or a datum."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

import numpy as np

from schemas.cells.coordinates import Position
from schemas.cells.labels import unaccented
from schemas.cells.land import near_land
from schemas.common.crs import WGS84, CrsError, crs_named, system, to_wgs84

EASTINGS = (100_000, 900_000)
SYSTEMS = 200  # in one file; each takes milliseconds to set up

_DATUMS = {
    "wgs84": WGS84,
    "wgs1984": WGS84,
    "psad56": "EPSG:4248",
    "sad69": "EPSG:4618",
    "sirgas": "EPSG:4674",
    "nad27": "EPSG:4267",
    "nad83": "EPSG:4269",
    "etrs89": "EPSG:4258",
    "ed50": "EPSG:4230",
}
_ZONE = re.compile(
    r"(?:(?:utm|zone|zona|huso|fuso|z|h)[\s:]*)*0?([1-9][0-9]?)(?:[.,]0)?[\s-]*"
    r"(north|south|norte|sur|sul|[c-hj-np-x])?"
)
_CODE = re.compile(r"(?:epsg[: ]*)?[0-9]{4,6}")
_ZONE_IN_NAME = re.compile(
    r"(?:epsg|srid)[\W_]*([0-9]{4,6})"
    r"|(?:utm|zone|zona|huso|fuso)[\W_]*([0-9]{1,2}(?: ?(?:sur|sul|[c-x]))?)(?![a-z0-9])"
)
_METRES = r"([0-9]{6,7}(?:[.,][0-9]+)?)\s*(?:m?\s?[ens])?"
_PAIR = rf"(?:e:? ?)?{_METRES}[\s,;/]+(?:n:? ?)?{_METRES}"
_ZONE_TEXT = r"(?P<zone>[a-z :]*+[0-9]{1,2} ?[a-z]*)"
_ZONE_IN_CELL = (re.compile(rf"{_ZONE_TEXT}[\s,;]+{_PAIR}"), re.compile(rf"{_PAIR}[\s,;(]+{_ZONE_TEXT}\)?"))


def datum_in(text: str) -> str | None:
    key = re.sub(r"[\W_]+|(?<=d)[\W_]*19(?=[0-9]{2})", "", re.sub(r"(?<=d)[\W_]+19", "19", unaccented(text)))
    return next((code for name, code in _DATUMS.items() if name in key), None)


def zone_number(cell: str) -> int | None:
    found = _ZONE.fullmatch(cell.strip().lower())
    return int(found[1]) if found and int(found[1]) <= 60 else None


def is_code(cell: str) -> bool:
    return bool(_CODE.fullmatch(cell.strip().lower()))


def zone_in_name(name: str) -> str:
    found = _ZONE_IN_NAME.search(unaccented(name))
    return (found[1] or found[2]) if found else ""


def split_zone(cell: str) -> tuple[str, str, str] | None:
    """The zone, northing and easting of a cell such as "19K 361000 7956000"."""
    for pattern in _ZONE_IN_CELL if len(cell) < 80 else ():
        if (found := pattern.fullmatch(cell.lower())) and zone_number(found["zone"]):
            numbers = [part for part in found.groups() if part != found["zone"]]
            east, north = sorted(numbers, key=lambda number: float(number.replace(",", ".")) > EASTINGS[1])
            return found["zone"], north, east
    return None


class Zones:
    """Converts one file's rows, each in its own system. What a row leaves unsaid comes from `crs`."""

    def __init__(self, crs: str | None) -> None:
        self._crs = crs
        self._systems: dict[tuple[str, str, str], str | None] = {}
        self.assumed: set[str] = set()  # zones whose hemisphere neither the file nor the land could tell

    def convert(self, place: Position, zone: str, hemisphere: str, datum: str) -> tuple[float, float] | None:
        """Latitude and longitude in WGS 84, infinite if out of the system's area. None if it is not known."""
        key = (zone.strip().lower() if place.projected else "degrees", hemisphere, datum)
        if key not in self._systems and len(self._systems) < SYSTEMS:
            self._systems[key] = self._system(place, *key)
        if (crs := self._systems.get(key)) is None:
            return None
        if place.projected and "utm" in system_name(crs) and not EASTINGS[0] / 9 < place.east < 1e6:
            return float("inf"), float("inf")
        lon, lat = _transform(crs)(place.east, place.north)
        return lat, lon

    def _system(self, place: Position, zone: str, hemisphere: str, datum: str) -> str | None:
        given = system(self._crs) if self._crs else None
        base = datum_in(datum)
        if not place.projected:
            return base or (self._crs if given and given.is_geographic else WGS84)
        if is_code(zone):
            with suppress(CrsError):
                return crs_named(zone)
        found = _ZONE.fullmatch(zone)
        if not (found and zone_number(zone)):
            if not (given and given.is_projected):
                return None
            if not (base and given.utm_zone):
                return self._crs
            return _utm(int(given.utm_zone[:-1]), given.utm_zone[-1], base)
        if not base:
            base = given.geodetic_crs.to_wkt() if given and given.geodetic_crs else WGS84
        side = _side(found[2] or "") or hemisphere or (given and given.utm_zone and given.utm_zone[-1])
        return _utm(int(found[1]), side or self._likelier(place, int(found[1]), found[2]), base)

    def _likelier(self, place: Position, number: int, letter: str | None) -> str:
        """The hemisphere in which the place is on land, and then the one nearer the equator."""
        east, north = np.array([place.east]), np.array([place.north])
        tried = {side: to_wgs84(crs_named(f"{number}{side}"), east, north) for side in "SN"}
        sides = [side for side, there in tried.items() if near_land(there.lat, there.lon)[0]]
        if letter == "s":  # the south, or the band from 32 to 40 north
            sides = [side for side in sides if side == "S" or 32 <= tried["N"].lat[0] <= 40] or ["S"]
        best = min(sides or "SN", key=lambda side: abs(tried[side].lat[0]))
        if len(sides) != 1:
            self.assumed.add(f"{number}{best}")
        return best


def _side(letter: str) -> str:
    if len(letter) > 1:
        return letter[0].upper()
    return "" if letter in ("", "s") else "N" if letter >= "n" else "S"


@lru_cache(maxsize=SYSTEMS)
def _utm(number: int, side: str, datum: str) -> str:
    from pyproj.crs import ProjectedCRS
    from pyproj.crs.coordinate_operation import UTMConversion

    if datum == WGS84:
        return crs_named(f"{number}{side}")
    conversion = UTMConversion(str(number), side)
    return ProjectedCRS(conversion, f"UTM {number}{side}", geodetic_crs=system(datum)).to_wkt()


@lru_cache(maxsize=SYSTEMS)
def system_name(crs: str) -> str:
    return system(crs).name.lower()


@lru_cache(maxsize=SYSTEMS)
def _transform(crs: str) -> Callable[[float, float], tuple[float, float]]:
    from pyproj import Transformer

    return Transformer.from_crs(system(crs), WGS84, always_xy=True).transform
