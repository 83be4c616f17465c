"""From a solution that a release stored, a seed draws what it drew there. `draws.py` made the records."""

import gzip
import hashlib
import json
from pathlib import Path

import pytest

from schemas.common.documents import decode, encode
from schemas.game.models import Game
from schemas.schedule.schema import ScheduleOptionsSchema
from schemas.solution.models import Solution, Strategy
from worker.sampling.schedule import draw_schedule

PARTS = {"game": Game, "solution": Solution, "strategy": Strategy}


@pytest.mark.parametrize("release", ["da845db", "c4a80bc"])
def test_a_seed_draws_what_it_drew(release):
    records = json.loads(gzip.decompress((Path(__file__).parent / f"draws-{release}.json.gz").read_bytes()))
    assert len(records) == 4
    for record in records:
        stored = [decode(record[part].encode(), kind) for part, kind in PARTS.items()]
        for then in record["draws"]:
            draw = draw_schedule(*stored, ScheduleOptionsSchema().load(then["options"]))
            assert hashlib.sha256(encode([draw.assignments, draw.periods])).hexdigest() == then["sha256"]
