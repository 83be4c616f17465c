from itertools import combinations

import pytest

from schemas.common.problem import InputError
from tests.support import enumeration, small_games
from tests.support.small_games import as_game, build, solved, zero_sum
from worker.equilibrium.strategy_space.patrols import Patrols


def refusal(game):
    with pytest.raises(InputError) as caught:
        solved(game)
    return caught.value.problem


def can_hold(game, rules):
    return next(enumeration.pure_strategies(game | {"rules": list(rules)}), None) is not None


def blamed(game, problem):
    return [game["rules"][int(fault.pointer.removeprefix("/rules/"))] for fault in problem.errors]


def impossible_games():
    families = (small_games.crossing_rules_game, small_games.weekly_game)
    games = (family(seed) for family in families for seed in range(70))
    return [game for game in games if can_hold(game, []) and not can_hold(game, game["rules"])]


def test_no_smaller_set_of_rules_conflicts():
    sizes = set()
    for game in impossible_games():
        conflict = blamed(game, refusal(game))
        assert not can_hold(game, conflict)
        assert all(can_hold(game, fewer) for fewer in combinations(game["rules"], len(conflict) - 1))
        sizes.add(len(conflict))
    assert sizes >= {1, 2, 3}


def test_out_of_time_the_conflict_still_has_no_needless_rule():
    for game in impossible_games()[:10]:
        with pytest.raises(InputError) as caught:
            Patrols(as_game(game), deadline=0)
        conflict = blamed(game, caught.value.problem)
        assert not can_hold(game, conflict)
        assert all(can_hold(game, fewer) for fewer in combinations(conflict, len(conflict) - 1))


def test_the_conflict_is_told_by_name_and_pointer():
    game = build({"ford": "A", "pass": "B"}, [], 1, {"ford": zero_sum(1), "pass": zero_sum(2)})
    game |= {"days": ["mon", "tue"], "pairings": [{"precincts": ["A", "B"], "fixed": True}]}
    game["rules"] = [
        {"type": "require", "pairing": ["A", "B"], "targets": ["pass"], "name": "Watch the pass"},
        {"type": "forbid", "days": ["mon"], "name": "Rest on Monday"},
        {"type": "forbid", "targets": ["pass"]},
    ]
    problem = refusal(game)
    assert (problem.status, problem.code) == (422, "rules_conflict")
    assert problem.detail == "These rules cannot all hold: 'Watch the pass', /rules/2."
    assert [fault.pointer for fault in problem.errors] == ["/rules/0", "/rules/2"]


def test_forbidding_can_leave_too_few_free_pairs():
    homes = {"ford": "A", "pass": "C", "road": "D"}
    game = build(homes, ["AB", "CD"], 2, dict.fromkeys(homes, zero_sum(1)))
    game["rules"] = [{"type": "forbid", "targets": [target]} for target in ("pass", "road", "ford")]
    assert [fault.pointer for fault in refusal(game).errors] == ["/rules/2"]
