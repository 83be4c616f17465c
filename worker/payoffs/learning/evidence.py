"""Gathers all that an estimate may draw on, crime by crime."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from schemas.cells.dates import UNDATED
from schemas.estimate.models import EstimateParameters, Nearness
from schemas.region.models import Region
from worker.incidents.records import Incidents, Records
from worker.payoffs.flows.outliers import far_incidents
from worker.payoffs.flows.selection import Selection, between, of_crimes, require_arrests
from worker.payoffs.geodesy import Integers, Mask
from worker.payoffs.learning.catchments import NO_POST, Catchments
from worker.payoffs.learning.groups import arrests_at_posts
from worker.payoffs.learning.logged import with_crimes_told
from worker.payoffs.learning.sightings import Sightings
from worker.payoffs.learning.watches import CrimeWatches, Watch, of_crime, unmatched_notice, usable


@dataclass(frozen=True)
class CrimeEvidence:
    """Its arrests, the post that each counts for, and the watches."""

    records: Records
    posts: Integers
    watches: CrimeWatches

    def keeping(self, chosen: Mask) -> "CrimeEvidence":
        return CrimeEvidence(self.records[chosen], self.posts[chosen], self.watches)

    def counted_once(self) -> "CrimeEvidence":
        """An arrest that is also a finding stays as the finding, for which the effort is known."""
        return self.keeping(~self.watches.also_reported(self.records, self.posts))

    def undated_where_found(self) -> int:
        """How many may be findings too, for all that can be told."""
        seen = self.watches.seen
        return int(np.isin(self.posts[self.records["day"] == UNDATED], seen.post[seen.count > 0]).sum())

    def arrests(self) -> Sightings:
        return arrests_at_posts(self.records, self.posts, self.watches.seen.post_count)


class Evidence:
    """`used` is what the estimate is fitted on.

    `offered` still has the outliers and the arrests that were also reported. Which those are depends on
    all the data, so a backtest must find them again from its earlier part alone.
    """

    def __init__(
        self, region: Region, sets: list[Incidents], parameters: EstimateParameters, watches: Sequence[Watch]
    ) -> None:
        self.watches = usable(region, watches, parameters)
        first, last = parameters.first_date, parameters.last_date
        sets, date_notices = between(sets, first, last, may_be_empty=bool(self.watches))
        matched = of_crimes(region, sets)
        records = matched.records
        far, far_notices = far_incidents(region, records["lat"], records["lon"], parameters.max_distance_km)
        self.unmatched = matched.unmatched
        self.warnings = [*date_notices, *matched.warnings, *far_notices]
        self.warnings += unmatched_notice(region, watches, parameters)
        if not self.watches:
            require_arrests(Selection(records[~far], self.unmatched, self.warnings))

        catchments = Catchments(region)
        posts, km = catchments.locate(records)
        posts[km > (parameters.max_distance_km or np.inf)] = NO_POST
        near_km = catchments.region_km()
        self.nearness = Nearness(
            incidents=len(records),
            near_region=int(np.sum(km <= near_km)),
            near_km=near_km,
            near_posts=int(np.sum(posts != NO_POST)),
        )

        arrests = np.zeros((len(region.targets), len(region.crimes)))
        np.add.at(arrests, (posts[posts != NO_POST], records["label"][posts != NO_POST]), 1)
        self.watches = with_crimes_told(region, self.watches, arrests)

        self.offered: list[CrimeEvidence] = []
        self.used: list[CrimeEvidence] = []
        for index, crime in enumerate(region.crimes):
            own = records["label"] == index
            self.offered.append(
                CrimeEvidence(records[own], posts[own], of_crime(region, crime.id, self.watches))
            )
            self.used.append(self.offered[-1].keeping(~far[own]).counted_once())
        self.also_reported = int(np.sum(~far)) - sum(len(each.records) for each in self.used)
