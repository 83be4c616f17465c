"""Claimed against true advantage over random patrols, and what an old log adds, in synthetic worlds.

    python -m benchmarks.advantage [--worlds 200]

It prints three tables of docs/performance.md. Nothing in it is timed.
"""

import argparse

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from benchmarks.learning import BUSY_SHIFTS, SEEN_A_NIGHT, SHIFTS, coverage_of, least_loss, loss, weekly
from benchmarks.speed import heading, say
from schemas.game.suggestions import floor_for
from tests.support.worlds import World, flows_of, shares
from worker.equilibrium.model.arrays import GameArrays
from worker.evaluation.advantage import advantage
from worker.payoffs.learning.logged import with_habits
from worker.silence import silenced

POSTS_A_PAIR, LOG_DAYS, BORDERS = 4, 365, 200

# Each with its arrests near posts, the size of their groups, and how far habit skews them.
ARRESTS = [
    ("fair", 50, 1, 0),
    ("fair", 200, 1, 0),
    ("fair", 600, 1, 0),
    ("fair, in groups of 4 on average", 600, 4, 0),
    ("following old habits", 600, 1, 1),
]


def sector(seed: int, shifts: int):
    world = World(seed)
    weekly(world, shifts)
    return world, world.scattered(), shifts / (POSTS_A_PAIR * 7)


def claimed_and_true(seed: int, shifts: int, count: int, size: int, habit: float) -> list[float]:
    world, truth, even = sector(seed, shifts)
    arrests = world.in_groups(truth * world.scattered(habit), count // size, size=size)
    estimate = world.estimate(arrests, method="learned", clusters=1)
    game, flows = estimate.game, flows_of(estimate)
    plan = coverage_of(game, floor_for(game))
    at_random = np.full_like(plan, even)
    found = advantage(game, GameArrays.of(game), estimate, plan.ravel(), at_random.ravel())
    fitted, true = (1 - loss(each, plan) / loss(each, at_random) for each in (flows, truth))
    return [fitted, found.share, found.low, found.high, true, found.low - 1e-6 <= true <= found.high + 1e-6]


def ranges(worlds: int) -> None:
    heading("arrests", "near posts", "shifts", "on the estimate", "claimed", "range", "true", "range holds")
    for name, count, *kind in ARRESTS:
        for shifts in (SHIFTS, BUSY_SHIFTS):
            with silenced():
                found = [claimed_and_true(seed, shifts, count, *kind) for seed in range(worlds)]
            fitted, share, low, high, true, held = (f"{each:.0%}" for each in np.mean(found, axis=0))
            say(name, count, shifts, fitted, share, f"{low} to {high}", true, held)


def with_a_log(seed: int, shy) -> list[float]:
    """The least loss; that of random patrols; that with arrests alone; and with their year's log too."""
    world, truth, even = sector(seed, BUSY_SHIFTS)
    habit = np.minimum(world.posts * even * world.scattered(), 0.9)
    left = shares(truth * shy(habit))
    arrests = world.near_posts(left * habit, 600)
    log = with_habits(world.watches(world.posts * SEEN_A_NIGHT * left, habit, range(LOG_DAYS)))
    games = world.game(arrests), world.game(arrests, watches=log)
    plans = map(coverage_of, games)
    return [least_loss(games[0], truth), truth.max() * (1 - even), *(loss(truth, plan) for plan in plans)]


def logs(worlds: int) -> None:
    heading(
        "smugglers", "above the least: arrests alone", "with the log", "no better than random", "with the log"
    )
    for name, shy in (
        ("do not shy", np.ones_like),
        ("shy by 1 - c", lambda c: 1 - c),
        ("shy by exp(-5 c)", lambda c: np.exp(-5 * c)),
    ):
        with silenced():
            least, random, *plans = np.array([with_a_log(seed, shy) for seed in range(worlds)]).T
        excess = (f"{each.sum() / least.sum() - 1:.0%}" for each in plans)
        say(name, *excess, *(f"{np.mean(each >= random):.0%}" for each in plans))


def least_expected_loss(borders, even: float):
    """Smugglers know which of the `borders` is true. Spare shifts level each pair's own posts."""
    (count, posts), pairs = borders.shape, borders.shape[1] // POSTS_A_PAIR
    guarding = sparse.vstack([sparse.diags(-flows) for flows in borders])
    worst, own = (
        sparse.kron(sparse.eye(many), -np.ones((count * posts // many, 1))) for many in (count, count * pairs)
    )
    found = linprog(
        np.concatenate([np.zeros(posts), np.ones(count), np.full(count * pairs, 0.01)]),
        sparse.block_array([[guarding, worst, None], [guarding, None, own]]),
        np.tile(-borders.ravel(), 2),
        sparse.hstack(
            [
                sparse.kron(sparse.eye(pairs), np.ones((1, POSTS_A_PAIR))),
                sparse.coo_array((pairs, count * (1 + pairs))),
            ]
        ),
        np.full(pairs, POSTS_A_PAIR * even),
        [(even / 4, 1)] * posts + [(0, None)] * (count * (1 + pairs)),
    )
    return found.x[:posts, None]


def mean_or_posterior(seed: int, count: int, habit: float, days: int) -> list[float]:
    world, truth, even = sector(seed, BUSY_SHIFTS)
    arrests = world.near_posts(truth * world.scattered(habit), count)
    watches = world.watches(world.posts * SEEN_A_NIGHT * truth, even, range(days))
    estimate = world.estimate(arrests, watches=watches, method="learned", clusters=1)
    mean, error = flows_of(estimate), flows_of(estimate, "standard_error")
    borders = world.chance.gamma((mean / error) ** 2, error**2 / mean, (BORDERS, world.posts))
    return [loss(truth, least_expected_loss(each, even)) for each in (truth[None], mean[None], borders)]


def posterior(worlds: int) -> None:
    heading("evidence", "above the least: planned for the mean", "for the posterior", "difference")
    for name, *kind in (
        ("50 fair arrests", 50, 0, 0),
        ("600 fair arrests", 600, 0, 0),
        ("600 skewed arrests", 600, 1, 0),
        ("the same, and 12 weeks of reports", 600, 1, 84),
    ):
        least, *losses = np.array([mean_or_posterior(seed, *kind) for seed in range(worlds)]).T
        change = 100 * (losses[1] - losses[0]) / least.mean()
        excess = (f"{each.sum() / least.sum() - 1:.1%}" for each in losses)
        say(name, *excess, f"{change.mean():+.1f} ± {change.std(ddof=1) / np.sqrt(worlds):.1f}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--worlds", type=int, default=200, help="of each kind")
    worlds = parser.parse_args().worlds
    ranges(worlds)
    logs(worlds)
    posterior(worlds)
