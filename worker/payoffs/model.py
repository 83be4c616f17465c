"""From a region and its arrests to a game, for any lambda and clusters: the paper's 4.1, or learned."""

from collections.abc import Sequence
from dataclasses import fields
from typing import Any

import numpy as np

from schemas.estimate.models import EstimateParameters
from schemas.game.models import Attacker, Border, Game, Target
from schemas.region.models import Region
from schemas.sensitivity.models import Setting
from worker.incidents.records import Incidents
from worker.payoffs.flows.areas import action_areas
from worker.payoffs.flows.crime import CrimeModel
from worker.payoffs.flows.weights import check_dates, recency_weights, short_half_life_notice
from worker.payoffs.learning.crime import LearnedCrime, weigh_by_findings
from worker.payoffs.learning.evidence import Evidence
from worker.payoffs.learning.watches import Watch
from worker.payoffs.learning.weekdays import evident_weeks


def border_of(region: Region) -> dict[str, Any]:
    """The fields that its games have."""
    targets = (
        Target(**{each.name: getattr(post, each.name) for each in fields(Target)}) for post in region.targets
    )
    return {each.name: getattr(region, each.name) for each in fields(Border)} | {"targets": tuple(targets)}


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
        used, weeks = self.evidence.used, None
        if parameters.weekdays_by_evidence and region.days:
            weeks = evident_weeks([each.records for each in used])
        for index, (crime, evidence) in enumerate(zip(region.crimes, used, strict=True)):
            given = weights[records["label"] == index], parameters, weeks[index] if weeks else None
            if parameters.method == "learned":
                self.crimes.append(LearnedCrime(crime, region, road_km, evidence, *given))
            else:
                self.crimes.append(CrimeModel(crime, region, road_km, evidence.records, *given))
        self.learned_crimes = [each for each in self.crimes if isinstance(each, LearnedCrime)]
        weigh_by_findings(self.learned_crimes, parameters.half_life_days)
        self._border = border_of(region)

    def as_learned(self, index: int) -> LearnedCrime:
        """A crime as the method `learned` has it, whichever method the estimate uses."""
        if isinstance(model := self.crimes[index], LearnedCrime):
            return model
        evidence = self.evidence.used[index]
        weights = recency_weights(evidence.records, self.parameters.half_life_days)
        return LearnedCrime(model.crime, self.region, self.road_km, evidence, weights, self.parameters)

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
