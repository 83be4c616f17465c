"""Findings for each night watched, beside what the plans assumed."""

from collections.abc import Iterator

import numpy as np
from scipy.special import gammaincinv

from schemas.review.models import FindingRate
from worker.equilibrium.model.numeric import Floats, Ints
from worker.review.intervals import TAIL, dispersion
from worker.review.logbook import Logbook


def finding_rates(logbook: Logbook) -> Iterator[FindingRate]:
    """For each column of the findings, at each post where they were counted."""
    rows = np.flatnonzero(logbook.counted)
    if not len(rows):
        return
    posts, post = np.unique(logbook.went[rows], return_inverse=True)
    share, found = logbook.share[rows], logbook.found[rows].astype(float)
    nights, expected = np.bincount(post, share), _expected(logbook, rows)
    for column, crime in enumerate(logbook.columns):
        totals = np.bincount(post, found[:, column])
        # Garwood's exact interval, on counts of groups rather than of people.
        group = dispersion(found[:, column], share, post)
        low = np.where(totals > 0, gammaincinv((totals / group).clip(min=1e-9), TAIL), 0) * group / nights
        high = gammaincinv(totals / group + 1, 1 - TAIL) * group / nights
        assumed = np.bincount(post, expected[:, column]) / nights
        for at, target in enumerate(posts.tolist()):
            yield FindingRate(
                target=logbook.targets[target].id,
                crime=crime,
                found=int(totals[at]),
                nights=float(nights[at]),
                value=float(totals[at] / nights[at]),
                low=float(low[at]),
                high=float(high[at]),
                expected=float(assumed[at]) if assumed.any() else None,
            )


def _expected(logbook: Logbook, rows: Ints) -> Floats:
    """An estimate says where a crime crosses and not how often, so each crime's findings are shared out."""
    shares = np.zeros((len(rows), len(logbook.crimes)))
    for plan, own in logbook.by_plan(rows):
        slots = plan.slot_at[logbook.went[rows[own]], logbook.weekday[rows[own]]]
        known = slots >= 0
        shares[np.ix_(own[known], plan.crimes)] = plan.flow_shares[:, slots[known]].T
    shares *= logbook.share[rows, None]
    totals = shares.sum(axis=0)
    expected = shares * logbook.found[rows, :-1].sum(axis=0) / np.where(totals > 0, totals, 1)
    return np.column_stack([expected, expected.sum(axis=1)])
