"""What downloads say, in each language. Readers of rosters and of reports know these headings."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import get_args

from schemas.game.models import DAYS, Day
from schemas.report.models import REASONS, Outcome
from schemas.schedule.models import Language

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@dataclass(frozen=True, kw_only=True)
class Wording:
    """English, unless other words are given."""

    columns: Mapping[str, str] = field(default_factory=dict)  # of a CSV, by their English names
    day_codes: Sequence[str] = DAYS  # in a CSV
    short_days: Sequence[str] = tuple(day.title() for day in DAYS)
    months: Sequence[str] = _MONTHS
    outcomes: Sequence[str] = get_args(Outcome)
    reasons: Sequence[str] = REASONS
    findings: str = "found_{}"

    schedule: str = "Schedule"
    orders: str = "Orders"
    shifts: str = "Shifts"
    shift_id: str = "Shift id"
    revision: str = "Revision"
    week: str = "Week"
    night: str = "Night"
    day: str = "Day"
    date: str = "Date"
    since: str = "From"
    starts: str = "Starts"
    ends: str = "Ends"
    pairing_and_post: str = "Pairing / post"
    precinct: str = "Precinct"
    post: str = "Post"
    post_id: str = "Post id"
    latitude: str = "Latitude"
    longitude: str = "Longitude"

    title: str = "Night patrols"
    day_title: str = "Day patrols"
    confidential: str = "Confidential"
    cancelled: str = "Cancelled"
    hours: str = "Hours"
    partner: str = "With"
    position: str = "Latitude, longitude"
    no_shifts: str = "No shifts on these dates."
    amended: str = "Amended since it was first published"
    unpublished: str = "Nothing has been published"
    published: str = "published {}"
    dates: str = "{} to {}"
    local_time: str = "Times of {}"
    page: str = "Page {} of {}"

    def column(self, name: str) -> str:
        return self.columns.get(name, name)

    def day_code(self, day: Day) -> str:
        return self.day_codes[DAYS.index(day)]

    def short_day(self, day: Day) -> str:
        return self.short_days[DAYS.index(day)]

    def long_date(self, date: datetime.date) -> str:
        return f"{date.day} {self.months[date.month - 1]} {date.year}"


WORDING: Mapping[Language, Wording] = {
    "en": Wording(),
    "es": Wording(
        columns={
            "shift_id": "id_turno",
            "revision": "revisión",
            "period": "periodo",
            "day": "día",
            "date": "fecha",
            "starts_at": "inicio",
            "ends_at": "fin",
            "precinct_1": "comisaría_1",
            "precinct_1_name": "comisaría_1_nombre",
            "precinct_2": "comisaría_2",
            "precinct_2_name": "comisaría_2_nombre",
            "target": "puesto",
            "target_name": "puesto_nombre",
        },
        day_codes=("lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo"),
        short_days=("Lun", "Mar", "Mié", "Jue", "Vie", "Sáb", "Dom"),
        months=("ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sep", "oct", "nov", "dic"),
        outcomes=("cumplido", "trasladado", "no cumplido"),
        reasons=("clima", "camino", "vehículo", "personal", "otro servicio", "inteligencia", "otro"),
        findings="hallazgos_{}",
        schedule="Cuadro",
        orders="Órdenes",
        shifts="Turnos",
        shift_id="Id turno",
        revision="Revisión",
        week="Semana",
        night="Noche",
        day="Día",
        date="Fecha",
        since="Desde",
        starts="Inicio",
        ends="Fin",
        pairing_and_post="Pareja / puesto",
        precinct="Comisaría",
        post="Puesto",
        post_id="Puesto (id)",
        latitude="Latitud",
        longitude="Longitud",
        title="Patrullas nocturnas",
        day_title="Patrullas diurnas",
        confidential="Confidencial",
        cancelled="Anulado",
        hours="Horario",
        partner="Con",
        position="Latitud, longitud",
        no_shifts="Sin turnos en estas fechas.",
        amended="Modificado desde su primera publicación",
        unpublished="No se ha publicado nada",
        published="publicada el {}",
        dates="{} al {}",
        local_time="Hora de {}",
        page="Página {} de {}",
    ),
}
