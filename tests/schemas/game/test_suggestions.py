import pytest

import worker.library as ronda
from schemas.game.schema import GameSchema
from tests.support.sectors import weekly_game

FREE = [{"precincts": [f"P{v}", f"P{v + 1}"], "shifts": shifts} for v, shifts in enumerate((1, 2, 3))]
ALL = ["tolerances", "floors", "duty"]


def loaded(**changes):
    return GameSchema().load(weekly_game(pairings=FREE, patrols=1) | changes)


def test_nothing_is_filled_in_unless_it_is_asked_for():
    game = loaded()
    assert (game.min_coverage, game.attackers[0].tolerance, game.solver.ease_bounds) == (None, None, None)


def test_what_is_suggested():
    game = loaded(suggest=ALL)
    assert game.min_coverage == 0.00893  # a quarter of 2 shifts over 56 slots
    assert {(each.min_duty, each.max_duty) for each in game.precincts} == {(0.375, 0.625)}
    assert [each.tolerance for each in game.attackers] == [0.05, 0.05]


def test_fixed_pairs_have_no_duty_to_share():
    game = GameSchema().load(weekly_game(suggest=ALL))
    assert (game.min_coverage, game.precincts[0].min_duty) == (0.0179, None)


def test_what_the_game_says_comes_first():
    own = {
        "min_coverage": 0,
        "attacker_tolerance": 0.3,
        "precincts": [{"id": f"P{v}", "max_duty": 0.9} for v in range(4)],
    }
    assert loaded(suggest=ALL, **own) == loaded(**own)


def test_a_floor_that_cannot_be_met_is_eased_only_where_that_is_allowed():
    with pytest.raises(ronda.InputError, match="cannot be met"):
        ronda.solve(loaded(min_coverage=0.5))
    solved = ronda.solve(loaded(min_coverage=0.5, solver={"ease_bounds": True}))
    assert [each.pointer for each in solved.solution.warnings if each.code == "bound_eased"] == [
        "/min_coverage"
    ]
    assert 0 < solved.eased.min_coverage <= min(slot.probability for slot in solved.solution.coverage) + 1e-9
