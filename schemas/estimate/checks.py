"""Checks an estimate's parameters against its region."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from schemas.common import limits
from schemas.common.problem import Fault, Flaw, pointer
from schemas.common.unchecked import quoted, texts
from schemas.estimate.models import EstimateSettings
from schemas.game.models import Day, Target
from schemas.region.models import Crime


@dataclass(frozen=True, kw_only=True)
class RegionOutline:
    """A stored region without its geometry, which is most of it."""

    targets: tuple[Target, ...]
    days: tuple[Day, ...] | None = None
    crimes: tuple[Crime, ...]


def estimate_faults(region: RegionOutline, parameters: EstimateSettings) -> Iterator[Fault]:
    crimes = {crime.id for crime in region.crimes}
    for crime in parameters.crime_clusters or ():
        if crime not in crimes:
            yield Fault(pointer("crime_clusters", crime), f"The region has no crime {quoted(crime)}.")
    if parameters.method == "flow" and (lacking := [each.id for each in region.crimes if not each.origins]):
        detail = (
            f"The method 'flow' traces routes from origins, and crime {quoted(lacking[0])} has none. "
            "Give it origins, or use the method 'learned'."
        )
        yield Fault("/method", detail)
    if parameters.weekday_weights and not region.days:
        yield Fault("/weekday_weights", "The region has no days, so its payoffs cannot differ by day.")
    ends = sum(len(crime.origins) + parameters.clusters_of(crime.id) for crime in region.crimes)
    if (legs := ends * len(region.targets)) > (most := limits.LEGS):
        detail = f"Targets times origins and clusters make {legs:,} legs; the limit is {most:,}."
        yield Fault("/clusters", detail)


def repeated_sets(request: Any) -> Iterator[Flaw]:
    first: dict[str, int] = {}
    for index, set_id in texts(request, "incident_set_ids"):
        if first.setdefault(set_id, index) != index:
            yield ("incident_set_ids", index), "Listed twice, which would count its arrests twice."
