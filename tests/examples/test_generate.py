import json
from pathlib import Path

import pytest

from examples import generate
from schemas.game.schema import GameSchema
from worker.equilibrium.solve import solve

EXAMPLES = Path(generate.__file__).parent


def test_the_files_are_what_the_script_writes():
    written = generate.files()
    for name in ("region.json", "arrests.csv"):
        assert (EXAMPLES / name).read_bytes().splitlines() == written[name].splitlines()
    # The last digit of a payoff may differ between processors.
    game = json.loads(written["game.json"], parse_float=lambda number: pytest.approx(float(number), abs=2e-4))
    assert json.loads((EXAMPLES / "game.json").read_bytes()) == game
    assert all(b"synthetic" in content[:200] for content in written.values())


def test_most_posts_share_the_coverage():
    equilibrium = solve(GameSchema().load(json.loads((EXAMPLES / "game.json").read_bytes())))
    shifts_a_week = equilibrium.coverage.reshape(10, 7).sum(axis=1)
    assert equilibrium.optimal
    assert (shifts_a_week > 0.1).sum() >= 7
