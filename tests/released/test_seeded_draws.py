"""Solving a game again gives the plan that the release gave, so a seed draws the same schedule.

Which of equally good plans comes out depends on the processor's arithmetic, so the release is run here too.
"""

import io
import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from service.bundled import example_path
from tests.support.games import random_game
from tests.support.service_processes import required_program

RELEASE = "da845db"
HERE = Path(__file__).parent
ROOT = HERE.parents[1]
GAMES = [
    ("uniform", 22, 3, 3),
    ("flow", 22, 5, 6),
    ("week", 22, 3, 3),
    ("page", 7, 3, 3),
    ("page", 22, 10, 3),
]


def draws(tree, games, drawn):
    command = [sys.executable, HERE / "draws.py", games, drawn]
    subprocess.run(command, cwd=tree, env=os.environ | {"PYTHONPATH": str(tree)}, check=True)
    return drawn.read_text().splitlines()


def test_a_seed_draws_what_it_drew(tmp_path):
    command = [required_program("git"), "archive", RELEASE, "schemas", "worker"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        pytest.skip(f"Left out, because this copy lacks the commit {RELEASE}.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(tmp_path / "release", filter="data")
    example = json.loads(example_path("game.json").read_bytes())
    (games := tmp_path / "games.json").write_text(json.dumps([example, *(random_game(*g, 1) for g in GAMES)]))

    released = draws(tmp_path / "release", games, tmp_path / "released")
    assert len(set(released)) == 1 + len(GAMES)
    assert draws(ROOT, games, tmp_path / "current") == released
