"""Solving a game again gives the plan that release 0.1.0 gave, so a seed draws the same schedule."""

import hashlib
import json

import pytest

from service.bundled import example_path
from tests.support.games import random_game
from worker import library

RELEASED = {
    "example": "af31cb90dd770d14",
    ("uniform", 22, 3, 3, 1): "b6c7d8aab367b4ca",
    ("flow", 22, 5, 6, 2): "8820208a2b396a54",
    ("week", 22, 3, 3, 1): "cd72237ad58a9d7a",
    ("page", 7, 3, 3, 1): "0b1e8a08cdf79d3f",
    ("page", 22, 10, 3, 1): "16c6c889f8388c44",
}


@pytest.mark.parametrize("name", RELEASED, ids=str)
def test_a_seed_draws_what_it_drew(name):
    game = json.loads(example_path("game.json").read_bytes()) if name == "example" else random_game(*name)
    roster = library.draw(game, library.solve(game), periods=50, seed=7)
    drawn = [
        [
            [patrol.precincts, [(shift.target, shift.day) for shift in patrol.shifts]]
            for patrol in period.patrols
        ]
        for period in roster.periods
    ]
    assert hashlib.sha256(json.dumps(drawn).encode()).hexdigest()[:16] == RELEASED[name]
