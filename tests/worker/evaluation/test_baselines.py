from collections import defaultdict
from itertools import combinations

import numpy as np
import pytest

from tests.support import enumeration
from tests.support.evaluating import as_entries, coverage_of, distance_to_hull, evaluated, playable_games
from tests.support.games import random_game
from tests.support.small_games import build, zero_sum
from worker.evaluation import random_matchings
from worker.evaluation.random_matchings import counted_outings, estimated_outings

GAMES = playable_games(range(100, 110))
# The triangle can send out one pair at most, however much risk it holds.
ODD_SET = build(
    {name.lower(): name for name in "ABCDE"},
    ["AB", "BC", "AC", "DE"],
    2,
    {"a": zero_sum(100), "b": zero_sum(100), "c": zero_sum(100), "d": zero_sum(3), "e": zero_sum(1)},
)


def at_random(game):
    by_matching = defaultdict(list)
    for strategy in enumeration.pure_strategies(game):
        guarded = frozenset().union(*strategy.values())
        by_matching[frozenset(strategy)].append([slot in guarded for slot in enumeration.slots(game)])
    return np.mean([np.mean(covers, axis=0) for covers in by_matching.values()], axis=0)


def risks(game):
    tables = [(a["probability"], enumeration.payoffs(game, a)) for a in game["attackers"]]
    return sum(share * (saved - lost) for share, (saved, lost, _, _) in tables)


@pytest.mark.parametrize("game", [*GAMES, ODD_SET])
def test_baselines_and_legality_agree_with_enumeration(game):
    covers, rng = enumeration.coverages(game), np.random.default_rng(0)
    given = rng.permutation(covers @ rng.dirichlet(np.full(covers.shape[1], 0.3)))
    evaluation = evaluated(game, coverage=as_entries(game, given))
    distance = distance_to_hull(covers, given)
    assert evaluation["distance_to_legal"] == pytest.approx(distance, abs=1e-5)
    assert evaluation["legal"] == (distance < 1e-6)

    assert evaluation["random_baseline_exact"]
    assert coverage_of(evaluation["random_baseline"]) == pytest.approx(at_random(game), abs=1e-9)

    by_risk = coverage_of(evaluation["risk_baseline"])
    assert distance_to_hull(covers, by_risk) < 1e-7
    guardable = covers.any(axis=1)
    if risks(game)[guardable].min() > 1e-6 * risks(game).max() and np.ptp(covers.sum(axis=0)) == 0:
        # A convex function is least where no pure strategy lies downhill.
        slope = np.log(by_risk[guardable] / risks(game)[guardable])
        assert (slope @ covers[guardable]).min() > slope @ by_risk[guardable] - 1e-3


@pytest.mark.parametrize("game", GAMES[::3])
def test_an_estimated_random_baseline_is_legal_too(game, monkeypatch):
    monkeypatch.setattr(random_matchings, "MOST_STEPS", 0)
    evaluation = evaluated(game)
    all_fixed = sum(pairing.get("fixed", False) for pairing in game["pairings"]) == game["patrols"]
    assert evaluation["random_baseline_exact"] == all_fixed
    assert distance_to_hull(enumeration.coverages(game), coverage_of(evaluation["random_baseline"])) < 1e-7


def test_proportions_hold_on_each_side_of_an_odd_set():
    evaluation = evaluated(ODD_SET, coverage=as_entries(ODD_SET, [0.5, 0.5, 0.5, 0.5, 0]))
    assert (evaluation["legal"], evaluation["distance_to_legal"]) == (False, pytest.approx(1))
    assert coverage_of(evaluation["risk_baseline"]) == pytest.approx([1 / 3] * 3 + [0.75, 0.25], abs=1e-4)


def test_rules_that_hold_only_on_average_are_not_legal():
    game = build(dict.fromkeys("wxyz", "A"), ["AB"], 1, {name: zero_sum(1) for name in "wxyz"})
    game["pairings"][0] |= {"fixed": True, "shifts": 2}
    game["rules"] = [
        {"type": "require", "pairing": ["A", "B"], "targets": list(t)} for t in ("xy", "yz", "xz")
    ]
    evaluation = evaluated(game, coverage=as_entries(game, [0.5] * 4))
    assert not evaluation["legal"]
    assert coverage_of(evaluation["risk_baseline"]) == pytest.approx([0, 2 / 3, 2 / 3, 2 / 3], abs=1e-4)


def test_rounding_in_the_sixth_place_is_forgiven():
    assert evaluated(ODD_SET, coverage=as_entries(ODD_SET, [0.333333] * 3 + [0.5, 0.5]))["legal"]
    assert not evaluated(ODD_SET, coverage=as_entries(ODD_SET, [0.3333] * 3 + [0.5, 0.5]))["legal"]


def test_more_matchings_than_a_float_can_count():
    pairs, size = 1_999, 500
    ends = np.array([(i, i + 1) for i in range(pairs)])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(random_matchings, "MOST_STEPS", 10**7)
        outings = counted_outings(ends, size)
    # A line of n pairs has C(n - m + 1, m) matchings of size m, and C(n - m, m - 1) hold the first pair.
    assert outings[0] == pytest.approx(size / (pairs - size + 1))
    assert outings.sum() == pytest.approx(size)


@pytest.mark.parametrize("size", [3, 7, 9])
def test_the_estimate_is_near_the_count(size):
    pairings = random_game("flow", 22, size)["pairings"]
    ends = np.array([[int(name[1:]) for name in pairing["precincts"]] for pairing in pairings])
    assert estimated_outings(ends, size) == pytest.approx(counted_outings(ends, size), abs=0.05)


def test_a_tangled_border_gets_the_same_legal_baselines_every_time():
    game = random_game("flow", 120, 40)
    game["pairings"] += [{"precincts": [f"Q{a}", f"Q{b}"]} for a, b in combinations(range(3), 2)]
    game["precincts"] += [{"id": f"Q{index}"} for index in range(3)]
    first = evaluated(game)
    assert not first["random_baseline_exact"]
    for name in ("random_baseline", "risk_baseline"):
        again = evaluated(game, coverage=first[name]["coverage"])
        assert again["legal"]
        assert again[name] == first[name]
