import json
from pathlib import Path

import numpy as np
import pytest

from tests.support.auditing import assert_sound, coverage_of
from tests.support.games import random_game
from tests.support.small_games import solved
from worker.equilibrium.even_days import EvenDays

UNEVEN = json.loads((Path(__file__).parents[2] / "cases" / "uneven-days.json").read_text())
RULES = [{"type": "require", "pairing": ["P0", "P1"], "days": ["fri"]}, {"type": "forbid", "days": ["mon"]}]


@pytest.mark.parametrize(
    ("game", "alike"),
    [
        (UNEVEN, range(7)),
        (UNEVEN | {"scope": "pairing"}, range(7)),
        (UNEVEN | {"rules": RULES}, [1, 2, 3, 5, 6]),
        *((random_game("week", 30, 10, 3, seed), range(7)) for seed in range(4)),
    ],
)
def test_days_that_are_alike_get_the_same_cover_at_no_cost(monkeypatch, game, alike):
    solution, strategy = solved(game)
    assert_sound(game, solution, strategy)
    assert np.ptp(coverage_of(solution).reshape(-1, 7)[:, alike], axis=1).max() < 1e-5
    monkeypatch.setattr(EvenDays, "deployment", lambda *_: None)
    assert solution["defender_value"] == pytest.approx(solved(game)[0]["defender_value"], rel=1e-6)
