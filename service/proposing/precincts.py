"""Gives each post a precinct: by its column, its territory, the nearest station, or its neighbours."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

import shapely
from shapely.geometry import shape

from schemas.common import limits
from schemas.common.problem import InputError, Notice, naming
from schemas.game.models import Location, Precinct
from schemas.layer.models import LayerPlace
from schemas.proposal.models import Assignment, ProposalRequest, Question
from schemas.region.models import Post
from service.proposing.directory import Directory
from service.proposing.nearness import even_groups, middle, nearest
from service.proposing.station_column import StationColumn
from service.proposing.territories import owners_of
from service.proposing.travel import FAR_KM

POSTS_IN_GROUP = 4
MOST_GROUPS = 40
_GROUP = {"en": "Group", "es": "Grupo"}


class Staffing:
    """The posts with their precincts. A post comes in with its column's value, if any, as its `precinct`."""

    def __init__(
        self,
        posts: Sequence[Post],
        stations: Sequence[Precinct],
        territories: Sequence[LayerPlace],
        request: ProposalRequest,
    ) -> None:
        self._posts, self._request = posts, request
        self._directory = Directory()
        self._homes: dict[int, str] = {}
        self.notices: list[Notice] = []
        self.questions: list[Question] = []
        self.assigned: Counter[Assignment] = Counter()
        if request.precinct_by == "nearness":
            stations, territories = (), ()
        for station in stations:
            self._directory.add(station)
        self._stations = {each.id: each.location for each in stations if each.location}
        self._outlines = [shapely.make_valid(shape(each.area or {})) for each in territories]
        self._owners = owners_of(territories, self._outlines, self._stations, self._directory)

        ways: dict[Assignment, Callable[[list[int]], dict[int, str]]] = {
            "column": self._by_column,
            "territory": self._by_territory,
            "station": self._by_station,
            "nearness": self._by_nearness,
        }
        for way in list(ways)[list(ways).index(request.precinct_by or "column") :]:
            if waiting := [index for index in range(len(posts)) if index not in self._homes]:
                found = ways[way](waiting)
                self._homes |= found
                self.assigned[way] = len(found)
        if posts and len(self._placed()) < 2:
            self._split_the_only_precinct()
        if (count := len(set(self._homes.values()))) > (most := limits.PROPOSED_PRECINCTS):
            raise InputError("invalid_input", f"The posts have {count:,} precincts; the limit is {most:,}.")

    @property
    def posts(self) -> tuple[Post, ...]:
        return tuple(replace(post, precinct=self._homes[index]) for index, post in enumerate(self._posts))

    @property
    def precincts(self) -> list[Precinct]:
        places = self._placed()
        return [replace(each, location=places.get(each.id)) for each in self._directory.precincts.values()]

    @property
    def territories(self) -> list[tuple[str, shapely.Geometry]]:
        """Those that are one precinct's alone."""
        pairs = zip(self._owners, self._outlines, strict=True)
        return [(owners[0], outline) for owners, outline in pairs if len(owners) == 1]

    def _placed(self) -> dict[str, Location]:
        """At its station, or amid its posts, or within its territory."""
        own: defaultdict[str, list[Location]] = defaultdict(list)
        for index, home in self._homes.items():
            own[home].append(self._posts[index].location)
        places = {each.id: each.location for each in self._directory.precincts.values() if each.location}
        return places | {home: middle(locations) for home, locations in own.items()} | self._stations

    def _by_column(self, waiting: list[int]) -> dict[int, str]:
        posts = defaultdict[str, list[int]](list)
        for index in waiting:
            posts[self._posts[index].precinct].append(index)
        blank = posts.pop("", [])
        places = {written: self._posts[own[0]].location for written, own in posts.items()}
        column = StationColumn(places, self._directory, self._stations, self._request.answers)
        self.notices += column.notices
        self.questions = column.questions
        if posts:
            self._warn(
                "no_station_named", "Posts name no precinct, so their place decided", self._names(blank)
            )
        return {index: column.homes[written] for written, own in posts.items() for index in own}

    def _by_territory(self, waiting: list[int]) -> dict[int, str]:
        if not self._outlines:
            return {}
        places = [self._posts[index].location for index in waiting]
        points = shapely.points([(place.lon, place.lat) for place in places])
        sizes = shapely.area(self._outlines)
        # The smallest comes last, and wins where territories overlap.
        pairs = shapely.STRtree(points).query(self._outlines, predicate="intersects").T.tolist()
        holder = {
            waiting[point]: outline for outline, point in sorted(pairs, key=lambda pair: -sizes[pair[0]])
        }
        found = {}
        for index, outline in holder.items():
            if len(owners := self._owners[outline]) > 1:
                [(closest, _)] = nearest(
                    [self._posts[index].location], [self._stations[each] for each in owners]
                )
                found[index] = owners[closest]
            elif owners:
                found[index] = owners[0]
        outside = [index for index in waiting if index not in holder]
        self._warn("outside_territories", "Posts lie in no territory", self._names(outside))
        return found

    def _by_station(self, waiting: list[int]) -> dict[int, str]:
        if not self._stations:
            return {}
        ids = list(self._stations)
        found = nearest([self._posts[index].location for index in waiting], list(self._stations.values()))
        far = [index for index, (_, km) in zip(waiting, found, strict=True) if km > FAR_KM]
        self._warn("far_from_stations", f"Posts are over {FAR_KM} km from every precinct", self._names(far))
        return {index: ids[closest] for index, (closest, _) in zip(waiting, found, strict=True)}

    def _by_nearness(self, waiting: list[int]) -> dict[int, str]:
        if not self._homes:
            return self._grouped()
        settled = list(self._homes)
        found = nearest(*([self._posts[index].location for index in each] for each in (waiting, settled)))
        return {
            index: self._homes[settled[closest]] for index, (closest, _) in zip(waiting, found, strict=True)
        }

    def _grouped(self) -> dict[int, str]:
        """An even number of groups, so that all can go out. Each is named after its middle post."""
        self._directory, self._owners, self._outlines, self._stations = Directory(), [], [], {}
        places = [post.location for post in self._posts]
        usual = min(MOST_GROUPS, max(2, 2 * round(len(places) / POSTS_IN_GROUP / 2)))
        word = _GROUP[self._request.language]
        found: dict[int, str] = {}
        for members in even_groups(places, self._request.precinct_count or usual):
            own = [places[index] for index in members]
            centre = self._posts[members[nearest([middle(own)], own)[0][0]]]
            name = f"{word} {centre.name or centre.id}"[: limits.NAME_LENGTH]
            precinct = Precinct(id=f"{word} {centre.id}"[-limits.ID_LENGTH :], name=name)
            found |= dict.fromkeys(members, self._directory.add(precinct))
        if len(places) == 1:
            self._directory.add(Precinct(id=word, location=places[0]))
        return found

    def _split_the_only_precinct(self) -> None:
        said = "A patrol takes two precincts, so the posts of the only one were grouped by nearness"
        self._warn("one_precinct", said, sorted(set(self._homes.values())))
        self._homes = self._grouped()
        self.assigned = Counter({"nearness": len(self._homes)})

    def _names(self, posts: list[int]) -> list[str]:
        return [self._posts[index].name or self._posts[index].id for index in posts]

    def _warn(self, code: str, said: str, names: list[str]) -> None:
        self.notices += [naming(code, "/precincts", said, names)] if names else []
