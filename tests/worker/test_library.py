import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from schemas.common.documents import encode
from schemas.game.schema import GameSchema
from service.bundled import example_path
from tests.support.arrests import region
from tests.support.manual import ROOT, blocks
from tests.support.service_games import small_game
from worker.library import InputError, draw, estimate, evaluate, solve

GAME = json.loads(example_path("game.json").read_bytes())
ARRESTS = [
    {"lat": -18.4 - index / 100, "lon": -70.0, "crime": "drugs", "date": f"2024-03-{index + 1:02}"}
    for index in range(20)
]


def pointers(call, *arguments, **options):
    with pytest.raises(InputError) as raised:
        call(*arguments, **options)
    return [fault.pointer for fault in raised.value.problem.errors]


def test_the_manuals_program_runs_and_the_library_prints_nothing():
    _client, program = blocks("integrator/clients.md", "python")
    ran = subprocess.run(
        [sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert (len(ran.stdout.splitlines()), ran.stderr) == (program.count("print("), "")


def test_a_dict_and_a_game_get_the_answers_of_the_api(client):
    solution = client.result("/v1/games", GAME)
    schedule = client.result(f"/v1/games/{solution['game_id']}/schedules", {"periods": 3, "seed": 5})
    for game in (GAME, GameSchema().load(GAME)):
        solved = solve(game)
        assert json.loads(encode(solved.solution.coverage)) == solution["coverage"]
        drawn = json.loads(encode(draw(game, solved, periods=3, seed=5)))
        assert [shifts(period) for period in drawn["periods"]] == [shifts(p) for p in schedule["periods"]]


def shifts(period):
    return sorted(
        (patrol["precincts"], shift["target"], shift["day"])
        for patrol in period["patrols"]
        for shift in patrol["shifts"]
    )


def test_a_game_built_by_hand_with_a_payoff_missing_is_refused():
    game = GameSchema().load(small_game())
    first, *others = game.attackers
    lacking = replace(game, attackers=(replace(first, payoffs=first.payoffs[1:]), *others))
    assert pointers(solve, lacking) == ["/attackers/0/payoffs"]


def test_numpy_numbers_are_numbers():
    assert solve(small_game(patrols=np.int64(1))).solution.status == "optimal"


def test_a_solution_a_roster_and_a_coverage_are_scored():
    solved = solve(GAME)
    scored = evaluate(GAME, solved)
    assert scored.legal
    assert scored.plan.defender_value == pytest.approx(solved.solution.defender_value)
    assert evaluate(GAME, draw(GAME, solved, periods=2)).roster.violation_count == 0
    assert not evaluate(GAME, [{"target": GAME["targets"][0]["id"], "day": "mon", "probability": 1}]).legal


def test_what_does_not_fit_the_game_is_refused():
    solved = solve(GAME)
    assert pointers(draw, GAME, solved, periods=0) == ["/periods"]
    assert pointers(evaluate, GAME, [{"target": "?", "day": "mon", "probability": 1}]) == [
        "/coverage/0/target"
    ]
    with pytest.raises(InputError, match="another game"):
        draw(GAME | {"rules": [{"type": "forbid", "days": ["mon", "tue", "wed"]}]}, solved)


def test_an_estimate_counts_every_incident_or_names_the_one_that_it_cannot():
    estimated = estimate(region(), ARRESTS, clusters=2)
    assert estimated.incidents_used == len(ARRESTS)
    assert solve(estimated.game).solution.status == "optimal"
    assert pointers(estimate, region(), [*ARRESTS, ARRESTS[0] | {"lat": float("nan")}]) == ["/incidents/20"]
    assert pointers(estimate, region(), [ARRESTS[0] | {"date": "03/04/2024"}]) == ["/incidents"]
    assert pointers(estimate, region(), ARRESTS, clusters=0) == ["/clusters"]
