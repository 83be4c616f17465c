"""What the columns of a roster are called, in English, Spanish and Portuguese."""

from collections.abc import Sequence
from typing import Literal

from schemas.cells.labels import words
from service.uploads.grid import Row

Role = Literal["period", "day", "date", "precinct_1", "precinct_2", "target"]

NEEDED: tuple[Role, ...] = ("precinct_1", "precinct_2", "target")

_PRECINCT = ("precinct", "comisaria", "cuartel", "reten", "unidad", "unidade", "delegacia")
_TARGET = ("target", "post", "puesto", "posto", "punto", "ponto", "objetivo")


def _of_place(nouns: Sequence[str], number: str = "") -> list[str]:
    """Ids are preferred to names."""
    return [noun + number + kind for kind in ("id", "", "name", "nombre", "nome") for noun in nouns]


_NAMES: dict[Role, list[str]] = {
    "period": ["period", "periodo", "week", "semana", "night", "noche", "noite"],
    "day": ["day", "dia", "weekday"],
    "date": ["date", "fecha", "data", "startsat", "starts"],
    "precinct_1": _of_place(_PRECINCT, "1"),
    "precinct_2": _of_place(_PRECINCT, "2"),
    "target": _of_place(_TARGET),
}


def _key(heading: str) -> str:
    # The exported workbook heads its times "Starts (time zone)".
    return "starts" if heading.startswith("Starts (") else "".join(words(heading))


def find_columns(header: Sequence[str]) -> dict[Role, int]:
    position = {_key(heading): index for index, heading in reversed(list(enumerate(header)))}
    return {
        role: found[0]
        for role, names in _NAMES.items()
        if (found := [position[name] for name in names if name in position])
    }


def header_score(names: list[str], _: list[Row]) -> float:
    return sum(10 if role in NEEDED else 1 for role in find_columns(names))
