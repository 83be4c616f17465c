import math

import pytest

from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.region.schema import RegionSchema
from schemas.sensitivity.checks import variant_settings
from schemas.sensitivity.models import SensitivityParameters
from tests.support.arrests import estimate, incidents, parameters, region, scattered
from worker.payoffs.flows.clusters import ArrestPlaces
from worker.payoffs.model import PayoffModel
from worker.payoffs.sensitivity import measure_sensitivity

ARRESTS = incidents(*scattered(60))


class Recorder(Watcher):
    def __init__(self):
        self.steps = []

    def report(self, progress):
        self.steps.append((progress.done, progress.total))


def measured(body, grid, watcher=None, **given):
    game = estimate(body, ARRESTS, **given).game
    model = PayoffModel(RegionSchema().load(body), [ARRESTS], parameters(**given))
    ids = {"sensitivity_id": "s", "estimate_id": "e"}
    return measure_sensitivity(model, parameters(**given), game, grid, watcher or Watcher(), **ids)


def test_each_variant_matches_the_closed_form():
    """With two targets, one patrol and no capture cost, each is covered in proportion to its gain."""
    body = region()
    del body["targets"][2], body["crimes"][1]
    body["crimes"][0]["capture_cost"] = 0

    def gains(**given):
        return [40 * flow.flow for flow in estimate(body, ARRESTS, **given).flows]

    watcher = Recorder()
    result = measured(body, SensitivityParameters(), watcher)
    base = [gain / sum(gains()) for gain in gains()]
    assert [slot.probability for slot in result.base.coverage] == pytest.approx(base, abs=1e-4)
    assert [(each.rationality, each.crime_clusters["drugs"]) for each in result.variants] == [
        *((rationality, 6) for rationality in (25, 37.5, 62.5, 75)),
        *((50, clusters) for clusters in (3, 4, 5, 7, 8, 9)),
    ]
    distances = []
    for variant in result.variants:
        one, other = gains(rationality=variant.rationality, crime_clusters=variant.crime_clusters)
        best, kept = -one * other / (one + other), -max(one * (1 - base[0]), other * (1 - base[1]))
        distances.append(math.sqrt(2) * abs(one / (one + other) - base[0]))
        assert (variant.defender_value, variant.base_plan_value) == pytest.approx((best, kept), rel=1e-4)
        assert variant.loss == pytest.approx(best - kept, abs=1e-4 * -best)
    assert [variant.distance for variant in result.variants] == pytest.approx(distances, abs=1e-4)
    assert result.farthest_rationality_variant == distances.index(max(distances[:4]))
    assert result.farthest_clusters_variant == distances.index(max(distances[4:]))
    assert result.max_loss == max(variant.loss for variant in result.variants) > 1
    assert watcher.steps == [(done, 10) for done in range(11)]


def test_each_crime_is_clustered_once_for_each_h(monkeypatch):
    calls = []
    real = ArrestPlaces.destinations
    monkeypatch.setattr(ArrestPlaces, "destinations", lambda *given: calls.append(given) or real(*given))
    result = measured(region(days=["sat", "sun"]), SensitivityParameters(cluster_range=1))
    assert len(result.variants) == 4 + 8
    assert len(calls) == 2 + 2 * 3  # the estimate's, then the grid's
    assert [(slot.target, slot.day) for slot in result.base.coverage[:3]] == [
        ("T1", "sat"),
        ("T1", "sun"),
        ("T2", "sat"),
    ]


def settings(crimes, clusters=6, **grid):
    body = region()
    body["crimes"] += [body["crimes"][1] | {"id": f"crime {number}"} for number in range(crimes - 2)]
    game = estimate(body, ARRESTS, clusters=1).game
    return variant_settings(parameters(clusters=clusters), game, SensitivityParameters(**grid))


def test_the_sizes_of_grids():
    assert len({repr(each) for each in settings(3)}) == 4 + 342
    assert len(settings(3, clusters=2)) == 4 + 5**3 - 1
    assert len(settings(5, cluster_grid="one_at_a_time")) == 4 + 5 * 6


def test_a_grid_too_large_or_empty_is_refused():
    with pytest.raises(InputError, match=r"16,810 variants.*one_at_a_time"):
        settings(5)
    with pytest.raises(InputError, match="Nothing varies"):
        settings(2, rationality_factors=(), cluster_range=0)
