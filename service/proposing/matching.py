"""Lets places keep their ids through a new upload, since keys, closures and reports go by them."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from schemas.common import limits
from schemas.game.models import Location, Precinct
from schemas.layer.models import LayerPlace
from schemas.proposal.models import KnownPlace, Match, PlaceKind, Sign, Strangers
from service.proposing.directory import Directory, spelling_key
from service.proposing.nearness import nearest

SAME_SPOT_KM = 0.1
NEAR_KM = 2.0
_NAMESAKES = 5  # that are compared; among more, only the position tells


@dataclass(frozen=True)
class Matched:
    """The files' places, under the ids that they are to have."""

    posts: list[LayerPlace]
    stations: list[LayerPlace]
    matches: list[Match]
    renamed: dict[str, str] = field(default_factory=dict)  # precincts that only the posts' column names

    def named(self, precincts: Iterable[Precinct]) -> list[Precinct]:
        return [replace(each, name=self.renamed.get(each.id, each.name)) for each in precincts]


def keeping_ids(
    posts: Sequence[LayerPlace],
    stations: Sequence[LayerPlace],
    known_posts: Sequence[KnownPlace],
    known_precincts: Sequence[KnownPlace],
    strangers: Strangers,
) -> Matched:
    post_ids, post_matches = _ids("post", posts, known_posts, strangers.new_posts)
    station_ids, station_matches = _ids("station", stations, known_precincts, strangers.new_stations)
    matched = Matched(
        [replace(each, id=post_ids[each.id], name=_name(each, post_ids)) for each in posts],
        [replace(each, id=station_ids[each.id], name=_name(each, station_ids)) for each in stations],
        [*station_matches, *post_matches],
    )
    if not known_precincts:
        return matched
    in_file = Directory(Precinct(id=each.id, name=each.name) for each in stations)
    staying = [each for each in known_precincts if not stations or each.id in station_ids.values()]
    known = Directory(Precinct(id=each.id, name=each.name) for each in staying)
    homes = {
        written: station_ids.get(in_file.find(written) or "") or known.find(written)
        for written in filter(None, (post.precinct for post in posts))
    }
    of_column = list(_by_their_posts(matched.posts, homes, known_posts, staying, strangers.new_stations))
    homes |= {each.id_in_file: each.id for each in of_column}
    names = {each.id: each.name for each in staying if each.name and not stations}
    return Matched(
        [replace(each, precinct=homes.get(each.precinct or "") or each.precinct) for each in matched.posts],
        matched.stations,
        [*of_column, *matched.matches],
        names | {each.id: each.name for each in of_column},
    )


def _name(place: LayerPlace, ids: Mapping[str, str]) -> str | None:
    return place.name or (place.id if ids[place.id] != place.id and not place.id.isdigit() else None)


@dataclass(frozen=True)
class _Likeness:
    found: LayerPlace
    known: KnownPlace
    km: float | None

    @property
    def signs(self) -> tuple[Sign, ...]:
        """Where a file has no codes, its names are its ids, and count once."""
        found, known = self.found, self.known
        named = spelling_key(found.name or found.id) == spelling_key(known.name or known.id)
        coded = spelling_key(found.id) == spelling_key(known.id)
        is_name = found.name is not None and spelling_key(found.name) == spelling_key(found.id)
        held: dict[Sign, bool] = {
            "code": coded and not (named and is_name),
            "name": named and bool(found.name or not coded),
            "position": self.km is not None and self.km <= NEAR_KM,
        }
        return tuple(sign for sign, holds in held.items() if holds)

    @property
    def on_the_spot(self) -> bool:
        return self.km is not None and self.km <= SAME_SPOT_KM

    @property
    def rank(self) -> tuple[int, float]:
        """The very spot says more than a code alone, which may be a row's number."""
        weight = sum(1 if sign == "position" else 3 for sign in self.signs) + 3 * self.on_the_spot
        return -weight, self.km or 0.0


def _ids(
    kind: PlaceKind, found: Sequence[LayerPlace], known: Sequence[KnownPlace], new: Collection[str]
) -> tuple[dict[str, str], list[Match]]:
    """For each id in the file, the one to use."""
    candidates = sorted(
        _candidates([each for each in found if each.id not in new], known), key=lambda c: c.rank
    )
    strong = [each for each in candidates if each.on_the_spot or each.signs != ("position",)]
    suitors, suited = Counter(each.known.id for each in strong), Counter(each.found.id for each in strong)
    ids, taken, matches = dict[str, str](), set[str](), []
    for each in candidates:
        if each.found.id in ids or each.known.id in taken:
            continue
        ids[each.found.id] = each.known.id
        taken.add(each.known.id)
        unrivalled = suitors[each.known.id] == suited[each.found.id] == 1
        sure = len(each.signs) > 1 or (unrivalled and (each.on_the_spot or each.km is None))
        name, earlier = each.found.name or each.found.id, each.known.name or each.known.id
        if not sure or name != earlier or (each.km or 0) > SAME_SPOT_KM:
            moved = None if each.km is None else round(each.km, 1)
            said = {"id_in_file": each.found.id, "name": name, "earlier_name": earlier}
            matches.append(
                Match(kind=kind, id=each.known.id, by=each.signs, moved_km=moved, doubtful=not sure, **said)
            )
    # A new place must not inherit the keys and reports of one that had its id.
    old = {each.id for each in known}
    used = old | {each.id for each in found}
    for own in dict.fromkeys(each.id for each in found if each.id not in ids):
        numbered = (f"{own[: limits.ID_LENGTH - 10]} ({number})" for number in count(2))
        ids[own] = next(each for each in numbered if each not in used) if own in old else own
        used.add(ids[own])
    return ids, matches


def _candidates(found: Sequence[LayerPlace], known: Sequence[KnownPlace]) -> Iterator[_Likeness]:
    spelt = defaultdict(list)
    for index, each in enumerate(known):
        for spelling in {spelling_key(each.id), spelling_key(each.name or each.id)}:
            spelt[spelling].append(index)
    pairs = {
        (index, other)
        for index, each in enumerate(found)
        for spelling in (each.id, each.name or each.id)
        for other in spelt[spelling_key(spelling)][:_NAMESAKES]
    }
    here = {index: each.location for index, each in enumerate(found) if each.location}
    there = {index: each.location for index, each in enumerate(known) if each.location}
    if here and there:
        pairs.update(_nearest(here, there))
        pairs.update(pair[::-1] for pair in _nearest(there, here))
    for index, other in sorted(pairs):
        km = nearest([here[index]], [there[other]])[0][1] if index in here and other in there else None
        if (likeness := _Likeness(found[index], known[other], km)).signs:
            yield likeness


def _nearest(places: Mapping[int, Location], among: Mapping[int, Location]) -> Iterator[tuple[int, int]]:
    others = list(among)
    for index, (closest, _) in zip(places, nearest(list(places.values()), list(among.values())), strict=True):
        yield index, others[closest]


def _by_their_posts(
    posts: Sequence[LayerPlace],
    homes: Mapping[str, str | None],
    known_posts: Sequence[KnownPlace],
    known_precincts: Sequence[KnownPlace],
    new: Collection[str],
) -> Iterator[Match]:
    """A station that the posts' column calls by a new name is the one that most of those posts had."""
    had = {post.id: post.precinct for post in known_posts}
    unnamed = {each.id: each for each in known_precincts if each.id not in homes.values()}
    votes: dict[str, Counter[str | None]] = defaultdict(Counter)
    for post in posts:
        if post.precinct and homes[post.precinct] is None and post.precinct not in new and post.id in had:
            votes[post.precinct][had[post.id]] += 1
    surviving = Counter(had[post.id] for post in posts if post.id in had)
    for written, own in votes.items():
        [(home, shared)] = own.most_common(1)
        if precinct := unnamed.pop(home or "", None):
            yield Match(
                kind="station",
                id=precinct.id,
                id_in_file=written,
                name=written,
                earlier_name=precinct.name or precinct.id,
                by=("posts",),
                doubtful=not shared == own.total() == surviving[home],
            )
