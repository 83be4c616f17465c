"""Synthetic games shaped as the planner's page sends them.

Seven days; the paper's logit flows along a straight border, times weekday weights; a tolerance for each
type; two to five shifts a pair; a few rules; two posts a precinct.
"""

import math
import random

DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
RATIONALITY = 50
TOLERANCE_SHARE = 0.005

Post = tuple[tuple[float, float], float]  # its place on a flat map, and its road, in kilometres


def logit_flows(posts: list[Post], length: float, arrests: int, rng: random.Random) -> list[float]:
    origins = [(rng.uniform(0, length), -rng.uniform(80, 200)) for _ in range(3)]
    demands = [rng.uniform(0.5, 2) for _ in range(6)]
    flows = [0.0] * len(posts)
    for demand in demands:
        end = (rng.uniform(0, length), rng.uniform(40, 150))
        odds = [
            sum(math.exp(RATIONALITY * road / (math.dist(o, at) + math.dist(at, end))) for o in origins)
            for at, road in posts
        ]
        scale = arrests * demand / sum(demands) / sum(odds)
        flows = [flow + scale * odd for flow, odd in zip(flows, odds, strict=True)]
    return flows


def payoffs_of(flows: list[float], arrests: int, rng: random.Random) -> list[dict]:
    gain, capture_cost = rng.uniform(1, 10), rng.uniform(1, 10)
    seen = rng.choices(DAYS, [1, 1, 1, 1, 1.3, 1.5, 1.2], k=arrests)
    days = [({}, 1.0)] + [({"day": day}, (seen.count(day) + 10) / (arrests / 7 + 10)) for day in DAYS]
    return [
        {
            "target": f"T{j}",
            **day,
            "defender_covered": 0.0,
            "defender_uncovered": round(-flow * weight * gain, 6),
            "attacker_covered": round(-flow * weight * capture_cost, 6),
            "attacker_uncovered": round(flow * weight * gain, 6),
        }
        for j, flow in enumerate(flows)
        for day, weight in days
    ]


def page_game(n: int, patrols: int, attackers: int, seed: int) -> dict:
    rng = random.Random(f"page/{n}/{patrols}/{attackers}/{seed}")
    length = 600 if n > 10 else 200
    posts = [((length * (j + 0.5) / (2 * n), rng.uniform(0, 10)), rng.uniform(1, 6)) for j in range(2 * n)]
    edges = [(v, v + 1) for v in range(n - 1)] + [(v, v + 2) for v in range(n - 2) if rng.random() < 0.5]
    arrests = [rng.randint(200, 900) for _ in range(attackers)]
    types = []
    for k, count in enumerate(arrests):
        payoffs = payoffs_of(logit_flows(posts, length, count, rng), count, rng)
        largest = max(max(p["attacker_uncovered"], -p["attacker_covered"]) for p in payoffs)
        share, tolerance = count / sum(arrests), TOLERANCE_SHARE * largest
        types.append({"id": f"K{k}", "probability": share, "tolerance": tolerance, "payoffs": payoffs})
    return {
        "precincts": [{"id": f"P{v}"} for v in range(n)],
        "pairings": [{"precincts": [f"P{a}", f"P{b}"], "shifts": rng.randint(2, 5)} for a, b in edges],
        "patrols": patrols,
        "days": DAYS,
        "targets": [{"id": f"T{j}", "precinct": f"P{j // 2}"} for j in range(2 * n)],
        "attackers": types,
        "rules": [
            {"type": "forbid", "pairing": [f"P{v}" for v in rng.choice(edges)], "days": ["sun"]},
            {"type": "forbid", "targets": [f"T{rng.randrange(2 * n)}"], "days": ["mon"]},
        ],
    }
