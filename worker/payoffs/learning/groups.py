"""Finds the arrests that were made together, however their rows are dated or placed."""

from dataclasses import replace

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from schemas.cells.dates import UNDATED
from worker.incidents.records import Records
from worker.payoffs.geodesy import Floats, Integers, Mask
from worker.payoffs.learning.catchments import NO_POST
from worker.payoffs.learning.sightings import Sightings

SQUARE_DEGREES = 0.0025  # about 250 m
CROWD = 8  # more rows than this at a post's main spot may be a town's, and not a group's
USUAL_GROUP = 4


def occasions(records: Records, posts: Integers) -> Integers:
    """Numbers them from 0, in an order that the rows' does not change.

    Rows of one square and date are together. So are those across a square's edge or across midnight,
    unless that would chain them along a road or through a week.
    """
    cells, cell_of = _distinct(np.column_stack([_squares(records, posts), records["day"]]))
    if not len(cells):
        return cell_of
    near = KDTree(cells, balanced_tree=False).query_pairs(1, p=np.inf, output_type="ndarray")
    links = coo_array((np.ones(len(near)), near.T), shape=(len(cells), len(cells)))
    count, chain = connected_components(links, directed=False)
    first = np.unique(chain, return_index=True)[1][chain]
    is_long = np.bincount(chain, np.abs(cells - cells[first]).max(axis=1) > 1, count) > 0
    return np.unique(np.where(is_long[chain], np.arange(len(cells)), first), return_inverse=True)[1][cell_of]


def arrests_at_posts(records: Records, posts: Integers, post_count: int) -> Sightings:
    records, posts = records[posts != NO_POST], posts[posts != NO_POST]
    order = np.lexsort((records["lon"], records["lat"], records["day"]))
    records, posts = records[order], posts[order]
    _, first, count = np.unique(occasions(records, posts), return_index=True, return_counts=True)
    seen = Sightings(post_count, posts[first], records["day"][first].astype(np.int64), count.astype(float))
    group = seen.count - _together_by_chance(seen, _distinct(_squares(records[first], seen.post))[1])
    return replace(seen, group=np.where(crowded(seen), USUAL_GROUP, group))


def crowded(seen: Sightings) -> Mask:
    """The occasions that may be one large group, or all that was ever filed under one place."""
    timeless = (seen.day == UNDATED) | (_date_shares(seen) > 0.5)
    return np.asarray(timeless & (seen.count > np.maximum(CROWD, seen.found()[seen.post] / 2)))


def _together_by_chance(seen: Sightings, square: Integers) -> Floats:
    """Where a file puts every arrest at its post or town, strangers share a square and a month."""
    dated = seen.day != UNDATED
    on_other_dates = np.bincount(square, seen.count * dated)[square] - seen.count
    share = _date_shares(seen)
    return np.where(dated, on_other_dates * share / np.maximum(1 - share, 1e-9), 0.0)


def _date_shares(seen: Sightings) -> Floats:
    """Of the dated arrests, those that bear each occasion's date."""
    dated = seen.count * (seen.day != UNDATED)
    date = np.unique(seen.day, return_inverse=True)[1]
    return np.asarray(np.bincount(date, dated)[date] / max(dated.sum(), 1))


def _squares(records: Records, posts: Integers) -> Integers:
    """Posts are numbered apart, so that two are never neighbours."""
    across = (np.floor(records[axis] / SQUARE_DEGREES) for axis in ("lat", "lon"))
    return np.column_stack([2 * posts, *across]).astype(np.int64)


def _distinct(rows: Integers) -> tuple[Integers, Integers]:
    """As `np.unique` along the first axis, which is ten times slower."""
    order = np.lexsort(rows.T[::-1])
    starts = np.ones(len(rows), dtype=bool)
    starts[1:] = (rows[order[1:]] != rows[order[:-1]]).any(axis=1)
    numbers = np.empty(len(rows), dtype=np.int64)
    numbers[order] = np.cumsum(starts) - 1
    return rows[order[starts]], numbers
