import random

import pytest

from tests.support import enumeration
from tests.support.evaluating import coverage_of, evaluated, playable_games
from tests.support.small_games import build, zero_sum

GAME = build(
    {name.lower(): name for name in "ABCD"}, ["AB", "CD", "BC"], 2, dict.fromkeys("abcd", zero_sum(1))
)
GAME["pairings"][0] |= {"fixed": True, "shifts": 2}
GAME["days"] = ["mon", "tue"]
GAME["rules"] = [
    {"type": "forbid", "name": "Market day", "targets": ["d"], "days": ["tue"]},
    {"type": "require", "pairing": ["B", "A"], "targets": ["a"]},
]
AB, CD = "AB a:mon b:tue", "CD c:mon"


def period(*patrols):
    def patrol(pair, *shifts):
        slots = [dict(zip(("target", "day"), shift.split(":"), strict=True)) for shift in shifts]
        return {"precincts": list(pair), "shifts": slots}

    return {"patrols": [patrol(*text.split()) for text in patrols]}


@pytest.mark.parametrize(
    ("patrols", "expected"),
    [
        (("BA a:tue a:mon", CD), []),
        (
            (AB, "DC d:tue"),
            [
                {"code": "rule_broken", "pairing": ["D", "C"], "pointer": "/rules/0", "rule": "Market day"}
                | {"target": "d", "day": "tue"}
            ],
        ),
        (("AB b:mon b:tue", CD), [{"code": "rule_broken", "pairing": ["A", "B"], "pointer": "/rules/1"}]),
        (
            (CD,),
            [
                {"code": "wrong_number_of_patrols", "pointer": "/patrols"},
                {"code": "fixed_pair_missing", "pairing": ["A", "B"], "pointer": "/pairings/0/fixed"},
            ],
        ),
        (
            (AB, "AD d:mon"),
            [
                {"code": "precinct_in_two_pairs", "precinct": "A"},
                {"code": "pairing_not_allowed", "pairing": ["A", "D"], "pointer": "/pairings"},
            ],
        ),
        (
            (AB, "CD"),
            [{"code": "wrong_number_of_shifts", "pairing": ["C", "D"], "pointer": "/pairings/1/shifts"}],
        ),
        (
            (AB, "CD b:mon"),
            [{"code": "target_out_of_reach", "pairing": ["C", "D"], "target": "b", "day": "mon"}],
        ),
        (
            ("AB a:mon b:mon", CD),
            [{"code": "two_shifts_at_once", "pairing": ["A", "B"], "target": "a", "day": "mon"}],
        ),
    ],
)
def test_each_violation_is_named(patrols, expected):
    evaluation = evaluated(GAME, roster={"periods": [period(AB, CD), period(*patrols)]})
    violations = evaluation["roster"]["violations"]
    assert all(violation.pop("detail").endswith(".") for violation in violations)
    assert violations == [violation | {"period": 2} for violation in expected]
    assert evaluation["legal"] == (not expected)


def test_an_illegal_roster_is_scored_and_a_slot_guarded_twice_counts_once():
    evaluation = evaluated(GAME, roster={"periods": [period(AB, "CD a:mon"), period("AB a:mon"), period()]})
    assert coverage_of(evaluation["plan"]) == pytest.approx([2 / 3, 0, 0, 1 / 3, 0, 0, 0, 0])


def test_violations_past_the_limit_are_counted():
    review = evaluated(GAME, roster={"periods": [period() | {"number": 7}] * 600})["roster"]
    assert (review["period_count"], review["violation_count"], len(review["violations"])) == (600, 1200, 1000)
    assert {violation["period"] for violation in review["violations"]} == {7}


@pytest.mark.parametrize("game", playable_games(range(200, 205)))
def test_exactly_the_illegal_periods_have_violations(game):
    rng, legal = random.Random(0), list(enumeration.pure_strategies(game))
    strategies = [dict(rng.choice(legal)) for _ in range(40)]
    for strategy in strategies[::2]:
        pair = rng.choice(list(strategy))
        kept = sorted(strategy.pop(pair))[1:]
        strategy[rng.choice([pair, frozenset(rng.choice(game["pairings"])["precincts"])])] = frozenset(
            [*kept, rng.choice(enumeration.slots(game))]
        )

    def patrol(pair, plan):
        return {
            "precincts": sorted(pair),
            "shifts": [{"target": t} | ({"day": d} if d else {}) for t, d in plan],
        }

    periods = [{"patrols": [patrol(*each) for each in strategy.items()]} for strategy in strategies]
    violations = evaluated(game, roster={"periods": periods})["roster"]["violations"]
    illegal = {number for number, strategy in enumerate(strategies, 1) if strategy not in legal}
    assert {violation["period"] for violation in violations} == illegal
