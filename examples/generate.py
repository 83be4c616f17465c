"""Writes the synthetic example: `python -m examples.generate`. The same seed gives the same files."""

import csv
import io
import json
import random
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline

from examples.geography import CASE_STUDY_PAIRS, OTHER_PAIRS, POSTS, PRECINCTS, ROADS, TOWNS
from schemas.cells.labels import words
from schemas.common import documents
from schemas.common.progress import Watcher
from schemas.estimate.models import EstimateParameters
from schemas.game.models import DAYS, Game, Pairing
from schemas.incidents.models import ImportOptions
from schemas.region.schema import RegionSchema
from service.uploads.arrests.extraction import extract_incidents
from worker.incidents.importing import import_incidents
from worker.payoffs.estimate import estimate_game

SEED = 15
SHIFTS = 2
VERTEX_DEGREES = 0.02
FIRST_MONDAY = datetime(2023, 1, 2)
WEEKS = 104

CRIMES: list[dict[str, Any]] = [
    {
        "id": "drugs",
        "name": "Tráfico de drogas",
        "labels": ["Tráfico de drogas", "Tráfico de estupefacientes"],
        "gain": 6,
        "capture_cost": 4,
        "origins": ["Tacna", "Desaguadero", "La Paz", "Oruro"],
        "weekdays": [10, 10, 11, 14, 20, 21, 14],
        "arrests": {"Arica": 90, "Cuya": 50, "Putre": 65, "Zapahuira": 55, "Alcérreca": 45, "Codpa": 55},
    },
    {
        "id": "contraband",
        "name": "Contrabando",
        "labels": ["Contrabando"],
        "gain": 3,
        "capture_cost": 1.5,
        "origins": ["Tacna", "Charaña", "Oruro", "Sabaya"],
        "weekdays": [12, 14, 17, 20, 17, 11, 9],
        "arrests": {
            "Arica": 80,
            "Visviri": 25,
            "Parinacota": 130,
            "Guallatire": 110,
            "Chilcaya": 85,
            "Putre": 70,
        },
    },
    {
        "id": "illegal-entry",
        "name": "Ingreso clandestino",
        "labels": ["Ingreso clandestino", "Ingreso por paso no habilitado"],
        "gain": 1,
        "capture_cost": 0.5,
        "origins": ["Tacna", "Desaguadero", "La Paz"],
        "weekdays": [14, 12, 12, 13, 15, 17, 17],
        "arrests": {
            "Arica": 210,
            "Chacalluta": 130,
            "Poconchile": 90,
            "Azapa": 70,
            "Tacora": 60,
            "Chungará": 80,
        },
    },
]


def slug(name: str) -> str:
    return "-".join(words(name))


def place(town: str) -> dict[str, float]:
    return dict(zip(("lat", "lon"), TOWNS[town], strict=True))


def smooth_road(stops: list[Any]) -> list[list[float]]:
    """A spline through the stops, as [lon, lat]."""
    points = np.array([TOWNS.get(stop, stop) for stop in stops])[:, ::-1]
    lengths = np.hypot(*np.diff(points, axis=0).T)
    knots = np.concatenate([[0], np.cumsum(np.sqrt(lengths))])
    steps = [
        np.linspace(start, end, min(12, int(length / VERTEX_DEGREES) + 2), endpoint=False)
        for start, end, length in zip(knots, knots[1:], lengths, strict=False)
    ]
    return (
        CubicSpline(knots, points, bc_type="natural")(np.concatenate([*steps, knots[-1:]])).round(4).tolist()
    )


def region() -> dict[str, Any]:
    return {
        "name": "Arica y Parinacota (datos sintéticos, synthetic data)",
        "precincts": [{"id": slug(name), "name": name, "location": place(name)} for name in PRECINCTS],
        "pairings": [
            {"precincts": [slug(one), slug(other)], "shifts": SHIFTS}
            for one, other in CASE_STUDY_PAIRS + OTHER_PAIRS
        ],
        "patrols": len(CASE_STUDY_PAIRS),
        "days": DAYS,
        "targets": [
            {
                "id": f"T{number}",
                "name": name,
                "precinct": slug(precinct),
                "location": {"lat": lat, "lon": lon},
                "visibility_km": visibility,
            }
            for number, (name, precinct, lat, lon, visibility) in enumerate(POSTS, 1)
        ],
        "crimes": [
            {field: crime[field] for field in ("id", "name", "labels", "gain", "capture_cost")}
            | {"origins": [{"name": town, "location": place(town)} for town in crime["origins"]]}
            for crime in CRIMES
        ],
        "roads": {
            "type": "FeatureCollection",
            "features": [
                {
                    "type": "Feature",
                    "properties": {"name": name},
                    "geometry": {"type": "LineString", "coordinates": smooth_road(stops)},
                }
                for name, stops in ROADS.items()
            ],
        },
    }


def roadside(chance: random.Random, town: str, vertices: np.ndarray) -> tuple[float, float]:
    """Arrests are made near roads, and more of them near the town."""
    lat, lon = TOWNS[town]
    nearness = np.exp(-((np.hypot(*(vertices - (lon, lat)).T) / 0.05) ** 2))
    lon, lat = chance.choices(vertices.tolist(), nearness.tolist())[0]
    return lat + chance.gauss(0, 0.007), lon + chance.gauss(0, 0.007)


def arrests() -> bytes:
    """As a Chilean Excel saves a CSV: Windows-1252, semicolons, decimal commas, day first."""
    chance = random.Random(SEED)
    vertices = np.concatenate([smooth_road(stops) for stops in ROADS.values()])
    rows = []
    for crime in CRIMES:
        for town, count in crime["arrests"].items():
            for weekday in chance.choices(range(7), crime["weekdays"], k=count):
                when = FIRST_MONDAY + timedelta(
                    weekday, minutes=chance.randrange(1440), weeks=chance.randrange(WEEKS)
                )
                coordinates = [f"{value:.5f}".replace(".", ",") for value in roadside(chance, town, vertices)]
                located = coordinates if chance.random() > 0.004 else ["", ""]
                rows.append((when, town, chance.choice(crime["labels"]), *located))
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow(["Detenciones en Arica y Parinacota. DATOS SINTÉTICOS (synthetic data)", *[""] * 6])
    writer.writerow([""] * 7)
    writer.writerow(["N° parte", "Fecha", "Hora", "Sector", "Delito", "Latitud", "Longitud"])
    for number, (when, *rest) in enumerate(sorted(rows), 1):
        writer.writerow([number, f"{when:%d-%m-%Y}", f"{when:%H:%M}", *rest])
    return text.getvalue().encode("cp1252")


def case_study_game(region: dict[str, Any], arrests: bytes) -> dict[str, Any]:
    """The estimate at the default lambda and clusters, with the pairs fixed as in the paper's section 4."""
    imported = import_incidents(extract_incidents(io.BytesIO(arrests), ImportOptions()), "arrests", Watcher())
    parameters = EstimateParameters(region_id="region", incident_set_ids=("arrests",))
    estimate = estimate_game(
        RegionSchema().load(region), [imported.incidents], parameters, "example", Watcher()
    )
    pairs = (Pairing(precincts=(slug(a), slug(b)), shifts=SHIFTS, fixed=True) for a, b in CASE_STUDY_PAIRS)
    game: Game = replace(estimate.game, pairings=tuple(pairs))
    document: dict[str, Any] = json.loads(documents.encode(game), parse_float=lambda n: round(float(n), 4))
    defaults = ("scope", "rules", "attacker_tolerance", "solver")
    return {name: value for name, value in document.items() if name not in defaults}


def compact(value: Any, indent: str = "") -> str:
    """JSON with each entry of a list of objects on a line of its own."""

    def spreads(part: Any) -> bool:
        if isinstance(part, dict):
            return any(map(spreads, part.values()))
        return isinstance(part, list) and isinstance(part[0], dict)

    if not spreads(value):
        return json.dumps(value, ensure_ascii=False)
    inner = indent + "  "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + compact(item, inner) for item in value) + f"\n{indent}]"
    members = (f'{inner}"{name}": {compact(part, inner)}' for name, part in value.items())
    return "{\n" + ",\n".join(members) + f"\n{indent}}}"


def files() -> dict[str, bytes]:
    border, table = region(), arrests()
    return {
        "region.json": f"{compact(border)}\n".encode(),
        "arrests.csv": table,
        "game.json": f"{compact(case_study_game(border, table))}\n".encode(),
    }


if __name__ == "__main__":
    for name, content in files().items():
        Path(__file__).with_name(name).write_bytes(content)
