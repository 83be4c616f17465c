"""A search's proof prices a game's rules, floors and duty only where it holds without them."""

import pytest

from tests.support import enumeration, small_games
from tests.support.auditing import slack
from worker.equilibrium.search import level_search
from worker.equilibrium.strategy_space.proof import Proof


def freer_games(game):
    if game.get("rules") and "min_coverage" not in game:  # a slot that a rule closes gains no floor
        yield "rules", game | {"rules": []}
    if "min_coverage" in game:
        posts = [post | {"min_coverage": 0} for post in game["targets"]]
        yield "floors", game | {"min_coverage": 0, "targets": posts}
        yield "duty", game | {"precincts": [{"id": precinct["id"]} for precinct in game["precincts"]]}


@pytest.mark.parametrize("family", ["weekly_game", "crossing_rules_game", "averages_game"])
def test_costs_agree_with_enumeration_whether_or_not_the_proof_holds(monkeypatch, family):
    verdicts, holds_for = set(), Proof.holds_for

    def noted(*arguments):
        verdicts.add(verdict := holds_for(*arguments))
        return verdict

    monkeypatch.setattr(Proof, "holds_for", noted)
    monkeypatch.setattr(level_search, "EFFORT_WORTH_A_PROOF", 0)
    for seed in range(16):
        game = getattr(small_games, family)(seed)
        if enumeration.optimum(game) is not None:
            solution, _ = small_games.solved(game)
            for name, freer in freer_games(game):
                best = enumeration.optimum(freer)
                stated = solution.get(f"value_without_{name}", solution["defender_value"])
                assert stated == pytest.approx(best, abs=slack(game, best)), (seed, name)
    assert verdicts == {True, False}


def test_a_rule_that_costs_nothing_is_priced_with_no_second_search(monkeypatch):
    rows = {post: small_games.zero_sum(stake) for post, stake in {"a": 30, "b": 20, "c": 1}.items()}
    rules = [{"type": "forbid", "targets": ["c"]}]
    game = small_games.build({"a": "A", "b": "B", "c": "B"}, ["AB"], 1, rows, rules=rules)
    searches, run = [], level_search._Search.run
    monkeypatch.setattr(level_search._Search, "run", lambda search: searches.append(run(search)))
    monkeypatch.setattr(level_search, "EFFORT_WORTH_A_PROOF", 0)
    solution, _ = small_games.solved(game)
    assert solution["value_without_rules"] == pytest.approx(solution["defender_value"])
    assert len(searches) == 1
