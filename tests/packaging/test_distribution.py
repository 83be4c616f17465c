"""An installed Ronda does the main job far from the checkout."""

import subprocess
import sys
import sysconfig
import venv
from pathlib import Path
from zipfile import ZipFile

import pytest

from tests.support.service_processes import Service, left_out, required_program

pytestmark = pytest.mark.packaging

ROOT = Path(__file__).parents[2]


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


def install(requirement, prefix):
    """Into a new environment that borrows this one's libraries, but not its link to the checkout."""
    venv.create(prefix, symlinks=True)
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        prefix / "bin/python",
        "install",
        "--no-deps",
        "--no-compile",
        requirement,
    )
    [packages] = prefix.glob("lib/python*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return packages


def test_an_install_from_git_has_all_that_the_wheel_has(wheel, tmp_path):
    git = required_program("git")
    if not (ROOT / ".git").exists():
        left_out("this is not a Git checkout")
    options = "--no-deps", "--no-build-isolation", "--wheel-dir", tmp_path
    run(sys.executable, "-m", "pip", "wheel", *options, f"git+{ROOT.as_uri()}")
    [from_git] = tmp_path.glob("*.whl")
    lacking = set(ZipFile(wheel).namelist()) - set(ZipFile(from_git).namelist())
    uncommitted = run(git, "status", "--porcelain", "--untracked-files=all", cwd=ROOT)
    assert [name for name in lacking if name.removeprefix("service/") not in uncommitted] == []


def test_it_plans_its_example_and_serves_its_pages(wheel, tmp_path):
    prefix = tmp_path / "environment"
    packages = install(wheel, prefix)
    assert {path.parent.name for path in packages.glob("*/*.py")} == {"schemas", "service", "worker"}
    found = run(prefix / "bin/python", "-c", "import service; print(service.__file__)", cwd=tmp_path)
    assert found.startswith(str(packages))

    (tmp_path / "worker.py").write_text("raise SystemExit('a module of the user was imported')")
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
