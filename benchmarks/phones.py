"""The latency of polling phones while the store is backed up, and while files are uploaded. See `load`."""

import io
import os
import subprocess
import threading
import time
import zipfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from http.client import HTTPConnection
from itertools import count, cycle

import psutil

from benchmarks.imports import write
from benchmarks.orders import game_of
from benchmarks.timing import percentiles
from tests.support.arrests import workbook
from tests.support.sectors import Sector, day, today
from tests.support.service_client import bearer
from tests.support.service_cluster import Cluster
from tests.support.service_processes import RONDA
from worker.store.keys import Keys
from worker.store.store import Store

PAIRS, PAST_WEEKS = 77, 250
POLL_SECONDS = 10
STORE_BYTES = 1.1e9


@dataclass
class Phone:
    """It asks what the page asks: its sector, and its shifts from two weeks ago."""

    key: str
    paths: list[str]
    tags: dict[str, str] = field(default_factory=dict)

    def poll(self, port: int) -> bool:
        connection, answered = HTTPConnection("127.0.0.1", port, timeout=60), True
        for path in self.paths:
            connection.request(
                "GET", path, headers=bearer(self.key) | {"If-None-Match": self.tags.get(path, "")}
            )
            answer = connection.getresponse()
            answer.read()
            self.tags[path], answered = answer.getheader("ETag", ""), answered and answer.status < 400
        connection.close()
        return answered


def fill(cluster: Cluster) -> tuple[Sector, list[dict]]:
    """A sector with five years of reports, and copies of its records until the store is large enough."""
    client, redis, sector = cluster.client, cluster.redis, Sector(cluster.client, notice_days=7)
    game_id = client.run("/v1/games", game_of(PAIRS))["game_id"]
    shifts = sector.issue(game_id, day(-7 * PAST_WEEKS, today()), periods=PAST_WEEKS + 4)
    past = [shift for shift in shifts if shift["date"] < day(-1, today())]
    reports = [{"shift_id": shift["id"], "outcome": "done", "findings": []} for shift in past]
    client.post(f"{sector.url}/reports", json={"reports": reports}).raise_for_status()
    numbers = count()
    while redis.info("memory")["used_memory"] < STORE_BYTES:
        copy = f"copy-{next(numbers)}"
        for kind in ("orders", "reports", "nights"):
            redis.copy(f"ronda:{kind}:{sector.id}", f"ronda:{kind}:{copy}")
    return sector, past


def empty_cells(mebibytes: int) -> bytes:
    """A small workbook that unpacks to so much."""
    source, content = zipfile.ZipFile(io.BytesIO(workbook(A=[["shift_id", "outcome"]]))), io.BytesIO()
    blanks = (b"<row>" + b"<c/>" * 1021 + b"</row>") * 256 * mebibytes
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</sheetData>", blanks + b"</sheetData>"))
    return content.getvalue()


def during(cluster: Cluster, phones: list[Phone], title: str, work: Callable[[], str | None]) -> None:
    """A poll's time runs from when it was due, so one that waits for a free thread is not left out."""
    seconds, failed, ended = [], [], threading.Event()

    def poll(phone: Phone, due: float) -> None:
        failed.append(not phone.poll(cluster.client.base_url.port))
        seconds.append(time.monotonic() - due)

    def keep_polling() -> None:
        with ThreadPoolExecutor(200) as pool:
            polls = []
            for number, phone in enumerate(cycle(phones)):
                due = began + number * POLL_SECONDS / len(phones)
                if ended.wait(max(0, due - time.monotonic())):
                    break
                polls.append(pool.submit(poll, phone, due))
        for each in polls:
            each.result()

    cluster.redis.slowlog_reset()
    with ThreadPoolExecutor(1) as pool:
        began = time.monotonic()
        polling = pool.submit(keep_polling)
        try:
            remark, took = work(), time.monotonic() - began
        finally:
            ended.set()
        polling.result()
    pause = max((entry["duration"] for entry in cluster.redis.slowlog_get(10_000)), default=0) / 1000
    cells = (
        f"{took:.0f}",
        f"{len(seconds):,}",
        sum(failed),
        percentiles(seconds),
        f"{1000 * max(seconds):.0f}",
    )
    print("|", " | ".join(map(str, [title, *cells, f"{pause:.0f}", remark or ""])), "|", flush=True)


def measure_phones(cluster: Cluster, phone_count: int) -> None:
    cluster.start_store("--slowlog-log-slower-than", 1000, "--slowlog-max-len", 10_000)
    cluster.start_api()
    cluster.start_worker("solving", "sampling", "estimation")
    (sector, past), keys, redis = fill(cluster), Keys(Store(cluster.redis_url)), cluster.redis
    paths = [sector.url, f"{sector.url}/shifts?first_date={day(-14, today())}"]
    phones = [
        Phone(keys.create(f"phone-{n}", "reporter", (f"P{n % (2 * PAIRS)}",), sector_id=sector.id), paths)
        for n in range(phone_count)
    ]
    write(arrests := cluster.folder / "arrests.csv", "csv", 1_000_000)
    blank = empty_cells(120)
    while redis.info("persistence")["aof_rewrite_in_progress"]:  # of the filling
        time.sleep(1)
    os.sync()

    def back_up() -> str:
        """Reports go on coming meanwhile."""
        stored, most_stored, most_held = redis.info("memory")["used_memory"], 0, 0
        command = [*RONDA, "backup", cluster.folder / "backup"]
        with subprocess.Popen(command, env=cluster.env, stderr=subprocess.DEVNULL) as backup:
            for shift in cycle(past[:5000]):
                if backup.poll() is not None:
                    break
                most_held = max(most_held, psutil.Process(backup.pid).memory_info().rss)
                most_stored = max(most_stored, redis.info("memory")["used_memory"])
                cluster.client.put(f"{sector.url}/shifts/{shift['id']}/report", json={"outcome": "missed"})
                time.sleep(0.1)
        assert backup.returncode == 0
        grown, held = (most_stored - stored) / 1e6, most_held / 1e6
        return f"the store grew by {grown:.0f} MB; the command held {held:.0f} MB"

    def upload() -> None:
        with arrests.open("rb") as file:
            cluster.client.run("/v1/incident-sets", content=file, timeout=600)

    def upload_blanks() -> str:
        def send(_: int) -> int:
            return cluster.client.post(
                f"{sector.url}/reports/file", content=blank, headers=bearer(phones[0].key)
            ).status_code

        with ThreadPoolExecutor(8) as pool:
            return f"answers: {set(pool.map(send, range(8)))}"

    columns = "s | polls | failed | median, 95th, 99th percentile | longest, ms | store's longest pause, ms"
    print(f"| {phone_count:,} phones, during | {columns} | |")
    print("|---" * 8 + "|")
    during(cluster, phones, "their first poll", lambda: time.sleep(POLL_SECONDS))
    during(cluster, phones, "nothing else", lambda: time.sleep(2 * POLL_SECONDS))
    during(cluster, phones, f"a backup of {redis.info('memory')['used_memory'] / 1e9:.1f} GB", back_up)
    during(cluster, phones, f"an import of {arrests.stat().st_size / 1e6:.0f} MB of arrests", upload)
    during(cluster, phones, "eight workbooks of 120 MiB of empty cells", upload_blanks)
