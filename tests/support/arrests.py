"""Small synthetic regions and arrest files."""

import copy
import csv
import io
from datetime import date, timedelta

import numpy as np
import openpyxl

from schemas.cells.dates import UNDATED
from schemas.common.progress import Watcher
from schemas.estimate.models import EstimateParameters
from schemas.incidents.extract import Extract
from schemas.incidents.schema import ImportOptionsSchema
from schemas.region.schema import RegionSchema
from service.uploads.arrests.extraction import extract_incidents
from worker.incidents.importing import import_incidents, with_date_warning
from worker.incidents.records import RECORD, Incidents
from worker.payoffs.estimate import estimate_game


def at(lat, lon):
    return {"lat": lat, "lon": lon}


_REGION = {
    "precincts": [{"id": "P1"}, {"id": "P2"}, {"id": "P3"}],
    "pairings": [{"precincts": ["P1", "P2"]}, {"precincts": ["P2", "P3"]}],
    "patrols": 1,
    "targets": [
        {"id": "T1", "precinct": "P1", "location": at(-18.3, -70.2), "road_km": 5},
        {"id": "T2", "precinct": "P2", "location": at(-18.0, -69.7), "road_km": 9},
        {"id": "T3", "precinct": "P3", "location": at(-18.3, -69.1), "road_km": 14},
    ],
    "crimes": [
        {
            "id": "drugs",
            "labels": ["Tráfico"],
            "gain": 40,
            "capture_cost": 10,
            "origins": [
                {"name": "Tacna", "location": at(-18.0, -70.25)},
                {"name": "La Paz", "location": at(-16.5, -68.15)},
            ],
        },
        {
            "id": "contraband",
            "gain": 7,
            "capture_cost": 3,
            "origins": [{"name": "Oruro", "location": at(-17.98, -67.13)}],
        },
    ],
}


def region(**changes):
    """A request's body, free to be edited."""
    return copy.deepcopy(_REGION) | changes


def incidents(*rows):
    """From (label, lat, lon) or (label, lat, lon, ISO date)."""
    labels = list(dict.fromkeys(row[0] for row in rows))
    records = [
        (lat, lon, date.fromisoformat(day[0]).toordinal() if day else UNDATED, bool(day), labels.index(label))
        for label, lat, lon, *day in rows
    ]
    return Incidents(tuple(labels), np.array(records, RECORD))


def scattered(count, seed=0, labels=("drugs", "contraband")):
    """Rows for `incidents`, all over the region."""
    chance = np.random.default_rng(seed)
    places = chance.uniform((-19.1, -70.3), (-18.2, -69.1), (count, 2)).round(5).tolist()
    return [(labels[index % len(labels)], *place) for index, place in enumerate(places)]


def parameters(**given):
    return EstimateParameters(region_id="region", incident_set_ids=("set",), **given)


def estimate(body, *sets, **given):
    return estimate_game(RegionSchema().load(body), list(sets), parameters(**given), "estimate", Watcher())


def extract(file, **options):
    if isinstance(file, Extract):
        return file
    content = file.encode() if isinstance(file, str) else file
    return extract_incidents(io.BytesIO(content), ImportOptionsSchema().load(options))


def imported(file, **options):
    """What the upload and its job make of a file."""
    return import_incidents(extract(file, **options), "set", Watcher())


def warned(file, **options):
    """The warnings that the job stores, by their codes."""
    found = extract(file, **options)
    result = with_date_warning(import_incidents(found, "set", Watcher()), found).incident_set
    return {warning.code: warning for warning in result.warnings}


def kept(file, **options):
    """The accepted rows, as `incidents` takes them."""
    found = imported(file, **options).incidents
    return [
        (found.labels[label], round(lat, 6), round(lon, 6), *([str(date.fromordinal(day))] if day else []))
        for lat, lon, day, _, label in found.records.tolist()
    ]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


ARRESTS = [
    ("Contrabando", -18.3315, -70.252, "2024-03-14"),
    ("Tráfico de drogas", -18.214, -69.9535, "2024-03-22"),
    ("Contrabando", -18.0425, -69.701, "2024-04-19"),
    ("Ingreso clandestino", -17.955, -69.6125, "2024-05-27"),
]


def arrest_table(header, row, arrests=ARRESTS):
    """A row of cells for each arrest, parted by bars. `row` is a template, or a function that gives one."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerows(line.split("|") for line in header.split("\n"))
    for n, (crime, lat, lon, day) in enumerate(arrests):
        fields = {"n": n, "crime": crime, "lat": lat, "lon": lon, "day": date.fromisoformat(day)}
        fields |= {"born": date(1970 + 5 * (n % 6), 1, 15 + n % 9), "later": fields["day"] + timedelta(9 + n)}
        fields |= {"yes": ("Sí", "No")[n % 2], "y": "YN"[n % 2]}
        template = row(**fields) if callable(row) else row
        writer.writerow(template.format(**fields).split("|"))
    return text.getvalue()
