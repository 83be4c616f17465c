"""The program's optimum is that of the listed strategies, with or without a variable for each pair."""

import math

import mip
import numpy as np
import pytest

from tests.support import enumeration, small_games
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP
from worker.equilibrium.strategy_space.patrols import Patrols


def apart_game(seed):
    """A pair with no neighbour, and three pairs in a row, of which the middle one may be fixed."""
    homes = {precinct.lower(): precinct for precinct in "ABCDEF"}
    game = small_games.build(
        homes, ["AB", "CD", "DE", "EF"], 2, dict.fromkeys(homes, small_games.zero_sum(1))
    )
    game["pairings"][2]["fixed"] = seed % 2 == 1
    return game


@pytest.mark.parametrize("compact", [False, True])
@pytest.mark.parametrize("family", [small_games.pairing_game, small_games.weekly_game, apart_game])
def test_the_best_deployment_is_the_best_listed_strategy(family, compact):
    spared = 0
    for seed in range(40):
        game = family(seed)
        if not len(listed := enumeration.coverages(game)):
            continue
        patrols = Patrols(small_games.as_game(game), math.inf)
        worth = np.random.default_rng(seed).normal(size=patrols.zone_count)
        master = MasterLP(CutPool(patrols), compact=compact)
        master.model.objective = mip.xsum(
            -rate * posting for rate, posting in zip(worth[patrols.posting_zone], master.posted, strict=True)
        )
        best = master.solve(math.inf)
        assert worth @ patrols.zone_totals(best.posted) == pytest.approx(
            (worth[patrols.zone_of] @ listed).max()
        )
        worked = np.bincount(patrols.posting_pair, best.posted)
        assert best.outings * [pair.shifts for pair in patrols.pairs] == pytest.approx(worked, abs=1e-7)
        spared += len(patrols.pairs) - len(master.outings)
    assert (spared > 0) == compact
