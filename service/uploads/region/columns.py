"""Which columns hold a place's code, name, station, range of sight and crime."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from schemas.cells.labels import label_key, words
from schemas.common.problem import Fault, InputError, Notice
from schemas.layer.models import LayerKind, LayerOptions
from service.uploads.grid import Row
from service.uploads.header import NO_COLUMN, RIVALS_LISTED, describe, index_by_name, is_blank
from service.uploads.places.parts import mostly
from service.uploads.places.reading import PlaceFile
from service.uploads.vocabulary import fitness

Role = Literal["id", "name", "precinct", "visibility", "crime"]

ROLES: dict[LayerKind, tuple[Role, ...]] = {
    "posts": ("precinct", "visibility", "id", "name"),
    "stations": ("id", "name"),
    "territories": ("id", "name"),
    "origins": ("crime", "name"),
    "roads": (),
}


def _set(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


STATION_WORDS = _set(
    "station stations precinct precincts unit base detachment comisaria comisarias subcomisaria cuartel "
    "cuarteles reten retenes tenencia unidad unidades destacamento dependencia estacion delegacia "
    "delegacias unidade quartel batalhao"
)
_TERRITORY_WORDS = _set(
    "territory territories territorio territorios jurisdiction jurisdictions jurisdiccion jurisdicciones "
    "jurisdicao"
)
NOUNS: dict[LayerKind, frozenset[str]] = {
    "posts": _set(
        "post posts target targets site point place checkpoint crossing puesto puestos punto puntos paso "
        "pasos sitio lugar hito posto postos ponto pontos"
    ),
    "stations": STATION_WORDS,
    "territories": _TERRITORY_WORDS
    | STATION_WORDS
    | _set("district county area zone sector beat distrito comuna com municipio mun zona cuadrante setor"),
    "origins": _set("origin origins town city origen origenes ciudad localidad pueblo origem origens cidade"),
    "roads": _set("road roads highways tracks camino caminos ruta rutas vial carreteras estradas rodovias"),
}
_UNIT_WORDS = _set("district dist division div beat sector zone ward pct prec distrito zona cuadrante setor")
_NAME = _set("name names nombre nombres nome nom nm denominacion label title designation")
_CODE = _set("id code cd codigo cod clave ref sigla identificador identifier")
_NUMBER = _set("no n nr nro nbr num numero number")  # a code in "Post no.", but alone it only counts the rows
_IDLE = _set(
    "de del da do la el of the police policial observation observacion vigilancia control patrol border "
    "fronterizo fronteriza"
)
_RESPONSIBLE = _set(
    "responsible assigned nearest home parent responsable asignada asignado cargo a dependiente mas cercano "
    "cercana responsavel"
)
_NOT_A_NAME = _set(
    "lat latitud latitude lon long longitud longitude x y type tipo phone telefono fono distance distancia "
    "km address direccion endereco chief commander jefe comandante officer contact contacto encargado"
)
_SIGHT = _set("visibility visibilidad visibilidade sight alcance radius raio")
_MAYBE_SIGHT = _set("radio range rango")  # or a radio channel, unless a unit follows
KM_IN = {
    **dict.fromkeys(_set("km kms kilometres kilometers kilometros quilometros"), 1.0),
    **dict.fromkeys(_set("m mt mts metres meters metros"), 0.001),
    **dict.fromkeys(_set("mi mile miles millas milhas"), 1.609344),
}
_WHOLE = re.compile(r"[0-9]{1,6}(?:[.,]0+)?")
_MEASURE = re.compile(r"[0-9]+[.,][0-9]+(?:e[+-]?[0-9]+)?|[0-9]{7,}", re.IGNORECASE)
_LETTERED_CODE = re.compile(r"[A-Z]{1,4}[-_.]?[0-9][A-Z0-9._-]{1,15}")
_CODE_HEADING = re.compile(r"cod|cd$|geoid|fips|cve|clave|(?:^|[\W_])id(?:$|[\W_])")
_COUNTER = re.compile(r"object|feature|row|global|zip|post")
_DISTINCT_SHARE = 0.6  # of the rows, below which a column does not tell places apart


def heading_words(heading: str) -> frozenset[str]:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)", " ", heading[:200])
    return frozenset(words(parted)) - _IDLE


def _score(heading: str, role: Role, kind: LayerKind) -> float:
    """How much a heading suggests the role; 0 if it does not."""
    said = heading_words(heading)
    if role == "crime":
        return score if (score := fitness(heading, "crime")) > 7 else 0
    if role == "visibility":
        return 2 if said & _SIGHT else 1 if said & _MAYBE_SIGHT and said & KM_IN.keys() else 0
    if said & _NOT_A_NAME:
        return 0
    if role == "precinct":
        nouns = STATION_WORDS | _TERRITORY_WORDS
        plain = said <= nouns | _NAME | _CODE | _NUMBER | _RESPONSIBLE
        return (2 if said & (_CODE | _NUMBER) else 3) if said & nouns and plain else 0
    if said & NOUNS[kind] and said & _NUMBER:
        said = said - _NUMBER | {"code"}
    own, rest = said & NOUNS[kind], said - NOUNS[kind] - _NAME - _CODE
    of_station = 0.5 * bool(own & STATION_WORDS)  # a territory's station says more than its district
    if role == "id":
        return 2 + bool(own) + of_station if said & _CODE and not rest else 0
    if said & _CODE or (kind == "posts" and said & STATION_WORDS):
        return 0
    if said & _NAME:
        return 1 if rest else 3 + bool(own) + of_station
    return 2 + of_station if own and not rest else 0


def header_score(kind: LayerKind, names: list[str], _: list[Row]) -> float:
    return 3 * sum(any(_score(name, role, kind) for name in names) for role in ROLES[kind])


@dataclass
class ChosenColumns:
    names: dict[Role, str] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)


def choose_columns(found: PlaceFile, options: LayerOptions) -> ChosenColumns:
    """Those asked for, and then for each role the best that is left, by its heading and its values."""
    chosen, roles = ChosenColumns(), ROLES[options.kind]
    asked = {role: wanted for role in roles if (wanted := getattr(options, f"{role}_column")) is not None}
    chosen.names = {
        role: _asked(found, role, wanted) for role, wanted in asked.items() if wanted != NO_COLUMN
    }
    of_place = {found.columns.lat, found.columns.lon, found.columns.location, *(found.columns.joined or ())}

    def free() -> list[str]:
        return [name for name in found.names if name not in of_place and name not in chosen.names.values()]

    for role in (role for role in roles if role not in asked):
        scores = {name: _score(name, role, options.kind) for name in free()}
        if role == "id":
            scores = {name: _as_id(found, name, options.kind) for name in scores}
        suited = [name for name, score in scores.items() if score and _suits(found, name, role, options.kind)]
        if suited:
            if role == "name" and options.kind != "territories":
                suited = [name for name in suited if _tells_apart(found, name)] or suited
            best = chosen.names[role] = max(suited, key=scores.__getitem__)
            rivals = [name for name in suited if name != best and scores[name] == scores[best]]
            chosen.notices += [_doubt(role, best, rivals)] if rivals else []
    if options.kind == "territories" and "id" not in {*chosen.names, *asked} and "name" in chosen.names:
        for code in _telling_codes(found, free(), chosen.names["name"])[:1]:
            chosen.names["id"] = code
    if roles and chosen.names.keys().isdisjoint({"id", "name"}) and "name" not in asked:
        for name in list(_wordy(found, free()))[:1]:
            chosen.names["name"] = name
            chosen.notices.append(_doubt("name", name, []))
    return chosen


def _as_id(found: PlaceFile, name: str, kind: LayerKind) -> float:
    """The unit's own number beats a column that only counts the rows."""
    score, said, values = _score(name, "id", kind), heading_words(name), _values(found, name)
    if kind not in ("stations", "territories") or not mostly(values, _WHOLE.fullmatch):
        return score
    if score:
        numbers = [float(each.replace(",", ".")) for each in values if _WHOLE.fullmatch(each)]
        return score if said != {"id"} else 1.5 if numbers == sorted(numbers) else 2.75
    nouns = said - _NUMBER - _CODE
    is_count = any(noun.endswith("s") for noun in nouns)  # "Units" are how many it has
    if not nouns or is_count or not nouns <= STATION_WORDS | _UNIT_WORDS:
        return 0
    if kind == "stations" and len(set(values)) < 0.9 * len(values):
        return 0  # the district in which a station stands, or the unit above it
    if nouns <= STATION_WORDS or said & _NUMBER or (kind == "territories" and said & _CODE):
        return 2.5
    is_named = any(_score(other, "name", kind) >= 3 for other in found.names)
    return 0 if is_named else 1.75


def _telling_codes(found: PlaceFile, names: list[str], named_by: str) -> list[str]:
    """Columns of codes that tell namesakes apart: each code has one name, and some name has several codes."""
    telling = []
    for name in names:
        pairs = {(each.properties.get(name, ""), each.properties.get(named_by)) for each in found.places}
        codes = {code for code, _ in pairs}
        is_code = _CODE_HEADING.search(name.lower()) or all(map(_LETTERED_CODE.fullmatch, codes))
        if is_code and not _COUNTER.search(name.lower()) and "" not in codes:
            telling += [name] * (len(pairs) == len(codes) > len({named for _, named in pairs}))
    return telling


def _asked(found: PlaceFile, role: Role, wanted: str) -> str:
    header = found.layout.header
    index = index_by_name(header, wanted)
    if index is None and wanted.isascii() and wanted.isdigit() and 0 < int(wanted) <= len(header):
        index = int(wanted) - 1
    if index is None or header[index] not in found.names:
        detail = f"There is no column {wanted!r}. {describe(found.layout)}"
        raise InputError("unknown_column", detail, [Fault(f"/{role}_column", detail)])
    return header[index]


def _values(found: PlaceFile, name: str) -> list[str]:
    return [cell for place in found.places if not is_blank(cell := place.properties.get(name, ""))]


def _tells_apart(found: PlaceFile, name: str) -> bool:
    placed = sum(place.geometry is not None for place in found.places) or len(found.places)
    return len(set(map(label_key, _values(found, name)))) >= _DISTINCT_SHARE * placed


def _suits(found: PlaceFile, name: str, role: Role, kind: LayerKind) -> bool:
    """GIS programs add an `Id` that is 0 throughout. A territory may come in many pieces."""
    values = _values(found, name)
    if role == "id":
        return len(set(values)) > 1 if kind == "territories" else _tells_apart(found, name)
    if role == "name" and values and all(map(_MEASURE.fullmatch, values)) and kind != "posts":
        return False
    if role == "visibility":
        return any(value[0].isdigit() for value in values)
    return bool(values)


def _wordy(found: PlaceFile, names: list[str]) -> Iterator[str]:
    """Columns that could be names, whatever they are called."""
    for name in names:
        values = _values(found, name)
        short = all(len(value) <= 80 for value in values)
        lettered = sum(bool(re.search(r"[^\W\d_]{2}", value)) for value in values) > len(values) / 2
        if short and lettered and not heading_words(name) & _NOT_A_NAME and _tells_apart(found, name):
            yield name


def _doubt(role: Role, column: str, rivals: list[str]) -> Notice:
    listed = tuple(rivals[:RIVALS_LISTED])
    why = f"It could also be {', '.join(map(repr, listed))}" if rivals else "No heading says so"
    return Notice(
        code="guessed_column",
        detail=f"{column!r} was read as the {role}. {why}: if that is wrong, give {role}_column=.",
        pointer=f"/{role}_column",
        column=column,
        rivals=listed or None,
    )
