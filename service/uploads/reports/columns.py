"""Which column of a table of reports holds what."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from schemas.cells.labels import words
from schemas.common.problem import Fault, InputError, Notice, pointer
from schemas.common.unchecked import quoted
from schemas.sector.models import Named
from service.uploads.grid import Row
from service.uploads.reports.vocabulary import (
    COUNT_WORDS,
    EXPORTED,
    LESSER_ROLES,
    ONE_CRIME_A_ROW,
    ROLES,
    Role,
    spelling,
)

_REPEATED = re.compile(r" \([0-9]+\)$")  # how a table tells a second column of the same name
_WEIGHTS = {"shift_id": 10, "outcome": 10}
_LIKENESS = 0.8


@dataclass
class Columns:
    roles: dict[Role, int] = field(default_factory=dict)
    crimes: dict[str, int] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)


def header_score(names: list[str], _: list[Row]) -> float:
    found = {(LESSER_ROLES | ROLES).get(spelling(name)) for name in names}
    return sum(_WEIGHTS.get(role, 1) for role in found if role) if found & _WEIGHTS.keys() else 0


def crime_names(crimes: Sequence[Named]) -> dict[str, list[str]]:
    """For each spelling, the crimes that it can mean. An id comes before another crime's name."""
    by_id, by_name = defaultdict(list), defaultdict(list)
    for crime in crimes:
        by_id[spelling(crime.id) or crime.id].append(crime.id)
        if crime.name:
            by_name[spelling(crime.name) or crime.name].append(crime.id)
    return {**by_name, **by_id}


def find_columns(header: Sequence[str], crimes: Sequence[Named]) -> Columns:
    """Raises InputError rather than pass over a column that was surely meant to be read."""
    columns, faults, lesser = Columns(), [], dict[Role, int]()
    names = crime_names(crimes)
    for index, heading in enumerate(header):
        bare = _REPEATED.sub("", heading).removeprefix("'")
        key, where = spelling(bare), pointer("columns", heading)
        if role := ROLES.get(key):
            # The orders have a `target` already, so one that was added says where the patrol went.
            role = "moved_to" if role == "target" and role in columns.roles else role
            if columns.roles.setdefault(role, index) != index:
                faults.append(Fault(where, _twice(header[columns.roles[role]], heading)))
        elif meant := crimes_meant(bare, names):
            crime = bare if bare in meant else meant[0]
            if len(meant) > 1 and bare not in meant:
                faults.append(
                    Fault(where, f"{quoted(heading)} could be {quoted(meant[0])} or {quoted(meant[1])}.")
                )
            elif columns.crimes.setdefault(crime, index) != index:
                faults.append(Fault(where, _twice(header[columns.crimes[crime]], heading)))
        elif key in LESSER_ROLES:
            lesser.setdefault(LESSER_ROLES[key], index)
        elif not (key.isdigit() or EXPORTED.intersection(words(bare)[:1])):
            if detail := _misspelt(heading, key, names):
                faults.append(Fault(where, detail))
            detail = f"The column {quoted(heading)} was not read."
            columns.warnings.append(Notice(code="column_not_read", detail=detail, pointer=where))
    columns.roles = lesser | columns.roles
    if faults := [*_missing(columns), *faults]:
        raise InputError("invalid_input", f"No report was stored. {faults[0].detail}", faults)
    for crime in (each.id for each in crimes if columns.crimes and each.id not in columns.crimes):
        detail = f"No column counts {quoted(crime)}, so none of it is taken to have been seen."
        columns.warnings.append(Notice(code="crime_without_column", detail=detail, crime=crime))
    return columns


def crimes_meant(heading: str, names: Mapping[str, list[str]]) -> list[str]:
    without = "".join(word for word in words(heading) if word not in COUNT_WORDS)
    return names.get(spelling(heading) or heading) or names.get(without, [])


def _twice(first: str, second: str) -> str:
    return f"The columns {quoted(first)} and {quoted(second)} mean the same. Keep one."


def _misspelt(heading: str, key: str, names: dict[str, list[str]]) -> str | None:
    crimes = ", ".join(
        quoted(ids[0]) for ids in list({tuple(ids): ids for ids in names.values()}.values())[:10]
    )
    counts = bool(set(words(heading)) & set(COUNT_WORDS))
    if key in ONE_CRIME_A_ROW or counts or get_close_matches(key, names, cutoff=_LIKENESS):
        return f"The column {quoted(heading)} names no crime. Give a column to each of {crimes}."
    if close := get_close_matches(key, ROLES, n=1, cutoff=_LIKENESS):
        return f"Unknown column {quoted(heading)}. Did you mean {quoted(ROLES[close[0]])}?"
    return None


def _missing(columns: Columns) -> Iterator[Fault]:
    if "shift_id" not in columns.roles:
        detail = "No column is headed shift_id or id_turno. Start from the sector's orders as CSV or xlsx."
        yield Fault(pointer("columns", "shift_id"), detail)
    if "outcome" not in columns.roles:
        detail = "No column is headed outcome or resultado. Add one that says done, moved or missed."
        yield Fault(pointer("columns", "outcome"), detail)
