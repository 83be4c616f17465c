from functools import reduce
from itertools import combinations
from operator import or_

import numpy as np
import pytest

from worker.equilibrium.strategy_space.plan_graph import PlanGraph


@pytest.mark.parametrize("seed", range(40))
def test_its_paths_are_the_legal_plans(seed):
    rng = np.random.default_rng(seed)
    shifts, rules = rng.integers(1, 5), rng.integers(1, 6)
    nights, worth = rng.integers(0, 5, 11), rng.normal(size=11)
    meets = (rng.random((11, rules)) < 0.25) @ (1 << np.arange(rules))
    plans = [
        list(plan)
        for plan in combinations(range(11), shifts)
        if len(set(nights[list(plan)])) == shifts and reduce(or_, meets[list(plan)]) == 2**rules - 1
    ]
    graph = PlanGraph(nights, meets, int(shifts), int(rules))
    assert graph.has_plan == bool(plans)
    if plans:
        assert sorted(graph.best_plan(worth)) == max(plans, key=lambda plan: worth[plan].sum())
        assert set(graph.usable_options()) == set().union(*plans)
