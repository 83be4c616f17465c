"""Combines incident sets into the arrests of a region's crimes."""

from collections import Counter
from dataclasses import dataclass
from datetime import date

import numpy as np

from schemas.cells.dates import UNDATED
from schemas.cells.labels import label_key
from schemas.common.problem import Fault, InputError, Notice
from schemas.estimate.models import LabelCount
from schemas.region.models import Region
from worker.incidents.records import Incidents, Records, without_repeats
from worker.payoffs.flows.outliers import far_incidents
from worker.payoffs.flows.weights import last_days
from worker.payoffs.geodesy import Integers

LABELS_NAMED = 10


@dataclass(frozen=True)
class Selection:
    """In `records`, a label is an index into the region's crimes."""

    records: Records
    unmatched: tuple[LabelCount, ...]
    warnings: list[Notice]


def select_arrests(region: Region, sets: list[Incidents], max_distance_km: float | None) -> Selection:
    matched = of_crimes(region, sets)
    records = matched.records
    far, notices = far_incidents(region, records["lat"], records["lon"], max_distance_km)
    return require_arrests(Selection(records[~far], matched.unmatched, matched.warnings + notices))


def of_crimes(region: Region, sets: list[Incidents]) -> Selection:
    """Those whose labels are the region's."""
    crime_of = {
        label_key(label): index
        for index, crime in enumerate(region.crimes)
        for label in (crime.id, *crime.labels)
    }
    matched = [_matched(incidents, crime_of) for incidents in sets]
    unmatched = _unmatched(sets, crime_of)
    records = without_repeats(matched)
    warnings = [*_unmatched_notice(unmatched), *_repeated_notice(sum(map(len, matched)) - len(records))]
    return Selection(records, unmatched, warnings)


def require_arrests(selection: Selection) -> Selection:
    if not len(selection.records):
        causes = (notice.detail for notice in selection.warnings)
        detail = " ".join(["No arrest is left to estimate from.", *causes])
        raise InputError("no_incidents", detail, [Fault("/incident_set_ids", detail)])
    return selection


def between(
    sets: list[Incidents], first: date | None, last: date | None, *, may_be_empty: bool
) -> tuple[list[Incidents], list[Notice]]:
    """Those known to lie between the dates."""
    if not (first or last):
        return sets, []
    start, end = (first or date.min).toordinal(), (last or date.max).toordinal()
    pointer = "/first_date" if first else "/last_date"
    kept, doubtful = [], 0
    for each in sets:
        earliest, latest = each.records["day"], last_days(each.records)
        inside = (earliest >= start) & (latest <= end)
        doubtful += int(np.sum((earliest == UNDATED) | (~inside & (latest >= start) & (earliest <= end))))
        kept.append(Incidents(each.labels, each.records[inside]))
    if not (may_be_empty or any(len(each.records) for each in kept)):
        raise _none_between(np.concatenate([each.records["day"] for each in sets]), pointer)
    detail = f"Arrests left out as undated, or dated by a month that is not wholly in range: {doubtful:,}."
    notice = Notice(code="undated_left_out", detail=detail, pointer=pointer, count=doubtful)
    return kept, [notice] if doubtful else []


def _none_between(days: Integers, pointer: str) -> InputError:
    if len(days := days[days != UNDATED]):
        first, last = date.fromordinal(days.min()), date.fromordinal(days.max())
        code, detail = "none_between", f"No arrest lies between these dates. They run from {first} to {last}."
    else:
        code, detail = "no_dates", "No arrest has a date to filter by. See date_column and date_order."
    return InputError(code, detail, [Fault(pointer, detail)])


def _matched(incidents: Incidents, crime_of: dict[str, int]) -> Records:
    crimes = np.array([crime_of.get(label_key(label), -1) for label in incidents.labels])
    crime = crimes[incidents.records["label"]]
    records: Records = incidents.records[crime >= 0]
    records["label"] = crime[crime >= 0]
    return records


def _unmatched(sets: list[Incidents], crime_of: dict[str, int]) -> tuple[LabelCount, ...]:
    spelling: dict[str, str] = {}
    counts: Counter[str] = Counter()
    for incidents in sets:
        totals = np.bincount(incidents.records["label"], minlength=len(incidents.labels))
        for label, count in zip(incidents.labels, totals, strict=True):
            if count and (key := label_key(label)) not in crime_of:
                counts[spelling.setdefault(key, label)] += int(count)
    return tuple(LabelCount(label=label, incidents=count) for label, count in counts.most_common())


def _unmatched_notice(unmatched: tuple[LabelCount, ...]) -> list[Notice]:
    if not unmatched:
        return []
    count = sum(entry.incidents for entry in unmatched)
    named = [f"{entry.label!r} ({entry.incidents:,})" for entry in unmatched[:LABELS_NAMED]]
    if len(unmatched) > LABELS_NAMED:
        named.append(f"and {len(unmatched) - LABELS_NAMED:,} more")
    detail = (
        f"Arrests left out because their labels match no crime: {count:,}. "
        f"To count one, add it to a crime's labels: {', '.join(named)}."
    )
    return [Notice(code="unmatched_labels", detail=detail, count=count)]


def _repeated_notice(count: int) -> list[Notice]:
    detail = f"Arrests with the place, date and crime of one in an earlier set: {count:,}. They count once."
    notice = Notice(code="repeated_incidents", detail=detail, pointer="/incident_set_ids", count=count)
    return [notice] if count else []
