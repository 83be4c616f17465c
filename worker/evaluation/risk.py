"""Patrols in proportion to risk."""

import numpy as np

from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.numeric import Floats
from worker.evaluation.legal_coverage import LegalCoverages

LEAST_SHARE = 1e-12  # of the largest risk, so that harmless slots share evenly what must go to them


def slot_risks(arrays: GameArrays) -> Floats:
    """The loss that a patrol prevents if an attacker crosses at the slot, averaged over the types."""
    risks = np.zeros(arrays.slot_count)
    for subgame in arrays.subgames:
        risks[subgame.slots] = subgame.payoffs.weight @ subgame.payoffs.protection
    return risks


def proportional_coverage(legal: LegalCoverages, risks: Floats, shifts: float) -> Floats:
    """The legal coverage nearest to sharing out `shifts` in proportion to the risks."""
    zone_of = legal.patrols.zone_of
    guardable = np.isin(zone_of, legal.patrols.posting_zone)
    risks = risks * guardable
    shares = (risks / (risks.max() or 1.0)).clip(min=LEAST_SHARE)
    wanted = shifts * shares / shares[guardable].sum()
    return legal.in_proportion(wanted)
