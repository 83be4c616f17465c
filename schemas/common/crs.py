"""Coordinate systems, as users and files name them. pyproj is slow to load, so it is imported when needed."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from pyproj import CRS

WGS84 = "EPSG:4326"
LONGEST_WKT = 20_000
MARGIN_DEGREES = (2, 6)  # a system is used beyond its area, by about as much as that is wide

Floats = NDArray[np.float64]

_CODE = re.compile(
    r"(?:(?:URN:[\w:-]*?|HTTPS?://\S*?/)?(EPSG|ESRI)(?:[:/][0-9.]*[:/]|\.XML#|[: ]*))?([0-9]{4,6})"
)
_ZONE = re.compile(r"(?:UTM[: ]*)?([0-9]{1,2}) ?([NS])")
_OGC = {"CRS84": WGS84, "CRS83": "EPSG:4269", "CRS27": "EPSG:4267"}
_WEB_MERCATOR = ("900913", "102100", "102113", "3785")
# A definition can name a grid file or hold a PROJ string, and PROJ would open what they name.
_NAMES_A_FILE = re.compile(r'PARAMETERFILE|EXTENSION|GEOIDMODEL|grids|"\s*PROJ[ -]|\+\w+\s*=', re.IGNORECASE)


class CrsError(ValueError):
    """Says why a coordinate system cannot be used."""


def crs_named(name: str) -> str:
    """A code, its URN or a UTM zone, as `EPSG:n` or `ESRI:n`. PROJ's own strings can name files."""
    given = name.strip().upper()
    if known := _OGC.get(given[-5:]):
        return known
    if (zone := _ZONE.fullmatch(given)) and 0 < int(zone[1]) <= 60:
        return f"EPSG:{(32600 if zone[2] == 'N' else 32700) + int(zone[1])}"
    if not (code := _CODE.fullmatch(given)):
        raise CrsError("Give an EPSG code, such as EPSG:32719, or a UTM zone, such as UTM 19S.")
    if code[2] in _WEB_MERCATOR:
        return "EPSG:3857"
    found = f"{'ESRI' if code[1] == 'ESRI' or '102000' < code[2].zfill(6) < '105000' else 'EPSG'}:{code[2]}"
    system(found)
    return found


def crs_of_member(member: Any) -> str:
    """The `crs` member of GeoJSON from before RFC 7946. A link is never followed."""
    said = member.get("properties") if isinstance(member, dict) else {"name": member}
    name = said.get("name") or said.get("code") or said.get("href") if isinstance(said, dict) else None
    try:
        return crs_named(str(name)[:200])
    except CrsError:
        raise CrsError("The crs member names no known EPSG code. Export the layer as WGS 84.") from None


def crs_of_wkt(wkt: str) -> str:
    """A .prj file or the like: its code if it has one, or else the definition itself."""
    wkt = wkt.strip()
    if _CODE.fullmatch(wkt.upper()):
        return crs_named(wkt)
    if len(wkt) > LONGEST_WKT or _NAMES_A_FILE.search(wkt) or not re.match(r"[A-Za-z_]+\s*\[", wkt):
        if code := re.search(r'(?:AUTHORITY|ID)\["(EPSG|ESRI)",\s*"?([0-9]+)"?\]\]$', wkt):
            return crs_named(f"{code[1]}:{code[2]}")
        raise CrsError("Its coordinate system is not plain WKT, or refers to other files.")
    authority = system(wkt).to_authority()
    return ":".join(authority) if authority and authority[0] in ("EPSG", "ESRI") else wkt


@lru_cache(maxsize=256)
def system(crs: str) -> "CRS":
    """Of what the functions above return."""
    import pyproj

    name = "Its definition" if "[" in crs else crs
    try:
        found = pyproj.CRS(crs)
        pyproj.Transformer.from_crs(found, WGS84)
    except pyproj.exceptions.ProjError:
        raise CrsError(f"{name} is not a known coordinate system.") from None
    if not (found.is_projected or found.is_geographic):
        raise CrsError(f"{name} does not describe positions on a map.")
    return found


def crs_label(crs: str) -> str:
    return system(crs).name[:200] if "[" in crs else crs


class Converted(NamedTuple):
    lon: Floats
    lat: Floats
    outside: NDArray[np.bool_]  # nowhere on Earth, or far from where the system is meant for
    unsound: NDArray[np.bool_]  # nowhere on Earth, or where the projection no longer holds


def to_wgs84(crs: str, east: Floats, north: Floats) -> Converted:
    from pyproj import Transformer

    source = system(crs)
    transformer = Transformer.from_crs(source, WGS84, always_xy=True)
    lon, lat = map(np.array, transformer.transform(east.tolist(), north.tolist()))
    sound = (np.abs(lat) <= 90) & (np.abs(lon) <= 180)
    inside = sound.copy()
    if area := source.area_of_use:
        width = area.east - area.west + (360 if area.east < area.west else 0)
        margin = float(np.clip(width, *MARGIN_DEGREES))
        with np.errstate(invalid="ignore"):
            off_centre = np.abs((lon - area.west - width / 2 + 180) % 360 - 180)
            inside &= (off_centre - width / 2) * np.cos(np.radians(lat)) <= margin
        inside &= (area.south - margin <= lat) & (lat <= area.north + margin)
        if source.is_projected and width < 180:
            # Far from its centre, a projection folds other coordinates back onto its own area.
            back = transformer.transform(lon.tolist(), lat.tolist(), direction="INVERSE")
            sound &= np.hypot(back[0] - east, back[1] - north) < 5_000
    return Converted(lon, lat, ~(inside & sound), ~sound)
