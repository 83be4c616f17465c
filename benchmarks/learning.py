"""Loss against weeks in synthetic sectors: with no learning, with learning, and with learning and a floor.

    python -m benchmarks.learning [--worlds 40]

It draws docs/images/learning.png, and prints two tables of docs/performance.md. Nothing in it is timed.
"""

import argparse
from dataclasses import replace

import matplotlib.pyplot as plt
import numpy as np

from benchmarks.figures import BLUE, GREY, ORANGE, save
from benchmarks.speed import heading, say
from schemas.game.models import DAYS
from tests.support.worlds import World, shares
from worker.equilibrium.solve import solve
from worker.silence import silenced

WEEKS, SHIFT_WEEK, PLANNED_WEEKS = 52, 26, 4
SHIFTS = 2  # of a pair in a week, over its four posts
FLOOR = SHIFTS / (4 * 7) / 4  # a quarter of the even coverage
SEEN_A_NIGHT, MISSED = 0.5, 0.1
POLICIES = [
    ("no learning", False, None, GREY),
    ("learning", True, None, ORANGE),
    ("learning, with a floor", True, FLOOR, BLUE),
]
BUSY_SHIFTS = 5
# Each with how far habit skews the arrests, and the share of a post's flow that is left at a coverage.
SMUGGLERS = [
    ("skewed arrests", 1, np.ones_like),
    ("smugglers who shy by exp(-5 c)", 0, lambda coverage: np.exp(-5 * coverage)),
    ("skewed, and shy by 1 - c", 1, lambda coverage: 1 - coverage),
]


def weekly(world: World, shifts: int) -> None:
    world.body["days"] = list(DAYS)
    for pairing in world.body["pairings"]:
        pairing["shifts"] = shifts
    del world.body["crimes"][0]["origins"]


def sector(seed: int):
    """Its arrests are crossings times old habits. Mid-year, the busiest route moves to a quiet post."""
    world = World(seed)
    weekly(world, SHIFTS)
    first = world.scattered()
    ends = [first.argmax(), world.chance.choice(np.flatnonzero(first < np.median(first)))]
    second = first.copy()
    second[ends] = first[ends[::-1]]
    return world, world.near_posts(first * world.scattered(), 600), (first, second)


def coverage_of(game, floor=None):
    """Posts down, days across."""
    return solve(replace(game, min_coverage=floor)).coverage.reshape(len(game.targets), -1)


def loss(truth, coverage) -> float:
    """To a smuggler who knows the true flows, and the plan."""
    return float(np.max(truth[:, None] * (1 - coverage)))


def least_loss(game, truth) -> float:
    [attacker] = game.attackers
    payoffs = (
        replace(payoff, defender_uncovered=-flow, attacker_uncovered=flow)
        for payoff, flow in zip(attacker.payoffs, truth.tolist(), strict=True)
    )
    return loss(truth, coverage_of(replace(game, attackers=(replace(attacker, payoffs=tuple(payoffs)),))))


def year(seed: int, learns: bool, floor: float | None) -> list[float]:
    """Each week's loss, as a share above the least possible."""
    world, arrests, truths = sector(seed)
    game = world.game(arrests)
    least = [least_loss(game, truth) for truth in truths]
    coverage, watches, losses = coverage_of(game, floor), [], []
    for week in range(WEEKS):
        if learns and week and week % PLANNED_WEEKS == 0:
            coverage = coverage_of(world.game(arrests, watches=watches), floor)
        half = int(week >= SHIFT_WEEK)
        losses.append(loss(truths[half], coverage) / least[half] - 1)
        guarded = coverage.mean(axis=1)
        rates = world.posts * SEEN_A_NIGHT * shares(truths[half] * (1 - guarded))
        watches += world.watches(rates, guarded * (1 - MISSED), range(7 * week, 7 * week + 7), guarded)
    return losses


def half_a_year(seed: int, habit: float, shy, seen_a_night: float) -> list[float]:
    """The least loss; that with no learning; with learning that knows no coverage; and with learning."""
    losses = []
    for knows_coverage in (False, True):
        world = World(seed)
        weekly(world, BUSY_SHIFTS)
        truth, watches = world.scattered(), []
        arrests = world.near_posts(truth * world.scattered(habit), 600)
        game = first = world.game(arrests)
        for month in range(6):
            guarded = coverage_of(game, FLOOR * BUSY_SHIFTS / SHIFTS).mean(axis=1)
            rates = world.posts * seen_a_night * shares(truth * shy(guarded))
            nights = range(28 * month, 28 * month + 28)
            watches += world.watches(rates, guarded * (1 - MISSED), nights, guarded * knows_coverage)
            game = world.game(arrests, watches=watches)
        losses.append(loss(truth, coverage_of(game)))
    return [least_loss(first, truth), loss(truth, coverage_of(first)), *losses]


def shy_smugglers(worlds: int) -> None:
    heading(
        "loss above the least", "findings a night", "no learning", "learning, blind to coverage", "learning"
    )
    for name, habit, shy in SMUGGLERS:
        for seen in (3, SEEN_A_NIGHT):
            with silenced():
                least, *losses = np.sum(
                    [half_a_year(seed, habit, shy, seen) for seed in range(worlds)], axis=0
                )
            say(name, seen, *(f"{each / least - 1:.0%}" for each in losses))


def main(worlds: int) -> None:
    figure, axes = plt.subplots(figsize=(7.5, 3.8), layout="constrained")
    shown = (0, 12, 24, SHIFT_WEEK, 36, 48)
    heading("loss above the least possible", *(f"week {week + 1}" for week in shown), "the year")
    for name, learns, floor, colour in POLICIES:
        with silenced():
            losses = 100 * np.array([year(seed, learns, floor) for seed in range(worlds)])
        mean, error = losses.mean(axis=0), losses.std(axis=0, ddof=1) / np.sqrt(worlds)
        edges = np.arange(WEEKS + 1)
        axes.stairs(mean, edges, baseline=None, color=colour, linewidth=2, label=name)
        axes.stairs(mean + error, edges, baseline=mean - error, fill=True, color=colour, alpha=0.15)
        yearly = losses.mean(axis=1)
        whole = f"{yearly.mean():.1f}% ± {yearly.std(ddof=1) / np.sqrt(worlds):.1f}"
        say(name, *(f"{mean[week]:.1f}%" for week in shown), whole)
    axes.axvline(SHIFT_WEEK, color=GREY, linestyle=":")
    axes.annotate(
        "the busiest route moves ", (SHIFT_WEEK, 0.95), xycoords=("data", "axes fraction"), ha="right"
    )
    axes.set(xlabel="weeks", ylabel="loss above the least possible, %", xlim=(0, WEEKS), ylim=(0, None))
    axes.set_title(f"Mean and standard error over {worlds} synthetic sectors", loc="left", fontsize=10)
    figure.legend(loc="outside lower center", ncols=3, frameon=False)
    save(figure, "learning.png")
    shy_smugglers(worlds)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--worlds", type=int, default=40)
    main(parser.parse_args().worlds)
