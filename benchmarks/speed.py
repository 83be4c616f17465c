"""How long a game takes, from the POST to its proven solution in hand, with the strategy stored.

    python -m benchmarks.speed [--seeds 5] [--no-largest]

It prints the tables of docs/performance.md. The service runs on loopback, with one solver on one thread.
"""

import argparse
import math
import statistics
import sys
import tempfile
import warnings
from pathlib import Path

from benchmarks.games import FAMILIES, game_of
from benchmarks.timing import Run, finish, in_highs, in_ronda
from tests.support.games import random_game
from tests.support.service_processes import Service

# Precincts, patrols, attacker types, and the target as a share of T.
ROWS = [(22, 3, 3, 50), (100, 25, 3, 10), (250, 60, 3, 3), (1000, 250, 3, 1), (50, 12, 10, 2), (22, 5, 6, 2)]
CAP_SECONDS = 60


def say(*cells: object) -> None:
    """CBC writes to standard output, so the tables go to standard error."""
    print("| " + " | ".join(map(str, cells)) + " |" if len(cells) > 1 else cells[0], file=sys.stderr)


def heading(*cells: str) -> None:
    say("")
    say(*cells)
    say(*["---"] * len(cells))


def spread(runs: list[Run | None]) -> str:
    """The median and the worst."""
    if None in runs:
        return "too large to list"
    seconds = [run.seconds for run in runs]
    unproven = sum(not run.optimal for run in runs)
    gaps = [(run.bound - run.value) / abs(run.value) for run in runs if not run.optimal and run.value]
    note = f" ({unproven} unproven, gap up to {max(gaps, default=math.inf):.1%})" if unproven else ""
    return f"{statistics.median(seconds):.2f} / {max(seconds):.2f}{note}"


def baselines(client, seeds: range) -> float:
    """Returns T."""
    games = [random_game("uniform", 10, 3, seed=seed) for seed in seeds]
    highs = [in_highs(game, 10 * CAP_SECONDS) for game in games]
    ours = [in_ronda(client, game) for game in games]
    for theirs, own in zip(highs, ours, strict=True):
        assert abs(theirs.value - own.value) <= 2e-4 * abs(own.value) + 1e-4, (theirs, own)
    heading("`uniform`, 10 precincts, 3 patrols", "median / worst (s)")
    say("(BP) as printed, HiGHS", spread(highs))
    for name in ("bp", "d2"):
        runs = [
            in_ronda(client, game, formulation=name, time_limit_seconds=CAP_SECONDS) for game in games[:3]
        ]
        say(f"({name.upper()}) as printed, CBC", spread(runs))
    say("Ronda", spread(ours))
    return statistics.median(run.seconds for run in highs)


def table(client, seeds: range, yardstick: float) -> None:
    heading("precincts", "patrols", "types", "target (s)", *(f"`{family}`" for family in FAMILIES))
    for *size, share in ROWS:
        cells = []
        for family in FAMILIES:
            games = (game_of(client, family, *size, seed) for seed in seeds)
            cells.append(spread([in_ronda(client, game, time_limit_seconds=CAP_SECONDS) for game in games]))
        say(*size, f"T / {share} = {yardstick / share:.2f}", *cells)


def tolerance_and_draws(client, seeds: range) -> None:
    heading("case", "median / worst (s)")
    for family, tolerance in (("uniform", 0.5), ("uniform", 15), ("flow", 0.05), ("week", 0.05)):
        games = (random_game(family, 22, 3, seed=seed) | {"attacker_tolerance": tolerance} for seed in seeds)
        say(f"`{family}`, 22 precincts, tolerance {tolerance}", spread([in_ronda(client, g) for g in games]))
    solved = [in_ronda(client, random_game("flow", 100, 25, seed=seed)) for seed in seeds]
    draws = [finish(client, f"/v1/games/{run.game_id}/schedules", {"periods": 1000}) for run in solved]
    say("1,000 periods of `flow`, 100 precincts", spread([Run(s, bool(result)) for s, _, result in draws]))


def peak_megabytes(service: Service) -> str:
    """The high-water mark of the largest process, which is the solver, and the sum over all."""
    marks = [
        int(Path(f"/proc/{process.pid}/status").read_text().partition("VmHWM:")[2].split()[0]) // 1024
        for process in service.family()
    ]
    return f"{max(marks)} / {sum(marks)}"


def largest(precincts: int, family: str) -> None:
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        run = in_ronda(service.client, random_game(family, precincts, precincts // 4))
        gap = (run.bound - run.value) / abs(run.value)
        status = "optimal" if run.optimal else "feasible"
        say(f"`{family}`, {precincts:,}", f"{run.seconds:.1f}", status, f"{gap:.0e}", peak_megabytes(service))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--no-largest", action="store_true", help="leave out 10,000 precincts")
    options = parser.parse_args()
    warnings.filterwarnings("ignore", "Unrecognized options")  # SciPy passes `threads` on to HiGHS
    seeds = range(options.seeds)
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        table(service.client, seeds, baselines(service.client, seeds))
        tolerance_and_draws(service.client, seeds)
    heading("precincts, on a fresh service", "seconds", "status", "gap", "peak MB: largest process / all")
    for precincts in (1000,) if options.no_largest else (1000, 10_000):
        for family in FAMILIES[:3]:
            largest(precincts, family)


if __name__ == "__main__":
    main()
