"""Seeded synthetic games, small enough to enumerate and awkward on purpose."""

import json
import random
from itertools import combinations

from schemas.common.documents import decode, encode
from schemas.common.progress import Watcher
from schemas.game.models import DAYS, Game
from tests.support.enumeration import PAYOFFS
from worker.solving import solve_game


def as_game(game):
    """Without validation, so that the solver also meets games that have no legal plan."""
    return decode(json.dumps(game).encode(), Game)


def solved(game, **solver):
    """The solution and the strategy, as JSON."""
    answer = solve_game(as_game(game | {"solver": solver}), "game", Watcher())
    return json.loads(encode(answer.solution)), json.loads(encode(answer.strategy))


def build(homes, pairs, patrols, rows, **more):
    """A game of one attacker. `homes` and `rows` map targets to precincts and to their four payoffs."""
    precincts = sorted({*homes.values(), *(precinct for pair in pairs for precinct in pair)})
    entries = [{"target": target, **dict(zip(PAYOFFS, row, strict=True))} for target, row in rows.items()]
    return {
        "precincts": [{"id": precinct} for precinct in precincts],
        "pairings": [{"precincts": list(pair)} for pair in pairs],
        "patrols": patrols,
        "targets": [{"id": target, "precinct": home} for target, home in homes.items()],
        "attackers": [{"id": "smuggler", "probability": 1, "payoffs": entries}],
    } | more


def zero_sum(stake):
    return 0, -stake, 0, stake


def _payoff_row(style, rng):
    if style == "uniform":
        return [sign * rng.uniform(0, 100) for sign in (1, -1, -1, 1)]
    if style == "ties":
        return [sign * rng.randint(0, 2) for sign in (1, -1, -1, 1)]
    flow = rng.choice([0, 1e-30, 1, *(rng.uniform(0.5, 2) for _ in range(7))])
    return [0, -3 * flow, -2 * flow, 3 * flow]


def _attackers(game, count, rng):
    style, unit = rng.choice(["uniform", "ties", "flow"]), rng.choice([1, 1, 1e7, 1e-7])
    weights = [rng.choice([1, 2, 3] if index == 0 else [0, 1, 1, 2, 3]) for index in range(count)]

    def entry(**place):
        return place | {name: unit * x for name, x in zip(PAYOFFS, _payoff_row(style, rng), strict=True)}

    def entries():
        for target in game["targets"]:
            yield entry(target=target["id"])
            yield from (entry(target=target["id"], day=d) for d in game.get("days", []) if rng.random() < 0.1)

    return [
        {"id": f"K{index}", "probability": weight / sum(weights), "payoffs": list(entries())}
        for index, weight in enumerate(weights)
    ]


def _border(precincts, targets, rng):
    names = [f"P{index}" for index in range(precincts)]
    planted = [(names[i], names[i + 1]) for i in range(0, precincts - 1, 2)]
    others = [pair for pair in combinations(names, 2) if pair not in planted and rng.random() < 0.35]
    homes = [pair[rng.randrange(2)] for pair in planted] + rng.choices(names, k=targets - len(planted))
    return {
        "precincts": [{"id": name} for name in names],
        "pairings": [{"precincts": rng.sample(pair, 2)} for pair in planted + others],
        "patrols": rng.randint(1, len(planted)),
        "targets": [{"id": f"T{index}", "precinct": home} for index, home in enumerate(homes)],
    }


def pairing_game(seed):
    rng = random.Random(f"pairing/{seed}")
    game = _border(rng.randint(3, 8), rng.randint(4, 7), rng)
    return game | {"attackers": _attackers(game, rng.randint(1, 3), rng)}


def lopsided_game(seed):
    """Flows that differ by many orders of magnitude, as a sharp logit gives them."""
    rng, game = random.Random(f"lopsided/{seed}"), pairing_game(seed)
    for attacker in game["attackers"]:
        cost = rng.uniform(0, 2)
        for entry in attacker["payoffs"]:
            flow = 10 ** -rng.uniform(0, rng.choice([1, 5, 9]))
            entry |= dict(zip(PAYOFFS, [0, -flow, -cost * flow, flow], strict=True))
    return game


def _weekly_border(targets, nights, rng):
    game = _border(rng.randint(2, 5), targets, rng)
    if nights > 1:
        game["days"] = rng.sample(DAYS, nights)
    fixed = game["pairings"][: rng.randint(0, game["patrols"])]
    for pairing in game["pairings"]:
        pairing |= {"shifts": rng.choice([1, 1, 2, max(nights, 2)]), "fixed": pairing in fixed}
    if len(fixed) == game["patrols"] and rng.random() < 0.4:
        game["scope"] = "pairing"
    game["rules"] = [_rule(game, fixed, rng) for _ in range(rng.choice([0, 1, 2, 3]))]
    return game


def _rule(game, fixed, rng):
    if fixed and rng.random() < 0.7:
        rule = {"type": "require", "pairing": rng.choice(fixed)["precincts"]}
    elif rng.random() < 0.6:
        rule = {"type": "forbid", "pairing": rng.choice(game["pairings"])["precincts"][::-1]}
    else:
        rule = {"type": "forbid"}
    most = 1 if rule["type"] == "forbid" else 2
    by_day = "days" in game and rng.random() < 0.6
    if by_day:
        rule["days"] = rng.sample(game["days"], rng.randint(1, most))
    if not by_day or rng.random() < 0.6:
        rule["targets"] = [target["id"] for target in rng.sample(game["targets"], rng.randint(1, most))]
    return rule


def weekly_game(seed):
    rng = random.Random(f"weekly/{seed}")
    game = _weekly_border(rng.randint(3, 4), rng.randint(1, 3), rng)
    return game | {"attackers": _attackers(game, rng.randint(1, 2), rng)}


def crossing_rules_game(seed):
    """One fixed pair under many rules, which often hold on average and in no single week."""
    rng = random.Random(f"crossing/{seed}")
    game = _border(2, 4, rng) | {"days": list(DAYS[:3])}
    game["pairings"][0] |= {"fixed": True, "shifts": rng.randint(2, 3)}
    game["rules"] = [_rule(game, game["pairings"], rng) for _ in range(rng.randint(3, 6))]
    return game | {"attackers": _attackers(game, rng.randint(1, 2), rng)}


def tolerant_game(seed):
    rng = random.Random(f"tolerant/{seed}")
    game = _weekly_border(2, 2, rng) if seed % 3 == 0 else _border(rng.randint(3, 6), 4, rng)
    game["attackers"] = _attackers(game, rng.randint(1, 2), rng)
    stake = max(abs(entry["attacker_uncovered"]) for a in game["attackers"] for entry in a["payoffs"])
    shares = [0.005, 0.05, 0.3, 0.5, 1]
    if rng.random() < 0.3:
        game["attackers"][0]["tolerance"] = stake * rng.choice([0, *shares])
    return game | {"attacker_tolerance": stake * rng.choice(shares)}


def averages_game(seed):
    """Any of the others, with floors and duty that can be met about half the time."""
    rng = random.Random(f"averages/{seed}")
    game = [pairing_game, weekly_game, tolerant_game, crossing_rules_game][seed % 4](seed)
    even = game["patrols"] / len(game["targets"]) / len(game.get("days", [None]))
    if rng.random() < 0.8:
        game["min_coverage"] = even * rng.choice([0.1, 0.25, 0.5, 1])
    for target in game["targets"]:
        if rng.random() < 0.2:
            target["min_coverage"] = min(1, even * rng.choice([0, 0.5, 1.5]))
    fixed = {end for pairing in game["pairings"] if pairing.get("fixed") for end in pairing["precincts"]}
    for precinct in game["precincts"]:
        if rng.random() < (0.05 if precinct["id"] in fixed else 0.3):
            precinct |= rng.choice([{"min_duty": 0.2}, {"max_duty": 0.7}, {"min_duty": 0.4, "max_duty": 0.5}])
    return game


def near_tie_game(seed):
    """Attackers' payoffs that tie, or would to within a few millionths; half with floors and duty."""
    rng = random.Random(f"near/{seed}")
    game = averages_game(seed) if seed % 8 < 4 else [pairing_game, weekly_game, tolerant_game][seed % 3](seed)
    if seed % 2:  # a target out of reach pins every gain, so that no patrol can break a tie
        game["precincts"].append({"id": "far"})
        game["targets"].append({"id": "beyond", "precinct": "far"})
    for attacker in game["attackers"]:
        attacker["payoffs"] = []
        for target in game["targets"]:
            gain = rng.choice([100, 100, 100, 50]) * (1 - 1e-6 * rng.choice([0, 0.3, 0.55, 0.9, 1.75, 3.1]))
            row = [0, -rng.uniform(1, 100), rng.choice([0, 0, gain / 2]), gain]
            attacker["payoffs"].append({"target": target["id"], **dict(zip(PAYOFFS, row, strict=True))})
        attacker["payoffs"][0]["attacker_covered"] = 0
        attacker.pop("tolerance", None)
    game["scope"] = "border"
    return game | {
        "attacker_tolerance": rng.choice([0, 0, 50, 1e-3])
        if len(game["targets"]) * len(game.get("days", "-")) < 6
        else 0
    }
