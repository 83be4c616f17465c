import numpy as np
import pytest

from schemas.common.matching import heaviest_matching
from worker.sampling.leaves import heaviest_by_leaves


@pytest.mark.parametrize("seed", range(30))
def test_folding_leaves_loses_no_weight(seed):
    rng = np.random.default_rng(seed)
    ends = np.unique(np.sort([rng.choice(30, 2, replace=False) for _ in range(20 + seed)]), axis=0)
    weights, eligible = rng.integers(1, 9, len(ends)), rng.random(len(ends)) < 0.9

    def general(pairs, worth):
        numbered = [(pair, ends[pair].tolist()) for pair in np.flatnonzero(pairs).tolist()]
        return np.isin(np.arange(len(ends)), heaviest_matching(numbered, worth.tolist().__getitem__))

    matching = heaviest_by_leaves(ends, eligible, weights, general)
    assert eligible[matching].all()
    assert len(np.unique(ends[matching])) == 2 * matching.sum()
    assert weights[matching].sum() == weights[general(eligible, weights)].sum()
