"""Which column of a patrol log holds what. Any other is passed over, unread."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from schemas.common.problem import Fault, InputError, pointer
from service.uploads.grid import Row
from service.uploads.reports.columns import crimes_meant
from service.uploads.reports.vocabulary import spelling, spellings

Role = Literal["post", "date", "hours", "start", "end", "findings", "crime", "outcome", "moved_to"]

# Where a log has two of a role's headings, the earlier one here is read.
ROLES: dict[str, Role] = spellings(
    {
        "post": "target, post id, puesto id, id puesto, post, puesto, post name, target name, nombre puesto, "
        "nombre del puesto, posto, checkpoint, punto de control, punto, location, place, site, lugar, "
        "ubicación",
        "date": "date, fecha, data, patrol date, fecha patrullaje, fecha del servicio, fecha servicio, "
        "starts at, night, noche, day, día",
        "hours": "hours on post, horas en el puesto, hours, horas, hrs, hours watched, horas de servicio, "
        "horas vigiladas, n horas, duration, duración, duration h, duración h, duración horas",
        "start": "start, start time, from, inicio, hora inicio, hora de inicio, desde",
        "end": "end, end time, to, until, fin, hora fin, hora de fin, término, hora término, "
        "hora de término, hasta",
        "findings": "findings, hallazgos, n hallazgos, crossings, crossings seen, cruces, cruces vistos, "
        "found, seen, count, cantidad, detections, detecciones, incidents, incidentes, arrests, "
        "detenciones, detenidos, ocorrências, novedades",
        "crime": "crime, delito, offence, offense, tipo de delito, crime type",
        "outcome": "outcome, result, resultado",
        "moved_to": "moved to, trasladado a",
    }
)


@dataclass(frozen=True)
class LogColumns:
    roles: dict[Role, int]
    crimes: dict[str, int]


def header_score(names: list[str], _: list[Row]) -> float:
    found = {ROLES.get(spelling(name)) for name in names}
    return len(found - {None}) if found & {"post", "date"} else 0


def find_columns(header: Sequence[str], crime_names: Mapping[str, list[str]]) -> LogColumns:
    places = {spelling(heading): index for index, heading in reversed(list(enumerate(header)))}
    roles = {role: places[heading] for heading, role in reversed(ROLES.items()) if heading in places}
    crimes: dict[str, int] = {}
    for index, heading in enumerate(header):
        if index not in roles.values() and len(meant := set(crimes_meant(heading, crime_names))) == 1:
            crimes.setdefault(meant.pop(), index)
    if crimes:  # the other count is then their total
        roles = {role: index for role, index in roles.items() if role not in ("findings", "crime")}
    lacking = {
        "post": "post" not in roles and "No column is headed post or puesto.",
        "date": "date" not in roles and "No column is headed date or fecha.",
        "findings": not (crimes or roles.keys() & {"findings", "crime"})
        and "No column is headed findings or hallazgos, or with the name of a crime.",
    }
    if faults := [Fault(pointer("columns", role), detail) for role, detail in lacking.items() if detail]:
        raise InputError("log_columns_not_found", " ".join(each.detail for each in faults), faults)
    return LogColumns(roles, crimes)
