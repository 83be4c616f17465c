"""Which pairs go out: each as often as the strategy says, and as freely of the others as can be."""

from collections import Counter

import numpy as np
from scipy.sparse import csr_array, eye_array

from worker.equilibrium.model.numeric import ROUNDING, Ints, totals
from worker.equilibrium.strategy_space.rulebook import Layout
from worker.sampling.entropy import MOST_COLUMNS, Graph, PathLottery
from worker.sampling.lottery import Lottery, Matching, most_matchings
from worker.sampling.paths import matching_paths
from worker.sampling.randomness import Randomness
from worker.sampling.swapping import merged_matchings

MOST_WORK = 200_000  # steps of the sweep times pairs, for each day, so that a fit takes less than a solve


class PairLottery:
    """It has the greatest entropy if a sweep along the border can hold all matchings."""

    def __init__(self, layout: Layout, proof: Lottery) -> None:
        self._proof = proof
        certain = set.intersection(*map(set, proof.matchings))
        self._certain = np.array(sorted(certain), dtype=np.intp)
        self._unsure = np.array(sorted(proof.outings.keys() - certain), dtype=np.intp)
        self._size = len(next(iter(proof.matchings))) - len(certain)
        self._ends = np.unique(layout.ends[self._unsure], return_inverse=True)[1].reshape(-1, 2)
        work = MOST_WORK * len(layout.border.days or (None,))
        self._paths = self._fitted(work) if 0 < len(self._unsure) <= MOST_COLUMNS else None

    def _fitted(self, most_work: int) -> PathLottery | None:
        count = len(self._unsure)
        outings = np.array([self._proof.outings[each] for each in self._unsure.tolist()])
        # A precinct that is never idle would otherwise take the fit many steps to find.
        busy = totals(self._ends.ravel(), outings.repeat(2), 0) > 1 - ROUNDING / 10
        if (swept := matching_paths(self._ends, self._size, most_work // count, busy)) is None:
            return None
        paths = PathLottery([Graph(swept[0].layers_to(swept[1]), count)])
        return paths if paths.fit(csr_array(eye_array(count)), outings, np.log(outings)) else None

    def draw(self, count: int, randomness: Randomness) -> Ints:
        """A row of pairings for each draw."""
        if not self._size:
            chosen = np.zeros(0, dtype=np.intp)
        elif self._paths:
            chosen = self._paths.draw(np.zeros(count, dtype=np.intp), randomness)[1]
        else:
            known = ((np.isin(self._unsure, each), share) for each, share in self._proof.matchings.items())
            chosen = merged_matchings(self._ends, known, count, randomness).nonzero()[1]
        rows = self._unsure[chosen].reshape(count, self._size), np.tile(self._certain, (count, 1))
        return np.sort(np.hstack(rows), axis=1)

    def listed(self, randomness: Randomness) -> tuple[dict[Matching, float], bool]:
        """The matchings with their probabilities, and whether they are only a sample."""
        if not self._size:
            return self._proof.matchings, False
        most, certain = most_matchings(self._size + len(self._certain)), self._certain.tolist()
        if every := self._paths and self._paths.listed(0, self._unsure.tolist(), most):
            return {tuple(sorted([*each, *certain])): share for each, share in every.items()}, False
        drawn = Counter(map(tuple, self.draw(most, randomness).tolist()))
        return {matching: times / most for matching, times in drawn.items()}, True
