"""What columns are called, in English, Spanish and Portuguese, and how databases shorten those names."""

import re
from collections.abc import Collection
from functools import lru_cache
from typing import Literal

from schemas.cells.labels import words

Role = Literal["lat", "lon", "location", "date", "crime"]

DEGREES, METRES = 10.0, 6.0
RULED_OUT = 20.0
CUT_NAMES = range(8, 11)  # the length of a name that dBASE, SAS or SPSS has cut short


def _scored(*groups: tuple[float, str]) -> dict[str, float]:
    return {word: score for score, listed in groups for word in listed.split()}


def _set(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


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
        (7, "geopoint geo geocoded georeference geojson shape"),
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
        (8, "violation violations charges infraction conducta enquadramento penal"),
        (6, "modalidad modalidades modalidade nibrs ucr caratula"),
        (5, "type tipo tipologia category categoria"),
        (3, "classification clasificacion classificacao class clase classe kind motivo causa reason"),
        (3, "falta rubrica materia naturaleza nature statute cargo cargos subtipo"),
    ),
}
_OF_THE_EVENT = _scored(
    (2.3, "arrest arresto detencion detencao prisao aprehension apreensao captura"),
    (2, "incident incidente ocorrencia occurrence"),
    (2, "occurred occ hecho fato event evento accident accidente acidente offence offense crime delito"),
    (2, "hechos ocurrencia suceso encounter"),
    (1, "primary principal procedimiento seizure decomiso apprehension stop incautacion hallazgo"),
)
BIRTH = _set("birth born dob nacimiento nac nascimento nasc birthday nacido natalicio cumpleanos")
_OF_SOMETHING_ELSE = _scored(
    (RULED_OUT, " ".join(sorted(BIRTH))),
    (RULED_OUT, "home domicilio residencia residence moradia vivienda"),
    (RULED_OUT, "document documento doc sangre blood sanguineo victim victima vitima"),
    (RULED_OUT, "suspect detenido imputado persona person pessoa vehicle vehiculo veiculo"),
    (RULED_OUT, "sin sem without unknown desconocido desconocida desconhecido"),  # a cell, not a name
    (3, "report reported registro denuncia updated modified created ingreso cadastro"),
    (3, "address direccion endereco"),
)
_OF_ANOTHER_DAY = _scored(
    (RULED_OUT, "court hearing trial arraignment sentence sentencing conviction disposition release bail"),
    (RULED_OUT, "audiencia juicio sentencia condena formalizacion tribunal juzgado citacion liberacion"),
    (RULED_OUT, "libertad julgamento soltura expiry expiration vencimiento caducidad validade passport"),
    (RULED_OUT, "appearance comparecencia"),
    (RULED_OUT, "pasaporte license licencia visa death defuncion obito deportation expulsion removal hire"),
    (4, "updated modified edited load upload export extract submission actualizacion modificacion carga"),
    (4, "corte atualizacao publicacion closed cleared clearance cierre approved"),
    (3, "booking entry entered creation creacion digitacion comunicacao elaboracao emissao emision filed"),
    (2, "end to last fin final hasta termino"),
)
_OF_ANOTHER_PLACE = _scored(
    (6, "station precinct unit base office agency department headquarters hq court jail hospital tower"),
    (6, "cuartel comisaria reten tenencia unidad unidade delegacia dependencia sede fiscalia juzgado"),
    (6, "county city town district state zip tract beat neighborhood centroid center centre capital"),
    (6, "condado comuna municipio municipal ciudad cidade distrito provincia departamento region estado"),
    (6, "barrio bairro colonia localidad canton parroquia cuadrante centroide centro cabecera country pais"),
    (6, "origin origen origem destination destino"),
)
_NOT_A_TYPE = _scored(
    (RULED_OUT, "no nro num numero number ref reference count cantidad total date fecha data time hora"),
    (RULED_OUT, "place lugar local location lat latitud latitude lon longitud longitude outcome status"),
    (RULED_OUT, "autor author narrative relato notes observaciones observacoes pista via road arma weapon"),
    (RULED_OUT, "comments comentarios remarks historico resumen summary premise premises address direccion"),
    (RULED_OUT, "flag flagrante flagrancia indicator attempted completed prior previous antecedentes"),
    (6, "level severity degree grado gravedad against"),
    (4, "code codigo cod id"),
    (1, "description descripcion descricao desc detalle detail group grupo"),
)
_ABBREVIATIONS = {
    short: full
    for full, shorts in {
        "offense": "ofns offns offn off ofnse",
        "crime": "crm crim",
        "charge": "chg chrg",
        "violation": "viol",
        "delito": "dlto",
        "code": "cd cde",
        "desc": "des descr descript descrip dsc",
        "type": "typ tp tip",
        "category": "cat categ",
        "date": "dat dte dttm dtm",
        "fecha": "fech fha",
        "reported": "rpt rptd rep",
        "arrest": "arr arst",
        "incident": "inc",
        "occurred": "occur occured occurence",
        "birth": "birt brth bday bdate fnac fnacim nacto naci nasci",
        "court": "crt",
        "audiencia": "aud audi",
        "detencion": "det dete",
        "latitude": "lati",
        "station": "stn",
        "county": "cnty",
        "location": "loc",
    }.items()
    for short in shorts.split()
}
PARTS = {
    "degrees": _set("degrees degree deg grados grado graus grau gra grad gr g d"),
    "minutes": _set("minutes minute minutos minuto min mins m mm"),
    "seconds": _set("seconds second segundos segundo sec secs seg s ss"),
    "hemisphere": _set("hemisphere hemisferio hemis hem ns ew eo ref dir direction orientacion cardinal h"),
    "zone": _set("zone zona huso fuso epsg srid"),
    "band": _set("band banda letter letra faja"),
    "datum": _set("datum"),
    "year": _set("year yr yyyy yy ano anio anno ao agno"),
    "month": _set("month mo mon mm mes"),
    "day": _set("day dy dd dia"),
    "clock": _set("time hora horario hour"),
}
_EVENTS = _set("incident incidente event evento hecho ocorrencia")
_PROCEDURES = _set("arrest arresto detencion detencao prisao aprehension procedimiento stop captura")
_FILLERS = _set("de del da do la el of the")
_COMMON = _scored(
    (1, "id name nombre nome apellido edad age idade sexo sex rut dni cpf hora comuna city ciudad cidade"),
    (1, "municipio region sector unidad folio numero nacionalidad nationality notes observaciones"),
)
# In the order in which a word that was cut short is completed.
_KNOWN = dict.fromkeys(
    [
        *sorted(BIRTH),
        *_OF_THE_EVENT,
        *(word for keywords in _KEYWORDS.values() for word in keywords),
        *_OF_ANOTHER_DAY,
        *_OF_SOMETHING_ELSE,
        *_OF_ANOTHER_PLACE,
        *_NOT_A_TYPE,
        *_ABBREVIATIONS,
        *_COMMON,
        *sorted(word for part in PARTS.values() for word in part if len(word) > 1),
    ]
)
_RUN_TOGETHER = {word for word in _KNOWN if len(word) > 2} | {"dt", "cd", "id", "no", "de", "of"}
_LETTERED = re.compile(
    r"[a-z](date|datetime|fecha|year|month|day)|(lat|lon|lng|long)([gdms])|([xy])(coord\w*)"
)


@lru_cache(maxsize=4096)
def name_words(name: str) -> tuple[str, ...]:
    """Parted, spelt out, and without the words that only link others."""
    name = name[:200]
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ", name)
    written = words(parted)
    was_cut = len(name) in CUT_NAMES and " " not in name
    said = [
        _ABBREVIATIONS.get(part, part)
        for place, word in enumerate(written, 1)
        for part in _parts(word, 2 if was_cut and place == len(written) else 5)
        if part not in _FILLERS
    ]
    if "y" in said[1:-1] and not any(word in _KEYWORDS["location"] for word in said):
        said.remove("y")  # "fecha y hora"
    return tuple(said)


@lru_cache(maxsize=4096)
def _parts(word: str, shortest_stem: int) -> tuple[str, ...]:
    """Databases run words together and cut them short: "crimedescr", "cdatetime", "FECHANACIM"."""
    if word in _KNOWN or word in _FILLERS or len(word) > 40 or not word.isalpha():
        return (word,)
    if lettered := _LETTERED.fullmatch(word):
        return tuple(filter(None, lettered.groups()))
    heads = [cut for cut in range(len(word) - 2, 1, -1) if word[:cut] in _RUN_TOGETHER]
    splits = [(word[:cut], *_parts(word[cut:], shortest_stem)) for cut in heads]
    whole = [parts for parts in splits if _RUN_TOGETHER.issuperset(parts)]
    if completed := [known for known in _KNOWN if len(word) >= shortest_stem and known.startswith(word)]:
        return next((parts for parts in whole if "".join(parts) == word), (completed[0],))
    return whole[0] if whole else (word,)


def _most(scores: dict[str, float], said: Collection[str]) -> float:
    return max((scores.get(word, 0) for word in said), default=0)


def fitness(name: str, role: Role) -> float:
    """How much a column's name suggests the role; 0 if it does not."""
    score = keyword_score(name, role)
    return max(score + bearing(name, role), 0) if score else 0


def keyword_score(name: str, role: Role) -> float:
    """What a name says of a column's kind, whatever it is the place, date or type of."""
    said = name_words(name)
    scores = sorted((_KEYWORDS[role].get(word, 0) for word in said), reverse=True) or [0]
    both_axes = all(_most(_KEYWORDS[axis], said) == DEGREES for axis in ("lat", "lon"))
    if both_axes and role in ("lat", "lon", "location"):
        return DEGREES if role == "location" else 0
    if role in ("lat", "lon"):
        return _axis_score(said, role, scores[0])
    if role == "crime":
        return _crime_score(said, scores)
    if role == "location" and not scores[0] and ({"x", "y"} <= set(said) or "xy" in said):
        return METRES
    return scores[0]


def bearing(name: str, role: Role, about: Collection[str] = ()) -> float:
    """Above 0 if the name speaks of the event, or of what the rows are `about`; below if of another."""
    said = [word for word in name_words(name) if word not in about]
    against = _most(_OF_SOMETHING_ELSE, said)
    if role == "crime":
        against += _most(_NOT_A_TYPE, said)
    else:
        against = max(against, _most(_OF_ANOTHER_DAY if role == "date" else _OF_ANOTHER_PLACE, said))
    in_favour = 2 if len(said) < len(name_words(name)) else _most(_OF_THE_EVENT, said)
    return in_favour - against - 0.1 * (len(name_words(name)) - 1)


def is_ruled_out(name: str, role: Role) -> bool:
    return bearing(name, role) < -RULED_OUT / 2


def _axis_score(said: tuple[str, ...], role: Role, score: float) -> float:
    """In "Longitud (Y)" the full word decides; in "UTM N" and "Coord. E" a letter is enough."""
    if _most(_KEYWORDS["lon" if role == "lat" else "lat"], said) == DEGREES:
        return 0
    letters = {"n", "s", "sur", "sul"} if role == "lat" else {"e", "w", "o", "oeste"}
    is_angle = not {"grados", "graus", "degrees"}.isdisjoint(said)
    if not score and letters & set(said) and (is_angle or _most(_KEYWORDS["location"], said)):
        return METRES
    return score


def _crime_score(said: tuple[str, ...], scores: list[float]) -> float:
    if len(said) == 1 and said[0] in _EVENTS:
        return 1  # only alone: "descripción del hecho" is free text
    if said == ("object", "search"):
        return 6  # what British police stopped somebody for
    if scores[0] == 5 and len(said) > 1:
        if _PROCEDURES & set(said):
            return 1  # "arrest type" tells how, more often than for what
        if not _most(_OF_THE_EVENT, said):
            return 0  # the type of something else: "tipo de radar", "location type"
    return scores[0] + 0.2 * sum(scores[1:2])


@lru_cache(maxsize=4096)
def qualifier(name: str) -> frozenset[str]:
    """What tells one place or date from another: "cuartel" in "Latitud cuartel (grados)"."""
    kinds = (
        *_KEYWORDS["lat"],
        *_KEYWORDS["lon"],
        *_KEYWORDS["date"],
        *["n", "s", "e", "w", "o", "sur", "sul", "oeste"],
    )
    return frozenset(name_words(re.sub(r" \(\d+\)$", "", name))).difference(kinds, *PARTS.values())


def is_plain_date(name: str) -> bool:
    """Whether it says that the column is a date, and nothing more."""
    said = set(name_words(re.sub(r" \(\d+\)$", "", name)))
    return not said.difference(
        _KEYWORDS["date"], *(PARTS[part] for part in ("year", "month", "day", "clock"))
    )


def names_part(name: str, part: str) -> bool:
    return not PARTS[part].isdisjoint(name_words(name))


def is_column_name(name: str) -> bool:
    """Whether it begins as the names of columns commonly do."""
    said = name_words(name)
    return bool(said) and any(said[0] in known for known in (_COMMON, *_KEYWORDS.values()))
