"""Brings a file's positions to WGS 84, and finds those that cannot be where anything happened."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from schemas.cells.coordinates import PositionFault
from schemas.cells.land import COAST_CELLS, near_land, widened
from schemas.common.crs import WGS84, Floats, crs_label, system, to_wgs84
from schemas.common.problem import Fault, InputError, Notice

ROWS_NAMED = 5
NEAR_DEGREES = 3
STRAY_DEGREES = 5
STRAY_SPREADS = 20  # times as far from the middle as three quarters of the places are

Mask = NDArray[np.bool_]
Numbers = NDArray[np.int32]


@dataclass(frozen=True)
class SettledPlaces:
    lat: Floats
    lon: Floats
    faults: dict[PositionFault, Mask]  # no place has two
    notices: list[Notice]


def settle_places(
    numbers: Numbers, north: Floats, east: Floats, projected: Mask, crs: str | None
) -> SettledPlaces:
    """`numbers` are the rows'. Raises `InputError` if the system fits none of them."""
    lat, lon, outside = north.copy(), east.copy(), np.zeros_like(projected)
    foreign = np.zeros_like(projected)
    if crs and crs != WGS84:
        foreign = projected == system(crs).is_projected
        lon[foreign], lat[foreign], outside[foreign], _ = to_wgs84(crs, east[foreign], north[foreign])
    placeholder = _placeholders(north, east, lat, lon, outside)
    outside &= ~placeholder
    sound = ~(placeholder | outside)
    notices = list(_doubts(numbers[sound], lat[sound], lon[sound]))
    if crs and outside.any():
        if not sound.any():
            raise wrong_crs(crs)
        detail = f"Rows skipped as far outside the area of {crs_label(crs)}: {listed(numbers[outside])}."
        notices.insert(0, Notice(code="outside_crs", detail=detail, pointer="/crs", count=int(outside.sum())))
    if crs and system(crs).is_projected and (rows := numbers[sound & ~foreign]).size:
        detail = f"Rows in degrees, read as WGS 84 although crs is projected: {listed(rows)}."
        notices.insert(0, Notice(code="degrees_despite_crs", detail=detail, pointer="/crs", count=len(rows)))
    return SettledPlaces(lat, lon, {"placeholder_coordinates": placeholder, "outside_crs": outside}, notices)


def wrong_crs(crs: str) -> InputError:
    area = system(crs).area_of_use
    meant = f" ({area.west:g} to {area.east:g} east, {area.south:g} to {area.north:g} north)" if area else ""
    detail = (
        f"The coordinates lie far outside the area of {crs_label(crs)}{meant}. They are in another system, "
        "such as EPSG:3857 for a web map's, or their columns are swapped. Give the right one with crs=."
    )
    return InputError("wrong_crs", detail, [Fault("/crs", detail)])


def crs_required() -> InputError:
    detail = (
        "The coordinates are too large to be degrees. If they are projected, name their system: "
        "crs=EPSG:32719, say, for UTM zone 19 south, or crs=EPSG:3857 for a web map's. "
        "If not, they may have lost their decimal mark."
    )
    return InputError("crs_required", detail, [Fault("/crs", detail)])


def _placeholders(north: Floats, east: Floats, lat: Floats, lon: Floats, outside: Mask) -> Mask:
    """Numbers that stand for "unknown". Most could be a real place, so they count only far from the rest."""
    certain = ((north == -1) & (east == -1)) | (np.abs(north) == 90)
    odd = certain | (north == 0) | (east == 0) | (np.abs(north) == np.abs(east))
    odd |= (np.abs(north) < 0.01) & (np.abs(east) < 0.01)
    for value in (north, east):
        odd |= np.isin(np.abs(value), (1, 99, 180))
    whole = (north % 1 == 0) & (east % 1 == 0) & (np.abs(north) <= 90)
    if 2 * whole.sum() < len(whole):
        odd |= whole
    ordinary = ~(odd | outside)
    if not ordinary.any() or not odd.any():
        return np.asarray(certain)
    row, column = (np.where(outside, 0, value).astype(int) for value in (lat + 90, lon + 180))
    near = np.zeros((181, 361), bool)
    near[row[ordinary], column[ordinary]] = True
    near = widened(near, NEAR_DEGREES)
    # In metres, one zero is a few hundred kilometres off, and so may well be near the rest.
    lost = (np.maximum(np.abs(north), np.abs(east)) > 180) & ((north == 0) | (east == 0))
    return np.asarray(certain | lost | (odd & (outside | ~near[row, column])))


def _doubts(numbers: Numbers, lat: Floats, lon: Floats) -> Iterator[Notice]:
    if not len(numbers):
        return
    if 2 * (at_sea := int((~near_land(lat, lon, COAST_CELLS)).sum())) > len(numbers):
        detail = (
            "Most places are far out at sea or near a pole. If that is wrong, the latitude and longitude "
            "are swapped, or lack their minus signs, or crs is wrong."
        )
        yield Notice(code="far_from_land", detail=detail, pointer="/lat_column", count=at_sea)
        return
    middle = np.median(lat)
    across = ((lon - np.median(lon) + 180) % 360 - 180) * np.cos(np.radians(middle))
    distance = np.hypot(lat - middle, across)
    usual = np.quantile(distance, 0.75, method="lower")
    if (rows := numbers[distance > max(STRAY_DEGREES, STRAY_SPREADS * usual)]).size:
        detail = (
            "Rows accepted although they lie over 500 km from the rest, as a lost sign, swapped coordinates "
            f"or a geocoder's default would put them: {listed(rows)}."
        )
        yield Notice(code="stray_places", detail=detail, pointer="/lat_column", count=len(rows))


def listed(numbers: Numbers) -> str:
    more = f" and {len(numbers) - ROWS_NAMED:,} more" if len(numbers) > ROWS_NAMED else ""
    return ", ".join(map(str, numbers[:ROWS_NAMED].tolist())) + more
