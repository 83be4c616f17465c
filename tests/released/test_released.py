"""Programs written against a release keep working."""

import ast
import pkgutil
import subprocess
import sys
import time
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest

from schemas.common import limits
from schemas.game.schema import GameSchema
from schemas.released import TABLE
from tests.support.service_games import SMALL_GAME_VALUE, small_game
from worker.equilibrium.milp.incumbent import Incumbent
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.search.profiles import ProfileSolver
from worker.equilibrium.search.sites import Sites
from worker.equilibrium.solve import solve
from worker.equilibrium.strategy_space.capacity import Capacity
from worker.equilibrium.strategy_space.deployment import some_deployment
from worker.equilibrium.strategy_space.master_lp import CutPool
from worker.equilibrium.strategy_space.patrols import Patrols

HERE = Path(__file__).parent
ROOT = HERE.parents[1]


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True, check=False)


def test_every_released_route_field_flag_and_name_is_still_offered():
    ran = python(HERE / "check.py", HERE / "released.json")
    assert ran.returncode == 0, ran.stdout + ran.stderr


@pytest.mark.filterwarnings("ignore:Boxes:DeprecationWarning")
@pytest.mark.parametrize("path", TABLE)
def test_a_released_name_is_the_same_object_as_the_new_one(path):
    home = TABLE[path].get("now", path)
    kept = {name: name for name in vars(import_module(home)) if not name.startswith("_")}
    renamed = {old: new for old, new in TABLE[path].items() if old.isidentifier() and old != "now"}
    for old, new in (kept | renamed).items():
        assert getattr(import_module(path), old) is pkgutil.resolve_name(
            new if ":" in new else f"{home}:{new}"
        )


def test_a_released_path_can_be_the_first_import():
    ran = python(
        "-c",
        "import worker.equilibrium.stakes; from schemas.game import *; from schemas import schedule_limits;"
        "print(worker.equilibrium.stakes.Stakes.__name__, Game.__name__, schedule_limits.SHIFTS)",
    )
    assert ran.stdout.split() == ["PayoffMatrices", "Game", "2000000"], ran.stderr


def test_setting_a_released_limit_sets_the_limit(monkeypatch):
    monkeypatch.setattr("schemas.schedule_limits.SHIFTS", 7)
    assert (limits.SCHEDULE_SHIFTS, limits.SHIFTS) == (7, 100)
    monkeypatch.undo()
    assert limits.SCHEDULE_SHIFTS == 2_000_000


def test_released_members_and_keywords_work_beside_the_new_ones():
    game = GameSchema().load(small_game())
    subgame = GameArrays.of(game).arenas[0]
    assert subgame.stakes is subgame.payoffs
    assert replace(subgame, stakes="other").payoffs == replace(subgame, payoffs="other").payoffs == "other"


def test_the_search_in_numpy_warns_when_it_is_imported_and_not_before():
    program = "import worker.library, worker.equilibrium.profiles\n{}"
    for use in (
        "from worker.equilibrium.boxes import Boxes",
        "worker.equilibrium.profiles.ProfileSolver.offer",
    ):
        ran = python("-c", program.format(use))
        assert ran.stderr.startswith("<string>:2: DeprecationWarning: Boxes")


@pytest.mark.filterwarnings("ignore:Boxes:DeprecationWarning")
def test_its_parts_still_bound_a_game_and_offer_a_plan():
    boxes, demand, narrowing = (
        import_module(f"worker.equilibrium.{name}") for name in ("boxes", "demand", "narrowing")
    )
    game, deadline = GameSchema().load(small_game()), time.monotonic() + 60
    patrols = Patrols(game, deadline)
    incumbent = Incumbent(GameArrays.of(game).subgames[0].payoffs, some_deployment(patrols), 0)
    sites, capacity = Sites.of(incumbent.payoffs, patrols), Capacity(CutPool(patrols))
    whole = boxes.Boxes.whole(sites.payoffs)
    [bound] = narrowing.narrowed(whole, demand.Demand(sites, capacity.cuts, whole), -10).bound
    assert SMALL_GAME_VALUE - 1e-6 <= bound * incumbent.unit < np.inf

    ProfileSolver(sites, capacity, incumbent, deadline).offer(solve(game).coverage[sites.first])
    assert incumbent.value * incumbent.unit == pytest.approx(SMALL_GAME_VALUE)


def test_an_unknown_name_is_still_an_error():
    with pytest.raises(AttributeError, match="no attribute 'Gaem'"):
        _ = import_module("schemas.game").Gaem
    with pytest.raises(ModuleNotFoundError):
        import_module("schemas.gaem")


def test_our_own_code_imports_no_released_name():
    def is_released(module, name):
        is_file = (ROOT / module.replace(".", "/") / name).with_suffix(".py").exists()
        entry = TABLE.get(module, {})
        return not is_file and (f"{module}.{name}" in TABLE or name in entry or "now" in entry)

    folders = ("schemas", "service", "worker", "tests", "benchmarks", "examples")
    assert [
        (file.name, node.module, alias.name)
        for folder in folders
        for file in (ROOT / folder).rglob("*.py")
        if file != HERE / "draws.py"  # it runs against the release too
        for node in ast.walk(ast.parse(file.read_bytes()))
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        if is_released(node.module, alias.name)
    ] == []
