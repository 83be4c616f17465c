import json

import numpy as np
import pytest

from schemas.schedule.models import ScheduleOptions
from service.bundled import example_path
from tests.support import enumeration
from tests.support.lookout import nights_of, simulated
from tests.support.sectors import weekly_game
from tests.support.small_games import as_game, build, zero_sum
from worker.library import InputError, draw, evaluate, solve
from worker.sampling.schedule import draw_schedule

EXAMPLE = json.loads(example_path("game.json").read_bytes())
RULED = weekly_game(
    rules=[
        {"type": "require", "pairing": ["P0", "P1"], "days": ["sat", "sun"]},
        {"type": "require", "pairing": ["P2", "P3"], "targets": ["T4", "T5", "T6"]},
    ]
)
FREE = build(
    {f"T{j}": f"P{j}" for j in range(5)},
    [(f"P{v}", f"P{v + 1}") for v in range(4)],
    1,
    {f"T{j}": zero_sum(10 + j / 4) for j in range(5)},
)
FREE_WEEKS = FREE | {"days": ["sun", "fri", "sat"], "pairings": [p | {"shifts": 2} for p in FREE["pairings"]]}


@pytest.mark.parametrize(
    ("game", "options", "exact"),
    [
        (EXAMPLE, {}, True),
        (EXAMPLE, {"shift_spread": 1, "pairing_periods": 4}, True),
        (RULED, {"patience_nights": 10}, True),
        (FREE_WEEKS, {"patience_nights": 14}, True),
        (FREE_WEEKS, {"patience_nights": 14, "pairing_periods": 3}, False),
        (FREE, {"pairing_periods": 5}, False),
    ],
)
def test_it_agrees_with_a_simulation(game, options, exact):
    plan = solve(game)
    lookout = evaluate(game, plan, **options).lookout
    asked = {"shift_spread": lookout.shift_spread, "pairing_periods": lookout.pairing_periods}
    drawn = draw_schedule(
        as_game(game), plan.solution, plan.strategy, ScheduleOptions(periods=60_000, seed=1, **asked)
    )
    days = game.get("days", [])
    in_order = game | {"days": sorted(days, key=EXAMPLE["days"].index)} if days else game
    patience = lookout.patience_nights * (len(days) or 7) // 7
    value, gains = simulated(
        in_order, nights_of(in_order, drawn), patience, 1 if exact else asked["pairing_periods"]
    )

    unguarded = np.array([enumeration.payoffs(game, each)[3].max() for each in game["attackers"]])
    blind = np.array([attack.attacker_value for attack in plan.solution.attacks])
    kept = (unguarded - gains) / (unguarded - blind) @ [each["probability"] for each in game["attackers"]]
    assert lookout.exact == exact
    assert lookout.defender_value == pytest.approx(value, rel=0.01)
    assert lookout.share_kept == pytest.approx(kept, abs=0.03)
    assert lookout.defender_value < 1.02 * plan.solution.defender_value


def test_one_shift_in_two_nights_is_worth_what_arithmetic_says():
    """Arriving on Sunday he knows; on Saturday he crosses blind, or waits and knows when Sunday is safe."""
    game = build({"T": "A"}, ["AB"], 1, {"T": zero_sum(8)}, days=["sat", "sun"])
    lookout = evaluate(game, solve(game)).lookout
    assert (lookout.defender_value, lookout.share_kept) == pytest.approx((-(4 + 6) / 2, 3 / 4))
    [varied] = lookout.alternatives
    assert (varied.shift_spread, varied.defender_value, varied.share_kept) == pytest.approx((1, -4, 1))


def test_nights_that_are_drawn_anew_show_him_nothing():
    plan = solve(FREE)
    kept = evaluate(FREE, plan, pairing_periods=7).lookout
    [anew] = kept.alternatives
    assert (anew.pairing_periods, anew.share_kept, anew.exact) == (1, 1, True)
    assert anew.defender_value == pytest.approx(plan.solution.defender_value)
    assert kept.defender_value < 1.05 * anew.defender_value


def test_patience_only_helps_him():
    plan = solve(RULED)
    shares = [evaluate(RULED, plan, patience_nights=nights).lookout.share_kept for nights in (1, 3, 7, 28)]
    assert shares == sorted(shares, reverse=True)
    assert shares[0] == 1 > shares[2] > shares[3] >= 0


def test_each_stretch_has_its_own_lookout():
    games = weekly_game(), weekly_game(scope="pairing")
    whole, apart = (evaluate(game, solve(game)).lookout for game in games)
    assert (apart.defender_value, apart.share_kept) == pytest.approx(
        (2 * whole.defender_value, whole.share_kept)
    )


def test_only_a_solution_has_one_and_only_a_week_can_vary():
    plan = solve(FREE)
    assert evaluate(FREE, draw(FREE, plan)).lookout is None
    for call in (evaluate, draw):
        with pytest.raises(InputError) as refused:
            call(FREE, plan, shift_spread=1)
        assert [fault.pointer for fault in refused.value.problem.errors] == ["/shift_spread"]
