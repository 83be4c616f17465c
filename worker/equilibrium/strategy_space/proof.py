"""What a finished search rested on, so that a game with fewer rules need not repeat it."""

from dataclasses import dataclass

import numpy as np

from worker.equilibrium.model.numeric import ROUNDING, Floats
from worker.equilibrium.strategy_space.capacity import BendersCut
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP
from worker.equilibrium.strategy_space.patrols import Patrols


@dataclass(frozen=True)
class Proof:
    """No coverage that keeps these patrols' floors and these cuts is worth more than `bound`."""

    bound: float  # in scaled payoffs
    patrols: Patrols
    cuts: list[BendersCut]

    def holds_for(self, cut_pool: CutPool, deadline: float) -> bool:
        """Whether other patrols, on the same slots, also keep them all."""
        others = cut_pool.patrols
        if (others.floor < self.patrols.floor).any():
            return False
        master = MasterLP(cut_pool)
        for cut in sorted(self.cuts, key=lambda cut: cut.most):  # a rule's own cuts allow least
            weights = np.zeros(others.zone_count)
            np.maximum.at(weights, others.zone_of, cut.weights[self.patrols.zone_of])
            if _can_exceed(master, weights[others.posting_zone], cut.most, deadline):
                return False
        return True


def _can_exceed(master: MasterLP, weights: Floats, most: float, deadline: float) -> bool:
    for posting, weight in zip(master.posted, weights.tolist(), strict=True):
        posting.obj = -weight
    while master.relax(deadline):
        if -master.model.objective_value <= most + ROUNDING:
            return False
        if master.certify(deadline):
            break
    return True
