"""Reads the stations that the posts' file names, and asks where a spelling is not clear."""

from collections.abc import Iterable, Mapping, Sequence

from schemas.common import limits
from schemas.common.problem import Fault, InputError, Notice, naming, pointer
from schemas.game.models import Location, Precinct
from schemas.layer.models import LayerPlace
from schemas.proposal.models import Answer, NamedPlace, Question
from schemas.sector.checks import unknown
from service.proposing.directory import Directory, spelling_key
from service.proposing.nearness import nearest

CANDIDATES = 4
SAME_STATION_KM = 1.0


class StationColumn:
    """`written` has each spelling, with one of its posts. One that is no known station joins `directory`."""

    def __init__(
        self,
        written: Mapping[str, Location],
        directory: Directory,
        stations: Mapping[str, Location],
        answers: Sequence[Answer],
    ) -> None:
        self._directory, self._stations, self._listed = directory, stations, set(directory.precincts)
        self.homes = {each: home for each in written if (home := directory.find(each))}
        self.questions: list[Question] = []
        self._free = self._listed - set(self.homes.values())
        told = {each.written: each.station for each in answers if each.written in written}
        # The fullest spelling comes first, so that it names the precinct and the shorter ones find it.
        for each in sorted(written, key=lambda each: (bool(told.get(each)), -len(spelling_key(each)))):
            if each in told:
                self.homes[each] = self._told(each, told[each], answers)
            elif each not in self.homes:
                self.homes[each] = directory.find(each) or self._unclear(each, written[each])
        for home in dict.fromkeys(
            self.homes[each] for each in written if self.homes[each] not in self._listed
        ):
            directory.precincts[home] = directory.precincts.pop(home)  # back in the file's order
        self.notices = list(self._notices([each for each in written if each not in told]))

    def _told(self, written: str, station: str | None, answers: Sequence[Answer]) -> str:
        if station is None:
            return self._added(written)
        if station not in self._directory.precincts:
            at = [each.written for each in answers].index(written)
            detail = unknown("precinct", station, self._directory.precincts)
            raise InputError("invalid_input", detail, [Fault(pointer("answers", at, "station"), detail)])
        return station

    def _added(self, written: str) -> str:
        return self._directory.add(Precinct(id=written[: limits.ID_LENGTH], name=written))

    def _unclear(self, written: str, post: Location) -> str:
        """Until the planner answers, it is the likeliest, so that no station is paired with itself."""
        closely = self._directory.resembling(written, in_part=False)
        partly = [each for each in self._directory.resembling(written, in_part=True) if each in self._free]
        alike = list(dict.fromkeys(closely + partly))
        if placed := [each for each in alike if each in self._stations]:
            alike.insert(0, alike.pop(alike.index(self._nearest(post, placed))))
        near = [self._nearest(post, list(self._stations))] if self._stations and not alike else []
        if candidates := alike or [each for each in near if each in self._free]:
            listed = (self._directory.precincts[each] for each in candidates[:CANDIDATES])
            places = tuple(NamedPlace(kind="station", id=each.id, name=each.name) for each in listed)
            self.questions.append(
                Question(written=written, candidates=places, taken_for=next(iter(alike), None))
            )
        return alike[0] if alike else self._added(written)

    def _nearest(self, post: Location, among: list[str]) -> str:
        return among[nearest([post], [self._stations[each] for each in among])[0][0]]

    def _notices(self, spellings: list[str]) -> Iterable[Notice]:
        asked = {each.written for each in self.questions if each.taken_for}
        found: dict[str, list[str]] = {code: [] for code in _SAID}
        for written in spellings:
            home = self._directory.precincts[self.homes[written]]
            if spelling_key(written) not in (spelling_key(home.id), spelling_key(home.name or home.id)) or (
                written in asked
            ):
                code = "unclear_stations" if written in asked else "stations_matched"
                found[code].append(f"{written} → {home.name or home.id}")
            elif self._listed and home.id not in self._listed:
                found["unknown_stations"].append(written)
        return (naming(code, "/precincts", _SAID[code], names) for code, names in found.items() if names)


_SAID = {
    "unclear_stations": "It is not clear which precinct these are. Answer the `questions`; until then",
    "stations_matched": "These were taken for one precinct, spelt in two ways",
    "unknown_stations": "The posts name precincts that no other file has, so these were added",
}


def distinct_stations(places: Sequence[LayerPlace]) -> tuple[list[Precinct], list[Notice]]:
    """A list can have one station twice, under two spellings. Those with codes are as many as their codes."""
    directory, twins = Directory(), []
    for place in places:
        twin = directory.precincts.get(directory.find(place.id) or "") if place.id == place.name else None
        here, there = place.location, twin and twin.location
        if twin and (not here or (there and nearest([here], [there])[0][1] <= SAME_STATION_KM)):
            twins.append(f"{place.id} → {twin.name or twin.id}")
        else:
            directory.add(Precinct(id=place.id, name=place.name, location=place.location))
    notices = [naming("stations_matched", "/precincts", _SAID["stations_matched"], twins)] if twins else []
    return list(directory.precincts.values()), notices
