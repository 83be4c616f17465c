"""Other tests call `audit` on the screens that they reach. These see to it that none is left out.

An audit is named after the function that describes the screen: "draft" for `draftScreen`. What follows a
comma says which state of it is meant.
"""

import re
from pathlib import Path

import pytest

from tests.support.planner import AXE, SCRIPTS
from tests.support.service_processes import left_out

ONLY_CHOOSE_ANOTHER = {"current", "routine", "task"}
PLANT = """() => {
  document.querySelector("#title").after(Object.assign(document.createElement("h3"), {textContent: "Deep"}));
  document.querySelector("#content").append(document.createElement("button"));
}"""


def found(pattern, paths):
    return {name for path in paths for name in re.findall(pattern, path.read_text(encoding="utf-8"))}


def test_every_screen_of_the_page_is_audited():
    screens = found(r"(?:function|const) (\w+)Screen\b", SCRIPTS.rglob("*.js")) - ONLY_CHOOSE_ANOTHER
    assert found(r'\.audit\(f?"(\w+)', Path(__file__).parent.glob("test_*.py")) == screens | {"dialog"}


@pytest.mark.browser
def test_a_page_that_cannot_start_is_audited_and_a_planted_fault_is_found(planner):
    if not AXE.exists():
        left_out("axe-core is not installed")
    planner.refusals = {"ERR_FAILED"}
    planner.page.route("**/v1/access", lambda route: route.abort())
    planner.reload()
    planner.shows("Try again")
    planner.audit("starting")
    planner.page.evaluate(PLANT)
    assert {each.split()[0] for each in planner.violations()} == {"heading-order", "button-name"}
