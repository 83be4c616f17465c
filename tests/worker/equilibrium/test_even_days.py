import json
from pathlib import Path

import numpy as np
import pytest

from tests.support.auditing import assert_sound, coverage_of
from tests.support.games import random_game
from tests.support.small_games import build, solved, zero_sum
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


@pytest.mark.parametrize("pairing", [{}, {"pairing": ["A", "B"]}])
def test_a_shift_that_a_rule_forces_is_not_made_certain_on_other_days(pairing):
    game = build({"ford": "A", "pass": "B"}, [], 1, {"ford": zero_sum(12), "pass": zero_sum(12)})
    game |= {"days": ["mon", "tue"], "pairings": [{"precincts": ["A", "B"], "fixed": True, "shifts": 2}]}
    solution, _ = solved(
        game | {"rules": [{"type": "forbid", "targets": ["ford"], "days": ["tue"]} | pairing]}
    )
    assert coverage_of(solution) == pytest.approx([0.5, 0, 0.5, 1], abs=0.01)
