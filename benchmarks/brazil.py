"""The backtest on real records: crashes on Brazil's federal highways, with a state's speed cameras as posts.

    python -m benchmarks.brazil FOLDER [STATE ...]

FOLDER holds `brazil_prf_2024.csv` and `brazil_speed_cameras.csv`; docs/performance.md says where they come
from. Crashes are not crossings, but they are real, dated, and clustered along roads. Nothing in it is timed.
"""

import argparse
import csv
from pathlib import Path

from benchmarks.speed import heading, say
from schemas.common.progress import Watcher
from schemas.game.models import Location
from schemas.region.schema import RegionSchema
from tests.support.arrests import imported, parameters
from worker.payoffs.estimate import backtested_estimate
from worker.payoffs.geodesy import distances_km

APART_KM, VISIBILITY_KM = 5, 2.5


def cameras_of(folder: Path, state: str) -> list[tuple[Location, str]]:
    """Each with its highway. Cameras come in pairs and clusters, of which the first is kept."""
    kept: list[tuple[Location, str]] = []
    with (folder / "brazil_speed_cameras.csv").open(encoding="latin-1", newline="") as file:
        for row in csv.DictReader(file, delimiter=";"):
            if row["uf"] == state:
                place = Location(*(float(row[axis].replace(",", ".")) for axis in ("latitude", "longitude")))
                if not kept or distances_km([place], [each for each, _ in kept]).min() >= APART_KM:
                    kept.append((place, row["rodovia"]))
    return kept


def region_of(cameras: list[tuple[Location, str]]):
    """There is no road layer, so each post gets the one highway across its area. Routes start at the ends."""
    ends = set()
    for highway in {name for _, name in cameras}:
        places = [place for place, name in cameras if name == highway]
        apart = distances_km(places, places)
        ends |= {places[index] for index in divmod(int(apart.argmax()), len(places))}
    origins = [{"location": vars(place)} for place in sorted(ends, key=lambda place: (place.lat, place.lon))]
    post = {"precinct": "P1", "visibility_km": VISIBILITY_KM, "road_km": 2 * VISIBILITY_KM}
    return RegionSchema().load(
        {
            "precincts": [{"id": "P1"}, {"id": "P2"}],
            "pairings": [{"precincts": ["P1", "P2"]}],
            "patrols": 1,
            "targets": [
                post | {"id": f"T{n}", "location": vars(place)} for n, (place, _) in enumerate(cameras)
            ],
            "crimes": [{"id": "crash", "gain": 1, "capture_cost": 0, "origins": origins}],
        }
    )


def main(folder: Path, states: list[str]) -> None:
    crashes = imported((folder / "brazil_prf_2024.csv").read_bytes(), crime="crash").incidents
    say(f"{len(crashes.records):,} crashes. Scores: bits, and the share at the top quarter of the posts.")
    forecasts = ("even", "flow", "counts", "learned")
    heading("state", "posts", "near the region", "near a post", "scored", *forecasts, "verdict on `flow`")
    for state in states:
        region = region_of(cameras_of(folder, state))
        estimate = backtested_estimate(region, [crashes], parameters(), "estimate", Watcher())
        near = estimate.nearness
        own = parameters(max_distance_km=near.near_km)
        [test] = backtested_estimate(region, [crashes], own, "estimate", Watcher()).backtest
        scores = {
            each.forecast: f"{each.bits:z.2f} ± {each.standard_error:.2f}, {each.top_share:.0%}"
            for each in test.scores
        }
        sizes = (
            f"{size:,}" for size in (len(region.targets), near.near_region, near.near_posts, test.scored)
        )
        say(state, *sizes, *(scores[name] for name in forecasts), f"`{test.verdict}`")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("states", nargs="*", default=["MG", "RJ", "SC", "SP"])
    main(**vars(parser.parse_args()))
