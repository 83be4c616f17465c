"""Pairs each precinct that has posts with its neighbours."""

from collections.abc import Collection, Sequence

import shapely

from schemas.common import limits
from schemas.common.problem import InputError
from schemas.game.models import Pair, Precinct
from service.proposing.nearness import neighbours

SLIVER_DEGREES = 0.002  # about 200 m: outlines that were drawn or simplified apart seldom quite touch


def neighbouring_pairs(
    precincts: Sequence[Precinct],
    staffed: Collection[str],
    territories: Sequence[tuple[str, shapely.Geometry]],
) -> list[Pair]:
    """Those whose territories touch. One that touches none pairs with those that have nobody in between."""
    placed = [(each.id, each.location) for each in precincts if each.location]
    ids = [own for own, _ in placed]
    rank = {own: index for index, own in enumerate(ids)}
    edges = {
        (rank[one], rank[other])
        for one, other in _touching(territories, staffed)
        if {one, other} <= rank.keys()
    }
    edges = {(min(edge), max(edge)) for edge in edges}
    touched = {end for edge in edges for end in edge}
    near = neighbours([place for _, place in placed], [rank[own] for own in ids if own in staffed])
    edges |= {edge for edge in near if not touched.issuperset(edge)}
    if len(edges) > (most := limits.PAIRINGS):
        detail = f"The territories overlap, and make {len(edges):,} pairings; the limit is {most:,}."
        raise InputError("invalid_input", detail)
    return [(ids[one], ids[other]) for one, other in sorted(edges)]


def _touching(territories: Sequence[tuple[str, shapely.Geometry]], staffed: Collection[str]) -> set[Pair]:
    outlines = shapely.simplify([outline for _, outline in territories], SLIVER_DEGREES / 4)
    tree = shapely.STRtree(outlines)
    return {
        (own, territories[other][0])
        for (own, _), outline in zip(territories, outlines, strict=True)
        if own in staffed
        for other in tree.query(outline, predicate="dwithin", distance=SLIVER_DEGREES).tolist()
        if territories[other][0] != own
    }
