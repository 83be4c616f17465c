"""Puts the parts of a region together."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from schemas.common import limits
from schemas.common.geojson import GeoJson
from schemas.common.problem import Fault, InputError, naming
from schemas.game.models import DAYS, Pairing
from schemas.incidents.models import CrimeCount
from schemas.layer.models import Layer, LayerKind, LayerPlace, spoken
from schemas.proposal.models import AssignedPosts, Proposal, ProposalRequest, ProposedRegion
from schemas.region.models import Post, postable_crimes
from schemas.travel.models import TravelRequest
from service.proposing.crimes import proposed_crimes, with_origins
from service.proposing.matching import keeping_ids
from service.proposing.pairings import neighbouring_pairs
from service.proposing.precincts import Staffing
from service.proposing.station_column import distinct_stations
from service.proposing.travel import travel, within_reach


def propose(request: ProposalRequest, layers: Sequence[Layer], counts: Iterable[CrimeCount]) -> Proposal:
    known = request.known_targets, request.known_precincts
    matched = keeping_ids(places_in(layers, "posts"), places_in(layers, "stations"), *known, request)
    stations, twins = distinct_stations(matched.stations)
    # One in hand may be a layer's own, under another id.
    in_hand = {each.location for each in request.precincts if each.location}
    stations = [each for each in stations if each.location not in in_hand]
    posts = posts_of(request, matched.posts)
    staffing = Staffing(posts, [*request.precincts, *stations], places_in(layers, "territories"), request)
    targets, precincts, warnings = staffing.posts, matched.named(staffing.precincts), twins + staffing.notices
    staffed = {post.precinct for post in targets}
    pairs = neighbouring_pairs(precincts, staffed, staffing.territories)
    needed = staffed.union(*pairs, (each.id for each in request.precincts))
    if targets and (idle := [each.name or each.id for each in precincts if each.id not in needed]):
        said = "Left out, since neither they nor their neighbours have a post"
        warnings.append(naming("idle_precincts", "/precincts", said, idle))
        precincts = [each for each in precincts if each.id in needed]

    crimes, of_labels = proposed_crimes(counts, request)
    crimes, of_origins = with_origins(
        crimes, places_in(layers, "origins"), [post.location for post in targets]
    )
    pairings, roads = (
        tuple(Pairing(precincts=pair, shifts=request.shifts) for pair in pairs),
        roads_in(layers),
    )
    trips = travel(
        TravelRequest(
            precincts=tuple(precincts),
            pairings=pairings,
            targets=targets,
            roads=roads,
            max_travel_km=request.max_travel_km,
        )
    )
    region = ProposedRegion(
        name=request.name,
        precincts=tuple(precincts),
        pairings=within_reach(pairings, trips),
        patrols=trips.patrols,
        rules=trips.rules or None,
        days=DAYS,
        targets=targets,
        crimes=postable_crimes(crimes),
        roads=roads,
    )
    assigned = tuple(AssignedPosts(by=way, count=count) for way, count in staffing.assigned.items() if count)
    warnings += [*trips.warnings, *of_labels, *of_origins]
    return Proposal(
        region=region,
        assigned=assigned,
        matches=tuple(matched.matches),
        questions=tuple(staffing.questions),
        travel=trips,
        warnings=tuple(warnings),
    )


def places_in(layers: Sequence[Layer], kind: LayerKind) -> list[LayerPlace]:
    """Those of every layer of the kind. Two files may not give one id to different posts or stations."""
    places: list[LayerPlace] = []
    for index, layer in enumerate(layers):
        if layer.kind != kind:
            continue
        earlier = {place.id for place in places} if kind in ("posts", "stations") else set()
        if shared := next((place.id for place in layer.places if place.id in earlier), None):
            raise layer_refusal(index, f"An earlier layer of {spoken(kind)} also has the id {shared!r}.")
        places += layer.places
        if len(places) > (most := limits.LAYER_PLACES):
            raise layer_refusal(
                index, f"Together the layers have {len(places):,} {spoken(kind)}; the limit is {most:,}."
            )
    return places


def layer_refusal(index: int, detail: str) -> InputError:
    return InputError("invalid_input", detail, [Fault(f"/layer_ids/{index}", detail)])


def posts_of(request: ProposalRequest, places: Sequence[LayerPlace]) -> list[Post]:
    """Each has its file's word for its station, if any, as its `precinct`."""
    written = {place.id: place.precinct or "" for place in places}
    return [replace(post, precinct=written.get(post.id, "")) for post in request.targets] or [
        Post(
            id=place.id,
            name=place.name,
            precinct=written[place.id],
            location=place.location,
            area=place.area,
            visibility_km=None if place.area else place.visibility_km or request.visibility_km,
        )
        for place in places
        if place.location
    ]


def roads_in(layers: Sequence[Layer]) -> GeoJson | None:
    features = [feature for layer in layers if layer.roads for feature in layer.roads["features"]]
    return {"type": "FeatureCollection", "features": features} if features else None
