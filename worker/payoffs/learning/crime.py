"""One crime's payoffs, from flows that are learned."""

import numpy as np

from schemas.estimate.models import EstimateParameters
from schemas.region.models import Crime, Region
from worker.payoffs.flows.crime import CrimeModel
from worker.payoffs.flows.network import Network
from worker.payoffs.geodesy import Floats
from worker.payoffs.learning.evidence import CrimeEvidence
from worker.payoffs.learning.stages import Learned, learn

LEAST_ARRESTS = 0.5  # what a learned crime without any counts as
CRIME_MIX_FINDINGS = 10  # what the arrests' mix of crimes is worth, in findings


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
        week: Floats | None = None,
    ) -> None:
        super().__init__(crime, region, road_km, evidence.records, weights, parameters, week)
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


def weigh_by_findings(crimes: list[LearnedCrime], half_life_days: float | None) -> None:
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
