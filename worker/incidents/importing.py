"""Interprets the cells kept from an upload, and accounts for every row."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import get_args

import numpy as np
from numpy.typing import NDArray
from pyproj import CRS, Transformer

from schemas.cells.dates import UNDATED, Reading, SettledDates, read_date, settle_order
from schemas.cells.labels import label_key
from schemas.common import limits
from schemas.common.problem import Fault, InputError, Notice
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
from worker.incidents.coordinates import PositionReader
from worker.incidents.records import RECORD, Incidents, Records

REPORT_EVERY = 20_000
ROWS_NAMED = 5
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
        ("has_date", "?"),
    ]
)
_NO_DATE = Reading()


@dataclass(frozen=True)
class Imported:
    incident_set: IncidentSet
    skipped: SkippedRows
    incidents: Incidents


def import_incidents(extract: Extract, set_id: str, watcher: Watcher[Imported]) -> Imported:
    crs = CRS(extract.options.crs) if extract.options.crs else None
    rows = np.fromiter(_interpreted(extract, crs, watcher), _ROW, extract.row_count)
    warnings = [*extract.warnings, *(_to_wgs84(rows, crs) if crs else ())]
    accepted, skipped = rows[rows["outcome"] == ACCEPTED], rows[rows["outcome"] != ACCEPTED]
    reasons = _skip_reasons(skipped)
    _check_usable(len(accepted), reasons)

    dates = settle_order(accepted["day_first"], accepted["month_first"], extract.options.date_order)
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
        crs=extract.options.crs,
        date_order=dates.order,
        warnings=(*warnings, *_date_notices(accepted, dates)),
    )
    return Imported(incident_set, SkippedRows(reasons), Incidents(labels, records))


def _interpreted(
    extract: Extract, crs: CRS | None, watcher: Watcher[Imported]
) -> Iterator[tuple[object, ...]]:
    reader = PositionReader(extract.columns, projected=crs is not None and crs.is_projected)

    def interpret(row: ExtractedRow) -> tuple[object, ...]:
        position = row.skip or reader.read(row.lat, row.lon)
        if isinstance(position, str):
            return row.number, OUTCOMES[position], 0, 0, 0, False, *_NO_DATE, False
        outcome = ACCEPTED if extract.labels[row.label] else OUTCOMES["no_crime"]
        reading = read_date(row.date) if row.date else _NO_DATE
        return row.number, outcome, row.label, *position, *reading, bool(row.date)

    for done, row in enumerate(extract.rows()):
        if done % REPORT_EVERY == 0:
            watcher.report(Progress(phase="reading", done=done, total=extract.row_count))
        yield interpret(row)


def _to_wgs84(rows: Records, crs: CRS) -> list[Notice]:
    located = rows["outcome"] == ACCEPTED
    foreign = located & (rows["projected"] == crs.is_projected)
    transformer = Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
    lon, lat = transformer.transform(rows["lon"][foreign].tolist(), rows["lat"][foreign].tolist())
    rows["lon"][foreign], rows["lat"][foreign] = lon, lat
    on_earth = (np.abs(rows["lat"]) <= 90) & (np.abs(rows["lon"]) <= 180)
    rows["outcome"][located & ~on_earth] = OUTCOMES["coordinates_out_of_range"]
    if not (numbers := rows["number"][located & ~foreign]).size:
        return []
    detail = f"Rows in degrees, read as WGS 84 although crs is projected: {_listed(numbers)}."
    return [Notice(code="degrees_despite_crs", detail=detail, pointer="/crs", count=len(numbers))]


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
        detail = (
            "The coordinates are too large to be degrees. If they are projected, name their system: "
            "crs=EPSG:32719, say, for UTM zone 19 south. If not, they may have lost their decimal mark."
        )
        raise InputError("crs_required", detail, [Fault("/crs", detail)])
    if not accepted:
        causes = (f"{reason.reason} Rows: {_listed(np.array(reason.rows))}." for reason in reasons)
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


def _date_notices(accepted: Records, dates: SettledDates) -> Iterator[Notice]:
    if (numbers := accepted["number"][dates.ambiguous]).size:
        detail = (
            "The order of day and month is ambiguous. Upload the file again with date_order=day_first or "
            f"date_order=month_first. Rows accepted without a date: {_listed(numbers)}."
        )
        yield Notice(code="ambiguous_date_order", detail=detail, pointer="/date_order", count=len(numbers))
    if (
        numbers := accepted["number"][accepted["has_date"] & (dates.days == UNDATED) & ~dates.ambiguous]
    ).size:
        detail = f"Rows accepted without a date, because theirs cannot be read: {_listed(numbers)}."
        yield Notice(code="unreadable_dates", detail=detail, pointer="/date_column", count=len(numbers))


def _listed(numbers: NDArray[np.int32]) -> str:
    more = f" and {len(numbers) - ROWS_NAMED:,} more" if len(numbers) > ROWS_NAMED else ""
    return ", ".join(map(str, numbers[:ROWS_NAMED].tolist())) + more
