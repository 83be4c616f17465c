"""Sends the patrols that the equilibrium does not need to where they help most should an attacker deviate.

First they break ties, so that slots as attractive as the attacked one, but worse for the police, become
less so. Then they level down the largest losses that a patrol could still prevent. Last, days that
are alike are evened out.
"""

from collections.abc import Iterator
from operator import itemgetter
from statistics import fmean

import numpy as np

from worker.equilibrium.even_days import EvenDays
from worker.equilibrium.milp.incumbent import Incumbent
from worker.equilibrium.model.numeric import ROUNDING, TIE, Bools, Floats, Ints, totals
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.model.responses import anchors_of, outcomes
from worker.equilibrium.search.sites import Needs
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Deployment, Postings
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP
from worker.equilibrium.strategy_space.patrols import Patrols

MARGINS = (10 * TIE, 0.005)  # by which ties are broken, in scaled payoffs
MOST_STRIDES = 16  # the ladder has this many strides, each of as many rungs
STEPS_A_PROGRAM = 8000


def place_spare_patrols(incumbent: Incumbent, cut_pool: CutPool, deadline: float) -> None:
    needs, before = Needs(incumbent.payoffs, cut_pool.patrols.floor), incumbent.best.coverage
    least, most = _limits(needs, before)
    # An anchor is kept thinly guarded to draw its type. That is needless where another slot does as well.
    most[_replaceable_anchors(incumbent.payoffs, before)] = 1.0
    for deployment in _placements(incumbent.payoffs, cut_pool, before, least, most, deadline):
        incumbent.offer(deployment, may_lose=ROUNDING)
    placed = incumbent.best.coverage
    if cut_pool.patrols.layout.border.days and (days := EvenDays(incumbent.payoffs, cut_pool, placed)).needed:
        # A tie stays broken, unless it is still open on a day like it.
        untied = days.lowest(np.minimum(_untied(incumbent.payoffs, least).max(axis=0), placed))
        if even := days.deployment(untied.clip(least, most), most, deadline):
            incumbent.offer(even, may_lose=ROUNDING)


def _replaceable_anchors(payoffs: PayoffMatrices, coverage: Floats) -> Ints:
    """Those for which a slot with other payoffs gives both sides the same, as in a zero-sum game."""
    anchors = anchors_of(payoffs, coverage)

    def as_at_anchor(amounts: Floats) -> Bools:
        return np.abs(amounts - np.take_along_axis(amounts, anchors[:, None], axis=1)) <= TIE

    alike = as_at_anchor(payoffs.attacker(coverage)) & as_at_anchor(payoffs.defender(coverage))
    replaceable = (alike & ~as_at_anchor(payoffs.attacker_uncovered)).any(axis=1)
    return np.setdiff1d(anchors[replaceable], anchors[~replaceable])


def _placements(
    payoffs: PayoffMatrices, cut_pool: CutPool, coverage: Floats, least: Floats, most: Floats, deadline: float
) -> Iterator[Deployment]:
    """A rough one, and perhaps a finer."""
    patrols = cut_pool.patrols
    if (coverage - least).sum() < TIE * patrols.count and len({pair.shifts for pair in patrols.pairs}) == 1:
        return
    stride = max(3, min(MOST_STRIDES, STEPS_A_PROGRAM // patrols.zone_count))
    ladder, worth = _ladder(payoffs, least, most, stride**2)
    heights = np.array([totals(patrols.zone_of, rung, patrols.zone_count) for rung in ladder])

    # Each zone climbs by strides first, and then rung by rung near where it stopped.
    rung = np.arange(len(ladder))[:, None]
    stops = np.broadcast_to(
        (rung <= len(MARGINS)) | ((rung[-1] - 1 - rung) % stride == 0) | (rung == rung[-1]), heights.shape
    )
    for _ in range(2 if stride == MOST_STRIDES else 1):
        placed = _climb(cut_pool, heights, worth, stops, deadline)
        if placed is None:
            return
        climbed = (patrols.zone_totals(placed.posted) - heights[:-1]) / np.diff(heights, axis=0).clip(1e-300)
        climbed = climbed.clip(0, 1)
        coverage = least + (np.diff(ladder, axis=0) * climbed[:, patrols.zone_of]).sum(axis=0)
        yield Deployment(patrols, placed, coverage)
        stops = stops | (np.abs(rung - climbed.sum(axis=0)) <= stride)


def _climb(
    cut_pool: CutPool, heights: Floats, worth: Floats, stops: Bools, deadline: float
) -> Postings | None:
    """The best deployment, if worth is linear between each zone's stops. Arrays are [rung, zone]."""
    master = MasterLP(cut_pool, compact=True)
    earned = np.vstack(
        [np.zeros(heights.shape[1]), np.cumsum(worth[:, None] * np.diff(heights, axis=0), axis=0)]
    )
    offered: list[tuple[float, float]] = []  # each step's size, and its worth for a unit
    for zone, postings in enumerate(master.into):
        if postings:
            height = heights[stops[:, zone], zone]
            room, gain = np.diff(height), np.diff(earned[stops[:, zone], zone])
            useful = np.flatnonzero((room > ROUNDING / 100) & (height[:-1] < 1))
            own = [(room[i], gain[i] / room[i]) for i in useful]
            steps = [master.model.add_var(ub=size, obj=-rate) for size, rate in own]
            offered += own
            cbc.add_row(
                master.model, postings + steps, [1] * len(postings) + [-1] * len(steps), "=", height[0]
            )
    master.free_count(_price_of_a_pair(cut_pool.patrols, offered, heights[0].sum()))
    return master.solve(deadline)


def _price_of_a_pair(patrols: Patrols, steps: list[tuple[float, float]], needed: float) -> float:
    """Roughly what one more would earn, if the spare shifts could take the best steps anywhere."""
    shifts = fmean(pair.shifts for pair in patrols.pairs)
    spare = patrols.count * shifts - needed
    for size, rate in sorted(steps, key=itemgetter(1), reverse=True):
        if (spare := spare - size) < 0:
            return shifts * rate
    return 0.0


def _limits(needs: Needs, coverage: Floats) -> tuple[Floats, Floats]:
    """Between these coverages, every type answers as he does now."""
    payoffs = needs.payoffs
    gains, anchors = payoffs.attacker(coverage), anchors_of(payoffs, coverage)
    least = np.minimum(needs.least(gains.max(axis=1), outcomes(payoffs, coverage)), coverage)
    most = np.ones(len(coverage))
    least[anchors] = most[anchors] = coverage[anchors]
    return least, most


def _untied(payoffs: PayoffMatrices, least: Floats) -> Floats:
    """Coverages [margin, slot] that break ties."""
    needs = Needs(payoffs)
    gain, outcome = payoffs.attacker(least).max(axis=1), outcomes(payoffs, least)
    untied = [
        (np.minimum(needs.to_deter(gain - margin), needs.to_protect(outcome)) * (payoffs.deterrence > margin))
        for margin in MARGINS
    ]
    return np.asarray(np.max(untied, axis=1))


def _ladder(payoffs: PayoffMatrices, least: Floats, most: Floats, rungs: int) -> tuple[Floats, Floats]:
    """Coverages [rung, slot] rising from `least` to `most`, and the worth of a patrol on each step up."""
    preventable = payoffs.weight @ payoffs.protection
    # Evenly spaced levels suit the largest losses, and quantiles suit losses of very different sizes.
    losses = np.outer(np.linspace(0, 1, 9)[1:], preventable * (1 - least))
    shares = np.linspace(1, 0, rungs // 2 + 1)[:-1]
    quantiles = np.quantile(losses[losses > 0], shares) if losses.any() else np.zeros(0)
    levels = np.sort(np.concatenate([losses.max() * shares, quantiles, [0.0]]))[::-1]
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        levelled = np.where(preventable > 0, 1 - levels[1:, None] / preventable, 0.0)
    ladder = np.vstack([least, _untied(payoffs, least), levelled, most])
    # The constant makes a pair with more shifts worth more than one with fewer, even on harmless slots.
    worth = np.concatenate([[4.0, 2.0], (levels[:-1] + levels[1:]) / 2 / (levels[0] or 1), [0.0]]) + 1e-4
    return np.maximum.accumulate(ladder.clip(least, most)), worth
