"""The paper's section 4.1: from a region and its arrests to a game, for any lambda and clusters."""

from dataclasses import fields

import numpy as np

from schemas.estimate.models import Destination, EstimateParameters
from schemas.game.models import DAYS, Attacker, Border, Day, Game, Payoff, Target
from schemas.region.models import Crime, Region
from schemas.sensitivity.models import Setting
from worker.incidents.records import Incidents, Records
from worker.payoffs.areas import action_areas
from worker.payoffs.clusters import ArrestPlaces
from worker.payoffs.flows import Network, logit_flows
from worker.payoffs.geodesy import Floats, distances_km
from worker.payoffs.selection import select_arrests
from worker.payoffs.weights import check_dates, recency_weights, short_half_life_notice, weekday_weights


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
    ) -> None:
        self.crime = crime
        self.incidents = len(records)
        self.weight = float(np.sort(weights).sum())
        self.places = ArrestPlaces(crime.id, records["lat"], records["lon"], weights)
        self.day_weights: dict[Day, float] = {}
        if parameters.weekday_weights:
            learned = weekday_weights(records, weights, parameters.weekday_smoothing)
            self.day_weights = {day: float(learned[DAYS.index(day)]) for day in region.days or ()}
        self._posts = region.targets
        self._locations = [post.location for post in region.targets]
        self._appeal = road_km * [(post.crime_factors or {}).get(crime.id, 1.0) for post in region.targets]
        self._inward_km = distances_km([origin.location for origin in crime.origins], self._locations)
        self._seed = parameters.seed
        self._destinations: dict[int, list[Destination]] = {}

    def destinations(self, clusters: int) -> list[Destination]:
        if clusters not in self._destinations:
            self._destinations[clusters] = self.places.destinations(clusters, self._seed)
        return self._destinations[clusters]

    def network(self, rationality: float, clusters: int) -> Network:
        destinations = self.destinations(clusters)
        onward_km = distances_km([destination.location for destination in destinations], self._locations)
        demands = [destination.weight for destination in destinations]
        return logit_flows(self._appeal, self._inward_km, onward_km, demands, rationality)

    def payoffs(self, rationality: float, clusters: int) -> tuple[Payoff, ...]:
        flows = self.network(rationality, clusters).through_targets.tolist()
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


class PayoffModel:
    """Everything about an estimate that lambda and the clusters do not change."""

    def __init__(self, region: Region, sets: list[Incidents], parameters: EstimateParameters) -> None:
        selection = select_arrests(region, sets, parameters.max_distance_km)
        records = selection.records
        self.unmatched = selection.unmatched
        self.warnings = selection.warnings + check_dates(records, parameters)
        weights = recency_weights(records, parameters.half_life_days)
        self.warnings += short_half_life_notice(records, weights)

        self.areas = action_areas(region)
        road_km = np.array([area.road_km for area in self.areas], dtype=np.float64)
        self.crimes = []
        for index, crime in enumerate(region.crimes):
            own = records["label"] == index
            self.crimes.append(CrimeModel(crime, region, road_km, records[own], weights[own], parameters))
        self._border = {field.name: getattr(region, field.name) for field in fields(Border)}
        self._border["targets"] = tuple(
            Target(**{field.name: getattr(post, field.name) for field in fields(Target)})
            for post in region.targets
        )

    def game(self, setting: Setting) -> Game:
        attackers = tuple(
            Attacker(
                id=model.crime.id,
                name=model.crime.name,
                probability=probability,
                tolerance=model.crime.tolerance,
                payoffs=model.payoffs(setting.rationality, setting.crime_clusters[model.crime.id]),
            )
            for model, probability in zip(self.crimes, self._probabilities(), strict=True)
        )
        return Game(**self._border, attackers=attackers)

    def _probabilities(self) -> list[float]:
        """Those given, with the rest shared among the other crimes by their arrests."""
        rest = max(0.0, 1 - sum(model.crime.probability or 0 for model in self.crimes))
        sharing = [model for model in self.crimes if model.crime.probability is None]
        total = sum(model.weight for model in sharing)
        shares = {model: rest * (model.weight / total if total else 1 / len(sharing)) for model in sharing}
        return [shares.get(model, model.crime.probability or 0.0) for model in self.crimes]
