import time

import pytest

from schemas.common.progress import Watcher
from schemas.evaluation.models import EvaluationRequest
from tests.support import enumeration
from tests.support.evaluating import playable_games
from tests.support.small_games import as_game
from worker.evaluation.evaluate import evaluate
from worker.evaluation.extra_shifts import extra_shifts
from worker.solving import solve_game

# Each post with its precinct and its stake.
POSTS = {
    "pass": ("A", 100),
    "ford": ("B", 60),
    "twin": ("B", 95),
    "quiet": ("C", 10),
    "dune": ("D", 1),
    "far": ("E", 5),
}


def border(**changes):
    payoffs = [
        {
            "target": post,
            "defender_covered": 0,
            "defender_uncovered": -x,
            "attacker_covered": 0,
            "attacker_uncovered": x,
        }
        for post, (_, x) in POSTS.items()
    ]
    return {
        "precincts": [{"id": name} for name in "ABCDE"],
        "pairings": [{"precincts": list(pair), "fixed": True, "shifts": 1} for pair in ("AB", "CD")],
        "patrols": 2,
        "days": ["mon", "tue", "wed"],
        "targets": [{"id": post, "precinct": home} for post, (home, _) in POSTS.items()],
        "attackers": [{"id": "goods", "probability": 1, "payoffs": payoffs}],
    } | changes


def explained(game):
    game = as_game(game)
    solution = solve_game(game, "game", Watcher()).solution
    request = EvaluationRequest(solution_game_id="game", coverage=solution.coverage)
    return evaluate(game, request, Watcher(), evaluation_id="e", game_id="game", solution=solution)


def reasons(game):
    return {
        each.target: (each.reason, *(x for x in (each.worse_target, each.rule) if x is not None))
        for each in explained(game).reasons
    }


def test_a_risky_post_is_left_for_a_worse_one_while_a_quiet_one_gets_spare_shifts():
    assert reasons(border(min_coverage=0.02)) == {
        "pass": ("best_crossing",),
        "twin": ("best_crossing",),
        "ford": ("worse_post", "pass"),
        "quiet": ("spare_shifts",),
        "dune": ("worse_post", "quiet"),
        "far": ("out_of_reach",),
    }
    found = explained(border())
    assert (found.limiting_targets, found.unguarded_value) == (("pass", "twin"), -100)
    assert [each.risk_share for each in found.reasons] == pytest.approx([x / 271 for _, x in POSTS.values()])


def test_a_rule_is_named_only_where_it_binds():
    rules = [
        {"type": "forbid", "targets": ["ford"], "days": ["tue"]},
        {"type": "forbid", "targets": ["pass"], "days": ["mon"]},
        {"type": "require", "pairing": ["C", "D"], "targets": ["dune"]},
    ]
    found = reasons(border(rules=rules))
    assert (found["pass"], found["dune"]) == (("rule_forbids", 1), ("rule_requires", 2))
    assert found["ford"][0] == "worse_post"
    assert (explained(border(rules=rules)).limiting_days, explained(border()).limiting_days) == (
        ("mon",),
        None,
    )


def test_a_rule_for_one_night_is_not_blamed_for_a_post_that_is_never_guarded():
    found = reasons(
        border(rules=[{"type": "forbid", "days": ["mon"]}, {"type": "forbid", "targets": ["dune"]}])
    )
    assert (found["far"], found["dune"]) == (("out_of_reach",), ("rule_forbids", 1))


def test_a_limit_on_duty_is_named():
    pairings = [{"precincts": list(pair)} for pair in ("AE", "CD")]
    precincts = [{"id": "A", "max_duty": 0.1}, *({"id": name} for name in "BCDE")]
    assert reasons(border(pairings=pairings, precincts=precincts, patrols=1))["pass"] == ("duty_limit",)


def tried(game, most=9):
    game = as_game(game)
    solution = solve_game(game, "game", Watcher()).solution
    return list(extra_shifts(game, solution, most, time.monotonic() + 60))


def test_the_likeliest_extra_shift_is_tried_first():
    first, second = tried(border())
    assert (first.precincts, first.gain) == (("A", "B"), pytest.approx(100 * 95 / 195 / 3, rel=1e-3))
    assert (second.precincts, second.gain) == (("C", "D"), pytest.approx(0, abs=0.01))
    assert tried(border(), 1) == [first]
    assert tried(border(days=["mon"])) == []


def test_extra_shifts_match_enumeration_and_every_post_has_a_reason():
    checked = 0
    for game in playable_games(range(6)):
        assert [each.target for each in explained(game).reasons] == [each["id"] for each in game["targets"]]
        for extra in tried(game, 1):
            longer = [pairing | {"shifts": pairing.get("shifts", 1) + 1} for pairing in game["pairings"]]
            pairings = [
                more
                if extra.precincts[0] in more["precincts"] and enumeration.legal_plans(game, more)
                else usual
                for usual, more in zip(game["pairings"], longer, strict=True)
            ]
            best = enumeration.optimum(game | {"pairings": pairings})
            assert extra.defender_value == pytest.approx(best, rel=1e-3, abs=1e-4)
            checked += 1
    assert checked >= 6
