"""Merges nearby points, so that a million can be drawn or clustered."""

import numpy as np
from numpy.typing import NDArray

from worker.equilibrium.model.numeric import Floats

FINEST_DEGREES = 1e-5  # about a metre


def cells_of(
    lat: Floats, lon: Floats, most: int, groups: NDArray[np.uint16] | None = None
) -> tuple[NDArray[np.intp], float]:
    """Each point's cell, numbered from 0, on the finest grid that leaves at most `most`; and the cell's side.

    Points of different groups never share a cell, and cells are numbered in the order of their groups.
    """
    # 25 bits hold a row, 26 a column and 13 a group.
    row = np.rint((lat + 90) / FINEST_DEGREES).astype(np.uint64)
    column = np.rint((lon + 180) / FINEST_DEGREES).astype(np.uint64)
    group = np.uint64(0) if groups is None else groups.astype(np.uint64) << 51
    for doublings in range(27):
        keys = group | (row >> doublings) << 26 | column >> doublings
        if np.count_nonzero(np.diff(np.sort(keys))) < most:
            break
    return np.unique(keys, return_inverse=True)[1], FINEST_DEGREES * 2**doublings


def means(cell: NDArray[np.intp], values: Floats, weights: Floats | None = None) -> Floats:
    totals = np.bincount(cell, values if weights is None else values * weights)
    return np.asarray(totals / np.bincount(cell, weights), dtype=np.float64)
