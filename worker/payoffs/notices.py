"""An estimate's warnings: what it lacked, and how far its backtest bears it out."""

from collections.abc import Iterator

from schemas.common import limits
from schemas.common.problem import Notice
from schemas.estimate.models import Backtest, Estimate, EstimateMethod
from worker.payoffs.learning.backtest import LEAST_OCCASIONS
from worker.payoffs.model import PayoffModel


def model_notices(model: PayoffModel) -> Iterator[Notice]:
    yield from model.warnings
    yield from _crime_notices(model)
    if model.parameters.method == "flow":
        yield from _road_notices(model)
    if model.parameters.sector_id and not model.evidence.watches:
        detail = (
            "The sector has no report with findings counted at these posts and within these dates, so the "
            "estimate rests on the arrests alone."
        )
        yield Notice(code="no_reports", detail=detail, pointer="/sector_id")
    if count := sum(each.undated_where_found() for each in model.evidence.used):
        detail = (
            f"Undated arrests near posts where patrols found the same crime: {count:,}. Any that are also in "
            "a report count twice. Give them dates, or take those out of the file."
        )
        yield Notice(code="maybe_reported", detail=detail, pointer="/incident_set_ids", count=count)


def _crime_notices(model: PayoffModel) -> Iterator[Notice]:
    learned = model.parameters.method == "learned"
    for each, evidence in zip(model.crimes, model.evidence.used, strict=True):
        crime = each.crime.id
        asked = model.parameters.clusters_of(crime)
        found = len(each.destinations(asked))
        if not found and not evidence.watches.seen.count.any():
            effect = "it counts as half an arrest" if learned else "its payoffs are 0"
            detail = f"Crime {crime!r} has no arrests, so {effect}. Are its labels right?"
            yield Notice(code="no_incidents", detail=detail, crime=crime, count=0)
        elif 0 < found < asked and (each.has_routes or not learned):
            detail = (
                f"Crime {crime!r} has fewer distinct places than the {asked} destinations asked for. "
                f"Destinations used: {found}."
            )
            yield Notice(code="few_points", detail=detail, crime=crime, count=found)


def _road_notices(model: PayoffModel) -> Iterator[Notice]:
    roadless = [area.target for area in model.areas if area.road_km == 0]
    if len(roadless) == len(model.areas):
        detail = (
            f"None of the {len(roadless):,} watched areas holds a road, so the flows are even, whatever the "
            "arrests say. Use the method 'learned', or give roads, as [longitude, latitude], or each "
            "target's road_km."
        )
        yield Notice(code="no_road", detail=detail, count=len(roadless))
        return
    for target in roadless[: limits.FAULTS]:
        detail = f"The watched area of {target!r} holds no road, so it gets the least flow."
        yield Notice(code="no_road", detail=detail, target=target, count=1)


def evidence_notices(estimate: Estimate) -> Iterator[Notice]:
    for test in estimate.backtest or ():
        if test.verdict == "worse_than_even":
            yield _worse_notice(test, estimate.parameters.method)
        elif test.at_few_places:
            detail = (
                f"Crime {test.crime!r} could not be tested: its arrests have no dates and lie at a few "
                "points, so one large group looks like many arrests. Give their dates or exact places."
            )
            yield Notice(code="untested", detail=detail, crime=test.crime, count=test.scored)
        elif test.verdict == "untested":
            detail = (
                f"Crime {test.crime!r} could not be tested: that takes arrests near two or more posts on "
                f"{LEAST_OCCASIONS} later occasions. Arrests scored: {test.scored:,}. Nothing shows that its "
                "flows are right. Add arrests made near the posts, or patrols' reports, and set a "
                "min_coverage meanwhile."
            )
            yield Notice(code="untested", detail=detail, crime=test.crime, count=test.scored)

    near = estimate.nearness
    if (
        near
        and estimate.parameters.max_distance_km is None
        and 2 * near.near_region < estimate.incidents_used
    ):
        detail = (
            f"Only {near.near_region:,} of the {estimate.incidents_used:,} arrests used lie within "
            f"{near.near_km:,.0f} km of a post. The others shape the routes, and each crime's weight. "
            f"To keep only those, set max_distance_km to {near.near_km:.0f}."
        )
        yield Notice(
            code="distant_incidents", detail=detail, pointer="/max_distance_km", count=near.near_region
        )


def _worse_notice(test: Backtest, method: EstimateMethod) -> Notice:
    shares = {each.forecast: each.top_share for each in test.scores}
    scored = "findings" if test.basis == "later_reports" else "arrests"
    starved = ", but it gave too little to other busy posts" if shares[method] >= shares["even"] else ""
    advice = (
        "Use the method 'learned', or check the roads and origins."
        if method == "flow"
        else "The routes may have changed: set a first_date, and a min_coverage."
    )
    detail = (
        f"Crime {test.crime!r} was predicted worse than by an even spread, beyond chance. Its top "
        f"{test.top_posts:,} of {len(test.posts):,} posts held {shares[method]:.0%} of {test.scored:,} "
        f"{scored} that the fit had not seen; posts at random hold {shares['even']:.0%}{starved}. A plan "
        f"made from it may guard the wrong posts. {advice}"
    )
    return Notice(code="worse_than_even", detail=detail, crime=test.crime, count=test.scored)
