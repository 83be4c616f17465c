"""Scores a forecast of the posts' shares on sightings that it has not seen."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from worker.payoffs.geodesy import Floats
from worker.payoffs.learning.sightings import Sightings

WORST_BITS = -10  # for one incident, so that a share of 0 costs much and not everything
TOP_PART = 0.25


@dataclass(frozen=True)
class Score:
    bits: float
    standard_error: float
    top_share: float
    predicted: Floats


def score(forecasts: Sequence[Floats], scored: Sequence[Sightings]) -> Score:
    """Over all folds, each with its own forecast. Every fold must hold something found."""
    folds = list(zip(forecasts, scored, strict=True))
    gains = np.concatenate([bits_gained(shares, later) for shares, later in folds])
    counts = np.concatenate([later.count for later in scored])
    total = counts.sum()
    bits = gains @ counts / total
    # By occasion: ten people arrested together are one observation.
    error = np.linalg.norm(counts * (gains - bits)) / total
    return Score(
        bits=float(bits),
        standard_error=float(error),
        top_share=float(
            sum(later.count.sum() * _top_share(shares, later) for shares, later in folds) / total
        ),
        predicted=np.sum([later.count.sum() * _expected(shares, later) for shares, later in folds], axis=0),
    )


def bits_gained(shares: Floats, later: Sightings) -> Floats:
    """Over an even spread, for one sighting on each occasion. Both allow for how long posts were watched."""
    exposure = later.exposure()
    usual = max(float(shares @ exposure / exposure.sum()), 1e-300)
    return np.asarray(np.log2(np.maximum(shares[later.post] / usual, 2.0**WORST_BITS)))


def top_posts(later: Sightings) -> int:
    return int(np.ceil(TOP_PART * np.count_nonzero(later.exposure())))


def _expected(shares: Floats, later: Sightings) -> Floats:
    expected = np.maximum(shares, 1e-300) * later.exposure()
    return np.asarray(expected / expected.sum())


def _top_share(shares: Floats, later: Sightings) -> float:
    """Posts that tie for the last places share them, as if drawn by lot."""
    watched = later.exposure() > 0
    shares, rates = shares[watched].round(12), later.found()[watched] / later.exposure()[watched]
    last = np.sort(shares)[-top_posts(later)]
    above, tied = shares > last, shares == last
    return float((rates[above].sum() + (top_posts(later) - above.sum()) * rates[tied].mean()) / rates.sum())
