"""Proposes crimes from the labels of arrest files, and gives them their origins."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from schemas.cells.labels import label_key, unaccented
from schemas.common import limits
from schemas.common.problem import Fault, InputError, Notice, naming, pointer
from schemas.game.models import Location
from schemas.incidents.models import CrimeCount
from schemas.layer.models import LayerPlace
from schemas.proposal.models import ProposalRequest
from schemas.region.models import Crime, Origin
from service.proposing.nearness import nearest

MOST_PROPOSED = 5  # each crime is an attacker type, and the search grows with their number
_REST = {"en": "Other crimes", "es": "Otros delitos"}


def proposed_crimes(
    counts: Iterable[CrimeCount], request: ProposalRequest
) -> tuple[list[Crime], list[Notice]]:
    """The crimes in hand, then the groups, then the commonest labels that are left, then all the rest."""
    crimes, notices = list(request.crimes), []
    taken = {key for crime in crimes for key in _keys(crime)}
    for index, group in enumerate(request.groups):
        if label_key(group.id) in taken:
            detail = f"{group.id!r} already means another crime; case, accents and spaces aside."
            raise InputError("invalid_input", detail, [Fault(pointer("groups", index, "id"), detail)])
        taken.add(label_key(group.id))
    every = _commonest_first(counts)
    free = [label for label in every if label_key(label) not in taken]

    def crime(name: str, labels: Sequence[str]) -> Crime:
        kept = tuple(labels[: limits.CRIME_LABELS])
        return Crime(id=name, name=name, labels=kept, gain=request.gain, capture_cost=request.capture_cost)

    for group in request.groups:
        parts = [unaccented(part) for part in group.containing]
        own = [label for label in every if label_key(label) == label_key(group.id)]
        suited = {label: any(part in unaccented(label) for part in parts) for label in free}
        own += [label for label in free if suited[label]]
        free = [label for label in free if not suited[label]]
        crimes.append(crime(group.id, own))
        if not own:
            notices.append(naming("empty_group", "/crimes", "No label suits the group", [group.id]))
    if free and request.other_labels == "propose":
        room = max(1, min(MOST_PROPOSED, limits.CRIMES - len(crimes)))
        alone, rest = (free, []) if len(free) <= room else (free[: room - 1], free[room - 1 :])
        crimes += [crime(label, [label]) for label in alone]
        if rest:
            name = _REST[request.language]
            while label_key(name) in taken | set(map(label_key, alone)):
                name += " +"
            crimes.append(crime(name, rest))
            said = f"The rarer labels were grouped as {name!r}"
            notices.append(replace(naming("labels_grouped", "/crimes", said, rest), crime=name))
    if len(crimes) > (most := limits.CRIMES):
        raise InputError("invalid_input", f"That makes {len(crimes):,} crimes; the limit is {most:,}.")
    return crimes, notices


def _keys(crime: Crime) -> set[str]:
    return {label_key(spelling) for spelling in (crime.id, *crime.labels)}


def _commonest_first(counts: Iterable[CrimeCount]) -> list[str]:
    """Files may spell one label in several ways."""
    spellings: dict[str, str] = {}
    totals: Counter[str] = Counter()
    for each in counts:
        totals[spellings.setdefault(label_key(each.crime), each.crime)] += each.incidents
    return [label for label, _ in totals.most_common()]


def with_origins(
    crimes: Sequence[Crime], places: Sequence[LayerPlace], posts: Sequence[Location]
) -> tuple[list[Crime], list[Notice]]:
    """An origin that names no crime serves them all. A crime that none serves keeps those that it had."""
    located = [(place, place.location) for place in places if place.location]
    if not (located and crimes):
        return list(crimes), []
    notices = []
    if posts and len(located) > limits.ORIGINS:
        away = nearest([location for _, location in located], posts)
        located = [located[index] for index in sorted(range(len(away)), key=lambda index: away[index][1])]
    written = {place.crime: _spellings(place.crime) for place, _ in located if place.crime}
    known = [_keys(crime) | {label_key(crime.name or crime.id)} for crime in crimes]
    served, crowded = [], []
    for crime, keys in zip(crimes, known, strict=True):
        suited = ((place, at) for place, at in located if not place.crime or keys & written[place.crime])
        origins = list(dict.fromkeys(Origin(name=place.name, location=at) for place, at in suited))
        crowded += [crime.id] * (len(origins) > limits.ORIGINS)
        served.append(replace(crime, origins=tuple(origins[: limits.ORIGINS]) or crime.origins))
    if crowded:
        said = f"Only the {limits.ORIGINS} origins nearest to the posts were kept for"
        notices.append(naming("many_origins", "/crimes", said, crowded))
    if unknown := [cell for cell, keys in written.items() if not any(keys & each for each in known)]:
        notices.append(
            naming("unknown_crimes", "/crimes", "Origins were left out, as no crime is called", unknown)
        )
    return served, notices


def _spellings(cell: str) -> set[str]:
    """A cell may list several crimes, and a label may itself hold a comma."""
    return {label_key(part) for part in (cell, *re.split(r"[;|]", cell), *re.split(r"[;|,/]", cell))}
