"""How near amended orders come to the optimum under the closure, beside uniform replacement.

    python -m benchmarks.amendments [--seeds 5] [--periods 3000]

Each synthetic game has its most guarded post closed in a long schedule. A slot's gap is between the share of
periods in which it is guarded and its coverage in the game solved with that post forbidden. The distance is
Euclidean. Uniform replacement starts from the same schedule, and takes any legal slot of the same pair
with equal odds. "Redrawn" is a whole new schedule of that game, so its distance is that of chance alone.
"""

import argparse
import random
from collections import Counter, defaultdict
from math import hypot
from statistics import fmean

from schemas.game.models import DAYS
from schemas.sector.models import Closure
from tests.support.drafting import START, Book, on
from tests.support.small_games import build, zero_sum

FAMILIES = {"nights": "nights, free pairs", "weeks": "weeks, fixed pairs, two shifts, a rule"}


def game_of(family: str, seed: int) -> dict:
    rng = random.Random(f"amendments/{family}/{seed}")
    homes = {f"T{j}": f"P{j // 3}" for j in range(18 if family == "nights" else 12)}
    payoffs = {target: zero_sum(rng.lognormvariate(0, 0.4)) for target in homes}
    if family == "nights":
        return build(homes, [(f"P{v}", f"P{v + 1}") for v in range(5)], 2, payoffs)
    rule = {"type": "require", "pairing": ["P0", "P1"], "days": ["fri"]}
    game = build(homes, [("P0", "P1"), ("P2", "P3")], 2, payoffs, days=list(DAYS), rules=[rule])
    return game | {"pairings": [each | {"shifts": 2, "fixed": True} for each in game["pairings"]]}


def uniformly_replaced(game: dict, shifts: list, closed: str, rng: random.Random) -> list[tuple]:
    days, plans = game.get("days", [None]), defaultdict(list)
    for shift in shifts:
        period, night = divmod((shift.date - START).days, len(days))
        plans[period, shift.precincts].append((shift.target, days[night]))
    slots = []
    for (_, pair), plan in plans.items():
        posts = [each["id"] for each in game["targets"] if each["precinct"] in pair and each["id"] != closed]
        needed = {
            day for rule in game.get("rules", []) if tuple(rule["pairing"]) == pair for day in rule["days"]
        }
        while True:
            tried = [(rng.choice(posts), rng.choice(days)) if slot[0] == closed else slot for slot in plan]
            if len(nights := {day for _, day in tried}) == len(plan) and needed <= nights:
                break
        slots += tried
    return slots


def compare(family: str, seed: int, periods: int) -> dict[str, float]:
    game = game_of(family, seed)
    book, weekly = Book(game, seed), "days" in game
    guarded = Counter()
    for slot in book.solved.solution.coverage:
        guarded[slot.target] += slot.probability
    [(post, _)] = guarded.most_common(1)
    again = Book(game | {"rules": [*game.get("rules", []), {"type": "forbid", "targets": [post]}]}, seed)

    def slots_of(shifts: list) -> list[tuple]:
        return [(shift.target, DAYS[shift.date.weekday()] if weekly else None) for shift in shifts]

    found = defaultdict(list)
    for done in range(0, periods, 500):  # a draft takes ten years at most
        start, count = on(7 * done), min(500, periods - done)
        for each in (book, again):
            each.stored.clear()
        book.publish(book.schedule(count, start), lift=tuple(each.id for each in book.standing.closures))
        found["uniform"] += uniformly_replaced(game, book.shifts(), post, book.chance)
        book.publish(closures=(Closure(targets=(post,), first_date=start, last_date=on(7 * periods)),))
        found["amended"] += slots_of(book.shifts())
        again.publish(again.schedule(count, start))
        found["redrawn"] += slots_of(again.shifts())
    counts = {name: Counter(slots) for name, slots in found.items()}
    optimum = again.solved.solution.coverage
    return {
        name: hypot(*(count[slot.target, slot.day] / periods - slot.probability for slot in optimum))
        for name, count in counts.items()
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--periods", type=int, default=3000)
    options = parser.parse_args()
    print("| games | uniform | amended | redrawn | games in which amended is nearer |\n|---|---|---|---|---|")
    for family, title in FAMILIES.items():
        runs = [compare(family, seed, options.periods) for seed in range(options.seeds)]
        means = " | ".join(
            f"{fmean(run[name] for run in runs):.3f}" for name in ("uniform", "amended", "redrawn")
        )
        print(
            f"| {title} | {means} | {sum(run['amended'] < run['uniform'] for run in runs)} of {len(runs)} |"
        )


if __name__ == "__main__":
    main()
