"""How much an estimate's plan depends on lambda and the clusters (the paper's section 4.3)."""

from dataclasses import dataclass
from typing import Literal

from schemas.solution.models import SlotCoverage, SolutionStatus

ClusterGrid = Literal["product", "one_at_a_time"]
Varied = Literal["rationality", "clusters"]


@dataclass(frozen=True, kw_only=True)
class SensitivityParameters:
    rationality_factors: tuple[float, ...] = (0.5, 0.75, 1.25, 1.5)
    cluster_range: int = 3
    cluster_grid: ClusterGrid = "product"


@dataclass(frozen=True, kw_only=True)
class Setting:
    rationality: float
    crime_clusters: dict[str, int]


@dataclass(frozen=True, kw_only=True)
class BasePlan(Setting):
    status: SolutionStatus
    defender_value: float
    coverage: tuple[SlotCoverage, ...]


@dataclass(frozen=True, kw_only=True)
class Variant(Setting):
    varies: Varied
    status: SolutionStatus
    defender_value: float
    base_plan_value: float
    loss: float
    distance: float
    coverage: tuple[float, ...]


@dataclass(frozen=True, kw_only=True)
class Sensitivity:
    id: str
    estimate_id: str
    parameters: SensitivityParameters
    base: BasePlan
    variants: tuple[Variant, ...]
    farthest_rationality_variant: int | None = None
    farthest_clusters_variant: int | None = None
    max_distance: float
    max_loss: float
