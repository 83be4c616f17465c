import pytest

from tests.support import enumeration, small_games
from tests.support.games import random_game
from tests.support.small_games import build, solved, zero_sum


def warned(solution, code):
    return [warning for warning in solution["warnings"] if warning["code"] == code]


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("family", ["pairing_game", "weekly_game"])
def test_targets_and_pairings_are_named_exactly_when_no_pure_strategy_uses_them(family, seed):
    game = getattr(small_games, family)(seed)
    if not enumeration.coverages(game).size:
        game = small_games.pairing_game(100 + seed)
    strategies = list(enumeration.pure_strategies(game))
    guarded = {target for strategy in strategies for plan in strategy.values() for target, _ in plan}
    out = set().union(*strategies)
    solution, _ = solved(game)
    assert [warning["pointer"] for warning in warned(solution, "unguardable_target")] == [
        f"/targets/{index}" for index, target in enumerate(game["targets"]) if target["id"] not in guarded
    ]
    assert [warning["pairing"] for warning in warned(solution, "unusable_pairing")] == [
        pairing["precincts"] for pairing in game["pairings"] if frozenset(pairing["precincts"]) not in out
    ]


def test_a_forced_shift_is_certain_and_its_cost_is_told():
    game = build({"ford": "A", "pass": "B"}, [], 1, {"ford": zero_sum(12), "pass": zero_sum(12)})
    game |= {"days": ["mon", "tue"], "pairings": [{"precincts": ["A", "B"], "fixed": True, "shifts": 2}]}
    free, _ = solved(game)
    assert free["warnings"] == []
    assert "value_without_rules" not in free

    rule = {"type": "require", "pairing": ["B", "A"], "targets": ["pass"], "days": ["tue"]}
    ruled, _ = solved(game | {"rules": [rule]})
    assert [(w["target"], w["day"]) for w in warned(ruled, "certain_shift")] == [("pass", "tue")]
    assert (ruled["defender_value"], ruled["value_without_rules"]) == pytest.approx((-12, -6))


def test_a_fragile_plan_comes_with_a_tolerance_that_mends_it():
    game = random_game("uniform", 5, 2, per_precinct=1)
    fragile, _ = solved(game)
    assert len(warned(fragile, "fragile_plan")) == 1
    assert fragile["worst_case_value"] < fragile["defender_value"] - 10
    assert fragile["suggested_tolerance"] == pytest.approx(0.5, abs=0.11)

    sturdy, _ = solved(game | {"attacker_tolerance": fragile["suggested_tolerance"]})
    assert not warned(sturdy, "fragile_plan")
    assert "suggested_tolerance" not in sturdy
    assert sturdy["worst_case_value"] == sturdy["defender_value"] > fragile["defender_value"] - 1


def test_a_long_run_of_one_warning_is_cut_short_with_its_count():
    homes = {"ford": "A"} | {f"far{index}": "C" for index in range(80)}
    solution, _ = solved(build(homes, ["AB"], 1, dict.fromkeys(homes, zero_sum(1))))
    warnings = warned(solution, "unguardable_target")
    assert (len(warnings), warnings[-1]["count"]) == (50, 31)
