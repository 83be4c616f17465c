"""Imports synthetic arrest files over HTTP, and reports time and peak memory.

    python -m benchmarks.imports [--rows 100000 300000 1000000] [--format csv|dms|xlsx|geojson]

Each size gets a fresh service on loopback. Time runs from the first byte sent until the job has succeeded.
CPU is that of all the service's processes. Memory is their summed proportional set size, sampled every 50 ms;
it includes the store. Every row has its own position and its own time of day.
"""

import argparse
import csv
import json
import random
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import psutil

from tests.support.service_processes import Service

HEADER = ["Parte", "Nombre", "RUT", "Fecha y hora", "Comuna", "Delito", "Latitud", "Longitud"]
CRIMES = ["Tráfico de drogas", "Contrabando", "Ingreso clandestino"]
LONGEST_SECONDS = 900


def arrests(count: int) -> Iterator[list]:
    chance = random.Random(0)
    for number in range(count):
        when = datetime(2015, 1, 1) + timedelta(seconds=chance.randrange(10 * 365 * 86_400))
        place = round(chance.uniform(-19.2, -17.5), 6), round(chance.uniform(-70.3, -69), 6)
        person = f"Persona sintética {number}", f"{number:08}-K"
        yield [number, *person, when, "Putre", chance.choice(CRIMES), *place]


def sexagesimal(degrees: float, hemisphere: str) -> str:
    minutes, seconds = divmod(round(abs(degrees) * 3600, 2), 60)
    return f"{minutes // 60:.0f}°{minutes % 60:.0f}'{seconds:.2f}\"{hemisphere}"


def write(path: Path, kind: str, count: int) -> None:
    if kind == "xlsx":
        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet()
        sheet.append(HEADER)
        for row in arrests(count):
            sheet.append(row)
        book.save(path)
    elif kind == "geojson":
        with path.open("w", encoding="utf-8") as file:
            file.write('{"type": "FeatureCollection", "features": [')
            for *cells, lat, lon in arrests(count):
                properties = dict(zip(HEADER, map(str, cells), strict=False))
                geometry = {"type": "Point", "coordinates": [lon, lat]}
                feature = {"type": "Feature", "properties": properties, "geometry": geometry}
                file.write("," * (cells[0] > 0) + json.dumps(feature))
            file.write("]}")
    else:
        with path.open("w", encoding="cp1252", newline="") as file:
            writer = csv.writer(file, delimiter=";")
            writer.writerow(HEADER)
            for *before, when, town, crime, lat, lon in arrests(count):
                place = [str(lat).replace(".", ","), str(lon).replace(".", ",")]
                if kind == "dms":
                    place = [sexagesimal(lat, "S"), sexagesimal(lon, "O")]
                writer.writerow([*before, f"{when:%d-%m-%Y %H:%M:%S}", town, crime, *place])


class Meter(threading.Thread):
    """Follows the service's processes until `done` is set."""

    def __init__(self, service: Service) -> None:
        super().__init__(daemon=True)
        self.service, self.done = service, threading.Event()
        self.cpu: dict[int, float] = {}
        self.idle_bytes = self.peak_bytes = self.sample()
        self.cpu_before = sum(self.cpu.values())

    def sample(self) -> int:
        total = 0
        for process in self.service.family():
            with suppress(psutil.Error):
                memory = process.memory_full_info()
                total += getattr(memory, "pss", memory.rss)
                self.cpu[process.pid] = sum(process.cpu_times()[:2])
        return total

    def run(self) -> None:
        while not self.done.wait(0.05):
            self.peak_bytes = max(self.peak_bytes, self.sample())


def measure(folder: Path, kind: str, count: int) -> str:
    path = folder / "arrests"
    write(path, kind, count)
    with Service(folder) as service, path.open("rb") as file:
        client = service.client
        client.run("/v1/incident-sets", content=b"crime,lat,lon\nwarm-up,1,1")
        meter = Meter(service)
        meter.start()
        start = time.perf_counter()
        job = client.start("/v1/incident-sets", content=file, timeout=LONGEST_SECONDS)
        uploaded = time.perf_counter()
        while "ended_at" not in job and time.perf_counter() < start + LONGEST_SECONDS:
            time.sleep(0.1)
            job = client.read(f"/v1/jobs/{job['id']}")
        seconds = time.perf_counter() - start
        meter.done.set()
        meter.join()
        if job["status"] != "succeeded" or client.read(job["result_url"])["rows_accepted"] != count:
            raise SystemExit(f"Not every row was imported: {job}")
    cpu = sum(meter.cpu.values()) - meter.cpu_before
    return (
        f"| {count:,} | {path.stat().st_size / 1e6:.0f} | {uploaded - start:.1f} | {seconds:.1f} | {cpu:.1f} "
        f"| {meter.idle_bytes / 1e6:.0f} | {meter.peak_bytes / 1e6:.0f} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--rows", type=int, nargs="+", default=[100_000, 300_000, 1_000_000])
    parser.add_argument("--format", choices=["csv", "dms", "xlsx", "geojson"], default="csv")
    options = parser.parse_args()
    print("| rows | file, MB | upload, s | in all, s | CPU, s | idle, MB | peak, MB |")
    print("|---|---|---|---|---|---|---|")
    for count in options.rows:
        with tempfile.TemporaryDirectory() as folder:
            print(measure(Path(folder), options.format, count), flush=True)


if __name__ == "__main__":
    main()
