"""Random games in the API's format, the same on every machine for one seed.

    python -m tests.support.games FAMILY PRECINCTS PATROLS [ATTACKERS [SEED]] > game.json

Families:
  uniform  the paper's section 5.2: rewards in [0, 100], penalties in [-100, 0]
  flow     payoffs shaped as section 4.1 builds them: many near ties, harder
  week     flow, with seven days
  page     as the planner's page sends them (page_games.py): the hardest, and the most usual
"""

import json
import math
import random
import sys

from tests.support.page_games import DAYS, page_game

PAYOFFS = ("defender_covered", "defender_uncovered", "attacker_covered", "attacker_uncovered")


def connected_edges(n: int, patrols: int, rng: random.Random) -> list[tuple[int, int]]:
    """A connected graph of mean degree three that has a matching of size `patrols`."""
    edges = {(v - 1 if v % 2 and v < 2 * patrols else rng.randrange(v), v) for v in range(1, n)}
    while len(edges) < min(round(1.5 * n), n * (n - 1) // 2):
        a, b = sorted(rng.sample(range(n), 2))
        edges.add((a, b))
    return sorted(edges)


def payoff_rows(family: str, traffic: list[float], rng: random.Random) -> list[tuple[float, ...]]:
    """One attacker type's payoffs, a row for each target, in the order of PAYOFFS."""
    if family == "uniform":
        return [tuple(sign * rng.uniform(0, 100) for sign in (1, -1, -1, 1)) for _ in traffic]
    gain, capture_cost = rng.uniform(1, 10), rng.uniform(1, 10)
    flows = [share * math.exp(rng.gauss(0, 0.3)) for share in traffic]
    return [(0.0, -x * gain, -x * capture_cost, x * gain) for x in flows]


def random_game(
    family: str, n: int, patrols: int, attackers: int = 3, seed: int = 0, per_precinct: int = 4
) -> dict:
    if family == "page":
        return page_game(n, patrols, attackers, seed)
    if family not in ("uniform", "flow", "week"):
        raise ValueError(f"unknown family {family!r}")
    rng = random.Random(f"{family}/{n}/{patrols}/{attackers}/{seed}")
    edges = connected_edges(n, patrols, rng)
    targets = [{"id": f"T{j}", "precinct": f"P{j // per_precinct}"} for j in range(n * per_precinct)]
    traffic = [math.exp(rng.gauss(0, 0.4)) for _ in targets]
    weights = [rng.uniform(1, 3) for _ in range(attackers)]
    game = {
        "precincts": [{"id": f"P{v}"} for v in range(n)],
        "pairings": [{"precincts": [f"P{a}", f"P{b}"]} for a, b in edges],
        "patrols": patrols,
        "targets": targets,
        "attackers": [
            {
                "id": f"K{k}",
                "probability": weight / sum(weights),
                "payoffs": [
                    {"target": target["id"], **{f: round(x, 6) for f, x in zip(PAYOFFS, row, strict=True)}}
                    for target, row in zip(targets, payoff_rows(family, traffic, rng), strict=True)
                ],
            }
            for k, weight in enumerate(weights)
        ],
    }
    if family == "week":
        game["days"] = DAYS
    return game


if __name__ == "__main__":
    json.dump(random_game(sys.argv[1], *map(int, sys.argv[2:])), sys.stdout)
