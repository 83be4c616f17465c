import networkx as nx
import numpy as np
import pytest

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
def test_the_mixture_gives_back_the_probabilities(precincts, size, seed, noise):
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
