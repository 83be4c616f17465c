"""Weighs the days of the week as far as the arrests show that they differ."""

from collections.abc import Sequence

import numpy as np
from scipy.special import chdtri

from worker.incidents.records import Records
from worker.payoffs.geodesy import Floats
from worker.payoffs.learning.groups import occasions

FALSE_ALARMS = 0.02
LEAST_OCCASIONS = 20
_FREEDOM = 6


def evident_weeks(crimes: Sequence[Records]) -> list[Floats]:
    """Each crime's weights, Monday to Sunday. It has those of all crimes, unless its own clearly differ."""
    counts = [_occasions_by_day(records) for records in crimes]
    shared = _beyond_chance(np.sum(counts, axis=0), np.ones(7))
    return [_beyond_chance(own, shared) for own in counts]


def _occasions_by_day(records: Records) -> Floats:
    records = records[records["exact_day"]]
    records = records[np.argsort(records["day"])]
    first = np.unique(occasions(records, np.zeros(len(records), dtype=np.int64)), return_index=True)[1]
    return np.bincount((records["day"][first] - 1) % 7, minlength=7).astype(float)


def _beyond_chance(counts: Floats, usual: Floats) -> Floats:
    """`usual`, unless Pearson's test refuses it. Then the counts, less the part that chance would give."""
    if counts.sum() < LEAST_OCCASIONS:
        return usual
    own = counts / counts.mean()
    statistic = counts.mean() * np.sum((own - usual) ** 2 / usual)
    if statistic < chdtri(_FREEDOM, FALSE_ALARMS):
        return usual
    return np.asarray(own + _FREEDOM / statistic * (usual - own))
