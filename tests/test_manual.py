"""What the README and the manual show must work as shown."""

import json
import re
import subprocess
from pathlib import Path

import pytest

from tests.support.auditing import assert_sound, coverage_of
from tests.support.service_processes import environment, required_program
from tests.support.small_games import solved

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "examples" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", text(name), re.DOTALL)


def test_the_readme_takes_a_newcomer_to_a_schedule_with_curl(service):
    required_program("curl")
    (script,) = (block for block in blocks("README.md", "sh") if "curl" in block)
    script = "set -eo pipefail\n" + script.replace("http://127.0.0.1:8000", service.url)
    printed = subprocess.check_output(["bash", "-c", script], cwd=ROOT, env=environment() | {"no_proxy": "*"})
    value, _heading, *shifts = printed.decode().splitlines()
    assert float(value) < 0
    assert len(shifts) == 2 * 3 * 2  # weeks, pairs, and shifts a pair
    assert all("2027-03-" in shift for shift in shifts)


def test_the_first_game_has_the_optimum_that_is_told(client):
    solution = client.result("/v1/games", json.loads(blocks("docs/games.md", "json")[0]))
    assert coverage_of(solution) == pytest.approx([0.6, 0.4])
    assert solution["defender_value"] == pytest.approx(-12)


def test_the_six_kinds_of_rule_hold_together_on_the_example(client):
    rules = [json.loads(rule) for rule in re.findall(r'`(\{"type".*\})`', text("docs/games.md"))]
    game = json.loads(text("examples/game.json")) | {"rules": rules}
    assert len(rules) == 6
    assert client.post("/v1/games/validate", json=game).status_code == 200
    assert_sound(game, *solved(game))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings]
