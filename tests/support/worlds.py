"""Synthetic borders whose true flows are known, with their arrests and their patrols' watches."""

import datetime

import numpy as np

from schemas.common.progress import Watcher
from schemas.estimate.models import EstimateParameters
from schemas.region.schema import RegionSchema
from schemas.sensitivity.models import Setting
from worker.incidents.records import RECORD, Incidents
from worker.payoffs.estimate import backtested_estimate, estimate_game
from worker.payoffs.learning.watches import Watch
from worker.payoffs.model import PayoffModel

KM = 1 / 111  # in degrees
ARRESTS_FROM, ARREST_DAYS = datetime.date(2022, 1, 1), 1090
WATCHES_FROM = datetime.date(2025, 1, 6)
CRIME = "goods"


def shares(weights):
    return np.asarray(weights, dtype=float) / np.sum(weights)


def flows_of(estimate, field="flow"):
    return np.array([getattr(flow, field) for flow in estimate.flows if flow.crime == CRIME])


def bits(truth, guess):
    """Gained over an even spread, for each true crossing."""
    return float(truth @ np.log2(len(truth) * np.maximum(shares(guess), 1e-12)))


def bits_lost(truth, guess):
    return bits(truth, truth) - bits(truth, guess)


def as_csv(incidents):
    rows = (
        f"{datetime.date.fromordinal(day)},{lat:.5f},{lon:.5f},{incidents.labels[label]}"
        for lat, lon, day, _, label in incidents.records.tolist()
    )
    return "\n".join(["date,lat,lon,crime", *rows]).encode()


def as_log(watches):
    rows = (f"{each.target},{each.date},6,{each.findings[CRIME]},Badge 4471" for each in watches)
    return "\n".join(["post,date,hours,findings,officer", *rows]).encode()


class World:
    """Posts on a line from north to south, each seeing a quarter of the way to the next, and one crime."""

    def __init__(self, seed=0, posts=20, spacing_km=20):
        self.chance, self.posts, self.spacing_km = np.random.default_rng(seed), posts, spacing_km
        precincts = [f"P{number}" for number in range(2 * -(-posts // 4))]
        origins = [{"location": self.place(part * posts, -100)} for part in (0.15, 0.5, 0.8)]
        self.body = {
            "name": "A synthetic border",
            "precincts": [{"id": name} for name in precincts],
            "pairings": [
                {"precincts": list(pair), "fixed": True}
                for pair in zip(precincts[::2], precincts[1::2], strict=True)
            ],
            "patrols": len(precincts) // 2,
            "targets": [
                {
                    "id": f"T{post}",
                    "precinct": f"P{post // 2}",
                    "location": self.place(post, 0),
                    "visibility_km": spacing_km / 4,
                    "road_km": self.chance.uniform(1, 14),
                }
                for post in range(posts)
            ],
            "crimes": [{"id": CRIME, "gain": 1, "capture_cost": 0, "origins": origins}],
        }

    def place(self, post, inland_km):
        return {"lat": -18 - self.spacing_km * KM * post, "lon": -69 - KM * inland_km}

    def scattered(self, spread=1.0):
        return shares(np.exp(self.chance.normal(0, spread, self.posts)))

    def inland(self, count=600, days=(0, ARREST_DAYS)):
        return self._incidents(self.chance.uniform(0, self.posts, count), (80, 160), days)

    def near_posts(self, weights, count, days=(0, ARREST_DAYS)):
        """`days` count from ARRESTS_FROM; with None, the arrests are undated."""
        posts = self.chance.choice(self.posts, count, p=shares(weights))
        return self._incidents(posts + self.chance.uniform(-0.1, 0.1, count), (0, self.spacing_km / 5), days)

    def in_groups(self, weights, count, dated="day", placed="alike", size=4):
        """`dated` is by day, month, midnight or None; `placed` is alike, apart or at_posts."""
        near = self.near_posts(weights, count, (0, ARREST_DAYS) if dated else None)
        records = near.records.repeat(self.chance.geometric(1 / size, count))
        if dated == "month":
            records["day"] = [
                datetime.date.fromordinal(day).replace(day=1).toordinal() for day in records["day"]
            ]
            records["exact_day"] = False
        if dated == "midnight":
            records["day"] += self.chance.integers(0, 2, len(records))
        if placed == "apart":
            for axis in ("lat", "lon"):
                records[axis] += self.chance.uniform(-0.05, 0.05, len(records)) * KM
        if placed == "at_posts":
            at = self.place(np.round((-18 - records["lat"]) / (self.spacing_km * KM)), 0)
            records["lat"], records["lon"] = at["lat"], at["lon"]
        return Incidents(near.labels, records)

    def _incidents(self, along, inland_km, days):
        records = np.zeros(len(along), RECORD)
        place = self.place(along, self.chance.uniform(*inland_km, len(along)))
        records["lat"], records["lon"] = place["lat"], place["lon"]
        if days:
            records["day"] = ARRESTS_FROM.toordinal() + self.chance.integers(*days, len(along))
            records["exact_day"] = True
        return Incidents((CRIME,), records)

    def watches(self, rates, coverage, days, planned=0.0):
        """On each of `days`, counted from WATCHES_FROM, a post is watched with its chance in `coverage`.

        `planned` is the coverage that the watches say was in force.
        """
        planned = np.broadcast_to(planned, self.posts).tolist()
        return [
            watch(post, day, int(self.chance.poisson(rates[post])), coverage=planned[post])
            for day in days
            for post in np.flatnonzero(self.chance.random(self.posts) < coverage).tolist()
        ]

    def estimate(self, *sets, watches=(), **given):
        return backtested_estimate(*self._request(sets, given), watches)

    def game(self, *sets, watches=()):
        """The learned one, without the time that a backtest takes."""
        region, sets, parameters, *_ = self._request(sets, {"method": "learned"})
        setting = Setting(rationality=parameters.rationality, crime_clusters={CRIME: parameters.clusters})
        return PayoffModel(region, sets, parameters, watches).game(setting)

    def paper_shares(self, *sets, **given):
        return shares(flows_of(estimate_game(*self._request(sets, given))))

    def _request(self, sets, given):
        parameters = EstimateParameters(region_id="region", incident_set_ids=("set",), **given)
        return RegionSchema().load(self.body), list(sets), parameters, "estimate", Watcher()


def watch(post, day, found, nights=1.0, coverage=0.0):
    date = WATCHES_FROM + datetime.timedelta(day)
    end = date + datetime.timedelta(1)
    return Watch(
        target=f"T{post}", date=date, end_date=end, nights=nights, coverage=coverage, findings={CRIME: found}
    )
