"""Tells when two spellings are one station."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from schemas.cells.labels import label_key, unaccented, words
from schemas.game.models import Precinct
from service.uploads.region.columns import STATION_WORDS

LONGEST = 40  # of the letters that are compared for a slip
MOST_ALIKE = 20  # that share a word or nearly a name, beyond which that says nothing

_RANKS = {
    spelling: spellings.split()[0]
    for spellings in (
        "comisaria com comis cria",
        "subcomisaria subcom subcomis scom",
        "tenencia ten tcia",
        "reten ret rt",
        "destacamento dest dtto",
        "avanzada avz",
        "substation",
    )
    for spelling in spellings.split()
}
_IDLE = STATION_WORDS | frozenset(
    [
        "de",
        "del",
        "da",
        "do",
        "of",
        "the",
        "no",
        "n",
        "nro",
        "num",
        "number",
        "pct",
        "stn",
        "sta",
        "police",
        "policia",
        "policial",
        "carabineros",
        "border",
        "patrol",
        "fronterizo",
        "fronteriza",
    ]
)
_ARTICLES = frozenset(("el", "la", "los", "las"))
_ORDINALS = {
    spelling: str(number)
    for number, spellings in enumerate(
        [
            "primera first",
            "segunda second",
            "tercera third",
            "cuarta fourth",
            "quinta fifth",
            "sexta sixth",
            "septima seventh",
            "octava eighth",
            "novena ninth",
            "decima tenth",
        ],
        1,
    )
    for spelling in spellings.split()
}
_NUMBERED = re.compile(r"(?:no?)?0*([0-9]+)(?:[aoº]|e?r[ao]?|[dtvmn][ao]|st|nd|rd|th)?")
_WHOLE = re.compile(r"0*([0-9]+)(?:[.,]0+)?")
_BRACKETED = re.compile(r"\(([^()]*)\)")


def spelling_key(spelling: str) -> str:
    """A spreadsheet drops the zeros of "007", and pandas writes 7 as "7.0"."""
    whole = _WHOLE.fullmatch(spelling.strip())
    return whole[1] if whole else label_key(spelling)


@dataclass(frozen=True)
class _Name:
    """ "4TA. COM. TOLARES (F)" is the place Tolares, with a number, a rank and a remark."""

    place: tuple[str, ...]
    numbers: frozenset[str]
    ranks: frozenset[str]
    remarks: frozenset[str]

    @property
    def key(self) -> str:
        return "".join(self.place) or " ".join(sorted(self.numbers))

    @property
    def slips(self) -> set[str]:
        """Two names share one of these if a letter was added, dropped, changed or swapped."""
        key = "".join(self.place)[:LONGEST]
        return {key, *(key[:at] + key[at + 1 :] for at in range(len(key)))} if len(key) > 4 else set()

    def contradicts(self, other: "_Name") -> bool:
        parts = (self.numbers, other.numbers), (self.ranks, other.ranks), (self.remarks, other.remarks)
        return any(own and theirs and own != theirs for own, theirs in parts)


@lru_cache(maxsize=2**14)
def _parsed(spelling: str) -> _Name:
    text = re.sub(r"\bsub[ .-]+(?=com|station)", "sub", unaccented(spelling))
    said = words(_BRACKETED.sub(" ", text)) or words(text)
    place, numbers, ranks = list[str](), set[str](), set[str]()
    for word in [spelling_key(text)] if _WHOLE.fullmatch(text) else said:
        if numbered := _NUMBERED.fullmatch(_ORDINALS.get(word, word)):
            numbers.add(numbered[1])
        elif word in _RANKS:
            ranks.add(_RANKS[word])
        elif word not in _IDLE and (place or word not in _ARTICLES):
            place.append(word)
    remarks = frozenset(words(" ".join(_BRACKETED.findall(text))))
    return _Name(tuple(place), frozenset(numbers), frozenset(ranks), remarks)


class Directory:
    """Precincts by their ids and names. "Visviri" finds "Retén Visviri (F)", unless there are two such."""

    def __init__(self, precincts: Iterable[Precinct] = ()) -> None:
        self.precincts: dict[str, Precinct] = {}
        self._exact = defaultdict[str, dict[str, None]](dict)
        self._by_key, self._by_number, self._by_word, self._by_slip = (
            defaultdict[str, list[tuple[str, _Name]]](list) for _ in range(4)
        )
        for precinct in precincts:
            self.add(precinct)

    def add(self, precinct: Precinct) -> str:
        if precinct.id in self.precincts:
            return precinct.id
        self.precincts[precinct.id] = precinct
        for spelling in dict.fromkeys(filter(None, (precinct.id, precinct.name))):
            self._exact[spelling_key(spelling)][precinct.id] = None
            name = _parsed(spelling)
            for index, keys in (
                (self._by_key, [name.key]),
                (self._by_number, name.numbers if name.ranks else ()),
                (self._by_word, set(name.place)),
                (self._by_slip, name.slips),
            ):
                for key in filter(None, keys):
                    index[key].append((precinct.id, name))
        return precinct.id

    def find(self, spelling: str) -> str | None:
        """The one that it clearly is."""
        if spelling in self.precincts:
            return spelling
        meant = self._meant(spelling)
        return meant[0] if len(meant) == 1 else None

    def _meant(self, spelling: str) -> list[str]:
        if exact := self._exact.get(spelling_key(spelling)):
            return list(exact)
        name = _parsed(spelling)
        alike = self._by_key.get(name.key) or ([] if name.place else self._by_number.get(name.key, []))
        fitting = [(own, other) for own, other in alike if not name.contradicts(other)]
        # "Norte" and "Norte 2" may well be two. A number that stands with a rank is only the unit's.
        fitting = [each for each in fitting if each[1].numbers == name.numbers or each[1].ranks or name.ranks]
        ranked = [each for each in fitting if name.ranks and each[1].ranks == name.ranks]
        return list(dict.fromkeys(own for own, _ in ranked or fitting))

    def resembling(self, spelling: str, *, in_part: bool) -> list[str]:
        """Those that it could be: by a slip of the pen or, `in_part`, by some of its words."""
        if meant := self._meant(spelling):
            return meant
        name = _parsed(spelling)
        alike = [
            (own, other)
            for slip in sorted(name.slips)
            for own, other in self._by_slip.get(slip, [])[:MOST_ALIKE]
            if other.key != name.key and min(map(len, name.place + other.place)) > 1
        ]
        if in_part:
            sharing = (each for word in name.place for each in self._by_word.get(word, [])[:MOST_ALIKE])
            alike = (
                self._by_key.get(name.key, [])
                + alike
                + [each for each in sharing if _abridges(name, each[1])]
            )
        differ = {
            own for own, other in alike if name.numbers and other.numbers and name.numbers != other.numbers
        }
        return [own for own in dict.fromkeys(own for own, _ in alike) if own not in differ]


def _abridges(one: _Name, other: _Name) -> bool:
    """Whether each word of one begins a word of the other, as "P. Ocre" and "Ocre" do "Pampa Ocre"."""
    return any(
        all(any(whole.startswith(word) for whole in long.place) for word in short.place)
        for short, long in ((one, other), (other, one))
    )
