"""Solves the games of one file and writes seeded draws to another, by released names alone."""

import json
import sys
from pathlib import Path

from schemas.documents import encode
from schemas.game_schema import GameSchema
from schemas.progress import Watcher
from schemas.schedule_schema import ScheduleOptionsSchema

from worker import solving
from worker.sampling.schedule import draw_schedule

assert Path(solving.__file__).is_relative_to(Path.cwd()), solving.__file__
games, drawn = map(Path, sys.argv[1:])
options = ScheduleOptionsSchema().load({"periods": 50, "seed": 7})
with drawn.open("wb") as lines:
    for game in map(GameSchema().load, json.loads(games.read_bytes())):
        solved = solving.solve_game(game, "game", Watcher())
        lines.write(encode(draw_schedule(game, solved.solution, solved.strategy, options)) + b"\n")
