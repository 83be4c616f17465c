"""How long an estimate of a synthetic border takes by each method, from the POST to its result in hand.

    python -m benchmarks.estimates [--posts 1000] [--incidents 100000] [--runs 3]

It prints a table of docs/performance.md. Both methods include their backtest; the last column has the paper's
method without one, timed in this process.
"""

import argparse
import statistics
import tempfile
import time
from pathlib import Path

from benchmarks.speed import heading, say
from benchmarks.timing import finish
from tests.support.service_processes import Service
from tests.support.worlds import World, as_csv


def main(posts: int, incidents: int, runs: int) -> None:
    world = World(posts=posts, spacing_km=2)
    sets = world.inland(incidents // 2), world.near_posts(world.scattered(), incidents // 2)
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        client = service.client
        region = client.post("/v1/regions", json=world.body).raise_for_status().json()
        jobs = [
            client.run("/v1/incident-sets", content=as_csv(each), headers={"Content-Type": "text/csv"})
            for each in sets
        ]
        request = {"region_id": region["id"], "incident_set_ids": [job["incident_set_id"] for job in jobs]}

        def seconds(method: str) -> float:
            taken, job, result = finish(client, "/v1/estimates", request | {"method": method})
            if result is None:
                raise RuntimeError(job["error"]["detail"])
            return taken

        seconds("flow")  # warms the worker up
        flow, learned = (
            statistics.median(seconds(each) for _ in range(runs)) for each in ("flow", "learned")
        )
    fits = []
    for _ in range(runs):
        started = time.perf_counter()
        world.paper_shares(*sets)
        fits.append(time.perf_counter() - started)
    heading("posts", "incidents", "`flow`, s", "`learned`, s", "ratio", "the fit of `flow` alone, s")
    times = flow, learned, learned / flow, statistics.median(fits)
    say(f"{posts:,}", f"{incidents:,}", *(f"{each:.2f}" for each in times))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--posts", type=int, default=1_000)
    parser.add_argument("--incidents", type=int, default=100_000)
    parser.add_argument("--runs", type=int, default=3)
    main(**vars(parser.parse_args()))
