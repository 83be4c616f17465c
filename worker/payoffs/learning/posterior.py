"""Each post's share of a crime's crossings, given the arrests near it and what patrols saw there.

Both steps average over a grid of priors, each weighed by how well it predicts the counts (its marginal
likelihood). docs/method/estimates.md writes the model out.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.special import betaincinv, gammaln, softmax

from worker.payoffs.geodesy import Floats
from worker.payoffs.learning.sightings import Sightings

LEVEL = 0.95
LEAST_SHARE = 0.05  # of an even share: no arrests at a post may only mean that nobody went

FLOW_PARTS = np.array([0.0, 0.2, 0.4, 0.6, 0.8, 0.98])  # of the prior's mean; the rest is even
STRENGTHS = np.geomspace(0.03, 300, 13)  # the prior's worth, in arrests for each post


def _strength_odds(usual: float, spread: float) -> Floats:
    """Log-normal, with a fifth spread over the whole grid, so that data can rule."""
    bell = softmax(-0.5 * (np.log(STRENGTHS / usual) / spread) ** 2)
    return np.asarray(0.8 * bell + 0.2 / len(STRENGTHS))


# Either the flows are right, and closely so, or posts differ about as much as their mean, in no known way.
PRIOR_ODDS = np.array([*[_strength_odds(1, 1)] * (len(FLOW_PARTS) - 1), 2 * _strength_odds(20, 2)])

# Arrests are crossings times effort, so a power below 1 takes out what was only effort.
POWERS, POWER_ODDS = np.array([1, 0.75, 0.5, 0.25, 0]), np.array([0.9, 0.025, 0.025, 0.025, 0.025])
# A prior of shape k is worth k findings at a post, however many arrests lie behind it.
SHAPES, SHAPE_ODDS = np.array([0.25, 0.5, 1, 2, 4, 8, 16, 50]), np.array([1, 3, 6, 6, 3, 1, 0.5, 0.5])
# At coverage c, exp(-shyness * c) of a post's flow is left.
SHYNESS = np.arange(9.0)
RATE_STEPS = 12


@dataclass(frozen=True)
class Shares:
    """The posterior's moments."""

    mean: Floats
    variance: Floats

    @property
    def floored(self) -> Floats:
        """The estimate: the mean, with no post left near zero."""
        raised = np.maximum(self.mean, LEAST_SHARE / len(self.mean))
        return np.asarray(raised / raised.sum())

    def interval(self) -> tuple[Floats, Floats]:
        """Of the beta distribution with these moments, widened if need be to hold the estimate."""
        if len(self.mean) == 1:
            return self.floored, self.floored
        size = np.maximum(self.mean * (1 - self.mean) / np.maximum(self.variance, 1e-300) - 1, 1e-3)
        tail = (1 - LEVEL) / 2
        low, high = (betaincinv(size * self.mean, size * (1 - self.mean), end) for end in (tail, 1 - tail))
        return np.minimum(low, self.floored), np.maximum(high, self.floored)


@dataclass(frozen=True)
class Blend:
    """The shares, and how much of them comes from the paper's flows and from the counts. The rest is even."""

    shares: Shares
    flow_weight: float
    count_weight: float


def blend(flow: Floats | None, counts: Floats) -> Blend:
    """A Dirichlet prior between the shares `flow` and an even spread, updated with the counts."""
    posts, total = len(counts), counts.sum()
    parts = FLOW_PARTS[:1] if flow is None else FLOW_PARTS
    means = np.outer(parts, np.zeros(posts) if flow is None else flow) + (1 - parts[:, None]) / posts
    strengths = STRENGTHS * posts

    seen = counts > 0
    pseudo = means[:, None, seen] * strengths[:, None]
    fit = np.sum(gammaln(pseudo + counts[seen]) - gammaln(pseudo), axis=2)
    fit += gammaln(strengths) - gammaln(strengths + total)
    odds = softmax(fit + np.log(PRIOR_ODDS[: len(parts)]))

    first, second = np.zeros((2, posts))
    sizes = strengths + total
    for mean, own in zip(means, odds, strict=True):
        updated = np.outer(strengths, mean) + counts
        first += own / sizes @ updated
        second += own / (sizes * (sizes + 1)) @ (updated * (updated + 1))
    shares = Shares(first, second - first**2)
    kept = shares.floored.max() / first.max()  # what the floor takes counts as even
    return Blend(
        shares,
        flow_weight=float(kept * parts @ odds @ (strengths / sizes)),
        count_weight=float(kept * odds.sum(axis=0) @ (total / sizes)),
    )


@dataclass(frozen=True)
class Watched:
    """The shares as they would be with no patrols, and the posterior odds of each of SHYNESS."""

    shares: Shares
    shyness_odds: Floats

    @property
    def shyness(self) -> float:
        return float(self.shyness_odds @ SHYNESS[: len(self.shyness_odds)])

    def least_shyness(self, level: float = LEVEL) -> float:
        """It is less than this with a probability of 1 - `level` at most."""
        return float(SHYNESS[np.searchsorted(np.cumsum(self.shyness_odds), 1 - level, side="right")])


def with_findings(priors: Sequence[Floats], seen: Sightings, weights: Floats) -> Watched:
    """A gamma prior for each post's nightly rate about one of the `priors`, updated with the findings."""
    found, fits, moments = seen.found(weights), [], []
    met = 0.0 if seen.coverage is None else float(seen.count * weights @ seen.coverage)
    for shyness in SHYNESS if seen.was_guarded else SHYNESS[:1]:
        fit, *own = _for_each_prior(priors, found, seen.unguarded(shyness).exposure(weights))
        fits.append(fit - shyness * met)
        moments.append(own)
    odds = softmax(np.array(fits) + np.log(np.outer(np.tile(POWER_ODDS, len(priors)), SHAPE_ODDS)))
    first, second = (np.tensordot(odds, np.array(moment), 3) for moment in zip(*moments, strict=True))
    return Watched(Shares(first, second - first**2), odds.sum(axis=(1, 2)))


def _for_each_prior(priors: Sequence[Floats], found: Floats, nights: Floats) -> tuple[Floats, Floats, Floats]:
    """By prior and power, and by shape: the log likelihood, and the shares' first two moments."""
    watched = nights > 0
    seen, shapes = found[watched], SHAPES[:, None]
    fits, firsts, seconds = [], [], []
    for prior, power in product(priors, POWERS):
        pattern = prior**power
        expected = pattern[watched] * nights[watched]
        level = _level(seen, expected)
        mean = level * expected
        terms = (
            gammaln(shapes + seen)
            - gammaln(shapes)
            + shapes * np.log(shapes)
            + seen * np.log(level * pattern[watched])
        )
        fits.append(np.sum(terms - (shapes + seen) * np.log(shapes + mean), axis=1))

        size = shapes + found
        rates = size / (shapes / (level * pattern) + nights)
        shares = rates / rates.sum(axis=1, keepdims=True)
        # A share varies with its own rate and, through the total, with all the others.
        own = shares**2 / size
        variance = own * (1 - 2 * shares) + shares**2 * own.sum(axis=1, keepdims=True)
        firsts.append(shares)
        seconds.append(variance + shares**2)
    return np.array(fits), np.array(firsts), np.array(seconds)


def _level(seen: Floats, expected: Floats) -> Floats:
    """For each shape, the likeliest multiple of `expected`. Half a finding is added, to keep it above 0."""
    shapes = SHAPES[:, None]
    padded = seen + 0.5 * expected / expected.sum()
    level = np.full_like(shapes, padded.sum() / expected.sum())
    for _ in range(RATE_STEPS):
        trust = 1 / (shapes + level * expected)
        level = (trust @ padded / (trust @ expected))[:, None]
    return level
