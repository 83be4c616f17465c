"""An independent solver for small games: it lists every pure strategy and every way attackers can answer.

It reads the game as JSON, shares no code with the product, and uses HiGHS where the product uses CBC.
"""

from itertools import combinations, product

import numpy as np
from scipy.optimize import linprog

PAYOFFS = ("defender_covered", "defender_uncovered", "attacker_covered", "attacker_uncovered")


def slots(game):
    return [(target["id"], day) for target in game["targets"] for day in game.get("days", [None])]


def is_legal(game, pairing, plan):
    pair = set(pairing["precincts"])
    own = {target["id"] for target in game["targets"] if target["precinct"] in pair}

    def obeys(rule):
        hit = any(t in rule.get("targets", [t]) and d in rule.get("days", [d]) for t, d in plan)
        return hit == (rule["type"] == "require")

    return (
        len(plan) == len({day or target for target, day in plan}) == pairing.get("shifts", 1)
        and all(target in own for target, _ in plan)
        and all(obeys(rule) for rule in game.get("rules", []) if set(rule.get("pairing", pair)) == pair)
    )


def legal_plans(game, pairing):
    plans = combinations(slots(game), pairing.get("shifts", 1))
    return [frozenset(plan) for plan in plans if is_legal(game, pairing, plan)]


def pure_strategies(game):
    """Each as a mapping from the pairs that go out to their plans."""
    pairings = game["pairings"]
    plans = [legal_plans(game, pairing) for pairing in pairings]
    fixed = {index for index, pairing in enumerate(pairings) if pairing.get("fixed")}
    for chosen in combinations(range(len(pairings)), game["patrols"]):
        pairs = [frozenset(pairings[index]["precincts"]) for index in chosen]
        if fixed <= set(chosen) and len(frozenset().union(*pairs)) == 2 * len(pairs):
            for picked in product(*(plans[index] for index in chosen)):
                yield dict(zip(pairs, picked, strict=True))


def coverages(game):
    """[slot, strategy], without repeats."""
    guarded = {frozenset().union(*strategy.values()) for strategy in pure_strategies(game)}
    columns = sorted([slot in strategy for slot in slots(game)] for strategy in guarded)
    return np.array(columns, dtype=float).T


def averages(game):
    """The coverages, and rows over the same strategies whose mean must be at most 0."""
    demands, strategies = [], list(pure_strategies(game))
    guarded = [frozenset().union(*strategy.values()) for strategy in strategies]
    covers = np.array([[slot in each for each in guarded] for slot in slots(game)], dtype=float)
    floors = {
        target["id"]: target.get("min_coverage", game.get("min_coverage", 0)) for target in game["targets"]
    }
    for (target, _), covered in zip(slots(game), covers, strict=True):
        if floors[target] and covered.any():
            demands.append(floors[target] - covered)
    for precinct in game["precincts"]:
        out = np.array([any(precinct["id"] in pair for pair in strategy) for strategy in strategies])
        demands += [precinct["min_duty"] - 1.0 * out] if "min_duty" in precinct else []
        demands += [1.0 * out - precinct["max_duty"]] if "max_duty" in precinct else []
    both = np.unique(np.vstack([covers, *demands]), axis=1)
    return both[: len(covers)], both[len(covers) :]


def has_mixture(demands, *equal):
    """`equal` is a matrix, and the means that its rows must have."""
    count = demands.shape[1]
    rows, means = equal or (np.zeros((0, count)), [])
    limits = np.zeros(len(demands))
    return (
        count > 0 and linprog(np.zeros(count), demands, limits, [*rows, np.ones(count)], [*means, 1]).success
    )


def payoffs(game, attacker):
    """The four payoffs, each over the slots."""
    given = {(entry["target"], entry.get("day")): entry for entry in attacker["payoffs"]}
    entries = [given.get(slot) or given[slot[0], None] for slot in slots(game)]
    return np.array([[entry[name] for entry in entries] for name in PAYOFFS], dtype=float)


def subgames(game):
    if game.get("scope") != "pairing":
        return [np.arange(len(slots(game)))]
    home = {target["id"]: target["precinct"] for target in game["targets"]}
    return [
        np.flatnonzero([home[target] in pairing["precincts"] for target, _ in slots(game)])
        for pairing in game["pairings"]
        if pairing.get("fixed")
    ]


def earned(game, coverage):
    """The defender's value when attackers answer `coverage` as the game says."""
    value = 0.0
    for attacker, subgame in product(game["attackers"], subgames(game)):
        saved, lost, caught, gained = payoffs(game, attacker)[:, subgame]
        c, tolerance = coverage[subgame], attacker.get("tolerance", game.get("attacker_tolerance", 0))
        gains, outcomes = c * caught + (1 - c) * gained, c * saved + (1 - c) * lost
        noise = 1e-6 * np.abs([caught, gained]).max()
        if tolerance:
            value += attacker["probability"] * outcomes[gains > gains.max() - tolerance + noise].min()
        else:
            value += attacker["probability"] * outcomes[gains >= gains.max() - noise].max()
    return value


def optimum(game, tie=0.0):
    """The best value, or None if there is no legal plan. `tie` is a share of each type's largest payoff."""
    covers, demands = averages(game)
    if not has_mixture(demands):
        return None
    value = 0.0
    for subgame in subgames(game):
        both = np.unique(np.vstack([covers[subgame], demands]), axis=1)
        value += _subgame_optimum(game, both[: len(subgame)], both[len(subgame) :], subgame, tie)
    return value


def _answers(game, attacker, covers, subgame, tie):
    """For each way a type can answer: rows that must be at most 0, and rows that bound the outcome."""
    saved, lost, caught, gained = payoffs(game, attacker)[:, subgame, None]
    scale = np.abs([caught, gained]).max() or 1.0
    gains = (covers * caught + (1 - covers) * gained) / scale
    outcomes = covers * saved + (1 - covers) * lost
    tolerance = attacker.get("tolerance", game.get("attacker_tolerance", 0)) / scale
    for best in range(len(subgame)):
        others = [slot for slot in range(len(subgame)) if slot != best]
        for size in range(len(others) + 1 if tolerance else 1):
            for near in combinations(others, size):
                margin = np.full((len(subgame), 1), tolerance - tie)
                margin[[best, *near]] = 0
                yield gains - gains[best] + margin, outcomes[[best, *near]]


def _subgame_optimum(game, covers, demands, subgame, tie):
    attackers = game["attackers"]
    unit = max(np.abs(payoffs(game, attacker)[:2]).max() for attacker in attackers) or 1.0

    def best_with(whose, answers):
        types = np.eye(len(answers))
        rows = [np.hstack([holds, np.zeros((len(holds), len(types)))]) for holds, _ in answers]
        rows.append(np.hstack([demands, np.zeros((len(demands), len(types)))]))
        rows += [
            np.hstack([-left / unit, np.tile(types[k], (len(left), 1))])
            for k, (_, left) in enumerate(answers)
        ]
        result = linprog(
            [0] * covers.shape[1] + [-attacker["probability"] for attacker in whose],
            np.vstack(rows),
            np.zeros(sum(map(len, rows))),
            [[1] * covers.shape[1] + [0] * len(types)],
            [1],
            [(0, None)] * covers.shape[1] + [(None, None)] * len(types),
            options={"primal_feasibility_tolerance": 1e-10} if tie else {},
        )
        return -result.fun * unit if result.success else -np.inf

    def possible(attacker):
        """Each answer, with the most that it can leave the defender whatever the other types do."""
        for answer in _answers(game, attacker, covers, subgame, tie):
            if (most := best_with([attacker], [answer])) > -np.inf:
                yield most, answer

    alone = [list(possible(attacker)) for attacker in attackers]
    profiles = [zip(*profile, strict=True) for profile in product(*alone)]
    best = -np.inf
    for mosts, answers in sorted(map(tuple, profiles), key=lambda profile: -sum(profile[0])):
        if sum(mosts) > best:
            best = max(best, best_with(attackers, answers))
    return best


def maximin(game):
    """The value against attackers who care only to hurt the defender."""
    covers = coverages(game)
    fronts = list(product(game["attackers"], subgames(game)))
    rows = []
    for index, (attacker, subgame) in enumerate(fronts):
        saved, lost = payoffs(game, attacker)[:2, subgame, None]
        outcomes = covers[subgame] * saved + (1 - covers[subgame]) * lost
        rows.append(np.hstack([-outcomes, np.tile(np.eye(len(fronts))[index], (len(subgame), 1))]))
    result = linprog(
        [0] * covers.shape[1] + [-attacker["probability"] for attacker, _ in fronts],
        np.vstack(rows),
        np.zeros(sum(map(len, rows))),
        [[1] * covers.shape[1] + [0] * len(fronts)],
        [1],
        [(0, None)] * covers.shape[1] + [(None, None)] * len(fronts),
    )
    return -result.fun
