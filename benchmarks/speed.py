"""How long a game takes, from the POST to its proven solution in hand, with the strategy stored.

    python -m benchmarks.speed [--seeds 5] [--smoke]

It prints the tables of docs/performance.md. The service runs on loopback, with one solver.
"""

import argparse
import math
import statistics
import sys
import tempfile
import warnings
from pathlib import Path

from benchmarks.games import FAMILIES, game_of, with_floors_and_duty
from benchmarks.timing import Run, in_highs, in_ronda
from tests.support.games import random_game
from tests.support.service_processes import Service
from worker.solving import load_solver

# The targets: family, precincts, patrols, attacker types, and what T is divided by.
TARGETS = [
    ("page", 7, 3, 3, 50),
    ("page", 22, 10, 3, 25),
    ("page", 60, 27, 3, 12),
    ("page", 200, 90, 3, 5),
    ("page", 7, 3, 6, 10),
    ("page", 22, 10, 6, 2),
    ("page", 60, 27, 6, 2),
    ("page", 200, 90, 6, 1),
    ("estimated", 50, 12, 10, 2),
    ("flow", 10_000, 2500, 3, 1),
    ("uniform", 10_000, 2500, 3, 1),
]
# Precincts, patrols and attacker types of the other families.
SIZES = [(22, 3, 3), (100, 25, 3), (250, 60, 3), (1000, 250, 3), (22, 5, 6), (50, 12, 10)]
CAP = 60  # seconds
STOPS = (1, 3)  # seconds
LARGEST = (1000, 10_000)


def say(*cells: object) -> None:
    """CBC writes to standard output, so the tables go to standard error."""
    print("| " + " | ".join(map(str, cells)) + " |" if len(cells) > 1 else cells[0], file=sys.stderr)


def heading(*cells: str) -> None:
    say("")
    say(*cells)
    say(*["---"] * len(cells))


def spread(runs: list[Run]) -> str:
    """The median and the worst."""
    seconds = [run.seconds for run in runs]
    gaps = [
        (run.bound - run.value) / abs(run.value) if run.value else math.inf for run in runs if not run.optimal
    ]
    notes = [f"{len(gaps)} unproven, gap up to {max(gaps):.1%}"] if gaps else []
    if unpriced := sum(run.optimal and not run.priced for run in runs):
        notes.append(f"{unpriced} without all costs")
    return f"{statistics.median(seconds):.2f} / {max(seconds):.2f}" + (
        f" ({'; '.join(notes)})" if notes else ""
    )


def yardstick_runs(client, precincts: int, seeds: range) -> tuple[list[Run], list[Run]]:
    games = [random_game("uniform", precincts, precincts // 3, seed=seed) for seed in seeds]
    highs, ours = [in_highs(game, 600) for game in games], [in_ronda(client, game) for game in games]
    for theirs, own in zip(highs, ours, strict=True):
        assert abs(theirs.value - own.value) <= 2e-4 * abs(own.value) + 1e-4, (theirs, own)
    return highs, ours


def runs_of(client, family: str, size: tuple[int, ...], seeds: range) -> list[Run]:
    return [in_ronda(client, game_of(client, family, *size, seed), time_limit_seconds=CAP) for seed in seeds]


def target_table(client, rows: list, precincts: int, seeds: range) -> dict[tuple, list[Run]]:
    """T is taken just before and just after, and the targets go by the shorter."""
    before, ours = yardstick_runs(client, precincts, seeds)
    solved = {row: runs_of(client, row[0], row[1:4], seeds) for row in rows}
    after, _ = yardstick_runs(client, precincts, seeds)
    heading(f"`uniform`, {precincts} precincts, {precincts // 3} pairs out", "median / worst (s)")
    say("T: (BP) as printed, HiGHS, just before", spread(before))
    say("the same, just after", spread(after))
    say("Ronda", spread(ours))

    yardstick = min(statistics.median(run.seconds for run in runs) for runs in (before, after))
    heading("game", "precincts", "crimes", "target (s)", "median / worst (s)", "proven in time")
    for (family, precincts, _, types, share), runs in solved.items():
        in_time = sum(run.optimal and run.priced and run.seconds <= yardstick / share for run in runs)
        target = f"T{f' / {share}' if share > 1 else ''} = {yardstick / share:.2f}"
        say(f"`{family}`", f"{precincts:,}", types, target, spread(runs), f"{in_time} of {len(runs)}")
    return solved


def page_tables(client, solved: dict[tuple, list[Run]], seeds: range) -> None:
    heading("precincts", "crimes", "median / worst (s)", "ratio")
    stopped = []
    for (family, precincts, patrols, types, _), plain in solved.items():
        if family == "page":
            games = [random_game(family, precincts, patrols, types, seed) for seed in seeds]
            bounded = [in_ronda(client, with_floors_and_duty(game), time_limit_seconds=CAP) for game in games]
            ratio = statistics.median(b.seconds / a.seconds for a, b in zip(plain, bounded, strict=True))
            say(precincts, types, spread(bounded), f"{ratio:.1f}")
            if types > 3 or len(solved) == 1:
                stopped.append((precincts, list(zip(games, plain, strict=True))))

    heading("precincts", *(f"stopped after {seconds} s: median / worst" for seconds in STOPS))
    for precincts, finished in stopped:
        cells = []
        for seconds in STOPS:
            shorts = [
                max(0, full.value - in_ronda(client, game, time_limit_seconds=seconds).value)
                / abs(full.value)
                for game, full in finished
            ]
            cells.append(f"{statistics.median(shorts):.2%} / {max(shorts):.2%}")
        say(precincts, *cells)


def other_families(client, sizes: list, seeds: range) -> None:
    heading("precincts", "pairs out", "crimes", *(f"`{family}`" for family in FAMILIES))
    for size in sizes:
        say(*size, *(spread(runs_of(client, family, size, seeds)) for family in FAMILIES))


def peak_megabytes(service: Service) -> str:
    """The high-water mark of the largest process, which is the solver, and the sum over all."""
    marks = [
        int(Path(f"/proc/{process.pid}/status").read_text().partition("VmHWM:")[2].split()[0]) // 1024
        for process in service.family()
    ]
    return f"{max(marks)} / {sum(marks)}"


def largest(precincts: int, family: str) -> None:
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        in_ronda(service.client, random_game(family, 4, 1))  # so that the start is not timed
        in_ronda(service.client, random_game(family, precincts, precincts // 4))
        say(f"`{family}`, {precincts:,}", peak_megabytes(service))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--smoke", action="store_true", help="only the smallest games, to see that it runs")
    options = parser.parse_args()
    warnings.filterwarnings("ignore", "Unrecognized options")  # SciPy passes `threads` on to HiGHS
    seeds, kept, size = range(options.seeds), slice(1 if options.smoke else None), 4 if options.smoke else 10
    load_solver()  # compiles, if this machine has not yet
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        page_tables(service.client, target_table(service.client, TARGETS[kept], size, seeds), seeds)
        other_families(service.client, SIZES[kept], seeds)
    heading("game, on a fresh service", "peak MB: largest / all")
    for precincts in (20,) if options.smoke else LARGEST:
        for family in FAMILIES[:2][kept]:
            largest(precincts, family)


if __name__ == "__main__":
    main()
