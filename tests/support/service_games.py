"""Games for tests of the service, where the mathematics is beside the point."""

from pathlib import Path

from tests.support.games import random_game

SCRIPTED_SOLVER = {"PYTHONPATH": str(Path(__file__).parent / "scripted")}

# The patrol guards T1 with probability c, where 40 - 50 c = 20 - 25 (1 - c): c = 0.6. He crosses at T2.
SMALL_GAME_VALUE = -12.0


def small_game(**changes):
    def payoff(target, stake, cost):
        return {
            "target": target,
            "defender_covered": 0,
            "defender_uncovered": -stake,
            "attacker_covered": -cost,
            "attacker_uncovered": stake,
        }

    return {
        "precincts": [{"id": "P1"}, {"id": "P2"}, {"id": "P3"}],
        "pairings": [{"precincts": ["P1", "P2"]}, {"precincts": ["P2", "P3"]}],
        "patrols": 1,
        "targets": [{"id": "T1", "precinct": "P1"}, {"id": "T2", "precinct": "P3"}],
        "attackers": [
            {"id": "drugs", "probability": 1, "payoffs": [payoff("T1", 40, 10), payoff("T2", 20, 5)]}
        ],
    } | changes


def scripted_game(script, **solver):
    """For workers that run with SCRIPTED_SOLVER."""
    return small_game(name=f"script: {script}", solver=solver)


def slow_game():
    """The paper's formulation as printed keeps CBC busy on this for minutes."""
    return random_game("uniform", 60, 15) | {"solver": {"formulation": "bp"}}
