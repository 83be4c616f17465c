"""Chooses the column that says what the crime was, by its name and by what it holds."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from statistics import median

from schemas.cells.labels import label_key, unaccented, words
from schemas.common.problem import Notice
from service.uploads import shapes
from service.uploads.header import Sample, doubt_notice, is_blank, rival_notice
from service.uploads.vocabulary import bearing, fitness, is_ruled_out, name_words

RIVAL_MARGIN = 1.5
UNNAMED = 4.0  # the score of a column that holds crimes under a name that does not say so
SURE_NAME = 7.5
LONGEST_LABEL = 8  # words, where only the values speak for a column

_CRIMES = re.compile(
    r"\b(?:theft|larcen|burglar|robber|assault|batter[yi]|homicid|murder|manslaughter|rape\b|arson|fraud|forger"
    r"|vandal|trespass|smuggl|traffick|contraband|narcotic|drug|weapon|firearm|illegal|unlawful|stolen|shoplift"
    r"|kidnap|possess|dui\b|dwi\b|disorder|violen|criminal|anti.?social|prostitu|counterfeit|launder|re.?entry"
    r"|marijuana|cannabis|cocain|heroin|fentanyl|mischief|break and|speeding|immigra"
    r"|robos?\b|hurto|asalto|lesion|estafa|trafico|microtrafico|narco|droga|estupefac|armas?\b|ilegal|ilicit"
    r"|clandestin|irregular|secuestro|extors|receptac|abigeato|amenaza|violacion|falsific|trata\b"
    r"|lavado|porte\b|posesion|marihuana|aduaner|migrat|delito"
    r"|roubo|furto|descaminho|estelionato|entorpec|lesao|ameaca)"
)
_ANSWERS = (
    "yes,no,y,n,si,s,sim,nao,true,false,t,f,v,verdadero,falso,x,0,1,0.0,1.0,u,unknown,other,otro,no aplica,"
    "sin dato,sin informacion,desconocido"
)
_STOPS = (
    "vehicular,pedestrian,vehicle,person,traffic,traffic stop,pedestrian stop,vehicle stop,checkpoint,foot,"
    "person search,vehicle search,person and vehicle search,peatonal,control vehicular,patrullaje,patrol,"
    "control de identidad,fiscalizacion,abordagem"
)
_RECORDS = (
    "arrest,citation,warning,summons,on view,warrant,taken into custody,booking,rfc,detenido,aprehendido,"
    "detencion,denuncia,flagrancia,flagrante,orden judicial,mandado,adult,juvenile,adulto,menor,feature,point"
)
_DEGREES = "felony,misdemeanor,violation,infraction,m,i,attempted,completed,consumado,tentado,frustrado"
_NO_CRIMES = {label_key(cell) for kind in (_ANSWERS, _STOPS, _RECORDS, _DEGREES) for cell in kind.split(",")}
_NAMES = {"name", "nombre", "nome"}  # of a person, or of a KML placemark
_PERSONS = {
    "apellido",
    "apellidos",
    "surname",
    "sobrenome",
    "alias",
    "officer",
    "funcionario",
    "unit",
    "unidad",
}


@dataclass(frozen=True)
class _Candidate:
    index: int
    score: float
    labels: list[str]  # of each row in the sample
    names_crimes: bool


@dataclass(frozen=True)
class ChosenCrime:
    index: int | None
    notices: tuple[Notice, ...] = ()


def choose_crime(sample: Sample, taken: Collection[int]) -> ChosenCrime:
    rows = sample.rows()
    judged = (_judged(sample, index, rows) for index in range(len(sample.names)) if index not in taken)
    candidates = [each for each in judged if each]
    if not candidates:
        return ChosenCrime(None)
    known = any(each.names_crimes for each in candidates)
    varied = any(each.names_crimes and len(set(each.labels)) > 2 for each in candidates)

    def score(each: _Candidate) -> float:
        is_constant = varied and len(set(each.labels)) == 1
        return each.score - 4 * (known and not each.names_crimes) - 3 * is_constant

    best = max(candidates, key=lambda each: (bool(sample.cells(each.index)), score(each)))
    name = sample.names[best.index]
    rivals = [
        sample.names[other.index]
        for other in candidates
        if other is not best and sample.cells(other.index) and not _nested(best, other)
        if score(other) > score(best) - RIVAL_MARGIN or (other.names_crimes and not best.names_crimes)
    ]
    if rivals:
        return ChosenCrime(best.index, (rival_notice("crime", name, rivals),))
    if best.score <= UNNAMED and not best.names_crimes and sample.cells(best.index):
        return ChosenCrime(best.index, (doubt_notice("crime", name, "which may hold something else"),))
    return ChosenCrime(best.index)


def _judged(sample: Sample, index: int, rows: list[list[str]]) -> _Candidate | None:
    name = sample.names[index]
    if name.isdigit() or is_ruled_out(name, "crime"):
        return None
    labels = ["" if is_blank(label := cells[index].strip()[:200]) else label for cells in rows]
    cells = list(filter(None, labels)) or sample.cells(index)
    score = fitness(name, "crime")
    if not cells:
        return _Candidate(index, score, labels, False) if score else None
    if 2 * sum(map(shapes.is_value, cells)) > len(cells):
        return None
    if sum(label_key(cell) in _NO_CRIMES for cell in cells) >= 0.9 * len(cells) and not _is_coded(
        cells, score
    ):
        return None
    names_crimes = 3 * sum(bool(_CRIMES.search(unaccented(cell))) for cell in cells) >= len(cells)
    repeats = len(set(cells)) <= 0.8 * len(cells)
    length = median(len(words(cell)) for cell in cells)
    if names_crimes and score < UNNAMED and _holds_labels(name, repeats, length):
        score = UNNAMED + min(bearing(name, "crime"), 0) / 10
    if not score or (not repeats and not names_crimes and "id" in name_words(name)):
        return None
    if not names_crimes and 2 * sum(
        bool(re.search(r"[0-9]", cell)) and " " not in cell for cell in cells
    ) > len(cells):
        score *= 0.5  # codes, which say less than the words for them
    if len(cells) >= 20 and not repeats and length > LONGEST_LABEL:
        return None  # somebody's account of what happened, which could name people
    if 3 * len(cells) < len(rows):
        score *= 0.6  # a second charge, which few rows have
    return _Candidate(index, score, labels, names_crimes)


def _is_coded(cells: list[str], score: float) -> bool:
    """Under a plain "crime", one letter or digit on every row may be a code, unless it is a yes or a no."""
    keys = set(map(label_key, cells))
    return (
        score >= SURE_NAME
        and len(keys) == 1
        and keys.isdisjoint({"y", "n", "s", "si", "sim", "yes", "no", "true", "false"})
    )


def _holds_labels(name: str, repeats: bool, length: float) -> bool:
    """Free text can mention a crime too, and a person with it. Labels are short, and come again."""
    if (_NAMES | _PERSONS) & set(name_words(name)):
        return len(name_words(name)) == 1 and name_words(name)[0] in _NAMES and repeats and length <= 3
    return length <= (LONGEST_LABEL if repeats else 3)


def _nested(one: _Candidate, other: _Candidate) -> bool:
    """Whether one only groups the other's labels, or gives codes for them."""
    pairs = {pair for pair in zip(one.labels, other.labels, strict=True) if all(pair)}
    return bool(pairs) and len(pairs) <= 1.1 * max(len({pair[side] for pair in pairs}) for side in (0, 1))
