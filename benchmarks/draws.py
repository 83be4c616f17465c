"""What a lookout takes from drawn patrols, and how long a month takes to draw beside solving its game.

python -m benchmarks.draws
"""

import json
import random
import tempfile
from dataclasses import replace
from pathlib import Path
from statistics import median

import numpy as np

from benchmarks.timing import finish, in_ronda
from schemas.schedule.models import ScheduleOptions
from service.bundled import example_path
from tests.support import enumeration
from tests.support.games import random_game
from tests.support.lookout import nights_of, simulated
from tests.support.service_processes import Service
from tests.support.small_games import as_game
from worker.library import evaluate, solve
from worker.sampling.schedule import draw_schedule

WEEKS = 100_000
GAMES = [
    *(("page", precincts, precincts * 9 // 20, 3) for precincts in (7, 22, 60, 200)),
    ("uniform", 22, 3, 3),
    *((family, precincts, precincts // 4, 3) for family in ("uniform", "week") for precincts in (100, 1000)),
    ("uniform", 10_000, 2500, 1),
    ("week", 10_000, 2500, 1),
]


def lookout_table() -> None:
    game = json.loads(example_path("game.json").read_bytes())
    plan, slots, rng = solve(game), enumeration.slots(game), random.Random(0)

    def played(strategy, spread=0):
        options = ScheduleOptions(periods=WEEKS, seed=0, shift_spread=spread)
        return simulated(
            game, nights_of(game, draw_schedule(as_game(game), plan.solution, strategy, options))
        )[0]

    at_random = np.zeros((WEEKS, len(slots)), dtype=bool)
    for pairing in game["pairings"]:  # the example's pairs are fixed
        plans = [list(map(slots.index, each)) for each in enumeration.legal_plans(game, pairing)]
        at_random[np.arange(WEEKS)[:, None], rng.choices(plans, k=WEEKS)] = True
    rows = {"as the solution claims, with no lookout": (plan.solution.defender_value, None)}
    for spread in (0, 1, 2):
        value = evaluate(game, plan, shift_spread=spread).lookout.defender_value
        rows[f"against a lookout, with a `shift_spread` of {spread}"] = value, played(plan.strategy, spread)
    rows["drawn from `/strategy` itself, against the same"] = (
        None,
        played(replace(plan.strategy, seeded_draws=None)),
    )
    rows["uniformly random patrols, against the same"] = (
        None,
        simulated(game, at_random.reshape(WEEKS, -1, 7))[0],
    )
    rows["no patrols"] = enumeration.earned(game, np.zeros(len(slots))), None
    print("| expected loss in the example | worked out | simulated |\n|---|---|---|")
    for title, values in rows.items():
        print(f"| {title} |", *("|" if value is None else f"{-value:.1f} |" for value in values), flush=True)


def time_table(client) -> None:
    print(
        "\n| game | precincts | crimes | solving (s) | drawing a month (s) | largest ratio |\n"
        + "|---" * 6
        + "|"
    )
    for family, precincts, patrols, types in GAMES:
        times = []
        for seed in range(5 if precincts <= 200 else 1):
            solved = in_ronda(client, game := random_game(family, precincts, patrols, types, seed))
            month = {"periods": 4, "shift_spread": 1} if "days" in game else {"periods": 28}
            seconds, _, schedule = finish(client, f"/v1/games/{solved.game_id}/schedules", month)
            assert "warnings" not in schedule
            times.append((solved.seconds, seconds))
        solving, drawing = map(median, zip(*times, strict=True))
        ratio = max(draw / solve for solve, draw in times)
        print(
            f"| `{family}` | {precincts:,} | {types} | {solving:.2f} | {drawing:.2f} | {ratio:.2f} |",
            flush=True,
        )


if __name__ == "__main__":
    lookout_table()
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        time_table(service.client)
