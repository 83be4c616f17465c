"""How long a review takes as the history grows, and how often its intervals hold the truth.

    python -m benchmarks.review speed [--months 65] [--pairs 77]
    python -m benchmarks.review intervals [--half-years 200]

`speed` starts its own service on loopback, and gives one sector a new plan every four weeks.
All is synthetic.
"""

import argparse
import datetime
import statistics
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.timing import finish
from schemas.game.models import DAYS
from schemas.report.models import REASONS
from tests.support.histories import WORLDS
from tests.support.sectors import Sector, day
from tests.support.service_processes import Service
from worker.review.crossings import estimate_crossings
from worker.review.findings import finding_rates

START = datetime.date(2020, 1, 6)
CRIMES = ("drugs", "goods", "people")
RUNS = 3


def game(pairs: int, rng: np.random.Generator) -> dict:
    """Each pair is fixed, and has four posts and five shifts a week."""
    payoffs = [
        {
            "target": f"T{j}",
            "defender_covered": 0,
            "defender_uncovered": -x,
            "attacker_covered": 0,
            "attacker_uncovered": x,
        }
        for j, x in enumerate(rng.uniform(9, 10, 4 * pairs).tolist())
    ]
    return {
        "precincts": [{"id": f"P{v}"} for v in range(2 * pairs)],
        "pairings": [
            {"precincts": [f"P{2 * e}", f"P{2 * e + 1}"], "shifts": 5, "fixed": True} for e in range(pairs)
        ],
        "patrols": pairs,
        "days": DAYS,
        "targets": [{"id": f"T{j}", "precinct": f"P{j // 2}"} for j in range(4 * pairs)],
        "attackers": [{"id": crime, "probability": 1 / 3, "payoffs": payoffs} for crime in CRIMES],
        "solver": {"time_limit_seconds": 2},
    }


def report(shift: dict, rng: np.random.Generator) -> dict:
    if rng.random() < (0.5 if shift["target"] == "T0" else 0.1):
        return {"shift_id": shift["id"], "outcome": "missed", "reason": str(rng.choice(REASONS))}
    counts = zip(CRIMES, rng.poisson(0.3, len(CRIMES)).tolist(), strict=True)
    findings = [{"crime": crime, "count": count} for crime, count in counts if count]
    return {"shift_id": shift["id"], "outcome": "done", "findings": findings}


def speed(months: int, pairs: int) -> None:
    rng = np.random.default_rng(0)
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        client, sector = service.client, Sector(service.client)
        for month in range(months):
            game_id = client.run("/v1/games", game(pairs, rng))["game_id"]
            shifts = sector.issue(game_id, day(28 * month, START))
            reports = {"reports": [report(shift, rng) for shift in shifts]}
            client.post(f"{sector.url}/reports", json=reports).raise_for_status()

        print("| weeks | plans | reports | seconds | seconds for each 10,000 more |\n|---|---|---|---|---|")
        last = None
        for part in sorted({max(1, round(months * share)) for share in (0, 0.25, 0.5, 0.75, 1)}):
            dates = {"first_date": day(0, START), "last_date": day(28 * part - 1, START)}
            runs = [finish(client, f"{sector.url}/reviews", dates) for _ in range(RUNS)]
            seconds, shifts = statistics.median(run[0] for run in runs), runs[0][2]["shifts"]
            count = shifts["ordered"] - shifts["unreported"]
            slope = f"{10_000 * (seconds - last[0]) / (count - last[1]):.2f}" if last else ""
            print(f"| {4 * part} | {part} | {count:,} | {seconds:.2f} | {slope} |", flush=True)
            last = seconds, count


def intervals(half_years: int) -> None:
    print("| world | all crossings held | median interval, as a share of the truth | posts' rates held |")
    print("|---|---|---|---|")
    for name, world in WORLDS.items():
        ends, rates_held = [], []
        for seed in range(half_years):
            record, crossings, rates = world.half_year(seed)
            logbook = record.logbook()
            ends += [
                np.divide([each.low, each.high], crossings.sum()) for each in estimate_crossings(logbook)[:1]
            ]
            rates_held += [
                rate.low <= rates[int(rate.target[1:])] <= rate.high for rate in finding_rates(logbook)
            ]
        held, (low, high) = sum(low <= 1 <= high for low, high in ends), np.median(ends, axis=0)
        print(f"| {name} | {held} of {half_years} | {low:.2f} to {high:.2f} | {np.mean(rates_held):.0%} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("what", choices=("speed", "intervals"))
    parser.add_argument("--months", type=int, default=65, help="of four weeks")
    parser.add_argument("--pairs", type=int, default=77)
    parser.add_argument("--half-years", type=int, default=200)
    options = parser.parse_args()
    if options.what == "speed":
        speed(options.months, options.pairs)
    else:
        intervals(options.half_years)


if __name__ == "__main__":
    main()
