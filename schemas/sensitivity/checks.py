"""The variants that a sensitivity tries. The API counts them, and the worker solves them."""

from itertools import product
from math import prod

from schemas.common import limits
from schemas.common.problem import Fault, InputError
from schemas.estimate.models import EstimateParameters
from schemas.game.models import Game
from schemas.sensitivity.models import SensitivityParameters, Setting, Varied


def base_setting(estimated: EstimateParameters, game: Game) -> Setting:
    clusters = {attacker.id: estimated.clusters_of(attacker.id) for attacker in game.attackers}
    return Setting(rationality=estimated.rationality, crime_clusters=clusters)


def variant_settings(
    estimated: EstimateParameters, game: Game, grid: SensitivityParameters
) -> list[tuple[Varied, Setting]]:
    """Lambda varies with the base clusters, then the clusters with the base lambda."""
    base = base_setting(estimated, game)
    clusters = base.crime_clusters
    choices = {
        crime: range(max(1, count - grid.cluster_range), count + grid.cluster_range + 1)
        for crime, count in clusters.items()
    }
    sizes = [len(counts) for counts in choices.values()]
    together = grid.cluster_grid == "product"
    _check_size(
        len(grid.rationality_factors) + (prod(sizes) - 1 if together else sum(sizes) - len(sizes)), game
    )

    if together:
        varied = [dict(zip(choices, counts, strict=True)) for counts in product(*choices.values())]
    else:
        varied = [clusters | {crime: count} for crime, counts in choices.items() for count in counts]
    settings: list[tuple[Varied, Setting]] = [
        ("rationality", Setting(rationality=base.rationality * factor, crime_clusters=clusters))
        for factor in grid.rationality_factors
    ]
    settings += [
        ("clusters", Setting(rationality=base.rationality, crime_clusters=counts))
        for counts in varied
        if counts != clusters
    ]
    return settings


def _check_size(variants: int, game: Game) -> None:
    if variants == 0:
        detail = "Nothing varies. Give rationality_factors, or a cluster_range above 0."
        raise InputError("no_variants", detail, [Fault("/rationality_factors", detail)])
    slots = len(game.targets) * len(game.days or [None])
    most = min(limits.VARIANTS, limits.VARIANT_SLOTS // slots)
    if variants > most:
        detail = (
            f"This grid has {variants:,} variants; the limit for this estimate is {most:,}. "
            "Lower cluster_range, or set cluster_grid to 'one_at_a_time'."
        )
        raise InputError("too_many_variants", detail, [Fault("/cluster_range", detail)])
