"""Types generated from openapi.yaml compile in a fetch client, which then plans a game."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.support.service_games import SMALL_GAME_VALUE, small_game
from tests.support.service_processes import required_program

pytestmark = pytest.mark.clients

ROOT = Path(__file__).parents[2]


def test_the_fetch_client_compiles_and_runs(guarded, tmp_path):
    def run(program, *arguments):
        command = [required_program(program), *arguments]
        variables = os.environ | {"RONDA_API_KEY": guarded.key}
        result = subprocess.run(
            command, cwd=tmp_path, env=variables, capture_output=True, text=True, timeout=120
        )
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    required_program("node")
    tools = ROOT / "node_modules/.bin"
    shutil.copy(Path(__file__).with_name("plan.mts"), tmp_path)
    run(tools / "openapi-typescript", ROOT / "openapi.yaml", "--output", "ronda.d.ts")
    run(tools / "tsc", "--strict", "--target", "es2022", "--module", "nodenext", "plan.mts")
    planned = json.loads(run("node", "plan.mjs", guarded.url, json.dumps(small_game())))
    assert planned["value"] == pytest.approx(SMALL_GAME_VALUE, abs=0.01)
    assert len(planned["posts"]) == 3
    assert set(planned["posts"]) <= {"T1", "T2"}
