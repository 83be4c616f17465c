"""Finds the arrests that lie too far from the region to be its own."""

import numpy as np
from numpy.typing import NDArray

from schemas.common.problem import Notice
from schemas.region.models import Region
from worker.payoffs.geodesy import Floats, chord_km, search_tree, unit_vectors

NEAR_KM = 500.0  # by default, never too far
MIRRORED_KM = 2_000.0  # past this, a point that a slip of the pen would explain is taken for one
FARTHEST_KM = 5_000.0
MEDIANS = 10  # a nationwide file is far from its border as a whole; a stray point, by itself


def far_incidents(
    region: Region, lat: Floats, lon: Floats, max_distance_km: float | None
) -> tuple[NDArray[np.bool_], list[Notice]]:
    """Which points to leave out, and why."""
    posts = search_tree([post.location for post in region.targets])

    def km_to_a_post(lat: Floats, lon: Floats) -> Floats:
        return chord_km(np.asarray(posts.query(unit_vectors(lat, lon))[0]))

    distance = km_to_a_post(lat, lon)
    swapped, wrong_sign = np.zeros((2, len(lat)), dtype=bool)
    remote = distance > max(MIRRORED_KM, max_distance_km or 0)
    for north, east in ((1, 1), (-1, 1), (1, -1), (-1, -1)):
        wrong_sign[remote] |= km_to_a_post(north * lat[remote], east * lon[remote]) < NEAR_KM
        swapped[remote] |= km_to_a_post(north * lon[remote], east * lat[remote]) < NEAR_KM
    swapped &= ~wrong_sign
    explained = swapped | wrong_sign

    if max_distance_km is None:
        median = 0.0 if explained.all() else float(np.median(distance[~explained]))
        max_distance_km = min(max(MEDIANS * median, NEAR_KM), FARTHEST_KM)
    far = ~explained & (distance > max_distance_km)
    kinds = (
        ("swapped_coordinates", swapped, "far from the region, with latitude and longitude likely swapped"),
        ("wrong_sign_coordinates", wrong_sign, "far from the region, likely for a missing or wrong sign"),
        ("far_incidents", far, f"over {max_distance_km:,.0f} km from every post (see max_distance_km)"),
    )
    notices = [
        Notice(code=code, detail=f"Arrests left out as {cause}: {count:,}.", count=count)
        for code, found, cause in kinds
        if (count := int(found.sum()))
    ]
    return explained | far, notices
