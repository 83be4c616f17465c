"""What the dates add: more weight for recent arrests, and for the busier days of the week."""

from datetime import date

import numpy as np

from schemas.cells.dates import UNDATED
from schemas.common.problem import Fault, InputError, Notice
from schemas.estimate.models import EstimateParameters
from worker.incidents.records import Records
from worker.payoffs.geodesy import Floats, Integers

LEAST_WEIGHT = 1e-12  # keeps a cluster of very old arrests from dividing by zero
NOTABLE_SHARE = 0.01


def last_days(records: Records) -> Integers:
    """The latest that each can have happened. One known only by its month is dated on the first."""
    epoch = date(1970, 1, 1).toordinal()
    days = records["day"].astype(np.int64)
    months = (days - epoch).astype("datetime64[D]").astype("datetime64[M]")
    month_ends = (months + 1).astype("datetime64[D]").astype(np.int64) + epoch - 1
    return np.where(records["exact_day"] | (days == UNDATED), days, month_ends)


def recency_weights(records: Records, half_life_days: float | None) -> Floats:
    """1 for the latest arrest, halving with each half-life before it. An undated one gets the mean."""
    weights = np.ones(len(records))
    dated = records["day"] != UNDATED
    if half_life_days is not None and dated.any():
        age = records["day"].max() - records["day"][dated]
        weights[dated] = np.maximum(0.5 ** (age / half_life_days), LEAST_WEIGHT)
        weights[~dated] = np.sort(weights[dated]).mean()
    return weights


def weekday_weights(records: Records, weights: Floats, smoothing: float) -> Floats:
    """Monday to Sunday, averaging 1."""
    known = records["exact_day"]
    weekday, weights = (records["day"][known] - 1) % 7, weights[known]
    counts = np.array([np.sort(weights[weekday == day]).sum() for day in range(7)]) + smoothing
    return counts / counts.mean() if counts.any() else np.ones(7)


def check_dates(records: Records, parameters: EstimateParameters) -> list[Notice]:
    """Refuse an option that no arrest has the date for, and count the arrests that lack it."""
    if not len(records):
        return []
    needs = []
    if parameters.half_life_days is not None:
        needs.append(("half_life_days", records["day"] != UNDATED, "a date", "They get the mean weight."))
    if parameters.weekday_weights:
        needs.append(("weekday_weights", records["exact_day"], "an exact date", "They favour no weekday."))
    notices = []
    for option, known, what, effect in needs:
        if not known.any():
            detail = f"{option} needs arrests with {what}, and none has one. See date_column and date_order."
            raise InputError("no_dates", detail, [Fault(f"/{option}", detail)])
        if count := int(np.count_nonzero(~known)):
            detail = f"Arrests without {what}: {count:,}. {effect}"
            notices.append(Notice(code="undated_incidents", detail=detail, pointer=f"/{option}", count=count))
    return notices


def short_half_life_notice(records: Records, weights: Floats) -> list[Notice]:
    if not len(weights) or weights.mean() >= NOTABLE_SHARE:
        return []
    detail = (
        f"With this half-life, {len(records):,} arrests weigh as {weights.sum():,.1f}. Their ages count from "
        f"the latest date, {date.fromordinal(records['day'].max())}; check that it is right."
    )
    return [Notice(code="short_half_life", detail=detail, pointer="/half_life_days", count=len(records))]
