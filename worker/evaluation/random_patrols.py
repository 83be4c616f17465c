"""Patrols at random: any legal matching as likely as another, then any legal plan of each of its pairs."""

import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, Floats
from worker.equilibrium.strategy_space.patrols import LegalPairing, Patrols
from worker.evaluation.legal_coverage import LegalCoverages
from worker.evaluation.random_matchings import counted_outings, estimated_outings
from worker.sampling.paths import NOTHING, Paths


def random_coverage(legal: LegalCoverages) -> tuple[Floats, bool]:
    """The coverage, and whether it is exact. It is legal either way."""
    patrols = legal.patrols
    outings, exact = _outings(patrols)
    sizes = legal.zone_sizes[patrols.posting_zone]
    shares = np.concatenate([_plan_shares(patrols, pair, sizes[pair.postings]) for pair in patrols.pairs])
    by_zone = patrols.zone_totals(outings[patrols.posting_pair] * shares)
    coverage = (by_zone / legal.zone_sizes)[patrols.zone_of]
    if exact and _meets_averages(patrols, coverage, outings):
        return coverage, True
    return legal.in_proportion(coverage), False


def _meets_averages(patrols: Patrols, coverage: Floats, outings: Floats) -> bool:
    excesses = (
        (outings[duty.pairs].sum() - duty.limit) * (1 if duty.sense == "<" else -1)
        for duty in patrols.duty_limits()
    )
    return bool(max([(patrols.floor - coverage).max(), *excesses]) <= ROUNDING)


def _outings(patrols: Patrols) -> tuple[Floats, bool]:
    outings = np.array([float(pair.fixed) for pair in patrols.pairs])
    free, size = outings == 0, patrols.count - int(outings.sum())
    if not size:
        return outings, True
    ends = np.unique(patrols.ends[free], return_inverse=True)[1].reshape(-1, 2)
    counted = counted_outings(ends, size)
    outings[free] = estimated_outings(ends, size) if counted is None else counted
    return outings, counted is not None


def _plan_shares(patrols: Patrols, pair: LegalPairing, sizes: Floats) -> Floats:
    """For each of the pair's postings, which has `sizes` slots, the share of its plans that work it."""
    night = np.unique(patrols.nights(pair), return_inverse=True)[1]
    if pair.graph is None and (pair.shifts == 1 or np.ptp(np.bincount(night, sizes)) == 0):
        even: Floats = pair.shifts * sizes / sizes.sum()
        return even
    rules = int(pair.meets.max()).bit_length()
    paths = Paths(sizes)  # a state is the shifts worked, above a bit for each `require` rule met
    for tonight in range(night.max() + 1):
        options = np.append(np.flatnonzero(night == tonight), NOTHING)
        met = paths.states[:, None] | np.append(pair.meets, 0)[options]
        reached = met + ((options != NOTHING) << rules)
        paths.extend(options, reached, reached >> rules <= pair.shifts)
    return paths.pick_rates(pair.shifts << rules | (1 << rules) - 1)
