"""Finds whose each territory is, though it may be drawn in several pieces."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import rustworkx
import shapely

from schemas.game.models import Location, Precinct
from schemas.layer.models import LayerPlace
from service.proposing.directory import Directory, spelling_key
from service.proposing.pairings import SLIVER_DEGREES

_SERIAL_DIGITS = 4  # an id of no more digits may only number the pieces


def owners_of(
    pieces: Sequence[LayerPlace],
    outlines: Sequence[shapely.Geometry],
    stations: Mapping[str, Location],
    directory: Directory,
) -> list[list[str]]:
    """For each piece, the station of its name or those within it. With no stations, it is a precinct."""
    if not pieces:
        return []
    ids, inside = list(stations), [list[str]() for _ in pieces]
    if ids:
        tree = shapely.STRtree(shapely.points([(place.lon, place.lat) for place in stations.values()]))
        for piece, station in sorted(tree.query(outlines, predicate="intersects").T.tolist()):
            inside[piece].append(ids[station])
    graph: rustworkx.PyGraph[int, None] = rustworkx.PyGraph()
    graph.add_nodes_from(range(len(pieces)))
    graph.add_edges_from_no_data(list(_joints(pieces, outlines, inside)))
    listed, owners = Directory(directory.precincts.values()), dict[int, list[str]]()
    for whole in sorted(map(sorted, rustworkx.connected_components(graph))):
        first = pieces[whole[0]]
        within = list(dict.fromkeys(station for piece in whole for station in inside[piece]))
        coded = listed.find(first.id)
        # A piece's number is often some station's too, by accident.
        named = listed.find(first.name or "") or (coded if not within or coded in within else None)
        if not (named or stations):
            named = directory.add(Precinct(id=first.id, name=first.name, location=first.location))
        owners |= {piece: [named] if named else inside[piece] or within for piece in whole}
    return [owners[piece] for piece in range(len(pieces))]


def _joints(
    pieces: Sequence[LayerPlace], outlines: Sequence[shapely.Geometry], inside: Sequence[list[str]]
) -> Iterator[tuple[int, int]]:
    """Pieces of one id are one territory. So are namesakes that touch, and those with no code or station."""
    first_of_id, namesakes = dict[str, int](), defaultdict[str, list[int]](list)
    for index, piece in enumerate(pieces):
        yield first_of_id.setdefault(spelling_key(piece.id), index), index
        namesakes[spelling_key(piece.name or piece.id)].append(index)
    for alike in namesakes.values():
        if len({pieces[index].id for index in alike}) == 1:
            continue
        own = [outlines[index] for index in alike]
        touching = shapely.STRtree(own).query(own, predicate="dwithin", distance=SLIVER_DEGREES)
        yield from ((alike[one], alike[other]) for one, other in touching.T.tolist())
        staffed = [index for index in alike if inside[index]]
        tree = shapely.STRtree([outlines[index] for index in staffed])
        for index in alike if staffed else ():
            if not inside[index] and pieces[index].id.isdigit() and len(pieces[index].id) <= _SERIAL_DIGITS:
                yield index, staffed[int(tree.nearest(outlines[index]))]
