"""Keeps the figures in docs/planner/plan.md true. Its losses are the values without their minus sign."""

import json
import re
from pathlib import Path

import pytest

from schemas.common.progress import Watcher
from tests.support.evaluating import as_entries, evaluated
from tests.support.small_games import as_game, solved
from worker.evaluation.what_if import vary_patrols

ROOT = Path(__file__).parents[3]
PAGE = (ROOT / "docs/planner/plan.md").read_text(encoding="utf-8")
PROSE = " ".join(PAGE.split())
ONE_DECIMAL = 0.05 + 0.02  # and the solver's gap

# Several plans are optimal at tolerance 0, and the solver may return any. The page's figure is this one's.
FRAGILE_PLAN = [
    *(0.3102275925, 0.3470615213, 0.0, 0.3823516459, 0.3765608561),
    *(0.1094453469, 0.3613931127, 0.3537890436, 0.4018421922, 0.3573286888),
]


def night(tolerance):
    game, region = (json.loads((ROOT / f"examples/{name}.json").read_bytes()) for name in ("game", "region"))
    del game["days"]
    pairings = [{"precincts": pairing["precincts"]} for pairing in region["pairings"]]
    return game | {"pairings": pairings, "attacker_tolerance": tolerance}


def table(heading):
    """The figures of the table whose first column is headed so, by the first cell of each row."""
    text = re.search(rf"^\| {heading} \|.*?\n\n", PAGE + "\n", re.MULTILINE | re.DOTALL)[0]
    rows = [line.strip("| ").split(" | ") for line in text.strip().splitlines()[2:]]
    return {first: [float(cell) for cell in rest] for first, *rest in rows}


def near(*figures):
    return pytest.approx(list(figures), abs=ONE_DECIMAL)


def test_the_plans_against_a_tolerant_smuggler():
    game, (exact, allowing) = night(0), (solved(night(size))[0]["defender_value"] for size in (0, 1))
    fragile = evaluated(game, coverage=as_entries(game, FRAGILE_PLAN), attacker_tolerance=1)
    assert fragile["legal"]
    assert [exact] == near(fragile["plan"]["defender_value"])
    assert table("patrols") == {
        "planned with an allowance of 1": near(-allowing),
        "planned with no allowance": near(-fragile["plan"]["tolerant_value"]),
        "in proportion to risk": near(-fragile["risk_baseline"]["tolerant_value"]),
        "at random": near(-fragile["random_baseline"]["tolerant_value"]),
    }
    assert f"would cost only {exact - allowing:.1f}." in PROSE
    assert f"up to {max(p['attacker_uncovered'] for p in game['attackers'][0]['payoffs']):,.0f} at" in PROSE


def test_what_each_pair_buys():
    *staffed, four = vary_patrols(as_game(night(1)), range(1, 5), 600, None, Watcher())
    assert four.status == "unstaffable"
    assert [-point.defender_value for point in staffed] == near(200.3, 158.4, 115.5)
    assert [point.gain for point in staffed[1:]] == near(41.9, 42.9)
