"""docs/limits.md states the limits that the code has."""

import re
from datetime import date
from pathlib import Path

from schemas.common import limits
from worker.settings import Settings

DOCS = Path(__file__).parents[2] / "docs"

# Each row of the page, with the names of the constants that its figures must equal.
ROWS = {
    limits: {
        "the body of a game or a setup": "GAME_BYTES",
        "a region's body": "REGION_BYTES",
        "an evaluation's body": "EVALUATION_BYTES",
        "any other JSON body": "OTHER_BYTES",
        "lists and objects in JSON": "CONTAINERS",
        "values in JSON": "VALUES",
        "depth of JSON": "NESTING",
        "characters in an id": "ID_LENGTH",
        "characters in a name": "NAME_LENGTH",
        "precincts": "PRECINCTS",
        "pairs (pairings)": "PAIRINGS",
        "posts (targets)": "TARGETS",
        "slots: posts x days": "SLOTS",
        "crimes in a game (attackers)": "ATTACKERS",
        "slots x crimes": "PAYOFFS",
        "slots within reach, summed over pairs": "PAIR_SLOTS",
        "shifts of a pair": "SHIFTS",
        "rules": "RULES",
        "require rules of one pair": "REQUIRE_RULES_PER_PAIRING",
        "size of a payoff or tolerance": "MAGNITUDE",
        "time_limit_seconds": "TIME_LIMIT_SECONDS",
        "faults listed in an error": "FAULTS",
        "periods, pairing_periods": "PERIODS",
        "periods x the most shifts in a period": "SCHEDULE_SHIFTS",
        "two_stage: matchings drawn x patrols²": "TWO_STAGE_WORK",
        "shift_spread": "SHIFT_SPREAD",
        "patience_nights": "PATIENCE_NIGHTS",
        "seed": "SEED",
        "start_date": "FIRST_START_DATE LAST_START_DATE",
        "shifts in one xlsx or ics, after filters": "DOCUMENT_SHIFTS",
        "shifts and empty sheets in one pdf, after filters": "PDF_SHIFTS",
        "posts in one xlsx, after filters": "WORKBOOK_TARGETS",
        "characters in a sector's id": "SECTOR_ID_LENGTH",
        "notice_days": "NOTICE_DAYS",
        "a draft's warnings of one kind": "DRAFT_WARNINGS",
        "nights of a draft's schedule": "DRAFT_NIGHTS",
        "shifts of a draft's schedule": "DRAFT_SHIFTS",
        "unlifted closures of a sector": "CLOSURES",
        "shifts cancelled, moved, or added, in one draft": "HAND_CHANGES",
        "periods of a sector's plan": "PLAN_PERIODS",
        "characters in a post's directions": "DIRECTIONS_LENGTH",
        "differences listed for a setup's change": "SETUP_DIFFERENCES",
        "reports in one request": "REPORTS",
        "conflicting reports of one shift": "DIFFERING_REPORTS",
        "hours of a report": "REPORT_HOURS",
        "count of a finding": "FINDINGS",
        "an arrest file or a layer": "UPLOAD_BYTES",
        "a roster's file": "ROSTER_BYTES",
        "reports, as JSON or as a file": "REPORTS_BYTES",
        "simultaneous files and bodies over 1 MiB, per API process": "UPLOADS_AT_ONCE",
        "processor seconds to read arrests or a layer": "UPLOAD_SECONDS",
        "processor seconds to read a roster": "ROSTER_SECONDS",
        "processor seconds to read reports": "REPORTS_SECONDS",
        "a roster, unpacked": "ROSTER_UNPACKED_BYTES",
        "reports, unpacked": "REPORTS_UNPACKED_BYTES",
        "empty cells among a workbook's values": "XLSX_BLANKS",
        "XML elements per value not counted as empty cells": "XLSX_ELEMENTS_PER_VALUE",
        "crimes in a region": "CRIMES",
        "origins of a crime": "ORIGINS",
        "posts, precincts, territories or origins in a layer or proposal": "LAYER_PLACES",
        "layers of a proposal": "PROPOSAL_LAYERS",
        "precincts with posts in a proposal": "PROPOSED_PRECINCTS",
        "posts summed over pairs, with max_travel_km": "TRIPS",
        "max_travel_km": "TRAVEL_KM",
        "words of a group of labels": "GROUP_WORDS",
        "size of a gain or a capture_cost": "AMOUNT",
        "vertices of all roads": "ROAD_VERTICES",
        "vertices of a watched area": "AREA_VERTICES",
        "visibility_km": "VISIBILITY_KM",
        "rows": "ROWS",
        "columns": "COLUMNS",
        "a line of text": "LINE_CHARACTERS",
        "a GeoJSON feature": "FEATURE_CHARACTERS",
        "a workbook, unpacked": "XLSX_UNPACKED_BYTES",
        "a workbook's shared text": "XLSX_TEXT_BYTES",
        "a workbook's styles or sheet list": "XLSX_PART_BYTES",
        "spellings in the crime column, or labels of a crime": "CRIME_LABELS",
        "arrest files (incident_set_ids) in an estimate": "INCIDENT_SETS",
        "characters in a person's name": "PERSON_NAME_LENGTH",
        "sectors in an invitation": "KEY_SECTORS",
        "pending invitations": "INVITATIONS",
        "an invitation's lifetime in hours": "INVITATION_HOURS",
        "contacts of a sector": "CONTACTS",
        "characters in a contact's address": "ADDRESS_LENGTH",
        "patrol logs in an estimate": "PATROL_LOGS",
        "earlier arrest files checked for overlap": "SETS_COMPARED",
        "limiting_targets of an evaluation": "LIMITING_POSTS",
        "arrests in an estimate": "INCIDENTS",
        "destinations (clusters) of a crime": "CLUSTERS",
        "an estimate's rationality": "RATIONALITY",
        "posts x (origins + destinations), over all crimes": "LEGS",
        "variants in a sensitivity": "VARIANTS",
        "variants x slots": "VARIANT_SLOTS",
        "skipped rows listed for an arrest file": "SKIPPED_LISTED",
        "map points of an arrest file": "MAP_POINTS",
        "a crime's origin_flows, or destination_flows": "LEGS_LISTED",
        "characters kept of a crime's spelling": "LABEL_LENGTH",
        "bytes in the request line, or in a header": "REQUEST_LINE_BYTES",
        "headers": "HEADERS",
        "characters in an Idempotency-Key": "IDEMPOTENCY_KEY_LENGTH",
        "characters in a callback_url": "CALLBACK_URL_LENGTH",
        "items on a page of a list": "PAGE_ITEMS",
        "d2: possible deployments": "D2_STRATEGIES",
        "d2: deployments x slots x crimes": "D2_COEFFICIENTS",
        "a workbook's row": "XLSX_ROW_BYTES",
        "a zip or gzip file, unpacked": "UNPACKED_BYTES",
        "files in a zip": "ARCHIVE_FILES",
        "archives inside one another": "ARCHIVE_DEPTH",
        "an xls, ods, KML or GPX file, unpacked": "WHOLE_FILE_BYTES",
        "xls, ods, KML, GPX and GeoPackage files in a zip, without sheet": "SANDBOXED_FILES",
        "memory to read those formats or a Shapefile": "SANDBOX_BYTES",
        "processor seconds to read those formats or a Shapefile": "SANDBOX_SECONDS",
        "folders in a KML file": "KML_FOLDERS",
        "merged cells in an xlsx sheet": "MERGES",
        "sheets of a workbook searched for the table": "SHEETS",
        "a roster file in JSON": "ROSTER_JSON_BYTES",
        "periods in a roster": "ROSTER_PERIODS",
        "shifts in a roster": "ROSTER_SHIFTS",
        "violations listed in an evaluation": "VIOLATIONS_LISTED",
        "an evaluation's rationality": "RATIONALITY",
        "points in a what-if": "WHAT_IF_POINTS",
    },
    Settings: {
        "requests a minute by one key, RONDA_REQUESTS_PER_MINUTE": "requests_per_minute",
        "jobs waiting in one queue, RONDA_QUEUE_LIMIT": "queue_limit",
        "megabytes of memory for a job, RONDA_MEMORY_LIMIT_MB": "memory_limit_mb",
        "seconds for a job that sets no limit, RONDA_JOB_TIME_LIMIT_SECONDS": "job_time_limit_seconds",
    },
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


def test_every_limit_has_a_row():
    constants = {name for name in vars(limits) if name.isupper()} - {"MIB"}
    assert constants == set(" ".join(ROWS[limits].values()).split())
