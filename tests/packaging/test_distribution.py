"""An installed Ronda does the main job far from the checkout."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from zipfile import ZipFile

import pytest

from tests.support.manual import ROOT, blocks, page_text, run_commands
from tests.support.service_processes import Service, left_out, required_program

pytestmark = pytest.mark.packaging

ONLINE, MAKE_WHEELS, OFFLINE, CHECK = blocks("operator/install.md")


def run(*command, cwd=None):
    result = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """By way of the source distribution, as a release is built."""
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT)
    [built] = folder.glob("*.whl")
    return built


def test_an_install_from_git_has_all_that_the_wheel_has(wheel, tmp_path):
    git = required_program("git")
    if not (ROOT / ".git").exists():
        left_out("this is not a Git checkout")
    options = "--no-deps", "--no-build-isolation", "--wheel-dir", tmp_path
    run(sys.executable, "-m", "pip", "wheel", *options, f"git+{ROOT.as_uri()}")
    assert {name.partition("/")[0] for name in ZipFile(wheel).namelist() if name.endswith(".py")} == {
        "schemas",
        "service",
        "worker",
    }
    [from_git] = tmp_path.glob("*.whl")
    lacking = set(ZipFile(wheel).namelist()) - set(ZipFile(from_git).namelist())
    uncommitted = run(git, "status", "--porcelain", "--untracked-files=all", cwd=ROOT)
    assert [name for name in lacking if name.removeprefix("service/") not in uncommitted] == []


def test_make_installs_the_version_that_the_project_states():
    printed = run_commands([ONLINE], ROOT)
    stated = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    assert printed.endswith(f"version {stated}\n")


def test_it_installs_from_its_wheels_alone_and_plans_its_example(tmp_path):
    run_commands([MAKE_WHEELS], ROOT, WHEELS=str(tmp_path / "wheels"))
    no_other_source = {"PIP_CONFIG_FILE": os.devnull, "PIP_FIND_LINKS": "", "PYTHONPATH": ""}
    printed = run_commands([OFFLINE], tmp_path, **no_other_source)
    assert int(re.search(r"Deleted (\d+) MB", printed)[1]) > 400
    assert (tmp_path / "third-party-licences.md").read_text().startswith(page_text("third-party.md"))
    prefix = tmp_path / ".venv"
    found = run(prefix / "bin/python", "-c", "import service; print(service.__file__)", cwd=tmp_path)
    assert found.startswith(str(prefix))

    (tmp_path / "worker.py").write_text("raise SystemExit('a module of the user was imported')")
    assert CHECK == "ronda serve --example --port 8000 --data-dir ronda-check\n"
    with Service(tmp_path, "--example", ronda=[prefix / "bin/ronda"]) as service:
        client = service.client
        jobs = client.read("/v1/jobs")["items"]
        assert {job["status"] for job in jobs} == {"succeeded"}
        [draw] = [job for job in jobs if job["kind"] == "schedule"]
        shift = client.read(draw["result_url"])["periods"][0]["patrols"][0]["shifts"][0]
        [post] = [
            each
            for each in client.read(f"/v1/games/{draw['game_id']}")["targets"]
            if each["id"] == shift["target"]
        ]
        assert post["name"].split()[-1] in service.output()
        assert client.get("/docs/swagger-ui-bundle.js").is_success
        assert "Putre" in client.get("/page/atlas/towns.json?view=-70,-19,-69,-18").text
    shutil.rmtree(prefix)  # pytest would keep a gigabyte for each of its last runs
    shutil.rmtree(tmp_path / "wheels")
