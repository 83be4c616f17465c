"""Patrols' reports as evidence: where somebody watched, for how long, and what he saw."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from schemas.cells.dates import UNDATED
from schemas.common.problem import Notice
from schemas.estimate.models import EstimateParameters
from schemas.region.models import Region
from worker.incidents.records import Records
from worker.payoffs.geodesy import Floats, Integers, Mask
from worker.payoffs.learning.sightings import Sightings

LEAST_DAY_WEIGHT = 0.05  # a weekday without arrests may still bring findings


@dataclass(frozen=True, kw_only=True)
class Watch:
    """A shift as it happened. `findings` names every crime that was counted, with 0 if none was seen.

    `coverage` is the chance that the plan gave its post that night. A watch from a log has a `habit` instead:
    the share of the log's nights on which its post was watched.
    """

    target: str
    date: datetime.date
    end_date: datetime.date
    nights: float = 1.0
    coverage: float = 0.0
    habit: float = 0.0
    findings: Mapping[str, int]
    unsorted: int = 0  # findings whose crime a log does not tell


@dataclass(frozen=True)
class CrimeWatches:
    """The watches on which one crime was counted, by date."""

    seen: Sightings
    end_day: Integers

    def before(self, day: int) -> "CrimeWatches":
        ended = self.end_day < day
        return CrimeWatches(self.seen[ended], self.end_day[ended])

    def by_weekday(self, weights: Floats) -> Sightings:
        """A night on which twice as many cross is as good as two."""
        seen = self.seen
        assert seen.nights is not None
        nights = seen.nights * np.maximum(weights, LEAST_DAY_WEIGHT)[(seen.day - 1) % 7]
        return replace(seen, nights=nights)

    def also_reported(self, records: Records, posts: Integers) -> Mask:
        """The crime's arrests that lie near a post on a date of a watch there, up to as many as it found."""
        repeated = np.zeros(len(records), dtype=bool)
        found = self.seen.count > 0
        candidates = np.flatnonzero(np.isin(posts, self.seen.post[found]) & (records["day"] != UNDATED))
        rows = records[candidates]
        candidates = candidates[np.lexsort((rows["lon"], rows["lat"]))]
        waiting: dict[tuple[int, int, bool], list[int]] = defaultdict(list)
        rows = records[candidates]
        keys = zip(posts[candidates].tolist(), rows["day"].tolist(), rows["exact_day"].tolist(), strict=True)
        for index, key in zip(candidates.tolist(), keys, strict=True):
            waiting[key].append(index)

        columns = (self.seen.post, self.seen.day, self.end_day, self.seen.count.astype(np.int64))
        for post, first, last, count in zip(*(column[found].tolist() for column in columns), strict=True):
            days = [(day, True) for day in range(first, last + 1)]
            months = [(day - datetime.date.fromordinal(day).day + 1, False) for day in (first, last)]
            for day, exact in (*days, *months):
                queue = waiting.get((post, day, exact), [])
                while count and queue:
                    repeated[queue.pop()] = True
                    count -= 1
        return repeated


def usable(region: Region, watches: Sequence[Watch], parameters: EstimateParameters) -> list[Watch]:
    """Those within the dates, at the region's posts, that counted one of its crimes; in a fixed order."""
    posts, crimes = {post.id for post in region.targets}, {crime.id for crime in region.crimes}
    kept = (
        watch
        for watch in _between(watches, parameters)
        if watch.target in posts and watch.nights > 0 and not crimes.isdisjoint(watch.findings)
    )
    return sorted(
        kept, key=lambda watch: (watch.date, watch.target, watch.nights, watch.coverage, watch.habit)
    )


def of_crime(region: Region, crime: str, watches: Sequence[Watch]) -> CrimeWatches:
    index = {post.id: number for number, post in enumerate(region.targets)} if watches else {}
    own = [watch for watch in watches if crime in watch.findings]
    seen = Sightings(
        post_count=len(region.targets),
        post=np.array([index[watch.target] for watch in own], dtype=np.int64),
        day=np.array([watch.date.toordinal() for watch in own], dtype=np.int64),
        count=np.array([watch.findings[crime] for watch in own], dtype=np.float64),
        nights=np.array([watch.nights for watch in own], dtype=np.float64),
        coverage=np.array([watch.coverage for watch in own], dtype=np.float64),
        habit=np.array([watch.habit for watch in own], dtype=np.float64),
    )
    return CrimeWatches(seen, np.array([watch.end_date.toordinal() for watch in own], dtype=np.int64))


def unmatched_notice(
    region: Region, watches: Sequence[Watch], parameters: EstimateParameters
) -> list[Notice]:
    posts, crimes = {post.id for post in region.targets}, {crime.id for crime in region.crimes}
    count = sum(
        watch.target not in posts
        or any(found and name not in crimes for name, found in watch.findings.items())
        for watch in _between(watches, parameters)
    )
    detail = (
        f"Reports that name a post or a crime that the region lacks: {count:,}. That part of them was left "
        "out. If one was renamed, give it its old id."
    )
    return (
        [Notice(code="unmatched_reports", detail=detail, pointer="/sector_id", count=count)] if count else []
    )


def _between(watches: Sequence[Watch], parameters: EstimateParameters) -> Iterator[Watch]:
    first, last = parameters.first_date or datetime.date.min, parameters.last_date or datetime.date.max
    return (watch for watch in watches if first <= watch.date <= last)
