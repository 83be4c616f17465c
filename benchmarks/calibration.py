"""Whether learned intervals hold the true flows, and warnings fall where they should, in synthetic worlds.

    python -m benchmarks.calibration [--worlds 100]

It prints three tables of docs/performance.md. Nothing in it is timed.
"""

import argparse
from collections import Counter
from itertools import product

import numpy as np
from scipy.optimize import brentq

from benchmarks.speed import heading, say
from tests.support.worlds import ARREST_DAYS, World, bits, flows_of, shares
from worker.incidents.records import Incidents

NIGHTLY_COVERAGE = 1 / 14  # two shifts a week over four posts
SEEN_A_NIGHT = 0.5  # at an average post


def by_road(world, arrests):
    inland = world.inland()
    truth = world.paper_shares(inland)
    return truth, [inland, world.near_posts(truth, arrests)], []


def on_foot(world, arrests):
    truth = world.scattered()
    return truth, [world.inland(), world.near_posts(truth, arrests)], []


def in_groups(world, arrests):
    truth, (inland, near), _ = on_foot(world, arrests // 4)
    sizes = world.chance.geometric(1 / 4, len(near.records))
    return truth, [inland, Incidents(near.labels, near.records.repeat(sizes))], []


def moved(world, arrests):
    old, truth, half = world.scattered(), world.scattered(), ARREST_DAYS // 2
    near = [world.near_posts(old, arrests // 2, (0, half))]
    return truth, [world.inland(), *near, world.near_posts(truth, arrests // 2, (half, ARREST_DAYS))], []


def reported(world, arrests):
    truth = world.scattered()
    watches = world.watches(world.posts * SEEN_A_NIGHT * truth, NIGHTLY_COVERAGE, range(168))
    return truth, [world.inland(), world.near_posts(truth * world.scattered(), arrests)], watches


KINDS = [
    ("as the paper's flows say", by_road, 40),
    ("as the paper's flows say", by_road, 600),
    ("on foot, whatever the roads", on_foot, 25),
    ("on foot, whatever the roads", on_foot, 100),
    ("on foot, whatever the roads", on_foot, 600),
    ("on foot, in groups of 4 on average", in_groups, 600),
    ("on foot, with all routes changed halfway", moved, 600),
    ("on foot, arrests skewed by habit, 24 weeks of reports", reported, 600),
]


def intervals(worlds: int) -> None:
    heading(
        "smugglers cross", "arrests near posts", "95% intervals hold", "bits: flow", "learned", "the truth"
    )
    for name, kind, arrests in KINDS:
        found = []
        for seed in range(worlds):
            world = World(seed)
            truth, sets, watches = kind(world, arrests)
            estimate = world.estimate(*sets, watches=watches, method="learned")
            flows = flows_of(estimate)
            true = truth * flows.sum()
            held = (flows_of(estimate, "low") <= true) & (true <= flows_of(estimate, "high"))
            guesses = world.paper_shares(*sets), flows, truth
            found.append([held.mean(), *(bits(truth, guess) for guess in guesses)])
        held, *scores = np.mean(found, axis=0)
        say(name, arrests, f"{held:.1%}", *(f"{score:.2f}" for score in scores))


def scoring(flow, target):
    """The truth, among powers of `flow`, against which that gains `target` bits."""
    return shares(flow ** brentq(lambda power: bits(shares(flow**power), flow) - target, -30, 30))


def alarms(worlds: int) -> None:
    heading("true score of `flow`, in bits", "warned `worse_than_even`: 60 arrests near posts", "200", "600")
    for target in (0.0, -0.3):
        warned = np.zeros(3)
        for seed in range(worlds):
            world = World(seed)
            inland = world.inland(3_000)
            for index, arrests in enumerate((60, 200, 600)):
                # With one cluster, which posts the arrests are near hardly moves the flows.
                flow = world.paper_shares(inland, world.near_posts(np.ones(world.posts), arrests), clusters=1)
                truth = scoring(flow, target)
                [test] = world.estimate(inland, world.near_posts(truth, arrests), clusters=1).backtest
                warned[index] += test.verdict == "worse_than_even"
        say(f"{target:+.1f}", *(f"{share:.0%}" for share in warned / worlds))


FILINGS = [
    ("by day", "day", "alike"),
    ("over two days, metres apart", "midnight", "apart"),
    ("by month, metres apart", "month", "apart"),
    ("by month, at the posts", "month", "at_posts"),
    ("undated", None, "alike"),
    ("undated, metres apart", None, "apart"),
]


def false_verdicts(worlds: int) -> None:
    heading("groups are filed", "50 groups: better", "worse", "200 groups: better", "worse")
    for name, *filing in FILINGS:
        verdicts = Counter()
        for groups, seed in product((50, 200), range(worlds)):
            world = World(seed)
            arrests = world.in_groups(np.ones(world.posts), groups, *filing)
            verdicts[groups, world.estimate(arrests, method="learned").overall_test.verdict] += 1
        wrong = product((50, 200), ("better_than_even", "worse_than_even"))
        say(name, *(f"{verdicts[each] / worlds:.0%}" for each in wrong))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--worlds", type=int, default=100, help="of each kind")
    worlds = parser.parse_args().worlds
    intervals(worlds)
    alarms(worlds)
    false_verdicts(2 * worlds)
