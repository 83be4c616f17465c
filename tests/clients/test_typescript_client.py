"""Types generated from openapi.yaml compile in a fetch client, which then plans a game."""

import base64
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


def compile_and_run(source, key, *arguments):
    def run(program, *words):
        command = [required_program(program), *words]
        variables = os.environ | {"RONDA_API_KEY": key}
        result = subprocess.run(command, cwd=source.parent, env=variables, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    required_program("node")
    tools = ROOT / "node_modules/.bin"
    run(tools / "openapi-typescript", ROOT / "openapi.yaml", "--output", "ronda.d.ts")
    run(tools / "tsc", "--strict", "--target", "es2022", "--module", "nodenext", source.name)
    return run("node", source.with_suffix(".mjs"), *arguments)


def test_the_fetch_client_compiles_and_runs(guarded, tmp_path):
    source = Path(shutil.copy(Path(__file__).with_name("plan.mts"), tmp_path))
    planned = json.loads(compile_and_run(source, guarded.key, guarded.url, json.dumps(small_game())))
    assert planned["value"] == pytest.approx(SMALL_GAME_VALUE, abs=0.01)
    assert len(planned["posts"]) == 3
    assert set(planned["posts"]) <= {"T1", "T2"}


def statement(call):
    """The compiler checks the path, the method, the body and the status against the generated types."""
    sent = {
        "url": call.path.format(**call.arguments),
        "query": {name: value for name, value in call.arguments.items() if f"{{{name}}}" not in call.path},
        "body": call.body,
        "file": call.file and base64.b64encode(call.file.read_bytes()).decode(),
    }
    sent = {name: value for name, value in sent.items() if value is not None}
    return f'await replay("{call.path}", "{call.method}", {call.status}, {json.dumps(sent)});\n'


def test_every_operation(stocked, tmp_path):
    program = Path(__file__).with_name("replay.mts").read_text() + "".join(map(statement, stocked.calls))
    (tmp_path / "replay.mts").write_text(program)
    printed = compile_and_run(tmp_path / "replay.mts", stocked.key, stocked.client.url)
    assert list(map(int, printed.split())) == [call.status for call in stocked.calls]
