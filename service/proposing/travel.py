"""How far each pair and each of its posts are, and what a limit on travel leaves."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import median

import numpy as np

from schemas.common import limits
from schemas.common.matching import disjoint_pairs
from schemas.common.problem import Fault, InputError, Notice, naming
from schemas.game.models import Location, Pair, Pairing, Rule
from schemas.travel.models import PairTravel, PostTravel, Travel, TravelRequest
from service.proposing.nearness import EARTH_KM, on_sphere

FAR_KM = 150  # more than a night's drive there and back
USUAL_TRIPS = 1.5  # times the median trip, which a suggested limit still allows
_PAIRS_COMPARED = 10_000  # in all, when looking for pairs that cannot be done without
_LIMIT_NAME = re.compile(r"> ([0-9]{1,5}(?:\.[0-9]+)?) km")


def limit_of(rules: Sequence[Rule]) -> float | None:
    """The limit on travel from which some of these rules were made."""
    names = (_LIMIT_NAME.fullmatch(rule.name or "") for rule in rules if rule.pairing and rule.targets)
    return next((float(name[1]) for name in names if name), None)


def travel(request: TravelRequest) -> Travel:
    limit, pairs = request.max_travel_km, _measured(request)
    rules = [rule for rule in request.rules if limit_of([rule]) is None]
    for index, pair in enumerate(pairs if limit else ()):
        beyond = tuple(post.id for post in pair.posts if limit and post.km > limit)
        pairs[index] = replace(pair, too_far=bool(beyond) and len(beyond) == pair.post_count)
        if beyond and not pairs[index].too_far:
            rules.append(Rule(type="forbid", name=f"> {limit:g} km", pairing=pair.precincts, targets=beyond))
    staffed = [each for each in zip(request.pairings, pairs, strict=True) if each[1].post_count]
    usable = [(pairing, pair) for pairing, pair in staffed if not pair.too_far]
    nearest: dict[str, float] = {}
    for post in (post for pair in pairs for post in pair.posts):
        nearest[post.id] = min(post.km, nearest.get(post.id, math.inf))
    if staffed and not usable:
        detail = f"No pair has a post within {limit:g} km. The shortest trip is {min(nearest.values()):g} km."
        raise InputError("invalid_input", detail, [Fault("/max_travel_km", detail)])
    wanted = request.patrols or len(request.precincts) // 2
    patrols = max(1, len(disjoint_pairs([pair.precincts for _, pair in usable], wanted)))
    trips = [post.km for pair in pairs for post in pair.posts]
    suggested = max(USUAL_TRIPS * median(trips), *nearest.values(), 1) if trips else None
    dropped = {frozenset(pair.precincts) for pair in pairs if pair.too_far}
    return Travel(
        pairs=tuple(pairs),
        suggested_max_travel_km=suggested and 5 * math.ceil(suggested / 5),
        patrols=patrols,
        rules=tuple(rule for rule in rules if frozenset(rule.pairing or ()) not in dropped),
        warnings=tuple(_warnings(request, usable, patrols, nearest)),
    )


def within_reach(pairings: Sequence[Pairing], found: Travel) -> tuple[Pairing, ...]:
    return tuple(pairing for pairing, pair in zip(pairings, found.pairs, strict=True) if not pair.too_far)


def _measured(request: TravelRequest) -> list[PairTravel]:
    stations = {each.id: each.location for each in request.precincts if each.location}
    posts = defaultdict[str, list[tuple[str, Location | None]]](list)
    for post in request.targets:
        posts[post.precinct].append((post.id, post.location))
    ends = [pairing.precincts for pairing in request.pairings]
    counts = [len(posts[one]) + len(posts[other]) for one, other in ends]
    if sum(counts) > limits.TRIPS:
        if request.max_travel_km:
            detail = f"The pairs have {sum(counts):,} posts in all; with this, the limit is {limits.TRIPS:,}."
            raise InputError("invalid_input", detail, [Fault("/max_travel_km", detail)])
        posts.clear()
    placed = {
        pair: [(post, place) for own in pair for post, place in posts[own] if place]
        for pair in ends
        if stations.keys() >= set(pair)
    }
    wanted = [(stations[one], stations[other]) for one, other in placed]
    wanted += [(stations[own], place) for pair, some in placed.items() for _, place in some for own in pair]
    trips = _trips(list(dict.fromkeys(wanted)), request)

    def measured(pair: Pair, count: int) -> PairTravel:
        if pair not in placed:
            return PairTravel(precincts=pair, post_count=count)
        km, by_road = trips[stations[pair[0]], stations[pair[1]]]
        longer = (
            PostTravel(post, *max(trips[stations[own], at] for own in pair)) for post, at in placed[pair]
        )
        return PairTravel(precincts=pair, km=km, by_road=by_road, post_count=count, posts=tuple(longer))

    return list(map(measured, ends, counts))


def _trips(
    wanted: list[tuple[Location, Location]], request: TravelRequest
) -> dict[tuple[Location, Location], tuple[float, bool]]:
    """Each trip's km, and whether that is by road."""
    starts, ends = dict[Location, int](), dict[Location, int]()
    numbered = [(starts.setdefault(a, len(starts)), ends.setdefault(b, len(ends))) for a, b in wanted]
    trips = np.array(numbered, np.intp).reshape(-1, 2)
    chords = np.linalg.norm(on_sphere(list(starts))[trips[:, 0]] - on_sphere(list(ends))[trips[:, 1]], axis=1)
    km, by_road = 2 * EARTH_KM * np.arcsin(np.minimum(chords / 2, 1)), np.zeros(len(trips), bool)
    if request.roads and wanted:
        from service.proposing.roads import road_km  # SciPy is slow to load

        along = road_km(request.roads, list(starts), list(ends), trips)
        by_road = np.isfinite(along)
        km = np.where(by_road, np.maximum(along, km), km)
    return dict(zip(wanted, zip(km.round(1).tolist(), by_road.tolist(), strict=True), strict=True))


def _forced(usable: list[tuple[Pairing, PairTravel]], patrols: int) -> list[PairTravel]:
    """The pairs without which that many cannot go out. Of very many, only the farthest are tried."""
    fixed = [pairing.precincts for pairing, _ in usable if pairing.fixed]
    busy = {own for pair in fixed for own in pair}
    free, wanted = [pair for _, pair in usable if busy.isdisjoint(pair.precincts)], patrols - len(fixed)
    ends = [pair.precincts for pair in free]
    if wanted < 1 or patrols == 1:
        return []
    chosen = sorted(disjoint_pairs(ends, wanted), key=lambda index: -(free[index].km or 0))
    return [
        free[index]
        for index in chosen[: _PAIRS_COMPARED // max(len(free), 1)]
        if len(disjoint_pairs(ends[:index] + ends[index + 1 :], wanted)) < wanted
    ]


def _warnings(
    request: TravelRequest, usable: list[tuple[Pairing, PairTravel]], patrols: int, nearest: dict[str, float]
) -> Iterator[Notice]:
    names = {each.id: each.name or each.id for each in request.precincts}

    def named(pair: PairTravel) -> str:
        return " + ".join(names.get(own, own) for own in pair.precincts) + (
            f" ({pair.km:.0f} km)" if pair.km else ""
        )

    if forced := _forced(usable, patrols):
        said = f"Unless fewer than {patrols} pairs go out, there is no choice, and these must always go"
        yield naming("no_choice_of_partners", "/patrols", said, list(map(named, forced)))
    if limit := request.max_travel_km:
        if posts := [post.name or post.id for post in request.targets if nearest.get(post.id, 0) > limit]:
            said = f"No pair can reach these posts within {limit:g} km, so they are never guarded"
            yield naming("posts_out_of_reach", "/max_travel_km", said, posts)
    elif far := [pair for _, pair in usable if any(post.km > FAR_KM for post in pair.posts)]:
        said = f"These pairs send a precinct over {FAR_KM} km to a post. Set the farthest that one travels"
        yield naming(
            "far_pairs", "/max_travel_km", said, list(map(named, sorted(far, key=lambda p: -(p.km or 0))))
        )
