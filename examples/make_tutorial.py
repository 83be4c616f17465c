"""Writes the tutorial's files: `python -m examples.make_tutorial`. All that is in them is synthetic."""

import csv
import datetime
import random
import tempfile
import zipfile
from pathlib import Path

import numpy as np
import pyogrio.raw
import pyproj
import shapely
import xlsxwriter

# Code, name, latitude, longitude, and how much is smuggled past it.
POSTS = [
    ("N1", "Condor Pass", -19.02, -68.93, 2),
    ("N2", "Salt Ford", -19.10, -68.83, 5),
    ("N3", "Old Sulphur Mine", -19.18, -68.76, 1),
    ("N4", "Customs Track", -19.27, -68.69, 9),
    ("C1", "Twin Cairns", -19.38, -68.56, 4),
    ("C2", "Llama Wells", -19.48, -68.59, 2),
    ("C3", "Red Gorge", -19.60, -68.67, 6),
    ("C4", "Windy Saddle", -19.71, -68.76, 1),
    ("S1", "Flamingo Lagoon", -19.84, -68.66, 3),
    ("S2", "Broken Bridge", -19.96, -68.65, 7),
    ("S3", "Black Hill", -20.08, -68.73, 2),
    ("S4", "Quinoa Fields", -20.19, -68.82, 1),
]
STATIONS = [
    ("North Gate", -19.09, -69.00),
    ("Crossroads", -19.30, -68.76),
    ("High Plain", -19.57, -68.76),
    ("Valley", -19.44, -69.00),
    ("Lakeside", -19.88, -68.78),
    ("South Gate", -20.14, -68.90),
]
OFFENCES = {
    "Cigarette smuggling": 30,
    "Drug trafficking": 22,
    "Stolen vehicle": 14,
    "Fuel smuggling": 12,
    "Drug precursors": 8,
    "Clothing smuggling": 7,
    "Drug possession": 4,
    "Drunk driving": 3,
}
ARRESTS = 400


def write_posts(path: Path) -> None:
    with xlsxwriter.Workbook(path) as book:
        book.set_properties({"created": datetime.datetime(2026, 1, 1)})
        sheet = book.add_worksheet("Posts")
        sheet.write(0, 0, "Observation posts (synthetic data)")
        for row, cells in enumerate([("Code", "Post", "Latitude", "Longitude"), *POSTS], start=2):
            sheet.write_row(row, 0, cells[:4])


def write_roads(path: Path) -> None:
    """A track from beyond the border to each post and on to its nearest station, in UTM 19S."""
    lines = [[(lon, lat) for _, lat, lon in sorted(STATIONS, key=lambda station: station[1])]]
    for _, _, lat, lon, _ in POSTS:
        _, to_lat, to_lon = min(STATIONS, key=lambda station: abs(station[1] - lat))
        lines.append([(lon + 0.2, lat + 0.04), (lon, lat), (to_lon, to_lat)])
    to_utm = pyproj.Transformer.from_crs("EPSG:4326", "EPSG:32719", always_xy=True)
    shapes = shapely.to_wkb([shapely.LineString(np.round(list(to_utm.itransform(line)))) for line in lines])
    names = [np.array([f"Track {number}" for number in range(len(lines))], dtype=object)]
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(path, "w") as archive:
        layer = f"{folder}/roads.shp"
        pyogrio.raw.write(layer, shapes, names, ["name"], geometry_type="LineString", crs="EPSG:32719")
        for part in sorted(Path(folder).iterdir()):
            archive.writestr(zipfile.ZipInfo(part.name), part.read_bytes(), zipfile.ZIP_DEFLATED)


def arrests() -> list[tuple[object, ...]]:
    draw = random.Random(7)
    rows = []
    for _ in range(ARRESTS):
        [(_, _, lat, lon, _)] = draw.choices(POSTS, [post[-1] for post in POSTS])
        [offence] = draw.choices(list(OFFENCES), list(OFFENCES.values()))
        day = datetime.date(2024, 1, 1) + datetime.timedelta(draw.randrange(730))
        rows.append((day, offence, f"{draw.gauss(lat, 0.015):.4f}", f"{draw.gauss(lon - 0.01, 0.02):.4f}"))
    return [("Date", "Offence", "Latitude", "Longitude"), *sorted(rows)]


def write(folder: Path) -> None:
    write_posts(folder / "posts.xlsx")
    write_roads(folder / "roads.zip")
    tables = {"precincts.csv": [("Precinct", "Latitude", "Longitude"), *STATIONS], "arrests.csv": arrests()}
    for name, rows in tables.items():
        with (folder / name).open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)  # type: ignore[arg-type]


if __name__ == "__main__":
    write(Path(__file__).parent / "tutorial")
