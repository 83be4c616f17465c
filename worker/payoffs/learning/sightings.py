"""What was seen of one crime at the posts, whether in a file or by a patrol."""

from dataclasses import dataclass, replace

import numpy as np

from schemas.cells.dates import UNDATED
from worker.payoffs.flows.weights import LEAST_WEIGHT
from worker.payoffs.geodesy import Floats, Integers, Mask

LATEST = 0.98  # ages count from this quantile of the dates, so that a mistyped year cannot outweigh the rest


@dataclass(frozen=True)
class Sightings:
    """An entry for each occasion: a shift watched, or the arrests made at one place on one date.

    `nights` is how long each was watched. It is None for arrests, whose effort nobody knows.
    `coverage` is how likely its post was to be guarded. `group` is how many of its arrests came together.
    `habit` is the share of a log's nights on which its post was watched, and 0 for an ordered shift.
    """

    post_count: int
    post: Integers
    day: Integers
    count: Floats
    nights: Floats | None = None
    coverage: Floats | None = None
    group: Floats | None = None
    habit: Floats | None = None

    def __len__(self) -> int:
        return len(self.post)

    def __getitem__(self, chosen: Mask) -> "Sightings":
        columns = (self.nights, self.coverage, self.group, self.habit)
        others = (None if each is None else each[chosen] for each in columns)
        return Sightings(self.post_count, self.post[chosen], self.day[chosen], self.count[chosen], *others)

    @property
    def was_guarded(self) -> bool:
        return self.coverage is not None and bool(self.coverage.any())

    def unguarded(self, shyness: float) -> "Sightings":
        """With each watch as long as one that would see as much at a post that smugglers did not fear."""
        if self.nights is None or self.coverage is None:
            return self
        return replace(self, nights=self.nights * np.exp(-shyness * self.coverage), coverage=None)

    def found(self, weights: Floats | float = 1.0) -> Floats:
        """At each post."""
        return np.bincount(self.post, self.count * weights, self.post_count).astype(np.float64)

    def exposure(self, weights: Floats | float = 1.0) -> Floats:
        """At each post. For arrests it is taken to be the same everywhere."""
        if self.nights is None:
            return np.ones(self.post_count)
        return np.bincount(self.post, self.nights * weights, self.post_count).astype(np.float64)

    def weights(self, half_life_days: float | None) -> Floats:
        """What each entry is worth as evidence, being old or being one of a group."""
        return self.ageing(half_life_days) / self.dispersion()

    def ageing(self, half_life_days: float | None) -> Floats:
        weights = np.ones(len(self))
        dated = self.day != UNDATED
        if half_life_days is not None and dated.any():
            age = np.quantile(self.day[dated], LATEST, method="lower") - self.day[dated]
            weights[dated] = 0.5 ** (np.maximum(age, 0) / half_life_days)
            weights[~dated] = weights[dated].mean()
        return np.maximum(weights, LEAST_WEIGHT)

    def dispersion(self) -> float:
        """How many times more the counts vary than if people crossed one by one, and not in groups."""
        if not self.count.any():
            return 1.0
        if self.nights is None:
            group = self.count if self.group is None else self.group
            return max(1.0, float(self.count @ group / self.count.sum()))
        expected = self.found()[self.post] / self.exposure()[self.post] * self.nights
        seen = expected > 0
        freedom = int(seen.sum()) - len(np.unique(self.post[seen]))
        # Pearson's statistic, pooled so that the posts with most findings count most.
        spread = np.sum((self.count - expected) ** 2) / expected.sum()
        return max(1.0, float(spread * seen.sum() / freedom)) if freedom else 1.0
