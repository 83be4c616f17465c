"""One crime's payoffs by the paper's 4.1, for any lambda and clusters."""

import numpy as np

from schemas.estimate.models import Destination, EstimateParameters
from schemas.game.models import DAYS, Day, Payoff
from schemas.region.models import Crime, Region
from worker.incidents.records import Records
from worker.payoffs.flows.clusters import ArrestPlaces
from worker.payoffs.flows.network import Network, logit_flows
from worker.payoffs.flows.weights import weekday_weights
from worker.payoffs.geodesy import Floats, distances_km


class CrimeModel:
    """One crime's network. It clusters once for each number of clusters that is asked for."""

    def __init__(
        self,
        crime: Crime,
        region: Region,
        road_km: Floats,
        records: Records,
        weights: Floats,
        parameters: EstimateParameters,
        week: Floats | None = None,
    ) -> None:
        """`week` weighs the days from Monday on, unless the parameters ask for the crime's own weights."""
        self.crime = crime
        self.incidents = len(records)
        self.weight = float(np.sort(weights).sum())
        self.places = ArrestPlaces(crime.id, records["lat"], records["lon"], weights)
        self.day_weights: dict[Day, float] = {}
        self._week = np.ones(len(DAYS)) if week is None else week
        if parameters.weekday_weights:
            self._week = weekday_weights(records, weights, parameters.weekday_smoothing)
        if parameters.weekday_weights or np.ptp(self._week):
            self.day_weights = {day: float(self._week[DAYS.index(day)]) for day in region.days or ()}
        self._posts = region.targets
        self._locations = [post.location for post in region.targets]
        self._appeal = road_km * [(post.crime_factors or {}).get(crime.id, 1.0) for post in region.targets]
        self._inward_km = distances_km([origin.location for origin in crime.origins], self._locations)
        self.has_routes = bool(crime.origins) and bool(self._appeal.any())
        self._seed = parameters.seed
        self._destinations: dict[int, list[Destination]] = {}

    def destinations(self, clusters: int) -> list[Destination]:
        if clusters not in self._destinations:
            self._destinations[clusters] = self.places.destinations(clusters, self._seed)
        return self._destinations[clusters]

    def network(self, rationality: float, clusters: int) -> Network:
        destinations = self.destinations(clusters)
        onward_km = distances_km([destination.location for destination in destinations], self._locations)
        demands = [destination.weight for destination in destinations if self.crime.origins]
        return logit_flows(self._appeal, self._inward_km, onward_km, demands, rationality)

    def flows(self, rationality: float, clusters: int) -> Floats:
        return self.network(rationality, clusters).through_targets

    def payoffs(self, rationality: float, clusters: int) -> tuple[Payoff, ...]:
        flows = self.flows(rationality, clusters).tolist()
        days: list[tuple[Day | None, float]] = [(None, 1.0), *self.day_weights.items()]
        return tuple(
            Payoff(
                target=post.id,
                day=day,
                defender_covered=0.0,
                defender_uncovered=0.0 - flow * weight * self.crime.gain,  # 0.0 - x is never -0.0
                attacker_covered=0.0 - flow * weight * self.crime.capture_cost,
                attacker_uncovered=flow * weight * self.crime.gain,
            )
            for post, flow in zip(self._posts, flows, strict=True)
            for day, weight in days
        )
