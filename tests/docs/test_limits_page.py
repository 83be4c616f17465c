"""docs/limits.md states the limits that the code has."""

import re
from datetime import date
from pathlib import Path

from schemas import (
    body_limits,
    evaluation,
    incident_limits,
    limits,
    listing,
    roster,
    schedule_limits,
    what_if,
)
from service.http import submissions
from service.runtime import web
from service.uploads import roster as roster_file
from service.uploads import sheet_xml, workbook
from worker import settings
from worker.equilibrium import printed
from worker.jobs import callbacks

DOCS = Path(__file__).parents[2] / "docs"

# Each row of the page, with the names of the constants that its figures must equal.
ROWS = {
    body_limits: {
        "a game's body": "GAME_BYTES",
        "a region's body": "REGION_BYTES",
        "an evaluation's body": "EVALUATION_BYTES",
        "any other JSON body": "OTHER_BYTES",
        "lists and objects in JSON": "CONTAINERS",
        "values in JSON": "VALUES",
        "depth of JSON": "NESTING",
    },
    limits: {
        "characters in an id": "ID_LENGTH",
        "characters in a name": "NAME_LENGTH",
        "precincts": "PRECINCTS",
        "pairings": "PAIRINGS",
        "targets": "TARGETS",
        "slots: targets x days": "SLOTS",
        "attacker types": "ATTACKERS",
        "slots x attacker types, or crimes": "PAYOFFS",
        "slots that each pairing could guard, summed": "PAIR_SLOTS",
        "shifts of a pairing": "SHIFTS",
        "rules": "RULES",
        "require rules of one pairing": "REQUIRE_RULES_PER_PAIRING",
        "size of a payoff or a tolerance": "MAGNITUDE",
        "time_limit_seconds": "TIME_LIMIT_SECONDS",
        "faults listed in an error": "FAULTS",
    },
    schedule_limits: {
        "periods, pairing_periods": "PERIODS",
        "periods x the most shifts in a period": "SHIFTS",
        "two_stage: matchings drawn x patrols²": "TWO_STAGE_WORK",
        "seed": "SEED",
        "start_date": "FIRST_START_DATE LAST_START_DATE",
        "shifts in one xlsx or ics, after filters": "DOCUMENT_SHIFTS",
        "posts in one xlsx, after filters": "WORKBOOK_TARGETS",
    },
    incident_limits: {
        "an arrest or roster file": "UPLOAD_BYTES",
        "crimes": "CRIMES",
        "origins of a crime": "ORIGINS",
        "size of a gain or a capture_cost": "AMOUNT",
        "vertices of all roads": "ROAD_VERTICES",
        "vertices of an action area": "AREA_VERTICES",
        "visibility_km": "VISIBILITY_KM",
        "rows": "ROWS",
        "columns": "COLUMNS",
        "a line of text": "LINE_CHARACTERS",
        "a GeoJSON feature": "FEATURE_CHARACTERS",
        "a workbook, unpacked": "XLSX_UNPACKED_BYTES",
        "its shared text": "XLSX_TEXT_BYTES",
        "its styles, or its list of sheets": "XLSX_PART_BYTES",
        "spellings in the crime column, or labels of a crime": "CRIME_LABELS",
        "incident sets in an estimate": "INCIDENT_SETS",
        "incidents in an estimate": "INCIDENTS",
        "clusters of a crime": "CLUSTERS",
        "an estimate's rationality": "RATIONALITY",
        "targets x (origins + clusters), over all crimes": "LEGS",
        "variants in a sensitivity": "VARIANTS",
        "variants x slots": "VARIANT_SLOTS",
        "skipped rows listed in an incident set": "SKIPPED_LISTED",
        "an incident set's points for a map": "MAP_POINTS",
        "legs listed in an estimate, for each crime and side": "LEGS_LISTED",
        "characters kept of a crime's spelling": "LABEL_LENGTH",
    },
    settings.Settings: {
        "requests a minute by one key, RONDA_REQUESTS_PER_MINUTE": "requests_per_minute",
        "jobs waiting in one queue, RONDA_QUEUE_LIMIT": "queue_limit",
        "megabytes of memory for a job, RONDA_MEMORY_LIMIT_MB": "memory_limit_mb",
        "seconds for a job that sets no limit, RONDA_JOB_TIME_LIMIT_SECONDS": "job_time_limit_seconds",
    },
    web: {"bytes in the request line, or in a header": "LONGEST_LINE_BYTES", "headers": "MOST_HEADERS"},
    submissions: {"characters in an Idempotency-Key": "LONGEST_IDEMPOTENCY_KEY"},
    callbacks: {"characters in a callback_url": "LONGEST_URL"},
    listing: {"items on a page of a list": "LONGEST_PAGE"},
    printed: {
        "d2: pure strategies": "MOST_STRATEGIES",
        "d2: pure strategies x slots x attacker types": "MOST_COEFFICIENTS",
    },
    sheet_xml: {"one of its rows": "ROW_BYTES"},
    workbook: {"sheets of a workbook searched for the table": "SHEETS"},
    roster_file: {"a roster file in JSON": "MOST_JSON_BYTES"},
    roster: {
        "periods in a roster": "MOST_PERIODS",
        "shifts in a roster": "MOST_SHIFTS",
        "violations listed in an evaluation": "VIOLATIONS_LISTED",
    },
    evaluation: {"an evaluation's rationality": "MOST_RATIONALITY"},
    what_if: {"points in a what-if": "MOST_POINTS"},
}


def figure(text):
    if text.endswith(" MiB"):
        return figure(text.removesuffix(" MiB")) * 2**20
    if "-" in text:
        return date.fromisoformat(text)
    return float(text) if "e" in text else int(text.replace(",", ""))


def test_every_row_has_the_figure_that_the_code_has():
    page = (DOCS / "limits.md").read_text().replace("`", "").replace("\N{MULTIPLICATION SIGN}", "x")
    rows = re.findall(r"^\| (?!what \|)(.+?) \| (.+?) \|", page, re.MULTILINE)
    stated = {what: [figure(each) for each in most.split(" to ")] for what, most in rows}
    assert len(stated) == len(rows)
    assert stated == {
        what: [getattr(source, name) for name in names.split()]
        for source, named in ROWS.items()
        for what, names in named.items()
    }


def test_every_constant_of_a_limits_module_has_a_row():
    for module in (body_limits, limits, schedule_limits, incident_limits):
        constants = {name for name in vars(module) if name.isupper()} - {"MIB"}
        assert constants == set(" ".join(ROWS[module].values()).split())
