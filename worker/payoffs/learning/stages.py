"""The method `learned` for one crime: the paper's flows, then arrests near posts, then patrols' reports."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from schemas.cells.dates import UNDATED
from worker.payoffs.geodesy import Floats
from worker.payoffs.learning.posterior import Blend, Shares, Watched, blend, with_findings
from worker.payoffs.learning.scoring import bits_gained
from worker.payoffs.learning.sightings import Sightings

HALF_LIVES = (1460.0, 730.0, 365.0, 180.0, 90.0, 45.0, 21.0)
TRIAL_STARTS = (0.5, 0.6, 0.7, 0.8, 0.9)  # quantiles of the dates; each trial predicts up to the next
CONVINCING_BITS = 3.0  # odds of eight to one, before any evidence is discounted
LEAST_EFFORT = 0.02  # of the usual, so that one night in a log cannot multiply a post's arrests


@dataclass(frozen=True)
class Learned:
    shares: Shares
    from_arrests: Blend
    arrests_half_life: float | None
    reports_half_life: float | None
    from_reports: Watched | None = None


def learn(flow: Floats | None, arrests: Sightings, reports: Sightings, half_life: float | None) -> Learned:
    """`flow` holds the paper's shares, if any. Without a `half_life`, one is chosen for each source."""

    def blended(seen: Sightings, days: float | None) -> Blend:
        return blend(flow, seen.found(seen.weights(days)))

    arrests_days = half_life or _best_half_life(arrests, lambda *given: blended(*given).shares)
    from_arrests = blended(arrests, arrests_days)
    if not len(reports):
        return Learned(from_arrests.shares, from_arrests, arrests_days, None)

    reports, priors = _past_habits(reports, from_arrests.shares.floored)

    def updated(seen: Sightings, days: float | None) -> Shares:
        return with_findings(priors, seen, seen.weights(days)).shares

    # Findings that follow the coverage are neither groups nor routes that moved, so that is taken out first.
    steady = reports.unguarded(with_findings(priors, reports, reports.weights(half_life)).shyness)
    reports_days = half_life or _best_half_life(steady, updated)
    watched = with_findings(priors, reports, steady.weights(reports_days))
    return Learned(watched.shares, from_arrests, arrests_days, reports_days, watched)


def _past_habits(reports: Sightings, prior: Floats) -> tuple[Sightings, list[Floats]]:
    """Allows for the habits that a log shows: smugglers may have shunned them, and arrests followed them.

    Police tend to watch busy posts, so where the most watched were quiet, they were surely shunned.
    """
    if reports.habit is None or reports.nights is None or not reports.habit.any():
        return reports, [prior]
    logged = replace(reports, coverage=reports.habit)[reports.habit > 0]
    shyness = with_findings([np.ones(len(prior))], logged, logged.weights(None)).least_shyness(0.5)
    effort = logged.unguarded(shyness).exposure()
    usual = effort[effort > 0].mean()
    fair = prior / np.where(effort > 0, effort + LEAST_EFFORT * usual, usual)
    return replace(reports, nights=reports.nights * np.exp(-shyness * reports.habit)), [
        prior,
        fair / fair.sum(),
    ]


def _best_half_life(seen: Sightings, fit: Callable[[Sightings, float | None], Shares]) -> float | None:
    """The longest of those that best predict each stretch of the later half from all that came before."""
    seen = seen[seen.day != UNDATED]
    if not len(seen):
        return None
    starts = np.unique(np.quantile(seen.day, TRIAL_STARTS, method="lower"))
    trials = [
        (seen[seen.day < start], seen[(seen.day >= start) & (seen.day < end)])
        for start, end in pairwise([*starts[starts > seen.day.min()], np.inf])
    ]
    # Each trial counts twice the one before, since the latest are most like the forecast that is wanted.
    worth = 2.0 ** np.arange(len(trials))
    worth *= np.sqrt(len(trials) / max(float(worth @ worth), 1)) / seen.dispersion()  # chance gains no more

    def bits(days: float | None) -> float:
        gains = [bits_gained(fit(earlier, days).floored, later) @ later.count for earlier, later in trials]
        return float(worth @ gains)

    scores = {days: bits(days) for days in HALF_LIVES if days < np.ptp(seen.day)}
    if not scores or (best := max(scores.values())) < bits(None) + CONVINCING_BITS:
        return None
    return max(days for days, score in scores.items() if score >= best - CONVINCING_BITS / 2)
