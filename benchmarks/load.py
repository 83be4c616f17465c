"""Many clients post games while a worker is killed. No job may be lost or doubled.

    python -m benchmarks.load [--jobs 500] [--clients 20] [--precincts 7]

It starts its own store, API and two workers on loopback, and stops by itself.
"""

import argparse
import statistics
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

import httpx

from tests.support.games import random_game
from tests.support.service_cluster import Cluster
from tests.support.service_processes import Process

POLL_SECONDS = 0.1
LONGEST_SECONDS = 600


@dataclass
class Tally:
    jobs: list[dict] = field(default_factory=list)
    post_seconds: list[float] = field(default_factory=list)
    poll_seconds: list[float] = field(default_factory=list)


def run_client(cluster: Cluster, games: Iterator[dict], tally: Tally, deadline: float) -> None:
    """Posts each game and polls until its job ends, as a dispatch system would."""
    headers = {"Authorization": f"Bearer {cluster.key}"}
    with httpx.Client(base_url=cluster.client.url, headers=headers, timeout=30, trust_env=False) as client:
        for game in games:
            answer = client.post("/v1/games", json=game).raise_for_status()
            tally.post_seconds.append(answer.elapsed.total_seconds())
            job = answer.json()
            while "ended_at" not in job:
                if time.monotonic() > deadline:
                    return
                time.sleep(POLL_SECONDS)
                answer = client.get(f"/v1/jobs/{job['id']}").raise_for_status()
                tally.poll_seconds.append(answer.elapsed.total_seconds())
                job = answer.json()
            if (
                job["status"] == "succeeded"
                and client.get(job["result_url"]).json()["game_id"] == job["game_id"]
            ):
                tally.jobs.append(job)


def kill_midway(worker: Process, tally: Tally, jobs: int, deadline: float) -> float:
    """Returns when, by the wall clock."""
    while len(tally.jobs) < jobs / 2 and time.monotonic() < deadline:
        time.sleep(0.01)
    killed_at = time.time()
    worker.kill()
    return killed_at


def percentiles(seconds: list[float]) -> str:
    cuts = statistics.quantiles(seconds, n=100, method="inclusive")
    return ", ".join(f"p{rank} {1000 * cuts[rank - 1]:.0f} ms" for rank in (50, 95, 99))


def moments(jobs: list[dict], name: str) -> list[float]:
    return [datetime.fromisoformat(job[name]).timestamp() for job in jobs]


def print_timings(tally: Tally, killed_at: float) -> None:
    """Throughput leaves out an interrupted job, whose wait for its lease is a setting and not work."""
    smooth = [job for job in tally.jobs if job["attempts"] == 1]
    seconds = max(moments(smooth, "ended_at")) - min(moments(smooth, "created_at"))
    print(f"throughput: {len(smooth) / seconds:.1f} jobs/s")
    print(f"POST: {percentiles(tally.post_seconds)}")
    print(f"poll: {percentiles(tally.poll_seconds)} ({len(tally.poll_seconds):,} polls)")
    again = moments([job for job in tally.jobs if job["attempts"] > 1], "started_at")
    delay = f", {max(again) - killed_at:.1f} s after the kill" if again else ""
    print(f"interrupted and run again: {len(again)}{delay}")


def measure(cluster: Cluster, games: list[dict], clients: int) -> bool:
    cluster.start_store()
    cluster.start_api()
    victim, _ = cluster.start_worker(), cluster.start_worker()
    tally, began = Tally(), time.monotonic()
    deadline = began + LONGEST_SECONDS
    with ThreadPoolExecutor(clients) as pool:
        unposted = iter(games)
        running = [pool.submit(run_client, cluster, unposted, tally, deadline) for _ in range(clients)]
        killed_at = kill_midway(victim, tally, len(games), deadline)
        for client in running:
            client.result()
    seconds = time.monotonic() - began

    lost = len(games) - len({job["id"] for job in tally.jobs})
    results = Counter(event["job_id"] for event in cluster.events("attempt ended", status="succeeded"))
    surplus = [cluster.client.metric(name) - len(games) for name in ("ronda_jobs", "ronda_jobs_ended_total")]
    doubled = int(max(results.total() - len(results), *surplus))
    print(f"{len(games)} jobs from {clients} clients: {lost} lost, {doubled} doubled")
    print(f"all ended in {seconds:.1f} s")
    print_timings(tally, killed_at)
    return lost == doubled == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--jobs", type=int, default=500)
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--precincts", type=int, default=7)
    options = parser.parse_args()
    patrols = max(1, options.precincts // 3)
    games = [random_game("uniform", options.precincts, patrols, seed=seed) for seed in range(options.jobs)]
    with tempfile.TemporaryDirectory() as folder, Cluster(Path(folder), api_processes=2) as cluster:
        sys.exit(0 if measure(cluster, games, options.clients) else 1)


if __name__ == "__main__":
    main()
