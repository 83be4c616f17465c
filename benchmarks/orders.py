"""Times a sector's routine over HTTP, with no history and with a long one.

    python -m benchmarks.orders [--weeks 261] [--pairs 77]

The sector is synthetic: fixed pairs with five shifts a week and four posts each. By default its history is
five years and 100,485 shifts, each with a report.
"""

import argparse
import random
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from schemas.common import limits
from schemas.game.models import DAYS
from tests.support.sectors import PAST_MONDAY, Sector, day
from tests.support.service_keys import store_of
from tests.support.service_processes import Service
from tests.support.small_games import build, zero_sum
from worker.store.sectors import Sectors


def game_of(pairs: int) -> dict:
    rng, homes = random.Random(0), {f"T{j}": f"P{j // 2}" for j in range(4 * pairs)}
    ends = [(f"P{v}", f"P{v + 1}") for v in range(0, 2 * pairs, 2)]
    game = build(
        homes, ends, pairs, {target: zero_sum(rng.uniform(9, 10)) for target in homes}, days=list(DAYS)
    )
    return game | {"pairings": [each | {"shifts": 5, "fixed": True} for each in game["pairings"]]}


@contextmanager
def timed(step: str) -> Iterator[None]:
    started = time.perf_counter()
    yield
    print(f"| {step} | {time.perf_counter() - started:.3f} |", flush=True)


def routine(sector: Sector, game_id: str, when: str) -> None:
    schedule_id = sector.draw(game_id)
    with timed(f"draft four weeks, {when}"):
        draft = sector.draft(schedule_id=schedule_id)
    with timed(f"publish them, {when}"):
        sector.publish(draft)
    with timed(f"get them, {when}"):
        post = sector.shifts()[0]["target"]
    with timed(f"draft a closure, {when}"):
        sector.draft(closures=[{"targets": [post], "first_date": day(2), "last_date": day(27)}])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--weeks", type=int, default=261)
    parser.add_argument("--pairs", type=int, default=77)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        client = service.client
        game_id = client.run("/v1/games", game_of(options.pairs))["game_id"]
        warming, new, old = (Sector(client) for _ in range(3))
        warming.issue(game_id)
        print("| step | seconds |\n|---|---|")
        routine(new, game_id, "with no history")
        start = day(-7 * options.weeks, PAST_MONDAY)
        with timed(f"draw, draft, publish and get {options.weeks} past weeks"):
            shifts = old.issue(game_id, start, periods=options.weeks)
        findings = [{"crime": "smuggler", "count": 1}]
        reports = [{"shift_id": shift["id"], "outcome": "done", "findings": findings} for shift in shifts]
        with timed(f"store {len(reports):,} reports"):
            for done in range(0, len(reports), limits.REPORTS):
                batch = {"reports": reports[done : done + limits.REPORTS]}
                client.post(f"{old.url}/reports", json=batch).raise_for_status()
        with store_of(service) as store, timed("read them all, as a review does"):
            assert len(Sectors(store).history(old.id).reports) == len(reports)
        routine(old, game_id, "with that history")


if __name__ == "__main__":
    main()
