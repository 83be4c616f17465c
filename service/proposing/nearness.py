"""Who is near whom. Places are points on the unit sphere, so the antimeridian is no edge."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from schemas.game.models import Location

Points = NDArray[np.float64]

EARTH_KM = 6371.0
_CANDIDATES = 10  # of a point's neighbours; few have more than six
_BLOCK = 256  # rows of a table of distances at a time


def on_sphere(locations: Sequence[Location]) -> Points:
    return at_degrees(*np.array([(each.lat, each.lon) for each in locations]).reshape(-1, 2).T)


def at_degrees(lat: Points, lon: Points) -> Points:
    lat, lon = np.radians(lat), np.radians(lon)
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def middle(locations: Sequence[Location]) -> Location:
    x, y, z = on_sphere(locations).mean(axis=0)
    lat, lon = np.degrees([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x)]).round(5).tolist()
    return Location(lat=lat, lon=lon)


def nearest(places: Sequence[Location], among: Sequence[Location]) -> list[tuple[int, float]]:
    """For each place, the index of the nearest of `among`, and how many km away that is."""
    points, others = on_sphere(places), on_sphere(among)
    found: list[tuple[int, float]] = []
    for start in range(0, len(points), _BLOCK):
        cosines = points[start : start + _BLOCK] @ others.T
        km = EARTH_KM * np.arccos(cosines.max(axis=1).clip(-1, 1))
        found += zip(cosines.argmax(axis=1).tolist(), km.tolist(), strict=True)
    return found


def neighbours(locations: Sequence[Location], of: Sequence[int]) -> Iterator[tuple[int, int]]:
    """Edges of the Gabriel graph: no third place lies in the circle that has the two as its diameter."""
    points = on_sphere(locations)
    for own in of:
        offsets = points - points[own]
        squares = (offsets**2).sum(axis=1)
        squares[own] = np.inf
        near = np.argsort(squares, kind="stable")[: min(_CANDIDATES, len(points) - 1)]
        for other in near.tolist():
            # A point is in that circle if it sees the two at an obtuse angle.
            if not ((offsets[near] * (offsets[near] - offsets[other])).sum(axis=1) < 0).any():
                yield min(own, other), max(own, other)


def even_groups(locations: Sequence[Location], count: int) -> list[list[int]]:
    """Compact groups of nearly equal size, by cutting across the longest extent again and again."""
    points = on_sphere(locations)

    def split(members: NDArray[np.intp], parts: int) -> list[list[int]]:
        if parts == 1:
            return [sorted(members.tolist())]
        centred = points[members] - points[members].mean(axis=0)
        axis = np.linalg.eigh(centred.T @ centred).eigenvectors[:, -1]
        axis *= np.sign(axis[np.abs(axis).argmax()])  # its sign is otherwise the library's choice
        ordered = members[np.argsort(centred @ axis, kind="stable")]
        half = parts // 2
        cut = round(len(members) * half / parts)
        return split(ordered[:cut], half) + split(ordered[cut:], parts - half)

    return sorted(split(np.arange(len(points)), min(count, len(points))))
