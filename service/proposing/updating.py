"""Takes new files into a region, and keeps all that a planner has settled."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import mode

from schemas.common.matching import disjoint_pairs
from schemas.common.problem import Fault, InputError, Notice, naming, pointer
from schemas.game.models import Pairing, Precinct, Rule
from schemas.layer.models import Layer, LayerPlace
from schemas.proposal.models import KnownPlace, NamedPlace, PlaceKind, ProposalRequest, Update, UpdateRequest
from schemas.region.models import Post, Region, postable_region
from schemas.sector.checks import unknown
from schemas.travel.models import TravelRequest
from service.proposing.matching import Matched, keeping_ids
from service.proposing.pairings import neighbouring_pairs
from service.proposing.precincts import Staffing
from service.proposing.proposal import layer_refusal, places_in, posts_of, roads_in
from service.proposing.travel import limit_of, travel, within_reach


def update(request: UpdateRequest, layers: Sequence[Layer]) -> Update:
    old = request.region
    _check(request, layers)
    known_posts = [
        KnownPlace(id=p.id, name=p.name, location=p.location, precinct=p.precinct) for p in old.targets
    ]
    known_precincts = [
        KnownPlace(id=each.id, name=each.name, location=each.location) for each in old.precincts
    ]
    matched = keeping_ids(
        places_in(layers, "posts"), places_in(layers, "stations"), known_posts, known_precincts, request
    )
    stations = _stations(old, matched.stations)
    posts = [
        post for post in _posts(old, matched, {each.id for each in stations}) if post.id not in request.retire
    ]
    if not posts:
        raise InputError(
            "invalid_input", "No post would be left.", [Fault("/retire", "No post would be left.")]
        )
    staffing = Staffing(posts, stations, (), ProposalRequest(answers=request.answers))
    region = _paired(old, staffing.posts, matched.named(staffing.precincts))
    rules = list(_rules(region))
    region = replace(region, rules=tuple(filter(None, rules)), roads=roads_in(layers) or old.roads)
    parts = {
        name: getattr(region, name)
        for name in ("precincts", "pairings", "targets", "patrols", "rules", "roads")
    }
    trips = travel(TravelRequest(**parts, max_travel_km=request.max_travel_km or limit_of(old.rules)))
    region = replace(
        region, pairings=within_reach(region.pairings, trips), patrols=trips.patrols, rules=trips.rules
    )
    is_news = request.max_travel_km or region.pairings != old.pairings
    return Update(
        region=postable_region(region),
        matches=tuple(matched.matches),
        questions=tuple(staffing.questions),
        added=tuple(_only_in(region, old)),
        retired=tuple(_only_in(old, region)),
        warnings=(
            *(each for each in staffing.notices if each.code != "no_station_named"),
            *_losses(old, region, rules),
            *(each for each in trips.warnings if is_news or each.code == "posts_out_of_reach"),
        ),
    )


def _check(request: UpdateRequest, layers: Sequence[Layer]) -> None:
    for index, layer in enumerate(layers):
        if layer.kind not in ("posts", "stations", "roads"):
            raise layer_refusal(index, f"It has {layer.kind}. An update takes posts, precincts and roads.")
    posts = {post.id for post in request.region.targets}
    for index, post in enumerate(request.retire):
        if post not in posts:
            detail = unknown("target", post, posts)
            raise InputError("invalid_input", detail, [Fault(pointer("retire", index), detail)])


def _stations(region: Region, places: Sequence[LayerPlace]) -> list[Precinct]:
    had = {each.id: each for each in region.precincts}
    return [
        replace(had.get(place.id) or Precinct(id=place.id), name=place.name, location=place.location)
        for place in places
    ] or list(region.precincts)


def _posts(region: Region, matched: Matched, stations: set[str]) -> Iterator[Post]:
    """A post keeps what its file does not say. One whose station is gone has none yet."""
    had = {
        post.id: replace(post, precinct=post.precinct * (post.precinct in stations))
        for post in region.targets
    }
    if not matched.posts:
        yield from had.values()
    says_how_far = {place.id for place in matched.posts if place.area or place.visibility_km}
    for new in posts_of(ProposalRequest(), matched.posts):
        post = had.get(new.id, new)
        if new.id in says_how_far:
            post = replace(post, area=new.area, visibility_km=new.visibility_km)
        yield replace(post, name=new.name, location=new.location, precinct=new.precinct or post.precinct)


def _paired(old: Region, posts: tuple[Post, ...], precincts: list[Precinct]) -> Region:
    """A new precinct pairs with its neighbours. Pairs that were struck out stay so."""
    had, has, staffed = {p.id for p in old.precincts}, {p.id for p in precincts}, {p.precinct for p in posts}
    kept = [each for each in old.pairings if has.issuperset(each.precincts)]
    kept = [replace(each, fixed=False) if staffed.isdisjoint(each.precincts) else each for each in kept]
    shifts = mode(each.shifts for each in old.pairings)
    near = neighbouring_pairs(precincts, staffed, []) if has - had else []
    pairings = (*kept, *(Pairing(precincts=pair, shifts=shifts) for pair in near if not had.issuperset(pair)))
    needed = had.union(staffed, *(each.precincts for each in pairings))
    usable = [each.precincts for each in pairings if not staffed.isdisjoint(each.precincts)]
    return replace(
        old,
        targets=posts,
        precincts=tuple(each for each in precincts if each.id in needed),
        pairings=pairings,
        patrols=max(1, len(disjoint_pairs(usable, old.patrols))),
    )


def _rules(region: Region) -> Iterator[Rule | None]:
    """Each less what it says of places that are gone, or None if nothing is left of it."""
    posts, pairs = {post.id for post in region.targets}, {frozenset(p.precincts): p for p in region.pairings}
    for rule in region.rules:
        targets = rule.targets and tuple(each for each in rule.targets if each in posts)
        pairing = pairs.get(frozenset(rule.pairing or ()))
        binds = not rule.pairing or (pairing and (pairing.fixed or rule.type == "forbid"))
        yield replace(rule, targets=targets) if binds and targets != () else None


def _only_in(region: Region, other: Region) -> Iterator[NamedPlace]:
    lists: dict[PlaceKind, str] = {"station": "precincts", "post": "targets"}
    for kind, name in lists.items():
        shared = {each.id for each in getattr(other, name)}
        yield from (
            NamedPlace(kind=kind, id=p.id, name=p.name) for p in getattr(region, name) if p.id not in shared
        )


def _losses(old: Region, new: Region, rules: Sequence[Rule | None]) -> Iterator[Notice]:
    if names := [
        old.rules[index].name or str(index + 1)
        for index, rule in enumerate(rules)
        if rule is None and not limit_of([old.rules[index]])
    ]:
        yield naming("rules_dropped", "/rules", "Rules are dropped, since their places are gone", names)
    if new.patrols < old.patrols:
        detail = f"Only {new.patrols:,} pairs can now go out at once, and not {old.patrols:,}."
        yield Notice(code="fewer_patrols", detail=detail, pointer="/patrols", count=new.patrols)
