"""What the columns and cells of a table of reports are called, in English and Spanish."""

from typing import Literal, TypeVar

from schemas.cells.labels import words
from schemas.report.models import Outcome, Reason

T = TypeVar("T")

Role = Literal["shift_id", "outcome", "moved_to", "reason", "hours", "findings", "target"]

HEADINGS = {
    "en": ("outcome", "moved_to", "reason", "hours"),
    "es": ("resultado", "trasladado_a", "motivo", "horas"),
}
"""The columns to add to the orders, beside one for each crime."""


def spelling(text: str) -> str:
    return "".join(words(text))


def spellings(meanings: dict[T, str]) -> dict[str, T]:
    return {spelling(each): meaning for meaning, listed in meanings.items() for each in listed.split(",")}


ROLES: dict[str, Role] = spellings(
    {
        "shift_id": "shift id, id turno, id del turno, id de turno, turno id",
        "outcome": "outcome, result, resultado",
        "moved_to": "moved to, trasladado a, movido a",
        "reason": "reason, motivo, razón",
        "hours": "hours, hours on post, horas, horas en el puesto",
        "findings": "findings, hallazgos",
        "target": "target, post id, puesto id",
    }
)
# These stand in only where no column has one of the names above.
LESSER_ROLES: dict[str, Role] = spellings(
    {"shift_id": "id, shift, turno", "outcome": "status, estado", "target": "post, puesto"}
)

COUNT_WORDS = ("found", "findings", "count", "seen", "hallazgos", "cantidad")  # beside a crime's name
ONE_CRIME_A_ROW = ("crime", "delito")

# The other columns of the orders, by their first word.
EXPORTED = frozenset(
    words(
        "revision day date starts ends precinct target post lat lon latitude longitude "
        "día fecha inicio fin comisaría puesto latitud longitud"
    )
)

OUTCOMES: dict[str, Outcome] = spellings(
    {
        "done": "done, went, completed, hecho, hecha, realizado, realizada, cumplido, cumplida",
        "moved": "moved, went elsewhere, en otro puesto, trasladado, trasladada, movido, movida",
        "missed": "missed, not done, did not go, "
        "no hecho, no realizado, no realizada, no cumplido, incumplido, omitido",
    }
)
REASONS: dict[str, Reason] = spellings(
    {
        "weather": "weather, clima, tiempo, mal tiempo",
        "road": "road, camino, ruta",
        "vehicle": "vehicle, vehículo",
        "staff": "staff, short of staff, personal, falta de personal",
        "other_duty": "other duty, otro servicio, otra tarea",
        "intelligence": "intelligence, inteligencia",
        "other": "other, otro, otra, otro motivo",
    }
)
NONE_SEEN = frozenset(("none", "nothing", "nada", "sinnovedad", "ninguno", "ninguna"))
NOT_COUNTED = frozenset(("?", "n/a", "s/i", "s/d", "unknown", "sin dato", "sin datos"))
