"""What the columns of an arrest file are called, in English, Spanish and Portuguese."""

import re
from functools import lru_cache
from typing import Literal

from schemas.cells.labels import words

Role = Literal["lat", "lon", "location", "date", "crime"]

DEGREES, METRES = 10.0, 6.0


def _scored(*groups: tuple[float, str]) -> dict[str, float]:
    return {word: score for score, listed in groups for word in listed.split()}


_KEYWORDS: dict[Role, dict[str, float]] = {
    "lat": _scored(
        (DEGREES, "lat latitude latitud latitudes latdd latdec"),
        (METRES, "y northing norte north utmy utmn coordy ycoord"),
    ),
    "lon": _scored(
        (DEGREES, "lon long lng longitude longitud longitudes londd longdd londec"),
        (METRES, "x easting este leste east utmx utme coordx xcoord"),
    ),
    "location": _scored(
        (8, "coordinates coordinate coordenadas coordenada coords coord latlon latlong latlng lonlat"),
        (7, "gps wkt geom geometry geometria geolocation geolocalizacion geolocalizacao georreferencia utm"),
        (5, "location ubicacion localizacion localizacao position posicion posicao point punto ponto"),
        (4, "lugar local place"),
    ),
    "date": _scored(
        (10, "date fecha data datetime timestamp fechahora datahora"),
        (6, "dt fec fch occurred when"),
        (4, "month mes day dia period periodo time"),
    ),
    "crime": _scored(
        (10, "crime crimes crimen delito delitos offence offense offences offenses ilicito ilicitos"),
        (8, "infraccion infracao contravencion contravencao charge natureza tipificacion tipificacao"),
        (5, "type tipo tipologia category categoria"),
        (3, "classification clasificacion classificacao class clase classe kind motivo causa reason"),
        (3, "falta rubrica materia naturaleza"),
    ),
}
_OF_THE_EVENT = _scored(
    (2, "arrest detencion detencao prisao aprehension apreensao incident incidente ocorrencia occurrence"),
    (2, "occurred occ hecho fato event evento accident accidente acidente offence offense crime delito"),
    (1, "primary principal procedimiento seizure decomiso apprehension"),
)
_OF_SOMETHING_ELSE = _scored(
    (20, "birth born dob nacimiento nac nascimento nasc home domicilio residencia residence address"),
    (20, "direccion endereco document documento doc sangre blood sanguineo victim victima vitima"),
    (20, "suspect detenido imputado persona person pessoa vehicle vehiculo veiculo"),
    (20, "sin sem without unknown desconocido desconocida desconhecido"),  # a cell, not a name
    (3, "report reported registro denuncia updated modified created ingreso cadastro"),
)
_NOT_A_TYPE = _scored(
    (20, "id no nro num numero number ref reference count cantidad total date fecha data time hora"),
    (20, "place lugar local location lat latitud latitude lon longitud longitude outcome status"),
    (20, "autor author narrative relato notes observaciones observacoes pista via road arma weapon"),
    (4, "code codigo cod"),
    (1, "description descripcion descricao desc detalle detail group grupo"),
)
_EVENTS = frozenset({"incident", "incidente", "event", "evento", "hecho", "ocorrencia"})
_FILLERS = frozenset({"de", "del", "da", "do", "la", "el", "of", "the"})
_COMMON = _scored(
    (1, "id name nombre nome apellido edad age idade sexo sex rut dni cpf hora comuna city ciudad cidade"),
    (1, "municipio region sector unidad folio numero nacionalidad nationality notes observaciones"),
)
_KNOWN = frozenset[str]().union(*_KEYWORDS.values(), _OF_THE_EVENT, _OF_SOMETHING_ELSE, _NOT_A_TYPE)


@lru_cache(maxsize=4096)
def _words(name: str) -> tuple[str, ...]:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)", " ", name)
    said = [part for word in words(parted) for part in _parts(word) if part not in _FILLERS]
    if "y" in said[1:-1] and not any(word in _KEYWORDS["location"] for word in said):
        said.remove("y")  # "fecha y hora"
    return tuple(said)


def _parts(word: str) -> tuple[str, ...]:
    """Databases run words together: "crimetype", "fechadetencion"."""
    cuts = () if word in _KNOWN else ((word[:cut], word[cut:]) for cut in range(3, len(word) - 1))
    return next((parts for parts in cuts if _KNOWN.issuperset(parts)), (word,))


def fitness(name: str, role: Role) -> float:
    """How much a column's name suggests the role; 0 if it does not."""
    said = _words(name[:200])
    scores = sorted((_KEYWORDS[role].get(word, 0) for word in said), reverse=True) or [0]
    score = scores[0]
    both_axes = all(any(_KEYWORDS[axis].get(word) == DEGREES for word in said) for axis in ("lat", "lon"))
    if both_axes and role in ("lat", "lon", "location"):
        score = DEGREES if role == "location" else 0
    elif role in ("lat", "lon"):
        score = _axis_score(said, role, score)
    elif role == "crime" and len(said) == 1 and said[0] in _EVENTS:
        score = 1  # only alone: "descripción del hecho" is free text
    if not score:
        return 0
    if role == "crime":
        if score == 5 and len(said) > 1 and not any(word in _OF_THE_EVENT for word in said):
            return 0  # the type of something else: "tipo de radar", "location type"
        score += 0.2 * sum(scores[1:2]) - max(_NOT_A_TYPE.get(word, 0) for word in said)
    score += max(_OF_THE_EVENT.get(word, 0) for word in said)
    score -= max(_OF_SOMETHING_ELSE.get(word, 0) for word in said)
    return max(score - 0.1 * (len(said) - 1), 0)


def _axis_score(said: tuple[str, ...], role: Role, score: float) -> float:
    """In "Longitud (Y)" the full word decides; in "UTM N" and "Coord. E" a letter is enough."""
    other: Role = "lon" if role == "lat" else "lat"
    if any(_KEYWORDS[other].get(word) == DEGREES for word in said):
        return 0
    letter = "n" if role == "lat" else "e"
    if not score and letter in said and any(word in _KEYWORDS["location"] for word in said):
        return METRES
    return score


def is_column_name(name: str) -> bool:
    """Whether it begins as the names of columns commonly do."""
    said = _words(name[:200])
    return bool(said) and any(said[0] in known for known in (_COMMON, *_KEYWORDS.values()))
