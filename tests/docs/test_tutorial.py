"""The commands of the tutorial and of the page on regions work as shown. tests/page follows its clicks."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from service.bundled import example_path
from tests.support.service_processes import RONDA, environment, required_program

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture
def run(service, tmp_path):
    """Runs a page's shell blocks, in a folder that holds the tutorial's files."""
    shutil.copytree(example_path("tutorial"), tmp_path, dirs_exist_ok=True)

    def printed(page):
        blocks = re.findall(r"```sh\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)
        script = "set -eo pipefail\n" + "".join(blocks).replace("http://127.0.0.1:8000", service.url)
        script = script.replace("ronda plan", f"{' '.join(map(str, RONDA))} plan")
        env = environment() | {"no_proxy": "*", "RONDA_URL": service.url, "COLUMNS": "200"}
        return subprocess.check_output(["bash", "-c", script], cwd=tmp_path, env=env, text=True)

    return printed


def test_the_tutorial_s_commands_write_a_week_and_a_region_that_plans_again(run, client, tmp_path):
    printed = run("tutorial.md")
    assert "12 posts in 6 precincts: 12 to the nearest station" in printed
    assert "Crime: Drugs (3 labels; gain 1, cost 1)" in printed
    first, second = re.findall(r"Value to the police: (.*) \(proven optimal\)", printed)
    assert first == second
    game_id = re.search(r"/v1/games/(\w+)", printed)[1]
    assert min(slot["probability"] for slot in client.read(f"/v1/games/{game_id}/solution")["coverage"]) > 0
    assert openpyxl.load_workbook(tmp_path / "week.xlsx").sheetnames


def test_curl_stores_a_region_from_files(run, client):
    required_program("curl")
    region = client.read(f"/v1/regions/{json.loads(run('regions.md'))}")
    assert [len(region[part]) for part in ("targets", "precincts", "crimes")] == [12, 4, 5]
    assert len(region["roads"]["features"]) == 13
