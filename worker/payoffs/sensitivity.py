"""The paper's section 4.3: solves the game again under other lambdas and clusters."""

import numpy as np

from schemas.common.progress import Progress, Watcher
from schemas.estimate.models import EstimateParameters
from schemas.game.models import Game
from schemas.sensitivity.checks import base_setting, variant_settings
from schemas.sensitivity.models import BasePlan, Sensitivity, SensitivityParameters, Setting, Variant, Varied
from worker.equilibrium.model.arrays import coverage_by_slot, slots_of
from worker.equilibrium.model.responses import value_of
from worker.equilibrium.solve import solve
from worker.payoffs.geodesy import Floats
from worker.payoffs.model import PayoffModel
from worker.solving import CheckedPlan, checked_plan


def measure_sensitivity(
    model: PayoffModel,
    estimated: EstimateParameters,
    game: Game,
    grid: SensitivityParameters,
    watcher: Watcher[Sensitivity],
    *,
    sensitivity_id: str,
    estimate_id: str,
) -> Sensitivity:
    """`game` is what `model` gives under `estimated`."""
    settings = variant_settings(estimated, game, grid)
    watcher.report(Progress(phase="solving", done=0, total=len(settings)))
    base = _solved(game)
    base_coverage = base.coverage
    variants = []
    for varies, setting in settings:
        varied = model.game(setting)
        variants.append(_variant(varies, setting, base if varied == game else _solved(varied), base_coverage))
        watcher.report(Progress(phase="solving", done=len(variants), total=len(settings)))
    return Sensitivity(
        id=sensitivity_id,
        estimate_id=estimate_id,
        parameters=grid,
        base=_base_plan(base_setting(estimated, game), game, base),
        variants=tuple(variants),
        farthest_rationality_variant=_farthest(variants, "rationality"),
        farthest_clusters_variant=_farthest(variants, "clusters"),
        max_distance=max(variant.distance for variant in variants),
        max_loss=max(variant.loss for variant in variants),
    )


def _solved(game: Game) -> CheckedPlan:
    return checked_plan(game, solve(game))


def _base_plan(setting: Setting, game: Game, base: CheckedPlan) -> BasePlan:
    return BasePlan(
        rationality=setting.rationality,
        crime_clusters=setting.crime_clusters,
        status=base.status,
        defender_value=base.value,
        coverage=coverage_by_slot(slots_of(game), base.coverage),
    )


def _variant(varies: Varied, setting: Setting, best: CheckedPlan, base_coverage: Floats) -> Variant:
    kept = value_of(best.arrays, base_coverage)
    return Variant(
        varies=varies,
        rationality=setting.rationality,
        crime_clusters=setting.crime_clusters,
        status=best.status,
        defender_value=best.value,
        base_plan_value=kept,
        loss=max(0.0, best.value - kept),  # the base plan can be the better by up to the solver's gap
        distance=float(np.linalg.norm(best.coverage - base_coverage)),
        coverage=tuple(best.coverage.tolist()),
    )


def _farthest(variants: list[Variant], varies: Varied) -> int | None:
    own = (index for index, variant in enumerate(variants) if variant.varies == varies)
    return max(own, key=lambda index: variants[index].distance, default=None)
