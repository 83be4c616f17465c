"""Fits each crime on its earlier evidence, and scores it on the later."""

from collections.abc import Iterator, Sequence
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
    OverallTest,
    PostOutcome,
    Verdict,
)
from schemas.game.models import Game
from schemas.region.models import Crime, Region
from worker.payoffs.flows.outliers import far_incidents
from worker.payoffs.flows.weights import last_days, recency_weights
from worker.payoffs.geodesy import Floats, Integers
from worker.payoffs.learning.crime import LearnedCrime
from worker.payoffs.learning.evidence import CrimeEvidence
from worker.payoffs.learning.groups import crowded, occasions
from worker.payoffs.learning.scoring import WORST_BITS, score, top_posts
from worker.payoffs.learning.sightings import Sightings

LEAST_OCCASIONS = 20  # with something found, to give a verdict
# The later half is scored. With much data less is, so that the fit is nearer to the estimate's own.
AMPLE_OCCASIONS, LEAST_PART = 400, 0.2
FOLDS = 4
CONFIDENCE = 0.95  # one-sided
NOTABLE_BITS = 0.02  # with enough data any difference is beyond chance
NOISE_BITS = 4.0  # over all that is scored: what a learned fit loses by following mere noise


@dataclass(frozen=True)
class Fold:
    earlier: CrimeEvidence
    later: Sightings


@dataclass(frozen=True)
class Split:
    basis: Basis
    folds: list[Fold]
    day: int | None = None
    crowded: bool = False

    @property
    def occasions(self) -> int:
        return sum(int(np.count_nonzero(fold.later.count)) for fold in self.folds)

    @property
    def can_tell(self) -> bool:
        enough = self.occasions >= LEAST_OCCASIONS and not self.crowded
        return enough and int(np.count_nonzero(self.folds[0].later.exposure())) > 1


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
        occasions=split.occasions,
        at_few_places=split.crowded or None,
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
        verdict=_verdict(own.bits, own.standard_error, split.occasions, _excused(result, parameters))
        if split.can_tell
        else "untested",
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
    mostly_crowded = 2 * arrests.count[crowded(arrests)].sum() > arrests.count.sum()
    return on_arrests or Split("cross_validation", list(_folds(evidence, seed)), crowded=mostly_crowded)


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
    occasion = occasions(evidence.records, evidence.posts)
    fold = np.random.default_rng(seed).permutation(occasion.max(initial=0) + 1)[occasion] % FOLDS
    for number in range(FOLDS):
        if len(later := evidence.keeping(fold == number).arrests()):
            yield Fold(evidence.keeping(fold != number), later)


def overall(tests: Sequence[Backtest], game: Game, parameters: EstimateParameters) -> OverallTest:
    """Each crime counts as it does in the plan. Crimes too small to judge alone may be enough together."""
    faced = {each.id: each.probability for each in game.attackers}
    tests = [
        test
        for test in tests
        if test.scores and len(test.posts) > 1 and not test.at_few_places and faced[test.crime] > 0
    ]
    if not tests:
        return OverallTest(verdict="untested", share_tested=0.0, scored=0)
    tested = sum(faced[test.crime] for test in tests)
    weights = np.array([faced[test.crime] for test in tests]) / tested
    own, even = (
        [each for test in tests for each in test.scores if each.forecast == forecast]
        for forecast in (parameters.method, "even")
    )
    bits = float(weights @ [each.bits for each in own])
    error = float(np.linalg.norm(weights * [each.standard_error for each in own]))
    # A crime that weighs much and has few records leaves the whole in doubt.
    occasions = round(1 / float(weights**2 @ [1 / (test.occasions or 1) for test in tests]))
    excused = float(weights @ [_excused(test, parameters) for test in tests])
    share_tested = tested / sum(faced.values())
    can_tell = occasions >= LEAST_OCCASIONS and share_tested >= 0.5
    return OverallTest(
        verdict=_verdict(bits, error, occasions, excused) if can_tell else "untested",
        share_tested=share_tested,
        scored=sum(test.scored for test in tests),
        bits=bits,
        standard_error=error,
        top_share=float(weights @ [each.top_share for each in own]),
        even_top_share=float(weights @ [each.top_share for each in even]),
    )


def _excused(test: Backtest, parameters: EstimateParameters) -> float:
    """The loss, in bits, that is no sign of a wrong estimate.

    A learned fit is wrong when routes have moved, which folds that are drawn by lot cannot show.
    """
    if parameters.method == "flow":
        return 0.0
    if test.basis == "cross_validation":
        return -WORST_BITS
    return NOTABLE_BITS + NOISE_BITS / (test.occasions or 1)


def _verdict(bits: float, standard_error: float, occasions: int, excused: float) -> Verdict:
    margin = max(NOTABLE_BITS, stdtrit(occasions - 1, CONFIDENCE) * standard_error)
    if bits > margin:
        return "better_than_even"
    return "worse_than_even" if bits < -margin - excused else "like_even"
