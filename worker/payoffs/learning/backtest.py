"""Fits each crime on its earlier evidence, and scores it on the later."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
from scipy.special import stdtrit

from schemas.cells.dates import UNDATED
from schemas.estimate.models import (
    Backtest,
    Basis,
    EstimateParameters,
    Forecast,
    ForecastScore,
    PostOutcome,
    Verdict,
)
from schemas.region.models import Crime, Region
from worker.payoffs.flows.outliers import far_incidents
from worker.payoffs.flows.weights import last_days, recency_weights
from worker.payoffs.geodesy import Floats, Integers
from worker.payoffs.learning.crime import LearnedCrime
from worker.payoffs.learning.evidence import CrimeEvidence
from worker.payoffs.learning.scoring import Score, score, top_posts
from worker.payoffs.learning.sightings import Sightings, occasions

LEAST_OCCASIONS = 20  # with something found, to give a verdict
# The later half is scored. With much data less is, so that the fit is nearer to the estimate's own.
AMPLE_OCCASIONS, LEAST_PART = 400, 0.2
FOLDS = 4
CONFIDENCE = 0.95  # one-sided
NOTABLE_BITS = 0.02  # with enough data any difference is beyond chance


@dataclass(frozen=True)
class Fold:
    earlier: CrimeEvidence
    later: Sightings


@dataclass(frozen=True)
class Split:
    basis: Basis
    folds: list[Fold]
    day: int | None = None

    @property
    def occasions(self) -> int:
        return sum(int(np.count_nonzero(fold.later.count)) for fold in self.folds)

    @property
    def can_tell(self) -> bool:
        return self.occasions >= LEAST_OCCASIONS and int(np.count_nonzero(self.folds[0].later.exposure())) > 1


def backtest(
    region: Region, road_km: Floats, parameters: EstimateParameters, crime: Crime, evidence: CrimeEvidence
) -> Backtest:
    split = split_of(evidence, parameters.seed)
    scored = [fold.later for fold in split.folds]
    result = Backtest(
        crime=crime.id,
        verdict="untested",
        basis=split.basis,
        split_date=None if split.day is None else date.fromordinal(split.day),
        scored=int(sum(later.count.sum() for later in scored)),
        top_posts=top_posts(scored[0] if scored else evidence.arrests()),
        scores=(),
        posts=(),
    )
    if not result.scored:
        return result

    made = [forecasts(region, road_km, parameters, crime, fold) for fold in split.folds]
    scores = {name: score([each[name] for each in made], scored) for name in made[0]}
    own = scores[parameters.method]
    observed = np.sum([later.found() for later in scored], axis=0)
    return replace(
        result,
        verdict=_verdict(own, split.occasions) if split.can_tell else "untested",
        scores=tuple(
            ForecastScore(
                forecast=name, bits=each.bits, standard_error=each.standard_error, top_share=each.top_share
            )
            for name, each in scores.items()
        ),
        posts=tuple(
            PostOutcome(
                target=region.targets[post].id,
                predicted=float(own.predicted[post]),
                observed=int(observed[post]),
            )
            for post in np.flatnonzero(scored[0].exposure()).tolist()
        ),
    )


def forecasts(
    region: Region, road_km: Floats, parameters: EstimateParameters, crime: Crime, fold: Fold
) -> dict[Forecast, Floats]:
    """Every step that looks at data is taken anew. What `learned` forecasts allows for smugglers who shy."""
    earlier, later = fold.earlier, fold.later
    far, _ = far_incidents(region, earlier.records["lat"], earlier.records["lon"], parameters.max_distance_km)
    earlier = earlier.keeping(~far)
    counts = earlier.arrests().found() + 0.5
    earlier = earlier.counted_once()
    weights = recency_weights(earlier.records, parameters.half_life_days)
    fitted = LearnedCrime(crime, region, road_km, earlier, weights, parameters)
    setting = parameters.rationality, parameters.clusters_of(crime.id)
    flow, learned = fitted.paper_shares(*setting), fitted.learned(*setting)
    even = np.full(len(counts), 1 / len(counts))
    made: dict[Forecast, Floats] = {
        "even": even,
        "counts": counts / counts.sum(),
        "flow": even if flow is None else flow,
        "learned": learned.shares.floored,
    }
    if learned.from_reports and later.was_guarded:
        left = later.unguarded(learned.from_reports.shyness).exposure() / np.maximum(later.exposure(), 1e-300)
        made["learned"] = made["learned"] * left / (made["learned"] @ left)
    if len(earlier.watches.seen):
        made["without_reports"] = learned.from_arrests.shares.floored
    return made


def split_of(evidence: CrimeEvidence, seed: int) -> Split:
    """Reports are preferred, since arrests also record where police went."""
    reports = evidence.watches.seen
    on_reports = _by_date("later_reports", evidence, reports, reports.day)
    if on_reports and on_reports.can_tell:
        return on_reports
    arrests = evidence.arrests()
    days = arrests.day[arrests.day != UNDATED]
    mostly_dated = 2 * len(days) >= len(arrests)
    on_arrests = _by_date("later_incidents", evidence, arrests, days) if mostly_dated else None
    return on_arrests or Split("cross_validation", list(_folds(evidence, seed)))


def _by_date(basis: Basis, evidence: CrimeEvidence, seen: Sightings, days: Integers) -> Split | None:
    """None if all fall on one date. What is undated may be later, so it is neither fitted nor scored."""
    dates, counts = np.unique(days, return_counts=True)
    if len(dates) < 2:
        return None
    wanted = min(len(days) / 2, max(AMPLE_OCCASIONS, LEAST_PART * len(days)))
    if basis == "later_reports":  # most watches find nothing, so their number says little
        wanted = len(days) / 2
    from_each = np.cumsum(counts[::-1])[::-1]
    day = int(dates[max(1, int(np.sum(from_each >= wanted)) - 1)])
    known = evidence.records["day"] != UNDATED
    earlier = evidence.keeping(known & (last_days(evidence.records) < day))
    return Split(
        basis, [Fold(replace(earlier, watches=evidence.watches.before(day)), seen[seen.day >= day])], day
    )


def _folds(evidence: CrimeEvidence, seed: int) -> Iterator[Fold]:
    """Those arrested together stay together. Reports are left out: they may hold the arrests scored."""
    evidence = replace(evidence, watches=evidence.watches.before(UNDATED))
    occasion = occasions(evidence.records)
    fold = np.random.default_rng(seed).permutation(occasion.max(initial=0) + 1)[occasion] % FOLDS
    for number in range(FOLDS):
        if len(later := evidence.keeping(fold == number).arrests()):
            yield Fold(evidence.keeping(fold != number), later)


def _verdict(own: Score, occasions: int) -> Verdict:
    margin = max(NOTABLE_BITS, stdtrit(occasions - 1, CONFIDENCE) * own.standard_error)
    if abs(own.bits) <= margin:
        return "like_even"
    return "better_than_even" if own.bits > 0 else "worse_than_even"
