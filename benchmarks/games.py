"""The benchmark's games: synthetic families, and games that the payoff estimator makes."""

import json
import random
import statistics

from schemas.common.documents import encode
from tests.support.games import connected_edges, random_game
from tests.support.small_games import as_game
from worker.equilibrium.strategy_space.averages import met_as_nearly_as_possible

FAMILIES = ("uniform", "flow", "week", "estimated")
KM = 1 / 111  # in degrees


def game_of(client, family: str, precincts: int, patrols: int, types: int, seed: int) -> dict:
    if family == "estimated":
        return _estimated(client, precincts, patrols, types, seed)
    return random_game(family, precincts, patrols, types, seed)


def with_floors_and_duty(game: dict) -> dict:
    """As the page's two controls ask: a quarter of the even coverage, and nearly the even duty."""
    shifts = game["patrols"] * statistics.mean(pairing["shifts"] for pairing in game["pairings"])
    even = 2 * game["patrols"] / len(game["precincts"])
    duty = {"min_duty": 0.75 * even, "max_duty": even + (1 - even) / 4}
    floor = shifts / len(game["targets"]) / len(game["days"]) / 4
    eased = met_as_nearly_as_possible(
        as_game(game | {"min_coverage": floor, "precincts": [each | duty for each in game["precincts"]]})
    )
    return json.loads(encode(eased))


def _estimated(client, precincts: int, patrols: int, types: int, seed: int) -> dict:
    """A synthetic border 600 km long with four posts a precinct, and 500 synthetic arrests a crime."""
    rng = random.Random(f"estimated/{precincts}/{types}/{seed}")

    def place(along: float, inland_km: float) -> dict:
        return {"lat": -18 - 600 * KM * along, "lon": -69 - inland_km * KM}

    posts = 4 * precincts
    region = {
        "precincts": [{"id": f"P{index}"} for index in range(precincts)],
        "pairings": [{"precincts": [f"P{a}", f"P{b}"]} for a, b in connected_edges(precincts, patrols, rng)],
        "patrols": patrols,
        "targets": [
            {
                "id": f"T{index}",
                "precinct": f"P{index // 4}",
                "location": place(index / posts, rng.uniform(0, 10)),
                "road_km": rng.uniform(1, 6),
            }
            for index in range(posts)
        ],
        "crimes": [
            {
                "id": f"K{crime}",
                "gain": rng.uniform(1, 10),
                "capture_cost": rng.uniform(1, 10),
                "origins": [
                    {"name": f"O{index}", "location": place(rng.random(), -rng.uniform(80, 200))}
                    for index in range(3)
                ],
            }
            for crime in range(types)
        ],
    }
    arrests = [(place(rng.random(), rng.uniform(40, 150)), k) for k in range(types) for _ in range(500)]
    table = "lat,lon,crime\n" + "".join(f"{at['lat']:.5f},{at['lon']:.5f},K{k}\n" for at, k in arrests)
    incidents = client.run("/v1/incident-sets", content=table, headers={"Content-Type": "text/csv"})
    region_id = client.post("/v1/regions", json=region).raise_for_status().json()["id"]
    request = {"region_id": region_id, "incident_set_ids": [incidents["incident_set_id"]]}
    return client.result("/v1/estimates", request)["game"]
