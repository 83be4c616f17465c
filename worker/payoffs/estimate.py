"""An estimate: the game, and the network and warnings that explain it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from schemas.common import limits
from schemas.common.progress import Progress, Watcher
from schemas.estimate.models import (
    CrimeOrigin,
    CrimeReports,
    DayWeight,
    Destination,
    DestinationFlow,
    Estimate,
    EstimateParameters,
    Flow,
    Learning,
    OriginFlow,
    PostReports,
    ReportsUsed,
)
from schemas.region.models import Region
from schemas.sensitivity.models import Setting
from worker.incidents.records import Incidents
from worker.payoffs.flows.crime import CrimeModel
from worker.payoffs.geodesy import Floats
from worker.payoffs.learning.backtest import backtest, overall
from worker.payoffs.learning.crime import LearnedCrime
from worker.payoffs.learning.watches import Watch
from worker.payoffs.model import PayoffModel
from worker.payoffs.notices import evidence_notices, model_notices


def backtested_estimate(
    region: Region,
    sets: list[Incidents],
    parameters: EstimateParameters,
    estimate_id: str,
    watcher: Watcher[Estimate],
    watches: Sequence[Watch] = (),
) -> Estimate:
    watcher.report(Progress(phase="measuring"))
    model = PayoffModel(region, sets, parameters, watches)
    estimate = _estimate(model, estimate_id, watcher)
    tests = []
    for done, (crime, evidence) in enumerate(zip(region.crimes, model.evidence.offered, strict=True)):
        watcher.report(Progress(phase="testing", done=done, total=len(region.crimes)))
        tests.append(backtest(model.region, model.road_km, model.parameters, crime, evidence))
    estimate = replace(
        estimate,
        flows=tuple(_with_errors(model, estimate.flows)),
        backtest=tuple(tests),
        overall_test=overall(tests, estimate.game, parameters),
    )
    return replace(estimate, warnings=(*estimate.warnings, *evidence_notices(estimate)))


def estimate_game(
    region: Region,
    sets: list[Incidents],
    parameters: EstimateParameters,
    estimate_id: str,
    watcher: Watcher[Estimate],
) -> Estimate:
    """The fit alone, with no backtest."""
    watcher.report(Progress(phase="measuring"))
    return _estimate(PayoffModel(region, sets, parameters), estimate_id, watcher)


def _estimate(model: PayoffModel, estimate_id: str, watcher: Watcher[Estimate]) -> Estimate:
    region, parameters = model.region, model.parameters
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
        flows += _flows(each, targets, parameters)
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
        warnings=tuple(model_notices(model)),
        nearness=model.evidence.nearness,
        learning=tuple(_learning(each, parameters) for each in model.learned_crimes) or None,
        reports=_reports_used(model) if model.evidence.watches else None,
    )


def _flows(model: CrimeModel, targets: list[str], parameters: EstimateParameters) -> Iterator[Flow]:
    crime = model.crime.id
    setting = parameters.rationality, parameters.clusters_of(crime)
    columns = {"flow": model.flows(*setting)}
    if isinstance(model, LearnedCrime):
        learned = model.learned(*setting)
        columns["low"], columns["high"] = (model.weight * end for end in learned.shares.interval())
        if len(model.reports):
            columns["without_reports"] = model.weight * learned.from_arrests.shares.floored
    for target, row in zip(targets, np.column_stack(list(columns.values())).tolist(), strict=True):
        yield Flow(crime=crime, target=target, **dict(zip(columns, row, strict=True)))


def _with_errors(model: PayoffModel, flows: Sequence[Flow]) -> Iterator[Flow]:
    """How far the truth may lie from each flow is a question for the evidence, whatever gave the flow."""
    parameters, posts = model.parameters, len(model.region.targets)
    for index, each in enumerate(model.crimes):
        own = flows[index * posts : (index + 1) * posts]
        setting = parameters.rationality, parameters.clusters_of(each.crime.id)
        shares = model.as_learned(index).learned(*setting).shares
        means, errors = each.weight * shares.floored, each.weight * np.sqrt(shares.variance.clip(0))
        for flow, mean, error in zip(own, means.tolist(), errors.tolist(), strict=True):
            yield replace(flow, learned_flow=None if model.learned_crimes else mean, standard_error=error)


def _learning(model: LearnedCrime, parameters: EstimateParameters) -> Learning:
    learned = model.learned(parameters.rationality, parameters.clusters_of(model.crime.id))
    blend = learned.from_arrests
    return Learning(
        crime=model.crime.id,
        near_posts=int(model.arrests.count.sum()),
        flow_weight=blend.flow_weight,
        even_weight=max(0.0, 1 - blend.flow_weight - blend.count_weight),
        incident_weight=blend.count_weight,
        half_life_days=learned.arrests_half_life,
    )


def _reports_used(model: PayoffModel) -> ReportsUsed:
    parameters, watches = model.parameters, model.evidence.watches
    crimes = []
    for each in model.learned_crimes:
        learned = each.learned(parameters.rationality, parameters.clusters_of(each.crime.id))
        guarded = learned.from_reports if each.reports.was_guarded else None
        crimes.append(
            CrimeReports(
                crime=each.crime.id,
                findings=int(each.reports.count.sum()),
                share_moved=float(
                    np.abs(learned.shares.floored - learned.from_arrests.shares.floored).sum() / 2
                ),
                half_life_days=learned.reports_half_life,
                shyness=guarded.shyness if guarded else None,
                least_shyness=guarded.least_shyness() if guarded else None,
            )
        )
    nights = {post.id: 0.0 for post in model.region.targets}
    for watch in watches:
        nights[watch.target] += watch.nights
    found = np.sum([each.reports.found() for each in model.learned_crimes], axis=0)
    return ReportsUsed(
        shifts=len(watches),
        logged_shifts=sum(watch.habit > 0 for watch in watches) or None,
        nights=sum(nights.values()),
        incidents_also_reported=model.evidence.also_reported,
        crimes=tuple(crimes),
        posts=tuple(
            PostReports(target=target, nights=watched, findings=int(count))
            for (target, watched), count in zip(nights.items(), found, strict=True)
        ),
    )


def _heaviest(legs: Floats) -> Iterator[tuple[int, int, float]]:
    for index in np.sort(np.argsort(-legs, axis=None, kind="stable")[: limits.LEGS_LISTED]).tolist():
        row, column = divmod(index, legs.shape[1])
        if legs[row, column] > 0:
            yield row, column, float(legs[row, column])
