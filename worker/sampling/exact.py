"""Matchings drawn from the mixed strategy itself, as a seed must for a solution of an earlier release."""

import numpy as np

from schemas.solution.models import Strategy
from worker.sampling.randomness import Integers, Randomness, ticket_bounds


def draw_matchings(strategy: Strategy, count: int, randomness: Randomness) -> Integers:
    """A row for each draw, of indices into `strategy.pairings`."""
    bounds = ticket_bounds([matching.probability for matching in strategy.matchings])
    drawn = np.searchsorted(bounds, randomness.tickets(count), side="right")
    distinct, rows = np.unique(drawn, return_inverse=True)
    place = {pair.precincts: index for index, pair in enumerate(strategy.pairings)}
    table = [sorted(place[pair] for pair in strategy.matchings[index].pairings) for index in distinct]
    return np.array(table, dtype=np.int64)[rows]
