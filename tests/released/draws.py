"""Records what a release solves and draws, by released names alone. In a copy of that release:

PYTHONPATH=. python draws.py draws-COMMIT.json.gz
"""

import gzip
import hashlib
import json
import sys
from pathlib import Path

from schemas.documents import encode
from schemas.game_schema import GameSchema
from schemas.progress import Watcher
from schemas.schedule_schema import ScheduleOptionsSchema

from tests.support.games import random_game
from worker import solving
from worker.sampling.schedule import draw_schedule

assert Path(solving.__file__).is_relative_to(Path.cwd()), solving.__file__
games = [
    json.loads(Path("examples/game.json").read_bytes()),
    random_game("uniform", 12, 3, 2, 1),
    random_game("week", 8, 3, 2, 1),
    random_game("flow", 14, 5, 3, 1),
]
records = []
for given in games:
    game = GameSchema().load(given)
    solved = solving.solve_game(game, "game", Watcher())
    asked = [{"periods": 50, "seed": 7}, {"periods": 9, "pairing_periods": 4, "seed": 0}]
    if not game.days:
        asked.append({"periods": 20, "seed": 7, "method": "two_stage"})
    draws = []
    for options in asked:
        draw = draw_schedule(game, solved.solution, solved.strategy, ScheduleOptionsSchema().load(options))
        shifts = encode([draw.assignments, draw.periods])
        draws.append({"options": options, "sha256": hashlib.sha256(shifts).hexdigest()})
    stored = {"game": game, "solution": solved.solution, "strategy": solved.strategy}
    records.append({part: encode(each).decode() for part, each in stored.items()} | {"draws": draws})
Path(sys.argv[1]).write_bytes(gzip.compress(json.dumps(records).encode(), mtime=0))
