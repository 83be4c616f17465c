"""How often each pair goes out when every matching of one size is as likely as any other."""

import numpy as np

from worker.equilibrium.model.numeric import Floats, Ints, totals
from worker.sampling.paths import matching_paths

MOST_STEPS = 1_000_000
BELIEF_ROUNDS = 500


def counted_outings(ends: Ints, size: int) -> Floats | None:
    """Exact, by a sweep along the border. None if the pairings are too tangled for that."""
    swept = matching_paths(ends, size, MOST_STEPS)
    return swept and swept[0].pick_rates(swept[1])


def estimated_outings(ends: Ints, size: int) -> Floats:
    """By belief propagation, which sees no cycles. So the estimate may be slightly illegal.

    Each pair weighs `appeal`, which is tuned until `size` pairs go out on average.
    """
    idle = np.ones(ends.shape)  # that each end stays at home, were the pair itself not on offer
    appeal = size / len(ends)
    for _ in range(BELIEF_ROUNDS):
        offers = appeal * idle[:, ::-1]
        others = (totals(ends.ravel(), offers.ravel(), 0)[ends] - offers).clip(min=0)
        idle = np.sqrt(idle / (1 + others))  # half a step, or it swings
        odds = appeal * idle.prod(axis=1)
        outings: Floats = odds / (1 + odds)
        appeal = min(appeal * size / outings.sum(), 1e9)
    return outings
