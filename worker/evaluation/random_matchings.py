"""How often each pair goes out when every matching of one size is as likely as any other."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from worker.equilibrium.model.numeric import Floats, Ints, groups, totals
from worker.evaluation.paths import NOTHING, Paths

MOST_STEPS = 1_000_000
WINDOW = 46  # bits of a state that mark the next precincts as taken; those above count the pairs
BELIEF_ROUNDS = 500


def counted_outings(ends: Ints, size: int) -> Floats | None:
    """Exact, by a sweep along the border. None if the pairings are too tangled for that."""
    precincts = int(ends.max()) + 1
    links = csr_array((np.ones(len(ends)), (ends[:, 0], ends[:, 1])), shape=(precincts, precincts))
    place = np.argsort(reverse_cuthill_mckee(links + links.T, symmetric_mode=True))
    first, second = np.sort(place[ends], axis=1).T
    if (second - first).max() >= WINDOW:
        return None
    paths = Paths(np.ones(len(ends)))
    for precinct, pairs in enumerate(groups(first, precincts)):
        if paths.step_count + len(paths.states) * (len(pairs) + 1) > MOST_STEPS:
            return None
        needed = np.append(1 | 1 << second[pairs] - precinct, 0)
        taken = paths.states[:, None] & (1 << WINDOW) - 1
        count = (paths.states[:, None] >> WINDOW) + (needed > 0)
        hopeful = (count <= size) & (count + (precincts - precinct - 1) // 2 >= size)
        reached = count << WINDOW | (taken | needed) >> 1
        paths.extend(np.append(pairs, NOTHING), reached, hopeful & (taken & needed == 0))
    return paths.pick_rates(size << WINDOW)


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
