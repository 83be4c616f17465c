"""An estimate: the game, and the network and warnings that explain it."""

from collections.abc import Iterator

import numpy as np

from schemas.common import limits
from schemas.common.problem import Notice
from schemas.common.progress import Progress, Watcher
from schemas.estimate.models import (
    CrimeOrigin,
    DayWeight,
    Destination,
    DestinationFlow,
    Estimate,
    EstimateParameters,
    Flow,
    OriginFlow,
)
from schemas.region.models import Region
from schemas.sensitivity.models import Setting
from worker.incidents.records import Incidents
from worker.payoffs.geodesy import Floats
from worker.payoffs.model import PayoffModel


def estimate_game(
    region: Region,
    sets: list[Incidents],
    parameters: EstimateParameters,
    estimate_id: str,
    watcher: Watcher[Estimate],
) -> Estimate:
    watcher.report(Progress(phase="measuring"))
    model = PayoffModel(region, sets, parameters)
    clusters = {crime.id: parameters.clusters_of(crime.id) for crime in region.crimes}
    targets = [post.id for post in region.targets]

    flows: list[Flow] = []
    origins: list[CrimeOrigin] = []
    destinations: list[Destination] = []
    origin_flows: list[OriginFlow] = []
    destination_flows: list[DestinationFlow] = []
    for done, each in enumerate(model.crimes):
        watcher.report(Progress(phase="clustering", done=done, total=len(model.crimes)))
        crime = each.crime.id
        network = each.network(parameters.rationality, clusters[crime])
        flows += (
            Flow(crime=crime, target=target, flow=flow)
            for target, flow in zip(targets, network.through_targets.tolist(), strict=True)
        )
        origin_flows += (
            OriginFlow(crime=crime, origin=len(origins) + row, target=targets[column], flow=flow)
            for row, column, flow in _heaviest(network.inward)
        )
        destination_flows += (
            DestinationFlow(
                crime=crime, destination=len(destinations) + row, target=targets[column], flow=flow
            )
            for row, column, flow in _heaviest(network.onward)
        )
        origins += (CrimeOrigin(crime=crime, name=o.name, location=o.location) for o in each.crime.origins)
        destinations += each.destinations(clusters[crime])

    day_weights = tuple(
        DayWeight(crime=each.crime.id, day=day, weight=weight)
        for each in model.crimes
        for day, weight in each.day_weights.items()
    )
    return Estimate(
        id=estimate_id,
        parameters=parameters,
        game=model.game(Setting(rationality=parameters.rationality, crime_clusters=clusters)),
        flows=tuple(flows),
        origins=tuple(origins),
        destinations=tuple(destinations),
        origin_flows=tuple(origin_flows),
        destination_flows=tuple(destination_flows),
        areas=model.areas,
        day_weights=day_weights or None,
        incidents_used=sum(each.incidents for each in model.crimes),
        unmatched_labels=model.unmatched,
        warnings=(*model.warnings, *_crime_notices(model, clusters), *_road_notices(model)),
    )


def _heaviest(legs: Floats) -> Iterator[tuple[int, int, float]]:
    for index in np.sort(np.argsort(-legs, axis=None, kind="stable")[: limits.LEGS_LISTED]).tolist():
        row, column = divmod(index, legs.shape[1])
        if legs[row, column] > 0:
            yield row, column, float(legs[row, column])


def _crime_notices(model: PayoffModel, clusters: dict[str, int]) -> Iterator[Notice]:
    for each in model.crimes:
        crime = each.crime.id
        found = len(each.destinations(clusters[crime]))
        if not found:
            detail = f"Crime {crime!r} has no arrests, so its payoffs are 0. Are its labels right?"
            yield Notice(code="no_incidents", detail=detail, crime=crime, count=0)
        elif found < clusters[crime]:
            detail = (
                f"Crime {crime!r} has fewer distinct places than the {clusters[crime]} clusters asked for. "
                f"Destinations used: {found}."
            )
            yield Notice(code="few_points", detail=detail, crime=crime, count=found)


def _road_notices(model: PayoffModel) -> Iterator[Notice]:
    roadless = [area.target for area in model.areas if area.road_km == 0]
    if len(roadless) == len(model.areas):
        detail = (
            f"None of the {len(roadless):,} action areas holds a road, so the flows are even. "
            "Give roads, as [longitude, latitude], or each target's road_km."
        )
        yield Notice(code="no_road", detail=detail, count=len(roadless))
        return
    for target in roadless[: limits.FAULTS]:
        detail = f"The action area of {target!r} holds no road, so it gets the least flow."
        yield Notice(code="no_road", detail=detail, target=target, count=1)
