"""Many clients post games while a worker is killed, or the store's primary. It reports what was lost.

    python -m benchmarks.load [--jobs 500] [--clients 20] [--precincts 7] [--failover [--lag 1]]
    python -m benchmarks.load --phones 1000

It starts its own store, API and two workers on loopback, and stops by itself. With --failover the store has a
replica and three Sentinels. Only a failover may lose a job, and nothing may double one or leave one unended.
"""

import argparse
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

import httpx

from benchmarks.phones import measure_phones
from benchmarks.timing import percentiles
from tests.support.games import random_game
from tests.support.service_cluster import Cluster
from tests.support.service_failover import Replica, sentinel_url, start_sentinels
from tests.support.service_processes import Process

POLL_SECONDS = 0.1
LONGEST_SECONDS = 600
DOWN_AFTER_SECONDS = 5
SENTINELS = 3


@dataclass
class Tally:
    jobs: list[dict] = field(default_factory=list)
    lost: list[dict] = field(default_factory=list)
    refused_at: list[float] = field(default_factory=list)
    post_seconds: list[float] = field(default_factory=list)
    poll_seconds: list[float] = field(default_factory=list)


class Dispatcher:
    """Posts each game and polls until its job ends. It tries again on 503, and posts a lost job again."""

    def __init__(self, cluster: Cluster, tally: Tally, deadline: float) -> None:
        headers = {"Authorization": f"Bearer {cluster.key}"}
        self._client = httpx.Client(base_url=cluster.client.url, headers=headers, timeout=30, trust_env=False)
        self._tally, self._deadline = tally, deadline

    def run(self, games: Iterator[tuple[int, dict]]) -> None:
        with self._client:
            for number, game in games:
                while not self._plan(number, game):
                    pass

    def _ask(self, method: str, path: str, **options: object) -> httpx.Response:
        while time.monotonic() < self._deadline:
            answer = self._client.request(method, path, **options)
            if answer.status_code != 503:
                return answer
            self._tally.refused_at.append(time.time())
            time.sleep(5 * POLL_SECONDS)
        raise TimeoutError(f"Jobs were still under way after {LONGEST_SECONDS} s.")

    def _plan(self, number: int, game: dict) -> bool:
        """Whether its job was still known at the end."""
        answer = self._ask("POST", "/v1/games", json=game, headers={"Idempotency-Key": str(number)})
        job = answer.raise_for_status().json()
        self._tally.post_seconds.append(answer.elapsed.total_seconds())
        while True:
            if "ended_at" in job:
                if job["status"] != "succeeded":
                    raise RuntimeError(f"A job did not succeed: {job}")
                if self._ask("GET", job["result_url"]).is_success:
                    self._tally.jobs.append(job)
                    return True
            time.sleep(POLL_SECONDS)
            answer = self._ask("GET", f"/v1/jobs/{job['id']}")
            if answer.status_code == 404:
                self._tally.lost.append(job)
                return False
            self._tally.poll_seconds.append(answer.elapsed.total_seconds())
            job = answer.raise_for_status().json()


def moments(jobs: list[dict], name: str) -> list[float]:
    return [datetime.fromisoformat(job[name]).timestamp() for job in jobs]


def timings(tally: Tally, killed_at: float) -> dict[str, str]:
    """Throughput leaves out an interrupted job, whose wait for its lease is a setting and not work."""
    smooth = [job for job in tally.jobs if job["attempts"] == 1]
    seconds = max(moments(smooth, "ended_at")) - min(moments(smooth, "created_at"))
    rows = {
        "throughput": f"{len(smooth) / seconds:.1f} jobs a second",
        "poll latency: median, 95th and 99th percentile": percentiles(tally.poll_seconds),
        "POST latency, likewise": percentiles(tally.post_seconds),
    }
    if again := moments([job for job in tally.jobs if job["attempts"] > 1], "started_at"):
        rows["interrupted jobs, and when the last ran again"] = (
            f"{len(again)}, {max(again) - killed_at:.1f} s"
        )
    return rows


def failover_rows(cluster: Cluster, tally: Tally, killed_at: float) -> dict[str, str]:
    """Every job that a client saw end must be checked again, since its end or all of it may be gone."""
    now = [cluster.client.get(f"/v1/jobs/{job['id']}") for job in tally.jobs]
    gone = [job for job, answer in zip(tally.jobs, now, strict=True) if answer.status_code == 404]
    kept = [job for job in tally.jobs if job not in gone]
    redone = [job for job in kept if cluster.client.finish(job)["ended_at"] != job["ended_at"]]
    tally.lost += gone
    tally.jobs = kept
    oldest = min(moments(tally.lost, "created_at"), default=killed_at)
    last_refusal = max(tally.refused_at, default=killed_at)
    resumed = [moment for moment in moments(kept, "ended_at") if moment > killed_at + 1]
    return {
        "lost jobs that a client had seen end": str(len(gone)),
        "the oldest lost job was accepted before the kill by": f"{killed_at - oldest:.1f} s",
        "results that were lost and computed again": str(len(redone)),
        "answers of 503": str(len(tally.refused_at)),
        "the last of them after the kill": f"{last_refusal - killed_at:.1f} s",
        "the first job ended after the kill": f"{min(resumed, default=killed_at) - killed_at:.1f} s",
    }


def failover(cluster: Cluster, lag_seconds: float) -> Callable[[], Process]:
    """Sets it up. What it returns lets the replica fall behind, and names the process to kill."""
    replica = Replica(cluster)
    ports = start_sentinels(cluster, SENTINELS, DOWN_AFTER_SECONDS, "benchmark")
    cluster.connect_by(sentinel_url(ports, "benchmark"))

    def fall_behind() -> Process:
        if lag_seconds:
            replica.fall_behind()
            time.sleep(lag_seconds)
        return cluster.store

    return fall_behind


def measure(cluster: Cluster, games: list[dict], options: argparse.Namespace) -> bool:
    cluster.start_store()
    choose_victim = failover(cluster, options.lag) if options.failover else lambda: workers[0]
    cluster.start_api()
    workers = [cluster.start_worker(), cluster.start_worker()]
    tally, deadline = Tally(), time.monotonic() + LONGEST_SECONDS
    with ThreadPoolExecutor(options.clients) as pool:
        unposted = enumerate(games)
        running = [
            pool.submit(Dispatcher(cluster, tally, deadline).run, unposted) for _ in range(options.clients)
        ]
        while len(tally.jobs) < len(games) / 2 and not any(client.done() for client in running):
            time.sleep(0.01)
        victim = choose_victim()
        killed_at = time.time()
        victim.kill()
        for client in running:
            client.result()

    rows = timings(tally, killed_at)
    if options.failover:
        rows |= failover_rows(cluster, tally, killed_at)
    surplus = [
        cluster.client.metric(name) - len(tally.jobs) for name in ("ronda_jobs", "ronda_jobs_ended_total")
    ]
    if not options.failover:  # after which a result that was lost is rightly stored again
        results = Counter(event["job_id"] for event in cluster.events("attempt ended", status="succeeded"))
        surplus.append(results.total() - len(results))
    doubled = int(max(surplus))
    print(f"| {len(games)} games from {options.clients} clients | |\n|---|---|")
    for name, value in (
        {"accepted jobs lost, and doubled": f"{len(tally.lost)}, and {doubled}"} | rows
    ).items():
        print(f"| {name} | {value} |")
    return doubled == 0 and (options.failover or not tally.lost)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--jobs", type=int, default=500)
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--precincts", type=int, default=7)
    parser.add_argument("--failover", action="store_true", help="kill the primary, and no worker")
    parser.add_argument(
        "--lag", type=float, default=0, help="seconds for which the replica hears nothing first"
    )
    parser.add_argument("--phones", type=int, help="instead, time so many phones during a backup and uploads")
    options = parser.parse_args()
    patrols = max(1, options.precincts // 3)
    games = [random_game("uniform", options.precincts, patrols, seed=seed) for seed in range(options.jobs)]
    with tempfile.TemporaryDirectory() as folder, Cluster(Path(folder), api_processes=2) as cluster:
        if options.phones:
            return measure_phones(cluster, options.phones)
        sys.exit(0 if measure(cluster, games, options) else 1)


if __name__ == "__main__":
    main()
