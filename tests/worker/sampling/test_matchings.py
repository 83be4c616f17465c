import networkx as nx
import numpy as np
import pytest

from tests.support.games import random_game
from tests.support.small_games import solved
from worker.sampling import matchings
from worker.sampling.matchings import mixture_of_matchings


def blend(precincts, size, count, seed):
    """Pairs, and their probabilities under a random mixture of matchings."""
    rng = np.random.default_rng(seed)
    graph = nx.random_regular_graph(4, precincts, seed=seed)
    ends = np.array(graph.edges)
    outings = np.zeros(len(ends))
    for share in rng.dirichlet(np.full(count, 0.7)):
        nx.set_edge_attributes(graph, dict(zip(graph.edges, rng.random(len(ends)), strict=True)), "weight")
        chosen = {
            frozenset(pair) for pair in sorted(nx.max_weight_matching(graph, maxcardinality=True))[:size]
        }
        outings += share * np.array([frozenset(pair) in chosen for pair in ends.tolist()])
    return ends, outings


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("precincts", "size"), [(5, 2), (9, 4), (12, 6), (15, 3), (21, 10), (40, 20), (60, 25)]
)
@pytest.mark.parametrize("noise", [0, 1e-9])
@pytest.mark.parametrize("dead_ends", [0, matchings.MOST_DEAD_ENDS])
def test_the_mixture_gives_back_the_probabilities(monkeypatch, precincts, size, seed, noise, dead_ends):
    monkeypatch.setattr(matchings, "MOST_DEAD_ENDS", dead_ends)
    ends, outings = blend(precincts, size, 2 + 2 * seed, seed)
    noisy = (outings + noise * np.random.default_rng(seed).uniform(-1, 1, len(ends))).clip(0, 1)
    mixture = mixture_of_matchings(ends, noisy, size)
    played = np.zeros(len(ends))
    for share, pairs in mixture:
        assert share > 0
        assert len(set(ends[pairs].ravel())) == 2 * len(pairs) == 2 * size
        played[pairs] += share
    assert played == pytest.approx(outings, abs=1e-9 + 100 * noise)
    assert len(mixture) <= len(ends) + 1


def test_a_border_whose_precincts_nearly_all_go_out_takes_few_steps(monkeypatch):
    """Running into its odd sets one by one takes over 10,000."""
    tried, step = [], matchings._Graph.step

    def counted(*arguments):
        tried.append(None)
        assert len(tried) < 1000
        return step(*arguments)

    monkeypatch.setattr(matchings._Graph, "step", counted)
    solution, _ = solved(random_game("flow", 400, 199, seed=2))
    assert solution["status"] == "optimal"
    assert tried
