"""Recorded incidents before against after. It shows a change, and never its cause."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree
from scipy.special import betaincinv

from schemas.cells.dates import UNDATED
from schemas.cells.labels import label_key
from schemas.common.problem import Notice
from schemas.game.models import Location
from schemas.review.models import Change, Comparison, IncidentCount
from worker.equilibrium.model.numeric import Bools, Floats, Ints
from worker.incidents.records import Incidents, Records, without_repeats
from worker.payoffs.geodesy import MEAN_RADIUS_KM, unit_vectors
from worker.review.intervals import TAIL, dispersion

_EPOCH = date(1970, 1, 1).toordinal()
NOT_CAUSE = Notice(
    code="not_cause",
    detail="Before against after does not show that patrols caused a change. Seasons, prices, other "
    "operations and how much is recorded all move these counts, and better patrols can raise them.",
)
_LEFT_OUT = {
    "undated_incidents": "they have no date",
    "unmatched_labels": "their labels match no crime",
    "far_incidents": "they are over max_distance_km from every post",
    "repeated_incidents": "an earlier set has the same place, date and crime",
}


@dataclass(frozen=True)
class Periods:
    """As ranges of `date.toordinal`. All of `before` is earlier."""

    before: range
    after: range


def compare(
    sets: Sequence[Incidents],
    periods: Periods,
    labels: Mapping[str, Sequence[str]],
    posts: Sequence[Location],
    max_distance_km: float,
) -> tuple[Comparison, list[Notice]]:
    """`labels` are each crime's. A day counts for a crime only if a set with that crime spans it."""
    crime_of = {label_key(label): index for index, own in enumerate(labels.values()) for label in own}
    left_out = dict.fromkeys(_LEFT_OUT, 0)
    matched = [_matched(incidents, crime_of, left_out) for incidents in sets]
    spans = [_span(incidents.records) for incidents in sets]
    # No longer than the files, however long the periods are.
    start = max(periods.before.start, min((span.start for span in spans if span), default=0))
    days = np.arange(start, min(periods.after.stop, max(span.stop for span in spans)))
    covered = np.zeros((len(labels), len(days)), bool)
    for records, span in zip(matched, spans, strict=True):
        covered[np.unique(records["label"])] |= _within(days, span)

    records = _near(_once(matched, left_out), posts, max_distance_km, left_out)
    daily = _daily(records, days, len(labels))
    block = 7 if records["exact_day"].all() else 30
    changes = [
        _change(crime, daily[index], covered[index], days, periods, block)
        for index, crime in enumerate(labels)
    ]
    compared = [index for index, change in enumerate(changes) if change]
    together = daily[compared].sum(axis=0), np.asarray(covered[compared].all(axis=0))
    comparison = Comparison(
        before_first_date=date.fromordinal(periods.before.start),
        before_last_date=date.fromordinal(max(periods.before.start, periods.before.stop - 1)),
        crimes=tuple(change for change in changes if change),
        all_crimes=_change(None, *together, days, periods, block) if compared else None,
    )
    notices = [
        Notice(code=code, detail=f"Incidents left out because {_LEFT_OUT[code]}: {count:,}.", count=count)
        for code, count in left_out.items()
        if count
    ]
    if not compared:
        detail = "For no crime do the incident sets reach both into these dates and into those before."
        notices.append(Notice(code="nothing_to_compare", detail=detail, pointer="/incident_set_ids"))
    return comparison, [NOT_CAUSE, *notices]


def _within(days: Ints, span: range) -> Bools:
    return (span.start <= days) & (days < span.stop)


def _ends(records: Records) -> Ints:
    """The day after each one's date, or after its month if only that is known."""
    months = (records["day"] - _EPOCH).astype("datetime64[D]").astype("datetime64[M]")
    after = (months + 1).astype("datetime64[D]").astype(np.int64) + _EPOCH
    return np.asarray(np.where(records["exact_day"], records["day"] + 1, after), np.intp)


def _span(records: Records) -> range:
    dated = records[records["day"] != UNDATED]
    return range(int(dated["day"].min()), int(_ends(dated).max())) if len(dated) else range(0)


def _matched(incidents: Incidents, crime_of: dict[str, int], left_out: dict[str, int]) -> Records:
    crime = np.array([crime_of.get(label_key(label), -1) for label in incidents.labels])[
        incidents.records["label"]
    ]
    dated = incidents.records["day"] != UNDATED
    left_out["undated_incidents"] += int((~dated).sum())
    left_out["unmatched_labels"] += int((dated & (crime < 0)).sum())
    records: Records = incidents.records[dated & (crime >= 0)]
    records["label"] = crime[dated & (crime >= 0)]
    return records


def _once(sets: list[Records], left_out: dict[str, int]) -> Records:
    """Exports overlap, and the overlap would pass for a rise."""
    records = without_repeats(sets)
    left_out["repeated_incidents"] = sum(map(len, sets)) - len(records)
    return records


def _near(records: Records, posts: Sequence[Location], km: float, left_out: dict[str, int]) -> Records:
    if not posts:
        return records
    tree = KDTree(unit_vectors(*np.array([(post.lat, post.lon) for post in posts]).T))
    chord = np.asarray(tree.query(unit_vectors(records["lat"], records["lon"]))[0])
    near = chord <= 2 * np.sin(min(km / MEAN_RADIUS_KM, np.pi) / 2)
    left_out["far_incidents"] = int((~near).sum())
    return np.asarray(records[near])


def _daily(records: Records, days: Ints, crimes: int) -> NDArray[np.float64]:
    """By crime and day. One that has only a month is spread over it."""
    starts, ends = records["day"], _ends(records)
    steps = np.zeros((crimes, len(days) + 1))
    for edge, sign in ((starts, 1), (ends, -1)):
        np.add.at(steps, (records["label"], np.searchsorted(days, edge)), sign / (ends - starts))
    return steps.cumsum(axis=1)[:, :-1].round(9).clip(min=0)


def _change(
    crime: str | None, daily: Floats, covered: Bools, days: Ints, periods: Periods, block: int
) -> Change | None:
    """Clopper and Pearson's interval for the share that fell after, widened as much as the weeks vary."""
    sides = [daily[covered & _within(days, span)] for span in (periods.before, periods.after)]
    if not all(len(side) for side in sides):
        return None
    blocks = [np.arange(len(side)) // block for side in sides]
    counts = [np.bincount(at, side) for at, side in zip(blocks, sides, strict=True)]
    lengths = np.concatenate([np.bincount(at) for at in blocks]).astype(float)
    spread = dispersion(np.concatenate(counts), lengths, np.repeat([0, 1], [len(each) for each in counts]))
    before, after = (IncidentCount(incidents=round(float(side.sum()), 3), days=len(side)) for side in sides)

    def ratio(share: float) -> float | None:
        return share / (1 - share) * before.days / after.days if share < 1 else None

    earlier, later = before.incidents / spread, after.incidents / spread
    return Change(
        crime=crime,
        before=before,
        after=after,
        ratio=ratio(later / (earlier + later)) if earlier else None,
        low=(ratio(float(betaincinv(later, earlier + 1, TAIL))) or 0.0) if later else 0.0,
        high=ratio(float(betaincinv(later + 1, earlier, 1 - TAIL))) if earlier else None,
    )
