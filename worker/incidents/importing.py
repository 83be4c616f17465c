"""Interprets the cells kept from an upload, and accounts for every row."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from schemas.cells.coordinates import PositionReader
from schemas.cells.dates import UNDATED, Reading, read_date, read_year_first
from schemas.cells.labels import label_key
from schemas.cells.places import crs_required, listed, settle_places
from schemas.cells.times import read_instant
from schemas.common import limits
from schemas.common.crs import system
from schemas.common.problem import InputError, Notice
from schemas.common.progress import Progress, Watcher
from schemas.incidents.extract import Extract, ExtractedRow
from schemas.incidents.models import (
    SKIP_REASONS,
    Bounds,
    CrimeCount,
    IncidentSet,
    SkipCode,
    SkippedRow,
    SkippedRows,
    SkipReason,
)
from worker.incidents.days import NO_OFFSET, settle_days
from worker.incidents.records import RECORD, Incidents, Records

REPORT_EVERY = 20_000
ACCEPTED = 0
OUTCOMES: dict[SkipCode, int] = {code: outcome for outcome, code in enumerate(get_args(SkipCode), 1)}

_ROW = np.dtype(
    [
        ("number", "i4"),
        ("outcome", "u1"),
        ("label", "i4"),
        ("lat", "f8"),
        ("lon", "f8"),
        ("projected", "?"),
        ("day_first", "i4"),
        ("month_first", "i4"),
        ("exact_day", "?"),
        ("year_first", "i4"),
        ("clock", "i4"),
        ("offset", "i4"),
        ("has_date", "?"),
    ]
)
_AS_WRITTEN = (0, NO_OFFSET)
_NO_DATE = (*Reading(), UNDATED, *_AS_WRITTEN, False)


@dataclass(frozen=True)
class Imported:
    incident_set: IncidentSet
    skipped: SkippedRows
    incidents: Incidents


def import_incidents(extract: Extract, set_id: str, watcher: Watcher[Imported]) -> Imported:
    crs = extract.crs or extract.options.crs
    rows = np.fromiter(_interpreted(extract, crs, watcher), _ROW, extract.row_count)
    warnings = [*extract.warnings, *_place(rows, crs)]
    accepted, skipped = rows[rows["outcome"] == ACCEPTED], rows[rows["outcome"] != ACCEPTED]
    reasons = _skip_reasons(skipped)
    _check_usable(len(accepted), reasons)

    dates = settle_days(accepted, extract.options)
    labels, label_of = _merged_labels(extract.labels, accepted["label"])
    records = np.empty(len(accepted), RECORD)
    records["lat"], records["lon"], records["label"] = accepted["lat"], accepted["lon"], label_of
    records["day"], records["exact_day"] = dates.days, accepted["exact_day"] & (dates.days != UNDATED)

    days = dates.days[dates.days != UNDATED]
    codes = list(OUTCOMES)
    incident_set = IncidentSet(
        id=set_id,
        name=extract.options.name,
        rows_read=len(rows),
        rows_accepted=len(accepted),
        rows_skipped=len(skipped),
        skipped=tuple(
            SkippedRow(row=number, code=codes[outcome - 1], reason=SKIP_REASONS[codes[outcome - 1]])
            for number, outcome in skipped[["number", "outcome"]][: limits.SKIPPED_LISTED].tolist()
        ),
        skip_reasons=tuple(SkipReason(code=r.code, reason=r.reason, count=r.count) for r in reasons),
        counts=tuple(map(CrimeCount, labels, np.bincount(label_of).tolist())),
        bounds=_bounds(records),
        first_date=date.fromordinal(days.min()) if len(days) else None,
        last_date=date.fromordinal(days.max()) if len(days) else None,
        columns=extract.columns,
        file=extract.file,
        crs=extract.options.crs or extract.file.crs,
        date_order=dates.order,
        timezone=extract.options.timezone,
        warnings=(*warnings, *dates.notices),
    )
    return Imported(incident_set, SkippedRows(reasons), Incidents(labels, records))


def _interpreted(
    extract: Extract, crs: str | None, watcher: Watcher[Imported]
) -> Iterator[tuple[object, ...]]:
    projected = crs is not None and system(crs).is_projected
    reader = PositionReader(extract.columns, projected=projected, east_first=extract.east_first)

    def interpret(row: ExtractedRow) -> tuple[object, ...]:
        position = row.skip or reader.read(row.lat, row.lon)
        if isinstance(position, str):
            return row.number, OUTCOMES[position], 0, 0, 0, False, *_NO_DATE
        outcome = ACCEPTED if extract.labels[row.label] else OUTCOMES["no_crime"]
        return row.number, outcome, row.label, *position, *(_dated(row.date) if row.date else _NO_DATE)

    for done, row in enumerate(extract.rows()):
        if done % REPORT_EVERY == 0:
            watcher.report(Progress(phase="reading", done=done, total=extract.row_count))
        yield interpret(row)


@lru_cache(maxsize=2**14)
def _dated(cell: str) -> tuple[int, ...]:
    return *read_date(cell), read_year_first(cell), *(read_instant(cell) or _AS_WRITTEN), True


def _place(rows: Records, crs: str | None) -> list[Notice]:
    located = np.flatnonzero(rows["outcome"] == ACCEPTED)
    number, lat, lon, projected = (rows[name][located] for name in ("number", "lat", "lon", "projected"))
    places = settle_places(number, lat, lon, projected, crs)
    rows["lat"][located], rows["lon"][located] = places.lat, places.lon
    for code, faulty in places.faults.items():
        rows["outcome"][located[faulty]] = OUTCOMES[code]
    return places.notices


def _skip_reasons(skipped: Records) -> tuple[SkipReason, ...]:
    found = ((code, skipped["number"][skipped["outcome"] == outcome]) for code, outcome in OUTCOMES.items())
    reasons = (
        SkipReason(code=code, reason=SKIP_REASONS[code], count=len(numbers), rows=tuple(numbers.tolist()))
        for code, numbers in found
        if len(numbers)
    )
    return tuple(sorted(reasons, key=lambda reason: -reason.count))


def _check_usable(accepted: int, reasons: tuple[SkipReason, ...]) -> None:
    if any(reason.code == "projected_coordinates" and reason.count > accepted for reason in reasons):
        raise crs_required()
    if not accepted:
        causes = (f"{reason.reason} Rows: {listed(np.array(reason.rows))}." for reason in reasons)
        raise InputError("no_usable_rows", " ".join(["No row can be used.", *causes]))


def _merged_labels(
    spellings: tuple[str, ...], used: NDArray[np.int32]
) -> tuple[tuple[str, ...], NDArray[np.intp]]:
    """One label, in its commonest spelling, for those that differ only in case, accents or spaces."""
    counts = np.bincount(used, minlength=len(spellings)).tolist()
    keys = [label_key(spelling) for spelling in spellings]
    commonest: dict[str, str] = {}
    totals: Counter[str] = Counter()
    for index in sorted(range(len(spellings)), key=lambda index: -counts[index]):
        commonest.setdefault(keys[index], spellings[index])
        totals[keys[index]] += counts[index]
    ranked = sorted(+totals, key=lambda key: (-totals[key], key))
    rank = {key: place for place, key in enumerate(ranked)}
    return tuple(commonest[key] for key in ranked), np.array([rank.get(key, 0) for key in keys])[used]


def _bounds(records: Records) -> Bounds:
    lat, lon = records["lat"], records["lon"]
    return Bounds(
        south=float(lat.min()), west=float(lon.min()), north=float(lat.max()), east=float(lon.max())
    )


def with_date_warning(imported: Imported, extract: Extract) -> Imported:
    """A set that was left with no dates says so, unless that was asked for."""
    result = imported.incident_set
    if result.first_date or extract.options.date_column == "0":
        return imported
    detail = "No arrest has a date, so none can be weighed by its age or its weekday."
    if extract.other_dates:
        names = ", ".join(map(repr, extract.other_dates))
        detail += (
            f" These columns were not read, as they seem to date something else, such as a birth: {names}."
        )
    if not extract.columns.date:
        detail += " If the file has the date of the arrest, upload it again with date_column."
    notice = Notice(
        code="no_dates", detail=detail, pointer="/date_column", rivals=extract.other_dates or None
    )
    return replace(imported, incident_set=replace(result, warnings=(*result.warnings, notice)))
