"""Checks across a game's fields. tests/service/resources/test_games.py has the simpler ones, over HTTP."""

import copy
import random

import pytest
from marshmallow import ValidationError

from schemas.common import limits
from schemas.common.matching import disjoint_pairs
from schemas.common.problem import faults_of
from schemas.game.schema import GameSchema
from tests.support.small_games import build, zero_sum

HOMES = {"ford": "A", "pass": "C"}
GAME = build(HOMES, ["AB", "BC", "CD", "DE"], 2, dict.fromkeys(HOMES, zero_sum(1)), days=["mon", "tue"])
GAME["pairings"][0]["fixed"] = True
GAME["rules"] = [{"type": "require", "pairing": ["B", "A"], "targets": ["ford"], "days": ["mon"]}]
GAME["solver"] = {"formulation": "bp"}


def changed(path, value):
    game = parent = copy.deepcopy(GAME)
    for step in path[:-1]:
        parent = parent[step]
    parent[path[-1]] = value
    return game


def faults(game):
    try:
        GameSchema().load(game)
    except ValidationError as error:
        return [(fault.pointer, fault.detail) for fault in faults_of(error.messages)]
    return []


def test_the_game_is_valid():
    assert faults(GAME) == []


@pytest.mark.parametrize(
    ("path", "value", "pointer", "words"),
    [
        (["days"], ["mon", "tue", "mon"], "/days/2", "listed twice"),
        (["pairings", 1, "fixed"], True, "/pairings/1/fixed", "already in the fixed pair /pairings/0"),
        (["pairings", 3, "fixed"], True, "/pairings/3", "neither precinct has a target"),
        (["pairings", 0, "shifts"], 3, "/pairings/0/shifts", "2 at most, one a night"),
        (["pairings", 2, "shifts"], 3, "/patrols", "At most 1 disjoint pairs"),
        (["scope"], "pairing", "/scope", "1 of 2 are"),
        (["rules", 0, "pairing"], ["C", "D"], "/rules/0/pairing", "needs a fixed pair"),
        (["rules", 0, "pairing"], ["A", "E"], "/rules/0/pairing", "Not one of the game's pairings"),
        (["rules", 0], {"type": "require"}, "/rules/0/pairing", "needs the fixed pairing"),
        (["rules", 0, "targets"], ["moon"], "/rules/0/targets/0", "Unknown target 'moon'"),
        (["rules", 0, "days"], ["sun"], "/rules/0/days/0", "not one of the game's days"),
        (["rules"], GAME["rules"] * 17, "/rules/16/pairing", "16 'require' rules at most"),
        (["attackers", 0, "payoffs", 0, "day"], "mon", "/attackers/0/payoffs", "'ford' on tue"),
        (["attackers", 0, "tolerance"], 1, "/solver/formulation", "has no tolerance"),
        (["attacker_tolerance"], 1, "/solver/formulation", "has no tolerance"),
        (["rules"], [{}] * (limits.RULES + 1), "/rules", "the limit is 10,000"),
    ],
)
def test_a_fault_gets_its_pointer_and_cause(path, value, pointer, words):
    ((found, detail),) = faults(changed(path, value))
    assert found == pointer
    assert words in detail


def test_too_many_slots_are_told_and_not_their_missing_payoffs(monkeypatch):
    monkeypatch.setattr(limits, "SLOTS", 3)
    assert [pointer for pointer, _ in faults(changed(["attackers", 0, "payoffs"], []))] == ["/targets"]


def paths(node, path=()):
    steps = node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ()
    for step in steps:
        yield (*path, step)
        yield from paths(node[step], (*path, step))


@pytest.mark.parametrize(
    "nonsense", [None, {"a": []}, [[]], [{}, {}], float("nan"), 10**400, "\ud800"], ids=ascii
)
def test_nonsense_anywhere_is_a_fault_and_never_a_crash(nonsense):
    for path in paths(GAME):
        assert faults(changed(path, nonsense)), path


@pytest.mark.parametrize("seed", range(30))
def test_as_many_disjoint_pairs_are_found_as_there_can_be(seed):
    rng = random.Random(seed)
    pairs = sorted({tuple(sorted(rng.sample(range(14), 2))) for _ in range(18)})

    def most(left):
        if not left:
            return 0
        return max(most(left[1:]), 1 + most([pair for pair in left if set(pair).isdisjoint(left[0])]))

    chosen = disjoint_pairs(pairs, 7)
    assert len({end for index in chosen for end in pairs[index]}) == 2 * len(chosen) == 2 * most(pairs)
