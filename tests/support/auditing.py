"""Holds the solver's answers against enumeration."""

import json
from collections import defaultdict
from functools import cache

import numpy as np
import pytest

from schemas.common.problem import InputError
from tests.support import enumeration
from tests.support.small_games import solved


def coverage_of(solution):
    return np.array([slot["probability"] for slot in solution["coverage"]])


def slack(game, value, gap=1e-4):
    stake = max(np.abs(enumeration.payoffs(game, attacker)[:2]).max() for attacker in game["attackers"])
    return gap * abs(value) + 2e-6 * stake


def assert_sound(game, solution, strategy):
    """The strategy is legal, yields the stated coverage, and that earns the stated value."""
    pairings = {frozenset(pairing["precincts"]): pairing for pairing in game["pairings"]}
    outings = defaultdict(float)
    for matching in strategy["matchings"]:
        pairs = {frozenset(pair) for pair in matching["pairings"]}
        assert len(frozenset().union(*pairs)) == 2 * len(pairs) == 2 * game["patrols"]
        assert {pair for pair, pairing in pairings.items() if pairing.get("fixed")} <= pairs
        for pair in pairs:
            outings[pair] += matching["probability"]
    assert sum(matching["probability"] for matching in strategy["matchings"]) == pytest.approx(1)

    played = dict.fromkeys(enumeration.slots(game), 0.0)
    for entry in strategy["pairings"]:
        pair = frozenset(entry["precincts"])
        assert sum(plan["probability"] for plan in entry["plans"]) == pytest.approx(1)
        for plan in entry["plans"]:
            shifts = [(shift["target"], shift.get("day")) for shift in plan["shifts"]]
            assert enumeration.is_legal(game, pairings[pair], shifts)
            for shift in shifts:
                played[shift] += outings[pair] * plan["probability"]
    assert coverage_of(solution) == pytest.approx(list(played.values()), abs=1e-9)
    value = solution["defender_value"]
    assert value == pytest.approx(enumeration.earned(game, coverage_of(solution)), abs=slack(game, value, 0))
    assert solution["worst_case_value"] <= value <= solution["bound"]


@cache
def _optimum(game_as_json):
    return enumeration.optimum(json.loads(game_as_json))


def assert_agrees_with_enumeration(game, *formulations):
    best = _optimum(json.dumps(game))
    for formulation in formulations or ("auto",):
        if best is None:
            with pytest.raises(InputError):
                solved(game, formulation=formulation)
            continue
        solution, strategy = solved(game, formulation=formulation)
        assert_sound(game, solution, strategy)
        assert solution["status"] == "optimal"
        assert solution["defender_value"] == pytest.approx(best, abs=slack(game, best))
        assert solution["bound"] >= best - slack(game, best, 0)
