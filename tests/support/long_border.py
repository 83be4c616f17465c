"""A synthetic region of many posts, along the border of Chile and Argentina, and arrests for it."""

import datetime
import itertools
import random

FEATURES = ["Paso", "Quebrada", "Portezuelo", "Río", "Salar", "Cerro", "Vega", "Cañón", "Hito", "Laguna"]
NAMES = [
    "Ñandú", "Cóndor", "del Águila", "Vicuña", "Guanaco", "Llareta", "del Viento", "Azufre", "La Cruz",
    "Ánimas", "Zorro", "Tola", "Bórax", "del Inca", "Parina", "Queñua", "Los Hielos", "Puma", "Cardón",
    "Chañar",
]  # fmt: skip
# Latitudes and longitudes, from north to south
LINE = [(-23.0, -67.1), (-24.0, -67.4), (-24.5, -68.4), (-26.3, -68.6), (-27.0, -68.5), (-28.4, -69.7)]
POSTS_OF_A_PRECINCT = 5


def along(share, inland=0.0):
    leg, rest = divmod(min(share, 0.9999) * (len(LINE) - 1), 1)
    lat, lon = (a + rest * (b - a) for a, b in zip(LINE[int(leg)], LINE[int(leg) + 1], strict=True))
    return {"lat": round(lat, 4), "lon": round(lon - inland, 4)}


def long_border(posts=200):
    rng, stations = random.Random(0), posts // POSTS_OF_A_PRECINCT
    names = [" ".join(words) for words in itertools.product(FEATURES, NAMES)]
    rng.shuffle(names)
    origins = [{"name": f"Origen {n}", "location": along(n / 4, -1.5)} for n in (1, 2, 3)]
    return {
        "name": "A long border (synthetic)",
        "precincts": [
            {"id": f"P{n}", "name": f"Retén {n + 1}", "location": along((n + 0.5) / stations, 0.45)}
            for n in range(stations)
        ],
        "pairings": [{"precincts": [f"P{n}", f"P{n + 1}"], "shifts": 3} for n in range(stations - 1)],
        "patrols": stations * 3 // 8,
        "days": ["mon", "tue", "wed", "thu", "fri", "sat", "sun"],
        "targets": [
            {
                "id": f"T{n + 1}",
                "name": names[n % len(names)],
                "precinct": f"P{n // POSTS_OF_A_PRECINCT}",
                "location": along(n / posts, rng.uniform(0, 0.12)),
                "visibility_km": 1.5,
                "road_km": round(rng.lognormvariate(0, 1.2), 2) * (rng.random() < 0.6),
            }
            for n in range(posts)
        ],
        "crimes": [{"id": "goods", "name": "Contrabando", "gain": 3, "capture_cost": 1, "origins": origins}],
    }


def arrests_inland(count=300):
    """As a CSV file."""
    rng, rows = random.Random(1), ["date,lat,lon,crime"]
    for _ in range(count):
        day = datetime.date(2024, 1, 1) + datetime.timedelta(rng.randrange(700))
        at = along(rng.random(), rng.uniform(0.3, 1.3))
        rows.append(f"{day},{at['lat']},{at['lon']},goods")
    return "\n".join(rows).encode()
