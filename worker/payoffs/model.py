"""From a region and its arrests to a game, for any lambda and clusters: the paper's 4.1, or learned."""

from collections.abc import Sequence
from dataclasses import fields

import numpy as np

from schemas.estimate.models import Destination, EstimateParameters
from schemas.game.models import DAYS, Attacker, Border, Day, Game, Payoff, Target
from schemas.region.models import Crime, Region
from schemas.sensitivity.models import Setting
from worker.incidents.records import Incidents, Records
from worker.payoffs.areas import action_areas
from worker.payoffs.clusters import ArrestPlaces
from worker.payoffs.evidence import CrimeEvidence, Evidence
from worker.payoffs.flows import Network, logit_flows
from worker.payoffs.geodesy import Floats, distances_km
from worker.payoffs.learning import Learned, learn
from worker.payoffs.watches import Watch
from worker.payoffs.weights import check_dates, recency_weights, short_half_life_notice, weekday_weights

LEAST_ARRESTS = 0.5  # what a learned crime without any counts as
CRIME_MIX_FINDINGS = 10  # what the arrests' mix of crimes is worth, in findings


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
        self._week = np.ones(len(DAYS))
        if parameters.weekday_weights:
            self._week = weekday_weights(records, weights, parameters.weekday_smoothing)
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


class LearnedCrime(CrimeModel):
    """Its flows sum to `weight` too, but are shared among the posts as the evidence says."""

    def __init__(
        self,
        crime: Crime,
        region: Region,
        road_km: Floats,
        evidence: CrimeEvidence,
        weights: Floats,
        parameters: EstimateParameters,
    ) -> None:
        super().__init__(crime, region, road_km, evidence.records, weights, parameters)
        self.weight = max(self.weight, LEAST_ARRESTS)
        self.arrests = evidence.arrests()
        self.reports = evidence.watches.by_weekday(self._week)
        self._half_life = parameters.half_life_days
        self._learned: dict[tuple[float, int], Learned] = {}

    def paper_shares(self, rationality: float, clusters: int) -> Floats | None:
        """None if the paper's method has nothing to go on."""
        if not (self.has_routes and self.incidents):
            return None
        flows = super().network(rationality, clusters).through_targets
        return np.asarray(flows / flows.sum())

    def learned(self, rationality: float, clusters: int) -> Learned:
        if (setting := (rationality, clusters)) not in self._learned:
            paper = self.paper_shares(*setting)
            self._learned[setting] = learn(paper, self.arrests, self.reports, self._half_life)
        return self._learned[setting]

    def flows(self, rationality: float, clusters: int) -> Floats:
        return self.weight * self.learned(rationality, clusters).shares.floored

    def network(self, rationality: float, clusters: int) -> Network:
        """The paper's routes, scaled so that those through each post carry its learned flow."""
        paper = super().network(rationality, clusters)
        through, flows = np.maximum(paper.through_targets, 1e-300), self.flows(rationality, clusters)
        return Network(paper.inward / through * flows, paper.onward / through * flows)


def _weigh_by_findings(crimes: list[LearnedCrime], half_life_days: float | None) -> None:
    """Findings add to the total, and move the mix of crimes toward the one that patrols meet."""
    ageing = [each.reports.ageing(half_life_days) for each in crimes]
    found = np.array([each.reports.found(aged).sum() for each, aged in zip(crimes, ageing, strict=True)])
    nights = np.array([each.reports.exposure(aged).sum() for each, aged in zip(crimes, ageing, strict=True)])
    if not found.any():
        return
    arrests = np.array([each.weight for each in crimes])
    prior_nights = CRIME_MIX_FINDINGS / np.sum(found[nights > 0] / nights[nights > 0])
    rates = (found + CRIME_MIX_FINDINGS * arrests / arrests.sum()) / (nights + prior_nights)
    for each, share in zip(crimes, rates / rates.sum(), strict=True):
        each.weight = float(share * (arrests.sum() + found.sum()))


class PayoffModel:
    """Everything about an estimate that lambda and the clusters do not change."""

    def __init__(
        self,
        region: Region,
        sets: list[Incidents],
        parameters: EstimateParameters,
        watches: Sequence[Watch] = (),
    ) -> None:
        self.region, self.parameters = region, parameters
        self.evidence = Evidence(region, sets, parameters, watches if parameters.method == "learned" else ())
        records = np.concatenate([each.records for each in self.evidence.used])
        self.unmatched = self.evidence.unmatched
        self.warnings = self.evidence.warnings + check_dates(records, parameters)
        weights = recency_weights(records, parameters.half_life_days)
        self.warnings += short_half_life_notice(records, weights)

        self.areas = action_areas(region)
        self.road_km = road_km = np.array([area.road_km for area in self.areas], dtype=np.float64)
        self.crimes: list[CrimeModel] = []
        for index, (crime, evidence) in enumerate(zip(region.crimes, self.evidence.used, strict=True)):
            own = weights[records["label"] == index]
            if parameters.method == "learned":
                self.crimes.append(LearnedCrime(crime, region, road_km, evidence, own, parameters))
            else:
                self.crimes.append(CrimeModel(crime, region, road_km, evidence.records, own, parameters))
        self.learned_crimes = [each for each in self.crimes if isinstance(each, LearnedCrime)]
        _weigh_by_findings(self.learned_crimes, parameters.half_life_days)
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
