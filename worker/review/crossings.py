"""All crossings, from those seen on shifts drawn with known probabilities (Horvitz and Thompson)."""

from dataclasses import dataclass

import numpy as np

from schemas.review.models import Crossings, Interval
from worker.equilibrium.model.numeric import Floats
from worker.review.intervals import TAIL, gamma_quantile
from worker.review.logbook import DONE, Logbook

# So many times its weight can lie in slots of one weight, and still all be missed once in forty times.
HIDDEN_WEIGHTS = -np.log(TAIL)


@dataclass(frozen=True)
class _Weights:
    """How many nights each shift stands for; 0 for one that is no part of the sample."""

    own: Floats  # within its post
    borrowing: float  # what to multiply by, to stand also for posts that were drawn and never counted
    of_slots: Floats  # for each row of the odds, had such a slot been watched


def estimate_crossings(logbook: Logbook) -> list[Crossings]:
    """For each column of the findings, or nothing if no drawn shift was carried out and counted."""
    weights = _weights(logbook)
    if weights is None:
        return []
    met = logbook.found[logbook.went_probability > 0].sum(axis=0).tolist()
    return [
        _crossings(logbook, weights, crime, logbook.found[:, column].astype(float), met[column])
        for column, crime in enumerate(logbook.columns)
    ]


def _weights(logbook: Logbook) -> _Weights | None:
    """A post's counted hours stand for all its drawn shifts. Where a patrol chose to go is no sample."""
    drawn = logbook.probability > 0
    watched = logbook.share * (drawn & logbook.counted & (logbook.outcome == DONE))
    if not watched.any():
        return None
    inverse = np.divide(1, logbook.probability, out=np.zeros(len(drawn)), where=drawn)
    due, had = logbook.by_post(inverse), logbook.by_post(inverse * watched)
    stretch = np.divide(due, had, out=np.zeros(len(due)), where=had > 0)
    # One shift's worth of the sector's habit, so that a single miss does not make a post unknowable.
    response = (logbook.by_post(watched) + watched.sum() / drawn.sum()) / (
        logbook.by_post(drawn.astype(float)) + 1
    )
    return _Weights(
        own=inverse * stretch[logbook.post] * (watched > 0),
        borrowing=float(due.sum() / due[had > 0].sum()),
        of_slots=1 / (logbook.odds.probability * response[logbook.odds.post]),
    )


def _crossings(logbook: Logbook, weights: _Weights, crime: str | None, found: Floats, met: int) -> Crossings:
    """Fay and Feuer's gamma interval, on the crossings that the sample did not see."""
    seen = float(found @ (weights.own > 0))
    unseen, variance = _unseen(logbook, weights.own * weights.borrowing, found)
    hidden = _next_finding(logbook, weights, found)
    low = seen + gamma_quantile(TAIL, *_unseen(logbook, weights.own, found))
    high = seen + gamma_quantile(1 - TAIL, unseen + hidden, variance + hidden**2)
    value = max(seen + unseen, met)
    low, high = max(low, met), max(high, value)
    share = Interval(value=met / value, low=met / high, high=met / low) if met else None
    return Crossings(crime=crime, value=value, low=low, high=high, met=met, share_met=share)


def _unseen(logbook: Logbook, weights: Floats, found: Floats) -> tuple[float, float]:
    """Their estimate, and its variance. Shifts of one outing are drawn or left out together."""
    others = (weights - 1).clip(min=0)
    each = weights * found
    together = np.bincount(logbook.outing, each)[logbook.outing] - each
    variance = found**2 @ (weights * others) + (each * together) @ (1 - logbook.outing_probability)
    return float(found @ others), float(variance)


def _next_finding(logbook: Logbook, weights: _Weights, found: Floats) -> float:
    """The most that one more finding would have added.

    A slot of probability 1e-9 would make that a billion, so the rarest slots are taken to be no busier, on
    average, than the busiest night that was watched.
    """
    group = float(found @ found / found.sum()) if found.any() else 1.0
    order = np.argsort(-weights.of_slots)
    at_most = logbook.odds.nights[order].cumsum() * found.max(initial=1) / HIDDEN_WEIGHTS
    return float(np.minimum(group * (weights.of_slots[order] - 1), at_most).max(initial=0))
