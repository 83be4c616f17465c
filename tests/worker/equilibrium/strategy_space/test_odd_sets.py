from itertools import combinations

import numpy as np
import pytest
from scipy.optimize import linprog

from worker.equilibrium.strategy_space import odd_sets
from worker.equilibrium.strategy_space.odd_sets import inside, violated_odd_sets


def fractional_matching(seed, precincts=9):
    """A blend of corners of the degree constraints, which often breaks an odd set."""
    rng = np.random.default_rng(seed)
    ends = np.array([pair for pair in combinations(range(precincts), 2) if rng.random() < 0.4])
    touches = [(ends == precinct).any(axis=1) for precinct in range(precincts)]
    corners = [linprog(-1 - rng.random(len(ends)), touches, np.ones(precincts)).x for _ in range(3)]
    return ends, rng.dirichlet(np.ones(3)) @ corners * rng.choice([1, 0.95, 0.9])


def excess(ends, outings, precincts):
    return outings[inside(ends, precincts)].sum() - len(precincts) // 2


@pytest.mark.parametrize("guess", [True, False])
def test_a_broken_odd_set_is_found_whenever_there_is_one(monkeypatch, guess):
    if not guess:
        monkeypatch.setattr(odd_sets._Block, "clusters", lambda _: iter(()))
    every_odd_set = [frozenset(chosen) for size in (3, 5, 7, 9) for chosen in combinations(range(9), size)]
    verdicts = []
    for seed in range(60):
        ends, outings = fractional_matching(seed)
        broken = {chosen for chosen in every_odd_set if excess(ends, outings, chosen) > 1e-8}
        found = violated_odd_sets(ends, outings)
        assert set(found) <= broken
        assert bool(found) == bool(broken)
        verdicts.append(bool(found))
    assert 10 < sum(verdicts) < 50
