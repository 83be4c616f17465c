"""Sends the patrols that the equilibrium does not need to where they help most should an attacker deviate.

First they break ties, so that slots as attractive as the attacked one, but worse for the police, become
less so. Then they level down the largest losses that a patrol could still prevent.
"""

import numpy as np

from worker.equilibrium import cbc
from worker.equilibrium.deployment import Deployment
from worker.equilibrium.numeric import ROUNDING, TIE, Floats, totals
from worker.equilibrium.record import Record
from worker.equilibrium.responses import anchors_of, outcomes
from worker.equilibrium.sites import Needs
from worker.equilibrium.stakes import Stakes
from worker.equilibrium.supply import Legality, Supply

MARGINS = (10 * TIE, 0.005)  # by which ties are broken, in scaled payoffs
MOST_RUNGS = 32


def place_spare_patrols(record: Record, legality: Legality, deadline: float) -> None:
    patrols, coverage = legality.patrols, record.best.coverage
    least, most = _limits(record.stakes, coverage)
    if (coverage - least).sum() < TIE * patrols.count and len({pair.shifts for pair in patrols.pairs}) == 1:
        return
    ladder, worth = _ladder(record.stakes, least, most, max(6, min(MOST_RUNGS, 8000 // patrols.zone_count)))
    by_zone = np.array([totals(patrols.zone_of, rung, patrols.zone_count) for rung in ladder])

    supply = Supply(legality)
    for postings, heights in zip(supply.into, by_zone.T, strict=True):
        room = np.diff(heights.clip(max=max(1.0, heights[0])))
        steps = [supply.model.add_var(ub=room[i], obj=-worth[i]) for i in np.flatnonzero(room > 0)]
        if postings:
            cbc.add_row(
                supply.model, postings + steps, [1] * len(postings) + [-1] * len(steps), "=", heights[0]
            )
    if placed := supply.solve(deadline):
        climbed = (patrols.zone_totals(placed.posted) - by_zone[:-1]) / np.diff(by_zone, axis=0).clip(1e-300)
        coverage = least + (np.diff(ladder, axis=0) * climbed.clip(0, 1)[:, patrols.zone_of]).sum(axis=0)
        record.offer(Deployment(patrols, placed, coverage), may_lose=ROUNDING)


def _limits(stakes: Stakes, coverage: Floats) -> tuple[Floats, Floats]:
    """Between these coverages, every type answers as he does now."""
    gains, anchors = stakes.attacker(coverage), anchors_of(stakes, coverage)
    least = np.minimum(Needs(stakes).least(gains.max(axis=1), outcomes(stakes, coverage)), coverage)
    most = np.ones(len(coverage))
    least[anchors] = most[anchors] = coverage[anchors]
    return least, most


def _ladder(stakes: Stakes, least: Floats, most: Floats, rungs: int) -> tuple[Floats, Floats]:
    """Coverages [rung, slot] rising from `least` to `most`, and the worth of a patrol on each step up."""
    needs = Needs(stakes)
    gain, outcome = stakes.attacker(least).max(axis=1), outcomes(stakes, least)
    untied = [
        (np.minimum(needs.to_deter(gain - margin), needs.to_protect(outcome)) * (stakes.deterrence > margin))
        for margin in MARGINS
    ]
    preventable = stakes.weight @ stakes.protection
    losses = np.outer(np.linspace(0, 1, rungs + 1)[1:], preventable * (1 - least))
    levels = np.append(np.quantile(losses[losses > 0], np.linspace(1, 0, rungs)) if losses.any() else [], 0.0)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        levelled = np.where(preventable > 0, 1 - levels[1:, None] / preventable, 0.0)
    ladder = np.vstack([least, *(rung.max(axis=0) for rung in untied), levelled, most])
    # The constant makes a pair with more shifts worth more than one with fewer, even on harmless slots.
    worth = np.concatenate([[4.0, 2.0], (levels[:-1] + levels[1:]) / 2 / (levels[0] or 1), [0.0]]) + 1e-4
    return np.maximum.accumulate(ladder.clip(least, most)), worth
